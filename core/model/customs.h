// A customs form and its items.
#pragma once

#include "money.h"
#include "names.h"
#include "weight.h"

namespace postdesk {

struct CustomsItem {
    QString description;
    int quantity = 1;
    /// Of one.
    Money value;
    Weight weight;
    QString tariffCode;
    /// ISO code.
    QString origin = "US";
    /// For the European Union: the seller's and the maker's numbers for the product, and its
    /// barcode's.
    QString sellerId;
    QString makerId;
    QString barcode;
};

enum class Contents { Merchandise, Gift, Documents, Sample, ReturnedGoods, Other };
POSTDESK_NAMED_ENUM(Contents);

/// Who buys the goods, which the European Union asks.
enum class Trade { Consumer, Business };
POSTDESK_NAMED_ENUM(Trade);

struct CustomsForm {
    Contents contents = Contents::Merchandise;
    QList<CustomsItem> items;
    /// The export filing's number, which goods of over $2,500 need.
    QString itn;
    std::optional<Trade> trade;
    /// The shop pays the duties and taxes through USPS, and accepts Zonos's terms.
    bool prepaysDuties = false;
    /// The seller's IOSS or VAT number.
    QString taxNumber;

    Money value() const;
    Weight weight() const;
};

} // namespace postdesk
