#include "workspace.h"

#include "core/shipping/return_rules.h"

namespace postdesk {

Workspace::Workspace(const QString &folder, const Clock &clock, const Connections &connections)
    : home(folder),
      settings(home + "/settings.json"),
      prices(home + "/prices"),
      service(home, settings, prices, clock, connections),
      addresses(service),
      offices(home, service),
      labels(home, service),
      shipping(settings, service, labels),
      dayEnd(settings, service, labels),
      sharing(home, settings, prices, service, labels),
      priceUpdates(settings, prices, service),
      checkout(labels, &addresses),
      care(home, labels)
{}

Result<void> Workspace::storeShop(const Address &typed, int index)
{
    QList<Error> faults;
    const Address shop = labelAddress(typed, service.zips(), faults);
    if (!faults.isEmpty())
        return Failure(faults.first());
    QList<Address> shops = settings.shopAddresses();
    (index < 0 || index >= shops.size() ? shops.emplace_back() : shops[index]) = shop;
    settings.setShopAddresses(shops);
    if (shops.first() == shop)
        settings.setOriginZip(shop.zip);
    return {};
}

} // namespace postdesk
