// Printers by their names. printer.h has the rest.
#pragma once

#include "core/labels/label_renderer.h"
#include "core/model/pending.h"

class QPrinter;

namespace postdesk {

/// Reads "host", "host:port" or "zpl://host:port", and gives the last form.
Result<QString> parseZplPrinter(const QString &typed);
bool isZplPrinter(const QString &printer);

/// The pages must all be on one paper. Success means that the job was handed over, not that it came
/// out.
Reply<void> printPages(const QList<PrintPage> &pages, const QString &printer);

/// The same through Qt, which cannot tell whether the job was taken. For programs written against
/// the first release.
Result<void> printOn(QPrinter &printer, const QList<PrintPage> &pages);

} // namespace postdesk
