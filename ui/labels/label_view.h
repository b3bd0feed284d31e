// A label as it will print, with the ways to print, save and send it.
#pragma once

#include "core/labels/renderers.h"
#include "core/workspace/workspace.h"

#include <QPointer>
#include <QWidget>

class QLabel;
class QPushButton;

namespace postdesk {

class Choice;
class CropEditor;

class LabelView : public QWidget
{
    Q_OBJECT
public:
    explicit LabelView(Workspace &workspace);

    /// Several are the boxes of one return.
    void showRecords(const QList<LabelRecord> &records);
    void showFiles(const QList<NamedFile> &files);

    /// A form, which goes on letter paper.
    void showDocument(const QByteArray &bytes);

    /// Once the label is drawn. If its barcode does not scan, the first call only warns.
    void print();

    /// Prints if a printer is set, so that no dialog comes up unasked.
    void printIfReady();

signals:
    void printed();
    void printingFailed();

private:
    void open(const QList<NamedFile> &files, int paper);
    int usualPaper() const;
    void render();
    void showDrawn(const Result<RenderedLabel> &label);
    void showPage();
    void toggleCrop();
    void finishPrinting(const Result<QString> &outcome);
    void startPrinting();
    void letGo();
    void saveLabel();

    Workspace &m_workspace;
    /// Empty for files that were not bought here.
    QList<LabelRecord> m_records;
    QList<NamedFile> m_files;
    RenderOptions m_options;
    RenderedLabel m_label;
    int m_page = 0;
    bool m_warned = false;
    bool m_printsWhenDrawn = false;
    Choice *m_paper;
    CropEditor *m_preview;
    QLabel *m_state;
    QPushButton *m_print, *m_crop, *m_email, *m_next, *m_stop;
    Reply<RenderedLabel> m_drawing, m_drawingWhole;
    Reply<QStringList> m_saving;
    /// Of the label on show. An earlier one goes on to its end by itself.
    QPointer<Pending<QString>> m_printing;
};

} // namespace postdesk
