#include "core/shipping/return_rules.h"
#include "core/sources/usps/label_replies.h"
#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"

#include <QRegularExpression>
#include <QTest>

namespace postdesk::test {

Prepared<ReturnRequest> prepared(
    const QString &text,
    const std::function<void(ReturnRequest &)> &change = [](ReturnRequest &) {})
{
    static const Desk desk;
    ReturnRequest request{.customer = desk.workspace.addresses.split(text).value(),
                          .weight = Weight::grams(12'000)};
    change(request);
    return desk.workspace.labels.prepare(request);
}

const QString montreal =
    "Chris Brown, 263 Rue Saint Viateur Ouest, Montreal QC H2V 4G9, 212-333-2231";

QByteArray errorReply(const QString &number, const QString &words, const QByteArray &more = {})
{
    return "<ExternalReturnLabelErrorResponse>" + more
           + QString("<errors><ExternalReturnLabelError><InternalErrorNumber>%1</"
                     "InternalErrorNumber><InternalErrorDescription>%2"
                     "</InternalErrorDescription></ExternalReturnLabelError></errors></"
                     "ExternalReturnLabelErrorResponse>")
                 .arg(number, words)
                 .toUtf8();
}

class TestReturnRules : public QObject
{
    Q_OBJECT

private slots:
    void theGuidesSampleRequest()
    {
        NEEDS_SHARED();
        const QString guide = contentOf(sharedPath("guides/international-merchant-returns.txt"));
        const QString sample = guide.section("<ExternalReturnLabelRequest>", 1)
                                   .section("</ExternalReturnLabelRequest>", 0, 0)
                                   .remove(QRegularExpression("https:\\S+"));
        const auto request =
            prepared(montreal, [](ReturnRequest &asked) { asked.byCallCenter = false; });
        QVERIFY(request.faults.isEmpty() && request.changes.isEmpty());
        QCOMPARE(merchantReturnXml(request.request, {})
                     .remove(QRegularExpression("</?ExternalReturnLabelRequest>|PDF")),
                 sample.simplified().replace("> <", "><"));
    }

    void aReturnThatNeedsACustomsFormAsksForItsItems()
    {
        const Desk desk;
        ReturnRequest request;
        request.customer =
            desk.workspace.addresses.split("Sam Roe, Unit 2050 Box 4190, APO AP 96278").value();
        request.shop =
            desk.workspace.addresses.split("Jo Poe, 1 Main St, New York NY 10001").value();
        request.weight = Weight::ounces(15);
        QVERIFY(prepareReturn(request, desk.workspace.service.zips()).faults.isEmpty());
        request.weight = Weight::ounces(16);
        VERIFY_CONTAINS(
            prepareReturn(request, desk.workspace.service.zips()).faults.value(0).message,
            "customs form");
    }

    void whatPeopleTypeIsRepaired_data()
    {
        addRows({"typed", "sent"},
                {
                    {"Zoë Roy, 12 Rue Émile #3, Québec, Québec g1r4p5, (514) 555-0142",
                     "Zoe Roy; 12 Rue Emile No. 3; Quebec QC G1R 4P5; 514-555-0142"},
                    {"A & <B, 1 King St W Toronto Ontario M5H 1A1 Canada +1 416 555 0142",
                     "A and (B; 1 King St W; Toronto ON M5H 1A1; 416-555-0142"},
                    {"Al Ng, 5 Main St, Iqaluit, X0A 0H0, 867.555.0142",
                     "Al Ng; 5 Main St; Iqaluit NU X0A 0H0; 867-555-0142"},
                    {"Al Ng, 1 Hay Street, Perth WA 6000, Australia, 212-333-2231",
                     "Al Ng; 1 Hay Street; Perth Western Australia 6000; 212-333-2231"},
                    {"Al Ng, 1 George St Sydney New South Wales 2000 212-333-2231",
                     "Al Ng; 1 George St; Sydney NSW 2000; 212-333-2231"},
                });
    }

    void whatPeopleTypeIsRepaired()
    {
        QFETCH(QString, typed);
        QFETCH(QString, sent);
        const auto result = prepared(typed);
        QCOMPARE(result.faults.value(0).message, "");
        QCOMPARE((result.request.customer.lines() << result.request.customer.phone).join("; "),
                 sent);
        QVERIFY(!result.changes.isEmpty());
    }

    void everyLimitIsCheckedOnBothSides()
    {
        using Change = std::function<void(ReturnRequest &, int over)>;
        const auto letters = [](int count) { return QString(count, u'a'); };
        const QList<std::pair<QString, Change>> limits{
            {"name", [&](ReturnRequest &r, int over) { r.customer.name = letters(32 + over); }},
            {"street", [&](ReturnRequest &r, int over) { r.customer.street = letters(32 + over); }},
            {"unit", [&](ReturnRequest &r, int over) { r.customer.unit = letters(32 + over); }},
            {"city", [&](ReturnRequest &r, int over) { r.customer.city = letters(20 + over); }},
            {"rma", [&](ReturnRequest &r, int over) { r.rma = letters(25 + over); }},
            {"description",
             [&](ReturnRequest &r, int over) { r.description = letters(255 + over); }},
            {"weight", [](ReturnRequest &r, int over) { r.weight = Weight::grams(30'000 + over); }},
            {"zip",
             [](ReturnRequest &r, int over) { r.customer.zip = over ? "K1A 0B1" : "J1A 0B1"; }},
            {"phone", [](ReturnRequest &r,
                         int over) { r.customer.phone = over ? "+61 2 9374 4000" : "2125550142"; }},
            {"name",
             [](ReturnRequest &r, int over) { r.customer.name = over ? "김민준" : "Piña"; }},
            {"country",
             [](ReturnRequest &r, int over) { r.customer.country = over ? "FR" : "CA"; }},
            {"recipient-email",
             [](ReturnRequest &r, int over) {
                 r.recipientEmail = over ? "a+b@example.com" : "a.b@example.com";
             }},
            {"recipient-email",
             [](ReturnRequest &r, int over) { r.senderEmail = over ? "a@example.com" : ""; }}};
        for (const auto &limit : limits) {
            for (const int over : {0, 1})
                QCOMPARE(
                    prepared(montreal, [&](ReturnRequest &request) { limit.second(request, over); })
                        .faults.value(0)
                        .field,
                    over ? limit.first : "");
        }
        QCOMPARE(kilogramsFigure(Weight::pounds(2)), "0.908");
    }

    void eachErrorCodeNamesItsField_data()
    {
        addRows({"number", "words", "field"},
                {
                    {"1002", "CustomerName is a required field and must not be empty", "name"},
                    {"1006", "StateEquivalent must be 2 characters.", "state"},
                    {"1053", "CustomerOrCallCenter must be only the values", ""},
                    {"1063", "ProductCode is not found", "account"},
                    {"1065", "An unexpected error has occurred.", ""},
                    {"1067", "Package Information length must be 9 characters.", "rma"},
                    {"1068", "Weight must be between 0.001 and 30.000", "weight"},
                    {"1070", "MerchantAccountID was not found", "account"},
                    {"1071", "Malformed Xml Input: AddressLine1", "street"},
                    {"1072", "The ZIPEquivalent is invalid", "zip"},
                    {"1073", "A recipient email address is required", "recipient-email"},
                    {"2000", "RMA is invalid for this merchant", "rma"},
                });
    }

    void eachErrorCodeNamesItsField()
    {
        QFETCH(QString, number);
        QFETCH(QString, words);
        QFETCH(QString, field);
        const Error error = parseMerchantReturn(errorReply(number, words)).error();
        QCOMPARE(error.field, field);
        QVERIFY(!error.outcomeUnknown && !error.message.startsWith("The service refused"));
    }

    void aLabelThatWasNotEmailedIsSavedOnlyIfItCame()
    {
        const auto came = parseMerchantReturn(
            errorReply("1074", "Not sent", "<ReturnLabel>JVBERi0x</ReturnLabel>"));
        VERIFY_CONTAINS(came.value().notes.first(), "Save it");

        const Error lost = parseMerchantReturn(errorReply("1074", "Not sent")).error();
        VERIFY_CONTAINS(lost.message, "did not return it");
        QVERIFY(lost.outcomeUnknown && !lost.message.contains("Save it"));
    }

    void anErrorAfterTheLabelWasMadeLeavesTheOutcomeUnknown()
    {
        const Error numbered =
            parseMerchantReturn(
                errorReply("1065", "Broken", "<TrackingNumber>CX 473 124 829 CA</TrackingNumber>"))
                .error();
        QVERIFY(numbered.outcomeUnknown);
        VERIFY_CONTAINS(numbered.message, "Broken");
        VERIFY_CONTAINS(numbered.message, "CX473124829CA");

        const QByteArray both =
            errorReply("1072", "Invalid")
                .replace("</errors>", "<ExternalReturnLabelError><InternalErrorNumber>1074</"
                                      "InternalErrorNumber></ExternalReturnLabelError></errors>");
        QVERIFY(parseMerchantReturn(both).error().outcomeUnknown);
    }

    void recordedMerchantReplies()
    {
        NEEDS_SHARED();
        const IssuedLabel label =
            parseMerchantReturn(
                contentOf(sharedPath(
                    "webtools/ExternalCreateReturnLabel/domestic_pdf_label.response.xml")))
                .value();
        QCOMPARE(label.tracking, "9202090140694100000410");
        QVERIFY(label.files.first().bytes.startsWith("%PDF-1.7")
                && label.files.first().bytes.endsWith("%%EOF\n"));
        VERIFY_CONTAINS(errorOf(parseMerchantReturn(contentOf(sharedPath(
                            "webtools/ExternalCreateReturnLabel/error_4001_mid.response.xml")))),
                        "MID does not belong");

        const IssuedLabel unsent =
            parseMerchantReturn(
                errorReply("1074", "Not sent",
                           "<ReturnLabel>JVBE\nRi0x</ReturnLabel><TrackingNumber>CX 473 124 829 "
                           "CA</TrackingNumber>"))
                .value();
        QCOMPARE(unsent.tracking + unsent.files.first().bytes, "CX473124829CA%PDF-1");
        VERIFY_CONTAINS(unsent.notes.first(), "could not email");
    }

    void recordedJsonLabels_data()
    {
        addRows(
            {"name", "tracking", "price", "files"},
            {
                {"docs/return-label-vnd-json", "9405509898644824249889", "15.00", "label receipt"},
                {"real-pasted/label-multipart", "9234690361980900000142", "18.76", "label receipt"},
                {"real-pasted/label-multipart-plus-in-boundary", "9234690361980900000265", "60.62",
                 "label receipt"},
                {"docs/label-multipart-2023", "9205590109769900012613", "7.64", "label"},
            });
    }

    void recordedJsonLabels()
    {
        QFETCH(QString, name);
        QFETCH(QString, tracking);
        QFETCH(QString, price);
        QFETCH(QString, files);
        NEEDS_SHARED();
        const IssuedLabel label = parseLabelReply(recordedBody(name)).value();
        QCOMPARE(label.tracking, tracking);
        QCOMPARE(label.price->toString(), price);
        QStringList roles;
        for (const LabelFile &file : label.files)
            roles.append(idOf(file.role));
        QCOMPARE(roles.join(u' '), files);
        QVERIFY(label.files.first().bytes.startsWith(name.contains("json") ? "\x89PNG" : "%PDF"));
    }
};

TEST_SUITE(TestReturnRules)

} // namespace postdesk::test

#include "test_return_rules.moc"
