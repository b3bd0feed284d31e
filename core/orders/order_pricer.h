// Prices many parcels from one place on one day, rating each distinct kind once.
#pragma once

#include "core/model/quote_request.h"
#include "core/pricing/price_store.h"
#include "products.h"

#include <QHash>
#include <map>
#include <unordered_map>

namespace postdesk {

struct OrderPrice {
    Product product;
    Money price;
    /// The same class of mail at a post office.
    Money retail;
    bool estimated = false;
};

class OrderPricer
{
public:
    OrderPricer(const PriceStore &prices, Zip from, QDate date);

    /// The cheapest label in the sender's own packaging that anyone may use; or the cheapest that
    /// `wanted` allows. The origin and the date are the pricer's.
    Result<OrderPrice> price(QuoteRequest terms, const std::optional<Product> &wanted);
    Result<OrderPrice> price(const Destination &to, const Parcel &parcel,
                             const std::optional<Product> &wanted,
                             std::optional<Money> declared = {});

private:
    /// The whole request, with a stand-in for each ZIP code and weight that is priced alike.
    struct Kind {
        QuoteRequest terms;
        int product = 0;

        bool operator==(const Kind &) const = default;
    };
    struct KindHash {
        size_t operator()(const Kind &kind) const;
    };

    Weight standInFor(Weight weight) const;
    Zip standInFor(const Zip &zip, Zones zones);

    const PriceStore &m_prices;
    Zip m_from;
    QDate m_date;
    Edition m_edition;
    FuelDue m_fuel;
    /// Every weight at which a domestic price can change.
    QList<Weight> m_limits;
    std::map<std::array<int, 6>, Zip> m_routes;
    std::unordered_map<Kind, Result<OrderPrice>, KindHash> m_known;
};

} // namespace postdesk
