// The stores and services of one home folder, wired together.
#pragma once

#include "core/config/settings.h"
#include "core/counter/sale_desk.h"
#include "core/service/address_service.h"
#include "core/service/office_finder.h"
#include "core/service/postal_service.h"
#include "core/service/price_updates.h"
#include "core/sharing/shared_ledger.h"
#include "core/shipping/checkout.h"
#include "core/shipping/day_end.h"
#include "core/shipping/label_office.h"
#include "core/shipping/ledger_care.h"
#include "core/shipping/refund_desk.h"
#include "core/shipping/shipping_desk.h"
#include "core/shops/shop_outbox.h"

namespace postdesk {

struct Workspace {
    Workspace(const QString &folder, const Clock &clock, const Connections &connections = {});

    /// Checks the address and stores it at `index`, or as a new one for -1. The first also sets the
    /// origin.
    Result<void> storeShop(const Address &typed, int index);

    /// Tests the key, or for none the one at hand. Only one that works is kept: labels and address
    /// checks then come from EasyPost, and Practice ends.
    Reply<QList<ApiAccess>> connectEasyPost(const QString &key);
    /// Tests the key at hand. If it works, prices come from USPS, and labels too once it may buy
    /// them.
    Reply<QList<ApiAccess>> connectUsps();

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
    Checkout checkout;
    LedgerCare care;
    RefundDesk refunds{labels, shipping};
    SaleDesk sales{labels};
    ShopAccounts shops{settings, service};
    ShopOutbox outbox{home, labels, shops};
};

} // namespace postdesk
