#include "last_look.h"

#include "core/ledger/order_store.h"
#include "core/model/tr.h"
#include "linked_orders.h"

namespace postdesk {

namespace {

Result<void> checkAgainst(const LinkedOrder &order, const ShopOrder &now)
{
    // The shop shows another of its packages, or the label that this one is to replace.
    if (now.closed == Closed::Shipped && !order.sent.isEmpty())
        return {};
    if (now.closed)
        return badInput(Tr::tr("Nothing was bought: in the shop, order %1 is now %2.")
                            .arg(excerpt(order.number), labelOf(*now.closed)));
    if (now.fingerprint != order.fingerprint && !order.addresses.isEmpty())
        return badInput(
            Tr::tr("Nothing was bought: order %1 has changed in the shop since its label "
                   "was bought. Void that label, and get the orders again.")
                .arg(excerpt(order.number)));
    if (now.fingerprint != order.fingerprint)
        return badInput(
            Tr::tr("Nothing was bought: order %1 has changed in the shop. Get the orders again.")
                .arg(excerpt(order.number)));
    return {};
}

/// The parcel may be from an older export, or a clerk may have corrected it.
QList<Doubt> differences(const LinkedOrder &order, const Address &inShop, const OrderLink &parcel)
{
    QList<Doubt> doubts;
    if (!inShop.street.isEmpty() && !isSamePlace(inShop, parcel.to))
        doubts.append({DoubtCode::Address,
                       Tr::tr("The shop has another address for it: %1.")
                           .arg(joinFilled({inShop.deliveryLine(), inShop.lastLine()}, ", "))});
    const bool isFromFile = !parcel.likeness.isEmpty() && wholeOrderKey(parcel.key) == parcel.key;
    const int pieces = parcel.otherPieces.value(parcel.otherKeys.indexOf(order.key),
                                                order.key == parcel.key ? parcel.pieces : 0);
    if (isFromFile && pieces > 0 && order.pieces > pieces)
        doubts.append(
            {DoubtCode::Status, Tr::tr("The shop has %1 items for it, and the file has %2.")
                                    .arg(order.pieces)
                                    .arg(pieces)});
    return doubts;
}

Failure shopCouldNotSay(const Error &error)
{
    const bool stopsAll =
        error.scope != Error::Scope::Request || (error.transient && !error.outcomeUnknown);
    return shopFailure(
        Tr::tr("The shop could not say whether the order still stands, so it was not bought. %1")
            .arg(error.message),
        stopsAll ? Error::Scope::Account : Error::Scope::Request);
}

} // namespace

Reply<QList<Doubt>> lastLookAtShops(ShopAccounts &accounts, LedgerFront &front,
                                    const QStringList &keys, const OrderLink &parcel)
{
    if (accounts.all().isEmpty())
        return readyReply<QList<Doubt>>(QList<Doubt>());
    const auto doubts = std::make_shared<QList<Doubt>>();
    const auto check = [&accounts, parcel, doubts](const LinkedOrder &order) {
        if (!accounts.has(order.shop))
            return readyReply<void>({});
        auto now =
            onSuccess(accounts.open(order.shop), [order](const std::shared_ptr<OnlineShop> &shop) {
                return keeping(shop, shop->orderNow(order.shopsId));
            });
        return onResult(std::move(now),
                        [order, parcel, doubts](const Result<ShopOrder> &found) -> Result<void> {
                            if (!found)
                                return shopCouldNotSay(found.error());
                            *doubts += unaccepted(differences(order, found->order.to, parcel),
                                                  codesOf(*doubts));
                            return checkAgainst(order, *found);
                        });
    };
    return onSuccess(
        front.ask([keys](Ledger &ledger) { return LinkedOrders(ledger).withKeys(keys); }),
        [check, doubts](const QList<LinkedOrder> &orders) {
            return thenGive(forEachInTurn(orders, check), doubts);
        });
}

} // namespace postdesk
