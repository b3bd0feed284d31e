#include "printers.h"

#include "printer.h"
#include <QUrl>

namespace postdesk {

bool isZplPrinter(const QString &printer)
{
    return printer.startsWith("zpl://") || printer.startsWith("socket://");
}

Result<QString> parseZplPrinter(const QString &typed)
{
    const QUrl url(isZplPrinter(typed) ? typed : "zpl://" + typed.trimmed(), QUrl::StrictMode);
    if (!url.isValid() || url.host().isEmpty())
        return badInput(
            Tr::tr("Type the printer's address, like 192.168.1.50 or 192.168.1.50:9100."),
            "printer");
    return "zpl://" + url.authority();
}

Reply<void> printPages(const QList<PrintPage> &pages, const QString &printer)
{
    return onSuccess(findPrinter(printer, pages.first().paper, {.dpi = pages.first().dpi}),
                     [pages](const Printer &found) { return sendTo(found, pages); });
}

} // namespace postdesk
