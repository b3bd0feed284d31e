// Settings: a printer for labels, one for documents, and a test page.
#pragma once

#include "core/config/settings.h"
#include "core/model/pending.h"

#include <QWidget>

class QComboBox;
class QLabel;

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
    void printTestPage();

    Settings &m_settings;
    QComboBox *m_labels, *m_documents;
    Field *m_address;
    Choice *m_paper, *m_dpi, *m_position;
    QLabel *m_state;
    bool m_filling = false;
    QStringList m_names;
    Reply<QStringList> m_listing;
    Reply<void> m_printing;
};

} // namespace postdesk
