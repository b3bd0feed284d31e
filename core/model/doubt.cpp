#include "doubt.h"

namespace postdesk {

POSTDESK_NAMED_ENUM(DoubtCode)
{
    using enum DoubtCode;
    static const Name<DoubtCode> names[] = {
        {SpendingLimit, "spending-limit", QT_TRANSLATE_NOOP("Postdesk", "Over the spending limit")},
        {Address, "address", QT_TRANSLATE_NOOP("Postdesk", "Address needs a check")},
        {HouseNumber, "house-number", QT_TRANSLATE_NOOP("Postdesk", "No house number")},
        {SecondLabel, "second-label", QT_TRANSLATE_NOOP("Postdesk", "Second label")},
        {EarlierLabel, "earlier-label", QT_TRANSLATE_NOOP("Postdesk", "May have a label already")},
        {Unpaid, "unpaid", QT_TRANSLATE_NOOP("Postdesk", "Not paid")},
        {Refunded, "refunded", QT_TRANSLATE_NOOP("Postdesk", "Partly refunded")},
        {SlowerService, "slower-service",
         QT_TRANSLATE_NOOP("Postdesk", "Slower than the buyer paid for")},
        {HigherPrice, "higher-price", QT_TRANSLATE_NOOP("Postdesk", "Price went up")},
        {ExpiredPrices, "expired-prices", QT_TRANSLATE_NOOP("Postdesk", "Expired prices")},
        {SuspendedCountry, "suspended-country", QT_TRANSLATE_NOOP("Postdesk", "Suspended country")},
        {EuDetails, "eu-details", QT_TRANSLATE_NOOP("Postdesk", "EU details missing")},
        {EuDuties, "eu-duties", QT_TRANSLATE_NOOP("Postdesk", "EU duties not prepaid")},
        {Column, "column", QT_TRANSLATE_NOOP("Postdesk", "A column was not read")},
        {Status, "status", QT_TRANSLATE_NOOP("Postdesk", "Status needs a check")},
        {Unit, "weight-unit", QT_TRANSLATE_NOOP("Postdesk", "Unit of weight")},
        {SizeUnit, "size-unit", QT_TRANSLATE_NOOP("Postdesk", "Unit of size")},
        {ZipCode, "zip-code", QT_TRANSLATE_NOOP("Postdesk", "ZIP code does not match")},
        {Mailability, "mailability", QT_TRANSLATE_NOOP("Postdesk", "May not be mailable")},
    };
    return names;
}

Accepted codesOf(const QList<Doubt> &doubts)
{
    Accepted codes;
    for (const Doubt &doubt : doubts)
        codes.insert(doubt.code);
    return codes;
}

Accepted everyDoubt()
{
    Accepted codes;
    for (const auto &name : namesOf<DoubtCode>())
        codes.insert(name.value);
    return codes;
}

QList<Doubt> unaccepted(QList<Doubt> doubts, const Accepted &accepted)
{
    doubts.removeIf([&accepted](const Doubt &doubt) { return accepted.contains(doubt.code); });
    return doubts;
}

QStringList messagesOf(const QList<Doubt> &doubts)
{
    QStringList messages;
    for (const Doubt &doubt : doubts)
        messages.append(doubt.message);
    return messages;
}

QStringList idsOf(const Accepted &codes)
{
    QStringList ids;
    for (const DoubtCode code : codes)
        ids.append(idOf(code));
    return ids;
}

} // namespace postdesk
