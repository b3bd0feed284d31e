#include "woocommerce.h"

#include "core/model/background.h"
#include "core/model/tr.h"
#include "core/net/json_reply.h"
#include "woo_api.h"
#include "woo_orders.h"
#include <QJsonArray>
#include <QSet>

namespace postdesk {

namespace {

constexpr auto productFields = "id,virtual,weight,meta_data";

// The buyer reads these notes, and Postdesk knows them again by their words.
QString canceledNote(const QString &tracking)
{
    return "The USPS label " + tracking + " was canceled, and will not be used.";
}

QString shippedNote(const QString &tracking)
{
    return QString("Shipped by USPS. Tracking number %1: "
                   "https://tools.usps.com/go/TrackConfirmAction?tLabels=%1")
        .arg(tracking);
}

/// What the buyer has not been told yet, or nothing.
QString missingNote(const Shipment &shipment, const QJsonValue &notes)
{
    QString told;
    for (const QJsonObject &note : objectsIn(notes))
        told += textOf(note["note"]) + u'\n';
    QStringList news;
    for (const QString &old : shipment.withdrawn) {
        if (told.contains(old) && !told.contains(canceledNote(old)))
            news.append(canceledNote(old));
    }
    // The merchant may have typed it, in groups.
    told.remove(u' ');
    for (const QString &number : shipment.numbers) {
        if (!told.contains(number))
            news.append(shippedNote(number));
    }
    return news.join(u' ');
}

class WooCommerce : public OnlineShop
{
public:
    WooCommerce(const ShopAccount &account, HttpClient &http)
        : m_api(account, http), m_name(account.name())
    {}

    Reply<void> test() override
    {
        return onSuccess(
            m_api.get("orders", {{"per_page", "1"}, {"_fields", "id"}}),
            [this](const QJsonValue &orders) {
                if (!orders.isArray())
                    return readyReply<void>(unexpectedShopReply(m_name));
                // An empty batch changes nothing, and a read-only key is refused even so.
                return onResult(m_api.write("POST", "orders/batch", {{"update", QJsonArray()}}),
                                [](const Result<void> &written) {
                                    return written || written.error().scope == Error::Scope::Request
                                               ? Result<void>()
                                               : written;
                                });
            });
    }

    Reply<ShopOrders> openOrders(const std::function<void(qsizetype)> &progress) override
    {
        return onSuccess(
            m_api.list("orders", {{"status", "processing"}, {"orderby", "id"}, {"order", "asc"}},
                       progress),
            [this](const QList<QJsonObject> &orders) {
                return onSuccess(catalogFor(orders), [orders](const WooCatalog &catalog) {
                    return inBackground<ShopOrders>([orders, catalog] {
                        ShopOrders read;
                        for (const QJsonObject &json : orders)
                            read.orders.append(wooOrderFrom(json, catalog));
                        if (catalog.weightUnit.isEmpty() && !catalog.products.isEmpty())
                            read.notes.append(Tr::tr("The shop did not say its unit of weight, so "
                                                     "its weights were left out."));
                        return read;
                    });
                });
            });
    }

    Reply<ShopOrder> orderNow(const QString &shopsId) override
    {
        return onResult(
            orderJson(shopsId), [shopsId](const Result<QJsonObject> &json) -> Result<ShopOrder> {
                if (!json && json.error().serviceCode == QLatin1String(wooHasNoSuchThing))
                    return ShopOrder{shopsId, Closed::Canceled};
                return json.map([](const QJsonObject &order) { return wooOrderFrom(order); });
            });
    }

    Reply<void> report(const Shipment &shipment) override
    {
        return onSuccess(orderJson(shipment.shopsId), [this, shipment](const QJsonObject &order) {
            const auto closed = wooOrderFrom(order).closed;
            // WooCommerce would complete a canceled order, and tell the buyer so.
            if (closed == Closed::Canceled)
                return readyReply(shipment.numbers.isEmpty() ? Result<void>() : orderWasCanceled());
            if (closed == Closed::Unpaid && !shipment.numbers.isEmpty())
                return readyReply<void>(orderIsOnHold());
            return onSuccess(m_api.get(pathOf(shipment.shopsId) + "/notes", {{"type", "customer"}}),
                             [this, shipment, order](const QJsonValue &notes) {
                                 return notes.isArray()
                                            ? tell(shipment, notes, order)
                                            : readyReply<void>(unexpectedShopReply(m_name));
                             });
        });
    }

private:
    static QString pathOf(const QString &shopsId)
    {
        return "orders/" + QString::number(shopsId.toLongLong());
    }

    Reply<QJsonObject> orderJson(const QString &shopsId)
    {
        return onSuccess(m_api.get(pathOf(shopsId)),
                         [this, shopsId](const QJsonValue &json) -> Result<QJsonObject> {
                             if (textOf(json["id"]) != shopsId || !json["status"].isString())
                                 return unexpectedShopReply(m_name);
                             return json.toObject();
                         });
    }

    Reply<void> tell(const Shipment &shipment, const QJsonValue &notes, const QJsonObject &order)
    {
        const QString path = pathOf(shipment.shopsId);
        const QString note = missingNote(shipment, notes);
        if (const auto allowed =
                note.isEmpty() ? Result<void>() : shipment.checkMayMail(wooOrderFrom(order));
            !allowed)
            return readyReply(allowed);
        const QString status = textOf(order["status"]);
        const bool isVoid = shipment.numbers.isEmpty();
        // An order that somebody else completed is not opened again.
        const bool wasOurs =
            !missingNote({.withdrawn = shipment.withdrawn}, notes).isEmpty()
            || std::ranges::any_of(objectsIn(notes), [&shipment](const QJsonObject &one) {
                   return textOf(one["note"]).contains(canceledNote(shipment.withdrawn.value(0)));
               });
        const bool moves = isVoid
                               ? status == u"completed" && wasOurs
                               : status == u"processing" && !hasGoodsBeyond(order, shipment.packed);
        auto noted = note.isEmpty() ? readyReply<void>({})
                                    : m_api.write("POST", path + "/notes",
                                                  {{"note", note}, {"customer_note", true}});
        return onResult(std::move(noted), [this, path, moves, isVoid](const Result<void> &done) {
            return done && moves
                       ? m_api.write("PUT", path, {{"status", isVoid ? "processing" : "completed"}})
                       : readyReply(done);
        });
    }

    Reply<WooCatalog> catalogFor(const QList<QJsonObject> &orders)
    {
        constexpr qsizetype idsAtOnce = 100;
        QSet<QString> products;
        QSet<QString> varied;
        QStringList refunded;
        for (const QJsonObject &order : orders) {
            for (const QJsonObject &item : objectsIn(order["line_items"])) {
                const QString product = QString::number(item["product_id"].toInteger());
                products.insert(product);
                if (item["variation_id"].toInteger() > 0)
                    varied.insert(product);
            }
            if (!objectsIn(order["refunds"]).isEmpty())
                refunded.append(textOf(order["id"]));
        }
        // That of a product that was deleted.
        products.remove("0");
        const auto catalog = std::make_shared<WooCatalog>();
        const auto addProducts = [this, catalog](const QString &path, const QString &ids) {
            return onSuccess(m_api.list(path, {{"include", ids}, {"_fields", productFields}}),
                             [catalog](const QList<QJsonObject> &found) {
                                 for (const QJsonObject &product : found)
                                     catalog->products.insert(textOf(product["id"]), product);
                                 return Result<void>();
                             });
        };
        QList<std::function<Reply<void>()>> steps;
        const QStringList ids = products.values();
        for (qsizetype at = 0; at < ids.size(); at += idsAtOnce)
            steps.append([addProducts, some = ids.mid(at, idsAtOnce).join(u',')] {
                return addProducts("products", some);
            });
        for (const QString &parent : std::as_const(varied))
            steps.append([addProducts, catalog, parent] {
                return catalog->products.contains(parent)
                           ? addProducts("products/" + parent + "/variations", {})
                           : readyReply<void>({});
            });
        for (const QString &order : std::as_const(refunded))
            steps.append([this, catalog, order] { return addRefunds(order, catalog); });
        if (!ids.isEmpty())
            steps.append([this, catalog] { return addWeightUnit(catalog); });
        return thenGive(forEachInTurn(steps, [](const auto &step) { return step(); }), catalog);
    }

    Reply<void> addRefunds(const QString &order, const std::shared_ptr<WooCatalog> &catalog)
    {
        return onSuccess(m_api.list(pathOf(order) + "/refunds", {}),
                         [catalog, order](const QList<QJsonObject> &refunds) {
                             catalog->refunds.insert(order, refunds);
                             return Result<void>();
                         });
    }

    Reply<void> addWeightUnit(const std::shared_ptr<WooCatalog> &catalog)
    {
        return onResult(m_api.get("settings/products/woocommerce_weight_unit"),
                        [catalog](const Result<QJsonValue> &setting) {
                            static const QHash<QString, QString> units{
                                {"lbs", "lb"}, {"oz", "oz"}, {"kg", "kg"}, {"g", "g"}};
                            catalog->weightUnit =
                                units.value(textOf(setting.value_or(QJsonValue())["value"]));
                            return Result<void>();
                        });
    }

    WooApi m_api;
    QString m_name;
};

} // namespace

ShopKind woocommerceKind()
{
    return {"woocommerce",
            "WooCommerce",
            "https://shop.example.com",
            {Tr::tr("In WordPress, open WooCommerce › Settings › Advanced › REST API."),
             Tr::tr("Add a key, with the permission Read/Write."),
             Tr::tr("Enter your shop's address below, and paste the key and its secret.")},
            {{"KEY", Tr::tr("Consumer key")}, {"SECRET", Tr::tr("Consumer secret")}},
            {{"KEY", "SECRET"}},
            [](const ShopAccount &account, HttpClient &http) {
                return std::make_unique<WooCommerce>(account, http);
            }};
}

} // namespace postdesk
