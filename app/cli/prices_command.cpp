// postdesk-cli prices
#include "command.h"
#include "console.h"
#include "core/model/quote_text.h"
#include "core/service/coming_prices.h"
#include "price_output.h"
#include "quote_output.h"

#include <QJsonArray>

namespace postdesk::cli {
namespace {

Result<void> removeFuelRates(PriceStore &prices, QDate from)
{
    QList<FuelRate> rates = prices.fuel().all();
    rates.removeIf([from](const FuelRate &rate) { return rate.builtIn || rate.from != from; });
    if (rates.isEmpty())
        return badInput(Tr::tr("You have set no fuel surcharge from that day."));
    return prices.removeFuelRate(rates.first()).and_then([&] {
        return rates.size() > 1 ? prices.removeFuelRate(rates.last()) : Result<void>();
    });
}

Result<void> removeImport(PriceStore &prices, const QString &what)
{
    if (what == u"zones")
        return prices.removeZones();
    if (what == u"suspensions")
        return prices.removeSuspensions();
    return parseDate(what.section(u':', -1)).and_then([&](QDate date) {
        if (what.startsWith("fuel:"))
            return removeFuelRates(prices, date);
        return what.contains(u':') ? parseDate(what).map([](QDate) {}) : prices.removePrices(date);
    });
}

Result<void> setFuel(const Invocation &call)
{
    QList<FuelRate> rates;
    for (const Fuel fuel : {Fuel::Ground, Fuel::Air}) {
        const QString flag = "fuel-" + idOf(fuel);
        if (!call.options.isSet(flag))
            continue;
        if (call.options.value(flag).trimmed().isEmpty())
            return badInput(Tr::tr("A surcharge is a percentage from 0 to 100."), flag);
        FuelRate &rate = rates.emplace_back(FuelRate{fuel});
        const auto read = firstFailure({call.read(flag, rate.percent, parseSurcharge),
                                        call.read("effective", rate.from, parseDate)});
        if (!read)
            return failureOf(read);
    }
    if (rates.isEmpty() && !call.options.isSet("effective"))
        return {};
    return call.workspace.prices.setFuelRates(rates);
}

Result<Output> checkForPrices(const Invocation &call)
{
    const auto found = waitFor(call.workspace.priceUpdates.check());
    if (!found)
        return failureOf(found);
    const PriceImport &import = found->import;
    Output output = priceReviewOutput(import);
    output.text = found->headline() + u'\n'
                  + (import.isNews ? output.text : prefixedLines({}, import.faults()))
                  + prefixedLines("! ", found->remarks);

    bool applies = import.isNews && call.options.isSet("yes");
    if (import.isNews && !applies && isInteractive() && !call.options.isSet("json")) {
        print(std::exchange(output.text, {}));
        applies = confirm(Tr::tr("Apply?"));
    }
    if (const auto applied = applies ? call.workspace.prices.apply(import) : Result<void>();
        !applied)
        return failureOf(applied);
    if (import.isNews)
        output.text += (applies ? Tr::tr("Imported.")
                                : Tr::tr("Nothing was changed. Add --yes to apply these prices."))
                       + u'\n';
    output.json["title"] = found->announced.title;
    output.json["new"] = import.isNews;
    output.json["applied"] = applies;
    output.json["warnings"] = QJsonArray::fromStringList(found->remarks);
    return output;
}

Output comingPricesOutput(const Workspace &workspace)
{
    const Edition *coming = comingEdition(workspace.prices.book(), workspace.service.today());
    if (!coming)
        return {};
    QJsonArray parcels;
    QList<QStringList> rows{{Tr::tr("Package"), Tr::tr("Zone"), Tr::tr("Service"), Tr::tr("Before"),
                             Tr::tr("After"), Tr::tr("Change")}};
    for (const PriceComparison &row :
         compareAcross(coming->effective, workspace.settings, workspace.service)) {
        parcels.append(QJsonObject{{"parcel", row.parcel},
                                   {"zone", row.zone},
                                   {"service", row.service},
                                   {"before", row.before.toString()},
                                   {"after", row.after.toString()}});
        rows.append({row.parcel, QString::number(row.zone), row.service, row.before.display(),
                     row.after.display(), row.difference()});
    }
    return {
        {{"effective", dateJson(coming->effective)}, {"parcels", parcels}},
        u'\n'
            + prefixedLines({}, {comingPricesNotice(*coming), comparisonBasis(workspace.settings)})
            + alignedTable(rows, {1, 3, 4, 5})};
}

Output priceBookOutput(const Workspace &workspace)
{
    const PriceStore &prices = workspace.prices;
    QJsonArray editions;
    QStringList lines;
    for (const Edition &edition : prices.book().editions()) {
        editions.append(QJsonObject{{"effective", dateJson(edition.effective)},
                                    {"last_day", dateJson(edition.lastDay)},
                                    {"surcharge_percent", decimalText(edition.surcharge, 1000, 3)},
                                    {"status", edition.asFiled ? "as filed" : "published"},
                                    {"imported", prices.isImported(edition.effective)}});
        lines.append(prices.describe(edition));
    }
    QJsonArray fuel;
    for (const FuelRate &rate : prices.fuel().all()) {
        fuel.append(QJsonObject{{"fuel", idOf(rate.fuel)},
                                {"effective", dateJson(rate.from)},
                                {"percent", decimalText(rate.percent, 1000, 3)},
                                {"built_in", rate.builtIn}});
        lines.append(rate.text());
    }
    lines << prices.describeZones() << prices.describeSuspensions();
    const Output coming = comingPricesOutput(workspace);
    return {{{"editions", editions},
             {"fuel_surcharges", fuel},
             {"chart_date", dateJson(prices.zones().date())},
             {"suspensions_date", dateJson(prices.suspensions().asOf)},
             {"coming", coming.json.isEmpty() ? QJsonValue() : coming.json},
             {"warnings", QJsonArray::fromStringList(prices.problems())}},
            prefixedLines({}, lines) + prefixedLines("! ", prices.problems()) + coming.text};
}

Result<Output> runPrices(const Invocation &call)
{
    if (call.options.isSet("remove")) {
        if (const auto removed = removeImport(call.workspace.prices, call.options.value("remove"));
            !removed)
            return failureOf(removed, "remove");
    }
    if (const auto set = setFuel(call); !set)
        return failureOf(set);
    return call.options.isSet("check") ? checkForPrices(call) : priceBookOutput(call.workspace);
}

} // namespace

Command pricesCommand()
{
    return {
        .name = "prices",
        .usage = "[--check [--yes]] [--fuel-ground PERCENT] [--fuel-air PERCENT] [--effective "
                 "DATE] [--remove WHAT]",
        .summary = Tr::tr("List the prices in use, check for new ones, or set the fuel surcharge."),
        .options =
            {{"check", Tr::tr("Look for new prices on USPS's site, and show what they change.")},
             {"yes", Tr::tr("Apply what --check finds, without asking.")},
             {"fuel-ground", Tr::tr("The fuel surcharge on Ground Advantage."), "PERCENT"},
             {"fuel-air", Tr::tr("The fuel surcharge on Priority Mail and Express."), "PERCENT"},
             {"effective", Tr::tr("The first ship date of that surcharge."), "DATE"},
             {"remove",
              Tr::tr("The first day of imported prices; or zones, suspensions, or fuel:DATE."),
              "WHAT"}},
        .run = runPrices};
}

} // namespace postdesk::cli
