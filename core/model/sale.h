// One customer's visit to the counter: what was quoted, bought and handed in.
#pragma once

#include "carrier_number.h"
#include "label.h"
#include "store_prices.h"

namespace postdesk {

constexpr int mostOfALine = 9999;

struct SaleLine {
    enum class Kind { Quote, Label, Return, DropOff, Item };
    /// What has become of its label. Absent: it was never made.
    enum class State { Good, Unconfirmed, Voided, TestLabel, Absent };

    /// For a label or a return, its record's id.
    QString id;
    Kind kind = Kind::Quote;
    QDateTime at;
    /// The product, or the store's item.
    QString name;
    int quantity = 1;
    /// What the customer pays for one. The first goes by the line's name.
    QList<Charge> charges;
    /// What USPS takes for one.
    Money postage;
    bool isTaxable = false;

    /// Of a quote: where it goes, in words and as far as the address is known.
    QString place;
    Address to;
    /// The piece, its value, its extras and its date. It has no route.
    QuoteRequest terms;
    Service service = Service::Other;
    Packaging packaging = Packaging::Own;
    QString delivery;
    /// "if it fits", "estimate".
    QStringList caveats;
    /// Where the price is from.
    QString basis;
    /// A drop-off's tracking number, or the numbers of a letter's paper forms.
    QStringList numbers;
    Carrier carrier = Carrier::Usps;
    /// The id of the quoted line that this label is for.
    QString ships;

    // These two are read from the label, and not stored with the sale.
    State state = State::Good;
    std::optional<LabelRecord> label;

    bool counts() const { return state == State::Good || state == State::Unconfirmed; }
    Money each() const;
    /// Zero unless it counts.
    Money amount() const;
    Money cost() const;
    /// A quoted package, which a label should take the place of.
    bool awaitsLabel() const;
    /// Certified or Registered Mail that goes with stamps has its number on a paper form.
    bool takesFormNumbers() const;
    /// Once each piece has one, it corrects the last.
    void addFormNumber(const QString &number);
};
POSTDESK_NAMED_ENUM(SaleLine::Kind);

struct SaleTotals {
    Money shipping, items, tax;
    /// What USPS takes.
    Money postage;

    Money total() const { return shipping + items + tax; }
    /// Before what the store paid for its items.
    Money margin() const { return shipping + items - postage; }
    void add(const SaleTotals &other);
};

struct Sale {
    /// When it began, and a random number: 20261225-1504-4F2A9C. The receipt has it too.
    QString id;
    QString counter;
    QDateTime startedAt, endedAt;
    bool isPractice = false;
    bool hasReceipt = false;
    std::optional<Address> sender;
    Rate taxRate;
    /// All that were ever added and not removed. People see lines().
    QList<SaleLine> entries;

    /// Without labels that were never made, and with quotes less the labels that were.
    QList<SaleLine> lines() const;
    SaleTotals totals() const;
    bool isBegun() const { return sender || !lines().isEmpty(); }
    /// So far the customer has only asked for prices.
    bool isOnlyQuoted() const;

    /// Adds the line, or replaces the one of its id. A label takes the place of the quote for the
    /// same package.
    void put(SaleLine line);
    /// A label stays: it is voided instead.
    void remove(const QString &lineId);
};

QString newSaleId(const QDateTime &now);
QString newLineId();

} // namespace postdesk
