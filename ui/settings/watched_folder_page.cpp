#include "watched_folder_page.h"

#include "ui/widgets/field.h"
#include "ui/widgets/form_state.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include <QCheckBox>
#include <QFileDialog>
#include <QPushButton>
#include <QStandardPaths>

namespace postdesk {

QWidget *watchedFolderEditor(Settings &settings)
{
    auto *watches = new QCheckBox(Tr::tr("Print labels as they are downloaded"));
    auto *folder = new Field("watchedFolder", Tr::tr("Watched folder"));
    QPushButton *browse = actionButton("browseWatched", Tr::tr("Choose a folder…"), {}, [folder] {
        auto *dialog = new QFileDialog(folder, Tr::tr("Watched folder"), folder->text());
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setFileMode(QFileDialog::Directory);
        QObject::connect(dialog, &QFileDialog::fileSelected, folder, [folder](const QString &path) {
            folder->setText(path);
            emit folder->edit()->editingFinished();
        });
        dialog->open();
    });
    QWidget *details = group(column(space::tight, {folder, row(0, {browse, Stretch()})}));
    QWidget *editor = group(column(space::small, {watches, details}));
    leaveOutOfState(*editor);
    watches->setObjectName("watchFolder");
    watches->setChecked(!settings.watchedFolder().isEmpty());
    folder->setText(watches->isChecked()
                        ? settings.watchedFolder()
                        : QStandardPaths::writableLocation(QStandardPaths::DownloadLocation));
    const auto checked = [=] {
        const QFileInfo chosen(folder->text().startsWith("~/")
                                   ? QDir::homePath() + folder->text().mid(1)
                                   : folder->text());
        const bool exists = chosen.isAbsolute() && chosen.isDir();
        details->setVisible(watches->isChecked());
        if (exists)
            folder->showNote(Tr::tr("While Postdesk is open, a new label here prints once, if its "
                                    "barcode scans. Other files are left alone."));
        else
            folder->showError(Tr::tr("There is no such folder, so none is watched."));
        return watches->isChecked() && exists ? chosen.absoluteFilePath() : QString();
    };
    QObject::connect(watches, &QCheckBox::toggled, editor,
                     [checked, &settings] { settings.setWatchedFolder(checked()); });
    QObject::connect(folder->edit(), &QLineEdit::editingFinished, editor,
                     [checked, &settings] { settings.setWatchedFolder(checked()); });
    checked();
    return editor;
}

} // namespace postdesk
