#include "files.h"

#include "core/model/tr.h"

#include <QDir>
#include <QResource>
#include <QSaveFile>
#include <filesystem>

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

Result<void> replaceFile(const QString &from, const QString &to)
{
    std::error_code fault;
    std::filesystem::rename(from.toStdU16String(), to.toStdU16String(), fault);
    if (fault)
        return storeFailure(Tr::tr("%1 cannot be replaced.").arg(QDir::toNativeSeparators(to)));
    return {};
}

Result<void> checkWritable(const QString &path)
{
    QDir().mkpath(QFileInfo(path).absolutePath());
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly))
        return {};
    return storeFailure(Tr::tr("%1 cannot be written: %2.")
                            .arg(QDir::toNativeSeparators(path), file.errorString()));
}

QString resolvedPath(const QString &path)
{
    // A link may lead to a file that is not there yet.
    const QFileInfo file(path);
    const QString target =
        file.isSymLink() ? file.symLinkTarget() : QDir::current().absoluteFilePath(path);
    std::error_code fault;
    const auto resolved = std::filesystem::weakly_canonical(target.toStdU16String(), fault);
    return fault ? target : QString::fromStdU16String(resolved.generic_u16string());
}

bool isSameFile(const QString &first, const QString &second)
{
    std::error_code missing;
    return std::filesystem::equivalent(first.toStdU16String(), second.toStdU16String(), missing)
           || resolvedPath(first) == resolvedPath(second);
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
