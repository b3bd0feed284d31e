// Goes past each stated limit, with 2 GB of address space and 10 seconds of processor time.
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/cost.h"
#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"
#include "tests/support/orders.h"

#include <QGuiApplication>
#include <QImage>
#include <QPainter>
#include <QPdfWriter>
#include <QProcess>

using namespace postdesk;
using namespace postdesk::test;

namespace {

class Trials
{
public:
    /// `line` is for postdesk-cli, and FILE in it stands for the input.
    void tryLine(const char *what, const QString &line, const QString &refusal)
    {
        const Cost cost = costOf(
            QStringList{"prlimit", "--as=2147483648", "--cpu=10", programPath("postdesk-cli")}
                + QProcess::splitCommand(QString(line).replace("FILE", input)),
            m_home.path());
        const bool refused =
            (cost.status == 1 || cost.status == 2) && cost.errors.contains(refusal);
        std::printf("%s: %s in %.1f s and %.0f MB\n", what,
                    refused ? "refused" : qPrintable("MISSED (" + cost.errors.left(300) + ')'),
                    cost.seconds, cost.megabytes);
        met = met && refused;
    }

    void tryFile(const char *what, const QByteArray &content, const QString &line,
                 const QString &refusal)
    {
        written(input, content);
        tryLine(what, line, refusal);
    }

    void trySize(const char *what, qint64 megabytes, const QString &line)
    {
        QFile::resize(written(input, "a"), megabytes * 1024 * 1024 + 1);
        tryLine(what, line, QString("%1 MB").arg(megabytes));
    }

    /// The sheet is `count` times `row`.
    void tryWorkbook(const char *what, const QString &row, int count, const QString &refusal)
    {
        outputOf("/usr/bin/python3", {sourcePath("tests/support/repeated_workbook.py"), input, row,
                                      QString::number(count)});
        tryLine(what, "batch FILE --from 10001", refusal);
    }

    void tryReply(const char *what, const QString &source, const QByteArray &body,
                  const QString &refusal)
    {
        Server server;
        for (const char *path : {"/search", "/ShippingAPI.dll"})
            server.on(path, {replyWith(body)});
        tryLine(what,
                QString("quote --from 10001 --to 94105 --weight 1 --source %1 --endpoint %2")
                    .arg(source, server.url().toString()),
                refusal);
    }

private:
    QTemporaryDir m_home;

public:
    const QString input = m_home.filePath("input");
    bool met = true;
};

void tryTables(Trials &trials)
{
    const QString batch = "batch FILE --from 10001";
    trials.tryFile("1,000,001 orders", ordersFile(1'000'001), batch, "1,000,000 rows");
    trials.tryFile("500 MB of short rows", QByteArray("a,b\n").repeated(125'000'000), batch,
                   "1,000,000 rows");
    trials.tryFile("the same in Windows-1252", QByteArray("caf\xE9,to go\r\n").repeated(40'000'000),
                   batch, "1,000,000 rows");
    trials.tryFile("a row of 50 million columns", QByteArray("a,").repeated(50'000'000), batch,
                   "16384 columns");
    trials.trySize("orders of over 512 MB", 512, batch);
    trials.tryWorkbook("a workbook of 1,000,002 rows", "<row><c><v>1</v></c></row>", 1'000'002,
                       "1,000,000 rows");
    trials.tryWorkbook("a workbook of over 512 MB unpacked", QString(1024, u' '), 525'000,
                       "512 MB unpacked");
    trials.tryWorkbook("a workbook of over 50 million cells", "<row><c r='XFD'><v>1</v></c></row>",
                       900'000, "50 million cells");
    trials.trySize("prices of over 1 MB", 1, "import prices FILE --effective 2027-01-17");
    trials.trySize("zones of over 32 MB", 32, "import zones FILE");
    trials.trySize("offices of over 64 MB", 64, "import offices FILE");
    trials.trySize("addresses of over 64 MB", 64, "address --file FILE");
}

void tryTyping(Trials &trials)
{
    const QString quote = "quote --from 10001 --to 94105 ";
    trials.tryLine("a weight of 100,000 digits", quote + "--weight " + QString(100'000, u'1'),
                   "--weight");
    trials.tryLine("a weight of over 100,000 lb", quote + "--weight 100001", "--weight");
    trials.tryLine("a side of over 10,000 in", quote + "--weight 1 --size 10001x1x1", "--size");
    trials.tryLine("a value of over $100,000,000", quote + "--weight 1 --value 100000001",
                   "--value");
    trials.tryLine("101 parcels", quote + QString("--parcel 1 ").repeated(101), "100");
    trials.tryLine("an address of 100,000 letters",
                   "address \"" + QString("1 a ").repeated(25'000) + u'"', "1000");
}

void tryLabels(Trials &trials)
{
    const QString label = "label FILE --paper 4x6 --out FILE.png";
    trials.trySize("a label of over 32 MB", 32, label);
    QImage picture(8000, 8000, QImage::Format_Mono);
    picture.fill(1);
    picture.save(trials.input, "png");
    trials.tryLine("a picture of 64 million dots", label, "million");
    for (const auto &[what, pages, inches, refusal] :
         {std::tuple("a label of 51 pages", 51, 4, "50"), {"a page of 200 in", 1, 200, "17"}}) {
        QPdfWriter pdf(trials.input);
        pdf.setPageSize(QPageSize(QSizeF(inches, inches), QPageSize::Inch));
        QPainter painter(&pdf);
        for (int page = 1; page < pages; ++page)
            pdf.newPage();
        painter.end();
        trials.tryLine(what, label, refusal);
    }
}

void tryReplies(Trials &trials)
{
    for (const char *name :
         {"POSTDESK_USPS_CLIENT_ID", "POSTDESK_USPS_CLIENT_SECRET", "POSTDESK_WEBTOOLS_USERID"})
        qputenv(name, testClientId);
    trials.tryReply("a reply of over 32 MB", "usps", QByteArray(200'000'000, ' '), "32 MB");
    trials.tryReply("JSON of 30 million levels", "usps", QByteArray(30'000'000, '['), "nested");
    trials.tryReply(
        "100,000 offers", "usps",
        R"({"rateOptions":[)"
            + QByteArray(R"({"totalBasePrice":1,"rates":[{"mailClass":"PRIORITY_MAIL"}]},)")
                  .repeated(100'000)
            + "{}]}",
        "1000");
    trials.tryReply("XML with entities", "webtools",
                    R"(<!DOCTYPE a [<!ENTITY b "bb"><!ENTITY c "&b;&b;">]><a>&c;</a>)", "DTD");
    trials.tryReply("XML of 10 million levels", "webtools", QByteArray("<a>").repeated(10'000'000),
                    "nested too deep");
    trials.tryReply("XML of 7 million elements", "webtools",
                    "<a>" + QByteArray("<b/>").repeated(7'000'000) + "</a>", "too many parts");
}

} // namespace

int postdesk::test::benchmarkLimits()
{
    Trials trials;
    for (const auto tryEach : {tryTables, tryTyping, tryLabels, tryReplies})
        tryEach(trials);
    return trials.met ? 0 : 1;
}
