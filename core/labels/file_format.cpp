#include "label_document.h"

#include <QFileInfo>

namespace postdesk {

namespace {

const QStringList &formatEndings()
{
    static const QStringList endings{"pdf", "tif", "png", "jpg", "gif", "bin", "zpl"};
    return endings;
}

/// A stored graphic or a printer's set-up may come before the first label.
bool looksLikeZpl(const QByteArray &bytes)
{
    const QByteArray start = bytes.left(1024);
    return (start.contains("^XA") || start.trimmed().startsWith("~DG")) && bytes.contains("^XZ");
}

} // namespace

FileFormat formatOf(const QByteArray &bytes)
{
    if (bytes.startsWith(QByteArrayView("II*\0", 4))
        || bytes.startsWith(QByteArrayView("MM\0*", 4)))
        return FileFormat::Tif;
    if (bytes.startsWith("\x89PNG"))
        return FileFormat::Png;
    if (bytes.startsWith("\xFF\xD8\xFF"))
        return FileFormat::Jpeg;
    if (bytes.startsWith("GIF8"))
        return FileFormat::Gif;
    if (bytes.left(1024).contains("%PDF-"))
        return FileFormat::Pdf;
    return looksLikeZpl(bytes) ? FileFormat::Zpl : FileFormat::Unknown;
}

QString endingOf(FileFormat format)
{
    return formatEndings()[int(format)];
}

FileFormat formatNamedBy(const QString &path)
{
    const QString ending =
        QFileInfo(path).suffix().toLower().replace("tiff", "tif").replace("jpeg", "jpg");
    return formatEndings().contains(ending) ? FileFormat(formatEndings().indexOf(ending))
                                            : FileFormat::Unknown;
}

QByteArray unwrapped(const QByteArray &bytes)
{
    if (formatOf(bytes) != FileFormat::Unknown || bytes.size() > largestLabelFile)
        return bytes;
    const QByteArray content = QByteArray::fromBase64(bytes);
    return formatOf(content) == FileFormat::Unknown ? bytes : content;
}

} // namespace postdesk
