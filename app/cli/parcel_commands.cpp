// postdesk-cli void, track and end-of-day
#include "batch_shops.h"
#include "console.h"
#include "core/model/quote_text.h"
#include "core/tables/files.h"
#include "core/tables/table_writer.h"
#include "label_output.h"
#include "quote_output.h"

#include "sales_commands.h"
#include <QJsonArray>

namespace postdesk::cli {

namespace {

DayRecords dayRecords(const Invocation &call, Environment environment)
{
    return {call.workspace.labels.ledger(environment), environment};
}

void tellIfUnstored(const QString &unstored, Output &output)
{
    printError(prefixedLines({}, unstored.split(u'\n', Qt::SkipEmptyParts)));
    output.partial = output.partial || !unstored.isEmpty();
}

Result<Output> runVoid(const Invocation &call)
{
    return recordNamed(call)
        .and_then([&call](const LabelRecord &record) {
            return waitFor(call.workspace.labels.cancel(record));
        })
        .map([&call](const LabelRecord &record) {
            warnOfUnlinkedShops(call, record);
            return Output{recordJson(record), labelOf(record.state) + ": " + record.issued.tracking
                                                  + u'\n'
                                                  + prefixedLines("! ", record.issued.notes)};
        });
}

Result<QList<LabelRecord>> trackedRecords(const Invocation &call, Environment environment)
{
    ShippingDesk &desk = call.workspace.shipping;
    Ledger &ledger = call.workspace.labels.ledger(environment);
    QList<LabelRecord> named;
    for (const QString &word : call.words) {
        const auto record = ledger.find(word);
        if (!record)
            return failureOf(record);
        named.append(*record);
    }
    if (!named.isEmpty())
        return waitFor(desk.track(named));
    return waitFor(desk.trackDue(environment)).and_then([&](const QList<LabelRecord> &) {
        return ledger.search({.state = LabelState::Created,
                              .from = call.workspace.service.now().addDays(-trackedDays),
                              .limit = LabelSearch::all});
    });
}

Result<Output> runTrack(const Invocation &call, Environment environment)
{
    const QDateTime now = call.workspace.service.now();
    return trackedRecords(call, environment).map([&](const QList<LabelRecord> &records) {
        Output output;
        QJsonArray list;
        for (const LabelRecord &record : records) {
            const Tracking tracking = trackingOf(record);
            const bool attention = tracking.needsAttention(now);
            const bool unscanned = wasNeverScanned(record, now.date());
            if ((call.options.isSet("attention") && !attention)
                || (call.options.isSet("never-scanned") && !unscanned))
                continue;
            QJsonObject json = storedTracking(tracking);
            json["tracking"] = tracking.number;
            json["needs_attention"] = attention;
            json["never_scanned"] = unscanned;
            list.append(json);
            output.text += (attention ? "! " : "") + tracking.number + "  " + record.customer.name
                           + u'\n' + prefixedText("  ", tracking.timeline());
        }
        output.json = {{"source", call.labelSource()}, {"parcels", list}};
        return list.isEmpty() ? Output{output.json, Tr::tr("No labels.") + u'\n'} : output;
    });
}

Result<void> closeDay(const Invocation &call, QDate date, Environment environment, Output &output)
{
    DayEnd &dayEnd = call.workspace.dayEnd;
    auto form = waitFor(dayEnd.makeScanForm(date, environment));
    // With nothing new, the day's last form is given again.
    if (const auto earlier =
            dayRecords(call, environment).scanForms(date).value_or(QList<ScanForm>());
        !form && form.error().kind == Error::Kind::BadInput && !earlier.isEmpty())
        form = earlier.last();
    return form.and_then([&](const ScanForm &made) -> Result<void> {
        output.json["scan_form"] =
            QJsonObject{{"number", made.number},
                        {"included", QJsonArray::fromStringList(made.included)},
                        {"left_out", QJsonArray::fromStringList(made.leftOut)}};
        output.text +=
            Tr::tr("SCAN form %1. Labels on it: %2.").arg(made.number).arg(made.included.size())
            + u'\n' + prefixedLines(Tr::tr("Left out: "), made.leftOut);
        output.partial = !made.leftOut.isEmpty();
        tellIfUnstored(made.unstored, output);
        const auto written = call.options.isSet("out")
                                 ? saveAsNamed(call, made.file, call.options.value("out"))
                                 : Result<void>();
        return written && call.options.isSet("printer")
                   ? printDocumentFile(made.file, call.options.value("printer"))
                   : written;
    });
}

Result<void> arrangePickup(const Invocation &call, Environment environment, Output &output)
{
    DayEnd &dayEnd = call.workspace.dayEnd;
    const auto booked = dayRecords(call, environment).pickups(call.workspace.service.today());
    if (!booked)
        return failureOf(booked);
    Pickup pickup = booked->value(0);
    if (call.options.isSet("cancel-pickup") && pickup.confirmation.isEmpty())
        return badInput(Tr::tr("No pickup is booked."));
    if (call.options.isSet("cancel-pickup"))
        return waitFor(dayEnd.cancelPickup(pickup.confirmation, environment)).map([&output] {
            output.text += Tr::tr("The pickup is canceled.") + u'\n';
        });
    if (call.options.isSet("instructions"))
        pickup.instructions = call.options.value("instructions");
    return firstFailure({call.read("pickup-date", pickup.date, parseDate),
                         call.readId("place", pickup.place),
                         call.read("shop", pickup.address,
                                   [&call](const QString &text) {
                                       return call.workspace.addresses.split(text);
                                   })})
        .and_then([&] { return waitFor(dayEnd.bookPickup(pickup, environment)); })
        .and_then([](const Pickup &made) -> Result<void> {
            if (made.unstored.isEmpty())
                return {};
            return storeFailure(made.unstored);
        });
}

Result<void> reportSpending(const Invocation &call, QDate date, Environment environment,
                            Output &output)
{
    QDate first = date;
    return call.read("since", first, parseDate)
        .and_then([&] { return dayRecords(call, environment).spending(first, date); })
        .and_then([&](const Spending &spent) {
            QJsonArray list;
            for (const Spending::Row &row : spent.rows)
                list.append(QJsonObject{{"date", dateJson(row.day)},
                                        {"product", row.product},
                                        {"labels", row.labels},
                                        {"postage", row.postage.toString()}});
            output.json["spending"] = list;
            output.json["total"] = spent.total.toString();
            output.json["refunds_requested"] = spent.refundsRequested.toString();
            output.text +=
                alignedTable(exportRows(spent).mid(1)
                                 << QStringList{Tr::tr("Total"), {}, {}, spent.total.toString()},
                             {2, 3});
            return call.options.isSet("report")
                       ? writeFile(call.options.value("report"), csvOf(exportRows(spent)))
                       : Result<void>();
        })
        .and_then([&] { return reportSales(call, first, date, environment, output); });
}

/// The day closes all the same if the seller cannot be asked.
Result<void> reportRefunds(const Invocation &call, Environment environment, Output &output)
{
    RefundDesk &desk = call.workspace.refunds;
    const auto balance = waitFor(desk.balance(environment));
    if (!balance) {
        printError(balance.error().message + u'\n');
    } else if (*balance) {
        output.json["balance"] = (*balance)->toString();
        output.text += balanceText(**balance) + u'\n';
    }
    return waitFor(desk.read(environment)).map([&output](const Refunds &refunds) {
        output.json["refunds_pending"] = postageOf(refunds.pending).toString();
        output.json["refundable"] = postageOf(refunds.unused).toString();
        output.text += prefixedLines({}, refunds.summary());
    });
}

Result<Output> runEndOfDay(const Invocation &call, Environment environment)
{
    const QCommandLineParser &options = call.options;
    Output output{{{"source", call.labelSource()}}};
    QDate date = call.workspace.service.today();
    return call.read("date", date, parseDate)
        .and_then([&] {
            return options.isSet("scan-form") || options.isSet("out") || options.isSet("printer")
                       ? closeDay(call, date, environment, output)
                       : Result<void>();
        })
        .and_then([&] {
            return options.isSet("pickup-date") || options.isSet("cancel-pickup")
                       ? arrangePickup(call, environment, output)
                       : Result<void>();
        })
        .and_then([&] { return reportSpending(call, date, environment, output); })
        .and_then([&] { return reportRefunds(call, environment, output); })
        .and_then(
            [&] { return dayRecords(call, environment).pickups(call.workspace.service.today()); })
        .map([&](const QList<Pickup> &pickups) {
            QJsonArray list;
            for (const Pickup &pickup : pickups) {
                list.append(QJsonObject{{"confirmation", pickup.confirmation},
                                        {"date", dateJson(pickup.date)},
                                        {"place", idOf(pickup.place)}});
                output.text += Tr::tr("Pickup on %1, confirmation %2")
                                   .arg(displayDate(pickup.date), pickup.confirmation)
                               + u'\n';
            }
            output.json["pickups"] = list;
            return output;
        });
}

std::function<Result<Output>(const Invocation &)>
onLedger(Result<Output> (*run)(const Invocation &, Environment environment))
{
    return [run](const Invocation &call) {
        return call.environment().and_then(
            [&](Environment environment) { return run(call, environment); });
    };
}

} // namespace

Command voidCommand()
{
    return {.name = "void",
            .usage = "TRACKING_OR_ID",
            .summary = Tr::tr("Void a label, or ask for its refund if it is too late for that."),
            .takesWords = true,
            .run = runVoid};
}

Command trackCommand()
{
    return {
        .name = "track",
        .usage = "[TRACKING...] [OPTIONS]",
        .summary = Tr::tr("Track your labels: those named, or all of the last 120 days."),
        .options =
            {{"attention", Tr::tr("Only packages that are late, stuck or undelivered.")},
             {"never-scanned",
              Tr::tr("Only labels that USPS never scanned, whose postage can be claimed back.")}},
        .takesWords = true,
        .run = onLedger(runTrack)};
}

Command endOfDayCommand()
{
    return {.name = "end-of-day",
            .usage = "[--scan-form] [--pickup-date DATE] [OPTIONS]",
            .summary = Tr::tr("Report the day's spending; make its SCAN form; book a pickup."),
            .options = {{"scan-form", Tr::tr("Make one form for the day's labels.")},
                        {"out", Tr::tr("Make the form, and save it as PDF."), "F"},
                        {"printer", Tr::tr("Make the form, and print it."), "NAME"},
                        {"pickup-date", Tr::tr("Book a pickup, or move the one that is booked."),
                         "DATE"},
                        {"place", idsOf<PickupPlace>().join(", "), "ID"},
                        {"instructions", Tr::tr("For the carrier."), "TEXT"},
                        {"shop", Tr::tr("Where to pick up; the address in Settings by default."),
                         "TEXT"},
                        {"cancel-pickup", Tr::tr("Cancel the pickup that is booked.")},
                        {"since", Tr::tr("Report from this day on."), "DATE"},
                        {"report", Tr::tr("Export the report as CSV."), "F"},
                        {"sales", Tr::tr("Export the counter's sales as CSV."), "F"}},
            .run = onLedger(runEndOfDay)};
}

} // namespace postdesk::cli
