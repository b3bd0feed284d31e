#include "mail_dialog.h"

#include "core/ledger/database.h"
#include "core/tables/files.h"
#include "ui/widgets/choice.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/field.h"
#include "ui/widgets/look.h"
#include "ui/widgets/result_bar.h"
#include "ui/widgets/text_pane.h"
#include <QClipboard>
#include <QDesktopServices>
#include <QDir>
#include <QGuiApplication>
#include <QListWidget>
#include <QMimeData>
#include <QPushButton>
#include <QStyle>

namespace postdesk {

namespace {

/// Its rows are dragged as the files that they stand for.
class FileList : public QListWidget
{
public:
    FileList()
    {
        setObjectName("attachments");
        setAccessibleName(Tr::tr("Files to attach"));
        setDragDropMode(DragOnly);
        setSelectionMode(ExtendedSelection);
        setFlow(LeftToRight);
        setFixedHeight(fontMetrics().height() * 3);
    }

    void add(const QString &path)
    {
        auto *item = new QListWidgetItem(style()->standardIcon(QStyle::SP_FileIcon),
                                         QFileInfo(path).fileName(), this);
        item->setData(Qt::UserRole, QUrl::fromLocalFile(path));
        item->setSelected(true);
    }

protected:
    Qt::DropActions supportedDropActions() const override { return Qt::CopyAction; }

    QMimeData *mimeData(const QList<QListWidgetItem *> &items) const override
    {
        QList<QUrl> urls;
        for (const QListWidgetItem *item : items)
            urls.append(item->data(Qt::UserRole).toUrl());
        auto *dragged = new QMimeData;
        dragged->setUrls(urls);
        return dragged;
    }
};

} // namespace

MailDialog::MailDialog(QWidget &parent, Workspace &workspace, const QList<LabelRecord> &labels)
    : QDialog(&parent),
      m_workspace(workspace),
      m_labels(labels),
      m_folder(workspace.care.draftFolder(labels.first().issued.tracking)),
      m_to(new Field("mailTo", Tr::tr("The customer's email address"), Tr::tr("Optional"))),
      m_language(new Choice("mailLanguage", Tr::tr("Language"),
                            {labelOf(Language::English), labelOf(Language::Spanish)})),
      m_instructions(textPane("instructions", Tr::tr("Your own instructions"))),
      m_text(textPane("mailText", Tr::tr("The message"))),
      m_list(new FileList),
      m_state(namedLabel("mailState"))
{
    setObjectName("mailDialog");
    setWindowTitle(Tr::tr("Email the label"));
    setAttribute(Qt::WA_DeleteOnClose);
    setProperty(homeProperty, workspace.home);
    m_to->setCompact();
    m_to->setText(labels.first().customer.email);
    m_language->setIndex(QLocale().language() == QLocale::Spanish ? 1 : 0);
    m_instructions->setTextInteractionFlags(Qt::TextEditorInteraction);
    m_instructions->setPlaceholderText(Tr::tr("Your own instructions in this language, such as how "
                                              "to pack it. They are kept for the next return."));
    m_instructions->setFixedHeight(fontMetrics().lineSpacing() * 3);

    QPushButton *open = actionButton(
        "openDraft", Tr::tr("Open in the mail program"), {}, [this] { openDraft(); }, "primary");
    QPushButton *copy = actionButton("copyText", Tr::tr("Copy the text"), {}, [this] {
        QGuiApplication::clipboard()->setText(mail().text());
        showBar(m_state,
                Tr::tr("The text is copied. Paste it into a new mail, and drag the files onto it."),
                "infoBar");
    });
    QPushButton *save = actionButton("saveDraft", Tr::tr("Save the draft…"), {}, [this] {
        chooseSavePath(*this, Tr::tr("Save the draft…"), m_labels.first().issued.tracking + ".eml",
                       [this](const QString &path) {
                           const auto saved = writeDraft(path);
                           showBar(m_state,
                                   saved ? Tr::tr("Nothing was emailed. Open the draft %1 in your "
                                                  "mail program, and send it.")
                                               .arg(path)
                                         : saved.error().message,
                                   saved ? "cautionBar" : "errorBar");
                       });
    });
    QHBoxLayout *top = row(space::small, {m_to});
    top->addWidget(m_language, 0, Qt::AlignBottom);
    top->setStretch(0, 1);
    QVBoxLayout *layout =
        column(space::small,
               {top, m_instructions, m_text,
                plainLabel(Tr::tr("For web mail, copy the text and drag these files:"), "muted"),
                m_list, m_state,
                flow({open, copy, save,
                      actionButton("closeMail", Tr::tr("Close"), {}, [this] { reject(); })})});
    layout->setStretchFactor(m_text, 1);
    layout->setContentsMargins(space::large, space::medium, space::large, space::medium);
    setLayout(layout);
    open->setDefault(true);
    m_instructions->setVisible(labels.first().kind == LabelKind::Return);
    showBar(m_state,
            isMailAddress(workspace.settings.shopAddresses().value(0).email)
                ? QString()
                : Tr::tr("Settings has no email address for your shop, so check the draft's sender "
                         "before you send it."),
            "infoBar");
    resize(QSize(fontMetrics().averageCharWidth() * 100, fontMetrics().height() * 30)
               .boundedTo(parent.window()->size()));

    showLanguage();
    connect(m_language, &Choice::changed, this, &MailDialog::showLanguage);
    connect(m_instructions, &QPlainTextEdit::textChanged, this, [this] {
        m_workspace.settings.setReturnInstructions(language(), m_instructions->toPlainText());
        m_text->setPlainText(mail().text());
    });
    m_attaching = attachmentsOf(labels, renderApart);
    m_attaching->then([this](const Result<QList<NamedFile>> &files) { keepFiles(files); });
}

Language MailDialog::language() const
{
    return m_language->index() == 0 ? Language::English : Language::Spanish;
}

LabelMail MailDialog::mail() const
{
    return {m_labels, m_workspace.settings.shopAddresses().value(0), m_to->text(), language(),
            m_instructions->toPlainText()};
}

void MailDialog::showLanguage()
{
    const QSignalBlocker quiet(m_instructions);
    m_instructions->setPlainText(m_workspace.settings.returnInstructions(language()));
    m_text->setPlainText(mail().text());
}

void MailDialog::keepFiles(const Result<QList<NamedFile>> &files)
{
    m_attaching.reset();
    m_files = files.value_or(QList<NamedFile>());
    Result<void> kept = files.map([](const QList<NamedFile> &) {});
    for (const NamedFile &file : std::as_const(m_files)) {
        const QString path = m_folder + u'/' + file.name;
        kept = kept.and_then([&] { return createPrivateFile(path); }).and_then([&] {
            return writeFile(path, file.bytes);
        });
        if (kept)
            static_cast<FileList *>(m_list)->add(path);
    }
    if (!kept)
        showBar(m_state, kept.error().message, "errorBar");
    else if (m_opensWhenReady)
        openDraft();
}

Result<void> MailDialog::writeDraft(const QString &path)
{
    if (!m_to->text().isEmpty() && !isMailAddress(m_to->text()))
        return badInput(
            Tr::tr("That is no email address. Type it like ann@example.com, or leave it out."));
    if (m_files.isEmpty())
        return badInput(Tr::tr("The label is not ready to be attached. Try again in a moment."));
    return writeFile(path, draftOf(mail(), m_files, m_workspace.service.now()));
}

void MailDialog::openDraft()
{
    m_opensWhenReady = m_attaching != nullptr;
    if (m_opensWhenReady)
        return;
    const QString path = m_folder + "/draft.eml";
    if (const auto written = createPrivateFile(path).and_then([&] { return writeDraft(path); });
        !written)
        showBar(m_state, written.error().message, "errorBar");
    else if (QDesktopServices::openUrl(QUrl::fromLocalFile(path)))
        showBar(m_state,
                Tr::tr("Nothing is sent yet. Send the draft from your mail program. If none "
                       "opened, copy the text and drag the files."),
                "cautionBar");
    else
        showBar(m_state,
                Tr::tr("No mail program could be opened. Copy the text, and drag the files into a "
                       "new mail."),
                "errorBar");
}

} // namespace postdesk
