// The answer to a quote: offers with their prices, and what was left out.
#pragma once

#include "catalog.h"
#include "money.h"
#include "size.h"
#include "weight.h"

#include <QDate>
#include <QDateTime>
#include <QList>
#include <set>

namespace postdesk {

/// One line of a price.
struct Charge {
    QString id;
    QString label;
    Money amount;
    bool estimated = false;
    /// Set when the figure was carried over from the edition of another date.
    QDate carriedFrom;
};

struct Price {
    QList<Charge> charges;
    /// The row of the price list, where weight decides the price.
    std::optional<Weight> billedWeight;
    /// What was asked for and a live source did not price: extras, and those given by USPS's code.
    std::set<Extra> missingExtras;
    QStringList missingCodes;

    Money total() const;
    bool estimated() const;
    /// The date of the first figure that is from another edition, if any is.
    QDate carriedFrom() const;
};

/// Something that a live source said beside the prices.
struct Fact {
    /// The field's name in the reply.
    QString id;
    QString label;
    QString text;
};

/// Adds the fact unless `text` is empty.
void addFact(QList<Fact> &facts, const QString &id, const QString &label, const QString &text);

struct Delivery {
    /// USPS's words, such as "2 Days".
    QString commitment;
    QDate date;
    bool guaranteed = false;
    /// From USPS's published range, not from a live answer. It then has no `date`, and may lack
    /// either end of the range.
    bool estimated = false;
    QDate earliest;
    QDate latest;

    /// "Arrives Wed, Dec 23", or empty if nothing is known.
    QString text() const;
};

struct Offer {
    Service service = Service::Other;
    Packaging packaging = Packaging::Own;
    QString name;
    std::optional<Price> retail;
    std::optional<Price> commercial;
    /// Flat-rate packaging that the parcel is not known to fit.
    bool ifItFits = false;
    /// Who or what may use it; empty if anyone may.
    QString restriction;
    QStringList notes;

    /// Only live sources fill in the rest, but for `delivery`.
    std::optional<Price> commercialPlus;
    QString uspsName;
    Delivery delivery;
    QList<Fact> details;
    /// The shape of mail that the price is for.
    Shape shape = Shape::Parcel;
    /// For packaging of unknown size, one that is known to be larger.
    std::optional<Packaging> smallerThan;
    /// In a live quote, an offer that the live source was not asked about.
    bool fromPriceBook = false;
    /// For letter mail, the stamps that make up its retail price.
    QString stamps;

    const std::optional<Price> &at(PriceLevel level) const;
    std::optional<Price> &at(PriceLevel level);
    /// What a customer at `level` pays, or null. Anyone may pay retail.
    const Price *payable(PriceLevel level) const;
};

struct Exclusion {
    Service service = Service::Other;
    Packaging packaging = Packaging::Own;
    QString name;
    QString reason;
};

/// A slightly lighter or smaller parcel that would cost less.
struct Saving {
    PriceLevel level = PriceLevel::Retail;
    Money amount;
    /// The offer that would then be the cheapest.
    QString offerName;
    /// Either the weight to take off, or the side to shorten and by how much.
    Weight lighterBy;
    Length side;
    Length shorterBy;

    QString text(Units units = Units::Us) const;
};

/// What a live source was asked about: every service, letter prices, or what the user chose.
enum class Coverage { Everything, Letters, Chosen };

struct Quote {
    /// The id of the source that answered.
    QString source;
    std::optional<int> zone;
    /// USPS's name for the country, when the destination was one.
    QString country;
    QDate pricesEffective;
    /// The mailing date is after the last day of these prices.
    bool pricesExpired = false;
    /// The mailing date is inside the edition.
    bool pricesInForce = true;
    QList<Offer> offers;
    QList<Exclusion> excluded;
    /// Reasons to doubt the prices, and what the sender must do.
    QStringList warnings;
    QList<Saving> savings;

    /// Only live sources fill in the rest.
    QDateTime answeredAt;
    QString host;
    QList<Fact> details;
    Coverage coverage = Coverage::Everything;
    /// The call had no place for the mailing date, so the prices are today's.
    bool ignoresMailingDate = false;

    /// USPS has proposed the edition, and may still revise it.
    bool pricesAsFiled = false;
    /// Small print that holds for the whole quote.
    QStringList notes;
    /// For a package with no size: the offers for its weight in an 18-inch cube.
    QList<Offer> inLargeBox;

    /// The cheapest offer that anyone may use and that is known to fit, or null.
    const Offer *cheapest(PriceLevel level) const;
    /// The offers payable at `level`: sure ones, then "if it fits", then restricted, each by price.
    QList<Offer> ranked(PriceLevel level) const;
};

/// "Oct 4, 2026".
QString displayDate(QDate date);

/// "5:00 PM".
QString displayTime(QTime time);

} // namespace postdesk
