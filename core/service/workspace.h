// The stores and services of one home folder, wired together.
#pragma once

#include "address_service.h"
#include "day_end.h"
#include "label_office.h"
#include "office_finder.h"
#include "postal_service.h"
#include "price_updates.h"
#include "settings.h"
#include "shared_ledger.h"
#include "shipping_desk.h"

namespace postdesk {

struct Workspace {
    Workspace(const QString &folder, const Clock &clock, const Connections &connections = {});

    /// Checks the address and stores it at `index`, or as a new one for -1. The first also sets the
    /// origin.
    Result<void> storeShop(const Address &typed, int index);

    QString home;
    Settings settings;
    PriceStore prices;
    PostalService service;
    AddressService addresses;
    OfficeFinder offices;
    LabelOffice labels;
    ShippingDesk shipping;
    DayEnd dayEnd;
    SharedLedger sharing;
    PriceUpdates priceUpdates;
};

} // namespace postdesk
