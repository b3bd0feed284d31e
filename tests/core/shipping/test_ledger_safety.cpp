#include "core/ledger/label_steps.h"
#include "core/model/label_facts.h"
#include "tests/support/label_host.h"
#include "tests/support/live_desk.h"
#include "tests/support/orders.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

namespace postdesk::test {

namespace {

struct SellingDesk : LiveDesk {
    LabelHost host{server};

    LabelRecord buy()
    {
        enterTestShop(workspace);
        const ShipRequest wanted{
            .from = workspace.settings.shopAddresses().first(),
            .to = workspace.addresses.split("Ann Lee, 12 Oak St, Reno NV 89501").value(),
            .terms = request("to=89501 weight=2lb size=10x8x4")};
        return answerOf(
                   workspace.checkout.buyIfClear({.request = wanted, .takesCheapest = true}, {}))
            .value()
            .record;
    }
};

/// While its prompt is dismissed, it says that it holds nothing.
struct ShyKeychain : SecretStore {
    Reply<QByteArray> read() override
    {
        return readyReply<QByteArray>(isDismissed ? QByteArray() : kept);
    }
    Reply<void> write(const QByteArray &secrets) override
    {
        kept = secrets;
        return readyReply<void>({});
    }
    Reply<void> unlock() override
    {
        return readyReply(isDismissed ? storeFailure("dismissed") : Result<void>());
    }

    QByteArray kept;
    bool isDismissed = false;
};

} // namespace

class TestLedgerSafety : public QObject
{
    Q_OBJECT

private slots:
    void aStaleCopyChangesNothing()
    {
        SellingDesk desk;
        LabelOffice &labels = desk.workspace.labels;
        const LabelRecord label = desk.buy();
        LabelRecord stale = label;
        stale.state = LabelState::Unknown;
        stale.issued = {.notes = {"The line dropped."}};
        QVERIFY(!answerOf(labels.giveUpOn(stale)));

        QVERIFY(steps::printed(*desk.otherLedger(), label.id));
        QVERIFY(answerOf(labels.cancel(label)));
        desk.server.on("-reprint", {replyWith(labelReply())});
        QVERIFY(!answerOf(labels.recover(stale)));
        const LabelRecord now = desk.otherLedger()->find(label.id).value();
        QCOMPARE(now.state, LabelState::Cancelled);
        QVERIFY(wasPrinted(now));
    }

    void aFailedTrackingEntryKeepsTheKnownScans()
    {
        SellingDesk desk;
        const LabelRecord label = desk.buy();
        const auto about = [&label](QJsonObject entry, int status) {
            entry["trackingNumber"] = label.issued.tracking;
            return replyWith(QJsonDocument(QJsonArray{entry}).toJson(), status);
        };
        const QJsonObject scan{{"eventType", "Accepted"},
                               {"eventTimestamp", "2026-12-21T09:00:00"}};
        desk.server.on(
            "/tracking",
            {about({{"statusCategory", "Accepted"}, {"trackingEvents", QJsonArray{scan}}}, 200),
             about({{"error", QJsonObject{{"message", "Try later"}}}}, 207)});
        for (int turn = 0; turn < 2; ++turn) {
            std::ignore = answerOf(desk.workspace.shipping.track({label}));
            QVERIFY(trackingOf(desk.otherLedger()->find(label.id).value()).wasScanned());
        }
        QCOMPARE(desk.server.received("/tracking").size(), 2);
    }

    void aFormThatTheLedgerCannotStoreSaysSo()
    {
        SellingDesk desk;
        desk.buy();
        QVERIFY(desk.otherLedger()->database().run(
            "CREATE TRIGGER full BEFORE INSERT ON entries BEGIN SELECT RAISE(FAIL, 'full'); END"));
        const auto form =
            answerOf(desk.workspace.dayEnd.makeScanForm(desk.now.date(), Environment::Live));
        VERIFY_CONTAINS(form.value().unstored, "History does not");
    }

    void backupsToOnePathAtOnceLeaveAWholeOne()
    {
        SellingDesk desk;
        const LabelRecord label = desk.buy();
        const QTemporaryDir folder;
        const QString path = folder.filePath("copy.sqlite");
        int saved = 0;
        std::vector<Reply<void>> backups;
        for (int copy = 0; copy < 6; ++copy) {
            backups.push_back(desk.workspace.care.backUp(Environment::Live, path));
            backups.back()->then([&saved](const Result<void> &done) { saved += done ? 1 : 0; });
        }
        QTRY_COMPARE(saved, 6);
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), {"copy.sqlite"});

        written(desk.home.filePath("ledger.sqlite"), QByteArray(9000, 'x'));
        QVERIFY(!answerOf(desk.workspace.care.backUp(Environment::Live, path)));
        QCOMPARE(Ledger(path).find(label.id).value().issued.tracking, label.issued.tracking);
    }

    void erasingACustomerTakesTheirSavedPages()
    {
        SellingDesk desk;
        const LabelRecord label = desk.buy();
        LedgerCare &care = desk.workspace.care;
        const QString theirs = written(care.letterPagesPath(label.issued.tracking), "%PDF");
        const QString others = written(care.letterPagesPath(testTracking), "%PDF");
        QCOMPARE(answerOf(care.eraseCustomer(Environment::Live, label.customer)), 1);
        QVERIFY(!QFile::exists(theirs));
        QVERIFY(QFile::exists(others));
    }

    void twoProgramsKeepEachOthersKeys()
    {
        const auto keychain = std::make_shared<ShyKeychain>();
        Accounts first(keychain);
        Accounts second(keychain);
        QVERIFY(answerOf(first.load()) && answerOf(second.load()));
        first.set(Credential::UspsCrid, "111");
        QTRY_VERIFY(!first.isSaving());
        second.set(Credential::UspsMid, "222");
        QTRY_VERIFY(!second.isSaving());

        keychain->isDismissed = true;
        Accounts third(keychain);
        std::ignore = answerOf(third.load());
        third.set(Credential::UspsAccount, "333");
        QTRY_VERIFY(!third.problem().isEmpty());
        VERIFY_CONTAINS(keychain->kept, "111");
        VERIFY_CONTAINS(keychain->kept, "222");
    }
};

TEST_SUITE(TestLedgerSafety)

} // namespace postdesk::test

#include "test_ledger_safety.moc"
