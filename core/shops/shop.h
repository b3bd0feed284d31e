// An online shop: it lists its open orders, and is told of shipments. See docs/developers/shop.md.
#pragma once

#include "core/model/order.h"
#include "core/model/pending.h"
#include "core/net/http_client.h"
#include <QJsonObject>

namespace postdesk {

/// Why an order is not to be shipped.
enum class Closed { Shipped, Canceled, Unpaid, NothingToShip, Test };
POSTDESK_NAMED_ENUM(Closed);

struct ShopOrder {
    /// What the shop's calls know it by.
    QString shopsId;
    std::optional<Closed> closed;
    /// Differs whenever its address, its goods or its payment do.
    QString fingerprint;
    Order order;
    /// Whatever the shop will need to be told of its shipment. It must hold nothing personal.
    QJsonObject packed;
    /// Of the packages that have gone for it, if the shop ships orders in parts.
    QStringList shippedAs;
    /// Also if those have no numbers.
    bool isPartlyShipped = false;
};

struct ShopOrders {
    QList<ShopOrder> orders;
    QStringList notes;
};

/// What the shop should show for one order.
struct Shipment {
    QString shopsId;
    QJsonObject packed;
    /// One for each of its packages. None if their labels were voided.
    QStringList numbers;
    /// Numbers that are void, and that the shop may have been given.
    QStringList withdrawn;
    /// fingerprintOfPlace() of the order as it was read, and the addresses on its labels.
    QString placeAsRead;
    QList<Address> addresses;
    /// An earlier write may still be at work in the shop.
    bool isUnsure = false;

    /// To be asked before anything that mails the buyer, with the order as it is now.
    Result<void> checkMayMail(const ShopOrder &now) const;
};

/// An error whose scope is not Request stops every call to the shop. One of the kind BadInput is a
/// refusal for good. The shop outlives its replies.
class OnlineShop
{
public:
    OnlineShop() = default;
    virtual ~OnlineShop() = default;
    Q_DISABLE_COPY_MOVE(OnlineShop)

    /// Tries the key, as far as that changes nothing.
    virtual Reply<void> test() = 0;
    /// Every page. `progress` gets the count so far.
    virtual Reply<ShopOrders> openOrders(const std::function<void(qsizetype)> &progress) = 0;
    /// As it is now. Only `closed`, `fingerprint` and the address need be right.
    virtual Reply<ShopOrder> orderNow(const QString &shopsId) = 0;
    /// Looks first, and does only what is missing, so that it can be repeated.
    virtual Reply<void> report(const Shipment &shipment) = 0;
};

struct ShopAccount {
    QString kind;
    QUrl url;
    /// By the keys of its kind's fields.
    QMap<QString, QString> secrets;

    /// "shop.example.com/store".
    QString name() const;
    QString id() const { return kind + u' ' + name(); }
};

struct ShopKind {
    struct Field {
        /// The end of its environment variable: KEY for POSTDESK_WOOCOMMERCE_KEY.
        QString key;
        QString label;
    };

    /// Also the id of the layout of its export, if there is one.
    QString id;
    QString name;
    QString exampleAddress;
    /// How a merchant gets a key.
    QStringList steps;
    QList<Field> fields;
    /// Each is a set of fields that is enough.
    QList<QStringList> enough;
    std::function<std::unique_ptr<OnlineShop>(const ShopAccount &, HttpClient &)> create;

    QString variableFor(const QString &key) const
    {
        return "POSTDESK_" + id.toUpper() + u'_' + key;
    }
};

QList<ShopKind> shopKinds();
Result<ShopKind> shopKindNamed(const QString &id);

QStringList without(QStringList numbers, const QStringList &others);
/// For ShopOrder.
QString fingerprintOfOrder(const QJsonArray &parts);
QString fingerprintOfPlace(const Address &address);
/// An error that no other call to this shop would escape.
Failure shopFailure(const QString &message, Error::Scope scope = Error::Scope::Account);
/// For a reply that is no JSON, or has no words of its own.
Failure unreadShopReply(const HttpResponse &response, const QString &shop);

/// For JSON that lacks what was asked for.
Failure unexpectedShopReply(const QString &shop);
/// The reasons for `report` to leave the buyer untold. Only the last is for good.
Failure earlierWriteUnsure();
Failure orderIsOnHold();
Failure orderWasCanceled();
/// The code of the first.
constexpr auto shopMayBeAtWork = "shop-may-be-at-work";

/// Keeps the shop alive for as long as its reply.
template <typename T>
Reply<T> keeping(const std::shared_ptr<OnlineShop> &shop, Reply<T> reply)
{
    return onResult(std::move(reply), [shop](const Result<T> &result) { return result; });
}

} // namespace postdesk
