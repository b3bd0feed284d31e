// A label as it will print, with the ways to print, save and send it.
#pragma once

#include "core/labels/label_renderer.h"
#include "core/workspace/workspace.h"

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

    void showRecord(const LabelRecord &record);
    void showFile(const QByteArray &bytes);

    /// A form, which goes on letter paper.
    void showDocument(const QByteArray &bytes);

    /// If the barcode does not scan, the first call only warns.
    void print();

    /// Prints if a printer is set, so that no dialog comes up unasked.
    void printIfReady();

signals:
    void printed();

private:
    void open(const QByteArray &bytes);
    void render();
    void showPage();
    void toggleCrop();
    void save(const QString &ending, const std::function<Result<QByteArray>()> &content);

    Workspace &m_workspace;
    LabelRecord m_record;
    QByteArray m_bytes;
    std::shared_ptr<LabelDocument> m_document;
    RenderOptions m_options;
    RenderedLabel m_label;
    int m_page = 0;
    bool m_warned = false;
    Choice *m_paper;
    CropEditor *m_preview;
    QLabel *m_state;
    QPushButton *m_print, *m_crop, *m_email, *m_next;
    Reply<void> m_printing;
};

} // namespace postdesk
