#include "label_output.h"

#include "console.h"
#include "core/labels/label_files.h"
#include "core/ledger/stored_label.h"
#include "core/model/tracking_number.h"
#include "core/printing/printers.h"
#include "core/tables/files.h"

#include "core/model/label_facts.h"
#include <QJsonArray>

namespace postdesk::cli {

Result<RenderOptions> renderOptions(const Invocation &call)
{
    PrintSetup setup = call.workspace.settings.printSetup();
    const auto read =
        firstFailure({call.readId("paper", setup.paper), call.readId("position", setup.position)});
    RenderOptions options = renderOptionsOf(setup);
    return read.and_then([&] { return call.read("dpi", options.dpi, parseDpi); }).map([&] {
        return options;
    });
}

Result<void> printRendered(const Invocation &call, const RenderedLabel &label, Paper paper,
                           Output &output)
{
    if (!label.warning.isEmpty() && !call.options.isSet("force"))
        return serviceFailure(
            Tr::tr("%1 Nothing was printed; --force prints it anyway.").arg(label.warning));
    if (const QList<PrintPage> pages = label.pagesOn(paper); !pages.isEmpty()) {
        if (const auto printed = waitFor(printPages(pages, call.options.value("printer")));
            !printed)
            return printed;
    }
    const QList<PrintPage> others =
        paper == Paper::Letter ? QList<PrintPage>() : label.pagesOn(Paper::Letter);
    if (others.isEmpty())
        return {};
    if (const QString printer = call.workspace.settings.printSetup().documentPrinter;
        !printer.isEmpty())
        return waitFor(printPages(others, printer));
    const QString path = call.workspace.care.letterPagesPath(
        call.options.optionNames().contains("buy") ? label.barcodes().value(0) : QString());
    output.partial = true;
    printError(Tr::tr("No printer for documents is set, so the letter pages are in %1.").arg(path)
               + u'\n');
    return writeFile(path, asPdf(others));
}

QList<QCommandLineOption> printOptions()
{
    return {{"paper", Tr::tr("4x6 or letter; the one in Settings by default."), "PAPER"},
            {"dpi", Tr::tr("The printer's dots per inch, such as 203 or 300."), "N"},
            {"position", Tr::tr("On letter paper: whole, top or bottom."), "P"},
            {"printer", Tr::tr("A system printer's name, or zpl://HOST:PORT."), "NAME"},
            {"force", Tr::tr("Print even if the barcode does not scan.")}};
}

Result<void> checkPrintOptions(const Invocation &call)
{
    return renderOptions(call).map([](const RenderOptions &) {});
}

Result<Output> renderAndDeliver(const Invocation &call, const QByteArray &bytes,
                                const QString &tracking, bool expectsBarcode, const QString &suffix)
{
    auto options = renderOptions(call);
    if (!options)
        return failureOf(options);
    options->tracking = tracking;
    options->expectsBarcode = expectsBarcode;
    return renderLabel(bytes, *options).and_then([&](const RenderedLabel &label) -> Result<Output> {
        QJsonArray pages;
        for (const PrintPage &page : label.pages)
            pages.append(QJsonObject{{"paper", idOf(page.paper)},
                                     {"width", page.dots.width()},
                                     {"height", page.dots.height()},
                                     {"dpi", page.dpi},
                                     {"barcodes", QJsonArray::fromStringList(page.barcodes)}});
        const QStringList warnings = label.notes + label.warning.split(u'\n', Qt::SkipEmptyParts);
        printError(prefixedLines({}, warnings));
        Output output{{{"barcodes", QJsonArray::fromStringList(label.barcodes())},
                       {"pages", pages},
                       {"warnings", QJsonArray::fromStringList(warnings)}},
                      prefixedLines(Tr::tr("Scans as: "), label.barcodes())};
        if (call.options.isSet("printer"))
            return printRendered(call, label, options->paper, output).map([&output] {
                return output;
            });
        return saveRendered(label, withSuffix(call.options.value("out"), suffix))
            .map([&output](const QStringList &paths) {
                output.json["files"] = QJsonArray::fromStringList(paths);
                output.text += prefixedLines(Tr::tr("Written: "), paths);
                return output;
            });
    });
}

QJsonObject recordJson(const LabelRecord &record)
{
    QJsonObject json = storedLabel(record, false);
    for (const char *own : {"version", "fingerprint", "extra"})
        json.remove(own);
    json["name"] = record.customer.name;
    json["environment"] = idOf(environmentOf(record));
    if (const auto quoted = quotedPriceOf(record))
        json["quoted"] = quoted->toString();
    return json;
}

QString withSuffix(const QString &path, const QString &suffix)
{
    const QString ending = QFileInfo(path).suffix();
    return ending.isEmpty() ? path + suffix
                            : path.chopped(ending.size() + 1) + suffix + u'.' + ending;
}

Result<Output> deliverRecord(const Invocation &call, const LabelRecord &record,
                             const QString &suffix)
{
    const QCommandLineParser &options = call.options;
    Output output{recordJson(record),
                  joinFilled({record.product, spacedNumber(record.issued.tracking),
                              record.issued.price ? record.issued.price->display() : QString(),
                              record.issued.brokerId},
                             "  ")
                      + u'\n' + prefixedLines("! ", record.issued.notes)};
    const QByteArray bytes = record.printable().isEmpty()
                                 ? record.file(LabelFile::Role::UnreadReply)
                                 : record.printable();
    const bool rendersFile = options.isSet("out")
                             && (options.isSet("paper") || options.value("out").endsWith(".zpl")
                                 || options.value("out").endsWith(".png"))
                             && !options.isSet("printer");
    Result<void> result;
    if (bytes.isEmpty()
        && (options.isSet("out") || options.isSet("eml") || options.isSet("printer")))
        return badInput(Tr::tr("History has no picture of this label."));
    if (options.isSet("out") && !rendersFile)
        result = writeFile(withSuffix(options.value("out"), suffix), bytes);
    if (result && options.isSet("eml"))
        result = labelAsEmail(record, call.workspace.settings.shopAddresses().value(0))
                     .and_then([&](const QByteArray &mail) {
                         return writeFile(withSuffix(options.value("eml"), suffix), mail);
                     });
    if (result && (rendersFile || options.isSet("printer"))) {
        result = renderAndDeliver(call, bytes, record.issued.tracking,
                                  !record.file(LabelFile::Role::Label).isEmpty(), suffix)
                     .map([&output](const Output &rendered) {
                         output.json["barcodes"] = rendered.json["barcodes"];
                         output.partial = rendered.partial;
                     });
    }
    if (!result)
        return storeFailure(
            Tr::tr("%1 The label is kept, and costs nothing to get again: reprint %2")
                .arg(result.error().message, record.issued.tracking));
    return output;
}

Result<Ledger *> ledgerFor(const Invocation &call)
{
    return call.environment().map(
        [&call](Environment environment) { return &call.workspace.labels.ledger(environment); });
}

Result<LabelRecord> recordNamed(const Invocation &call)
{
    if (call.words.isEmpty())
        return badInput(Tr::tr("Give a label's tracking number or id."));
    return ledgerFor(call).and_then(
        [&call](Ledger *ledger) { return ledger->find(call.words.join(u' ')); });
}

QList<QCommandLineOption> deliveryOptions()
{
    return QList<QCommandLineOption>{
               {"out",
                Tr::tr("Save the label as the service sent it; rendered if --paper is given, or F "
                       "ends in .png or .zpl."),
                "F"},
               {"eml", Tr::tr("Save an email to the customer, with the label."), "F"}}
           + printOptions();
}

Result<void> printDocumentFile(const QByteArray &bytes, const QString &printer)
{
    return renderLabel(bytes, {.paper = Paper::Letter, .dpi = 300})
        .and_then([&printer](const RenderedLabel &form) {
            return waitFor(printPages(form.pages, printer));
        });
}

} // namespace postdesk::cli
