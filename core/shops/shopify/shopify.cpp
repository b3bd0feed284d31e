#include "shopify.h"

#include "core/model/tr.h"
#include "core/net/json_reply.h"
#include "shopify_api.h"
#include "shopify_orders.h"
#include "shopify_queries.h"

namespace postdesk {

namespace {

class Shopify : public OnlineShop
{
public:
    Shopify(const ShopAccount &account, HttpClient &http)
        : m_api(account, http), m_name(account.name())
    {}

    Reply<void> test() override
    {
        return onSuccess(m_api.ask(shopify::check), [](const QJsonValue &data) -> Result<void> {
            const auto mayFulfill = [](const QJsonObject &scope) {
                return scope["handle"] == "write_merchant_managed_fulfillment_orders";
            };
            if (std::ranges::none_of(objectsIn(data["currentAppInstallation"]["accessScopes"]),
                                     mayFulfill))
                return shopFailure(
                    Tr::tr("The app can only read. Give it the scope "
                           "write_merchant_managed_fulfillment_orders, and install it again."));
            return {};
        });
    }

    Reply<ShopOrders> openOrders(const std::function<void(qsizetype)> &progress) override
    {
        const auto reading = std::make_shared<Reading>();
        const auto readPage = [this, reading, progress] {
            if (progress)
                progress(reading->found.orders.size());
            return nextPage(reading);
        };
        return thenGive(repeatWhile(readPage),
                        std::shared_ptr<ShopOrders>(reading, &reading->found));
    }

    Reply<ShopOrder> orderNow(const QString &shopsId) override
    {
        return onSuccess(oneOrder(shopsId), [](const ShopifyOrder &order) -> Result<ShopOrder> {
            return order.read();
        });
    }

    Reply<void> report(const Shipment &shipment) override
    {
        return onSuccess(oneOrder(shipment.shopsId), [this, shipment](const ShopifyOrder &order) {
            const auto changes = changesFor(shipment, order);
            if (!changes)
                return readyReply<void>(failureOf(changes));
            return forEachInTurn(*changes, [this](const Change &change) {
                return m_api.change(change.mutation, change.variables);
            });
        });
    }

private:
    struct Change {
        QString mutation;
        QJsonObject variables;
    };

    struct Reading {
        ShopOrders found;
        QJsonValue after;
        int pageSize = 25;
        QHash<QString, QJsonObject> customs;
        bool mayReadCustoms = true;
    };

    static QJsonObject trackingOf(const QStringList &numbers)
    {
        if (numbers.size() == 1)
            return {{"company", "USPS"}, {"number", numbers.first()}};
        return {{"company", "USPS"}, {"numbers", QJsonArray::fromStringList(numbers)}};
    }

    /// The buyer is told by the first change that brings a new number, and by no other.
    static Result<QList<Change>> changesFor(const Shipment &shipment, const ShopifyOrder &order)
    {
        const ShopOrder now = order.read();
        const QStringList news = without(shipment.numbers, now.shippedAs);
        if (!news.isEmpty() && now.closed == Closed::Canceled)
            return orderWasCanceled();
        if (const auto allowed = news.isEmpty() ? Result<void>() : shipment.checkMayMail(now);
            !allowed)
            return failureOf(allowed);
        const auto ours = order.fulfillmentsWith(shipment.numbers + shipment.withdrawn);
        QList<Change> changes;
        const auto notifies = [&] { return !news.isEmpty() && changes.isEmpty(); };
        for (const auto &[id, shown] : ours) {
            // A number that the merchant has added stays.
            QStringList wanted = without(shown, shipment.withdrawn) + news;
            if (wanted.isEmpty())
                wanted = shipment.numbers;
            if (wanted.isEmpty())
                changes.append({shopify::unfulfill, {{"id", id}}});
            else if (wanted != shown)
                changes.append(
                    {shopify::retrack,
                     {{"id", id}, {"tracking", trackingOf(wanted)}, {"notify", notifies()}}});
        }
        if (shipment.numbers.isEmpty())
            return changes;
        for (const QJsonArray &items : order.stillToFulfill(shipment.packed, ours.size()))
            changes.append(
                {shopify::fulfill,
                 {{"fulfillment", QJsonObject{{"lineItemsByFulfillmentOrder", items},
                                              {"trackingInfo", trackingOf(shipment.numbers)},
                                              {"notifyCustomer", notifies()}}}}});
        if (news.isEmpty() || !changes.isEmpty())
            return changes;
        if (now.closed == Closed::Unpaid)
            return orderIsOnHold();
        return badInput(Tr::tr("Its items are no longer open in the shop, so the buyer was not "
                               "told this number. Look at the order there."));
    }

    /// Adds the further pages of a list, which `query` has under `parent` and `list`.
    Reply<QList<QJsonObject>> wholeList(const QJsonValue &firstPage, const QString &query,
                                        const QJsonValue &id, const QString &parent,
                                        const QString &list)
    {
        constexpr qsizetype longestList = 10'000;
        const auto all = std::make_shared<QList<QJsonObject>>(objectsIn(firstPage["nodes"]));
        const auto info = std::make_shared<QJsonValue>(firstPage["pageInfo"]);
        const auto readPage = [=, this] {
            if (!(*info)["hasNextPage"].toBool())
                return readyReply<bool>(false);
            return onSuccess(m_api.ask(query, {{"id", id}, {"after", (*info)["endCursor"]}}),
                             [=, this](const QJsonValue &data) -> Result<bool> {
                                 const QList<QJsonObject> more =
                                     objectsIn(data[parent][list]["nodes"]);
                                 if (more.isEmpty() || all->size() > longestList)
                                     return unexpectedShopReply(m_name);
                                 *all += more;
                                 *info = data[parent][list]["pageInfo"];
                                 return true;
                             });
        };
        return thenGive(repeatWhile(readPage), all);
    }

    Reply<ShopifyOrder> completed(const QJsonObject &json)
    {
        const auto order = std::make_shared<ShopifyOrder>(ShopifyOrder{json});
        const auto addPart = [this, order](const QJsonObject &part) {
            return onSuccess(wholeList(part["lineItems"], shopify::moreItems(), part["id"],
                                       "fulfillmentOrder", "lineItems"),
                             [order, part](const QList<QJsonObject> &items) {
                                 order->parts.append({part, items});
                                 return Result<void>();
                             });
        };
        return onSuccess(wholeList(json["fulfillmentOrders"], shopify::moreParts(), json["id"],
                                   "order", "fulfillmentOrders"),
                         [order, addPart](const QList<QJsonObject> &parts) {
                             return thenGive(forEachInTurn(parts, addPart), order);
                         });
    }

    Reply<ShopifyOrder> oneOrder(const QString &id)
    {
        return onSuccess(m_api.ask(shopify::oneOrder(), {{"id", id}}),
                         [this](const QJsonValue &data) {
                             // Null stands for an order that was deleted.
                             return data["order"].isUndefined()
                                        ? readyReply<ShopifyOrder>(unexpectedShopReply(m_name))
                                        : completed(data["order"].toObject());
                         });
    }

    Reply<void> lookUpCustoms(const QString &id, const std::shared_ptr<Reading> &reading)
    {
        if (!reading->mayReadCustoms || reading->customs.contains(id))
            return readyReply<void>({});
        return onResult(
            m_api.ask(shopify::customs, {{"id", id}}),
            [id, reading](const Result<QJsonValue> &data) {
                if (data || data.error().serviceCode != QLatin1String(shopifyDenied))
                    return data.map([&](const QJsonValue &found) {
                        reading->customs.insert(id, found["inventoryItem"].toObject());
                    });
                reading->mayReadCustoms = false;
                reading->found.notes.append(Tr::tr(
                    "To get tariff codes from Shopify, give the app the scope read_inventory."));
                return Result<void>();
            });
    }

    Reply<void> addOrder(const QJsonObject &json, const std::shared_ptr<Reading> &reading)
    {
        return onSuccess(completed(json), [this, reading](const ShopifyOrder &order) {
            auto known =
                forEachInTurn(order.inventoryForCustoms(), [this, reading](const QString &id) {
                    return lookUpCustoms(id, reading);
                });
            return onResult(std::move(known), [order, reading](const Result<void> &done) {
                return done.map(
                    [&] { reading->found.orders.append(order.read(reading->customs)); });
            });
        });
    }

    Reply<bool> nextPage(const std::shared_ptr<Reading> &reading)
    {
        constexpr qsizetype mostOrders = 100'000;
        return onResult(m_api.ask(shopify::ordersToShip(),
                                  {{"first", reading->pageSize}, {"after", reading->after}}),
                        [this, reading](const Result<QJsonValue> &data) {
                            if (!data && data.error().serviceCode == QLatin1String(shopifyTooCostly)
                                && reading->pageSize > 1) {
                                reading->pageSize /= 2;
                                return readyReply<bool>(true);
                            }
                            if (!data)
                                return readyReply<bool>(failureOf(data));
                            const QJsonValue page = (*data)["orders"];
                            const auto hasMore =
                                std::make_shared<bool>(page["pageInfo"]["hasNextPage"].toBool());
                            const bool isStuck =
                                std::exchange(reading->after, page["pageInfo"]["endCursor"])
                                    == page["pageInfo"]["endCursor"]
                                && *hasMore;
                            if (!page["nodes"].isArray() || isStuck
                                || reading->found.orders.size() > mostOrders)
                                return readyReply<bool>(unexpectedShopReply(m_name));
                            return thenGive(forEachInTurn(objectsIn(page["nodes"]),
                                                          [this, reading](const QJsonObject &json) {
                                                              return addOrder(json, reading);
                                                          }),
                                            hasMore);
                        });
    }

    ShopifyApi m_api;
    QString m_name;
};

} // namespace

ShopKind shopifyKind()
{
    return {"shopify",
            "Shopify",
            "NAME.myshopify.com",
            {Tr::tr("At dev.shopify.com, make an app in the organization that owns your store."),
             Tr::tr("Give it the scopes read_orders, write_merchant_managed_fulfillment_orders and "
                    "read_inventory."),
             Tr::tr("Under its Settings › Access requests, enable protected customer data, with "
                    "name, address and phone."),
             Tr::tr("Install it in your store. Enter the store's address below, and paste the "
                    "app's client ID and secret.")},
            {{"CLIENT_ID", Tr::tr("Client ID")},
             {"CLIENT_SECRET", Tr::tr("Client secret")},
             {"TOKEN", Tr::tr("Or an older app's token")}},
            {{"CLIENT_ID", "CLIENT_SECRET"}, {"TOKEN"}},
            [](const ShopAccount &account, HttpClient &http) {
                return std::make_unique<Shopify>(account, http);
            }};
}

} // namespace postdesk
