#include "products.h"

#include "core/model/numbers.h"
#include "core/model/tr.h"
#include "core/pricing/measures.h"

namespace postdesk {

namespace {

Packaging packagingNamed(const QString &name)
{
    const auto has = [&name](const char *words) { return name.contains(QLatin1String(words)); };
    if (!has("flat rate") && !has("regional rate"))
        return Packaging::Own;
    if (has("envelope")) {
        if (has("legal") || has("padded"))
            return has("legal") ? Packaging::LegalEnvelope : Packaging::PaddedEnvelope;
        return has("gift") || has("window") || has("small") ? Packaging::Other
                                                            : Packaging::Envelope;
    }
    if (has("apo/"))
        return Packaging::MilitaryBox;
    if (has("small flat rate box"))
        return Packaging::SmallBox;
    if (has("medium flat rate box"))
        return Packaging::MediumBox;
    return has("large flat rate box") ? Packaging::LargeBox : Packaging::Other;
}

} // namespace

void describeByName(Offer &offer, const QString &name)
{
    const QString words = name.toLower().replace(u'-', u' ');
    offer.packaging = packagingNamed(words);
    if (offer.packaging == Packaging::Other && words.contains("envelope"))
        offer.smallerThan = Packaging::Envelope;
    if (offer.packaging != Packaging::Own || !words.contains("first class"))
        return;
    if (words.contains("postcard"))
        offer.shape = Shape::Postcard;
    else if (words.contains("large envelope") || words.contains("flat"))
        offer.shape = Shape::Flat;
    else if (words.contains("letter"))
        offer.shape = Shape::Letter;
}

void nameOffer(Offer &offer, const QString &uspsName)
{
    const bool isKnown = offer.service != Service::Other && offer.packaging != Packaging::Other
                         && offer.shape == Shape::Parcel;
    offer.uspsName = uspsName;
    offer.name =
        isKnown || uspsName.isEmpty() ? productName(offer.service, offer.packaging) : uspsName;
    if (offer.restriction.isEmpty())
        offer.restriction = restrictionOf(offer.service);
}

void restrictOffer(Offer &offer, const QString &restriction)
{
    offer.service = Service::Other;
    offer.restriction = restriction;
}

QDateTime quoteHoldsUntil(QDate mailingDate, const QDateTime &now)
{
    const QDateTime midnight = now.date().addDays(1).startOfDay();
    return mailingDate > now.date() ? midnight : std::min(midnight, now.addSecs(3600));
}

Result<void> checkLiveRoute(const QuoteRequest &request)
{
    if (std::holds_alternative<Zone>(request.to))
        return badInput(Tr::tr("A live price needs the ZIP code it goes to. Only published prices "
                               "can be quoted by zone."),
                        "zone");
    if (!request.from && !request.foreignCountry())
        return badInput(Tr::tr("Give the ZIP code that you mail from."), "from");
    return {};
}

QString inchesFigure(Length length)
{
    return decimalText(length.steps(), Length::inches(1).steps(), 3);
}

Length girthOf(const Parcel &parcel)
{
    return lengthAndGirth(*parcel.size, parcel.form) - parcel.size->length();
}

bool isMachinable(const Parcel &parcel)
{
    return parcel.isRectangular() && !parcel.has(Trait::Nonstandard)
           && !parcel.has(Trait::Nonmachinable) && !parcel.has(Trait::Rigid);
}

double poundsFigure(Weight weight)
{
    // Four decimals hold every whole ounce, but would make a pound of 15.999 oz, which costs less.
    constexpr qint64 pound = 16'000;
    const qint64 milliounces = weight.roundedUpIn(Weight::milliounces(1));
    if (milliounces == pound - 1)
        return decimalText(milliounces, pound, 7).toDouble();
    return decimalText(weight.steps(), Weight::pounds(1).steps(), 4).toDouble();
}

double dollarsFigure(Money amount)
{
    return amount.toString().toDouble();
}

} // namespace postdesk
