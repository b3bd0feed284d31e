// Settings: a printer for labels, one for documents, and a test page.
#pragma once

#include "core/config/settings.h"
#include "core/printing/printer.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QSpinBox;

namespace postdesk {

class Choice;
class Field;

class PrintersPage : public QWidget
{
public:
    explicit PrintersPage(Settings &settings);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void showSetup();
    void listPrinters(const QString &forLabels, const QString &forDocuments);
    void store();
    void describePrinter(const PrintSetup &setup);
    void printTestPage();

    Settings &m_settings;
    QComboBox *m_labels, *m_documents;
    Field *m_address;
    Choice *m_paper, *m_dpi, *m_position;
    QSpinBox *m_right, *m_down, *m_darkness;
    QLabel *m_description, *m_state;
    bool m_filling = false;
    QStringList m_names;
    Reply<QStringList> m_listing;
    Reply<Printer> m_describing;
    Reply<QString> m_printing;
};

} // namespace postdesk
