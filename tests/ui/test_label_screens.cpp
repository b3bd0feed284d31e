#include "counter.h"
#include "printed.h"
#include "tests/support/fixtures.h"

#include "core/labels/drawn_pages.h"
#include "core/labels/label_files.h"
#include <QDialog>
#include <QDir>
#include <QListWidget>
#include <QTest>

namespace postdesk::test {

void useZpl(Counter &counter, const FakePrinter &printer)
{
    counter.workspace.settings.setPrintSetup({.labelPrinter = printer.address()});
}

class TestLabelScreens : public QObject
{
    Q_OBJECT

private slots:
    void aNewcomerSetsUpAndPrintsAPracticeReturn()
    {
        FakePrinter printer;
        Counter counter;
        counter.workspace.settings.setSource(SourceKind::Practice);
        Counter::openSettings(3);
        QVERIFY(Counter::tabTo("address"));
        Counter::paste("Acme Inc, 1 Main St, Old Lyme CT 06371, 860-555-0142");
        counter.picture("settings-shop");
        QVERIFY(Counter::activate("shopsSave"));
        QVERIFY(Counter::tabTo("settingsPages"));
        Counter::press(Qt::Key_Right);
        QVERIFY(Counter::tabTo("labelPrinter"));
        Counter::press(Qt::Key_End);
        Counter::type(u'\t' + printer.address().mid(6));
        QVERIFY(Counter::activate("testPage"));
        QTRY_COMPARE(printer.jobs.size(), 1);
        counter.picture("settings-devices");

        Counter::press(Qt::Key_5, Qt::ControlModifier);
        Counter::type("Ann Lee, 12 Oak St, Reno NV 89501\n2\tR-7");
        Counter::press(Qt::Key_F9);
        Counter::press(Qt::Key_F9);
        QTRY_COMPARE(printer.jobs.size(), 2);
        counter.picture("return");
        const QList<LabelRecord> records = counter.workspace.labels.ledger(true).search({}).value();
        QCOMPARE(records.size(), 1);
        VERIFY_CONTAINS(zbarText(imagesInZpl(printer.jobs.last()).first()),
                        records.first().issued.tracking);
        Counter::press(Qt::Key_M, Qt::ControlModifier);
        QTRY_COMPARE(counter.find<QListWidget>("attachments")->count(), 1);
        QVERIFY(Counter::activate("saveDraft"));
        QVERIFY(counter.answerFileDialog(counter.home.filePath("mail.eml")));
        QTRY_VERIFY(counter.text("mailState").startsWith("Nothing was emailed"));
        counter.find<QDialog>("mailDialog")->close();
        counter.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&counter.window));
        VERIFY_CONTAINS(contentOf(counter.home.filePath("mail.eml")), "filename=label.pdf");

        Counter::press(Qt::Key_8, Qt::ControlModifier);
        Counter::type("r-7");
        QTRY_VERIFY(counter.text("summary").contains("Ann Lee"));
        counter.picture("history");
        Counter::press(Qt::Key_P, Qt::ControlModifier);
        QTRY_COMPARE(printer.jobs.size(), 3);
        QVERIFY(Counter::activate("erase") && counter.confirm());
        QVERIFY(counter.workspace.labels.ledger(true).search({.text = "ann"})->isEmpty());
    }

    void repairsAndFaultsStandBesideTheirFields()
    {
        LiveCounter counter(SourceKind::Offline);
        QVERIFY(counter.workspace.storeShop(
            counter.workspace.addresses
                .split("Acme Inc, 1 Main St, Old Lyme CT 06371, 860-555-0142")
                .value(),
            -1));
        counter.server.on("ReturnLabel", {replyWith("<E><errors><Error><InternalErrorNumber>1067</"
                                                    "InternalErrorNumber></Error></errors></E>")});
        Counter::press(Qt::Key_5, Qt::ControlModifier);
        Counter::paste("Al & Zoë Ng\n1 Hay St #4\nPerth WA 6000\n+61 8 5550 1234");
        VERIFY_CONTAINS(counter.text("nameMessage"), "Al and Zoe Ng");
        Counter::press(Qt::Key_F9);
        VERIFY_CONTAINS(counter.text("weightMessage"), "30 kg");
        counter.picture("return-abroad");
        QVERIFY(Counter::activate("shopPhone") && Counter::tabTo("weight"));
        Counter::type("1 kg");
        Counter::press(Qt::Key_F9);
        QTRY_VERIFY(counter.text("rmaMessage").contains("another length"));
        VERIFY_CONTAINS(counter.server.received().last().parameter("externalReturnLabelRequest"),
                        "860-555-0142");
        Counter::openSettings(1);
        QVERIFY(Counter::activate("advanced") && Counter::tabTo("merchantName"));
        Counter::type("Second\t77\t123456789\t ");
        QCOMPARE(counter.workspace.service.accounts().merchants().last().mid, "123456789");
        counter.picture("account-labels");
    }

    void anUnknownOutcomeIsPutRightInHistory()
    {
        NEEDS_SHARED();
        LiveCounter counter(SourceKind::Usps);
        QVERIFY(counter.workspace.storeShop(
            counter.workspace.addresses.split("Acme Inc, 1 Main St, Old Lyme CT 06371").value(),
            -1));
        counter.server.on("/return-label", {hangUp()});
        counter.server.on("/label-reprint",
                          {refusal(160'412, "No such key"), recorded("docs/label-multipart-2023")});
        Counter::press(Qt::Key_5, Qt::ControlModifier);
        Counter::type("Ann Lee, 12 Oak St, Reno NV 89501\n2");
        Counter::press(Qt::Key_F9);
        QTRY_VERIFY(counter.text("purchaseState").contains("Outcome unknown"));
        Counter::press(Qt::Key_8, Qt::ControlModifier);
        QTRY_COMPARE(counter.text("recover"), "Get it from USPS");
        counter.picture("history-unknown");
        QVERIFY(Counter::activate("recover"));
        QTRY_VERIFY(counter.text("labelState").contains("scans: 9205 5901"));
    }

    void severalDroppedFilesPrintAsOneJob()
    {
        NEEDS_SHARED();
        FakePrinter printer;
        Counter counter;
        useZpl(counter, printer);
        counter.dropAll({sharedPath("cases/labels/same-barcode-twice.pdf"),
                         sharedPath("labels/shippo_usps_100dpi.png")});
        QTRY_VERIFY(counter.text("fileName").startsWith("2 files"));
        Counter::press(Qt::Key_P, Qt::ControlModifier);
        QTRY_COMPARE_WITH_TIMEOUT(printer.jobs.size(), 1, 30'000);
        counter.picture("several-files");
        QCOMPARE(imagesInZpl(printer.jobs.first()).size(), 3);

        Counter::press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(counter.answerFileDialog(counter.home.filePath("a.tif")));
        QTRY_VERIFY(counter.text("labelState").contains("a-3.tif"));
        QVERIFY(contentOf(counter.home.filePath("a.tif")).startsWith("II*"));
    }

    void aDownloadedLabelPrintsOnceAndOtherFilesAreLeftAlone()
    {
        FakePrinter printer;
        const QTemporaryDir downloads;
        const auto download = [&downloads](const QString &name, const QString &number) {
            written(downloads.filePath(name),
                    asPdf({drawPracticeLabel({.tracking = number, .zip = "94105"})}));
        };
        download("old.pdf", "9205590109769900012613");
        Counter counter;
        useZpl(counter, printer);
        Counter::openSettings(4);
        QVERIFY(Counter::activate("watchFolder") && Counter::tabTo("watchedFolder"));
        Counter::type(downloads.path() + u'\n');
        counter.picture("devices");
        QTest::qWait(500);
        written(downloads.filePath("ticket.pdf"), asPdf({drawTestPage(Paper::FourBySix, 203)}));
        written(downloads.filePath("broken.pdf"), "%PDF-");
        download("label.pdf", "9400111206206406260787");
        QTRY_COMPARE_WITH_TIMEOUT(printer.jobs.size(), 1, 30'000);
        VERIFY_CONTAINS(zbarText(imagesInZpl(printer.jobs.first()).first()),
                        "9400111206206406260787");
        download("label (1).pdf", "9400111206206406260787");
        QTRY_VERIFY_WITH_TIMEOUT(counter.text("downloadNotice").contains("printed before"), 30'000);
        QCOMPARE(printer.jobs.size(), 1);
        QCOMPARE(QDir(downloads.path()).entryList(QDir::Files).size(), 5);

        printer.close();
        download("next.pdf", "9202090140694100000410");
        QTRY_VERIFY_WITH_TIMEOUT(
            counter.text("downloadNotice").contains("next.pdf was not printed"), 30'000);
        counter.picture("download-failed");
        QTest::mouseClick(counter.find<QWidget>("openDownload"), Qt::LeftButton);
        QTRY_VERIFY(counter.text("labelState").contains("9202 0901"));
        QCOMPARE(counter.text("downloadNotice"), "");
    }

    void aDroppedFileIsCroppedAndWarnsBeforePaperIsUsed()
    {
        NEEDS_SHARED();
        FakePrinter printer;
        Counter counter;
        useZpl(counter, printer);
        counter.drop(sharedPath("labels/usps_priority_letter_landscape_receipt.pdf"));
        QTRY_VERIFY(counter.text("labelState").contains("scans: 9205"));
        QVERIFY(Counter::activate("crop"));
        QTRY_COMPARE(counter.text("crop"), "Done");
        for (int step = 0; step < 40; ++step)
            Counter::press(Qt::Key_Right);
        counter.picture("crop");
        Counter::press(Qt::Key_P, Qt::ControlModifier);
        QTRY_VERIFY(counter.text("labelState").contains("No barcode"));
        QTRY_COMPARE(counter.text("print"), "Print anyway");
        Counter::press(Qt::Key_P, Qt::ControlModifier);
        QTRY_COMPARE(printer.jobs.size(), 1);
    }
};

TEST_SUITE(TestLabelScreens)

} // namespace postdesk::test

#include "test_label_screens.moc"
