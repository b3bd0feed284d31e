// Not libxlsxwriter: QuaZip exports the functions of minizip that it calls, with other arguments.
#include "core/tables/xlsx_writer.h"

#include "core/model/tr.h"

#include <QBuffer>

#include <quazip.h>
#include <quazipfile.h>

namespace postdesk {

namespace {

constexpr qsizetype longestCell = 32'767;

/// In these, @ stands for the start of Office's namespaces.
constexpr std::pair<const char *, const char *> fixedParts[] = {
    {"[Content_Types].xml", R"(<Types xmlns="@package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Override PartName="/xl/workbook.xml"
 ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/>
<Override PartName="/xl/styles.xml"
 ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml"
 ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"/>
</Types>)"},
    {"_rels/.rels", R"(<Relationships xmlns="@package/2006/relationships">
<Relationship Id="rId1" Type="@officeDocument/2006/relationships/officeDocument"
 Target="xl/workbook.xml"/></Relationships>)"},
    {"xl/workbook.xml",
     R"(<workbook xmlns="@spreadsheetml/2006/main" xmlns:r="@officeDocument/2006/relationships">
<sheets><sheet name="Postdesk" sheetId="1" r:id="rId1"/></sheets></workbook>)"},
    {"xl/_rels/workbook.xml.rels", R"(<Relationships xmlns="@package/2006/relationships">
<Relationship Id="rId1" Type="@officeDocument/2006/relationships/worksheet"
 Target="worksheets/sheet1.xml"/>
<Relationship Id="rId2" Type="@officeDocument/2006/relationships/styles" Target="styles.xml"/>
</Relationships>)"},
    // Style 1 is text, so that a ZIP code keeps its zero when it is typed again. Style 2 is 0.00.
    {"xl/styles.xml", R"(<styleSheet xmlns="@spreadsheetml/2006/main">
<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill>
<fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="3"><xf xfId="0"/><xf xfId="0" numFmtId="49" applyNumberFormat="1"/>
<xf xfId="0" numFmtId="2" applyNumberFormat="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>)"}};

constexpr auto sheetStart = R"(<worksheet xmlns="@spreadsheetml/2006/main">
<sheetViews><sheetView workbookViewId="0">
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols><col min="1" max="64" width="18" customWidth="1" style="1"/></cols><sheetData>)";

bool isBarredFromXml(QChar letter)
{
    return (letter < u' ' && letter != u'\n' && letter != u'\t') || letter.unicode() >= 0xfffe;
}

QByteArray rowXml(const QStringList &cells, const QList<int> &amounts)
{
    QString xml = "<row>";
    for (int column = 0; column < cells.size(); ++column) {
        const QString text =
            cells[column].left(longestCell).removeIf(isBarredFromXml).toHtmlEscaped();
        if (text.isEmpty())
            xml += R"(<c s="1"/>)";
        else if (amounts.contains(column))
            xml += R"(<c s="2"><v>)" + text + "</v></c>";
        else
            xml +=
                R"(<c s="1" t="inlineStr"><is><t xml:space="preserve">)" + text + "</t></is></c>";
    }
    return xml.toUtf8() + "</row>";
}

bool beginPart(QuaZipFile &file, const QString &name, QByteArray xml)
{
    QuaZipNewInfo info(name);
    info.setPermissions(QFile::ReadOwner | QFile::WriteOwner);
    return file.open(QIODevice::WriteOnly, info)
           && file.write(xml.replace('@', "http://schemas.openxmlformats.org/")) > 0;
}

} // namespace

Result<QByteArray> xlsxOf(const QList<QStringList> &rows, const QList<int> &amounts)
{
    QBuffer buffer;
    QuaZip zip(&buffer);
    bool sound = zip.open(QuaZip::mdCreate);
    for (const auto &[name, xml] : fixedParts) {
        QuaZipFile part(&zip);
        sound = sound && beginPart(part, name, xml);
    }
    QuaZipFile sheet(&zip);
    sound = sound && beginPart(sheet, "xl/worksheets/sheet1.xml", sheetStart);
    for (qsizetype row = 0; sound && row < rows.size(); ++row)
        sound = sheet.write(rowXml(rows[row], row == 0 ? QList<int>() : amounts)) > 0;
    if (!sound || sheet.write("</sheetData></worksheet>") <= 0)
        return storeFailure(Tr::tr("The workbook could not be made."));
    sheet.close();
    zip.close();
    return buffer.data();
}

} // namespace postdesk
