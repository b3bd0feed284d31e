#include "address.h"

namespace postdesk {

POSTDESK_NAMED_ENUM(AddressStatus)
{
    using enum AddressStatus;
    static const Name<AddressStatus> names[] = {
        {Deliverable, "deliverable", QT_TRANSLATE_NOOP("Postdesk", "Deliverable")},
        {NeedsUnit, "needs-unit", QT_TRANSLATE_NOOP("Postdesk", "Check the apartment or suite")},
        {Ambiguous, "ambiguous", QT_TRANSLATE_NOOP("Postdesk", "Several addresses match")},
        {NotFound, "not-found", QT_TRANSLATE_NOOP("Postdesk", "Not found")},
        {Plausible, "plausible", QT_TRANSLATE_NOOP("Postdesk", "Looks right")},
        {Implausible, "implausible", QT_TRANSLATE_NOOP("Postdesk", "Needs a fix")},
    };
    return names;
}

QString joinFilled(QStringList parts, const QString &separator)
{
    parts.removeAll(QString());
    return parts.join(separator);
}

QString Address::deliveryLine() const
{
    return joinFilled({street, unit});
}

QString Address::postalCode() const
{
    return joinFilled({zip, zip4}, "-");
}

QString Address::lastLine() const
{
    return joinFilled({city, state, postalCode()});
}

QStringList Address::lines() const
{
    QStringList all{name, attention, firm, urbanization, deliveryLine(), lastLine()};
    all.removeAll(QString());
    return all;
}

} // namespace postdesk
