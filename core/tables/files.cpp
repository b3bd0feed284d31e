#include "files.h"

#include "core/model/tr.h"

#include <QDir>
#include <QResource>
#include <QSaveFile>

namespace postdesk {

Result<QByteArray> readFile(const QString &path, qint64 limit)
{
    const auto refuse = [&](const QString &why) { return inFile(path, {.message = why}); };
    if (QFileInfo(path).isDir())
        return refuse(Tr::tr("This is a folder. Choose the files inside it."));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return refuse(Tr::tr("The file cannot be opened: %1.").arg(file.errorString()));

    // A pipe has no size, so the limit is checked while reading too.
    QByteArray content;
    content.reserve(file.size() <= limit ? file.size() : 0);
    while (file.size() <= limit && content.size() <= limit) {
        const QByteArray block = file.read(megabyte);
        if (file.error() != QFile::NoError)
            return refuse(Tr::tr("The file cannot be read: %1.").arg(file.errorString()));
        if (block.isEmpty())
            return content;
        content += block;
    }
    return refuse(Tr::tr("The file is over the limit of %1 MB.").arg(limit / megabyte));
}

Result<void> writeFile(const QString &path, const QByteArray &content)
{
    QDir().mkpath(QFileInfo(path).absolutePath());
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly) && file.write(content) == content.size() && file.commit())
        return {};
    return storeFailure(Tr::tr("%1 cannot be written: %2.")
                            .arg(QDir::toNativeSeparators(path), file.errorString()));
}

bool isSameFile(const QString &first, const QString &second)
{
    // To QFileInfo, any two files that are missing are equal.
    const QFileInfo file(first);
    return file.exists() ? file == QFileInfo(second)
                         : file.absoluteFilePath() == QFileInfo(second).absoluteFilePath();
}

QByteArray builtInFile(const QString &name)
{
    return QResource(":/" + name).uncompressedData();
}

Failure inFile(const QString &path, Error error)
{
    error.message = Tr::tr("%1: %2").arg(QFileInfo(path).fileName(), error.message);
    return Failure(error);
}

} // namespace postdesk
