#include "order_pricer.h"

#include "core/model/tr.h"
#include "core/pricing/rating.h"
#include "core/service/shipping_rules.h"

namespace postdesk {

namespace {

Result<OrderPrice> choose(Quote quote, const std::optional<Product> &wanted)
{
    const QList<Offer> all = quote.offers;
    quote.offers.removeIf([&wanted](const Offer &offer) {
        return !canBeBought(offer) || (wanted && !wanted->allows({offer.service, offer.packaging}));
    });
    for (Offer &offer : quote.offers) {
        // Whoever asks for it answers for it.
        if (wanted)
            offer.restriction.clear();
        offer.ifItFits = offer.ifItFits && (!wanted || wanted->packaging == Packaging::Own);
    }
    const Offer *best = quote.cheapest(PriceLevel::Commercial);
    if (!best) {
        const auto left = std::ranges::find_if(quote.excluded, [&wanted](const Exclusion &one) {
            return canBeBought({one.service, one.packaging})
                   && (!wanted || wanted->allows({one.service, one.packaging}));
        });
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

qint64 OrderPricer::bracketOf(Weight weight) const
{
    return std::ranges::lower_bound(m_limits, weight) - m_limits.begin();
}

Result<OrderPrice> OrderPricer::price(const Destination &to, const Parcel &parcel,
                                      const std::optional<Product> &wanted,
                                      std::optional<Money> declared)
{
    Zones zones;
    Kind kind{0, parcel.weight.steps(),
              wanted ? 1 + 100 * int(wanted->service) + int(wanted->packaging) : 0};
    if (const auto *zip = std::get_if<Zip>(&to)) {
        zones = m_prices.zones().between(m_from, *zip);
        if (zones.standard == 0)
            return badInput(Tr::tr("The zone chart has no zone between these ZIP codes."), "zip");
        kind[0] = -(100 * zones.standard + 10 * zones.priority + 2 * int(zip->isMilitary())
                    + int(zip->isPacificIsland()));
        kind[1] = bracketOf(parcel.weight);
    } else {
        const QString &code = std::get<Country>(to).code;
        kind[0] = 256 * code[0].unicode() + code[1].unicode();
        kind.back() = declared.value_or(Money()).steps();
    }
    if (parcel.size)
        std::ranges::transform(parcel.size->sides(), kind.begin() + 3,
                               [](Length side) { return side.steps(); });
    auto known = m_known.find(kind);
    if (known == m_known.end())
        known = m_known
                    .emplace(kind, choose(rate({.from = m_from,
                                                .to = to,
                                                .parcel = parcel,
                                                .mailingDate = m_date,
                                                .value = declared},
                                               Tariff(m_edition, m_fuel), zones),
                                          wanted))
                    .first;
    return known->second;
}

} // namespace postdesk
