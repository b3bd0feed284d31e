#include "archive.h"

#include "core/model/tr.h"
#include "text_file.h"
#include "workbook.h"

#include <QBuffer>

#include <quazip.h>
#include <quazipfile.h>

namespace postdesk {
namespace {

/// Folders, and what macOS and Windows add to an archive.
bool isClutter(const QString &path)
{
    const QString name = path.section(u'/', -1);
    return name.isEmpty() || name.startsWith(u'.') || name == u"Thumbs.db";
}

Result<QByteArray> currentFileOf(QuaZip &zip, qint64 limit)
{
    QuaZipFile file(&zip);
    const bool opened = file.open(QIODevice::ReadOnly);
    // The size that the archive states may be untrue.
    const QByteArray bytes = opened ? file.read(limit + 1) : QByteArray();
    if (bytes.size() > limit)
        return badInput(Tr::tr("It is too large to be a sheet of prices."));
    const bool isWhole = opened && bytes.size() == file.usize();
    if (opened)
        file.close();
    if (!isWhole || file.getZipError() != UNZ_OK)
        return badInput(Tr::tr("It is damaged, or locked with a password."));
    return bytes;
}

} // namespace

Result<QList<NamedSheet>> readArchive(QByteArray content, qint64 fileLimit)
{
    QBuffer buffer(&content);
    QuaZip zip(&buffer);
    if (!zip.open(QuaZip::mdUnzip))
        return badInput(Tr::tr("The zip file is damaged or cut short. Download it again."));
    if (zip.getEntriesCount() > mostArchiveFiles)
        return badInput(Tr::tr("The zip file holds more than %1 files.").arg(mostArchiveFiles));
    if (zip.setCurrentFile("xl/workbook.xml"))
        return readNamedXlsx(content);

    QList<NamedSheet> sheets;
    for (bool more = zip.goToFirstFile(); more; more = zip.goToNextFile()) {
        const QString path = zip.getCurrentFileName().replace(u'\\', u'/');
        if (!isClutter(path))
            sheets.append(
                {path.section(u'/', -1),
                 currentFileOf(zip, fileLimit).and_then(decodeText).and_then(parseSheet)});
    }
    return sheets;
}

} // namespace postdesk
