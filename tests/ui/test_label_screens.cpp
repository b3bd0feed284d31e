#include "counter.h"
#include "printed.h"
#include "tests/support/fixtures.h"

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
        QVERIFY(counter.answerFileDialog(counter.home.filePath("mail.eml")));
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
        QVERIFY(Counter::activate("labelAccounts") && Counter::tabTo("merchantName"));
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

    void aDroppedFileIsCroppedAndWarnsBeforePaperIsUsed()
    {
        NEEDS_SHARED();
        FakePrinter printer;
        Counter counter;
        useZpl(counter, printer);
        counter.drop(sharedPath("labels/usps_priority_letter_landscape_receipt.pdf"));
        VERIFY_CONTAINS(counter.text("labelState"), "scans: 9205");
        QVERIFY(Counter::activate("crop"));
        for (int step = 0; step < 40; ++step)
            Counter::press(Qt::Key_Right);
        counter.picture("crop");
        Counter::press(Qt::Key_P, Qt::ControlModifier);
        VERIFY_CONTAINS(counter.text("labelState"), "No barcode");
        QCOMPARE(counter.text("print"), "Print anyway");
        Counter::press(Qt::Key_P, Qt::ControlModifier);
        QTRY_COMPARE(printer.jobs.size(), 1);
    }
};

TEST_SUITE(TestLabelScreens)

} // namespace postdesk::test

#include "test_label_screens.moc"
