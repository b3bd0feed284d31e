// The days on which USPS takes mail.
#pragma once

#include <QDateTime>

namespace postdesk {

/// The eleven federal holidays. One that falls on a Sunday is kept on the Monday.
bool isPostalHoliday(QDate date);

/// Today, unless it is past `cutOff`, a Sunday or a holiday; else the next day that is neither.
QDate nextMailingDay(const QDateTime &now, QTime cutOff);

/// `date`, or else the next day that is neither a Sunday nor a holiday.
QDate mailingDayFrom(QDate date);

} // namespace postdesk
