// What the label commands share: options for paper and printers, and a record as output.
#pragma once

#include "command.h"
#include "core/labels/label_renderer.h"
#include "core/model/label.h"

namespace postdesk::cli {

QList<QCommandLineOption> printOptions();

/// Those, with `--out` and `--eml`.
QList<QCommandLineOption> deliveryOptions();

/// Fails early for options that could not be used once a label is paid for.
Result<void> checkPrintOptions(const Invocation &call);

Result<RenderOptions> renderOptions(const Invocation &call);

/// On `--printer`. Pages of the other paper go to the printer for documents, or else to a file:
/// never nowhere.
Result<void> printRendered(const Invocation &call, const RenderedLabel &label, Paper paper,
                           Output &output);

/// Renders by the options, and writes `--out` or prints on `--printer`.
Result<Output> renderAndDeliver(const Invocation &call, const QByteArray &bytes,
                                const QString &tracking, bool expectsBarcode = true,
                                const QString &suffix = {});

/// Writes `--out` as the service sent the label, `--eml`, and prints on `--printer`.
/// With a `suffix`, the files' names get it before their endings.
Result<Output> deliverRecord(const Invocation &call, const LabelRecord &record,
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
