#include "workbook.h"

#include "core/model/tr.h"

#include <QFile>
#include <QScopeGuard>
#include <QXmlStreamReader>

#include <QBuffer>
#include <QDir>
#include <QRegularExpression>
#include <QUrl>
#include <freexl.h>
#include <quazip.h>
#include <quazipfile.h>

namespace postdesk {

namespace {

Failure damaged()
{
    return badInput(Tr::tr("The workbook is damaged, locked with a password, or not Excel's. Save "
                           "it again as xlsx or CSV."));
}

Failure tooLarge()
{
    return badInput(
        Tr::tr("The workbook is too large: the limits are 512 MB unpacked and 50 million cells."));
}

/// As Excel shows it: 23.15, though the file may say 23.149999999999999.
QString numberText(double number)
{
    return QString::number(number, 'g', 15);
}

/// 0 for "A7", 26 for "AA7".
qsizetype columnOf(QStringView reference)
{
    qsizetype column = 0;
    for (const QChar letter : reference.left(3)) {
        if (letter >= u'A' && letter <= u'Z')
            column = column * 26 + letter.unicode() - u'A' + 1;
    }
    return column - 1;
}

/// The text of a cell or a shared string, without its formula or reading aids.
QString valueIn(QXmlStreamReader &xml)
{
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isEndElement())
            --depth;
        else if (xml.isStartElement() && (xml.name() == u"t" || xml.name() == u"v"))
            text += xml.readElementText();
        else if (xml.isStartElement() && xml.name() == u"rPh")
            xml.skipCurrentElement();
        else if (xml.isStartElement())
            ++depth;
    }
    return text;
}

/// Excel writes a control character as _x000D_, and that very text as _x005F_x000D_.
QString unescaped(const QString &text)
{
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    if (!text.contains(u"_x"))
        return text;
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &match : escape.globalMatch(text)) {
        plain += text.mid(done, match.capturedStart() - done)
                 + QChar(match.captured(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    return (plain += text.mid(done)).replace("\r\n", "\n").replace(u'\r', u'\n');
}

class XlsxReader
{
public:
    explicit XlsxReader(const QString &path) : m_zip(path) {}
    explicit XlsxReader(QIODevice &content) : m_zip(&content) {}

    Result<QList<NamedSheet>> read()
    {
        if (!m_zip.open(QuaZip::mdUnzip))
            return damaged();
        quint64 unpacked = 0;
        for (const QuaZipFileInfo64 &entry : m_zip.getFileInfoList64())
            unpacked += std::min<quint64>(entry.uncompressedSize, largestUnpacked + 1);
        if (unpacked > largestUnpacked)
            return tooLarge();

        return readBook(partOfType(relationsOf({}), "officeDocument", "xl/workbook.xml"));
    }

private:
    struct Relation {
        QString type;
        QString part;
    };

    /// Those of a part, or of the package for none, by their ids.
    QHash<QString, Relation> relationsOf(const QString &part)
    {
        const QString folder = part.left(part.lastIndexOf(u'/') + 1);
        QHash<QString, Relation> relations;
        forEachElement(
            folder + "_rels/" + part.mid(folder.size()) + ".rels", [&](QXmlStreamReader &xml) {
                const QXmlStreamAttributes attributes = xml.attributes();
                const QString target =
                    QUrl::fromPercentEncoding(attributes.value("Target").toUtf8())
                        .replace(u'\\', u'/');
                relations.insert(
                    attributes.value("Id").toString(),
                    {attributes.value("Type").toString().section(u'/', -1),
                     QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : folder + target)});
            });
        return relations;
    }

    static QString partOfType(const QHash<QString, Relation> &relations, const QString &type,
                              const QString &usual)
    {
        const auto found = std::ranges::find(relations, type, &Relation::type);
        return found == relations.end() ? usual : found->part;
    }

    Result<QList<NamedSheet>> readBook(const QString &book)
    {
        const QHash<QString, Relation> relations = relationsOf(book);
        QList<NamedSheet> sheets;
        QStringList parts;
        int count = 0;
        std::optional<int> open;
        bool sound = forEachElement(book, [&](QXmlStreamReader &xml) {
            const QXmlStreamAttributes attributes = xml.attributes();
            if (xml.name() == u"workbookView" && !open)
                open = attributes.value("activeTab").toInt();
            if (xml.name() != u"sheet")
                return;
            const auto *id =
                std::find_if(attributes.constData(), attributes.constData() + attributes.size(),
                             [](const QXmlStreamAttribute &one) { return one.name() == u"id"; });
            const QString part = id == attributes.constData() + attributes.size()
                                     ? QString()
                                     : relations.value(id->value().toString()).part;
            const bool wasOpen = count++ == open.value_or(0);
            if (parts.contains(part))
                return;
            parts.append(part);
            sheets.append({attributes.value("name").toString(),
                           {},
                           attributes.value("state").contains(u"idden"),
                           wasOpen});
        });
        if (const QString strings = partOfType(relations, "sharedStrings", "xl/sharedStrings.xml");
            m_zip.setCurrentFile(strings, QuaZip::csInsensitive))
            sound = sound && forEachElement(strings, [this](QXmlStreamReader &xml) {
                        if (xml.name() == u"si")
                            m_strings.append(unescaped(valueIn(xml)).trimmed());
                    });
        for (qsizetype at = 0; at < sheets.size(); ++at) {
            m_row = 0;
            sound = sound && forEachElement(parts[at], [&](QXmlStreamReader &xml) {
                        addTo(sheets[at], xml);
                    });
        }
        if (m_cells > mostCells)
            return tooLarge();
        return sound ? Result<QList<NamedSheet>>(sheets) : damaged();
    }

    bool forEachElement(const QString &part, const std::function<void(QXmlStreamReader &)> &visit)
    {
        QuaZipFile file(&m_zip);
        if (!m_zip.setCurrentFile(part, QuaZip::csInsensitive) || !file.open(QIODevice::ReadOnly))
            return false;
        QXmlStreamReader xml(&file);
        while (!xml.atEnd() && !xml.isDTD() && m_cells <= mostCells) {
            if (xml.readNext() == QXmlStreamReader::StartElement)
                visit(xml);
        }
        return xml.isEndDocument() && !xml.hasError();
    }

    void addTo(NamedSheet &named, QXmlStreamReader &xml)
    {
        Sheet &sheet = *named.sheet;
        const QXmlStreamAttributes attributes = xml.attributes();
        if (xml.name() == u"row") {
            m_row =
                std::clamp(attributes.value("r").toInt(), m_row + 1, std::max(m_row + 1, mostRows));
            m_column = -1;
            if (const QStringView hidden = attributes.value("hidden");
                hidden == u"1" || hidden == u"true")
                named.hiddenRows.append(m_row);
        }
        if (xml.name() != u"c")
            return;
        m_column = std::max(m_column + 1, columnOf(attributes.value("r")));
        const QStringView type = attributes.value("t");
        QString text = unescaped(valueIn(xml)).trimmed();
        if (type == u"s")
            text = m_strings.value(text.toInt());
        else if ((type.isEmpty() || type == u"n") && !text.isEmpty())
            text = numberText(text.toDouble());
        if (text.isEmpty())
            return;
        if (sheet.isEmpty() || sheet.last().number != m_row)
            sheet.append(SheetRow{m_row, {}});
        QStringList &cells = sheet.last().cells;
        m_cells += m_column + 1 - cells.size();
        cells.resize(m_column);
        cells.append(text);
    }

    QuaZip m_zip;

    QStringList m_strings;
    int m_row = 0;
    qsizetype m_column = -1;
    qint64 m_cells = 0;
};

QString xlsCell(const void *book, unsigned row, unsigned short column)
{
    FreeXL_CellValue cell{};
    if (freexl_get_cell_value(book, row, column, &cell) != FREEXL_OK
        || cell.type == FREEXL_CELL_NULL)
        return {};
    if (cell.type == FREEXL_CELL_INT)
        return QString::number(cell.value.int_value);
    return cell.type == FREEXL_CELL_DOUBLE ? numberText(cell.value.double_value)
                                           : QString::fromUtf8(cell.value.text_value).trimmed();
}

} // namespace

Result<QList<Sheet>> readXlsx(const QString &path)
{
    return XlsxReader(path).read().map([](const QList<NamedSheet> &named) {
        QList<Sheet> sheets;
        for (const NamedSheet &one : named)
            sheets.append(*one.sheet);
        return sheets;
    });
}

Result<QList<NamedSheet>> readNamedXlsx(QByteArray content)
{
    QBuffer buffer(&content);
    return XlsxReader(buffer).read();
}

Result<QList<Sheet>> readXls(const QString &path)
{
    const void *book = nullptr;
    const int opened = freexl_open(QFile::encodeName(path).constData(), &book);
    const auto closing = qScopeGuard([&book] { freexl_close(book); });
    unsigned count = 0;
    if (opened != FREEXL_OK || freexl_get_info(book, FREEXL_BIFF_SHEET_COUNT, &count) != FREEXL_OK
        || count == 0)
        return damaged();
    QList<Sheet> sheets;
    qint64 cellCount = 0;
    for (unsigned index = 0; index < count; ++index) {
        unsigned rows = 0;
        unsigned short columns = 0;
        if (freexl_select_active_worksheet(book, static_cast<unsigned short>(index)) != FREEXL_OK
            || freexl_worksheet_dimensions(book, &rows, &columns) != FREEXL_OK)
            return damaged();
        cellCount += qint64(rows) * columns;
        if (cellCount > mostCells)
            return tooLarge();
        Sheet &sheet = sheets.emplace_back();
        for (unsigned row = 0; row < rows; ++row) {
            QStringList cells;
            for (unsigned short column = 0; column < columns; ++column)
                cells.append(xlsCell(book, row, column));
            appendRow(sheet, int(row) + 1, cells);
        }
    }
    return sheets;
}

bool xlsxHasMoreRowsThan(const QString &path, qsizetype count)
{
    const QByteArray end = "</row>";
    QuaZip zip(path);
    qint64 unpacked = 0;
    for (bool more = zip.open(QuaZip::mdUnzip) && zip.goToFirstFile(); more;
         more = zip.goToNextFile()) {
        QuaZipFile file(&zip);
        unpacked += file.usize();
        if (!file.open(QIODevice::ReadOnly) || unpacked > largestUnpacked)
            return false;
        qsizetype rows = 0;
        for (QByteArray block = file.read(1 << 20); block.size() >= end.size();
             block = block.last(end.size() - 1) + file.read(1 << 20)) {
            rows += block.count(end);
            if (rows > count)
                return true;
        }
    }
    return false;
}

} // namespace postdesk
