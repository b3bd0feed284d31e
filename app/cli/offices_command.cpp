// postdesk-cli offices
#include "command.h"
#include "console.h"
#include "core/addresses/built_in_offices.h"
#include "core/model/office_text.h"
#include "core/model/quote_text.h"
#include "quote_output.h"

#include <QJsonArray>

namespace postdesk::cli {

namespace {

/// The counter's week as {"mon": [{"open": "09:00", "close": "17:00"}], …}, or null.
QJsonValue weekJson(const OfficeService *service)
{
    if (!service || !service->week)
        return {};
    QJsonObject week;
    int day = 0;
    for (const DayHours &hours : *service->week) {
        QJsonArray spans;
        for (const TimeSpan &span : hours)
            spans.append(
                QJsonObject{{"open", span.open.isValid() ? QJsonValue(span.open.toString("HH:mm"))
                                                         : QJsonValue()},
                            {"close", span.close.toString("HH:mm")}});
        week[QLocale::c().dayName(++day, QLocale::ShortFormat).toLower()] = spans;
    }
    return week;
}

QJsonObject officeJson(const Office &office, const QDateTime &now)
{
    QJsonArray services;
    for (const OfficeService &service : office.services)
        services.append(QJsonObject{{"id", service.id},
                                    {"hours", weekJson(&service)},
                                    {"from", dateJson(service.from)},
                                    {"until", dateJson(service.until)}});
    const Address &address = office.address;
    return {
        {"name", office.name},
        {"street", address.deliveryLine()},
        {"city", address.city},
        {"state", address.state},
        {"zip", address.zip},
        {"miles", office.miles ? QJsonValue(std::round(*office.miles * 100) / 100) : QJsonValue()},
        {"approximate", office.approximate},
        {"hours", weekJson(counterHours(office, now.date()))},
        {"opening", openingText(office, now)},
        {"phone", office.phone},
        {"temporarily_closed", office.temporarilyClosed},
        {"annex", office.mayLackCounter},
        {"services", services},
        {"details", factsJson(factsOf(office, now.date()))}};
}

Output officesOutput(const OfficeResults &results, const OfficeSearch &search, const QDateTime &now,
                     bool details)
{
    QStringList notes =
        results.from.fallbackReason.split(u'\n', Qt::SkipEmptyParts) + results.notes;
    if (results.offices.isEmpty())
        notes.prepend(Tr::tr("No post office was found within %1 mi. Try a wider --radius.")
                          .arg(search.radiusMiles));
    QJsonArray list;
    QList<QStringList> rows;
    QString more;
    for (const Office &office : results.offices) {
        list.append(officeJson(office, now));
        rows.append({office.name, office.address.deliveryLine() + ", " + office.address.lastLine(),
                     distanceText(office),
                     joinFilled({counterWarning(office), openingText(office, now)}, " · ")});
        if (details)
            more += u'\n' + office.name + u'\n'
                    + prefixedText("  ", factsText(factsOf(office, now.date())));
    }
    return {{{"source", results.from.source},
             {"offices", list},
             {"list_date", dateJson(results.builtInDate)},
             {"locator", uspsLocatorUrl().toString()},
             {"notes", QJsonArray::fromStringList(notes)}},
            officeResultsSourceText(results) + u'\n' + prefixedLines("! ", notes) + u'\n'
                + alignedTable(rows, {2}) + more};
}

Result<Output> goBackToBuiltInOffices(const Invocation &call)
{
    if (!call.words.isEmpty())
        return badInput(
            Tr::tr("This deletes the imported list, and takes no place to search near."),
            "use-built-in");
    return call.workspace.offices.list().useBuiltIn().map([] {
        return Output{{{"list_date", dateJson(builtInOfficesDate())}},
                      Tr::tr("The built-in list of post offices is in use.") + u'\n'};
    });
}

Result<Output> runOffices(const Invocation &call)
{
    if (call.options.isSet("use-built-in"))
        return goBackToBuiltInOffices(call);
    OfficeFinder &finder = call.workspace.offices;
    const auto near = finder.placeNamed(call.words.join(u' '));
    if (!near)
        return failureOf(near, {});
    OfficeSearch search{*near};
    QDateTime now = call.workspace.service.now();
    QDate day = now.date();
    return firstFailure({call.read("date", day, parseDate),
                         call.read("radius", search.radiusMiles, parseRadius),
                         call.read("count", search.count, parseOfficeCount),
                         call.readTags(search.filters)})
        .and_then([&] { return waitFor(finder.find(search, call.options.value("source"))); })
        .map([&](const OfficeResults &results) {
            now.setDate(day);
            return officesOutput(results, search, now, call.options.isSet("details"));
        });
}

} // namespace

Command officesCommand()
{
    return {
        .name = "offices",
        .usage = "(NEAR [OPTIONS] | --use-built-in)",
        .summary = Tr::tr("Find post offices near a ZIP code, a city or an address."),
        .options =
            {{"radius", Tr::tr("1 to 100; 10 by default."), "MILES"},
             {"count", Tr::tr("The most to list; 10 by default."), "N"},
             {"tag",
              Tr::tr("Repeatable: a filter of the live connection. The command “tags” lists them."),
              "NAME=VALUE"},
             {"details", Tr::tr("Show each office's hours and services.")},
             {"use-built-in",
              Tr::tr("Delete the imported list, and go back to the built-in one.")}},
        .takesWords = true,
        .run = runOffices};
}

} // namespace postdesk::cli
