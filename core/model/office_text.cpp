#include "office_text.h"

#include "postal_calendar.h"
#include "quote_text.h"

#include <QTimeZone>

namespace postdesk {

namespace {

bool isAllDay(const TimeSpan &span)
{
    return span.open.isValid() && span.open <= QTime(0, 1)
           && (span.close >= QTime(23, 59) || span.close == QTime(0, 0));
}

/// Empty when the office's hours are not known.
std::optional<DayHours> hoursOn(const Office &office, QDate date)
{
    if (isPostalHoliday(date))
        return DayHours();
    if (office.specialDays.contains(date))
        return office.specialDays[date];
    const OfficeService *counter = counterHours(office, date);
    return counter ? std::optional((*counter->week)[size_t(date.dayOfWeek() - 1)]) : std::nullopt;
}

QString nextOpening(const Office &office, const QDateTime &local)
{
    for (int ahead = 0; ahead <= 7; ++ahead) {
        const QDate date = local.date().addDays(ahead);
        for (const TimeSpan &span : hoursOn(office, date).value_or(DayHours())) {
            if (!span.open.isValid() || (ahead == 0 && span.open <= local.time()))
                continue;
            return ahead == 0 ? Tr::tr("Closed · opens at %1").arg(displayTime(span.open))
                              : Tr::tr("Closed · opens %1 at %2")
                                    .arg(QLocale().toString(date, "ddd"), displayTime(span.open));
        }
    }
    return Tr::tr("Closed");
}

/// The source's own from today on, and the postal holidays among them or in the coming week.
QMap<QDate, DayHours> daysThatDiffer(const Office &office, QDate today)
{
    QMap<QDate, DayHours> days;
    for (const auto &[date, hours] : office.specialDays.asKeyValueRange()) {
        if (date >= today)
            days.insert(date, isPostalHoliday(date) ? DayHours() : hours);
    }
    for (int ahead = 0; ahead < 7; ++ahead) {
        if (isPostalHoliday(today.addDays(ahead)))
            days.insert(today.addDays(ahead), {});
    }
    return days;
}

QString phoneText(const QString &phone)
{
    return phone.size() == 10 && phone.toLongLong() > 0
               ? phone.left(3) + u'-' + phone.mid(3, 3) + u'-' + phone.right(4)
               : phone;
}

QString hoursLabel(const OfficeService &service)
{
    if (!service.from.isValid() && !service.until.isValid())
        return serviceName(service.id);
    return Tr::tr("%1, %2 to %3")
        .arg(serviceName(service.id), displayDate(service.from), displayDate(service.until));
}

} // namespace

const OfficeService *counterHours(const Office &office, QDate date)
{
    for (const char *id : {"RETAIL", "WINDOWSSERVICE", "WINDOWSERVICE", "BUSINESS"}) {
        const OfficeService *standing = nullptr;
        for (const OfficeService &service : office.services) {
            if (service.id != QLatin1String(id) || !service.week)
                continue;
            if (!service.from.isValid() && !service.until.isValid())
                standing = &service;
            else if (service.from <= date && (date <= service.until || !service.until.isValid()))
                return &service;
        }
        if (standing)
            return standing;
    }
    return nullptr;
}

QString openingText(const Office &office, const QDateTime &now)
{
    if (office.temporarilyClosed && office.closedSince <= now.date())
        return Tr::tr("Temporarily closed");
    const QTimeZone zone(office.timeZone.toLatin1());
    const bool knowsTime = !office.timeZone.isEmpty() && zone.isValid();
    const QDateTime local = knowsTime ? now.toTimeZone(zone) : now;
    if (isPostalHoliday(local.date()))
        return Tr::tr("Closed today for a postal holiday");
    const auto today = hoursOn(office, local.date());
    if (!today)
        return Tr::tr("Hours unknown");
    if (!knowsTime)
        return Tr::tr("Today: %1").arg(dayText(*today));
    for (const TimeSpan &span : *today) {
        if (isAllDay(span))
            return Tr::tr("Open 24 hours");
        if (span.open.isValid() && span.open <= local.time()
            && (local.time() < span.close || span.close < span.open))
            return Tr::tr("Open until %1").arg(displayTime(span.close));
    }
    return nextOpening(office, local);
}

QString counterWarning(const Office &office)
{
    return office.mayLackCounter ? Tr::tr("Annex or mail unit: may have no counter") : QString();
}

QString distanceText(const Office &office)
{
    if (!office.miles)
        return {};
    if (office.placeIsUnsure)
        return Tr::tr("distance unknown");
    if (!office.approximate)
        return Tr::tr("%1 mi").arg(QLocale().toString(*office.miles, 'f', 1));
    return *office.miles < 0.5 ? Tr::tr("nearby")
                               : Tr::tr("about %1 mi").arg(qRound(*office.miles));
}

QString serviceName(const QString &id)
{
    static const QHash<QString, const char *> names{
        {"RETAIL", QT_TRANSLATE_NOOP("Postdesk", "Counter")},
        {"WINDOWSSERVICE", QT_TRANSLATE_NOOP("Postdesk", "Counter")},
        {"BUSINESS", QT_TRANSLATE_NOOP("Postdesk", "Business hours")},
        {"LOBBY", QT_TRANSLATE_NOOP("Postdesk", "Lobby")},
        {"LAST_COLLECTION", QT_TRANSLATE_NOOP("Postdesk", "Last collection")},
        {"PO_BOX", QT_TRANSLATE_NOOP("Postdesk", "PO boxes")},
        {"PO_BOX_DELIVERY_TIME", QT_TRANSLATE_NOOP("Postdesk", "Mail in PO boxes")},
        {"GIFTCARDS", QT_TRANSLATE_NOOP("Postdesk", "Gift cards")},
        {"LBRORETAIL", QT_TRANSLATE_NOOP("Postdesk", "Label Broker at the counter")},
        {"LABEL_BROKER", QT_TRANSLATE_NOOP("Postdesk", "Label Broker at the counter")},
        {"LBROSSK", QT_TRANSLATE_NOOP("Postdesk", "Label Broker at a kiosk")},
        {"LABEL_BROKER_SELF_SERVICE_KIOSK",
         QT_TRANSLATE_NOOP("Postdesk", "Label Broker at a kiosk")}};
    if (names.contains(id))
        return Tr::tr(names[id]);
    return id.left(1) + id.mid(1).toLower().replace(u'_', u' ');
}

QString dayText(const DayHours &hours)
{
    QStringList spans;
    for (const TimeSpan &span : hours) {
        if (isAllDay(span))
            spans.append(Tr::tr("24 hours"));
        else
            spans.append(span.open.isValid()
                             ? displayTime(span.open) + u'–' + displayTime(span.close)
                             : Tr::tr("by %1").arg(displayTime(span.close)));
    }
    return spans.isEmpty() ? Tr::tr("closed") : spans.join(", ");
}

QStringList weekLines(const OfficeService &service)
{
    const auto name = [](size_t day) {
        return QLocale().dayName(int(day) + 1, QLocale::ShortFormat);
    };
    QStringList lines;
    for (size_t first = 0; service.week && first < 7;) {
        const auto &week = *service.week;
        size_t last = first;
        while (last < 6 && week[last + 1] == week[first])
            ++last;
        lines.append((last == first ? name(first) : name(first) + u'–' + name(last)) + u' '
                     + dayText(week[first]));
        first = last + 1;
    }
    return lines;
}

QList<Fact> factsOf(const Office &office, QDate today, bool brief)
{
    QList<Fact> facts;
    if (office.temporarilyClosed)
        facts.append({"closed", Tr::tr("Temporarily closed"),
                      office.closedSince.isValid()
                          ? Tr::tr("from %1").arg(displayDate(office.closedSince))
                          : Tr::tr("until further notice")});
    addFact(facts, "phone", Tr::tr("Phone"), phoneText(office.phone));
    const OfficeService *counter = counterHours(office, today);
    if (counter)
        addFact(facts, counter->id, hoursLabel(*counter), weekLines(*counter).join(u'\n'));
    const QMap<QDate, DayHours> differing = daysThatDiffer(office, today);
    for (const auto &[date, hours] : differing.asKeyValueRange())
        facts.append({"special-day", displayDate(date), dayText(hours)});
    QStringList others;
    QList<Fact> otherHours;
    for (const OfficeService &service : office.services) {
        if (&service == counter)
            continue;
        // Most services keep the counter's hours, which need not be said again.
        if (!service.week || (counter && service.week == counter->week && !service.from.isValid()))
            others.append(serviceName(service.id));
        else
            addFact(service.id == u"LAST_COLLECTION" ? facts : otherHours, service.id,
                    hoursLabel(service), weekLines(service).join(u'\n'));
    }
    if (brief)
        return facts;
    facts += office.details;
    addFact(facts, "services", Tr::tr("Services"), others.join(", "));
    return facts + otherHours;
}

QUrl directionsUrl(const Office &office)
{
    const QString place = office.address.deliveryLine() + ", " + office.address.lastLine();
    return QUrl::fromEncoded("https://www.google.com/maps/dir/?api=1&destination="
                             + QUrl::toPercentEncoding(place));
}

QUrl uspsLocatorUrl()
{
    return {"https://tools.usps.com/locations/"};
}

QString officeResultsSourceText(const OfficeResults &results)
{
    return results.builtInDate.isValid() ? Tr::tr("USPS's list of post offices of %1 · offline")
                                               .arg(displayDate(results.builtInDate))
                                         : officeSourceText(results.from);
}

QString officeSourceText(const Provenance &from)
{
    return from.source == u"offline" ? Tr::tr("Imported list of post offices · offline")
                                     : liveSourceText(from.source, from.host, from.answeredAt);
}

QString addressSourceText(const Provenance &from)
{
    return from.source == u"offline"
               ? Tr::tr("Checked offline against USPS's spelling rules and ZIP codes")
               : liveSourceText(from.source, from.host, from.answeredAt);
}

QString sourceTextOf(const AddressCheck &check)
{
    return check.address.country.isEmpty()
               ? addressSourceText(check.from)
               : Tr::tr("Checked offline for its form only, and not for whether it exists");
}

} // namespace postdesk
