// Follows the parcels.
#pragma once

#include "core/model/shipment.h"
#include "label_office.h"
#include "shipping_rules.h"

namespace postdesk {

class ShippingDesk
{
public:
    ShippingDesk(const Settings & /*settings*/, PostalService &postal, LabelOffice &office)
        : m_postal(postal), m_office(office)
    {}

    /// The next day on which a parcel made now would leave.
    QDate proposedMailingDate() const;
    /// Asks each label's own provider, and stores the answers. Gives those records that were
    /// answered.
    Reply<QList<LabelRecord>> track(QList<LabelRecord> records);
    /// The same for the labels that can still move and were not asked about in the last half hour.
    Reply<QList<LabelRecord>> trackDue(Environment environment);

    // The first release's calls, for programs written against it: see released.cpp.
    QStringList doubtsAbout(const ShipRequest &prepared, bool practice);
    bool wasBoughtToday(const ShipRequest &prepared, bool practice);
    Reply<Purchase> buy(const ShipRequest &request, const QString &source = {}, bool again = false,
                        const QJsonObject &extra = {});
    static ReturnRequest returnFor(const ShipRequest &request);
    QMap<QString, CustomsItem> knownItems(bool practice);
    Result<QList<LabelRecord>> dueForTracking(bool practice);
    Reply<QList<LabelRecord>> track(const QList<LabelRecord> &records, bool practice);

private:
    static Result<QList<LabelRecord>> dueIn(Ledger &ledger, Environment environment,
                                            const QDateTime &now);

    PostalService &m_postal;
    LabelOffice &m_office;
};

} // namespace postdesk
