#include "core/shipping/shipping_rules.h"
#include "core/sources/easypost/easypost_replies.h"
#include "core/sources/easypost/easypost_requests.h"
#include "tests/support/easypost_host.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include <QJsonArray>
#include <QJsonDocument>
#include <QRandomGenerator>
#include <QTest>

namespace postdesk::test {

class TestEasyPostReplies : public QObject
{
    Q_OBJECT

    /// The names in `object` that EasyPost's replies have never had for a `kind`.
    static QStringList unknownFields(const QJsonValue &object, const QString &kind)
    {
        const QJsonValue known = QJsonDocument::fromJson(contentOf(
            sharedPath("providers/easypost/specs/observed-fields.json")))["objects"][kind];
        QStringList names = object.toObject().keys();
        names.removeIf([&known](const QString &name) {
            return !known[name].isUndefined() || !known[name + u'?'].isUndefined();
        });
        return object.toObject().isEmpty() ? QStringList{"nothing"} : names;
    }

    static ShipRequest toCanada()
    {
        return {
            .from = {.name = "Jo Poe",
                     .firm = "Poe's",
                     .street = "1 Main St",
                     .unit = "Ste 2",
                     .city = "New York",
                     .state = "NY",
                     .zip = "10001",
                     .phone = "2125550142",
                     .email = "jo@example.com"},
            .to = {.name = "Ann Lee",
                   .street = "1 Example Cres",
                   .city = "St. Albert",
                   .state = "AB",
                   .zip = "T8N 0A1",
                   .country = "CA"},
            .terms = {.parcel = {Weight::parse("1 kg").value(), Size::parse("25x20x10cm").value()}},
            .service = Service::PriorityInternational,
            .reference = "A1",
            .customs = {Contents::ReturnedGoods,
                        {{"Shirt", 3, Money::fromCents(1250), Weight::grams(100), "610910", "US",
                          "SKU-1"}}}};
    }

private slots:
    void init() { NEEDS_SHARED(); }

    void findsUspsRate_data()
    {
        addRows({"recording", "service", "price"},
                {{"real/shipment-create", "GroundAdvantage", "6.07"},
                 {"real/shipment-create-ups-wallet", "Priority", "7.42"},
                 {"real/shipment-create-ups-wallet", "Ground", "none"},
                 {"real/shipment-create-rate-errors", "Express", "34.15"},
                 {"real/international-create", "Express", "none"},
                 {"real/international-create", "ExpressMailInternational", "54.14"},
                 {"real/return-create-old", "GroundAdvantage", "none"},
                 {"docs/return-create", "Priority", "11.01"}});
    }
    void findsUspsRate()
    {
        QFETCH(const QString, recording);
        QFETCH(const QString, service);
        const auto rate = rateIn(easyPostBody(recording), service);
        QTEST(rate ? rate->price.toString() : "none", "price");
    }

    void readsLabel_data()
    {
        addRows({"recording", "tracking", "price", "links"},
                {{"shipment-buy", "9400100208303109505657", "6.07", "label"},
                 {"shipment-get-bought", "9400100208303109500775", "6.07", "label"},
                 {"shipment-insure", "9400100208303109505671", "7.07", "label"},
                 {"return-buy-old", "9405500897846050154389", "7.03", "label"},
                 {"international-buy", "CM289529004US", "41.46", "label"},
                 {"shipment-get-not-bought", "", "", ""},
                 {"shipment-create", "", "", ""}});
    }
    void readsLabel()
    {
        QFETCH(const QString, recording);
        const IssuedLabel label =
            labelIn(easyPostBody("real/" + recording)).value_or(IssuedLabel());
        QTEST(label.tracking, "tracking");
        QTEST(label.price ? label.price->toString() : QString(), "price");
        QStringList roles;
        for (const FileLink &link : label.links)
            roles.append(idOf(link.role));
        QTEST(roles.join(u' '), "links");
    }

    void readsInlineLabelAndQrCode()
    {
        QCOMPARE(labelIn(easyPostBody("real/shipment-label-inline")).value().files.first().bytes,
                 contentOf(sharedPath("providers/easypost/recordings/test-label.png")));
        QCOMPARE(labelIn(easyPostBody("real/shipment-qr-code")).value().links.last().role,
                 LabelFile::Role::QrCode);
    }

    void readsTracking_data()
    {
        addRows({"recording", "facts"}, {{"pre-transit", ""},
                                         {"in-transit", "scanned"},
                                         {"out-for-delivery", "scanned"},
                                         {"delivered", "scanned delivered"},
                                         {"returned", "scanned trouble"},
                                         {"failure", "scanned trouble"}});
    }
    void readsTracking()
    {
        QFETCH(const QString, recording);
        const Tracking tracking = trackingIn(easyPostBody("real/tracker-" + recording), testTime());
        QVERIFY(tracking.events.first().at >= tracking.events.last().at);
        QTEST(joinFilled({tracking.wasScanned() ? "scanned" : "",
                          tracking.isDelivered() ? "delivered" : "",
                          tracking.needsAttention(tracking.events.first().at) ? "trouble" : ""}),
              "facts");
    }

    void readsAddressCheck_data()
    {
        addRows({"recording", "status", "lines"},
                {{"verified", "deliverable", "417 MONTGOMERY ST|STE 500|94104-1100"},
                 {"unit-invalid", "needs-unit", "417 MONTGOMERY ST|FL 5|94104-1129"},
                 {"not-found", "not-found", "417 montgomery|Fl 5|94104"},
                 {"not-found-but-success", "not-found", "417 montgomery|Fl 5|94104"},
                 {"no-house-number", "not-found", "417 montgomery|Fl 5|94104"}});
    }
    void readsAddressCheck()
    {
        QFETCH(const QString, recording);
        const AddressCheck check =
            addressCheckIn(
                easyPostBody("real/address-" + recording),
                {.name = "Ann", .street = "417 montgomery", .unit = "Fl 5", .zip = "94104"})
                .value();
        QTEST(idOf(check.status), "status");
        QTEST(QString(check.address.street + u'|' + check.address.unit + u'|'
                      + check.address.postalCode()),
              "lines");
        QCOMPARE(check.address.name, "Ann");
    }

    void readsError_data()
    {
        addRows({"recording", "words"}, {{"403-key-inactive", "does not accept the key"},
                                         {"404", "par_123: not found"},
                                         {"404-strings", "No eligible insurance"},
                                         {"422-field-as-key", "to_address: Required and missing."},
                                         {"422-address", "street1: House number is missing"},
                                         {"422-pickup", "'min_datetime' is required"},
                                         {"500", "something went wrong"}});
    }
    void readsError()
    {
        QFETCH(const QString, recording);
        QFETCH(const QString, words);
        const Error error =
            easyPostError({recording.left(3).toInt(),
                           {},
                           QJsonDocument(easyPostBody("real/error-" + recording)).toJson()});
        VERIFY_CONTAINS(error.message, words);
        QCOMPARE(error.outcomeUnknown, recording == u"500");
    }

    void sendsOnlyFieldsThatEasyPostHas()
    {
        const QJsonValue shipment = shipmentBody(toCanada(), testTime().date()).value("shipment");
        QCOMPARE(unknownFields(shipment, "Shipment"), QStringList());
        QCOMPARE(unknownFields(shipment["from_address"], "Address"), QStringList());
        QCOMPARE(unknownFields(shipment["parcel"], "Parcel"), QStringList());
        QCOMPARE(unknownFields(shipment["customs_info"], "CustomsInfo"), QStringList());
        QCOMPARE(unknownFields(shipment["customs_info"]["customs_items"][0], "CustomsItem"),
                 QStringList());
        // 1 kg is 35.27 oz, 25 cm is 9.84 in, and 300 g is 10.58 oz.
        QCOMPARE(shipment["parcel"]["weight"], 35.3);
        QCOMPARE(shipment["parcel"]["length"], 9.9);
        QCOMPARE(shipment["customs_info"]["customs_items"][0]["weight"], 10.5);
        QCOMPARE(shipment["customs_info"]["customs_items"][0]["value"], 37.5);
        QCOMPARE(shipment["customs_info"]["contents_type"], "returned_goods");
        ShipRequest papers = toCanada();
        papers.customs.contents = Contents::Documents;
        QCOMPARE(shipmentBody(papers, {}).value("shipment")["customs_info"]["contents_type"],
                 "documents");
    }

    void namesServicesAndPackagingAsEasyPostDoes()
    {
        const QByteArray names = QJsonDocument(easyPostBody("real/carrier-metadata-usps")).toJson();
        ShipRequest request = toCanada();
        for (const auto &service : namesOf<Service>()) {
            request.service = service.value;
            if (canBeBought({service.value}))
                VERIFY_CONTAINS(names, "\"name\": \"" + easyPostService(request) + '"');
        }
        request.service = Service::Priority;
        for (const auto &packaging : namesOf<Packaging>()) {
            request.packaging = packaging.value;
            if (packaging.value != Packaging::Own && packaging.value != Packaging::Other)
                VERIFY_CONTAINS(names, "\"name\": \""
                                           + shipmentBody(request, {})
                                                 .value("shipment")["parcel"]["predefined_package"]
                                                 .toString()
                                           + '"');
        }
    }

    void rateDoesNotDependOnOrderOrOtherCarriers()
    {
        QRandomGenerator random(17);
        QJsonObject shipment = easyPostBody("real/shipment-create-ups-wallet");
        QVariantList rates = shipment["rates"].toArray().toVariantList();
        for (int round = 0; round < 50; ++round) {
            rates.append(QVariantMap{{"id", "rate_other"},
                                     {"carrier", "UPSDAP"},
                                     {"service", "Express"},
                                     {"rate", random.bounded(50)}});
            std::ranges::shuffle(rates, random);
            shipment["rates"] = QJsonArray::fromVariantList(rates);
            QCOMPARE(rateIn(shipment, "Express").value().price.toString(), "34.15");
        }
    }
};

TEST_SUITE(TestEasyPostReplies)

} // namespace postdesk::test

#include "test_easypost_replies.moc"
