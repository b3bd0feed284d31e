#include "woo_orders.h"

#include "core/model/tr.h"
#include "core/net/json_reply.h"
#include <QJsonArray>
#include <QRegularExpression>
#include <cmath>

namespace postdesk {

namespace {

/// Names of items and methods have them. Addresses do not.
QString withoutEntities(const QString &text)
{
    static const QRegularExpression entity("&(#\\d{1,6}|#[xX][0-9a-fA-F]{1,5}|[a-z]{2,5});");
    static const QHash<QString, char32_t> named{{"amp", '&'},    {"lt", '<'},     {"gt", '>'},
                                                {"quot", '"'},   {"apos", '\''},  {"nbsp", ' '},
                                                {"ndash", U'–'}, {"mdash", U'—'}, {"times", U'×'}};
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &match : entity.globalMatch(text)) {
        const QString name = match.captured(1);
        const bool isHex = name.startsWith("#x", Qt::CaseInsensitive);
        const char32_t letter = name.startsWith(u'#')
                                    ? name.mid(isHex ? 2 : 1).toUInt(nullptr, isHex ? 16 : 10)
                                    : named.value(name);
        plain += text.mid(done, match.capturedStart() - done)
                 + (letter < ' ' ? match.captured() : QString::fromUcs4(&letter, 1));
        done = match.capturedEnd();
    }
    return plain + text.mid(done);
}

QJsonValue metaOf(const QJsonObject &json, const QStringList &keys)
{
    for (const QJsonObject &entry : objectsIn(json["meta_data"])) {
        if (keys.contains(textOf(entry["key"])))
            return entry["value"];
    }
    return {};
}

Address wooAddressOf(const QJsonObject &json)
{
    const QJsonValue to = json["shipping"];
    const QString phone = textOf(to["phone"]);
    Address address{.name = joinFilled({textOf(to["first_name"]), textOf(to["last_name"])}),
                    .firm = textOf(to["company"]),
                    .street = textOf(to["address_1"]),
                    .unit = textOf(to["address_2"]),
                    .city = textOf(to["city"]),
                    .state = textOf(to["state"]),
                    .zip = textOf(to["postcode"]),
                    .country = textOf(to["country"]),
                    .phone = phone.isEmpty() ? textOf(json["billing"]["phone"]) : phone,
                    .email = textOf(json["billing"]["email"])};
    // WooCommerce has the territories as countries.
    if (QStringList{"PR", "GU", "VI", "AS", "MP"}.contains(address.country))
        address.state = std::exchange(address.country, "US");
    return address;
}

std::optional<Closed> closedByStatus(const QString &status)
{
    if (status == u"processing")
        return {};
    if (QStringList{"cancelled", "refunded", "trash"}.contains(status))
        return Closed::Canceled;
    return QStringList{"pending", "on-hold", "failed", "checkout-draft"}.contains(status)
               ? Closed::Unpaid
               : Closed::Shipped;
}

/// By the ids of the order's items. A refund does not lower an item's own quantity.
QHash<QString, int> refundedIn(const QList<QJsonObject> &refunds)
{
    QHash<QString, int> counts;
    for (const QJsonObject &refund : refunds) {
        for (const QJsonObject &item : objectsIn(refund["line_items"]))
            counts[textOf(metaOf(item, {"_refunded_item_id"}))] +=
                std::abs(textOf(item["quantity"]).toInt());
    }
    return counts;
}

void addWooItems(Order &order, const QJsonObject &json, const WooCatalog &catalog)
{
    const QHash<QString, int> refunded = refundedIn(catalog.refunds.value(textOf(json["id"])));
    for (const QJsonObject &item : objectsIn(json["line_items"])) {
        const QJsonObject parent = catalog.products.value(textOf(item["product_id"]));
        const QJsonObject product = catalog.products.value(textOf(item["variation_id"]), parent);
        const double ordered = textOf(item["quantity"]).toDouble();
        const int quantity =
            int(std::ceil(std::clamp(ordered, 0.0, 1e6))) - refunded.value(textOf(item["id"]));
        if (quantity <= 0 || product["virtual"].toBool())
            continue;
        // WooCommerce Shipping keeps these for its own customs forms.
        const QJsonValue customs =
            metaOf(parent, {"wcshipping_customs_info", "wc_connect_customs_info"});
        const QString weight = textOf(product["weight"]);
        const Money price =
            textOf(json["currency"]) == u"USD"
                ? Money::fromFigure(QString::number(textOf(item["price"]).toDouble(), 'f', 2))
                      .value_or(Money())
                : Money();
        order.items.append({textOf(item["sku"]), withoutEntities(textOf(item["name"])), quantity,
                            price > Money() ? price.toString() : QString(),
                            weight.toDouble() > 0 && !catalog.weightUnit.isEmpty()
                                ? weight + u' ' + catalog.weightUnit
                                : QString(),
                            textOf(customs["hs_tariff_number"]),
                            textOf(customs["origin_country"])});
    }
    const bool isMoneyOnly = std::ranges::any_of(
        catalog.refunds.value(textOf(json["id"])), [](const QJsonObject &refund) {
            return std::ranges::none_of(refundedIn({refund}), [](int count) { return count > 0; });
        });
    // Nothing says which item, if any, such a refund stands for.
    if (isMoneyOnly)
        order.payment = "partially_refunded";
}

QString wooFingerprintOf(const QJsonObject &json, const Order &order)
{
    QJsonArray parts{order.to.lines().join(u'\n'), order.to.country, order.method,
                     json["date_paid_gmt"].isString()};
    for (const QJsonObject &item : objectsIn(json["line_items"]))
        parts.append(
            QJsonArray{item["id"], item["product_id"], item["variation_id"], item["quantity"]});
    for (const QJsonObject &refund : objectsIn(json["refunds"]))
        parts.append(refund["id"]);
    return fingerprintOfOrder(parts);
}

/// By the ids of its items.
QJsonObject wooQuantitiesOf(const QJsonObject &json)
{
    QJsonObject quantities;
    for (const QJsonObject &item : objectsIn(json["line_items"]))
        quantities[textOf(item["id"])] = textOf(item["quantity"]).toDouble();
    return quantities;
}

} // namespace

bool hasGoodsBeyond(const QJsonObject &json, const QJsonObject &packed)
{
    const QJsonObject now = wooQuantitiesOf(json);
    return !packed.isEmpty() && std::ranges::any_of(now.keys(), [&](const QString &id) {
        return now[id].toDouble() > packed[id].toDouble();
    });
}

ShopOrder wooOrderFrom(const QJsonObject &json, const WooCatalog &catalog)
{
    Order order{.id = textOf(json["number"]),
                .to = wooAddressOf(json),
                .note = textOf(json["customer_note"])};
    const QList<QJsonObject> methods = objectsIn(json["shipping_lines"]);
    qsizetype pickups = 0;
    for (const QJsonObject &method : methods) {
        pickups += textOf(method["method_id"]).contains("pickup") ? 1 : 0;
        order.method =
            joinFilled({order.method, withoutEntities(textOf(method["method_title"]))}, ", ");
    }
    if (pickups > 0)
        order.questions.append(
            {DoubtCode::Status,
             Tr::tr("Some of its items are for pickup. Check what is to ship.")});
    addWooItems(order, json, catalog);
    // Cash on delivery.
    if (json["date_paid_gmt"].isNull())
        order.payment = "pending";
    std::optional<Closed> closed = closedByStatus(textOf(json["status"]));
    // An order with goods but no address stays, to be corrected.
    if (!closed && (order.items.isEmpty() || (pickups > 0 && pickups == methods.size())))
        closed = Closed::NothingToShip;
    return {textOf(json["id"]), closed, wooFingerprintOf(json, order), order,
            wooQuantitiesOf(json)};
}

} // namespace postdesk
