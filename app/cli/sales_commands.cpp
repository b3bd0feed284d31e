// postdesk-cli drop-off, and the counter's part of end-of-day
#include "sales_commands.h"

#include "console.h"
#include "core/counter/sale_lines.h"
#include "core/counter/sales_report.h"
#include "core/model/counter_setup.h"
#include "core/model/tr.h"
#include "core/printing/receipt.h"
#include "core/tables/files.h"
#include "core/tables/table_writer.h"
#include "label_output.h"

#include <QJsonArray>

namespace postdesk::cli {

namespace {

QJsonObject dropOffJson(const SaleLine &line)
{
    const Weight weight = line.terms.parcel.weight;
    return {{"carrier", idOf(line.carrier)},
            {"tracking", line.numbers.value(0)},
            {"weight", weight > Weight() ? QJsonValue(typedWeight(weight)) : QJsonValue()},
            {"received_at", line.at.toUTC().toString(Qt::ISODate)}};
}

QString withoutTabs(QString text)
{
    return text.replace(u'\t', "  ");
}

Result<void> deliverReceipt(const Invocation &call, const Slip &slip)
{
    const QCommandLineParser &options = call.options;
    const auto saved = options.isSet("out")
                           ? writeFile(options.value("out"), slipAsPdf(slip, SlipPaper::FourBySix))
                           : Result<void>();
    return saved.and_then([&] {
        return options.isSet("printer")
                   ? printDocumentFile(slipAsPdf(slip, SlipPaper::Letter), options.value("printer"))
                   : Result<void>();
    });
}

Result<Output> runDropOff(const Invocation &call)
{
    Weight weight;
    const auto number = readCarrierNumber(call.words.join(u' '));
    const auto environment = call.environment();
    const auto weighed =
        call.read("weight", weight, [](const QString &text) { return Weight::parse(text); });
    if (!number || !environment || !weighed)
        return !number   ? Failure(Error{.message = number.error().message})
               : weighed ? failureOf(environment)
                         : failureOf(weighed);
    if (call.options.isSet("out")
        && !call.options.value("out").endsWith(".pdf", Qt::CaseInsensitive))
        return badInput(Tr::tr("The name must end in .pdf."), "out");
    const SaleLine typed = dropOffLine(*number, weight);
    return waitFor(call.workspace.sales.takeDropOff(typed, *environment))
        .map([&](const std::pair<Sale, bool> &taken) {
            // It may be a line of a customer's larger sale.
            Sale sale = taken.first;
            sale.sender.reset();
            sale.entries.removeIf([&typed](const SaleLine &line) { return line.id != typed.id; });
            const Settings &settings = call.workspace.settings;
            const Slip slip = receiptOf(sale, settings.shopAddresses().value(0), settings.units());
            const auto delivered = deliverReceipt(call, slip);
            printError(prefixedText(
                {},
                joinFilled(
                    {number->doubt,
                     taken.second
                         ? Tr::tr("This package was handed in today already, so it is listed once.")
                         : QString(),
                     problemOf(delivered)},
                    "\n")));
            Output output{dropOffJson(sale.entries.first()), withoutTabs(slip.text()) + u'\n',
                          !delivered};
            output.json["receipt"] = sale.id;
            output.json["repeated"] = taken.second;
            output.json["doubt"] = number->doubt.isEmpty() ? QJsonValue() : number->doubt;
            output.json["practice"] = sale.isPractice;
            return output;
        });
}

} // namespace

Result<void> reportSales(const Invocation &call, QDate first, QDate last, Environment environment,
                         Output &output)
{
    auto reading = call.workspace.sales.read(environment, [first, last](SaleStore store) {
        return SalesReport::of(first, last, store);
    });
    return waitFor(std::move(reading)).and_then([&](const SalesReport &report) {
        const SaleTotals &totals = report.all.totals;
        output.json["sales"] = QJsonObject{{"count", report.all.sales},
                                           {"open", report.open},
                                           {"total", totals.total().toString()},
                                           {"shipping", totals.shipping.toString()},
                                           {"items", totals.items.toString()},
                                           {"tax", totals.tax.toString()},
                                           {"postage", totals.postage.toString()},
                                           {"margin", totals.margin().toString()}};
        QJsonArray dropOffs;
        for (const QList<SaleLine> &lines : report.dropOffs)
            std::ranges::transform(lines, std::back_inserter(dropOffs), dropOffJson);
        output.json["drop_offs"] = dropOffs;
        QList<QStringList> rows;
        for (const QString &line : report.summary())
            rows.append(line.split(u'\t'));
        output.text += alignedTable(rows, {1});
        for (const Fact &fact : report.dropOffFacts(call.workspace.settings.units()))
            output.text += fact.label + u'\n' + prefixedText("  ", withoutTabs(fact.text));
        return call.options.isSet("sales")
                   ? writeFile(call.options.value("sales"), csvOf(report.exportRows()))
                   : Result<void>();
    });
}

Command dropOffCommand()
{
    return {
        .name = "drop-off",
        .usage = "TRACKING [--weight W] [OPTIONS]",
        .summary =
            Tr::tr("Take in a package with any carrier's prepaid label, and give a receipt."),
        .options = {{"weight",
                     Tr::tr("Such as \"2 lb 3 oz\", 35oz or 1.2kg. A bare number is pounds."), "W"},
                    {"out", Tr::tr("Save the receipt as a 4×6 PDF."), "F"},
                    {"printer", Tr::tr("Print the receipt on letter paper."), "NAME"}},
        .takesWords = true,
        .run = runDropOff};
}

} // namespace postdesk::cli
