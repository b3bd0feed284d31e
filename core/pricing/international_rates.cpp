#include "international_rates.h"

#include "core/model/quote_text.h"
#include "letter_rates.h"
#include "measures.h"

namespace postdesk {
namespace {

/// One country's row of the price list, for the prices of one table.
class CountryTerms
{
public:
    /// Groups and prices are always of one list: the new one if it has both, or else the old.
    CountryTerms(const Rating &rating, const Country &country, const QString &table)
        : m_rating(rating), m_country(country)
    {
        const QString prefix = regroupedPrefix.toString();
        if (!rating.tariff.table(prefix + table).rows.isEmpty()
            && rating.tariff.table(prefix + "countries").row(country.pricedAs))
            m_prefix = prefix;
        m_table = m_prefix + table;
    }

    const QString &prefix() const { return m_prefix; }
    const QString &table() const { return m_table; }

    /// The price group in `column`, or why nothing of that class can go.
    Offered<QString> group(const QString &column) const
    {
        const qint64 number = figure(m_prefix + "countries", column);
        if (number == 0)
            return notOffered(Tr::tr("Not offered to %1.").arg(shortCountryName(m_country.name)));
        for (const Trait trait : {Trait::Hazardous, Trait::Perishable}) {
            if (m_rating.parcel().has(trait))
                return noFigureFor(labelOf(trait));
        }
        return QString::number(number);
    }

    Weight heaviest(const QString &mailClass) const
    {
        return Weight::pounds(figure(m_prefix + "countries", mailClass + "-pounds"));
    }

    /// A lower limit that may be the true one, or zero.
    Weight doubtfulAbove() const { return Weight::pounds(figure("doubtful-limits", "pounds")); }

private:
    qint64 figure(const QString &name, const QString &column) const
    {
        const PriceTable &table = m_rating.tariff.table(name);
        return table.cell(table.row(m_country.pricedAs), column).value_or(Figure{}).thousandths
               / 1000;
    }

    const Rating &m_rating;
    const Country &m_country;
    QString m_prefix;
    QString m_table;
};

QString tableAbroad(Service service, PriceLevel level)
{
    return idOf(service) + (level == PriceLevel::Retail ? "" : ".commercial");
}

QString rollSizeProblem(const Size &size, const Tariff &tariff)
{
    const Length shortest = tariff.inches(u"international-roll-min-length");
    const Length longest = tariff.inches(u"international-roll-max-length");
    const Length least = tariff.inches(u"international-roll-min-with-diameters");
    const Length most = tariff.inches(u"international-roll-max-with-diameters");
    const Length withDiameters = size.length() + size.width() * 2;
    if (size.length() < shortest || size.length() > longest)
        return Tr::tr("A roll must be %1 to %2 long.").arg(shortest.display(), longest.display());
    if (withDiameters < least || withDiameters > most)
        return Tr::tr("A roll's length plus twice its diameter must be %1 to %2.")
            .arg(least.display(), most.display());
    return {};
}

QString packageSizeProblem(const Size &size, const Tariff &tariff)
{
    const Size smallest = tariff.size(u"international-package-min");
    const Length longest = tariff.size(u"international-package-max").length();
    const Length mostSides = tariff.inches(u"international-package-max-sides");
    if (!smallest.fitsIn(size))
        return Tr::tr("Under the smallest size, %1 by %2.")
            .arg(smallest.length().display(), smallest.width().display());
    if (size.length() > longest)
        return Tr::tr("Longer than %1.").arg(longest.display());
    if (size.length() + size.width() + size.height() > mostSides)
        return Tr::tr("The three sides add up to more than %1.").arg(mostSides.display());
    return {};
}

Offered<Price> packagePostage(const Rating &rating, const QString &table, const QString &group)
{
    const Tariff &tariff = rating.tariff;
    const Parcel &parcel = rating.parcel();

    const Weight heaviest = Weight::milliounces(tariff.table(table).rows.last().limit);
    const Money dearest = tariff.dollars(u"international-package-max-value");
    if (parcel.weight > heaviest)
        return notOffered(Tr::tr("Over the weight limit of %1.").arg(heaviest.display()));
    if (rating.request.value > dearest)
        return notOffered(Tr::tr("Only for contents worth up to %1.").arg(dearest.display()));
    if (parcel.size) {
        const QString problem = parcel.form == Form::Tube
                                    ? rollSizeProblem(*parcel.size, tariff)
                                    : packageSizeProblem(*parcel.size, tariff);
        if (!problem.isEmpty())
            return notOffered(problem);
    }
    return tariff.postageByWeight(table, parcel.weight, group);
}

void addPackage(Rating &rating, const Country &country)
{
    const Service service = Service::FirstClassPackageInternational;
    rating.add({.service = service}, [&](PriceLevel level) {
        const CountryTerms terms(rating, country, tableAbroad(service, level));
        return terms.group("package").and_then(
            [&](const QString &group) { return packagePostage(rating, terms.table(), group); });
    });
}

void addByWeight(Rating &rating, const Country &country, Service service, const QString &mailClass)
{
    const Tariff &tariff = rating.tariff;
    const Parcel &parcel = rating.parcel();
    Offer offer{.service = service};
    if (parcel.size
        && (parcel.size->length() > tariff.inches(u"international-usual-length")
            || lengthAndGirth(*parcel.size, parcel.form)
                   > tariff.inches(u"international-usual-length-and-girth")))
        offer.notes.append(
            Tr::tr("Some countries refuse a package this large. Check USPS's country listing."));
    const Weight doubtful = CountryTerms(rating, country, idOf(service)).doubtfulAbove();
    if (doubtful > Weight() && parcel.weight > doubtful)
        offer.notes.append(Tr::tr("This country's limit may be %1. Check USPS's country listing.")
                               .arg(doubtful.display()));

    rating.add(offer, [&](PriceLevel level) {
        const CountryTerms terms(rating, country, tableAbroad(service, level));
        return terms.group(mailClass).and_then([&](const QString &group) -> Offered<Price> {
            const QString reason = overLimit(parcel, terms.heaviest(mailClass),
                                             tariff.inches(u"max-length-and-girth"));
            if (!reason.isEmpty())
                return notOffered(reason);
            if (const QString small = underSmallestSize(parcel, tariff); !small.isEmpty())
                return notOffered(small);
            return tariff.postageByWeight(terms.table(), parcel.weight, group);
        });
    });
}

void addFlatRate(Rating &rating, const Country &country, Service service, const QString &mailClass,
                 Packaging packaging)
{
    const Tariff &tariff = rating.tariff;
    const bool small = isEnvelope(packaging) || packaging == Packaging::SmallBox;
    const Weight heaviest = tariff.pounds(small ? u"international-small-flat-rate-max-pounds"
                                                : u"international-flat-rate-max-pounds");
    const auto fit = fitIn(packaging, rating.parcel(), tariff);
    const auto postage = [&](PriceLevel level) {
        const CountryTerms terms(rating, country, tableAbroad(service, level) + ".flat-rate");
        return terms.group(mailClass + "-flat-rate")
            .and_then([&](const QString &group) -> Offered<Price> {
                if (rating.parcel().weight > heaviest)
                    return notOffered(
                        Tr::tr("Over the weight limit of %1.").arg(heaviest.display()));
                if (!fit)
                    return notOffered(fit.error());
                // Abroad, the three envelopes share one price.
                const Packaging priced = isEnvelope(packaging) ? Packaging::Envelope : packaging;
                return tariff.postageOf(terms.table(), packagingRow(priced), group);
            });
    };
    rating.add({.service = service, .packaging = packaging, .ifItFits = fit == Fit::Perhaps},
               postage);
}

} // namespace

void addInternationalOffers(Rating &rating, const Country &country)
{
    using enum Packaging;
    const CountryTerms letters(rating, country, idOf(Service::FirstClassInternational) + ".letter");
    if (const auto group = letters.group("first-class"))
        addFirstClassInternationalOffer(rating, *group, letters.prefix());
    else
        rating.exclude(Service::FirstClassInternational, Own, group.error());
    addPackage(rating, country);

    addByWeight(rating, country, Service::PriorityInternational, "priority");
    for (const Packaging packaging :
         {Envelope, LegalEnvelope, PaddedEnvelope, SmallBox, MediumBox, LargeBox})
        addFlatRate(rating, country, Service::PriorityInternational, "priority", packaging);

    addByWeight(rating, country, Service::PriorityExpressInternational, "express");
    for (const Packaging packaging : {Envelope, LegalEnvelope, PaddedEnvelope})
        addFlatRate(rating, country, Service::PriorityExpressInternational, "express", packaging);
}

} // namespace postdesk
