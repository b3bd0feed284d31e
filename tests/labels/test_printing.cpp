#include "tests/support/fixtures.h"
#include "tests/support/program.h"
#include "tests/ui/counter.h"
#include "tests/ui/printed.h"

#include <QDir>
#include <QJsonArray>
#include <QProcess>
#include <QTest>

namespace postdesk::test {

const QString sampleTracking = "9202090140694100000410";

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
        QCOMPARE(
            QProcess::execute("/usr/sbin/lpadmin", {"-h", cups.socket(), "-p", "zebra", "-E", "-v",
                                                    printer.address().replace("zpl", "socket"),
                                                    "-m", "drv:///sample.drv/zebra.ppd"}),
            0);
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
    }
};

TEST_SUITE(TestPrinting)

} // namespace postdesk::test

#include "test_printing.moc"
