#include "zone_files.h"

#include "core/model/tr.h"

#include <QRegularExpression>

namespace postdesk {
namespace {

constexpr QStringView zonesFormatLine = u"postdesk-zones 1";
constexpr qsizetype mostExceptions = 500'000;
// The nation has about 930 prefixes.
constexpr qsizetype fewestOrigins = 800;

Failure unreadableLine(qsizetype index)
{
    return badInput(Tr::tr("Line %1 is cut short, or is not part of a zone chart.").arg(index + 1));
}

bool addRow(ImportedZones &zones, QStringView origin, const QString &digits)
{
    static const QRegularExpression pattern("^[0-9]{1003}$");
    if (!pattern.match(origin.toString() + digits).hasMatch() || origin.size() != 3)
        return false;
    zones.rows.insert(origin.toInt(), digits.toLatin1());
    return true;
}

bool addException(ImportedZones &zones, const QRegularExpressionMatch &match, bool priorityOnly)
{
    const auto number = [&](int group) { return match.capturedView(group).toInt(); };
    const ZoneRule rule{number(1), number(2), number(3), number(4), number(5), priorityOnly};
    zones.exceptions.append(rule);
    return match.hasMatch() && rule.firstOrigin <= rule.lastOrigin
           && rule.firstDestination <= rule.lastDestination;
}

/// An origin, then a zone and a flag for each destination from 001.
bool addUspsRow(ImportedZones &zones, QStringView line)
{
    QString digits = "0";
    for (qsizetype i = 3; i < line.size(); i += 2)
        digits += line[i];
    return addRow(zones, line.left(3), digits);
}

bool addUspsException(ImportedZones &zones, QStringView line)
{
    static const QRegularExpression pattern(R"(^(\d{5})(\d{5})(\d{5})(\d{5})0([1-9])(01)?$)");
    const auto match = pattern.match(line.toString());
    return addException(zones, match, match.hasCaptured(6));
}

Result<void> checkWhole(const ImportedZones &zones)
{
    if (zones.rows.isEmpty()) {
        // The exceptions run in order of origin, up to the last prefix.
        if (zones.exceptions.isEmpty()
            || std::ranges::max(zones.exceptions, {}, &ZoneRule::lastOrigin).lastOrigin < 99'900
            || zones.exceptions.last().lastOrigin < 99'900)
            return badInput(Tr::tr("The file is cut short: it ends before origin 999."));
        return {};
    }
    for (int prefix = 0; prefix < prefixCount; ++prefix) {
        if (zones.rows.first().at(prefix) != '0' && !zones.rows.contains(prefix))
            return badInput(Tr::tr("The chart is incomplete: it has no line for origin %1.")
                                .arg(prefix, 3, 10, QChar(u'0')));
    }
    if (zones.rows.size() < fewestOrigins)
        return badInput(
            Tr::tr("The chart is incomplete: it has only %1 origins.").arg(zones.rows.size()));
    return {};
}

} // namespace

Result<ImportedZones> parseUspsZones(const QString &text)
{
    ImportedZones zones;
    qsizetype index = -1;
    for (const QStringView rawLine : QStringTokenizer(text, u'\n')) {
        ++index;
        const QStringView line = rawLine.trimmed();
        if (line.isEmpty())
            continue;
        if (!zones.published.isValid()) {
            zones.published = QDate::fromString(line.left(9), u"MMddyyyy");
            if (!zones.published.isValid())
                return badInput(Tr::tr(
                    "This is not USPS's zone chart, which opens with a date such as 11012026."));
            continue;
        }
        const bool isChart =
            zones.exceptions.isEmpty() && (!zones.rows.isEmpty() || line.size() > 30);
        if (!(isChart ? addUspsRow(zones, line) : addUspsException(zones, line)))
            return unreadableLine(index);
        if (zones.exceptions.size() > mostExceptions)
            return badInput(Tr::tr("The file has more than %1 exceptions.").arg(mostExceptions));
    }
    if (!zones.published.isValid())
        return badInput(Tr::tr("The file is empty."));
    return checkWhole(zones).map([&] { return zones; });
}

Result<ImportedZones> parseStoredZones(const QString &text)
{
    static const QRegularExpression exception(
        R"(^exception (\d{5}) (\d{5}) (\d{5}) (\d{5}) ([1-9]) (all|priority)$)");
    const QStringList lines = text.split(u'\n');
    if (lines[0] != zonesFormatLine)
        return badInput(Tr::tr("This is not a zone file that this version of Postdesk reads."));
    ImportedZones zones;
    for (qsizetype i = 1; i < lines.size(); ++i) {
        const QString &line = lines[i];
        if (line == u"end")
            return zones;
        bool read = false;
        if (line.startsWith("published ")) {
            zones.published = QDate::fromString(line.section(u' ', 1), Qt::ISODate);
            read = zones.published.isValid();
        } else if (line.startsWith("origin ")) {
            read = addRow(zones, line.section(u' ', 1, 1), line.section(u' ', 2));
        } else {
            read = addException(zones, exception.match(line), line.endsWith("priority"));
        }
        if (!read)
            return unreadableLine(i);
    }
    return badInput(Tr::tr("The file is cut short."));
}

QString storedZonesText(const ImportedZones &zones)
{
    QStringList lines{zonesFormatLine.toString(),
                      "published " + zones.published.toString(Qt::ISODate)};
    for (auto row = zones.rows.begin(); row != zones.rows.end(); ++row)
        lines.append(QString::asprintf("origin %03d %s", row.key(), row->constData()));
    for (const ZoneRule &rule : zones.exceptions)
        lines.append(QString::asprintf("exception %05d %05d %05d %05d %d %s", rule.firstOrigin,
                                       rule.lastOrigin, rule.firstDestination, rule.lastDestination,
                                       rule.zone, rule.priorityOnly ? "priority" : "all"));
    return lines.join(u'\n') + "\nend\n";
}

} // namespace postdesk
