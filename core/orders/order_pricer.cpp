#include "order_pricer.h"

#include "core/model/tr.h"
#include "core/pricing/rating.h"
#include "core/shipping/shipping_rules.h"

namespace postdesk {

namespace {

Result<OrderPrice> choose(Quote quote, const std::optional<Product> &wanted)
{
    const QList<Offer> all = quote.offers;
    const auto isAllowed = [&wanted](const auto &one) {
        return canBeBought({one.service, one.packaging})
               && (wanted ? wanted->allows({one.service, one.packaging})
                          : one.packaging == Packaging::Own);
    };
    quote.offers.removeIf(std::not_fn(isAllowed));
    for (Offer &offer : quote.offers) {
        // Whoever asks for it answers for it.
        if (wanted)
            offer.restriction.clear();
        offer.ifItFits = false;
    }
    const Offer *best = quote.cheapest(PriceLevel::Commercial);
    if (!best) {
        const auto left = std::ranges::find_if(quote.excluded, isAllowed);
        return badInput(joinFilled({wanted ? Tr::tr("%1 cannot carry this.").arg(wanted->name())
                                           : Tr::tr("No USPS service can carry this."),
                                    left == quote.excluded.end() ? QString() : left->reason}),
                        "service");
    }
    const Price &price = *best->payable(PriceLevel::Commercial);
    const auto atCounter = std::ranges::find_if(all, [best](const Offer &offer) {
        return offer.retail && offer.service == mailClassOf(best->service)
               && offer.packaging == best->packaging;
    });
    return OrderPrice{{best->service, best->packaging},
                      price.total(),
                      atCounter == all.end() ? price.total() : atCounter->retail->total(),
                      price.estimated()};
}

} // namespace

OrderPricer::OrderPricer(const PriceStore &prices, Zip from, QDate date)
    : m_prices(prices),
      m_from(std::move(from)),
      m_date(date),
      m_edition(prices.book().editionFor(date)),
      m_fuel(prices.fuel().on(date))
{
    std::set<Weight> limits{Weight::pounds(1) - Weight::fromSteps(1)};
    for (int pounds = 1; pounds <= Tariff(m_edition).wholeRule(u"max-pounds"); ++pounds)
        limits.insert(Weight::pounds(pounds));
    for (const PriceTable &table : std::as_const(m_edition.tables)) {
        for (const PriceRow &row : table.rows) {
            if (table.isStepped() && (row.key.endsWith(u"oz") || row.key.endsWith(u"lb")))
                limits.insert(Weight::milliounces(row.limit));
        }
    }
    m_limits = {limits.begin(), limits.end()};
}

size_t OrderPricer::KindHash::operator()(const Kind &kind) const
{
    const Parcel &parcel = kind.terms.parcel;
    const auto *zip = std::get_if<Zip>(&kind.terms.to);
    const auto *country = std::get_if<Country>(&kind.terms.to);
    const auto sides = parcel.size ? parcel.size->sides() : std::array<Length, 3>();
    return qHashMulti(0, zip ? zip->five() : country->code, parcel.weight.steps(), sides[0].steps(),
                      sides[1].steps(), sides[2].steps(),
                      kind.terms.value.value_or(Money()).cents(), kind.product);
}

Weight OrderPricer::standInFor(Weight weight) const
{
    const auto limit = std::ranges::lower_bound(m_limits, weight);
    return limit == m_limits.end() ? weight : *limit;
}

Zip OrderPricer::standInFor(const Zip &zip, Zones zones)
{
    const std::array route{zones.standard,
                           zones.priority,
                           int(zip.isMilitary()),
                           int(zip.isPacificIsland()),
                           int(zip.isFreelyAssociated()),
                           int(zip.isTerritory())};
    return m_routes.try_emplace(route, zip).first->second;
}

Result<OrderPrice> OrderPricer::price(const Destination &to, const Parcel &parcel,
                                      const std::optional<Product> &wanted,
                                      std::optional<Money> declared)
{
    return price({.to = to, .parcel = parcel, .value = declared}, wanted);
}

Result<OrderPrice> OrderPricer::price(QuoteRequest terms, const std::optional<Product> &wanted)
{
    terms.from = m_from;
    terms.mailingDate = m_date;
    Zones zones;
    if (const auto *zip = std::get_if<Zip>(&terms.to)) {
        zones = m_prices.zones().between(m_from, *zip);
        if (zones.standard == 0)
            return badInput(Tr::tr("The zone chart has no zone between these ZIP codes."), "zip");
        terms.to = standInFor(*zip, zones);
        terms.parcel.weight = standInFor(terms.parcel.weight);
    }
    const Kind kind{std::move(terms),
                    wanted ? 1 + 100 * int(wanted->service) + int(wanted->packaging) : 0};
    auto known = m_known.find(kind);
    if (known == m_known.end())
        known =
            m_known
                .emplace(kind, choose(rate(kind.terms, Tariff(m_edition, m_fuel), zones), wanted))
                .first;
    return known->second;
}

} // namespace postdesk
