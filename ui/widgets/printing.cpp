#include "printing.h"

#include "core/config/kept_files.h"
#include "core/labels/half_sheets.h"
#include "core/labels/label_files.h"
#include "core/model/background.h"
#include "core/tables/files.h"
#include "dialogs.h"
#include "parts.h"
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QPrintDialog>
#include <QPrinter>

namespace postdesk {

namespace {

QString sentOrSaved(const PrintTarget &target)
{
    return target.file.isEmpty() ? Tr::tr("Sent to the printer.")
                                 : Tr::tr("Saved as %1.").arg(target.file);
}

Reply<QString> reported(Reply<void> sending, const PrintTarget &target)
{
    return onResult(std::move(sending), [target](const Result<void> &sent) {
        return sent.map([&target] { return sentOrSaved(target); });
    });
}

/// Its printer has only a name.
Reply<PrintTarget> askForTarget(QWidget &parent, const QString &title)
{
    auto reply = std::make_unique<Pending<PrintTarget>>();
    const auto printer = std::make_shared<QPrinter>();
    auto *dialog = new QPrintDialog(printer.get(), &parent);
    dialog->setWindowTitle(title);
    dialog->setOptions(QAbstractPrintDialog::PrintToFile);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    // The dialog keeps its printer for as long as it lives.
    QObject::connect(dialog, &QObject::destroyed, [printer] {});
    QObject::connect(
        dialog, &QDialog::finished, reply.get(),
        [printer, pending = reply.get(),
         home = parent.window()->property(homeProperty).toString()](int result) {
            const PrintTarget target{
                {printer->outputFileName().isEmpty() ? printer->printerName() : QString()},
                printer->outputFileName(),
                printer->copyCount()};
            if (result != QDialog::Accepted)
                pending->finish(badInput(Tr::tr("Printing was canceled."), printingCanceled));
            else
                pending->finish(
                    (target.file.isEmpty() ? Result<void>() : checkNotKept(home, target.file))
                        .map([&target] { return target; }));
        });
    dialog->open();
    return reply;
}

Reply<PrintTarget> namedOrAsked(QWidget &parent, const QString &name, const QString &paper)
{
    return name.isEmpty() ? askForTarget(parent, Tr::tr("Print on %1").arg(paper))
                          : readyReply<PrintTarget>(PrintTarget{{name}});
}

Reply<QString> sendPdfTo(const PrintTarget &target, const QByteArray &pdf, const QString &stock)
{
    return reported(target.file.isEmpty() ? sendPdf(target.printer.name, pdf, stock, target.copies)
                                          : readyReply(writeFile(target.file, pdf)),
                    target);
}

Reply<QString> printLetterPdf(QWidget &parent, const Settings &settings, const QByteArray &pdf)
{
    return onSuccess(namedOrAsked(parent, settings.printSetup().printerFor(Paper::Letter),
                                  labelOf(Paper::Letter)),
                     [pdf](const PrintTarget &target) { return sendPdfTo(target, pdf, "Letter"); });
}

void tellIfFails(QWidget &parent, Reply<QString> printing)
{
    printing->then([&parent, pending = printing.get()](const Result<QString> &outcome) {
        pending->deleteLater();
        if (!outcome && outcome.error().field != QLatin1String(printingCanceled))
            inform(parent, "warning", Tr::tr("Postdesk"), outcome.error().message);
    });
    printing.release()->setParent(&parent);
}

Reply<QString> printLetterPart(QWidget &parent, const PrintSetup &setup,
                               const QList<PrintPage> &pages, const QString &said)
{
    if (pages.isEmpty())
        return readyReply<QString>(said);
    auto sent =
        onSuccess(targetFor(parent, setup, Paper::Letter),
                  [pages](const PrintTarget &target) { return sendToTarget(target, pages); });
    return onResult(std::move(sent), [said](Result<QString> outcome) {
        if (!outcome && !said.isEmpty())
            outcome.error().message =
                Tr::tr("The label was printed, but not its letter-size pages. %1")
                    .arg(outcome.error().message);
        return outcome;
    });
}

Reply<QString> printOnTarget(QWidget &parent, const PrintSetup &setup, const PrintJob &job,
                             const PrintTarget &target)
{
    const RenderOptions fitted = target.printer.fit(job.options);
    const bool isDrawn = fitted.dpi == job.options.dpi && fitted.room == job.options.room;
    return onSuccess(
        isDrawn ? readyReply<RenderedLabel>(job.drawn)
                : renderFiles(job.files, fitted, renderApart),
        [&parent, setup, target, position = job.options.position,
         despiteWarnings = job.despiteWarnings](const RenderedLabel &label) {
            if (const QString warning = joinFilled({target.printer.warning(), label.warning});
                !warning.isEmpty() && !despiteWarnings)
                return readyReply<QString>(badInput(warning, printingWarned));
            const QList<PrintPage> small = label.pagesOn(Paper::FourBySix);
            return onSuccess(
                small.isEmpty() && label.zpl.isEmpty() ? readyReply<QString>(QString())
                                                       : sendToTarget(target, small, label.zpl),
                [&parent, setup, large = onHalfSheets(label.pagesOn(Paper::Letter), position)](
                    const QString &said) { return printLetterPart(parent, setup, large, said); });
        });
}

} // namespace

Reply<PrintTarget> targetFor(QWidget &parent, const PrintSetup &setup, Paper paper)
{
    return onSuccess(namedOrAsked(parent, setup.printerFor(paper), labelOf(paper)),
                     [setup, paper](const PrintTarget &named) {
                         return onSuccess(findPrinter(named.printer.name, paper, setup),
                                          [named](const Printer &printer) -> Result<PrintTarget> {
                                              return PrintTarget{printer, named.file, named.copies};
                                          });
                     });
}

Reply<QString> sendToTarget(const PrintTarget &target, const QList<PrintPage> &pages,
                            const QByteArray &zpl)
{
    QList<PrintPage> all;
    for (int copy = 0; copy < target.copies; ++copy)
        all += pages;
    if (target.file.isEmpty())
        return reported(sendTo(target.printer, all, zpl.repeated(target.copies)), target);
    if (!zpl.isEmpty())
        return readyReply<QString>(badInput(
            Tr::tr("A ZPL label can be saved only as ZPL, so the name must end in .zpl.")));
    return reported(
        inBackground<void>([all, path = target.file] { return writeFile(path, asPdf(all)); }),
        target);
}

Reply<QString> printJob(QWidget &parent, const PrintSetup &setup, const PrintJob &job)
{
    return onSuccess(
        job.drawn.isEmpty() ? renderFiles(job.files, job.options, renderApart)
                            : readyReply<RenderedLabel>(job.drawn),
        [&parent, setup, job](const RenderedLabel &label) {
            if (!label.warning.isEmpty() && !job.despiteWarnings)
                return readyReply<QString>(badInput(label.warning, printingWarned));
            if (label.zpl.isEmpty() && label.pagesOn(Paper::FourBySix).isEmpty())
                return printLetterPart(parent, setup,
                                       onHalfSheets(label.pages, job.options.position), {});
            return onSuccess(targetFor(parent, setup, Paper::FourBySix),
                             [&parent, setup,
                              drawn = PrintJob{job.files, job.options, label, job.despiteWarnings}](
                                 const PrintTarget &target) {
                                 return printOnTarget(parent, setup, drawn, target);
                             });
        });
}

Reply<QString> printSlipOn(QWidget &parent, Settings &settings, const Slip &slip, SlipPaper paper)
{
    const QByteArray pdf = slipAsPdf(slip, paper);
    if (paper == SlipPaper::Letter)
        return printLetterPdf(parent, settings, pdf);
    if (paper == SlipPaper::FourBySix)
        return printJob(
            parent, settings.printSetup(),
            {.files = {{{}, pdf}}, .options = {.expectsBarcode = false}, .despiteWarnings = true});
    const QSize roll = layoutFor(slip, paper).pageSize().size(QPageSize::Millimeter).toSize();
    auto target = namedOrAsked(parent, settings.remembered("receipt_printer").toString(),
                               Tr::tr("Receipt paper"));
    return onSuccess(std::move(target), [&settings, pdf, roll](const PrintTarget &chosen) {
        return onResult(
            sendPdfTo(chosen, pdf, QString("Custom.%1x%2mm").arg(roll.width()).arg(roll.height())),
            [&settings, chosen](const Result<QString> &sent) {
                // One that fails is asked for again.
                settings.remember("receipt_printer", sent ? chosen.printer.name : QString());
                return sent;
            });
    });
}

void printDocument(QWidget &parent, Settings &settings, const Slip &slip)
{
    printDocuments(parent, settings, {slip});
}

void printDocuments(QWidget &parent, const Settings &settings, const QList<Slip> &slips)
{
    tellIfFails(parent, onSuccess(inBackground<QByteArray>(
                                      [slips] { return slipsAsPdf(slips, SlipPaper::Letter); }),
                                  [&parent, &settings](const QByteArray &pdf) {
                                      return printLetterPdf(parent, settings, pdf);
                                  }));
}

void printPicture(QWidget &parent, const Settings &settings, const Picture &picture)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageLayout({QPageSize(QPageSize::Letter), QPageLayout::Landscape, {20, 20, 20, 20}});
    QPainter painter(&writer);
    picture(painter, painter.viewport());
    painter.end();
    tellIfFails(parent, printLetterPdf(parent, settings, buffer.data()));
}

void showPrinted(QLabel *label, const Result<QString> &outcome)
{
    showBar(label, outcome ? *outcome : outcome.error().message, outcome ? "goodBar" : "errorBar");
}

} // namespace postdesk
