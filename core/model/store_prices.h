// What a store adds to USPS's prices, and what else it sells. All of it is off by default.
#pragma once

#include "catalog.h"
#include "money.h"
#include "quote.h"
#include "size.h"
#include "weight.h"
#include <QJsonObject>

namespace postdesk {

/// A percentage, in thousandths of a percent.
class Rate
{
public:
    constexpr Rate() = default;
    /// Reads "8.25" or "8.25%", up to `most` percent.
    static Result<Rate> parse(const QString &typed, int most);

    /// To the nearest cent, and half a cent up.
    Money of(Money amount) const;
    /// "8.25".
    QString toString() const;
    bool isZero() const { return m_thousandths == 0; }
    bool operator==(const Rate &) const = default;

private:
    qint64 m_thousandths = 0;
};

constexpr int highestMarkupPercent = 500;
constexpr int highestTaxPercent = 25;
constexpr Money highestItemPrice = Money::dollars(10'000);

struct Markup {
    /// Unset stands for any.
    std::optional<Service> service;
    std::optional<Shape> shape;
    Rate rate;
    Money amount;

    /// "Priority Mail, Package: 20% + $1.00".
    QString text() const;
};

struct StoreItem {
    QString name;
    Money price;
    bool isTaxable = false;
    /// Set for a box.
    std::optional<Size> size;
    Weight tare;
};

struct StorePrices {
    QList<Markup> markups;
    QList<StoreItem> items;
    Rate taxRate;

    /// Fails for two markups on the same mail, two items of one name, and an amount beyond reason.
    Result<void> check() const;

    /// The one that names the offer most closely. A service counts before a shape.
    Markup markupOn(const Offer &offer) const;
    /// With the markup in its charges, none of which is then called postage.
    Price forCustomer(const Offer &offer, Price uspsPrice) const;
    Quote forCustomer(Quote quote) const;
};

/// The id of a charge that holds postage and the store's markup together.
constexpr auto markedUpCharge = "shipping";

QJsonObject storedPrices(const StorePrices &prices);
StorePrices pricesFromStored(const QJsonObject &json);

} // namespace postdesk
