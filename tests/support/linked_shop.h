// The real postdesk-cli, buying labels for the orders of a shop on loopback.
#pragma once

#include "label_shop.h"
#include "shop_hosts.h"

namespace postdesk::test {

struct LinkedShop : LabelShop {
    LinkedShop(QString shopKind, int orders) : kind(std::move(shopKind))
    {
        store.addOrders(orders);
        environment.insert(store.variables());
    }

    Run buy(const QString &options = {}) const
    {
        return live("batch --buy --size 6x6x6 --store " + kind + common + options);
    }

    /// The numbers of the labels that were sold for an order, voided or not.
    QStringList soldFor(int number) const
    {
        QStringList numbers;
        for (const LabelHost::Sale &sale : host.sales) {
            if (sale.reference().remove(u'#').toInt() == number)
                numbers.append(sale.tracking);
        }
        return numbers;
    }

    QString kind;
    WooHost woo;
    ShopifyHost shopify;
    ShopHost &store = kind == u"shopify" ? static_cast<ShopHost &>(shopify) : woo;
};

} // namespace postdesk::test
