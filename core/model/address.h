// A postal address in fields, and what a check of it found.
#pragma once

#include "names.h"
#include "quote.h"

#include <QDateTime>

namespace postdesk {

/// Text, not checked values: it also holds what was typed wrong.
struct Address {
    QString name;
    QString firm;
    /// Any other line, such as "Attn: Returns".
    QString attention;
    QString urbanization;
    /// The delivery line without the unit.
    QString street;
    QString unit;
    QString city;
    QString state;
    /// Five digits in the US; the whole postal code elsewhere.
    QString zip;
    QString zip4;
    /// ISO code; empty for the US.
    QString country;
    QString phone;
    QString email;
    /// Why a paste may have been split wrongly. It is not stored.
    QString splitDoubt;

    QString deliveryLine() const;
    QString postalCode() const;
    /// "SAN FRANCISCO CA 94105-1234".
    QString lastLine() const;
    /// As on an envelope.
    QStringList lines() const;

    bool operator==(const Address &) const = default;
};

/// Longer text is refused before it is read.
constexpr qsizetype longestAddress = 1000;

/// Only USPS can give the first four.
enum class AddressStatus { Deliverable, NeedsUnit, Ambiguous, NotFound, Plausible, Implausible };
POSTDESK_NAMED_ENUM(AddressStatus);

/// What to ask about an address. A ZIP look-up does not test delivery.
enum class AddressQuestion { Verify, FindZip };

/// Who answered, for the line that names it.
struct Provenance {
    QString source = "offline";
    QString host;
    QDateTime answeredAt;
    /// Why the source in Settings did not answer, if the offline data stood in.
    QString fallbackReason;
};

struct AddressCheck {
    Address address;
    AddressStatus status = AddressStatus::Implausible;
    /// Sentences that say what was found and what to do.
    QStringList notes;
    QList<Fact> details;
    /// The city's ZIP codes, when the address has none.
    QStringList zips;
    Provenance from;
};

using AddressChecks = QList<Result<AddressCheck>>;

/// The parts that are not empty, with `separator` between them.
QString joinFilled(QStringList parts, const QString &separator = " ");

} // namespace postdesk
