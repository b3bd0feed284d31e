// Hands labels to the mail program as a draft, or as text and files for web mail.
#pragma once

#include "core/labels/label_mail.h"
#include "core/workspace/workspace.h"
#include <QDialog>

class QLabel;
class QListWidget;
class QPlainTextEdit;

namespace postdesk {

class Choice;
class Field;

class MailDialog : public QDialog
{
public:
    MailDialog(QWidget &parent, Workspace &workspace, const QList<LabelRecord> &labels);

private:
    Language language() const;
    LabelMail mail() const;
    void showLanguage();
    void keepFiles(const Result<QList<NamedFile>> &files);
    Result<void> writeDraft(const QString &path);
    void openDraft();

    Workspace &m_workspace;
    QList<LabelRecord> m_labels;
    QString m_folder;
    Field *m_to;
    Choice *m_language;
    QPlainTextEdit *m_instructions, *m_text;
    QListWidget *m_list;
    QLabel *m_state;
    QList<NamedFile> m_files;
    bool m_opensWhenReady = false;
    Reply<QList<NamedFile>> m_attaching;
};

} // namespace postdesk
