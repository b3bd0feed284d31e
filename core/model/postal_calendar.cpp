#include "postal_calendar.h"

#include <QList>

namespace postdesk {

namespace {

bool isFixedHoliday(QDate date)
{
    static const QList<std::pair<int, int>> days{{1, 1}, {6, 19}, {7, 4}, {11, 11}, {12, 25}};
    return days.contains(std::pair(date.month(), date.day()));
}

} // namespace

bool isPostalHoliday(QDate date)
{
    const int week = (date.day() + 6) / 7;
    if (date.dayOfWeek() == Qt::Monday) {
        static const QList<std::pair<int, int>> mondays{{1, 3}, {2, 3}, {9, 1}, {10, 2}};
        if (mondays.contains(std::pair(date.month(), week))
            || (date.month() == 5 && date.day() > 24) || isFixedHoliday(date.addDays(-1)))
            return true;
    }
    return isFixedHoliday(date)
           || (date.dayOfWeek() == Qt::Thursday && date.month() == 11 && week == 4);
}

QDate nextMailingDay(const QDateTime &now, QTime cutOff)
{
    return mailingDayFrom(now.date().addDays(now.time() >= cutOff ? 1 : 0));
}

QDate mailingDayFrom(QDate date)
{
    while (date.dayOfWeek() == Qt::Sunday || isPostalHoliday(date))
        date = date.addDays(1);
    return date;
}

} // namespace postdesk
