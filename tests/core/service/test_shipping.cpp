#include "core/model/postal_calendar.h"
#include "core/shipping/shipping_rules.h"
#include "core/sources/usps/shipping_calls.h"
#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTest>

namespace postdesk::test {

const QString labelPath = "/labels/v3/label";
const QString abroadPath = "/international-label";
const QString toCanada = "Al Roy, 1 Rue A, Montreal QC H2V 4G9, 514-555-0142";

struct ShipDesk : LiveDesk {
    ShipDesk()
    {
        workspace.settings.setShopAddresses(
            {workspace.addresses.split("Jo Poe, 1 Main St, New York NY 10001, 212-555-0142")
                 .value()});
        server.on(labelPath, {replyWith(labelReply())});
    }

    ShipRequest to(const QString &customer = "Ann Lee, 12 Oak St #3, Reno NV 89501") const
    {
        ShipRequest parcel;
        parcel.from = workspace.settings.shopAddresses().first();
        parcel.to = workspace.addresses.split(customer).value();
        parcel.terms = request("weight=2lb size=10x8x4");
        parcel.reference = "1001";
        if (!parcel.to.country.isEmpty()) {
            parcel.service = Service::PriorityInternational;
            parcel.customs.items = {
                {"Cotton T-shirt", 2, Money::dollars(12), Weight::parse("5oz").value(), "610910"}};
        }
        return parcel;
    }
    Result<Purchase> buy(const ShipRequest &parcel, bool again = false)
    {
        return answerOf(workspace.shipping.buy(parcel, {}, again));
    }
    LabelRecord newest() { return workspace.labels.ledger(false).search({}).value().value(0); }
};

class TestShipping : public QObject
{
    Q_OBJECT

private slots:
    void theMailingDaySkipsSundaysAndHolidays_data()
    {
        addRows({"now", "day"}, {
                                    {"2026-12-21T16:59", "2026-12-21"},
                                    {"2026-12-21T17:01", "2026-12-22"},
                                    {"2026-12-24T18:00", "2026-12-26"},
                                    {"2026-12-26T18:00", "2026-12-28"},
                                    {"2027-01-16T18:00", "2027-01-19"},
                                    {"2026-11-26T09:00", "2026-11-27"},
                                    {"2026-07-03T09:00", "2026-07-03"},
                                    {"2027-07-03T18:00", "2027-07-06"},
                                    {"2027-05-31T09:00", "2027-06-01"},
                                });
    }

    void theMailingDaySkipsSundaysAndHolidays()
    {
        QFETCH(QString, now);
        QFETCH(QString, day);
        QCOMPARE(nextMailingDay(QDateTime::fromString(now, Qt::ISODate), QTime(17, 0))
                     .toString(Qt::ISODate),
                 day);
    }

    void everyRequestPassesTheOpenApiCheck()
    {
        NEEDS_SHARED();
        ShipDesk desk;
        desk.server.on(abroadPath,
                       {replyWith(labelReply().replace(testTracking, "CX473124829US"))});
        ShipRequest parcel = desk.to();
        parcel.terms.extras = {Extra::Signature, Extra::Insurance};
        parcel.terms.value = Money::dollars(600);
        for (const Service service :
             {Service::GroundAdvantage, Service::GroundAdvantageCubic, Service::Priority,
              Service::PriorityExpress, Service::Media}) {
            parcel.service = service;
            QCOMPARE(errorOf(desk.buy(parcel, true)), "no error");
        }
        parcel.service = Service::Priority;
        parcel.packaging = Packaging::MediumBox;
        QCOMPARE(errorOf(desk.buy(parcel, true)), "no error");
        QCOMPARE(desk.server.received(labelPath).last().json().value(
                     "packageDescription")["rateIndicator"],
                 "FB");
        ShipRequest military = desk.to("Sam Roe, Unit 2050 Box 4190, APO AP 96278");
        VERIFY_CONTAINS(errorOf(desk.buy(military)), "customs form");
        military.customs = desk.to(toCanada).customs;
        QCOMPARE(errorOf(desk.buy(military)), "no error");
        ShipRequest abroad = desk.to(toCanada);
        for (const Service service :
             {Service::FirstClassPackageInternational, Service::PriorityInternational,
              Service::PriorityExpressInternational}) {
            abroad.service = service;
            QCOMPARE(errorOf(desk.buy(abroad, true)), "no error");
        }
        for (const auto &contents : namesOf<Contents>()) {
            abroad.customs.contents = contents.value;
            QVERIFY(desk.buy(abroad, true));
        }
        const QJsonValue item =
            desk.server.received(abroadPath).last().json().value("customsForm")["contents"][0];
        QCOMPARE(item["itemTotalValue"], 24);
        QCOMPARE(item["HSTariffNumber"], "610910");
        QCOMPARE(desk.workspace.shipping.knownItems(false)["cotton t-shirt"].tariffCode, "610910");

        // Only the requests matter here.
        std::ignore = answerOf(desk.workspace.labels.cancel(desk.newest()));
        std::ignore = answerOf(desk.workspace.labels.recover(desk.newest()));
        std::ignore = answerOf(desk.workspace.shipping.track({desk.newest()}, false));
        std::ignore = answerOf(desk.workspace.dayEnd.makeScanForm(desk.now.date(), false));
        QCOMPARE(desk.server.received("/tracking").size(), 1);
        QCOMPARE(desk.server.received("/scan-form").size(), 1);
        const QString faults = openApiFaults(desk.server.received());
        QVERIFY2(faults.isEmpty(), qPrintable(faults));
    }

    void uspsChoosesTheIndicatorWhereItDependsOnTheSize_data()
    {
        addRows(
            {"terms", "service", "sent"},
            {{"weight=2lb size=12x12x12", "priority", "SP"},
             {"weight=2lb size=13x12x12", "priority", "VARIABLE RECTANGULAR"},
             {"weight=2lb size=100x3x3", "ground-advantage", "VARIABLE RECTANGULAR"},
             {"weight=2lb size=30x9x9 form=tube", "priority-express", "VARIABLE NON_RECTANGULAR"},
             {"weight=2lb size=10x8x1", "priority-cubic", "CP"},
             {"weight=2lb size=10x8x1 form=soft-pack", "priority-cubic",
              "CUBIC_SOFT_PACK RECTANGULAR"}});
    }

    void uspsChoosesTheIndicatorWhereItDependsOnTheSize()
    {
        QFETCH(QString, terms);
        QFETCH(QString, service);
        QFETCH(QString, sent);
        NEEDS_SHARED();
        ShipDesk desk;
        ShipRequest parcel = desk.to();
        parcel.terms = desk.request(terms);
        parcel.service = fromId<Service>(service).value();
        QCOMPARE(errorOf(desk.buy(parcel)), "no error");
        const QJsonValue package =
            desk.server.received(labelPath).last().json().value("packageDescription");
        QCOMPARE(joinFilled({package["rateIndicator"].toString(),
                             package["packagingType"].toString(), package["shape"].toString()}),
                 sent);
        QCOMPARE(openApiFaults(desk.server.received()), "");
    }

    void customsFormsFollowTheSpecification()
    {
        ShipDesk desk;
        desk.server.on(abroadPath, {replyWith(labelReply())});
        ShipRequest parcel = desk.to(toCanada);
        parcel.customs.items[0].description = "GIFT";
        VERIFY_CONTAINS(errorOf(desk.buy(parcel)), "refuses this description");

        parcel = desk.to(toCanada);
        parcel.service = Service::FirstClassPackageInternational;
        parcel.customs.items[0].value = Money::dollars(201);
        VERIFY_CONTAINS(errorOf(desk.buy(parcel)), "$400");

        parcel.customs.items[0].value = Money::dollars(200);
        parcel.customs.items[0].weight = Weight::grams(50);
        QCOMPARE(errorOf(desk.buy(parcel)), "no error");
        const QJsonObject sent = desk.server.received(abroadPath).last().json();
        QCOMPARE(sent["fromAddress"]["firm"], "Jo Poe");
        // 100 g is 0.220462 lb.
        QCOMPARE(sent["customsForm"]["contents"][0]["itemTotalWeight"], 0.2204);
    }

    void numbersThatUspsDoesNotKnowHoldUpNoOthers()
    {
        ShipDesk desk;
        QVERIFY(desk.buy(desk.to()));
        desk.server.on(
            "/tracking",
            {replyWith("{}", 404),
             replyWith(R"([{"trackingNumber":"9400111206206406260787","status":"Delivered"}])")});
        QVERIFY(
            answerOf(desk.workspace.shipping.track(QList<LabelRecord>(36, desk.newest()), false)));
        QCOMPARE(trackingOf(desk.newest()).status, "Delivered");
    }

    /// Each price is the recording's postage, extra services and fees, added up.
    void recordedLabelsGiveTheirValues_data()
    {
        addRows(
            {"recording", "tracking", "price"},
            {
                {"real-pasted/label-multipart", "9234690361980900000142", "18.76"},
                {"real-pasted/label-multipart-plus-in-boundary", "9234690361980900000265", "60.62"},
                {"docs/label-multipart-2023", "9205590109769900012613", "7.64"},
                {"docs/label-vnd-json", "123456789012", "19.20"},
                {"docs/label-reprint", "123456789012", "19.20"},
            });
    }

    void recordedLabelsGiveTheirValues()
    {
        QFETCH(QString, recording);
        QFETCH(QString, tracking);
        QFETCH(QString, price);
        NEEDS_SHARED();
        ShipDesk desk;
        desk.server.on(labelPath, {recorded(recording)});
        ShipRequest parcel = desk.to();
        parcel.quoted = Money::dollars(5);
        const auto bought = desk.buy(parcel);
        QCOMPARE(errorOf(bought), "no error");
        QCOMPARE(desk.newest().issued.tracking, tracking);
        QCOMPARE(desk.newest().issued.price->toString(), price);
        VERIFY_CONTAINS(bought->record.issued.notes.join(u' '), "not the $5.00");
    }

    void cancellingIsKeptApartFromARefundRequest_data()
    {
        addRows({"recording", "state"}, {
                                            {"real-pasted/label-cancel", "cancelled"},
                                            {"docs/label-cancel-disputed", "refund-requested"},
                                            {"docs/label-cancel-not-found", "created"},
                                            {"docs/label-cancel-twice", "created"},
                                        });
    }

    void cancellingIsKeptApartFromARefundRequest()
    {
        QFETCH(QString, recording);
        QFETCH(QString, state);
        NEEDS_SHARED();
        ShipDesk desk;
        desk.server.on(testTracking, {recorded(recording)});
        QVERIFY(desk.buy(desk.to()));
        QCOMPARE(answerOf(desk.workspace.labels.cancel(desk.newest())).has_value(),
                 state != u"created");
        QCOMPARE(idOf(desk.newest().state), state);
        QCOMPARE(desk.workspace.dayEnd.spending(desk.now.date(), desk.now.date(), false)
                     ->total.toString(),
                 state == u"cancelled" ? "0.00" : "8.75");
    }

    void aLostReplyIsSentOnceAndRecoveredByItsKey()
    {
        for (const Responder &fault : {hangUp(), cutShort(), replyWith("Oops", 500)}) {
            for (const QString &path : {labelPath, abroadPath}) {
                ShipDesk desk;
                desk.server.on(path, {fault});
                desk.server.on("label-reprint",
                               {refusal(160'412, "No such key"), replyWith(labelReply())});
                const ShipRequest parcel = path == labelPath ? desk.to() : desk.to(toCanada);
                VERIFY_CONTAINS(errorOf(desk.buy(parcel)), "Outcome unknown");
                VERIFY_CONTAINS(errorOf(desk.buy(parcel)), "Nothing was sent");
                QCOMPARE(errorOf(answerOf(desk.workspace.labels.recover(desk.newest()))),
                         "no error");
                QCOMPARE(desk.server.received().last().headers["x-idempotency-key"],
                         desk.server.received(path).first().headers["x-idempotency-key"]);
                QVERIFY(desk.buy(parcel)->repeated);
                QCOMPARE(desk.server.received(path).size(), 1);
            }
        }
    }

    void doubtsAndFaultsComeBeforeMoney()
    {
        ShipDesk desk;
        ShipRequest heavy = desk.to(toCanada);
        heavy.customs.items[0].quantity = 7;
        VERIFY_CONTAINS(errorOf(desk.buy(heavy)), "more than the package's");
        QVERIFY(desk.server.received().isEmpty());

        const ShipRequest parcel = prepareShipment(desk.to(), desk.workspace.service).request;
        QCOMPARE(desk.workspace.shipping.doubtsAbout(parcel, false), QStringList());
        QVERIFY(desk.buy(parcel));
        desk.workspace.settings.setSpendingLimit(Money::dollars(1));
        const QString doubts = desk.workspace.shipping.doubtsAbout(parcel, false).join(u' ');
        VERIFY_CONTAINS(doubts, "over the limit of $1.00");
        VERIFY_CONTAINS(doubts, "got a label today");
    }

    void trackingIsStoredAndAskedForSparingly()
    {
        ShipDesk desk;
        QVERIFY(desk.buy(desk.to()));
        desk.now = desk.now.addDays(3);
        QVERIFY(wasNeverScanned(desk.newest(), desk.now.date()));
        // The field names and the summary are those of the v3r2 specification's examples.
        const QString summary =
            "Your item was delivered at 12:55 pm on April 05, 2010 in FALMOUTH, MA 02540";
        const QJsonObject event{{"eventType", "Delivered"},
                                {"eventTimestamp", "2024-04-04T14:03:12.041Z"},
                                {"eventCity", "FALMOUTH"},
                                {"eventState", "MA"}};
        const QJsonObject parcel{{"trackingNumber", testTracking},
                                 {"status", "Delivered"},
                                 {"statusCategory", "Delivered"},
                                 {"statusSummary", summary},
                                 {"trackingEvents", QJsonArray{event}}};
        desk.server.on("/tracking", {replyWith(QJsonDocument(QJsonArray{parcel}).toJson())});
        ShippingDesk &shipping = desk.workspace.shipping;
        QCOMPARE(answerOf(shipping.track(shipping.dueForTracking(false).value(), false))->size(),
                 1);

        const Tracking tracking = trackingOf(desk.newest());
        QCOMPARE(tracking.summary, summary);
        QCOMPARE(tracking.events.value(0).at, QDateTime(QDate(2024, 4, 4), QTime(14, 3, 12)));
        QCOMPARE(tracking.events.value(0).where, "FALMOUTH, MA");
        QVERIFY(!wasNeverScanned(desk.newest(), desk.now.date())
                && !tracking.needsAttention(desk.now));
        QVERIFY(shipping.dueForTracking(false)->isEmpty());
    }

    void trackingAsksThirtyFiveToACall()
    {
        ShipDesk desk;
        QVERIFY(desk.buy(desk.to()));
        desk.server.on(
            "/tracking",
            {replyWith(
                R"([{"trackingNumber":"9400111206206406260787","statusCategory":"Alert"}])")});
        QVERIFY(
            answerOf(desk.workspace.shipping.track(QList<LabelRecord>(36, desk.newest()), false)));
        const QList<Received> calls = desk.server.received("/tracking");
        QCOMPARE(calls.size(), 2);
        QCOMPARE(QJsonDocument::fromJson(calls.first().body).array().size(), 35);
        QVERIFY(trackingOf(desk.newest()).needsAttention(desk.now));
    }

    void aScanFormSaysWhatWasLeftOut()
    {
        NEEDS_SHARED();
        const QString listed(22, u'X');
        const auto form = parseScanForm(recordedBody("docs/scan-form-label-shipment"), {},
                                        {listed, testTracking});
        QCOMPARE(errorOf(form), "no error");
        QCOMPARE(form->number, QString(26, u'X'));
        QCOMPARE(form->included, QStringList{listed});
        QCOMPARE(form->leftOut, QStringList{testTracking});
        // The JSON in these two lacks its commas. The form is still given.
        for (const char *name :
             {"docs/scan-form-mid-shipment", "docs/scan-form-manifest-mid-shipment"})
            QVERIFY(parseScanForm(recordedBody(name), {}, {listed})->file.startsWith("%PDF"));
    }

    void aPickupIsBookedChangedAndCancelled()
    {
        NEEDS_SHARED();
        ShipDesk desk;
        DayEnd &dayEnd = desk.workspace.dayEnd;
        Pickup pickup;
        pickup.date = QDate(2026, 12, 22);
        VERIFY_CONTAINS(errorOf(answerOf(dayEnd.bookPickup(pickup, false))),
                        "No package is waiting");
        QVERIFY(desk.buy(desk.to()));
        const Responder booked = replyWith(R"({"confirmationNumber":"WTC1"})", 200, "ETag: v1\r\n");
        desk.server.on("/carrier-pickup", {booked});
        desk.server.on("/WTC1", {booked});
        QCOMPARE(errorOf(answerOf(dayEnd.bookPickup(pickup, false))), "no error");

        pickup = dayEnd.pickups(false)->value(0);
        pickup.date = desk.now.date();
        VERIFY_CONTAINS(errorOf(answerOf(dayEnd.bookPickup(pickup, false))), "2:00 AM Central");
        pickup.date = QDate(2026, 12, 25);
        VERIFY_CONTAINS(errorOf(answerOf(dayEnd.bookPickup(pickup, false))), "holiday");
        pickup.date = QDate(2026, 12, 23);
        for (const auto &place : namesOf<PickupPlace>()) {
            pickup.place = place.value;
            QCOMPARE(errorOf(answerOf(dayEnd.bookPickup(pickup, false))), "no error");
        }
        QCOMPARE(desk.server.received().last().method, "PUT");
        QCOMPARE(desk.server.received().last().headers["if-match"], "v1");
        QVERIFY(answerOf(dayEnd.cancelPickup("WTC1", false)));
        QVERIFY(dayEnd.pickups(false)->isEmpty());
        const QString faults = openApiFaults(desk.server.received());
        QVERIFY2(faults.isEmpty(), qPrintable(faults));

        pickup.confirmation = "WTC1";
        QCOMPARE(parsePickup(recordedBody("docs/carrier-pickup-create"), pickup)->date,
                 QDate(2023, 4, 20));
    }

    void aKeyThatLacksAnApiSaysWhatToAskFor()
    {
        ShipDesk desk;
        desk.server.on(labelPath, {replyWith("{}", 403)});
        VERIFY_CONTAINS(errorOf(desk.buy(desk.to())), "enrollment in USPS Ship");
    }
};

TEST_SUITE(TestShipping)

} // namespace postdesk::test

#include "test_shipping.moc"
