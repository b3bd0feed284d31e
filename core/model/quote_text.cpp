#include "quote_text.h"
#include <QRegularExpression>

namespace postdesk {

QString offlineSourceText(QDate pricesEffective, bool asFiled)
{
    return (asFiled ? Tr::tr("Prices of %1, as filed · offline")
                    : Tr::tr("Published prices of %1 · offline"))
        .arg(displayDate(pricesEffective));
}

QString liveSourceText(const QString &source, const QString &host, const QDateTime &answeredAt)
{
    if (source == u"practice")
        return Tr::tr("PRACTICE · not from USPS");
    return Tr::tr("Live from %1 at %2").arg(host, displayTime(answeredAt.time()));
}

QString callsLeftText(int left, int allowed)
{
    return Tr::tr("%1 of %2 calls left this hour").arg(left).arg(allowed);
}

QString practiceNotice()
{
    return Tr::tr("PRACTICE. Nothing here comes from USPS or goes to it.");
}

QString sourceText(const Quote &quote)
{

    if (!quote.answeredAt.isValid())
        return offlineSourceText(quote.pricesEffective, quote.pricesAsFiled);
    return liveSourceText(quote.source, quote.host, quote.answeredAt);
}

QString shortCountryName(const QString &uspsName)
{
    static const QList<std::pair<QString, QString>> byBeginning{
        {"United Kingdom", "United Kingdom"},
        {"Korea, Democratic", "North Korea"},
        {"Korea, Republic", "South Korea"},
        {"Congo, Democratic", "DR Congo"},
        {"Congo, Republic", "Republic of the Congo"},
        {"Slovak", "Slovakia"},
        {"Syrian", "Syria"},
        {"Saint (St.) Kitts", "Saint Kitts and Nevis"},
        {"Bonaire", "Caribbean Netherlands"}};
    for (const auto &[beginning, name] : byBeginning) {
        if (uspsName.startsWith(beginning))
            return name;
    }
    return uspsName.endsWith("Republic of") ? uspsName.section(u',', 0, 0) : uspsName;
}

QString shortProductName(QString product)
{
    return product.remove("USPS ")
        .replace("Ground Advantage ", "Ground ")
        .replace("Priority Mail ", "Priority ")
        .replace("Package International", "Intl")
        .replace("International", "Intl");
}

QString destinationText(const Quote &quote)
{
    QStringList parts;
    if (!quote.country.isEmpty())
        parts.append(shortCountryName(quote.country));
    if (quote.zone)
        parts.append(Tr::tr("Zone %1").arg(*quote.zone));
    return parts.isEmpty() ? Tr::tr("Anywhere in the US") : parts.join(QStringLiteral(" · "));
}

QString largeBoxText(const Quote &quote, PriceLevel level)
{
    const Quote boxed{.offers = quote.inLargeBox};
    const Offer *small = quote.cheapest(level);
    const Offer *large = boxed.cheapest(level);
    if (!small || !large || large->payable(level)->total() <= small->payable(level)->total())
        return {};
    return Tr::tr("Give the size, since a large box can cost far more: this weight is %1 in an "
                  "18-inch cube.")
        .arg(large->payable(level)->total().display());
}

QStringList caveatsOf(const Offer &offer, PriceLevel level)
{
    QStringList caveats;
    if (offer.ifItFits)
        caveats.append(Tr::tr("if it fits"));
    const Price *price = offer.payable(level);
    if (offer.fromPriceBook)
        caveats.append(Tr::tr("published price"));
    if (offer.commercialPlus && price == &*offer.commercialPlus)
        caveats.append(Tr::tr("Commercial Plus"));
    if (price && price->estimated())
        caveats.append(Tr::tr("estimate"));
    if (price && price->carriedFrom().isValid())
        caveats.append(Tr::tr("price of %1").arg(displayDate(price->carriedFrom())));
    return caveats;
}

QStringList remarksOn(const Offer &offer)
{
    QStringList remarks =
        caveatsOf(offer, PriceLevel::Retail) + caveatsOf(offer, PriceLevel::Commercial);
    remarks.removeDuplicates();
    if (offer.retail && offer.commercial && !offer.retail->carriedFrom().isValid()) {
        const QString date = displayDate(offer.commercial->carriedFrom());
        if (const qsizetype at = remarks.indexOf(Tr::tr("price of %1").arg(date)); at >= 0)
            remarks[at] = Tr::tr("commercial price of %1").arg(date);
    }
    if (!offer.restriction.isEmpty())
        remarks.append(offer.restriction);
    return remarks + offer.notes;
}

QString breakdownText(const Price &price)
{
    QStringList terms;
    for (const Charge &charge : price.charges)
        terms.append(
            Tr::tr("%1 %2", "a charge and its amount").arg(charge.label, charge.amount.display()));
    const QString sum = terms.join(" + ");
    return terms.size() > 1 ? sum + " = " + price.total().display() : sum;
}

QString factsText(const QList<Fact> &facts)
{
    QString text;
    for (const Fact &fact : facts)
        text += (fact.text.contains(u'\n') ? Tr::tr("%1:\n%2\n\n") : Tr::tr("%1: %2\n"))
                    .arg(fact.label, fact.text);
    return text;
}

QList<Fact> factsOf(const Offer &offer)
{
    QList<Fact> facts;
    if (!offer.uspsName.isEmpty())
        facts.append({"name", Tr::tr("USPS's name"), offer.uspsName});
    if (offer.commercialPlus)
        facts.append(
            {"commercial_plus", Tr::tr("Commercial Plus"), breakdownText(*offer.commercialPlus)});
    return facts + offer.details;
}

Result<QDate> parseDate(const QString &typed)
{
    static const QRegularExpression shortYear(R"(\A\d\d?/\d\d?/\d\d\z)");
    static const QRegularExpression monthsEnd(R"(\A([A-Z]{3})(?:(?<=SEP)T)?\.? )",
                                              QRegularExpression::CaseInsensitiveOption);
    QString text =
        typed.left(longestTypedValue).replace(u',', u' ').simplified().replace(monthsEnd, "\\1 ");
    if (text.contains(shortYear))
        text.insert(text.size() - 2, "20");
    for (const auto *format :
         {u"yyyy-M-d", u"M/d/yyyy", u"M-d-yyyy", u"MMM d yyyy", u"MMMM d yyyy"}) {
        const QDate date = QDate::fromString(text, QStringView(format));
        if (date.isValid())
            return date;
    }
    return badInput(Tr::tr("“%1” is not a date. Type the month, day and year, like 12/21/2026.")
                        .arg(excerpt(typed)),
                    "date");
}

QString typedDate(QDate date)
{
    return date.toString("M/d/yyyy");
}

Result<QTime> parseTime(const QString &typed)
{
    const QString text = typed.left(longestTypedValue).toUpper().remove(u' ').remove(u'.');
    for (const auto *format : {u"h:mmAP", u"hAP", u"HH:mm"}) {
        if (const QTime time = QTime::fromString(text, QStringView(format)); time.isValid())
            return time;
    }
    return badInput(Tr::tr("Type a time like 5:00 PM."));
}

QString typedTime(QTime time)
{
    return QLocale::c().toString(time, "h:mm AP");
}

} // namespace postdesk
