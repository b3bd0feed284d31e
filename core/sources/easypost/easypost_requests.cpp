#include "easypost_requests.h"

#include "core/net/json_reply.h"
#include <QJsonArray>

namespace postdesk {

namespace {

constexpr Money mostInsured = Money::dollars(5000);

double tenthsUp(Length side)
{
    return double(side.roundedUpIn(Length::mils(100))) / 10;
}

/// A return goes as the parcel that went out: EasyPost turns the addresses around.
ShipRequest asOutbound(const LabelRequest &request)
{
    const auto *back = std::get_if<ReturnRequest>(&request);
    if (!back)
        return std::get<ShipRequest>(request);
    return {.from = back->shop,
            .to = back->customer,
            .terms = {.parcel = back->parcel()},
            .service = back->service,
            .reference = back->rma,
            .customs = back->customs};
}

QString signerOf(const Address &sender)
{
    return sender.name.isEmpty() ? sender.firm : sender.name;
}

QString packageNameOf(const ShipRequest &request)
{
    using enum Packaging;
    if (mailClassOf(request.service) != request.service
        && request.terms.parcel.form == Form::SoftPack)
        return "SoftPack";
    return QMap<Packaging, QString>{{Envelope, "FlatRateEnvelope"},
                                    {LegalEnvelope, "FlatRateLegalEnvelope"},
                                    {PaddedEnvelope, "FlatRatePaddedEnvelope"},
                                    {SmallBox, "SmallFlatRateBox"},
                                    {MediumBox, "MediumFlatRateBox"},
                                    {LargeBox, "LargeFlatRateBox"},
                                    {MilitaryBox, "LargeFlatRateBoxAPOFPO"}}
        .value(request.packaging);
}

QJsonObject parcelOf(const ShipRequest &request)
{
    const Parcel &parcel = request.terms.parcel;
    QJsonObject json{{"weight", double(parcel.weight.roundedUpIn(Weight::milliounces(100))) / 10},
                     {"predefined_package", packageNameOf(request)}};
    if (parcel.size && request.packaging == Packaging::Own) {
        json["length"] = tenthsUp(parcel.size->length());
        json["width"] = tenthsUp(parcel.size->width());
        json["height"] = tenthsUp(parcel.size->height());
    }
    return withoutEmpty(json);
}

QString signatureOf(const QuoteRequest &terms)
{
    if (!terms.wants(Extra::AdultSignature) && !terms.wants(Extra::Signature))
        return {};
    return QString(terms.wants(Extra::AdultSignature) ? "ADULT_SIGNATURE" : "SIGNATURE")
           + (terms.wants(Extra::RestrictedDelivery) ? "_RESTRICTED" : "");
}

QJsonObject optionsOf(const ShipRequest &request, QDate today)
{
    const QuoteRequest &terms = request.terms;
    const Parcel &parcel = terms.parcel;
    QJsonObject options{{"label_format", "PNG"},
                        {"print_custom_1", request.reference},
                        {"delivery_confirmation", signatureOf(terms)}};
    if (terms.mailingDate > today) {
        const QDateTime noon(terms.mailingDate, QTime(12, 0));
        options["label_date"] = noon.toOffsetFromUtc(noon.offsetFromUtc()).toString(Qt::ISODate);
    }
    if (request.service == Service::Media || request.service == Service::Library)
        options["special_rates_eligibility"] =
            request.service == Service::Media ? "USPS.MEDIAMAIL" : "USPS.LIBRARYMAIL";
    if (!parcel.isRectangular() || parcel.has(Trait::Nonstandard)
        || parcel.has(Trait::Nonmachinable))
        options["machinable"] = false;
    if (terms.wants(Extra::Certified))
        options["certified_mail"] = true;
    if (terms.wants(Extra::ReturnReceipt))
        options["return_receipt"] = true;
    return withoutEmpty(options);
}

QString filingOf(const ShipRequest &request)
{
    const CustomsForm &form = request.customs;
    if (form.itn.startsWith(u'X'))
        return "AES " + form.itn;
    if (!form.itn.isEmpty())
        return QString(form.itn).replace("NO EEI", "NOEEI");
    return request.to.country == u"CA" && form.value() > Money::dollars(2500) ? "NOEEI 30.36"
                                                                              : "NOEEI 30.37(a)";
}

QJsonObject customsOf(const ShipRequest &request)
{
    static const QMap<Contents, QString> kinds{{Contents::Merchandise, "merchandise"},
                                               {Contents::Gift, "gift"},
                                               {Contents::Documents, "documents"},
                                               {Contents::Sample, "sample"},
                                               {Contents::ReturnedGoods, "returned_goods"}};
    const CustomsForm &form = request.customs;
    QJsonArray items;
    for (const CustomsItem &item : form.items) {
        // Rounded up, the items could add up to more than their parcel.
        const qint64 tenths =
            (item.weight * item.quantity).steps() / Weight::milliounces(100).steps();
        items.append(withoutEmpty({{"description", item.description},
                                   {"quantity", item.quantity},
                                   {"value", double((item.value * item.quantity).cents()) / 100},
                                   {"weight", double(std::max<qint64>(tenths, 1)) / 10},
                                   {"hs_tariff_number", item.tariffCode},
                                   {"origin_country", item.origin},
                                   {"code", item.sellerId}}));
    }
    return withoutEmpty(
        {{"contents_type", kinds.value(form.contents, "other")},
         {"contents_explanation",
          form.contents == Contents::Other ? form.items.first().description : QString()},
         {"customs_certify", true},
         {"customs_signer", signerOf(request.sender.value_or(request.from))},
         {"eel_pfc", filingOf(request)},
         {"non_delivery_option", "return"},
         {"restriction_type", "none"},
         {"customs_items", items}});
}

bool canAskFor(Extra extra, const ShipRequest &request)
{
    using enum Extra;
    if (extra == Insurance || !request.to.country.isEmpty())
        return extra == Insurance;
    if (extra == RestrictedDelivery)
        return !signatureOf(request.terms).isEmpty();
    return extra == Signature || extra == AdultSignature || extra == Certified
           || extra == ReturnReceipt;
}

Failure notThroughEasyPost(const QString &what, const QString &field)
{
    return badInput(
        Tr::tr(
            "Postdesk cannot ask EasyPost for this: %1. Leave it out, or buy the label from USPS.")
            .arg(what),
        field);
}

} // namespace

QJsonObject easyPostAddress(const Address &address)
{
    return withoutEmpty(
        {{"name", address.name},
         {"company", address.firm},
         {"street1", address.street},
         {"street2", joinFilled({address.unit, address.attention, address.urbanization}, ", ")},
         {"city", address.city},
         {"state", address.state},
         {"zip", address.postalCode()},
         {"country", address.country.isEmpty() ? "US" : address.country},
         {"phone", address.phone},
         {"email", address.email}});
}

Result<void> checkForEasyPost(const LabelRequest &request)
{
    const ShipRequest parcel = asOutbound(request);
    for (const Extra extra : parcel.terms.extras) {
        if (!canAskFor(extra, parcel))
            return notThroughEasyPost(labelOf(extra), "extra");
    }
    if (parcel.terms.parcel.has(Trait::Perishable))
        return notThroughEasyPost(labelOf(Trait::Perishable), "trait");
    if (parcel.customs.prepaysDuties)
        return notThroughEasyPost(Tr::tr("prepaid duties"), "prepay-duties");
    if (!parcel.customs.taxNumber.isEmpty())
        return notThroughEasyPost(Tr::tr("a tax number on the customs form"), "tax-number");
    if (parcel.terms.wants(Extra::Insurance)
        && (parcel.terms.value <= Money() || parcel.terms.value > mostInsured))
        return badInput(
            Tr::tr("EasyPost insures a value of up to %1. Give the value of the contents.")
                .arg(mostInsured.display()),
            "value");
    return {};
}

QList<Doubt> doubtsAtEasyPost(const LabelRequest &request)
{
    const CustomsForm form = asOutbound(request).customs;
    if (!form.trade && std::ranges::all_of(form.items, [](const CustomsItem &item) {
            return item.makerId.isEmpty() && item.barcode.isEmpty();
        }))
        return {};
    return {{DoubtCode::EuDetails,
             Tr::tr("EasyPost is sent your product numbers, but not the kind of buyer, the maker's "
                    "numbers or the barcodes. Customs in the EU may hold the package.")}};
}

QJsonObject shipmentBody(const LabelRequest &request, QDate today)
{
    const ShipRequest parcel = asOutbound(request);
    QJsonObject shipment{{"from_address", easyPostAddress(parcel.from)},
                         {"to_address", easyPostAddress(parcel.to)},
                         {"parcel", parcelOf(parcel)},
                         {"options", optionsOf(parcel, today)},
                         {"reference", parcel.reference}};
    if (std::holds_alternative<ReturnRequest>(request))
        shipment["is_return"] = true;
    if (parcel.sender)
        shipment["return_address"] = easyPostAddress(*parcel.sender);
    if (!parcel.customs.items.isEmpty())
        shipment["customs_info"] = customsOf(parcel);
    return {{"shipment", withoutEmpty(shipment)}};
}

QString easyPostService(const LabelRequest &request)
{
    using enum Service;
    return QMap<Service, QString>{
        {GroundAdvantage, "GroundAdvantage"},
        {Priority, "Priority"},
        {PriorityExpress, "Express"},
        {Media, "MediaMail"},
        {Library, "LibraryMail"},
        {FirstClassPackageInternational, "FirstClassPackageInternationalService"},
        {PriorityInternational, "PriorityMailInternational"},
        {PriorityExpressInternational, "ExpressMailInternational"}}
        .value(mailClassOf(asOutbound(request).service));
}

std::optional<Money> insuredValueOf(const LabelRequest &request)
{
    const QuoteRequest terms = asOutbound(request).terms;
    return terms.wants(Extra::Insurance) ? terms.value : std::nullopt;
}

QJsonObject buyBody(const LabelRequest &request, const QString &rate)
{
    QJsonObject body{{"rate", QJsonObject{{"id", rate}}}};
    if (const auto value = insuredValueOf(request))
        body["insurance"] = value->toString();
    return body;
}

QJsonObject pickupBody(const Pickup &pickup, const QString &shipment)
{
    const QString day = pickup.date.toString(Qt::ISODate);
    // The carrier reads this, so it is in English whatever the window is in.
    const QString instructions =
        joinFilled({QLatin1String(nameOf(pickup.place).label), pickup.instructions}, ". ");
    return {{"pickup", QJsonObject{{"address", easyPostAddress(pickup.address)},
                                   {"min_datetime", day},
                                   {"max_datetime", day},
                                   {"instructions", instructions},
                                   {"shipment", QJsonObject{{"id", shipment}}}}}};
}

} // namespace postdesk
