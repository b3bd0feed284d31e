#include "label_bodies.h"

#include "core/model/tracking_number.h"
#include "core/net/json_reply.h"
#include "core/sources/live/products.h"
#include "label_requests.h"
#include "rate_requests.h"
#include "shipping_calls.h"

namespace postdesk {
namespace {

/// Rounded up, the items could add up to more than their parcel.
double poundsRoundedDown(Weight weight)
{
    constexpr qint64 parts = 10'000;
    const qint64 count = weight.steps() * parts / Weight::pounds(1).steps();
    return double(std::max<qint64>(count, 1)) / parts;
}

QJsonObject packageJson(const ShipRequest &request)
{
    const QuoteRequest &terms = request.terms;
    const bool abroad = !request.to.country.isEmpty();
    // Flat-rate packaging needs no measuring, but USPS wants sides.
    const Size size =
        terms.parcel.size.value_or(Size(Length::inches(8), Length::inches(5), Length::inches(1)));
    QJsonObject package = measuresJson(terms.parcel.weight, size);
    package["mailClass"] = mailClassName(request.service);
    const QString indicator = rateIndicatorOf(request.service, request.packaging);
    if (abroad)
        package["rateIndicator"] = indicator;
    else
        addRateIndicator(package, indicator, terms.parcel);
    package["destinationEntryFacilityType"] = "NONE";
    package["mailingDate"] = terms.mailingDate.toString(Qt::ISODate);
    if (isEnvelope(request.packaging))
        package["processingCategory"] = "FLATS";
    if (!abroad && !isMachinable(terms.parcel)) {
        package["processingCategory"] = "NONSTANDARD";
        package["hasNonstandardCharacteristics"] = true;
    }
    if (terms.parcel.size && !terms.parcel.isRectangular())
        package["girth"] = inchesFigure(girthOf(terms.parcel)).toDouble();
    QJsonArray codes;
    std::ranges::copy(labelExtraCodes(request).value_or(QList<int>()), std::back_inserter(codes));
    package["extraServices"] = codes;
    package["packageOptions"] = withoutEmpty(
        {{"packageValue", terms.value ? QJsonValue(dollarsFigure(*terms.value)) : QJsonValue()},
         {"contentType", !abroad && terms.parcel.has(Trait::Perishable) ? "PERISHABLE" : ""}});
    if (!request.reference.isEmpty())
        package["customerReference"] = QJsonArray{
            withoutEmpty({{"referenceNumber", request.reference},
                          {"printReferenceNumber", abroad ? QJsonValue() : QJsonValue(true)}})};
    return withoutEmpty(package);
}

} // namespace

QJsonObject basicCustomsBody(const CustomsForm &form, const QString &country)
{
    QJsonArray contents;
    for (const CustomsItem &item : form.items)
        contents.append(
            withoutEmpty({{"itemDescription", item.description},
                          {"itemQuantity", item.quantity},
                          {"itemTotalValue", dollarsFigure(item.value * item.quantity)},
                          {"weightUOM", "lb"},
                          {"itemTotalWeight", poundsRoundedDown(item.weight * item.quantity)},
                          {"HSTariffNumber", item.tariffCode},
                          {"countryofOrigin", item.origin}}));
    // The exemptions of 15 CFR 30 for Canada, and for goods of low value.
    const QString exemption = country == u"CA" ? "NO EEI 30.36" : "NO EEI 30.37(a)";
    return withoutEmpty(
        {{"customsContentType", constantOf(idOf(form.contents))},
         {"AESITN", form.itn.isEmpty() ? exemption : form.itn},
         {"contents", contents},
         {"contentComments",
          form.contents == Contents::Other ? form.items.first().description.left(25) : QString()}});
}

QString rateIndicatorOf(Service service, Packaging packaging)
{
    using enum Packaging;
    const bool express =
        service == Service::PriorityExpress || service == Service::PriorityExpressInternational;
    if (mailClassOf(service) != service)
        return "CP";
    return QMap<Packaging, QString>{{Envelope, express ? "E4" : "FE"},
                                    {LegalEnvelope, express ? "E6" : "FA"},
                                    {PaddedEnvelope, "FP"},
                                    {SmallBox, "FS"},
                                    {MediumBox, "FB"},
                                    {LargeBox, "PL"},
                                    {MilitaryBox, "PM"}}
        .value(packaging, express ? "PA" : "SP");
}

std::optional<QList<int>> labelExtraCodes(const ShipRequest &request)
{
    static const QList<int> counterOnly{915, 917, 940, 941};
    const bool express = request.service == Service::PriorityExpress;
    QList<int> codes;
    for (const WantedExtra &extra :
         wantedExtras(request.terms,
                      request.to.country.isEmpty() ? CodeSet::Json : CodeSet::JsonInternational)) {
        int code = extra.codes.value(0);
        if (code == 0 || counterOnly.contains(code))
            return {};
        if (code == 930 && (express || request.terms.value > Money::dollars(500)))
            code = express ? 925 : 931;
        // One signature only: an adult's takes the place of the plain one.
        const bool isReplaced = code == 921 && request.terms.wants(Extra::AdultSignature);
        if (!extra.optional && !isReplaced)
            codes.append(code == 921 && express ? 981 : code);
    }
    return codes;
}

Address originOnLabel(const ShipRequest &request)
{
    return request.sender && request.terms.foreignCountry() ? *request.sender : request.from;
}

QJsonObject basicLabelBody(const ShipRequest &request)
{
    QJsonObject to = partyJson(request.to);
    QJsonObject image{{"imageType", "PDF"}, {"labelType", "4X6LABEL"}};
    const Country *country = request.terms.foreignCountry();
    if (country) {
        to["country"] = country->name;
        to["countryISOAlpha2Code"] = country->code;
        to["postalCode"] = request.to.zip;
        to["province"] = request.to.state;
    } else {
        image["receiptOption"] = "NONE";
    }
    const auto senderJson = [&request](const Address &address) {
        QJsonObject party = partyJson(address);
        // USPS's error 160023.
        if (!request.customs.items.isEmpty() && !party.contains("firm"))
            party["firm"] = address.name;
        return party;
    };
    QJsonObject body{{"imageInfo", image},
                     {"fromAddress", senderJson(originOnLabel(request))},
                     {"toAddress", withoutEmpty(to)},
                     {"packageDescription", packageJson(request)}};
    if (!request.customs.items.isEmpty())
        body["customsForm"] = basicCustomsBody(request.customs, request.to.country);
    if (request.sender && !country)
        body["returnAddress"] = partyJson(*request.sender);
    if (request.sender && !request.customs.items.isEmpty())
        body["senderAddress"] = senderJson(*request.sender);
    return body;
}

QJsonObject basicLabelBody(const ReturnRequest &request)
{
    // USPS requires a size, which a shop seldom knows of a return. This one incurs no fee.
    QJsonObject package = measuresJson(
        request.weight,
        request.size.value_or(Size(Length::inches(10), Length::inches(8), Length::inches(4))));
    package["mailClass"] = mailClassName(request.service) + "_RETURN_SERVICE";
    addRateIndicator(package, request.service == Service::PriorityExpress ? "PA" : "SP",
                     {request.weight, request.size});
    if (!request.rma.isEmpty())
        package["customerReference"] = QJsonArray{
            QJsonObject{{"referenceNumber", request.rma}, {"printReferenceNumber", true}}};
    QJsonObject image{{"imageType", request.image == ImageFormat::Tif ? "TIFF" : "PDF"},
                      {"labelType", "4X6LABEL"},
                      {"receiptOption", "NONE"}};
    if (request.labelBroker)
        image = {{"imageType", "LABEL_BROKER"}, {"includeLabelBrokerPDF", true}};
    return {{"imageInfo", image},
            {"fromAddress", partyJson(request.customer)},
            {"toAddress", partyJson(request.shop)},
            {"packageDescription", package}};
}

} // namespace postdesk
