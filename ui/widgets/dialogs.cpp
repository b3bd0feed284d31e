#include "dialogs.h"

#include "core/config/kept_files.h"
#include "look.h"
#include "parts.h"
#include <QApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace postdesk {

namespace {

QFileDialog *fileDialog(QWidget &parent, const QString &title,
                        const std::function<void(const QString &)> &chosen)
{
    auto *dialog = new QFileDialog(&parent, title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::accepted, &parent,
                     [dialog, chosen] { chosen(dialog->selectedFiles().value(0)); });
    return dialog;
}

QMessageBox *messageBox(QWidget &parent, const QString &icon, const QString &title,
                        const QString &text)
{
    auto *box = new QMessageBox(QMessageBox::NoIcon, title, text, QMessageBox::NoButton, &parent);
    const Colours colours(QApplication::palette());
    box->setIconPixmap(
        tintedIcon(icon, icon == u"warning" ? colours.bad : colours.accent).pixmap(40));
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    return box;
}

} // namespace

void chooseFile(QWidget &parent, const QString &title,
                const std::function<void(const QString &)> &chosen)
{
    QFileDialog *dialog = fileDialog(parent, title, chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void chooseFiles(QWidget &parent, const QString &title,
                 const std::function<void(const QStringList &)> &chosen)
{
    QFileDialog *dialog = fileDialog(parent, title, [](const QString &) {});
    QObject::connect(dialog, &QFileDialog::accepted, &parent,
                     [dialog, chosen] { chosen(dialog->selectedFiles()); });
    dialog->setFileMode(QFileDialog::ExistingFiles);
    dialog->open();
}

void chooseSavePath(QWidget &parent, const QString &title, const QString &name,
                    const std::function<void(const QString &)> &chosen)
{
    QFileDialog *dialog = fileDialog(parent, title, [&parent, chosen](const QString &path) {
        const auto allowed = checkNotKept(parent.window()->property(homeProperty).toString(), path);
        if (allowed)
            chosen(path);
        else
            inform(parent, "warning", Tr::tr("Postdesk"), allowed.error().message);
    });
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(name.section(u'.', -1));
    dialog->selectFile(name);
    dialog->open();
}

void inform(QWidget &parent, const QString &icon, const QString &title, const QString &text)
{
    QMessageBox *box = messageBox(parent, icon, title, text);
    box->addButton(Tr::tr("Close"), QMessageBox::RejectRole);
    box->open();
}

void confirm(QWidget &parent, Stake stake, const QString &question, const QString &yes,
             const std::function<void()> &confirmed)
{
    QMessageBox *box = messageBox(parent, stake == Stake::Loss ? "warning" : "dollar",
                                  Tr::tr("Postdesk"), question);
    QPushButton *accept = box->addButton(yes, QMessageBox::AcceptRole);
    accept->setObjectName("confirm");
    restyle(accept, "role", "primary");
    QPushButton *back = box->addButton(Tr::tr("Go back"), QMessageBox::RejectRole);
    box->setDefaultButton(stake == Stake::Price ? accept : back);
    QObject::connect(accept, &QPushButton::clicked, &parent, confirmed);
    box->open();
}

} // namespace postdesk
