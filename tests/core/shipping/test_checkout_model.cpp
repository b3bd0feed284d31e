// Random requests amid random faults. POSTDESK_SEED picks another run.
#include "core/model/label_facts.h"
#include "tests/support/label_host.h"
#include "tests/support/live_desk.h"
#include "tests/support/orders.h"

#include <QRandomGenerator>

namespace postdesk::test {

namespace {

/// A request, and what USPS's specification calls its parts.
struct Asked {
    ShipRequest request;
    /// Empty asks for the cheapest.
    QString mailClass;
    QStringList rateIndicators;
    QStringList extras;
    int dollars = 0;
    bool isPerishable = false;
};

Asked randomRequest(QRandomGenerator &random, int number, Workspace &workspace)
{
    const QStringList places{"Reno NV 89501", "Chicago IL 60601", "Agawam MA 01001"};
    Asked asked;
    ShipRequest &request = asked.request;
    request.from = workspace.settings.shopAddresses().first();
    request.to = workspace.addresses
                     .split(QString("Pat Number%1, %2 Oak St, %3")
                                .arg(number)
                                .arg(number + 1)
                                .arg(places[random.bounded(3)]))
                     .value();
    request.reference = "R" + QString::number(number);
    request.datedByClock = true;
    Parcel &parcel = request.terms.parcel;
    parcel.weight = Weight::pounds(random.bounded(1, 80));
    parcel.size =
        Size::parse(QStringList{"8x5x1", "10x8x5", "20x14x10"}[random.bounded(3)]).value();
    const int product = random.bounded(4);
    request.service = product == 0 ? Service::GroundAdvantage : Service::Priority;
    request.packaging = product == 2 ? Packaging::MediumBox : Packaging::Own;
    asked.mailClass =
        QStringList{"USPS_GROUND_ADVANTAGE", "PRIORITY_MAIL", "PRIORITY_MAIL", ""}[product];
    asked.rateIndicators = product == 2 ? QStringList{"FB"} : QStringList{"SP", "CP", "DR"};
    if (const int signature = random.bounded(4); signature < 2) {
        request.terms.extras.insert(signature == 0 ? Extra::Signature : Extra::AdultSignature);
        asked.extras.append(signature == 0 ? "921" : "922");
    }
    if (random.bounded(3) == 0) {
        asked.dollars = random.bounded(150, 500);
        request.terms.value = Money::dollars(asked.dollars);
        request.terms.extras.insert(Extra::Insurance);
        asked.extras.append("930");
    }
    asked.isPerishable = random.bounded(6) == 0;
    if (asked.isPerishable)
        parcel.traits.insert(Trait::Perishable);
    return asked;
}

void compare(const LabelHost::Sale &sale, const Asked &asked)
{
    QVERIFY(asked.mailClass.isEmpty() || sale.package("mailClass") == asked.mailClass);
    QVERIFY(asked.rateIndicators.contains(sale.package("rateIndicator").toString("SP")));
    QCOMPARE(sale.extras(), asked.extras.join(u' '));
    QCOMPARE(sale.package("packageOptions")["packageValue"].toInt(), asked.dollars);
    QCOMPARE(sale.package("packageOptions")["contentType"] == "PERISHABLE", asked.isPerishable);
    QCOMPARE(Weight::pounds(sale.package("weight").toInt()), asked.request.terms.parcel.weight);
    QCOMPARE(sale.body["toAddress"]["streetAddress"], asked.request.to.street);
    QCOMPARE(sale.body["toAddress"]["ZIPCode"], asked.request.to.zip);
}

} // namespace

class TestCheckoutModel : public QObject
{
    Q_OBJECT

private slots:
    void eachLabelSoldIsTheOneApprovedAndTheLedgerHasThemAll()
    {
        QRandomGenerator random(quint32(1 + qEnvironmentVariableIntValue("POSTDESK_SEED")));
        LiveDesk desk;
        LabelHost host(desk.server);
        Workspace &workspace = desk.workspace;
        enterTestShop(workspace);
        workspace.settings.setCallsPerHour(100'000);
        host.faultFor = [&random](const Received &) {
            return random.bounded(4) == 0 ? LabelHost::Fault(random.bounded(1, 4))
                                          : LabelHost::Fault::None;
        };

        QMap<QString, Asked> approved;
        for (int turn = 0; turn < 150; ++turn) {
            const Asked asked = randomRequest(random, turn, workspace);
            const auto review = answerOf(workspace.checkout.review(
                {.request = asked.request, .takesCheapest = asked.mailClass.isEmpty()}));
            const auto approval = Checkout::approve(
                review.value(), random.bounded(2) == 0 ? everyDoubt() : Accepted());
            if (!approval)
                continue;
            approved.insert(asked.request.reference, asked);
            const auto purchase = answerOf(workspace.checkout.buy(*approval));
            QVERIFY(!answerOf(workspace.checkout.buy(*approval)));
            if (purchase && random.bounded(5) == 0)
                std::ignore = answerOf(workspace.labels.cancel(purchase->record));
            else if (random.bounded(3) == 0)
                std::ignore = answerOf(workspace.checkout.buyIfClear(review->wish, {}));
        }

        host.faultFor = [](const Received &) { return LabelHost::Fault::None; };
        desk.now = desk.now.addSecs(600);
        Ledger &ledger = workspace.labels.ledger(Environment::Live);
        const auto unsettled = ledger.search({.limit = LabelSearch::all}).value();
        for (const LabelRecord &record : unsettled) {
            if (record.state == LabelState::Unknown)
                std::ignore = answerOf(workspace.labels.recover(record));
            else if (isCancelUnsettled(record))
                QVERIFY(answerOf(workspace.labels.cancel(record)));
        }

        QCOMPARE_GT(host.sales.size(), 40);
        QSet<QString> references;
        for (const LabelHost::Sale &sale : std::as_const(host.sales)) {
            QVERIFY(approved.contains(sale.reference()));
            QVERIFY(!references.contains(sale.reference()));
            references.insert(sale.reference());
            compare(sale, approved[sale.reference()]);
            const LabelRecord record = ledger.find(sale.key).value();
            QCOMPARE(record.issued.tracking, sale.tracking);
            QCOMPARE(record.state, sale.isCancelled ? LabelState::Cancelled : LabelState::Created);
        }
        const auto all = ledger.search({.limit = LabelSearch::all}).value();
        QCOMPARE(all.size() - std::ranges::count(all, LabelState::Dismissed, &LabelRecord::state),
                 host.sales.size());
    }
};

TEST_SUITE(TestCheckoutModel)

} // namespace postdesk::test

#include "test_checkout_model.moc"
