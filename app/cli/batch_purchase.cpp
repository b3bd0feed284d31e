#include "app/cli/batch_purchase.h"

#include "console.h"
#include "core/labels/pdf_stream.h"
#include "core/orders/batch_run.h"
#include "core/printing/order_pages.h"
#include "core/service/return_rules.h"
#include "label_output.h"

namespace postdesk::cli {

namespace {

void fail(BatchReport &report, const QString &message)
{
    report.incomplete = true;
    printError(message + u'\n');
}

Result<ShipRequest> withinLimit(const ShipRequest &request, const Invocation &call)
{
    const Money limit = call.workspace.settings.spendingLimit();
    if (request.quoted > limit && !call.options.isSet("yes"))
        return badInput(Tr::tr("%1 is over the limit of %2 in Settings.")
                            .arg(request.quoted->display(), limit.display())
                        + u' ' + Tr::tr("--yes buys it anyway."));
    return request;
}

void buy(const Invocation &call, OrderChecker &checker, QList<OrderLine> &lines,
         BatchReport &report)
{
    BatchRun run(
        call.workspace, report.source, lines.size(), [&](qsizetype index) -> BatchRun::Job {
            const Order &order = lines[index].order;
            return {order.key,
                    checker.shipmentOf(order).and_then([&call](const ShipRequest &request) {
                        return withinLimit(request, call);
                    })};
        });
    qsizetype bought = 0;
    QObject::connect(&run, &BatchRun::orderDone, [&](const BatchRun::Outcome &done) {
        lines[done.turn].take(done.label);
        bought += done.isOurs ? 1 : 0;
        if (isInteractive() && run.doneCount() % 10 == 0)
            printError(Tr::tr("%1 of %2").arg(run.doneCount()).arg(lines.size()) + u'\n');
    });
    QEventLoop loop;
    QObject::connect(&run, &BatchRun::stopped, &loop, &QEventLoop::quit);
    run.start();
    loop.exec();
    report.explanations.append(Tr::tr("Bought in this run: %1.").arg(bought));
    if (!run.halt())
        return;
    fail(report,
         Tr::tr("Stopped after %1 of %2 orders. %3 The same command buys the rest, and none twice.")
             .arg(run.doneCount())
             .arg(lines.size())
             .arg(run.halt()->message));
    for (qsizetype index = run.doneCount(); index < lines.size(); ++index)
        lines[index].refusal = Tr::tr("The batch stopped before this order.");
}

/// The PDF gets every label; the printer only those that it has not had.
void printBought(const Invocation &call, const QList<OrderLine> &lines, BatchReport &report)
{
    Ledger &ledger = call.workspace.labels.ledger(report.source == u"practice");
    const RenderOptions options = renderOptions(call).value();
    const bool saves = call.options.isSet("labels");
    bool prints = call.options.isSet("printer");
    PdfStream pdf;
    for (const OrderLine &line : lines) {
        if (line.state() != OrderLine::State::Bought
            || (!saves && (!prints || wasPrinted(*line.label))))
            continue;
        const auto pages = withFiles(*line.label, ledger).and_then([&](const LabelRecord &label) {
            return orderPages(line.order, label, options, call.options.isSet("slips"));
        });
        if (!pages || (!pages->warning.isEmpty() && !call.options.isSet("force"))) {
            fail(report, Tr::tr("%1 was left out. %2")
                             .arg(line.label->issued.tracking,
                                  pages ? pages->warning : pages.error().message));
            continue;
        }
        if (saves)
            pdf.add(pages->pages);
        if (!prints || wasPrinted(*line.label))
            continue;
        Output printed;
        const auto sent = printRendered(call, *pages, options.paper, printed).and_then([&] {
            return markPrinted(*line.label, ledger);
        });
        report.incomplete = report.incomplete || printed.partial;
        prints = sent.has_value();
        if (!sent)
            fail(report, sent.error().message + u' '
                             + Tr::tr("The same command prints the rest, and buys none twice."));
    }
    if (const auto saved =
            pdf.isEmpty() ? Result<void>() : pdf.saveAs(call.options.value("labels"));
        !saved)
        fail(report, saved.error().message);
}

} // namespace

Result<void> checkBuying(const Invocation &call, const BatchTerms &terms)
{
    if (terms.from.lines().isEmpty())
        return badInput(
            Tr::tr("A label needs the address that it comes from. Enter the shop's in Settings."),
            "shop");
    QList<Error> faults;
    labelAddress(terms.from, call.workspace.service.zips(), faults, "shop");
    if (!faults.isEmpty())
        return Failure(faults.first());
    return call.workspace.labels.makesPracticeLabels(call.options.value("source")).map([](bool) {});
}

void buyAndPrint(const Invocation &call, OrderChecker &checker, QList<OrderLine> &lines,
                 BatchReport &report)
{
    report.source = call.workspace.labels.isPractice(call.options.value("source")).value_or(false)
                        ? "practice"
                        : "usps";
    buy(call, checker, lines, report);
    printBought(call, lines, report);
}

} // namespace postdesk::cli
