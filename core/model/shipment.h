// An outbound parcel, its customs form, and what happens to it after its label.
#pragma once

#include "label.h"

namespace postdesk {

struct ShipRequest {
    Address from;
    Address to;
    /// The parcel, its date and its extras. Its route follows from the addresses.
    QuoteRequest terms;
    Service service = Service::GroundAdvantage;
    Packaging packaging = Packaging::Own;
    QString reference;
    CustomsForm customs;
    /// What the user was shown.
    std::optional<Money> quoted;
    /// Nobody chose the mailing date, so it is the next mailing day whenever the label is bought.
    bool datedByClock = false;
    /// A person has said to use the address, whatever a check finds.
    bool addressIsForced = false;
    /// A customer at the counter, whose address is printed in place of the shop's. The price is
    /// still from `from`.
    std::optional<Address> sender;
    Inside inside = Inside::NotAsked;
};

using LabelRequest = std::variant<ShipRequest, ReturnRequest>;

/// How long USPS keeps a parcel's tracking.
constexpr int trackedDays = 120;

struct TrackingEvent {
    /// In the place's own time.
    QDateTime at;
    QString what;
    QString where;
};

struct Tracking {
    QString number;
    QString status;
    /// USPS's group, such as "In Transit" or "Delivered".
    QString category;
    QString summary;
    QDate expected;
    /// Newest first.
    QList<TrackingEvent> events;
    QDateTime checkedAt;

    bool isDelivered() const;
    /// USPS has had the parcel in its hands.
    bool wasScanned() const;
    bool needsAttention(const QDateTime &now) const;
    QString timeline() const;
};

/// As a label's record keeps it. `checkedAt` is not valid if it was never asked for.
Tracking trackingOf(const LabelRecord &record);
void setTracking(LabelRecord &record, const Tracking &tracking);
QJsonObject storedTracking(const Tracking &tracking);
QDate mailingDateOf(const LabelRecord &record);

/// An outbound label that is past its mailing date with no scan known, whose postage can be claimed
/// back.
bool wasNeverScanned(const LabelRecord &record, QDate today);

struct ScanForm {
    QString number;
    QDate date;
    QStringList included;
    QStringList leftOut;
    QByteArray file;
    /// Those of `leftOut` that the provider has on another form.
    QStringList onOtherForms;
    /// Why the ledger does not have the form, or empty.
    QString unstored;
};

enum class PickupPlace {
    FrontDoor,
    BackDoor,
    SideDoor,
    KnockOnDoor,
    MailRoom,
    Office,
    Porch,
    Reception,
    Mailbox
};
POSTDESK_NAMED_ENUM(PickupPlace);

struct Pickup {
    /// Empty until it is booked.
    QString confirmation;
    QDate date;
    Address address;
    PickupPlace place = PickupPlace::Office;
    QString instructions;
    /// Parcels by USPS's name for their kind.
    QMap<QString, int> parcels;
    Weight weight;
    /// Why the ledger does not have the pickup, or empty.
    QString unstored;
    /// Who booked it, and what they know it by if not by its confirmation.
    Seller seller = Seller::Usps;
    QString handle;
};

} // namespace postdesk
