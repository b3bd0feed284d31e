// What the label commands share: options for paper and printers, and a record as output.
#pragma once

#include "command.h"
#include "core/labels/renderers.h"
#include "core/model/label.h"
#include "core/printing/printer.h"

namespace postdesk::cli {

QList<QCommandLineOption> printOptions();

/// Those, with `--out` and `--eml`.
QList<QCommandLineOption> deliveryOptions();

/// Fails early for options that could not be used once a label is paid for.
Result<void> checkPrintOptions(const Invocation &call);

Result<RenderOptions> renderOptions(const Invocation &call);

/// `--printer`, as it describes itself. Fails if its paper is too small, without `--force`.
Result<Printer> printerNamed(const Invocation &call, Paper paper);

/// Fails for a warning, without `--force`.
Result<void> checkIsHeeded(const Invocation &call, const QString &warning);

/// On the printer for documents, or else to a file that is named after `tracking`: never nowhere.
Result<void> printLetterPages(const Invocation &call, const QList<PrintPage> &pages,
                              const QString &tracking, bool &partial);

/// The service's own bytes, converted if `path` names another format.
Result<void> saveAsNamed(const Invocation &call, const QByteArray &bytes, const QString &path);

/// Renders by the options, and writes `--out` or prints on `--printer`.
Result<Output> renderAndDeliver(const Invocation &call, const QList<NamedFile> &files,
                                const QString &tracking, bool expectsBarcode = true,
                                const QString &suffix = {});

/// Writes `--out` and `--eml`, and prints on `--printer`.
/// With a `suffix`, the files' names get it before their endings.
Result<Output> deliverRecord(const Invocation &call, const LabelRecord &record,
                             const QString &suffix = {}, bool withMail = true);
/// The file that --eml names.
Result<void> saveMail(const Invocation &call, const QList<LabelRecord> &records,
                      const QString &suffix = {});
QString withSuffix(const QString &path, const QString &suffix);

QJsonObject recordJson(const LabelRecord &record);

/// The ledger that `--source` stands for.
Result<Ledger *> ledgerFor(const Invocation &call);

/// The record that the command's one word names.
Result<LabelRecord> recordNamed(const Invocation &call);

/// On letter paper, as it is.
Result<void> printDocumentFile(const QByteArray &bytes, const QString &printer);

} // namespace postdesk::cli
