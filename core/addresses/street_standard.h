// Spells a delivery line as USPS Publication 28 does.
#pragma once

#include <QStringList>

namespace postdesk {

/// `state` is a code, or empty.
QString standardStreet(const QString &street, const QString &state = {});

QString standardUnit(const QString &unit);

/// A PO box, rural or contract route, military box or general delivery in its standard form.
/// Empty for anything else. `words` are standard words.
QString boxAddressOf(const QStringList &words);

/// "123", "12B", "289-01", "W210" or "ONE".
bool isHouseNumber(const QString &word);

/// Whether the street's name is a number that follows words such as COUNTY ROAD or CALLE.
bool takesNumberAfter(const QStringList &words);

/// The same, but not for a street that is named after a state, or a highway that has a name.
bool isNumberedRoad(const QStringList &words);

/// A rural or contract route that lacks its number or its box's.
bool isPartOfRoute(const QStringList &words);

} // namespace postdesk
