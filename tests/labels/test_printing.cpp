#include "tests/support/fixtures.h"
#include "tests/support/program.h"
#include "tests/ui/counter.h"
#include "tests/ui/printed.h"

#include "core/labels/drawn_pages.h"
#include "core/printing/printers.h"
#include <QDir>
#include <QJsonArray>
#include <QNetworkProxy>
#include <QProcess>
#include <QTest>

namespace postdesk::test {

const QString sampleTracking = "9202090140694100000410";

const QString zebraDriver = "drv:///sample.drv/zebra.ppd";

QString labelCommand(const QString &name = "usps_merchant_return_letter_raster.pdf")
{
    return "label " + sharedPath("labels/" + name) + " --paper 4x6 --json ";
}

/// A CUPS of its own, on a socket in a temporary folder.
class PrivateCups
{
public:
    PrivateCups()
    {
        // Its filters run as another user.
        QFile::setPermissions(m_folder.path(), QFile::Permissions(0x7755));
        QByteArray files;
        for (const char *folder : {"ServerRoot", "RequestRoot", "CacheDir", "StateDir"}) {
            QDir(m_folder.path()).mkdir(folder);
            files += folder + (u' ' + m_folder.filePath(folder) + u'\n').toUtf8();
        }
        files += "AccessLog /dev/null\nPageLog /dev/null\nErrorLog "
                 + m_folder.filePath("errors").toUtf8() + "\nPrintcap "
                 + m_folder.filePath("printcap").toUtf8() + "\n";
        m_server.start("/usr/sbin/cupsd",
                       {"-f", "-c",
                        written(m_folder.filePath("ServerRoot/cupsd.conf"),
                                "Listen " + socket().toUtf8()
                                    + "\nBrowsing Off\nWebInterface No\n<Policy default>\n<Limit "
                                      "All>\nOrder deny,allow\n</Limit>\n</Policy>\n"),
                        "-s", written(m_folder.filePath("ServerRoot/files.conf"), files)});
        std::ignore = QTest::qWaitFor([this] { return QFile::exists(socket()); }, 30'000);
    }
    ~PrivateCups()
    {
        m_server.terminate();
        m_server.waitForFinished();
    }
    Q_DISABLE_COPY_MOVE(PrivateCups)

    QString socket() const { return m_folder.filePath("socket"); }
    bool administer(const QString &program, const QStringList &arguments) const
    {
        return QProcess::execute("/usr/sbin/" + program, QStringList{"-h", socket()} + arguments)
               == 0;
    }
    bool addQueue(const QString &name, const FakePrinter &printer, const QString &driver,
                  const QStringList &options = {}) const
    {
        return administer("lpadmin",
                          QStringList{"-p", name, "-E", "-v",
                                      printer.address().replace("zpl", "socket"), "-m", driver}
                              + options);
    }
    QString errors() const { return contentOf(m_folder.filePath("errors")); }

private:
    QTemporaryDir m_folder;
    QProcess m_server;
};

class TestPrinting : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { NEEDS_SHARED(); }

    void directZplScans()
    {
        FakePrinter printer;
        const Program program;
        for (const auto &[dpi, size] :
             {std::pair("203", QSize(816, 1218)), {"300", {1200, 1800}}}) {
            const Run run =
                program.run(labelCommand() + "--printer " + printer.address() + " --dpi " + dpi);
            QCOMPARE(run.err, "");
            QCOMPARE(run.json()["barcodes"], QJsonArray{sampleTracking});
            QTRY_VERIFY(!printer.jobs.isEmpty());
            const QImage dots = imagesInZpl(printer.jobs.takeFirst()).value(0);
            QCOMPARE(dots.size(), size);
            VERIFY_CONTAINS(zbarText(dots), sampleTracking);
        }
    }

    void nothingIsPrintedUnwarnedOrDropped()
    {
        FakePrinter printer;
        const Program program;
        const Run unread = program.run(labelCommand("usps_container_6x4_landscape_sample.pdf")
                                       + "--printer " + printer.address());
        QCOMPARE(unread.status, 1);
        VERIFY_CONTAINS(unread.err, "--force");
        QVERIFY(printer.jobs.isEmpty());
        QCOMPARE(
            program.run(labelCommand("two_pages_g4.tif") + "--printer " + printer.address()).status,
            3);
        QVERIFY(contentOf(program.home.filePath("letter-pages.pdf")).startsWith("%PDF"));
        const QString gone = printer.address();
        printer.close();
        QCOMPARE(program.run(labelCommand() + "--printer " + gone).status, 1);
    }

    void aCupsQueueWithTheZebraDriverScans()
    {
        FakePrinter printer;
        const PrivateCups cups;
        QVERIFY(cups.addQueue("zebra", printer, zebraDriver));
        Program program;
        program.environment = {{"CUPS_SERVER", cups.socket()}};
        const Run run = program.run(labelCommand() + "--printer zebra");
        QCOMPARE(run.err, "");
        QTRY_VERIFY2_WITH_TIMEOUT(!printer.jobs.isEmpty(), qPrintable(cups.errors()), 40'000);
        const QImage dots = imagesInZpl(printer.jobs.first()).value(0);
        keepPicture(dots, "cups");
        QCOMPARE(dots.size(), QSize(816, 1218));
        VERIFY_CONTAINS(zbarText(dots), sampleTracking);
        VERIFY_CONTAINS(program.run(labelCommand() + "--printer other").err,
                        "The system has: zebra");

        const QString zpl = "usps_priority_4x6_void.zpl";
        QCOMPARE(program.run(labelCommand(zpl) + "--printer zebra").status, 0);
        QTRY_COMPARE_WITH_TIMEOUT(printer.jobs.size(), 2, 40'000);
        QCOMPARE(printer.jobs.last().trimmed(), contentOf(sharedPath("labels/" + zpl)).trimmed());
    }

    void eachDriverGetsAWholeLabelThatScans_data()
    {
        addRows({"driver", "option", "dpi", "least", "flags"},
                {{zebraDriver, "Resolution=300dpi", "300", "0.98", ""},
                 {"dymo:0/cups/model/lw4xl.ppd", "PageSize=w296h452", "300", "0.98", ""},
                 {"ptouch:0/ppd/ptouch-driver/Brother-QL-800-ptouch-ql.ppd", "copies=1", "300",
                  "0.5", " --force"},
                 {"drv:///sample.drv/laserjet.ppd", "Resolution=300dpi", "300", "0.98",
                  " --paper letter --position top"}});
    }

    void eachDriverGetsAWholeLabelThatScans()
    {
        QFETCH(QString, driver);
        QFETCH(QString, option);
        QFETCH(QString, dpi);
        QFETCH(QString, least);
        QFETCH(QString, flags);
        FakePrinter printer;
        const PrivateCups cups;
        QVERIFY(cups.addQueue("queue", printer, driver, {"-o", option}));
        Program program;
        program.environment = {{"CUPS_SERVER", cups.socket()}};
        const QString command = labelCommand("usps_priority_4x6_sample.pdf") + "--printer queue";
        if (flags.contains("force"))
            VERIFY_CONTAINS(program.run(command).err, "of its size");
        const Run run = program.run(command + flags);
        QVERIFY2(run.status == 0, qPrintable(run.err));
        QTRY_VERIFY2_WITH_TIMEOUT(!printer.jobs.isEmpty(), qPrintable(cups.errors()), 40'000);
        const QImage dots = dotsOfJob(printer.jobs.first(), driver);
        keepPicture(dots, "driver-" + driver.section(u'/', -1));
        VERIFY_CONTAINS(zbarText(dots), "9205590109769900012613");

        // Measured against the same label as poppler draws it.
        const QSizeF whole =
            inkOf(QImage::fromData(
                      outputOf("pdftoppm", {"-r", dpi, "-gray",
                                            sharedPath("labels/usps_priority_4x6_sample.pdf")})))
                .size();
        const QSizeF got =
            flags.contains("letter") ? inkOf(dots).size().transposed() : inkOf(dots).size();
        QVERIFY2(got.width() / whole.width() > least.toDouble()
                     && got.width() / whole.width() < 1.01,
                 qPrintable(QString::number(got.width() / whole.width())));
        QVERIFY(std::abs(got.width() / whole.width() - got.height() / whole.height()) < 0.01);
        if (driver.startsWith("dymo"))
            QVERIFY2(inkOf(dots).top() < 15 && inkOf(dots).left() < 15, "The label is shifted.");
    }

    void aLabelIsPrintedOnlyOnceAQueueHasTakenIt()
    {
        FakePrinter printer;
        const PrivateCups cups;
        QVERIFY(cups.addQueue("zebra", printer, zebraDriver));
        Program program;
        program.environment = {{"CUPS_SERVER", cups.socket()}};
        const QString batch =
            "batch "
            + written(
                program.home.filePath("a.csv"),
                "name,address,city,state,zip,pounds,size\nAl One,1 Oak St,Reno,NV,89501,1,6x6x6\n")
            + R"( --buy --source practice --shop "Jo Poe, 1 Main St, New York NY 10001" --printer zebra)";
        for (const auto &[stop, resume, words] :
             {std::tuple("cupsdisable", "cupsenable", "is stopped"),
              {"cupsreject", "cupsaccept", "takes no jobs"}}) {
            QVERIFY(cups.administer(stop, {"zebra"}));
            VERIFY_CONTAINS(program.run(batch).err, words);
            QVERIFY(cups.administer(resume, {"zebra"}));
        }
        QVERIFY(cups.administer("lpadmin", {"-p", "zebra", "-u", "allow:nobody"}));
        VERIFY_CONTAINS(program.run(batch).err, "did not take the job");
        QVERIFY(cups.administer("lpadmin", {"-p", "zebra", "-u", "allow:all"}));
        QCOMPARE(program.run(batch).status, 0);
        QTRY_COMPARE_WITH_TIMEOUT(printer.jobs.size(), 1, 40'000);
    }

    void zplPassesThroughToAZplPrinterOnly()
    {
        FakePrinter printer;
        const PrivateCups cups;
        QVERIFY(cups.addQueue("laser", printer, "drv:///sample.drv/laserjet.ppd"));
        Program program;
        program.environment = {{"CUPS_SERVER", cups.socket()}};
        const QString name = "usps_evs_priority_test.zpl";
        VERIFY_CONTAINS(program.run(labelCommand(name) + "--printer laser --force").err,
                        "not a ZPL printer");
        VERIFY_CONTAINS(
            program.run(labelCommand(name) + "--out " + program.home.filePath("a.pdf")).err,
            "only as ZPL");
        QCOMPARE(program
                     .run(labelCommand(name) + sharedPath("labels/usps_priority_4x6_sample.pdf")
                          + " --printer " + printer.address())
                     .status,
                 0);
        QTRY_COMPARE(printer.jobs.size(), 1);
        QVERIFY(printer.jobs.first().startsWith(contentOf(sharedPath("labels/" + name))));
    }

    void aNudgeMovesTheDotsAndDarknessIsSent()
    {
        FakePrinter printer;
        const Program program;
        const QString command = labelCommand() + "--printer " + printer.address();
        QCOMPARE(program.run(command).status, 0);
        written(program.home.filePath("settings.json"),
                R"({"version":1,"printing":{"label_printer":")" + printer.address().toUtf8()
                    + R"(","nudge_right":10,"nudge_down":20,"darkness":-1}})");
        QCOMPARE(program.run(command).status, 0);
        QTRY_COMPARE(printer.jobs.size(), 2);
        const QPoint moved = inkOf(imagesInZpl(printer.jobs[1]).first()).topLeft()
                             - inkOf(imagesInZpl(printer.jobs[0]).first()).topLeft();
        QVERIFY((moved - QPoint(20, 41)).manhattanLength() <= 1);
        QVERIFY(printer.jobs[1].contains("^MD-5") && !printer.jobs[0].contains("^MD"));
    }

    void aZplPrinterIsNotReachedThroughAProxy()
    {
        FakePrinter printer;
        FakePrinter proxy;
        // Qt spares loopback addresses by itself, so the printer goes by the address of any host.
        const QString address = printer.address().replace("127.0.0.1", "0.0.0.0");
        QNetworkProxy::setApplicationProxy(
            {QNetworkProxy::HttpProxy, "127.0.0.1", proxy.serverPort()});
        const Reply<void> sending = printPages({drawTestPage(Paper::FourBySix, 203)}, address);
        std::ignore = QTest::qWaitFor([&] { return printer.jobs.size() + proxy.jobs.size() > 0; });
        QNetworkProxy::setApplicationProxy({});
        QCOMPARE(printer.jobs.size(), 1);
        QVERIFY(proxy.jobs.isEmpty());
    }
};

TEST_SUITE(TestPrinting)

} // namespace postdesk::test

#include "test_printing.moc"
