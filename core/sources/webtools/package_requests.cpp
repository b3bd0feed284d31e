#include "package_requests.h"

#include "core/model/numbers.h"
#include "core/model/tr.h"
#include "core/sources/live/products.h"
#include "special_services.h"

#include <QLocale>
#include <QXmlStreamWriter>

namespace postdesk {

namespace {

constexpr Weight heaviest = Weight::pounds(70);
constexpr int furthestShipDay = 3;

/// The guides take no amount of zero.
QString moneyFigure(const std::optional<Money> &amount)
{
    return amount > Money() ? amount->toString() : QString();
}

/// The tags that the four calls fill alike. Each takes those that it has.
TagValues commonTags(const QuoteRequest &request, Weight step)
{
    const Parcel &parcel = request.parcel;
    const Weight weight = step * parcel.weight.roundedUpIn(step);
    const qint64 pounds = weight.steps() / Weight::pounds(1).steps();
    TagValues tags{{"Pounds", QString::number(pounds)},
                   {"Ounces", decimalText((weight - Weight::pounds(pounds)).steps(),
                                          Weight::ounces(1).steps(), 3)},
                   {"Machinable", isMachinable(parcel) ? "true" : "false"},
                   {"Value", moneyFigure(request.value)},
                   {"ValueOfContents", moneyFigure(request.value)}};
    if (request.from)
        tags["ZipOrigination"] = tags["OriginZip"] = request.from->five();
    if (const Country *country = request.foreignCountry())
        tags["Country"] = country->pricedAsName.isEmpty() ? country->name : country->pricedAsName;
    else
        tags["ZipDestination"] = request.toZip()->five();
    if (parcel.size)
        tags.insert(
            {{"Width", inchesFigure(parcel.size->width())},
             {"Length", inchesFigure(parcel.size->length())},
             {"Height", inchesFigure(parcel.size->height())},
             {"Girth", parcel.isRectangular() ? QString() : inchesFigure(girthOf(parcel))}});
    return tags;
}

QString forShape(Shape shape, const QStringList &parcelLetterFlatPostcard)
{
    return parcelLetterFlatPostcard[int(shape)];
}

void addRateV4Defaults(TagValues &tags, const TagValues &chosen, const QuoteRequest &request,
                       QDate today)
{
    const Parcel &parcel = request.parcel;
    const QString service = chosen.value("Service", "ONLINE");
    tags["Service"] = service;
    tags["Container"] = "VARIABLE";
    if (service.contains("CUBIC"))
        tags["Container"] = parcel.form == Form::SoftPack ? "CUBIC SOFT PACK" : "CUBIC PARCELS";
    // USPS measures a soft pack by Length and Height alone, so its thickness goes in Width.
    if (parcel.size && chosen.value("Container", tags["Container"]) == u"CUBIC SOFT PACK")
        tags.insert({{"Height", tags.value("Width")}, {"Width", tags.value("Height")}});
    if (service == u"RETAIL GROUND" && parcel.has(Trait::Hazardous))
        tags["GroundOnly"] = "true";
    if (service.startsWith("FIRST CLASS"))
        tags["FirstClassMailType"] = forShape(
            parcel.shape, {service == u"FIRST CLASS" ? "PACKAGE SERVICE RETAIL" : "PACKAGE SERVICE",
                           "LETTER", "FLAT", "POSTCARD"});
    if (request.wants(Extra::CollectOnDelivery))
        tags["AmountToCollect"] =
            moneyFigure(request.amountToCollect ? request.amountToCollect : request.value);
    if (parcel.has(Trait::Hazardous) || parcel.has(Trait::Perishable))
        tags["ContentType"] = parcel.has(Trait::Hazardous) ? "HAZMAT" : "PERISHABLE";
    if (const qint64 days = today.daysTo(request.mailingDate); days >= 0 && days <= furthestShipDay)
        tags["ShipDate"] = request.mailingDate.toString(Qt::ISODate);
}

void addIntlRateV2Defaults(TagValues &tags, const TagValues &chosen, const QuoteRequest &request,
                           const QDateTime &now)
{
    tags["MailType"] = forShape(request.parcel.shape, {"ALL", "ALL", "ALL", "POSTCARDS"});
    tags["ValueOfContents"] = request.value.value_or(Money()).toString();
    tags["Container"] = request.parcel.form == Form::Tube ? "ROLL" : "VARIABLE";
    tags["CommercialFlag"] = chosen.value("CommercialPlusFlag") == u"Y" ? "N" : "Y";
    if (chosen.contains("POBoxFlag") || chosen.contains("GiftFlag"))
        tags["POBoxFlag"] = tags["GiftFlag"] = "N";
    if (chosen.contains("DestinationPostalCode")) {
        // On the hour, so that asking again finds the kept answer.
        const QDateTime accepted(
            request.mailingDate,
            QTime(request.mailingDate == now.date() ? now.time().hour() : 9, 0));
        tags["AcceptanceDateTime"] =
            accepted.toOffsetFromUtc(accepted.offsetFromUtc()).toString(Qt::ISODate);
    }
}

void addRateV3Defaults(TagValues &tags, const TagValues &chosen, const Parcel &parcel)
{
    tags["Service"] = "ALL";
    if (chosen.value("Service") == u"FIRST CLASS")
        tags["FirstClassMailType"] = forShape(parcel.shape, {"PARCEL", "LETTER", "FLAT", "LETTER"});
    tags["Size"] = "REGULAR";
    if (!parcel.size)
        return;
    const Length around = parcel.size->length() + girthOf(parcel);
    const double cubicInches =
        tags["Width"].toDouble() * tags["Length"].toDouble() * tags["Height"].toDouble();
    // Priority Mail counts as large above one cubic foot; the other classes above 84 in.
    if (around > Length::inches(84) || cubicInches > 1728) {
        tags["Size"] = around > Length::inches(108) ? "OVERSIZE" : "LARGE";
        tags["Container"] = parcel.isRectangular() ? "RECTANGULAR" : "NONRECTANGULAR";
    }
}

/// The guides' rules that tie one tag to another.
Result<void> checkCombinations(RateApi api, const TagValues &tags)
{
    const QString service = tags["Service"];
    const QString codes = tags["SpecialService"] + tags["ExtraService"];
    const QString years = tags["TrackingRetentionPeriod"];
    const bool v4 = api == RateApi::RateV4;
    const bool presorted = service == u"PARCEL SELECT DE" || service == u"PARCEL SELECT LW";
    const bool documents = tags["ContentType"].contains("Document");
    const auto needs = [&tags](const char *tag) { return !tags.contains(tag); };
    const QString byService = Tr::tr("This service needs it.");
    const QList<std::tuple<bool, QString, QString>> rules{
        {needs("Pounds") || needs("Ounces"), "weight",
         Tr::tr("The weight must be more than zero.")},
        {presorted && needs("SortationLevel"), "tag SortationLevel", byService},
        {presorted && needs("DestinationEntryFacilityType"), "tag DestinationEntryFacilityType",
         byService},
        {tags["Container"].startsWith("CUBIC") && !service.contains("CUBIC"), "tag Container",
         Tr::tr("Cubic containers go only with the cubic services.")},
        {service.contains("CUBIC") && needs("Length"), "size",
         Tr::tr("Cubic prices need the size.")},
        {v4 && (tags["Container"].endsWith("BAG") || tags["Container"] == u"FLAT RATE BOX")
             && service != u"CONNECT LOCAL",
         "tag Container", Tr::tr("This container goes only with CONNECT LOCAL.")},
        {tags["Container"] == u"NONRECTANGULAR" && needs("Girth"), "tag Girth",
         Tr::tr("A container that is not rectangular needs it.")},
        {v4 && tags["ContentType"] == u"LIVES" && needs("ContentDescription"),
         "tag ContentDescription", Tr::tr("Live animals need it.")},
        {!needs("ContentDescription") && needs("ContentType"), "tag ContentType",
         Tr::tr("A description of the contents needs it.")},
        {needs("ShipDate")
             && (tags["ReturnLocations"] == u"true" || !needs("Option") || !needs("DropOffTime")),
         "date",
         Tr::tr("Drop-off places, times and delivery options need a ship date from today to three "
                "days ahead.")},
        {(codes.contains("181") || codes.contains("182")) && years.isEmpty(),
         "tag TrackingRetentionPeriod", Tr::tr("Scan retention needs it.")},
        {years == u"10" && (!v4 || !codes.contains("182") || codes.contains("181")),
         "tag TrackingRetentionPeriod",
         Tr::tr("Ten years are only for domestic scan and signature retention.")},
        {codes.contains("182") && years.toDouble() < 3, "tag TrackingRetentionPeriod",
         Tr::tr("Signatures are kept for three years or more.")},
        {documents && codes.contains("108") && tags["ValueOfContents"].toDouble() > 100, "extra",
         Tr::tr("USPS insures documents for up to $100, and sells no more insurance for them.")},
        {!needs("AcceptanceDateTime") && needs("DestinationPostalCode"),
         "tag DestinationPostalCode", Tr::tr("An acceptance time needs it.")},
        {!needs("AcceptanceDateTime") && needs("OriginZip"), "from",
         Tr::tr("A delivery date abroad needs the ZIP code that you mail from.")}};
    for (const auto &[broken, field, message] : rules) {
        if (broken)
            return badInput(message, field);
    }
    return {};
}

Failure tooHeavy()
{
    return badInput(Tr::tr("This service prices at most %1.").arg(heaviest.display()), "weight");
}

/// The guide has two forms: 2026-12-21 and 21-Dec-2026.
QDate shipDateIn(const QString &text)
{
    const QDate date = QDate::fromString(text, Qt::ISODate);
    return date.isValid() ? date : QLocale::c().toDate(text, "dd-MMM-yyyy");
}

/// Tags that were set by hand can break limits that the form keeps.
Result<void> checkRanges(const TagValues &tags, QDate today)
{
    if (Weight::milliounces(
            qRound64(1000 * (16 * tags["Pounds"].toDouble() + tags["Ounces"].toDouble())))
        > heaviest)
        return tooHeavy();
    const bool needsSides = tags.contains("Width") || tags.contains("Length")
                            || tags.contains("Height") || tags["Girth"].toDouble() > 0
                            || (tags["Service"] == u"PRIORITY" && tags["Size"] == u"LARGE");
    for (const QString side : {"Width", "Length", "Height"}) {
        if (needsSides && tags[side].toDouble() <= 0)
            return badInput(Tr::tr("Give all three sides, each more than zero."), "tag " + side);
    }
    if (const QDate date = shipDateIn(tags["ShipDate"]);
        tags.contains("ShipDate") && (date < today || date > today.addDays(furthestShipDay)))
        return badInput(
            Tr::tr("The ship date must be from today to %1 days ahead.").arg(furthestShipDay),
            "tag ShipDate");
    return {};
}

/// RateV4 takes one kind of contents, and RateV3 none.
std::set<Trait> undeclaredIn(const TagValues &tags, const Parcel &parcel)
{
    std::set<Trait> traits;
    if (parcel.has(Trait::Hazardous) && tags["ContentType"] != u"HAZMAT")
        traits.insert(Trait::Hazardous);
    if (parcel.has(Trait::Perishable) && tags["ContentType"] != u"PERISHABLE"
        && tags["ContentType"] != u"LIVES")
        traits.insert(Trait::Perishable);
    return traits;
}

Coverage coverageOf(RateApi api, const TagValues &chosen, Shape shape)
{
    const bool allServices =
        QStringList{"ALL", "ONLINE", "PLUS"}.contains(chosen.value("Service", "ALL"));
    for (const char *narrowing : {"Container", "SortBy", "GroundOnly", "ContentType", "MailType"}) {
        if (chosen.contains(narrowing))
            return Coverage::Chosen;
    }
    if (!allServices)
        return Coverage::Chosen;
    return (api == RateApi::IntlRateV2 && shape == Shape::Postcard)
                   || (api == RateApi::IntlRate && shape != Shape::Parcel)
               ? Coverage::Letters
               : Coverage::Everything;
}

void writePackage(QXmlStreamWriter &writer, const PackageRequest &package)
{
    QString openGroup;
    for (const RequestTag &tag : rateTags(package.api)) {
        // Option is an attribute of ShipDate. RateV4 wants Container even when it is empty.
        const bool required = tag.id == u"Container" && package.api == RateApi::RateV4;
        if ((!package.tags.contains(tag.id) && !required) || tag.id == u"Option")
            continue;
        if (const QString group = groupOf(tag.id); group != openGroup) {
            if (!openGroup.isEmpty())
                writer.writeEndElement();
            if (!group.isEmpty())
                writer.writeStartElement(group);
            openGroup = group;
        }
        const QString text = package.tags[tag.id];
        for (const QString &value : tag.mostValues > 1 ? text.split(u',') : QStringList{text}) {
            writer.writeStartElement(tag.id);
            if (tag.id == u"ShipDate" && package.tags.contains("Option"))
                writer.writeAttribute("Option", package.tags["Option"]);
            writer.writeCharacters(value);
            writer.writeEndElement();
        }
    }
    if (!openGroup.isEmpty())
        writer.writeEndElement();
}

} // namespace

Result<PackageRequest> packageFor(RateApi api, const QuoteRequest &request, const QDateTime &now)
{
    const auto chosen = checkLiveRoute(request).and_then(
        [&] { return resolveTags(rateTags(api), {}, request.tags); });
    if (!chosen)
        return failureOf(chosen);
    if (request.parcel.weight > heaviest)
        return tooHeavy();

    // The price list has limits of 15.994 and 15.999 oz. IntlRate takes whole ounces only.
    TagValues defaults =
        commonTags(request, Weight::milliounces(api == RateApi::IntlRate ? 1000 : 1));
    if (api == RateApi::RateV4)
        addRateV4Defaults(defaults, *chosen, request, now.date());
    else if (api == RateApi::IntlRateV2)
        addIntlRateV2Defaults(defaults, *chosen, request, now);
    else if (api == RateApi::RateV3)
        addRateV3Defaults(defaults, *chosen, request.parcel);
    else
        defaults["MailType"] = forShape(
            request.parcel.shape, {"Package", "Envelope", "Envelope", "Postcards or aerogrammes"});

    const bool abroad = request.reach() == Reach::International;
    const QString codesTag = abroad ? "ExtraService" : "SpecialService";
    PackageRequest package{api,
                           {},
                           wantedExtras(request, abroad ? CodeSet::XmlInternational : CodeSet::Xml,
                                        chosen->value(codesTag)),
                           coverageOf(api, *chosen, request.parcel.shape)};
    if (const QString service = defaults.value("Service"); api == RateApi::RateV4)
        package.wanted = codesForClass(package.wanted, service, levelOfServiceTag(service));
    TagValues overrides = request.tags;
    overrides.removeIf([&codesTag](const auto &tag) {
        return tag.key().compare(codesTag, Qt::CaseInsensitive) == 0;
    });
    defaults[codesTag] = codesToSend(package.wanted);
    return resolveTags(rateTags(api), defaults, overrides).and_then([&](const TagValues &tags) {
        package.tags = tags;
        if (!abroad)
            package.undeclared = undeclaredIn(tags, request.parcel);
        return checkCombinations(api, tags)
            .and_then([&] { return checkRanges(tags, now.date()); })
            .map([&] { return package; });
    });
}

XmlCall rateCall(const QList<PackageRequest> &packages)
{
    const RateApi api = packages.first().api;
    return {apiName(api), apiName(api), [packages, api](QXmlStreamWriter &writer) {
                if (api == RateApi::RateV4 || api == RateApi::IntlRateV2)
                    writer.writeTextElement("Revision", "2");
                for (qsizetype id = 0; id < packages.size(); ++id) {
                    writer.writeStartElement("Package");
                    writer.writeAttribute("ID", QString::number(id));
                    writePackage(writer, packages[id]);
                    writer.writeEndElement();
                }
            }};
}

} // namespace postdesk
