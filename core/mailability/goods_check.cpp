#include "goods_check.h"

#include "core/model/address.h"
#include "core/model/quote_text.h"
#include "core/model/tr.h"
#include "goods_reader.h"

namespace postdesk {

namespace {

QString forbiddenText(Route route)
{
    switch (route) {
    case Route::Ground: return Tr::tr("USPS does not take this by ground");
    case Route::Air: return Tr::tr("USPS does not take this by air");
    case Route::Military: return Tr::tr("USPS does not take this to or from a military address");
    case Route::Abroad: break;
    }
    return Tr::tr("USPS does not take this to or from another country");
}

QString objectionOfUsps(const Thing &thing, const Journey &journey)
{
    const Ruling ruling = thing.on(journey.route);
    const bool isOverseas = journey.route == Route::Abroad || journey.route == Route::Military;
    const QString rule =
        ruling.isInferred ? Tr::tr("inferred from %1").arg(thing.section) : thing.section;
    if (std::ranges::all_of(thing.rulings, [](Ruling one) { return one.mailable == Mailable::No; }))
        return Tr::tr("%1 (%2).").arg(Tr::tr("USPS does not take this at all"), rule);
    if (ruling.mailable == Mailable::No)
        return Tr::tr("%1 (%2).").arg(forbiddenText(journey.route), rule);
    // IMM 134: this service is the one way to send valuables.
    const bool isValuable = thing.section.contains(u"IMM 134");
    if (isValuable
        && (journey.route != Route::Abroad || journey.service == Service::PriorityInternational))
        return {};
    if (thing.asked == Thing::Asked::WhereListed
        || (thing.asked == Thing::Asked::Abroad && !isOverseas))
        return {};
    return joinFilled({Tr::tr("%1 (%2).")
                           .arg(ruling.mailable == Mailable::Unknown
                                    ? Tr::tr("Whether USPS takes this on this route is not known")
                                    : Tr::tr("USPS takes this only on conditions"),
                                rule),
                       thing.condition()});
}

QString objectionOfCountry(const Thing &thing, const Journey &journey)
{
    constexpr qsizetype longestQuoted = 240;
    const CountryList *list = journey.country.code.isEmpty()
                                  ? nullptr
                                  : CountryLists::builtIn().find(journey.country.code);
    const QList<CountryEntry> entries = list ? list->about(thing) : QList<CountryEntry>();
    if (entries.isEmpty())
        return {};
    const CountryEntry &entry = entries.first();
    const QString quoted =
        entry.text.size() > longestQuoted
            ? entry.text.left(entry.text.lastIndexOf(u' ', longestQuoted)) + QStringLiteral("…")
            : entry.text;
    return (entry.listing == Listing::Prohibited
                ? Tr::tr("USPS lists this as prohibited in %1: “%2”")
                : Tr::tr("USPS lists this as restricted in %1: “%2”"))
        .arg(shortCountryName(journey.country.name), quoted);
}

/// Adds a doubt about the first of the things that has an objection. False if none has.
bool doubtFirst(const QList<const Thing *> &things,
                const std::function<QString(const QString &)> &lead, const Journey &journey,
                QList<Doubt> &doubts)
{
    return std::ranges::any_of(things, [&](const Thing *thing) {
        const QString objection =
            joinFilled({objectionOfUsps(*thing, journey), objectionOfCountry(*thing, journey)});
        const Doubt doubt{DoubtCode::Mailability, lead(thing->name()) + u' ' + objection};
        if (!objection.isEmpty() && !doubts.contains(doubt))
            doubts.append(doubt);
        return !objection.isEmpty();
    });
}

} // namespace

Journey journeyOf(const QuoteRequest &terms, Service service)
{
    if (const Country *country = terms.foreignCountry())
        return {Route::Abroad, service, *country};
    const auto to = terms.toZip();
    if ((to && to->isMilitary()) || (terms.from && terms.from->isMilitary()))
        return {Route::Military, service};
    return {goesByGround(service) ? Route::Ground : Route::Air, service};
}

QList<Doubt> GoodsCheck::doubtsAbout(const QList<Goods> &goods, const Journey &journey,
                                     Inside answer)
{
    constexpr qsizetype mostRaised = 5;
    QList<Doubt> doubts;
    if (answer == Inside::Liquid || answer == Inside::BatteryInDevice)
        doubtFirst(
            {MailRules::builtIn().find(answer == Inside::Liquid ? "liquid" : "phone")},
            [](const QString &name) {
                return Tr::tr("The sender says that it holds: %1.").arg(name);
            },
            journey, doubts);
    for (const Goods &one : goods) {
        if (doubts.size() >= mostRaised)
            break;
        auto described = m_described.constFind(one.description);
        if (described == m_described.cend())
            described = m_described.insert(one.description, thingsDescribed(one.description));
        const auto byWords = [&one](const QString &name) {
            return Tr::tr("“%1” looks like: %2.").arg(excerpt(one.description), name);
        };
        const auto byCode = [&one](const QString &name) {
            return Tr::tr("“%1” has the tariff code %2, which is for: %3.")
                .arg(excerpt(one.description), excerpt(one.tariffCode), name);
        };
        if (!doubtFirst(*described, byWords, journey, doubts) && !one.tariffCode.isEmpty())
            doubtFirst(thingsWithCode(one.tariffCode), byCode, journey, doubts);
    }
    return doubts;
}

} // namespace postdesk
