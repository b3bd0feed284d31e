// postdesk-cli label, history and reprint
#include "console.h"
#include "core/labels/label_document.h"
#include "core/ledger/stored_label.h"
#include "core/tables/files.h"
#include "core/tables/table_writer.h"
#include "label_output.h"

#include "core/model/label_facts.h"
#include <QFileInfo>
#include <QJsonArray>

namespace postdesk::cli {

namespace {

Result<Output> runLabel(const Invocation &call)
{
    if (call.words.isEmpty())
        return badInput(Tr::tr("Give one or more label files."));
    if (call.options.isSet("out") == call.options.isSet("printer"))
        return badInput(Tr::tr("Give either --out or --printer."));
    if (call.words.size() > 1 && call.options.isSet("tracking"))
        return badInput(Tr::tr("It checks one file only."), "tracking");
    return readLabelFiles(call.words)
        .and_then([&](const QList<NamedFile> &files) -> Result<Output> {
            const auto output = renderAndDeliver(call, files, call.options.value("tracking"));
            return !output && output.error().kind == Error::Kind::BadInput
                           && output.error().field.isEmpty() && files.size() == 1
                       ? inFile(call.words.first(), output.error())
                       : output;
        });
}

Result<Output> runReprint(const Invocation &call)
{
    return checkPrintOptions(call)
        .and_then([&] { return recordNamed(call); })
        .and_then([&](const LabelRecord &record) -> Result<LabelRecord> {
            if (record.state == LabelState::Cancelled
                || record.state == LabelState::RefundRequested)
                return badInput(Tr::tr("This label was voided, so it must not be used."));
            if (isCancelUnsettled(record))
                return badInput(Tr::tr("This label may have been voided, so do not use it. Void it "
                                       "again to be sure."));
            return record.state == LabelState::Unknown
                       ? waitFor(call.workspace.labels.recover(record))
                       : waitFor(call.workspace.labels.withFiles(record));
        })
        .and_then([&](const LabelRecord &record) { return deliverRecord(call, record); });
}

Result<void> maintain(const Invocation &call, Ledger &ledger, QString &report)
{
    const QCommandLineParser &options = call.options;
    Result<void> result;
    if (options.isSet("dismiss"))
        result = ledger.find(options.value("dismiss"))
                     .and_then([&](const LabelRecord &record) {
                         return waitFor(call.workspace.labels.giveUpOn(record));
                     })
                     .map([](const LabelRecord &) {});
    if (result && options.isSet("erase"))
        result =
            ledger.find(options.value("erase"))
                .and_then([&](const LabelRecord &record) {
                    return waitFor(
                        call.workspace.care.eraseCustomer(environmentOf(record), record.customer));
                })
                .map([&report](int count) {
                    report =
                        Tr::tr("Labels that the customer's data was erased from: %1.").arg(count)
                        + u'\n';
                });
    if (result && options.isSet("backup"))
        result = waitFor(
            call.workspace.care.backUp(call.environment().value(), options.value("backup")));
    return result;
}

Result<Output> listLabels(const Invocation &call, Ledger &ledger)
{
    Output output;
    LabelSearch search{.text = call.words.join(u' '), .limit = LabelSearch::all};
    const auto records =
        call.read("state", search.state, [](const QString &id) { return fromId<LabelState>(id); })
            .and_then([&] { return maintain(call, ledger, output.text); })
            .and_then([&] { return ledger.search(search); });
    if (!records)
        return failureOf(records);
    if (call.options.isSet("out")) {
        if (const auto written = writeFile(call.options.value("out"), csvOf(exportRows(*records)));
            !written)
            return failureOf(written);
    }
    QJsonArray list;
    QList<QStringList> rows;
    for (const LabelRecord &record : *records) {
        QJsonObject json = recordJson(record);
        json["being_made"] = call.workspace.labels.isBeingMade(record);
        list.append(json);
        rows.append({record.createdAt.toLocalTime().toString("yyyy-MM-dd HH:mm"),
                     statusTextOf(record, call.workspace.labels.isBeingMade(record)),
                     record.issued.tracking.isEmpty() ? record.id : record.issued.tracking,
                     record.issued.price ? record.issued.price->display() : QString(),
                     record.customer.name, record.reference, record.product});
    }
    output.json = {{"source", call.environment() == Environment::Practice ? "practice" : "ledger"},
                   {"labels", list}};
    output.text += rows.isEmpty() ? Tr::tr("No labels.") + u'\n' : alignedTable(rows, {3});
    return output;
}

} // namespace

Command labelCommand()
{
    return {
        .name = "label",
        .usage = "FILE... --paper 4x6|letter [--dpi N] (--out F | --printer NAME)",
        .summary = Tr::tr("Crop, turn and print a label file so that it scans."),
        .options =
            printOptions()
            + QList<QCommandLineOption>{{"out",
                                         Tr::tr(
                                             "A file that ends in .pdf, .png, .tif, .jpg or .zpl."),
                                         "F"},
                                        {"tracking",
                                         Tr::tr("The number that the barcode must hold."), "N"}},
        .takesWords = true,
        .run = runLabel};
}

Command reprintCommand()
{
    return {.name = "reprint",
            .usage = "TRACKING_OR_ID [--out F] [--eml F] [--printer NAME]",
            .summary =
                Tr::tr("Print or save a label again, or recover one whose outcome is unknown."),
            .options = deliveryOptions(),
            .takesWords = true,
            .run = runReprint};
}

Command historyCommand()
{
    return {.name = "history",
            .usage = "[WORDS] [OPTIONS]",
            .summary = Tr::tr("List and search the labels made, by name, RMA, date or barcode."),
            .options = {{"state", idsOf<LabelState>().join(", "), "S"},
                        {"out", Tr::tr("Export the list as CSV."), "F"},
                        {"backup", Tr::tr("Copy all of History to this file."), "F"},
                        {"dismiss", Tr::tr("Give up on a label whose outcome is unknown."), "ID"},
                        {"erase", Tr::tr("Erase this label's customer from all labels."), "ID"}},
            .takesWords = true,
            .run = [](const Invocation &call) {
                return ledgerFor(call).and_then(
                    [&call](Ledger *ledger) { return listLabels(call, *ledger); });
            }};
}

} // namespace postdesk::cli
