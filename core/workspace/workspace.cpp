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
    QList<Address> all = settings.shopAddresses();
    (index < 0 || index >= all.size() ? all.emplace_back() : all[index]) = shop;
    settings.setShopAddresses(all);
    if (all.first() == shop)
        settings.setOriginZip(shop.zip);
    return {};
}

Reply<QList<ApiAccess>> Workspace::connectEasyPost(const QString &key)
{
    if (key.isEmpty() && service.accounts().value(Credential::EasyPostKey).isEmpty())
        return readyReply<QList<ApiAccess>>(badInput(Tr::tr("Paste the key here.")));
    return onSuccess(service.live().testEasyPostKey(key),
                     [this, key](const QList<ApiAccess> &apis) -> Result<QList<ApiAccess>> {
                         if (!key.isEmpty())
                             service.accounts().set(Credential::EasyPostKey, key);
                         settings.setSeller(Seller::EasyPost);
                         settings.setChecksAddressesAtEasyPost(true);
                         if (settings.source() == SourceKind::Practice)
                             settings.setSource(SourceKind::Offline);
                         return apis;
                     });
}

Reply<QList<ApiAccess>> Workspace::connectUsps()
{
    return onSuccess(service.testConnection(SourceKind::Usps),
                     [this](const QList<ApiAccess> &apis) -> Result<QList<ApiAccess>> {
                         settings.setSource(SourceKind::Usps);
                         const auto forLabels = std::ranges::find(apis, "labels", &ApiAccess::id);
                         if (forLabels != apis.end() && forLabels->allowed
                             && service.live().mayHaveAccountAt(Seller::Usps))
                             settings.setSeller(Seller::Usps);
                         return apis;
                     });
}

} // namespace postdesk
