// postdesk-cli import
#include "command.h"
#include "console.h"
#include "core/model/quote_text.h"
#include "quote_output.h"

#include "price_output.h"
#include <QJsonArray>

namespace postdesk::cli {
namespace {

Output preview(const PriceImport &import)
{
    return priceReviewOutput(import);
}

Output preview(const SuspensionImport &import)
{
    return {{{"as_of", dateJson(import.list.asOf)},
             {"countries", QJsonArray::fromStringList(import.list.countries.keys())},
             {"notes", QJsonArray::fromStringList(import.notes)}},
            import.headline() + u'\n' + prefixedLines({}, import.notes)};
}

Output preview(const ZoneImport &import)
{
    return {{{"chart_date", dateJson(import.zones.published)},
             {"origins", import.zones.rows.size()},
             {"exceptions", import.zones.exceptions.size()},
             {"changed_pairs", import.changedPairs},
             {"notes", QJsonArray::fromStringList(import.notes)}},
            import.headline() + u'\n' + prefixedLines({}, import.notes)};
}

Output preview(const OfficeImport &import)
{
    return {
        {{"offices", import.offices.size()}, {"rows", import.rows}, {"skipped", import.skipped}},
        import.headline() + u'\n'};
}

template <typename Store, typename Import>
Result<Output> applyAfterPreview(const Invocation &call, Store &store, const Result<Import> &import)
{
    if (!import)
        return failureOf(import);
    Output output = preview(*import);
    bool applies = !call.options.isSet("dry-run");
    if (applies && isInteractive() && !call.options.isSet("yes") && !call.options.isSet("json")) {
        print(std::exchange(output.text, {}));
        applies = confirm(Tr::tr("Apply?"));
    }
    if (applies) {
        if (const auto applied = store.apply(*import); !applied)
            return failureOf(applied);
    }
    output.json["applied"] = applies;
    output.text += (applies ? Tr::tr("Imported.") : Tr::tr("Nothing was changed.")) + u'\n';
    return output;
}

Result<SuspensionImport> readSuspensions(const Invocation &call, const QStringList &files)
{
    if (files.size() != 1)
        return badInput(Tr::tr("Give one file: the list of suspended countries."));
    QDate asOf;
    return call.read("as-of", asOf, parseDate).and_then([&] {
        return call.workspace.prices.readSuspensions(
            files.first(), asOf,
            [&call](const QString &name) { return call.workspace.service.countries().find(name); });
    });
}

Result<Output> runImport(const Invocation &call)
{
    PriceStore &prices = call.workspace.prices;
    const QString kind = call.words.value(0);
    const QStringList files = call.words.mid(1);
    if (kind == u"zones")
        return applyAfterPreview(call, prices, prices.readZones(files));
    if (kind == u"offices")
        return files.size() == 1 ? applyAfterPreview(call, call.workspace.offices.list(),
                                                     readOfficeFile(files.first()))
                                 : badInput(Tr::tr("Give one file: USPS's ZIP Locale Detail."));
    if (kind == u"suspensions")
        return applyAfterPreview(call, prices, readSuspensions(call, files));
    if (kind != u"prices")
        return badInput(Tr::tr("Say what to import: prices, zones, offices or suspensions."));
    ImportTerms terms;
    return applyAfterPreview(call, prices,
                             firstFailure({call.read("effective", terms.effective, parseDate),
                                           call.read("until", terms.lastDay, parseDate),
                                           call.read("surcharge", terms.surcharge, parseSurcharge)})
                                 .and_then([&] { return prices.readPrices(files, terms); }));
}

} // namespace

Command importCommand()
{
    return {
        .name = "import",
        .usage = "(prices FILE... --effective DATE | zones FILE... | offices FILE | suspensions "
                 "FILE) [OPTIONS]",
        .summary = Tr::tr("Import USPS's prices, zones, post offices or suspended countries."),
        .options =
            {{"effective",
              Tr::tr("The first day of the prices. The date inside the files is not it."), "DATE"},
             {"until", Tr::tr("Their last day, if USPS has named one."), "DATE"},
             {"surcharge", Tr::tr("A percentage on Ground Advantage, Priority Mail and Express."),
              "PERCENT"},
             {"as-of", Tr::tr("The date of a list of suspended countries that has none."), "DATE"},
             {"dry-run", Tr::tr("Show what would change, and change nothing.")},
             {"yes", Tr::tr("Do not ask before applying. Only a terminal is asked.")}},
        .takesWords = true,
        .run = runImport};
}

} // namespace postdesk::cli
