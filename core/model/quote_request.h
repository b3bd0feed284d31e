// The question behind a quote: what goes where, and when.
#pragma once

#include "catalog.h"
#include "money.h"
#include "request_tag.h"
#include "size.h"
#include "weight.h"
#include "zip.h"

#include <QDate>

#include <set>
#include <variant>

namespace postdesk {

struct Parcel {
    Weight weight;
    std::optional<Size> size;
    Shape shape = Shape::Parcel;
    Form form = Form::Box;
    std::set<Trait> traits;
    /// Two sides were given, and `size` has the most that its shape may be thick.
    bool thicknessIsAssumed = false;

    bool has(Trait trait) const
    {
        return traits.contains(trait)
               || (trait == Trait::Hazardous && traits.contains(Trait::GroundOnly));
    }
    bool isRectangular() const { return form == Form::Box || form == Form::SoftPack; }
    bool operator==(const Parcel &) const = default;
};

struct Zone {
    static constexpr int highest = 9;

    int number = 1;
    bool operator==(const Zone &) const = default;
};

struct Country {
    /// ISO 3166-1 alpha-2.
    QString code;
    /// USPS's name.
    QString name;
    /// The country whose prices apply. Monaco's is France.
    QString pricedAs;
    /// For a territory with domestic prices, a ZIP code that stands for its zone.
    std::optional<Zip> domesticZip;
    /// The name of `pricedAs`, which USPS's list is sure to have.
    QString pricedAsName;

    bool operator==(const Country &) const = default;
};

using Destination = std::variant<Zone, Zip, Country>;

enum class Reach { Domestic, International };

struct QuoteRequest {
    std::optional<Zip> from;
    Destination to;
    Parcel parcel;
    QDate mailingDate;
    /// The value of the contents.
    std::optional<Money> value;
    /// What Collect on Delivery collects; the value by default.
    std::optional<Money> amountToCollect;
    std::set<Extra> extras;
    /// Options that only the source being asked has.
    TagValues tags;
    /// A letter has no destination yet, so `to` means nothing.
    bool toAnywhere = false;

    bool wants(Extra extra) const { return extras.contains(extra); }
    /// The ZIP code that prices the destination, for a territory too.
    std::optional<Zip> toZip() const
    {
        if (const auto *zip = std::get_if<Zip>(&to))
            return *zip;
        const auto *country = std::get_if<Country>(&to);
        return country ? country->domesticZip : std::nullopt;
    }
    /// The destination, if international prices apply to it.
    const Country *foreignCountry() const
    {
        const auto *country = std::get_if<Country>(&to);
        return country && !country->domesticZip ? country : nullptr;
    }
    Reach reach() const { return foreignCountry() ? Reach::International : Reach::Domestic; }

    bool operator==(const QuoteRequest &) const = default;
};

} // namespace postdesk
