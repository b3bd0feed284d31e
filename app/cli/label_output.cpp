#include "label_output.h"

#include "console.h"
#include "core/labels/label_files.h"
#include "core/ledger/stored_label.h"
#include "core/model/tracking_number.h"
#include "core/printing/printers.h"
#include "core/tables/files.h"

#include "core/labels/half_sheets.h"
#include "core/labels/label_mail.h"
#include "core/labels/label_saving.h"
#include "core/model/label_facts.h"
#include <QDir>
#include <QJsonArray>

namespace postdesk::cli {

namespace {

Result<void> printRendered(const Invocation &call, const RenderedLabel &label,
                           const Printer &printer, Output &output)
{
    const QList<PrintPage> own = label.pagesOn(printer.paper);
    return checkIsHeeded(call, label.warning)
        .and_then([&] {
            return own.isEmpty() && label.zpl.isEmpty() ? Result<void>()
                                                        : waitFor(sendTo(printer, own, label.zpl));
        })
        .and_then([&] {
            return printer.paper == Paper::Letter
                       ? Result<void>()
                       : printLetterPages(call, label.pagesOn(Paper::Letter), {}, output.partial);
        });
}

/// EasyPost's QR code and customs papers are files of their own.
Result<void> saveCompanions(const LabelRecord &record, bool withPapers, const QString &path)
{
    Result<void> result;
    int papers = 0;
    for (const LabelFile &file : record.issued.files) {
        const bool isCode =
            file.role == LabelFile::Role::QrCode && sellerOf(record) == Seller::EasyPost;
        if (const bool isWanted = isCode || (withPapers && file.role == LabelFile::Role::Form);
            !result || !isWanted)
            continue;
        const QFileInfo label(path);
        const QString beside = label.dir().filePath(
            label.completeBaseName()
            + (isCode ? QString("-qr-code") : "-customs-" + QString::number(++papers)) + u'.'
            + endingOf(formatOf(file.bytes)));
        result = writeFile(beside, file.bytes).map([&beside] {
            printError(Tr::tr("Written: ") + beside + u'\n');
        });
    }
    return result;
}

Output describe(const RenderedLabel &label)
{
    QJsonArray pages;
    for (const PrintPage &page : label.pages)
        pages.append(QJsonObject{{"paper", idOf(page.paper)},
                                 {"width", page.dots.width()},
                                 {"height", page.dots.height()},
                                 {"dpi", page.dpi},
                                 {"barcodes", QJsonArray::fromStringList(page.barcodes)}});
    QStringList warnings = label.notes + label.warning.split(u'\n', Qt::SkipEmptyParts);
    if (!label.zpl.isEmpty())
        warnings.append(zplIsUnchecked());
    printError(prefixedLines({}, warnings));
    return {{{"barcodes", QJsonArray::fromStringList(label.barcodes())},
             {"pages", pages},
             {"warnings", QJsonArray::fromStringList(warnings)}},
            prefixedLines(Tr::tr("Scans as: "), label.barcodes())};
}

} // namespace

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

Result<Printer> printerNamed(const Invocation &call, Paper paper)
{
    auto printer = waitFor(
        findPrinter(call.options.value("printer"), paper, call.workspace.settings.printSetup()));
    if (printer && call.options.isSet("dpi"))
        printer->dpi = renderOptions(call)->dpi;
    return printer.and_then([&call](const Printer &found) {
        return checkIsHeeded(call, found.warning()).map([&found] { return found; });
    });
}

Result<void> checkIsHeeded(const Invocation &call, const QString &warning)
{
    if (warning.isEmpty() || call.options.isSet("force"))
        return {};
    return serviceFailure(Tr::tr("%1 Nothing was printed; --force prints it anyway.").arg(warning));
}

Result<void> printLetterPages(const Invocation &call, const QList<PrintPage> &pages,
                              const QString &tracking, bool &partial)
{
    if (pages.isEmpty())
        return {};
    if (const QString printer = call.workspace.settings.printSetup().documentPrinter;
        !printer.isEmpty())
        return waitFor(printPages(pages, printer));
    const QString path = call.workspace.care.letterPagesPath(tracking);
    partial = true;
    printError(Tr::tr("No printer for documents is set, so the letter pages are in %1.").arg(path)
               + u'\n');
    return writeFile(path, asPdf(pages));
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
    Language language = Language::English;
    return firstFailure({renderOptions(call).map([](const RenderOptions &) {}),
                         call.options.optionNames().contains("language")
                             ? call.readId("language", language)
                             : Result<void>(),
                         checkLabelFileName(call.options.value("out"))});
}

Result<Output> renderAndDeliver(const Invocation &call, const QList<NamedFile> &files,
                                const QString &tracking, bool expectsBarcode, const QString &suffix)
{
    auto options = renderOptions(call);
    if (!options)
        return failureOf(options);
    options->tracking = tracking;
    options->expectsBarcode = expectsBarcode;
    const bool prints = call.options.isSet("printer");
    const auto printer = prints ? printerNamed(call, options->paper) : Printer();
    if (!printer)
        return failureOf(printer);
    auto label =
        waitFor(renderFiles(files, prints ? printer->fit(*options) : *options, renderHere));
    if (!label)
        return failureOf(label);
    label->pages = onHalfSheets(label->pages, options->position);
    Output output = describe(*label);
    if (prints)
        return printRendered(call, *label, *printer, output).map([&output] { return output; });
    return saveRendered(*label, withSuffix(call.options.value("out"), suffix))
        .map([&output](const QStringList &paths) {
            output.json["files"] = QJsonArray::fromStringList(paths);
            output.text += prefixedLines(Tr::tr("Written: "), paths);
            return output;
        });
}

QJsonObject recordJson(const LabelRecord &record)
{
    QJsonObject json = storedLabel(record, false);
    for (const char *own : {"version", "fingerprint", "extra"})
        json.remove(own);
    json["name"] = record.customer.name;
    json["environment"] = idOf(environmentOf(record));
    if (!reasonOf(record).isEmpty())
        json["reason"] = reasonOf(record);
    if (insideOf(record) != Inside::NotAsked)
        json["inside"] = idOf(insideOf(record));
    if (const auto sender = walkInOf(record))
        json["sender"] = storedAddress(*sender);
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

Result<void> saveAsNamed(const Invocation &call, const QByteArray &bytes, const QString &path)
{
    return waitFor(saveLabelFile(bytes, path, renderOptionsOf(call.workspace.settings.printSetup()),
                                 renderHere))
        .map([](const QStringList &paths) {
            printError(prefixedLines(Tr::tr("Written: "), paths.mid(1)));
        });
}

Result<void> saveMail(const Invocation &call, const QList<LabelRecord> &records,
                      const QString &suffix)
{
    const Settings &settings = call.workspace.settings;
    LabelMail mail{records, settings.shopAddresses().value(0), records.first().customer.email,
                   Language::English};
    return call.readId("language", mail.language)
        .and_then([&] { return waitFor(attachmentsOf(records, renderHere)); })
        .and_then([&](const QList<NamedFile> &files) {
            mail.instructions = settings.returnInstructions(mail.language);
            const QString path = withSuffix(call.options.value("eml"), suffix);
            return writeFile(path, draftOf(mail, files, call.workspace.service.now())).map([&path] {
                printError(
                    Tr::tr(
                        "Nothing was emailed. Open the draft %1 in your mail program, and send it.")
                        .arg(path)
                    + u'\n');
            });
        });
}

Result<Output> deliverRecord(const Invocation &call, const LabelRecord &record,
                             const QString &suffix, bool withMail)
{
    const QCommandLineParser &options = call.options;
    Output output{recordJson(record),
                  joinFilled({record.product, spacedNumber(record.issued.tracking),
                              record.issued.price ? record.issued.price->display() : QString(),
                              record.issued.brokerId},
                             "  ")
                      + u'\n' + prefixedLines("! ", record.issued.notes)};
    const QList<NamedFile> files = filesToPrint({record});
    const QByteArray bytes = files.first().bytes;
    const FileFormat named = formatNamedBy(options.value("out"));
    const bool isDrawn =
        (named == FileFormat::Zpl || named == FileFormat::Png) && named != formatOf(bytes);
    const bool rendersFile =
        options.isSet("out") && (options.isSet("paper") || isDrawn) && !options.isSet("printer");
    Result<void> result;
    if (awaitsFiles(record)) {
        printError(record.issued.notes.last() + " (reprint " + record.issued.tracking + ")\n");
        output.partial = true;
        if (bytes.isEmpty())
            return output;
    }
    if (bytes.isEmpty()
        && (options.isSet("out") || options.isSet("eml") || options.isSet("printer")))
        return badInput(Tr::tr("History has no picture of this label."));
    if (options.isSet("out") && !rendersFile)
        result = saveAsNamed(call, bytes, withSuffix(options.value("out"), suffix));
    if (result && options.isSet("out"))
        result = saveCompanions(record, !rendersFile && !options.isSet("printer"),
                                withSuffix(options.value("out"), suffix));
    if (result && options.isSet("eml") && withMail)
        result = saveMail(call, {record}, suffix);
    if (result && (rendersFile || options.isSet("printer"))) {
        result = renderAndDeliver(call, files, record.issued.tracking, hasReadableBarcode(record),
                                  suffix)
                     .map([&output](const Output &rendered) {
                         output.json["barcodes"] = rendered.json["barcodes"];
                         output.partial = output.partial || rendered.partial;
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
                Tr::tr("Save the label in the format that the name ends in: .pdf, .png, .tif, .jpg "
                       "or .zpl."),
                "F"},
               {"eml", Tr::tr("Save the draft of an email to the customer, with the label."), "F"},
               {"language", Tr::tr("The language of that email: en or es."), "L"}}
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
