#include "shop.h"

#include "core/model/tr.h"
#include "core/shipping/intents.h"
#include "core/shipping/precedents.h"
#include "shop_list.h"
#include <QJsonArray>
#include <QJsonDocument>

namespace postdesk {

POSTDESK_NAMED_ENUM(Closed)
{
    static const Name<Closed> names[] = {
        {Closed::Shipped, "shipped", QT_TRANSLATE_NOOP("Postdesk", "already shipped or fulfilled")},
        {Closed::Canceled, "cancelled", QT_TRANSLATE_NOOP("Postdesk", "canceled or refunded")},
        {Closed::Unpaid, "unpaid", QT_TRANSLATE_NOOP("Postdesk", "not paid for, or on hold")},
        {Closed::NothingToShip, "nothing-to-ship",
         QT_TRANSLATE_NOOP("Postdesk", "nothing to ship")},
        {Closed::Test, "test", QT_TRANSLATE_NOOP("Postdesk", "paid with a test payment")},
    };
    return names;
}

Result<void> Shipment::checkMayMail(const ShopOrder &now) const
{
    if (isUnsure)
        return earlierWriteUnsure();
    const Address &to = now.order.to;
    const auto goesElsewhere = [&to](const Address &label) {
        return !label.street.isEmpty() && !isSamePlace(label, to);
    };
    if (fingerprintOfPlace(to) != placeAsRead && std::ranges::any_of(addresses, goesElsewhere))
        return badInput(
            Tr::tr("Its address has changed in the shop since its label was bought, so "
                   "the buyer was not told. Void its label, and get the orders again."));
    return {};
}

QString ShopAccount::name() const
{
    return url.authority().toLower() + url.path();
}

QList<ShopKind> shopKinds()
{
    return {SHOP_KINDS};
}

Result<ShopKind> shopKindNamed(const QString &id)
{
    QStringList ids;
    for (const ShopKind &kind : shopKinds()) {
        if (kind.id == id)
            return kind;
        ids.append(kind.id);
    }
    return badInput(Tr::tr("“%1” is not one of: %2.").arg(excerpt(id), ids.join(", ")));
}

QStringList without(QStringList numbers, const QStringList &others)
{
    numbers.removeIf([&others](const QString &number) { return others.contains(number); });
    return numbers;
}

QString fingerprintOfOrder(const QJsonArray &parts)
{
    return fingerprintOf(QJsonDocument(parts).toJson(QJsonDocument::Compact));
}

QString fingerprintOfPlace(const Address &address)
{
    return fingerprintOfOrder({address.lines().join(u'\n'), address.country}).left(16);
}

Failure shopFailure(const QString &message, Error::Scope scope)
{
    return Failure(Error{.kind = Error::Kind::Service, .message = message, .scope = scope});
}

Failure unreadShopReply(const HttpResponse &response, const QString &shop)
{
    const QByteArray start = response.body.left(500).toLower();
    if (response.status == 429)
        return shopFailure(Tr::tr("%1 is throttling Postdesk, since it has had too many calls. "
                                  "Wait a minute, and try again.")
                               .arg(shop),
                           Error::Scope::Quota);
    if (response.status >= 300 && response.status < 400)
        return shopFailure(Tr::tr("%1 points to another address, and Postdesk does not take your "
                                  "key there. Link it by the address that a browser ends up at.")
                               .arg(shop));
    if (response.status == 503)
        return shopFailure(
            Tr::tr("%1 is not available (HTTP 503). It may be down for maintenance, or "
                   "a firewall may be in the way. Try again later, and then ask its host.")
                .arg(shop));
    if ((start.contains("<html") || start.contains("<!doctype")) && response.status != 404
        && response.status < 500)
        return shopFailure(Tr::tr("%1 sent a web page in place of an answer (HTTP %2). A firewall "
                                  "or a security plug-in is probably in the way. Ask its host to "
                                  "let calls to the shop's API through.")
                               .arg(shop, QString::number(response.status)));
    return response.succeeded() ? unexpectedShopReply(shop) : Failure(statusError(response));
}

Failure unexpectedShopReply(const QString &shop)
{
    return serviceFailure(
        Tr::tr("The answer from %1 could not be read. Try again, and check the shop's address.")
            .arg(shop));
}

Failure earlierWriteUnsure()
{
    return Failure(Error{.kind = Error::Kind::Service,
                         .message = Tr::tr("The shop did not answer, and may still be telling the "
                                           "buyer. Postdesk looks again before it repeats that."),
                         .serviceCode = shopMayBeAtWork});
}

Failure orderIsOnHold()
{
    return serviceFailure(Tr::tr(
        "It is now unpaid or on hold in the shop. The buyer is told once it is open again."));
}

Failure orderWasCanceled()
{
    return badInput(
        Tr::tr("It was canceled in the shop, so the buyer was not told. Void its label."));
}

} // namespace postdesk
