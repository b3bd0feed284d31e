// postdesk-cli zones
#include "command.h"
#include "console.h"
#include "quote_output.h"

namespace postdesk::cli {
namespace {

/// Runs of prefixes that share a zone, as USPS prints its chart.
QString chartText(const QMap<QString, int> &zones)
{
    QList<QStringList> rows{{Tr::tr("Prefixes"), Tr::tr("Zone")}};
    for (auto first = zones.begin(); first != zones.end();) {
        auto last = first;
        for (auto next = std::next(last);
             next != zones.end() && *next == *first && next.key().toInt() == last.key().toInt() + 1;
             ++next)
            last = next;
        rows.append({first == last ? first.key() : first.key() + u'-' + last.key(),
                     QString::number(*first)});
        first = std::next(last);
    }
    return alignedTable(rows);
}

Result<Output> runZones(const Invocation &call)
{
    const Workspace &workspace = call.workspace;
    if (call.options.isSet("source") && call.options.value("source") != u"offline")
        return badInput(Tr::tr("Only “offline” has the zone chart."), "source");
    const auto origin = Zip::parse(call.options.isSet("from") ? call.options.value("from")
                                                              : workspace.settings.originZip());
    const auto zones =
        origin.and_then([&](const Zip &zip) { return workspace.service.zonesFrom(zip); });
    if (!zones)
        return failureOf(zones, "from");

    QJsonObject byPrefix;
    for (auto zone = zones->begin(); zone != zones->end(); ++zone)
        byPrefix.insert(zone.key(), *zone);
    const QDate date = workspace.prices.zones().date();
    QStringList warnings = workspace.prices.problems();
    if (zones->value("969") == Zone::highest)
        warnings.append(Tr::tr("In 969, Guam and the Northern Marianas are zone 8."));
    return Output{
        {{"source", "offline"},
         {"from", origin->five()},
         {"chart_date", dateJson(date)},
         {"zones", byPrefix}},
        Tr::tr("Zones from %1 · chart of %2 · offline").arg(origin->five(), displayDate(date))
            + u'\n' + prefixedLines("! ", warnings) + u'\n' + chartText(*zones)};
}

} // namespace

Command zonesCommand()
{
    return {
        .name = "zones",
        .usage = "--from ZIP",
        .summary = Tr::tr("List the zone to every three-digit ZIP prefix."),
        .options = {{"from", Tr::tr("The ZIP code you mail from; the one in Settings by default."),
                     "ZIP"}},
        .run = runZones};
}

} // namespace postdesk::cli
