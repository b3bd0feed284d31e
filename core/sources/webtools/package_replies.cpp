#include "package_replies.h"

#include "class_ids.h"
#include "core/model/tr.h"
#include "core/sources/live/products.h"
#include "special_services.h"

#include <QRegularExpression>

namespace postdesk {

namespace {

constexpr qsizetype mostOffers = 1000;

/// What each price level is called in a reply: domestic, then international.
struct LevelTags {
    std::optional<Price> Offer::*price;
    QString rate;
    QString postage;
    QStringList extraPrices;
};

const QList<LevelTags> &levelTags()
{
    static const QList<LevelTags> levels{{&Offer::retail, "Rate", "Postage", {"Price"}},
                                         {&Offer::commercial,
                                          "CommercialRate",
                                          "CommercialPostage",
                                          {"PriceOnline", "OnlinePrice", "Price"}},
                                         {&Offer::commercialPlus,
                                          "CommercialPlusRate",
                                          "CommercialPlusPostage",
                                          {"PriceCPP", "PriceOnline", "OnlinePrice", "Price"}}};
    return levels;
}

QString labelOfTag(const QString &tag)
{
    static const QHash<QString, const char *> labels{
        {"ZipOrigination", QT_TRANSLATE_NOOP("Postdesk", "From")},
        {"ZipDestination", QT_TRANSLATE_NOOP("Postdesk", "To")},
        {"Restriction", QT_TRANSLATE_NOOP("Postdesk", "Restrictions")},
        {"Restrictions", QT_TRANSLATE_NOOP("Postdesk", "Restrictions")},
        {"AdditionalRestrictions", QT_TRANSLATE_NOOP("Postdesk", "More restrictions")},
        {"Prohibitions", QT_TRANSLATE_NOOP("Postdesk", "Prohibitions")},
        {"Observations", QT_TRANSLATE_NOOP("Postdesk", "Observations")},
        {"CustomsForms", QT_TRANSLATE_NOOP("Postdesk", "Customs forms")},
        {"ExpressMail", QT_TRANSLATE_NOOP("Postdesk", "Priority Mail Express International")},
        {"AreasServed", QT_TRANSLATE_NOOP("Postdesk", "Areas served")},
        {"MaxDimensions", QT_TRANSLATE_NOOP("Postdesk", "Largest size")},
        {"MaxWeight", QT_TRANSLATE_NOOP("Postdesk", "Most pounds")},
        {"ServiceInformation", QT_TRANSLATE_NOOP("Postdesk", "About the service")},
        {"Location", QT_TRANSLATE_NOOP("Postdesk", "Drop-off place")},
        {"PostOffice", QT_TRANSLATE_NOOP("Postdesk", "Drop-off place")},
        {"CutOff", QT_TRANSLATE_NOOP("Postdesk", "Cut-off time")},
        {"CommitmentDate", QT_TRANSLATE_NOOP("Postdesk", "Delivery date")},
        {"CommitmentTime", QT_TRANSLATE_NOOP("Postdesk", "Delivery time")},
        {"CommitmentName", QT_TRANSLATE_NOOP("Postdesk", "Commitment")},
        {"SvcCommitments", QT_TRANSLATE_NOOP("Postdesk", "Commitment")},
        {"GuaranteeAvailability", QT_TRANSLATE_NOOP("Postdesk", "Guarantee")},
        {"SpecialService", QT_TRANSLATE_NOOP("Postdesk", "Extra service")},
        {"ExtraService", QT_TRANSLATE_NOOP("Postdesk", "Extra service")},
        {"DimensionalWeightRate", QT_TRANSLATE_NOOP("Postdesk", "Dimensional weight, retail")},
        {"DimensionalWeightCommercialRate",
         QT_TRANSLATE_NOOP("Postdesk", "Dimensional weight, commercial")},
        {"DimensionalWeightCommercialPlusRate",
         QT_TRANSLATE_NOOP("Postdesk", "Dimensional weight, Commercial Plus")},
        {"ServiceID", QT_TRANSLATE_NOOP("Postdesk", "Code")},
        {"ServiceName", QT_TRANSLATE_NOOP("Postdesk", "Name")},
        {"MailType", QT_TRANSLATE_NOOP("Postdesk", "Kind of mail")},
        {"InsComment", QT_TRANSLATE_NOOP("Postdesk", "No insurance, because of")},
        {"ParcelIndemnityCoverage", QT_TRANSLATE_NOOP("Postdesk", "Cover included")},
        {"ValueOfContents", QT_TRANSLATE_NOOP("Postdesk", "Value of the contents")}};
    return labels.contains(tag) ? Tr::tr(labels[tag]) : tag;
}

/// "Facility: Main Post Office, Cut-off time: 5:00 PM".
QString describe(const QDomElement &element)
{
    const QList<QDomElement> children = childrenOf(element);
    if (children.isEmpty())
        return plainText(element.text());
    QStringList parts;
    for (const QDomElement &child : children) {
        if (const QString text = describe(child); !text.isEmpty())
            parts.append(children.size() == 1 ? text : labelOfTag(child.tagName()) + ": " + text);
    }
    return parts.join(", ");
}

QList<Fact> factsIn(const QDomElement &parent, const QStringList &except)
{
    static const QStringList lists{"SpecialServices", "ExtraServices", "GXGLocations", "Fees"};
    QList<Fact> facts;
    for (const QDomElement &child : childrenOf(parent)) {
        if (lists.contains(child.tagName()))
            facts += factsIn(child, {});
        else if (!except.contains(child.tagName()))
            addFact(facts, child.tagName(), labelOfTag(child.tagName()), describe(child));
    }
    return facts;
}

std::optional<Money> moneyIn(const QDomElement &parent, const QString &tag)
{
    return Money::fromFigure(childText(parent, tag));
}

QList<QDomElement> extraElements(const QDomElement &service)
{
    return childrenOf(service.firstChildElement("SpecialServices"))
           + childrenOf(service.firstChildElement("ExtraServices"));
}

/// The <Error> that is inside an element, or stands in its place.
QDomElement errorIn(const QDomElement &element)
{
    return element.tagName() == u"Error" ? element : element.firstChildElement("Error");
}

QString wordsOfError(const QDomElement &error)
{
    return Tr::tr("USPS says: %1 (%2)")
        .arg(childText(error, "Description"), childText(error, "Number") + childText(error, "Id"));
}

QList<ListedExtra> extrasIn(const QDomElement &service, const LevelTags &level)
{
    static const QHash<QString, QString> availability{{"Price", "Available"},
                                                      {"PriceOnline", "AvailableOnline"},
                                                      {"OnlinePrice", "OnlineAvailable"},
                                                      {"PriceCPP", "AvailableCPP"}};
    QList<ListedExtra> extras;
    for (const QDomElement &extra : extraElements(service)) {
        if (!errorIn(extra).isNull())
            continue;
        for (const QString &tag : level.extraPrices) {
            const auto price = moneyIn(extra, tag);
            if (price
                && childText(extra, availability[tag]).compare("false", Qt::CaseInsensitive) != 0) {
                extras.append({childText(extra, "ServiceID").toInt(),
                               childText(extra, "ServiceName"), *price});
                break;
            }
        }
    }
    // IntlRate has no list, only this.
    if (const auto insurance = moneyIn(service, "Insurance"))
        extras.append({1, labelOf(Extra::Insurance), *insurance});
    return extras;
}

/// Postage and fees, without the extra services.
std::optional<Price> priceIn(const QDomElement &service, const LevelTags &level)
{
    const auto postage = std::max(moneyIn(service, level.rate), moneyIn(service, level.postage));
    if (postage.value_or(Money()) == Money())
        return {};
    Price price{{{"postage", Tr::tr("Postage"), *postage}}};
    // A fee is listed for each level that has its own. One listed for retail alone is due from all.
    QMap<QString, Money> fees;
    for (const QDomElement &fee : childrenOf(service.firstChildElement("Fees"))) {
        const QString name = childText(fee, "FeeType");
        const QString type = childText(fee.firstChildElement("FeeInformation"), "FeeInfo");
        const bool isOwn = type == level.rate || type == level.postage;
        if (const auto amount = moneyIn(fee, "FeePrice");
            amount && (isOwn || (!type.startsWith("Commercial") && !fees.contains(name))))
            fees.insert(name, *amount);
    }
    for (const auto &[name, amount] : fees.asKeyValueRange())
        price.charges.append({"fee", name, amount});
    return price;
}

/// Why USPS will not sell `item`, which it did not price. Empty if it does not say.
QString refusalOf(const WantedExtra &item, const QDomElement &service)
{
    // InsComment is the reason for having no insurance, whose code is 1.
    bool named = item.codes.contains(1) && !childText(service, "InsComment").isEmpty();
    for (const QDomElement &extra : extraElements(service)) {
        const QString id = childText(extra, "ServiceID");
        const bool isIt = item.codes.contains(id.toInt());
        // An error with no code can only be about something that was sent.
        if (const QDomElement error = errorIn(extra);
            !error.isNull() && (isIt || (id.isEmpty() && !item.codes.isEmpty())))
            return wordsOfError(error);
        named = named || isIt;
    }
    if (!named || item.extras.empty())
        return {};
    return Tr::tr("USPS does not sell %1 with it for this package.")
        .arg(labelOf(*item.extras.begin()));
}

/// Adds the extras to `price`. Gives USPS's reason if it refuses one, else nothing.
QString addOrRefuseExtras(Price &price, const QList<WantedExtra> &wanted,
                          const QDomElement &service, const LevelTags &level)
{
    const QList<ListedExtra> listed = extrasIn(service, level);
    for (const WantedExtra &item : wanted) {
        if (std::ranges::find_first_of(listed, item.codes, {}, &ListedExtra::code) != listed.end())
            continue;
        if (const QString refusal = refusalOf(item, service); !refusal.isEmpty())
            return refusal;
    }
    addExtras(price, wanted, listed);
    return {};
}

/// Prices each level that has all the extras. Gives the reason why some level has not, if any.
QString addLevels(Offer &offer, const QDomElement &service, const PackageRequest &request)
{
    QString reason;
    for (const LevelTags &level : levelTags()) {
        std::optional<Price> price = priceIn(service, level);
        if (!price)
            continue;
        const auto wanted = codesForClass(request.wanted, offer.name,
                                          level.price == &Offer::retail ? PriceLevel::Retail
                                                                        : PriceLevel::Commercial);
        if (const QString refusal = addOrRefuseExtras(*price, wanted, service, level);
            refusal.isEmpty())
            offer.*level.price = price;
        else
            reason = refusal;
    }
    return reason;
}

QStringList errorsOfService(const QDomElement &service)
{
    QStringList errors;
    for (const QDomElement &error :
         childrenOf(service.firstChildElement("ServiceErrors")) + childrenOf(service, "Error"))
        errors.append(wordsOfError(error));
    for (const QDomElement &extra : extraElements(service)) {
        if (const QDomElement error = errorIn(extra); !error.isNull())
            errors.append(wordsOfError(error));
    }
    return errors;
}

QString whyUnpriced(const Offer &offer)
{
    if (offer.commercialPlus)
        return Tr::tr("USPS has only a Commercial Plus price for it: %1.")
            .arg(offer.commercialPlus->total().display());
    return offer.notes.isEmpty() ? Tr::tr("USPS listed it with no price.") : offer.notes.join(u' ');
}

Delivery deliveryIn(const QDomElement &service)
{
    const QDomElement nested = service.firstChildElement("Commitment");
    const QDomElement dated =
        service.firstChildElement("CommitmentDate").isNull() ? nested : service;
    const QDate guaranteed =
        QDate::fromString(childText(service, "GuaranteeAvailability"), "M/d/yyyy");
    const QString words =
        childText(service, "CommitmentName") + childText(service, "SvcCommitments");
    return {words.isEmpty() ? childText(nested, "CommitmentName") : words,
            guaranteed.isValid()
                ? guaranteed
                : QDate::fromString(childText(dated, "CommitmentDate"), Qt::ISODate),
            guaranteed.isValid()};
}

void addService(Quote &quote, const QDomElement &service, const PackageRequest &request)
{
    static const QRegularExpression footnoteMark("\\*+");
    QString name = childText(service, "MailService") + childText(service, "SvcDescription");
    name = name.remove(footnoteMark).simplified();
    const QString classId = service.attribute("CLASSID", service.attribute("ID"));
    Offer offer = productOfClass(request.api, classId, name);
    const QString refusal = addLevels(offer, service, request);
    offer.notes += errorsOfService(service);
    if (!offer.payable(PriceLevel::Commercial)) {
        quote.excluded.append({offer.service, offer.packaging, offer.name,
                               refusal.isEmpty() ? whyUnpriced(offer) : refusal});
        return;
    }
    QStringList read{"MailService", "SvcDescription", "ServiceErrors", "Error"};
    for (const LevelTags &level : levelTags())
        read << level.rate << level.postage;
    offer.delivery = deliveryIn(service);
    addFact(offer.details, "CLASSID", Tr::tr("Product number"), classId);
    offer.details += factsIn(service, read);
    quote.offers.append(offer);
}

} // namespace

Result<Quote> parsePackage(const QDomElement &package, const PackageRequest &request)
{
    if (package.isNull())
        return serviceFailure(Tr::tr("The reply has no answer for this package."));
    if (const QDomElement error = package.firstChildElement("Error"); !error.isNull())
        return Failure(xmlError(error));
    const bool abroad = request.api == RateApi::IntlRateV2 || request.api == RateApi::IntlRate;
    const QString serviceTag = abroad ? "Service" : "Postage";
    const QList<QDomElement> services = childrenOf(package, serviceTag);
    if (services.size() > mostOffers)
        return serviceFailure(
            Tr::tr("The reply lists over %1 services, so it was refused.").arg(mostOffers));

    Quote quote{.details = factsIn(package, {serviceTag}), .coverage = request.coverage};
    if (const int zone = childText(package, "Zone").toInt(); zone > 0)
        quote.zone = zone;
    if (!abroad
        && !(childText(package, "Restriction") + childText(package, "Restrictions")).isEmpty())
        quote.warnings.append(
            Tr::tr("This military address has restrictions. Read the details before mailing."));
    if (request.api == RateApi::IntlRateV2 && request.tags["Country"] == u"Canada"
        && !request.tags.contains("OriginZip"))
        quote.warnings.append(
            Tr::tr("Priority Mail to Canada needs the ZIP code that you mail from."));
    if (request.undeclared.contains(Trait::Hazardous))
        quote.warnings.append(Tr::tr("This request could not say that the contents are hazardous, "
                                     "so the live prices may lack that fee."));
    if (request.undeclared.contains(Trait::Perishable))
        quote.warnings.append(Tr::tr("This request could not say that the contents are perishable, "
                                     "so the live prices may lack that fee."));
    quote.ignoresMailingDate =
        !request.tags.contains("ShipDate") && !request.tags.contains("AcceptanceDateTime");
    for (const QDomElement &service : services)
        addService(quote, service, request);
    return quote;
}

} // namespace postdesk
