#include "fixtures.h"

#include <QDir>
#include <QProcess>

namespace postdesk::test {

QString sharedPath(const QString &relative)
{
    return QDir::cleanPath(QStringLiteral(SOURCE_FOLDER "/../shared/") + relative);
}

bool hasShared()
{
    const bool present = QFile::exists(sharedPath("prices/RULES.md"));
    if (!present && qEnvironmentVariableIsSet("POSTDESK_REQUIRE_SHARED"))
        qFatal("The reference material in ../shared is required, and is not here.");
    return present;
}

QStringList sharedFiles(const QString &folder)
{
    QStringList paths;
    for (const QFileInfo &file : QDir(sharedPath(folder)).entryInfoList(QDir::Files))
        paths.append(file.filePath());
    return paths;
}

QString programPath(const QString &name)
{
    return QStringLiteral(PROGRAM_FOLDER "/") + name;
}

QByteArray contentOf(const QString &path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        qFatal("Cannot read %s", qPrintable(path));
    return file.readAll();
}

QString written(const QString &path, const QByteArray &content)
{
    QDir().mkpath(QFileInfo(path).path());
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
        qFatal("Cannot write %s", qPrintable(path));
    return path;
}

QList<QStringList> csvRows(const QString &path)
{
    QList<QStringList> rows;
    for (const QString &line :
         QString::fromUtf8(contentOf(path)).remove(u'\r').split(u'\n', Qt::SkipEmptyParts)) {
        QStringList cells{QString()};
        bool quoted = false;
        for (const QChar letter : line) {
            if (letter == u'"')
                quoted = !quoted;
            else if (letter == u',' && !quoted)
                cells.append(QString());
            else
                cells.last() += letter;
        }
        rows.append(cells);
    }
    return rows;
}

QByteArray mediaMailFile()
{
    QByteArray file = "Media Mail,,Draft,1/2/2027\r\n,\r\nWeight Not Over (lbs),Single Piece\r\n";
    for (int pounds = 1; pounds <= 70; ++pounds)
        file += QString("%1,%2.00\r\n").arg(pounds).arg(10 + pounds).toUtf8();
    return file;
}

QByteArray groundAdvantageFile()
{
    const auto prices = [](const QString &weight, int dollars) {
        QString line = weight;
        for (int zone = 1; zone <= 9; ++zone)
            line += QString(",%1.%2").arg(dollars).arg(zone * 10);
        return line.toUtf8() + "\r\n";
    };
    QByteArray file =
        "USPS Ground Advantage,Draft,1/2/2027\r\nRetail\r\nWeight Not Over (ounces),Zones\r\n"
        ",Zone 1,Zone 2,Zone 3,Zone 4,Zone 5,Zone 6,Zone 7,Zone 8,Zone 9\r\n";
    for (const char *ounces : {"4", "8", "12", "15.999000000000001"})
        file += prices(ounces, 20);
    file += "Weight Not Over (pounds),-,-\r\n";
    for (int pounds = 1; pounds <= 70; ++pounds)
        file += prices(QString::number(pounds), 20 + pounds);
    return file + prices("Oversized", 400)
           + "Nonstandard Length fee > 22\"<=30\",1.00\r\nNonstandard Length fee > 30\",,2.00,\r\n"
             "Nonstandard Volume fee,3.00\r\nPerishable fee,4.00\r\nCharacteristic fee,5.00\r\n";
}

QByteArray zoneChartFile(char zone)
{
    QByteArray file = "11012026\r\n";
    for (int origin = 1; origin <= 999; ++origin)
        file += QString::asprintf("%03d", origin).toLatin1()
                + (zone + QByteArray(" ")).repeated(999) + "\r\n";
    return file;
}

void addRows(std::initializer_list<const char *> columns, const QList<QStringList> &rows)
{
    for (const char *column : columns)
        QTest::addColumn<QString>(column);
    for (const QStringList &cells : rows) {
        QTestData &row = QTest::newRow(qPrintable(cells.join(" | ").left(200)));
        for (const QString &cell : cells)
            row << cell;
    }
}

QString sourcePath(const QString &relative)
{
    return QStringLiteral(SOURCE_FOLDER "/") + relative;
}

QByteArray officeListFile()
{
    return "DELIVERY ZIPCODE,LOCALE NAME,PHYSICAL DELV ADDR,PHYSICAL CITY,PHYSICAL STATE,PHYSICAL "
           "ZIP,PHYSICAL ZIP 4\n"
           "01001,TEST MAIN,1 CAÑÓN ST,AGAWAM,MA,01001,9998\n"
           "01030,TEST MAIN,1 CAÑÓN ST,AGAWAM,MA,01001,9998\n"
           "01103,TEST ANNEX,2 ELM ST,SPRINGFIELD,MA,01103,0001\n";
}

QByteArray outputOf(const QString &program, const QStringList &arguments)
{
    QProcess process;
    process.start(program, arguments);
    process.waitForFinished();
    return process.readAllStandardOutput();
}

QByteArray unlessContains(const QString &text, const QString &part)
{
    return text.contains(part) ? QByteArray()
                               : QString("No “" + part + "” in: " + text.left(2000)).toUtf8();
}

QString packed(const QString &path, const QStringList &files)
{
    outputOf("/usr/bin/python3",
             QStringList{sourcePath("tests/support/pack_sheets.py"), path} + files);
    return path;
}

QByteArray priceChangePage()
{
    return R"(<html><h1>Price Change</h1><!-- <h1>Old</h1>Effective May 1, 2030 -->
<h1 class="x">July 2027 Price Change</h1><p>Effective&nbsp;July 11, 2027</p><table>
<tr><td><a href="/resources/PriceChange/July.pdf">Notice 123 - PDF</a></td><td>Final</td></tr>
<tr><td><a href="/resources/PriceChange/July 2027 Price Change - Notice 123.zip">July 2027
  Price Files &ndash; CSV</a></td><td>Proposed</td><td>4/9/2027</td></tr></table>
<h1>Time-Limited</h1><p>Starting October 4, 2026 through January 17, 2027</p><table>
<tr><td><a href='/resources/PriceChange/OCT.zip'>Price Files - CSV</a></td><td>Final</td></tr>
</table></html>)";
}

} // namespace postdesk::test
