#include "dialogs.h"
#include "core/printing/printers.h"

#include "core/config/kept_files.h"
#include "look.h"
#include "parts.h"
#include <QApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QPrintDialog>
#include <QPrinter>
#include <QPrinterInfo>
#include <QPushButton>

namespace postdesk {

namespace {

QFileDialog *fileDialog(QWidget &parent, const QString &title,
                        const std::function<void(const QString &)> &chosen)
{
    auto *dialog = new QFileDialog(&parent, title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::accepted, &parent,
                     [dialog, chosen] { chosen(dialog->selectedFiles().value(0)); });
    return dialog;
}

QMessageBox *messageBox(QWidget &parent, const QString &icon, const QString &title,
                        const QString &text)
{
    auto *box = new QMessageBox(QMessageBox::NoIcon, title, text, QMessageBox::NoButton, &parent);
    const Colours colours(QApplication::palette());
    box->setIconPixmap(
        tintedIcon(icon, icon == u"warning" ? colours.bad : colours.accent).pixmap(40));
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    return box;
}

/// The dialog keeps its printer for as long as it lives.
QPrintDialog *printDialog(QWidget &parent, Paper paper)
{
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    auto *dialog = new QPrintDialog(printer.get(), &parent);
    dialog->setWindowTitle(Tr::tr("Print on %1").arg(labelOf(paper)));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QObject::destroyed, [printer] {});
    return dialog;
}

/// Asks for a printer if the system has none called `name`.
void drawOnPrinter(QWidget &parent, const QString &name, const QPageLayout &layout,
                   const std::function<void(QPrinter &)> &draw)
{
    const QPrinterInfo remembered = QPrinterInfo::printerInfo(name);
    const auto printer = std::make_shared<QPrinter>(remembered, QPrinter::HighResolution);
    printer->setPageLayout(layout);
    if (!remembered.isNull()) {
        draw(*printer);
        return;
    }
    auto *dialog = new QPrintDialog(printer.get(), &parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::accepted, dialog, [printer, draw] { draw(*printer); });
    dialog->open();
}

Reply<void> printOrAsk(QWidget &parent, const QList<PrintPage> &pages, const QString &name)
{
    if (pages.isEmpty())
        return readyReply<void>({});
    if (!name.isEmpty())
        return printPages(pages, name);
    auto reply = std::make_unique<Pending<void>>();
    QPrintDialog *dialog = printDialog(parent, pages.first().paper);
    QObject::connect(dialog, &QDialog::finished, reply.get(),
                     [dialog, pages, pending = reply.get()](int result) {
                         pending->finish(result == QDialog::Accepted
                                             ? printOn(*dialog->printer(), pages)
                                             : badInput(Tr::tr("Printing was canceled.")));
                     });
    dialog->open();
    return reply;
}

} // namespace

void chooseFile(QWidget &parent, const QString &title,
                const std::function<void(const QString &)> &chosen)
{
    QFileDialog *dialog = fileDialog(parent, title, chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void chooseSavePath(QWidget &parent, const QString &title, const QString &name,
                    const std::function<void(const QString &)> &chosen)
{
    QFileDialog *dialog = fileDialog(parent, title, [&parent, chosen](const QString &path) {
        const auto allowed = checkNotKept(parent.window()->property(homeProperty).toString(), path);
        if (allowed)
            chosen(path);
        else
            inform(parent, "warning", Tr::tr("Postdesk"), allowed.error().message);
    });
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(name.section(u'.', -1));
    dialog->selectFile(name);
    dialog->open();
}

void printDocument(QWidget &parent, const Settings &settings, const Slip &slip)
{
    drawOnPrinter(parent, settings.printSetup().documentPrinter, layoutFor(slip, SlipPaper::Letter),
                  [slip](QPrinter &printer) { printSlip(slip, printer); });
}

void printPicture(QWidget &parent, const Settings &settings, const Picture &picture)
{
    drawOnPrinter(parent, settings.printSetup().documentPrinter,
                  {QPageSize(QPageSize::Letter), QPageLayout::Landscape, {20, 20, 20, 20}},
                  [picture](QPrinter &printer) {
                      QPainter painter(&printer);
                      picture(painter, painter.viewport());
                  });
}

Reply<void> printSlipOn(QWidget &parent, Settings &settings, const Slip &slip, SlipPaper paper)
{
    const PrintSetup setup = settings.printSetup();
    if (paper == SlipPaper::Receipt) {
        drawOnPrinter(parent, settings.remembered("receipt_printer").toString(),
                      layoutFor(slip, paper), [slip, &settings](QPrinter &printer) {
                          printSlip(slip, printer);
                          settings.remember("receipt_printer", printer.printerName());
                      });
        return std::make_unique<Pending<void>>();
    }
    const bool small = paper == SlipPaper::FourBySix;
    const auto pages =
        renderLabel(slipAsPdf(slip, paper), {.paper = small ? Paper::FourBySix : Paper::Letter,
                                             .dpi = small ? setup.dpi : 300,
                                             .expectsBarcode = false});
    return pages ? printLabel(parent, setup, *pages) : readyReply<void>(failureOf(pages));
}

Reply<void> printLabel(QWidget &parent, const PrintSetup &setup, const RenderedLabel &label)
{
    return onResult(
        printOrAsk(parent, label.pagesOn(Paper::FourBySix), setup.printerFor(Paper::FourBySix)),
        [&parent, setup, label](const Result<void> &printed) {
            return printed ? printOrAsk(parent, label.pagesOn(Paper::Letter),
                                        setup.printerFor(Paper::Letter))
                           : readyReply(printed);
        });
}

void askForPrinter(QWidget &parent, Paper paper,
                   const std::function<void(const std::optional<ChosenPrinter> &)> &answered)
{
    QPrintDialog *dialog = printDialog(parent, paper);
    QObject::connect(dialog, &QDialog::finished, &parent, [dialog, answered](int result) {
        const ChosenPrinter chosen{dialog->printer()->printerName(),
                                   dialog->printer()->outputFileName()};
        answered(result == QDialog::Accepted ? std::optional(chosen) : std::nullopt);
    });
    dialog->open();
}

void inform(QWidget &parent, const QString &icon, const QString &title, const QString &text)
{
    QMessageBox *box = messageBox(parent, icon, title, text);
    box->addButton(Tr::tr("Close"), QMessageBox::RejectRole);
    box->open();
}

void confirm(QWidget &parent, Stake stake, const QString &question, const QString &yes,
             const std::function<void()> &confirmed)
{
    QMessageBox *box = messageBox(parent, stake == Stake::Money ? "dollar" : "warning",
                                  Tr::tr("Postdesk"), question);
    QPushButton *accept = box->addButton(yes, QMessageBox::AcceptRole);
    accept->setObjectName("confirm");
    restyle(accept, "role", "primary");
    box->setDefaultButton(box->addButton(Tr::tr("Go back"), QMessageBox::RejectRole));
    QObject::connect(accept, &QPushButton::clicked, &parent, confirmed);
    box->open();
}

} // namespace postdesk
