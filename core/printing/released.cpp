// The first release's calls that the window and the commands no longer make.
#include "core/labels/label_files.h"
#include "core/model/tr.h"
#include "order_pages.h"
#include "printers.h"

#include <QPrintEngine>
#include <QPrinter>

namespace postdesk {

Result<void> printOn(QPrinter &printer, const QList<PrintPage> &pages)
{
    const int dpi = pages.first().dpi;
    printer.setDocName(Tr::tr("Label"));
    printer.setResolution(dpi);
    printer.setFullPage(true);
    // Qt's key for options of CUPS, which would otherwise shrink the page to its margins. Other
    // systems ignore it.
    constexpr auto cupsOptions = QPrintEngine::PrintEnginePropertyKey(0xfe00);
    QStringList options = printer.printEngine()->property(cupsOptions).toStringList()
                          + QStringList{"print-scaling", "none"};
    if (pages.first().paper == Paper::FourBySix)
        options << "Resolution" << QString("%1dpi").arg(dpi);
    printer.printEngine()->setProperty(cupsOptions, options);
    if (!paintPages(pages, printer) || printer.printerState() == QPrinter::Error)
        return serviceFailure(
            Tr::tr("The printer “%1” did not take the job.").arg(printer.printerName()));
    return {};
}

Result<RenderedLabel> orderPages(const Order &order, const LabelRecord &label,
                                 RenderOptions options, bool withSlip)
{
    options.tracking = label.issued.tracking;
    auto pages = renderLabel(label.printable(), options);
    if (!pages || !withSlip)
        return pages;
    const SlipPaper paper =
        options.paper == Paper::Letter ? SlipPaper::Letter : SlipPaper::FourBySix;
    return renderLabel(slipAsPdf(packingSlip(order, label), paper),
                       {.paper = options.paper, .dpi = options.dpi, .expectsBarcode = false})
        .map([&pages](const RenderedLabel &slip) {
            pages->pages += slip.pages;
            return *pages;
        });
}

} // namespace postdesk
