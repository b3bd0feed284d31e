// Prices many parcels from one place on one day, rating each distinct kind once.
#pragma once

#include "core/model/quote_request.h"
#include "core/pricing/price_store.h"
#include "products.h"

#include <QHash>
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

    /// The cheapest label that anyone may use and that is known to fit; or the cheapest that
    /// `wanted` allows.
    Result<OrderPrice> price(const Destination &to, const Parcel &parcel,
                             const std::optional<Product> &wanted,
                             std::optional<Money> declared = {});

private:
    /// All that a price depends on.
    using Kind = std::array<qint64, 7>;

    struct KindHash {
        size_t operator()(const Kind &kind) const { return qHashBits(kind.data(), sizeof kind); }
    };

    qint64 bracketOf(Weight weight) const;

    const PriceStore &m_prices;
    Zip m_from;
    QDate m_date;
    Edition m_edition;
    FuelDue m_fuel;
    /// Every weight at which a domestic price can change.
    QList<Weight> m_limits;
    std::unordered_map<Kind, Result<OrderPrice>, KindHash> m_known;
};

} // namespace postdesk
