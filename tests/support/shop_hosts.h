// Online shops on loopback. They behave as the recordings show, and count the mail that each buyer
// gets.
#pragma once

#include "server.h"

#include <QJsonArray>
#include <QJsonObject>

namespace postdesk::test {

class ShopHost
{
public:
    enum class Fault { None, RequestLost, ReplyLost, CarriedOutLate };

    ShopHost();
    virtual ~ShopHost() = default;
    Q_DISABLE_COPY_MOVE(ShopHost)

    /// Made-up orders of one mug each, numbered from 1.
    virtual void addOrders(int count) = 0;
    virtual void cancel(int number) = 0;
    virtual void moveTo(int number, const QString &street) = 0;
    virtual void setMugs(int number, int count) = 0;
    /// The variables that link it.
    virtual QMap<QString, QString> variables() const = 0;

    Server server;
    std::function<Fault(const Received &)> faultFor = [](const Received &) { return Fault::None; };
    /// How long after its connection has closed a late request is carried out.
    std::chrono::milliseconds lateness{1000};

    /// By order number, the tracking numbers in each mail to its buyer.
    QMap<int, QStringList> mailed;
    QSet<int> shipped;

protected:
    virtual Responder answer(const Received &request) = 0;

private:
    QObject m_timers;
};

class WooHost : public ShopHost
{
public:
    void addOrders(int count) override;
    void cancel(int number) override { orders[number]["status"] = "cancelled"; }
    void moveTo(int number, const QString &street) override;
    void setMugs(int number, int count) override;
    void setMugWeight(const QString &pounds);
    QMap<QString, QString> variables() const override;
    /// The seven orders of the recordings, with their products and their refund.
    void replayRecordings();

    QMap<int, QJsonObject> orders;
    QMap<int, QJsonArray> notes;
    bool isReadOnly = false;

private:
    Responder answer(const Received &request) override;
    Responder listOrders(const Received &request) const;
    Responder change(int number, const QString &part, const QJsonObject &body);

    /// By path.
    QMap<QString, QJsonValue> m_fixed{
        {"products", QJsonArray{QJsonObject{{"id", 10}, {"weight", "0.9"}}}},
        {"settings/products/woocommerce_weight_unit", QJsonObject{{"value", "lbs"}}}};
};

class ShopifyHost : public ShopHost
{
public:
    struct Item {
        QString sku = "MUG";
        int quantity = 1;
        QString location = "Shop";
        QString method = "SHIPPING";
    };

    struct Fulfillment {
        QStringList numbers;
        /// By the item's index.
        QMap<int, int> counts;
        bool isCanceled = false;
    };

    struct Order {
        QJsonObject json;
        QList<Item> items{Item()};
        QList<Fulfillment> fulfillments;
    };

    void addOrders(int count) override;
    void cancel(int number) override
    {
        orders[number].json["cancelledAt"] = "2026-12-21T10:00:00Z";
    }
    void moveTo(int number, const QString &street) override;
    void setMugs(int number, int count) override { orders[number].items[0].quantity = count; }
    QMap<QString, QString> variables() const override;

    QMap<int, Order> orders;
    /// In place of its own, by the name of the operation.
    QMap<QString, Responder> replies;
    /// So many of the next queries are throttled.
    int throttled = 0;
    int largestPage = 250;

private:
    Responder answer(const Received &request) override;
    QJsonObject dataFor(const QString &operation, const QJsonValue &variables);
    QJsonObject itemsOf(int number, int firstItem, int from, int most) const;
    QJsonObject partsOf(int number, int from, int most) const;
    QJsonObject orderJson(int number) const;
    QJsonObject fulfill(const QJsonValue &input);
};

/// The body of a recording, such as "woocommerce/recordings/real/orders-page-1", and the same as a
/// reply.
QJsonValue shopRecording(const QString &name);
Responder replayShop(const QString &name);

} // namespace postdesk::test
