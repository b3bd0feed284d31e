#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"

#include <QRandomGenerator>
#include <QTest>

namespace postdesk::test {

struct MemoryKeychain : SecretStore {
    Reply<QByteArray> read() override
    {
        return readyReply<QByteArray>(works ? Result<QByteArray>(kept) : storeFailure("locked"));
    }
    Reply<void> write(const QByteArray &secrets) override
    {
        kept = secrets;
        return readyReply<void>({});
    }

    QByteArray kept;
    bool works = true;
};

class TestLiveService : public QObject
{
    Q_OBJECT

private slots:
    void identicalRequestsShareOneCall()
    {
        LiveDesk desk;
        desk.server.on(optionsSearch, {replyWith(priorityReply("9"))});
        auto abandoned = desk.workspace.service.quote(desk.tagged({}), "usps");
        const Quotes quotes =
            answerOf(desk.workspace.service.quoteAll(
                         {desk.tagged({}), desk.tagged({}), desk.tagged("weight=2")}, "usps"))
                .value();
        QCOMPARE(std::ranges::count_if(quotes, &Result<Quote>::has_value), 3);
        QCOMPARE(desk.server.received(optionsSearch).size(), 2);
        QCOMPARE(desk.server.received("/token").size(), 1);
    }

    void answersAreKeptAcrossRestartsWhileTheyHold()
    {
        LiveDesk desk;
        desk.server.on(optionsSearch,
                       {replyWith(priorityReply("9")), replyWith(priorityReply("10"))});
        const QDateTime first = desk.now;
        QVERIFY(desk.ask("usps", {}));
        desk.now = first.addSecs(3599);
        Workspace again(desk.home.path(), [&desk] { return desk.now; }, connectionsTo(desk.server));
        enterTestAccounts(again.service.accounts());
        QCOMPARE(answerOf(again.service.quote(desk.tagged({}), "usps")).value().answeredAt, first);
        QCOMPARE(desk.server.received().size(), 2);
        desk.now = first.addSecs(3600);
        QCOMPARE(totalOf(desk.ask("usps", {}).value(), "priority"), "10.00");
    }

    void theQuotaIsKeptAcrossRestarts()
    {
        LiveDesk desk;
        desk.workspace.settings.setCallsPerHour(2);
        desk.server.on(optionsSearch, {replyWith(priorityReply("9"))});
        QVERIFY(desk.ask("usps", "weight=1"));
        QCOMPARE(desk.workspace.service.callsLeft()["shipments"], 1);
        QVERIFY(desk.ask("usps", "weight=2"));
        Workspace again(desk.home.path(), [&desk] { return desk.now; }, connectionsTo(desk.server));
        enterTestAccounts(again.service.accounts());
        VERIFY_CONTAINS(errorOf(answerOf(again.service.quote(desk.tagged("weight=3"), "usps"))),
                        "This hour's 2 USPS calls");
        QCOMPARE(desk.server.received(optionsSearch).size(), 2);
        desk.now = desk.now.addSecs(3600);
        QVERIFY(desk.ask("usps", "weight=3"));
    }

    void onlyTheDefaultSourceFallsBack()
    {
        LiveDesk desk;
        desk.workspace.settings.setSource(SourceKind::Usps);
        desk.server.on(optionsSearch, {replyWith({}, 500)});
        const Quote quote = desk.ask({}, "weight=3").value();
        QCOMPARE(quote.source, "offline");
        QCOMPARE(totalOf(quote, "ground-advantage"), "23.15");
        VERIFY_CONTAINS(quote.warnings.first(), "HTTP 500");
        QVERIFY(!desk.ask("usps", "weight=3"));
    }

    void badInputAndTheOfflineSourceMakeNoCall()
    {
        LiveDesk desk;
        QCOMPARE(desk.ask({}, {}).value().source, "offline");
        QCOMPARE(desk.ask("usps", "to=00001").error().field, "to");
        QCOMPARE(desk.ask("usps", "zone=3").error().field, "zone");
        QCOMPARE(desk.ask("offline", {}, "Service=ALL").error().field, "tag");
        QVERIFY(desk.ask("practice", {}));
        QVERIFY(desk.server.received().isEmpty());
        QVERIFY(QDir(desk.home.path()).isEmpty());
    }

    void aDifferenceFromThePriceBookIsPointedOut()
    {
        LiveDesk desk;
        desk.server.on(optionsSearch,
                       {replyWith(priorityReply("28.10")), replyWith(priorityReply("29"))});
        QVERIFY(desk.ask("usps", "weight=3").value().warnings.isEmpty());
        VERIFY_CONTAINS(
            desk.ask("usps", "weight=2.9").value().warnings.join(u' '),
            "may be out of date: it has $28.10 for Priority Mail, where the live price is $29.00");
    }

    void extrasThatUspsDidNotPriceAreEstimates()
    {
        LiveDesk desk;
        desk.server.on(optionsSearch, {replyWith(priorityReply("28.10"))});
        const Quote quote = desk.ask("usps", "weight=3 extra=signature").value();
        QCOMPARE(totalOf(quote, "priority"), "33.25");
        QVERIFY(priceOf(quote, "priority")->estimated());
    }

    void thePracticeCounterGivesThePriceBooksPrices()
    {
        LiveDesk desk;
        QRandomGenerator random(3);
        const auto any = [&random](const QStringList &choices) {
            return choices[random.bounded(int(choices.size()))] + u' ';
        };
        for (int round = 0; round < 60; ++round) {
            const QString terms =
                any({"to=94105", "to=09626", "to=10002", "country=JP", "country=GU"})
                + any({"weight=1oz", "weight=15.9oz", "weight=35oz", "weight=40"})
                + any(
                    {"", "size=10x8x4", "size=23x12x12", "size=9x4x0.1 shape=letter", "shape=flat"})
                + any({"", "extra=signature", "extra=insurance value=600", "trait=hazmat"});
            const Quote book = desk.quote(terms);
            const Quote practice = desk.ask("practice", terms).value();
            QCOMPARE(practice.source, "practice");
            for (const Offer &offer : book.offers) {
                const QString product =
                    idOf(offer.service)
                    + (offer.packaging == Packaging::Own ? ""
                                                         : u'/' + idOf(offer.packaging).mid(10));
                // USPS's letter call has one price level.
                for (const QString &priced :
                     {product,
                      offer.service == Service::FirstClass ? product : product + "@commercial"})
                    QVERIFY2(totalOf(practice, priced) == totalOf(book, priced),
                             qPrintable(terms + priced + u' ' + totalOf(practice, priced) + " for "
                                        + totalOf(book, priced)));
            }
            QVERIFY2(practice.offers.size() == book.offers.size(), qPrintable(terms));
        }
    }

    void secretsRestInTheKeychain()
    {
        const auto keychain = std::make_shared<MemoryKeychain>();
        keychain->kept = R"({"version":1,"POSTDESK_WEBTOOLS_USERID":"old"})";
        Accounts first(keychain);
        first.set(Credential::UspsClientSecret, "new");
        QVERIFY(answerOf(first.load()));
        QTRY_VERIFY(!first.isSaving());
        Accounts second(keychain);
        QVERIFY(answerOf(second.load()));
        QCOMPARE(second.value(Credential::UspsClientSecret), "new");
        QCOMPARE(second.value(Credential::WebToolsUserId), "old");
        QCOMPARE(second.problem(), "");
    }

    void withNoKeychainSecretsStayInMemory()
    {
        const auto keychain = std::make_shared<MemoryKeychain>();
        keychain->works = false;
        Accounts accounts(keychain);
        accounts.set(Credential::UspsClientSecret, "new");
        QVERIFY(answerOf(accounts.load()));
        QCOMPARE(accounts.value(Credential::UspsClientSecret), "new");
        VERIFY_CONTAINS(accounts.problem(), "only until Postdesk closes");
        QVERIFY(keychain->kept.isEmpty());
    }
};

TEST_SUITE(TestLiveService)

} // namespace postdesk::test

#include "test_live_service.moc"
