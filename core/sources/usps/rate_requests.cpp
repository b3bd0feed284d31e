#include "rate_requests.h"

#include "core/model/numbers.h"
#include "core/model/tr.h"
#include "core/net/json_reply.h"
#include "core/sources/live/products.h"

namespace postdesk {

namespace {

constexpr int mostExtras = 5;

const QList<std::pair<Service, QString>> &mailClasses()
{
    using enum Service;
    static const QList<std::pair<Service, QString>> classes{
        {FirstClass, "FIRST-CLASS_MAIL"},
        {GroundAdvantage, "USPS_GROUND_ADVANTAGE"},
        {Priority, "PRIORITY_MAIL"},
        {PriorityExpress, "PRIORITY_MAIL_EXPRESS"},
        {Media, "MEDIA_MAIL"},
        {Library, "LIBRARY_MAIL"},
        {FirstClassInternational, "FIRST-CLASS_MAIL_INTERNATIONAL"},
        {FirstClassPackageInternational, "FIRST-CLASS_PACKAGE_INTERNATIONAL_SERVICE"},
        {PriorityInternational, "PRIORITY_MAIL_INTERNATIONAL"},
        {PriorityExpressInternational, "PRIORITY_MAIL_EXPRESS_INTERNATIONAL"}};
    return classes;
}

double inches(Length length)
{
    return inchesFigure(length).toDouble();
}

QString categoryOf(Shape shape)
{
    if (shape == Shape::Postcard)
        return "CARDS";
    return shape == Shape::Flat ? "FLATS" : "LETTERS";
}

/// USPS wants sides. With none given, these are the usual ones, which incur no fee.
Size sizeOf(const Parcel &parcel)
{
    const auto size = [](int length, int width, int height) {
        return Size(Length::mils(length), Length::mils(width), Length::mils(height));
    };
    const QMap<Shape, Size> usual{{Shape::Parcel, size(6000, 4000, 500)},
                                  {Shape::Letter, size(9500, 4125, 50)},
                                  {Shape::Flat, size(12000, 9000, 250)},
                                  {Shape::Postcard, size(6000, 4000, 10)}};
    return parcel.size.value_or(*usual.find(parcel.shape));
}

class Builder
{
public:
    Builder(const QuoteRequest &request, TagValues tags, const QList<WantedExtra> &wanted)
        : m_request(request),
          m_parcel(request.parcel),
          m_country(request.foreignCountry()),
          m_tags(std::move(tags))
    {
        for (const QString &code : codesToSend(wanted).split(u',', Qt::SkipEmptyParts))
            m_codes.append(code.toInt());
    }

    UspsCall shippingOptions() const
    {
        QJsonObject package = parcelFields();
        package["packageValue"] = value();
        if (m_parcel.size && !m_parcel.isRectangular())
            package["girth"] = inches(girthOf(m_parcel));
        QJsonObject body = route();
        body["pricingOptions"] = QJsonArray{QJsonObject{{"priceType", "RETAIL"}},
                                            QJsonObject{{"priceType", "COMMERCIAL"}}};
        body["packageDescription"] = withoutEmpty(package);
        return {.path = "/shipments/v3/options/search", .body = body};
    }

    UspsCall totalRates(const QString &priceType) const
    {
        QJsonObject body = route();
        const QJsonObject package = parcelFields();
        for (auto field = package.begin(); field != package.end(); ++field)
            body[field.key()] = field.value();
        body["mailClass"] = m_tags.value("mailClass", "ALL");
        body["priceType"] = priceType;
        body["itemValue"] = value();
        return {.path = pricesApi() + "/total-rates/search", .body = withoutEmpty(body)};
    }

    UspsCall letterRates() const
    {
        const Size size = sizeOf(m_parcel);
        QJsonObject indicators;
        if (m_parcel.has(Trait::Rigid))
            indicators["isRigid"] = true;
        if (m_parcel.has(Trait::Nonmachinable))
            indicators["hasClosureDevices"] = true;
        const QJsonObject body{
            {"weight",
             decimalText(m_parcel.weight.steps(), Weight::ounces(1).steps(), 2).toDouble()},
            {"length", inches(size.length())},
            {"height", inches(size.width())},
            {"thickness",
             decimalText(size.height().steps(), Length::inches(1).steps(), 3).toDouble()},
            {"processingCategory", categoryOf(m_parcel.shape)},
            {"mailingDate", date()},
            {"nonMachinableIndicators", indicators},
            {"extraServices", m_codes},
            {"itemValue", value()},
            {"destinationCountryCode", m_country ? m_country->code : QString()}};
        return {.path = pricesApi() + "/letter-rates/search", .body = withoutEmpty(body)};
    }

    UspsCall estimates() const
    {
        return {.path = "/service-standards/v3/estimates",
                .query = {{"originZIPCode", m_request.from->five()},
                          {"destinationZIPCode", m_request.toZip()->five()},
                          {"acceptanceDate", date()},
                          {"mailClass",
                           m_parcel.shape == Shape::Parcel ? "ALL" : categoryOf(m_parcel.shape)}}};
    }

private:
    QString pricesApi() const { return m_country ? "/international-prices/v3" : "/prices/v3"; }
    QString date() const { return m_request.mailingDate.toString(Qt::ISODate); }

    QJsonValue value() const
    {
        const auto amount = std::max(m_request.value, m_request.amountToCollect);
        return amount && *amount > Money() ? QJsonValue(dollarsFigure(*amount)) : QJsonValue();
    }

    QJsonObject route() const
    {
        return withoutEmpty(
            {{"originZIPCode", m_request.from->five()},
             {"destinationZIPCode", m_country ? QString() : m_request.toZip()->five()},
             {"destinationCountryCode", m_country ? m_country->code : QString()},
             {"foreignPostalCode", m_tags["foreignPostalCode"]}});
    }

    QJsonObject parcelFields() const
    {
        const Size size = sizeOf(m_parcel);

        return {{"weight", poundsFigure(m_parcel.weight)},
                {"length", inches(size.length())},
                {"width", inches(size.width())},
                {"height", inches(size.height())},
                {"mailClass", m_tags.value("mailClass", m_country ? "ALL" : "ALL_OUTBOUND")},
                {"mailingDate", date()},
                {"extraServices", m_codes},
                {"hasNonstandardCharacteristics",
                 !m_country && (m_parcel.has(Trait::Nonstandard) || !m_parcel.isRectangular())
                     ? QJsonValue(true)
                     : QJsonValue()}};
    }

    const QuoteRequest &m_request;
    const Parcel &m_parcel;
    const Country *m_country;
    TagValues m_tags;
    QJsonArray m_codes;
};

/// Leaves unsent what the call would refuse. The price book then prices it.
void dropUnsendable(QList<WantedExtra> &wanted, const QuoteRequest &request)
{
    static const QList<int> letterCodes{910, 911, 930, 931, 934, 940, 941, 955, 957, 985};
    const bool isLetter = request.parcel.shape != Shape::Parcel;
    int sent = 0;
    for (WantedExtra &item : wanted) {
        if (item.extras.empty() || item.codes.isEmpty())
            continue;
        const int code = item.codes.first();
        const bool refused =
            isLetter && (request.foreignCountry() ? code != 955 : !letterCodes.contains(code));
        if (refused || ++sent > mostExtras)
            item.codes.clear();
    }
}

} // namespace

QList<RequestTag> uspsQuoteTags(Reach reach)
{
    const bool domestic = reach == Reach::Domestic;
    QList<RequestTag> tags{
        {"mailClass", QT_TRANSLATE_NOOP("Postdesk", "Only this mail class"),
         choicesOf(
             domestic
                 ? "USPS_GROUND_ADVANTAGE|PRIORITY_MAIL|PRIORITY_MAIL_EXPRESS|MEDIA_MAIL|LIBRARY_"
                   "MAIL|PARCEL_SELECT|USPS_CONNECT_LOCAL|USPS_CONNECT_MAIL|USPS_CONNECT_REGIONAL"
                 : "FIRST-CLASS_PACKAGE_INTERNATIONAL_SERVICE|PRIORITY_MAIL_INTERNATIONAL|PRIORITY_"
                   "MAIL_EXPRESS_INTERNATIONAL")},
        {.id = "extraServices",
         .label = QT_TRANSLATE_NOOP("Postdesk", "Extra services by USPS's code"),
         .pattern = "\\d{3}",
         .example = "955",
         .mostValues = mostExtras},
        {"api",
         QT_TRANSLATE_NOOP("Postdesk", "Price packages through"),
         {{"shipments", QT_TRANSLATE_NOOP("Postdesk", "Shipping Options: one call")},
          {"prices", QT_TRANSLATE_NOOP("Postdesk", "Prices: two calls")}}}};
    if (domestic)
        tags.append({"deliveryDates",
                     QT_TRANSLATE_NOOP("Postdesk", "Dates for letters and Prices: one more call"),
                     yesOrNo("true", "false")});
    else
        tags.append({.id = "foreignPostalCode",
                     .label = QT_TRANSLATE_NOOP("Postdesk", "Postal code abroad"),
                     .pattern = "[A-Za-z0-9 -]{1,11}",
                     .example = "K1P 1J1"});
    return tags;
}

Result<RatePlan> planRates(const QuoteRequest &request, bool mayUseShippingOptions)
{
    const auto tags = checkLiveRoute(request).and_then(
        [&] { return resolveTags(uspsQuoteTags(request.reach()), {}, request.tags); });
    if (!tags)
        return failureOf(tags);
    const bool isParcel = request.parcel.shape == Shape::Parcel || tags->contains("mailClass");
    if (isParcel && !request.from)
        return badInput(Tr::tr("A live price needs the ZIP code that you mail from."), "from");

    RatePlan plan{.wanted = wantedExtras(request,
                                         request.foreignCountry() ? CodeSet::JsonInternational
                                                                  : CodeSet::Json,
                                         tags->value("extraServices"))};
    dropUnsendable(plan.wanted, request);
    if (codesToSend(plan.wanted).count(u',') >= mostExtras)
        return badInput(Tr::tr("USPS prices at most %1 extra services at once.").arg(mostExtras),
                        "extra");

    const Builder builder(request, *tags, plan.wanted);
    plan.usesShippingOptions = isParcel && mayUseShippingOptions && tags->value("api") != u"prices";
    if (plan.usesShippingOptions)
        plan.priceCalls = {builder.shippingOptions()};
    else if (isParcel)
        plan.priceCalls = {builder.totalRates("RETAIL"), builder.totalRates("COMMERCIAL")};
    else
        plan.priceCalls = {builder.letterRates()};
    if (!plan.usesShippingOptions && tags->value("deliveryDates") == u"true")
        plan.dateCall = builder.estimates();
    if (!isParcel)
        plan.coverage = Coverage::Letters;
    else if (tags->contains("mailClass"))
        plan.coverage = Coverage::Chosen;
    return plan;
}

Service serviceOfMailClass(const QString &mailClass)
{
    const auto found =
        std::ranges::find(mailClasses(), mailClass, &std::pair<Service, QString>::second);
    return found == mailClasses().end() ? Service::Other : found->first;
}

QString mailClassName(Service service)
{
    const auto found =
        std::ranges::find(mailClasses(), mailClassOf(service), &std::pair<Service, QString>::first);
    return found == mailClasses().end() ? QString() : found->second;
}

} // namespace postdesk
