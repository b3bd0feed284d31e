// Buys outbound labels, and follows the parcels.
#pragma once

#include "label_office.h"
#include "shipping_rules.h"

namespace postdesk {

/// How long USPS keeps a parcel's tracking.
constexpr int trackedDays = 120;

class ShippingDesk
{
public:
    ShippingDesk(const Settings &settings, PostalService &postal, LabelOffice &office)
        : m_settings(settings), m_postal(postal), m_office(office)
    {}

    /// The next day on which a parcel made now would leave.
    QDate proposedMailingDate() const;

    /// Reasons to ask once more before buying: the spending limit, and a label to the same address
    /// today.
    QStringList doubtsAbout(const ShipRequest &prepared, bool practice);

    /// Whether buy() would give an earlier label and spend nothing.
    bool wasBoughtToday(const ShipRequest &prepared, bool practice);

    /// `extra` is kept with the record.
    Reply<Purchase> buy(const ShipRequest &request, const QString &source = {}, bool again = false,
                        const QJsonObject &extra = {});

    /// The same parcel, coming back.
    static ReturnRequest returnFor(const ShipRequest &request);

    /// Items of earlier customs forms, by their description in lower case.
    QMap<QString, CustomsItem> knownItems(bool practice);

    /// Labels of those days that can still move and were not asked about in the last half
    /// hour.
    Result<QList<LabelRecord>> dueForTracking(bool practice);

    /// Asks 35 to a call, and stores the answers. Gives those records that were answered.
    Reply<QList<LabelRecord>> track(const QList<LabelRecord> &records, bool practice);

private:
    const Settings &m_settings;
    PostalService &m_postal;
    LabelOffice &m_office;
};

} // namespace postdesk
