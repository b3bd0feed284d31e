#include "batch_purchase.h"

#include "console.h"
#include "core/labels/pdf_stream.h"
#include "core/orders/batch_session.h"
#include "core/printing/order_pages.h"
#include "label_output.h"
#include "purchase.h"

namespace postdesk::cli {

namespace {

void fail(BatchReport &report, const QString &message)
{
    report.incomplete = true;
    printError(message + u'\n');
}

Result<Accepted> acceptedInBatch(const Invocation &call)
{
    return readAccepted(call, {DoubtCode::SpendingLimit});
}

void buy(const Invocation &call, OrderChecker &checker, QList<OrderLine> &lines,
         BatchReport &report)
{
    const Accepted accepted = acceptedInBatch(call).value();
    QList<BatchSession::Entry> entries;
    for (const OrderLine &line : std::as_const(lines))
        entries.append({line.order, {}, accepted});
    BatchSession run(call.workspace, call.environment().value(), checker, entries, false);
    qsizetype bought = 0;
    QObject::connect(&run, &BatchRun::orderDone, [&](const BatchRun::Outcome &done) {
        OrderLine &line = lines[done.turn];
        line.take(done.label);
        line.verdict.holds = done.held;
        if (!done.held.isEmpty())
            line.refusal += u' ' + howToAccept(done.held);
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
    fail(report, (accepted.contains(DoubtCode::EarlierLabel)
                      ? Tr::tr("Stopped after %1 of %2 orders. %3 To buy the rest and none twice, "
                               "run it again without accepting earlier-label.")
                      : Tr::tr("Stopped after %1 of %2 orders. %3 The same command buys the rest, "
                               "and none twice."))
                     .arg(run.doneCount())
                     .arg(lines.size())
                     .arg(run.halt()->message));
    for (qsizetype index = run.doneCount(); index < lines.size(); ++index)
        lines[index].refusal = Tr::tr("The batch stopped before this order.");
}

/// The PDF gets every label; the printer only those that it has not had.
void printBought(const Invocation &call, const QList<OrderLine> &lines, BatchReport &report)
{
    Ledger &ledger = *ledgerFor(call).value();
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
            return waitFor(call.workspace.labels.markPrinted(*line.label))
                .map([](const LabelRecord &) {});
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
    return firstFailure(
        {BatchSession::checkSender(terms.from, call.workspace.service),
         call.workspace.labels.buyingEnvironment(call.options.value("source")).map([](Environment) {
         }),
         acceptedInBatch(call).map([](const Accepted &) {})});
}

void buyAndPrint(const Invocation &call, OrderChecker &checker, QList<OrderLine> &lines,
                 BatchReport &report)
{
    report.source = call.environment() == Environment::Practice ? "practice" : "usps";
    buy(call, checker, lines, report);
    printBought(call, lines, report);
}

} // namespace postdesk::cli
