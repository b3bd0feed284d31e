#include "ledger_text.h"

#include "core/addresses/postal_words.h"
#include "core/addresses/street_standard.h"
#include "core/model/tracking_number.h"
#include <QCryptographicHash>
#include <QJsonDocument>

namespace postdesk {

QString addresseeOf(const Address &customer)
{
    if (customer.lines().isEmpty())
        return {};
    const QStringList parts{
        standardWords(customer.name.isEmpty() ? customer.firm : customer.name).join(u' '),
        standardStreet(customer.street), standardUnit(customer.unit), bareNumber(customer.zip)};
    return QString::fromLatin1(
        QCryptographicHash::hash(parts.join(u'\n').toUtf8(), QCryptographicHash::Sha256)
            .toHex()
            .left(32));
}

QString searchable(const QString &text)
{
    return inPlainLetters(text).toLower();
}

QString likeEscaped(QString text)
{
    return text.replace(u'!', "!!").replace(u'%', "!%").replace(u'_', "!_");
}

QString compact(const QJsonObject &json)
{
    return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

QJsonObject parsed(const QVariant &text)
{
    return QJsonDocument::fromJson(text.toByteArray()).object();
}

Result<void> writeEntry(Database &database, const QString &kind, const QString &name,
                        const QJsonValue &content)
{
    if (content.isNull())
        return done(database.run("DELETE FROM entries WHERE kind = ? AND name = ?", {kind, name}));
    return done(database.run("INSERT INTO entries (kind, name, content) VALUES (?, ?, ?) ON "
                             "CONFLICT (kind, name) DO UPDATE SET content = excluded.content",
                             {kind, name, compact(content.toObject())}));
}

} // namespace postdesk
