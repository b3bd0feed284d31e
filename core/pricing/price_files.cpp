#include "price_files.h"

#include "core/model/tr.h"
#include "core/tables/archive.h"
#include "core/tables/files.h"
#include "core/tables/text_file.h"
#include "core/tables/workbook.h"

#include <QDir>
#include <QRegularExpression>

namespace postdesk {
namespace {

constexpr qint64 largestPriceSheet = megabyte;
constexpr qint64 largestPriceArchive = 32 * megabyte;

bool disagree(const PriceTables &first, const PriceTables &second)
{
    return std::ranges::any_of(first.keys(), [&](const QString &name) {
        return second.contains(name) && second[name] != first[name];
    });
}

Result<PriceFiles> pricesInSheets(const QList<NamedSheet> &sheets)
{
    PriceFiles files;
    QList<std::pair<const NamedSheet *, PriceTables>> read;
    for (const NamedSheet &named : sheets) {
        const auto tables = named.sheet.and_then(parseUspsPrices);
        const bool isCsv = named.name.endsWith(".csv", Qt::CaseInsensitive);
        const bool isKnown = named.sheet ? hasKnownPriceTitle(*named.sheet) : isCsv;
        if (tables)
            read.append({&named, *tables});
        else
            files.unread.append({named.name, isKnown ? tables.error().message : QString()});
    }
    for (const auto &entry : std::as_const(read)) {
        const auto contradicts = [&entry](const auto &other) {
            return disagree(entry.second, other.second);
        };
        if (std::ranges::any_of(read, contradicts)) {
            files.unread.append(
                {entry.first->name,
                 Tr::tr("Another sheet has different prices for the same service.")});
            continue;
        }
        files.tables.insert(entry.second);
        files.made = std::max(files.made, dayMadeOf(*entry.first->sheet));
        files.asFiled = files.asFiled || isMarkedProposed(*entry.first->sheet);
    }
    if (!files.tables.isEmpty())
        return files;
    for (const UnreadSheet &sheet : std::as_const(files.unread)) {
        if (!sheet.fault.isEmpty())
            return inFile(sheet.name, {.message = sheet.fault});
    }
    return badInput(
        Tr::tr("It holds none of USPS's price sheets. Download “Price Files - CSV” from "
               "pe.usps.com/PriceChange."));
}

Result<PriceFiles> pricesInFolder(const QString &path)
{
    const QFileInfoList entries = QDir(path).entryInfoList(QDir::Files);
    if (entries.size() > mostArchiveFiles)
        return badInput(Tr::tr("The folder holds more than %1 files.").arg(mostArchiveFiles));
    QList<NamedSheet> sheets;
    for (const QFileInfo &entry : entries)
        sheets.append({entry.fileName(),
                       readTextFile(entry.filePath(), largestPriceSheet).and_then(parseSheet)});
    return pricesInSheets(sheets);
}

Result<PriceFiles> pricesInOldWorkbook(const QList<Sheet> &sheets)
{
    QList<NamedSheet> named;
    for (const Sheet &sheet : sheets)
        named.append({Tr::tr("Sheet %1").arg(named.size() + 1), sheet});
    return pricesInSheets(named);
}

Result<PriceFiles> pricesInText(const QString &text)
{
    return parseSheet(text).and_then([](const Sheet &sheet) {
        return parseUspsPrices(sheet).map([&sheet](const PriceTables &tables) {
            return PriceFiles{
                .tables = tables, .asFiled = isMarkedProposed(sheet), .made = dayMadeOf(sheet)};
        });
    });
}

Result<PriceFiles> pricesAt(const QString &path)
{
    Result<PriceFiles> files;
    if (QFileInfo(path).isDir()) {
        files = pricesInFolder(path);
    } else if (const auto content = readFile(path, largestPriceArchive); !content) {
        return failureOf(content);
    } else if (isXlsx(*content)) {
        files = readPriceArchive(*content);
    } else if (isXls(*content)) {
        files = readXls(path).and_then(pricesInOldWorkbook);
    } else if (content->left(1024).toLower().contains("<html")) {
        files = badInput(
            Tr::tr("This is a web page, not a price file. Download it again in a browser."));
    } else if (content->size() > largestPriceSheet) {
        files = badInput(Tr::tr("At over %1 MB, it is too large to be a sheet of prices.")
                             .arg(largestPriceSheet / megabyte));
    } else {
        files = decodeText(*content).and_then(pricesInText);
    }
    return files ? files : inFile(path, files.error());
}

} // namespace

Result<PriceFiles> readPriceFiles(const QStringList &paths)
{
    if (paths.isEmpty())
        return badInput(Tr::tr("Choose at least one of USPS's price files."));
    PriceFiles all;
    for (const QString &path : paths) {
        const auto files = pricesAt(path);
        if (!files)
            return failureOf(files);
        if (disagree(all.tables, files->tables))
            return inFile(
                path, {.message = Tr::tr(
                           "Another of these files has different prices for the same service.")});
        all.tables.insert(files->tables);
        all.unread += files->unread;
        all.made = std::max(all.made, files->made);
        all.asFiled = all.asFiled || files->asFiled;
    }
    return all;
}

Result<PriceFiles> readPriceArchive(const QByteArray &content)
{
    return readArchive(content, largestPriceSheet).and_then(pricesInSheets);
}

bool isNamedLikePrices(const QString &path)
{
    static const QRegularExpression name(R"(\.zip$|price.?change|notice.?123)",
                                         QRegularExpression::CaseInsensitiveOption);
    return QDir(path).dirName().contains(name);
}

} // namespace postdesk
