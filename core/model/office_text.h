// The words that describe a post office, the same on screen, on paper and on the command line.
#pragma once

#include "office.h"

#include <QUrl>

namespace postdesk {

/// "Open until 5:00 PM" by the office's own clock; today's hours if its time zone is not known.
/// On a postal holiday it is closed, whatever its source says.
QString openingText(const Office &office, const QDateTime &now);

/// The mark of an annex or a like unit; empty for other offices.
QString counterWarning(const Office &office);

/// "0.5 mi" or "about 3 mi".
QString distanceText(const Office &office);

QString serviceName(const QString &id);

/// "8:00 AM–12:00 PM, 1:00 PM–3:00 PM", "by 5:00 PM" or "closed".
QString dayText(const DayHours &hours);

/// A line for each run of like days: "Mon–Fri 9:00 AM–5:00 PM".
QStringList weekLines(const OfficeService &service);

/// The counter's hours in force on `date`, or null.
const OfficeService *counterHours(const Office &office, QDate date);

/// What is known beyond the name and address. `brief` keeps to what a customer needs.
QList<Fact> factsOf(const Office &office, QDate today, bool brief = false);

/// A map service's page with the way there.
QUrl directionsUrl(const Office &office);

/// USPS's own finder, which has hours and services for anyone.
QUrl uspsLocatorUrl();

/// The line that names who answered.
QString officeResultsSourceText(const OfficeResults &results);
QString officeSourceText(const Provenance &from);
QString addressSourceText(const Provenance &from);
QString sourceTextOf(const AddressCheck &check);

} // namespace postdesk
