#include "batch_purchase.h"

#include "batch_shops.h"
#include "console.h"
#include "core/labels/pdf_stream.h"
#include "core/orders/batch_session.h"
#include "core/printing/label_run.h"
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
class BoughtLabels
{
public:
    BoughtLabels(const Invocation &call, const QList<OrderLine> &lines, BatchReport &report)
        : m_call(call),
          m_lines(lines),
          m_report(report),
          m_options(renderOptions(call).value()),
          m_sheets(m_options.position)
    {}

    void deliver()
    {
        const bool saves = m_call.options.isSet("labels");
        if (m_call.options.isSet("printer") && std::ranges::any_of(m_lines, awaitsPrinting))
            openPrinter();
        for (qsizetype index = 0; index < m_lines.size(); ++index) {
            const OrderLine &line = m_lines[index];
            const bool prints = m_run && awaitsPrinting(line);
            const auto label = line.state() == OrderLine::State::Bought && (saves || prints)
                                   ? draw(line)
                                   : std::nullopt;
            if (label && saves)
                m_pdf.add(m_sheets.add(label->pages));
            m_tracking = label ? line.label->issued.tracking : m_tracking;
            if (label && prints)
                markPrinted(waitFor(m_run->add(index, *label)));
        }
        if (m_run)
            markPrinted(waitFor(m_run->finish()));
        m_pdf.add(m_sheets.finish());
        if (const auto saved =
                m_pdf.isEmpty() ? Result<void>() : m_pdf.saveAs(m_call.options.value("labels"));
            !saved)
            fail(m_report, saved.error().message);
    }

private:
    void openPrinter()
    {
        const auto printer = printerNamed(m_call, m_options.paper);
        if (!printer) {
            stopPrinting(printer.error());
            return;
        }
        m_options = printer->fit(m_options);
        m_run.emplace(*printer, m_options.position, [this](const QList<PrintPage> &pages) {
            return readyReply(printLetterPages(m_call, pages, m_tracking, m_report.incomplete));
        });
    }

    std::optional<RenderedLabel> draw(const OrderLine &line)
    {
        const auto pages =
            waitFor(m_call.workspace.labels.withFiles(*line.label))
                .and_then([&](const LabelRecord &label) {
                    return waitFor(orderPages(line.order, label, m_options,
                                              m_call.options.isSet("slips"), renderHere));
                });
        if (pages && checkIsHeeded(m_call, pages->warning))
            return *pages;
        fail(m_report,
             Tr::tr("%1 was left out. %2")
                 .arg(line.label->issued.tracking, pages ? pages->warning : pages.error().message));
        return {};
    }

    void markPrinted(const Result<QList<qsizetype>> &taken)
    {
        if (!taken)
            stopPrinting(taken.error());
        for (const qsizetype index : taken.value_or(QList<qsizetype>())) {
            if (const auto marked =
                    waitFor(m_call.workspace.labels.markPrinted(*m_lines[index].label));
                !marked)
                stopPrinting(marked.error());
        }
    }

    void stopPrinting(const Error &error)
    {
        m_run.reset();
        fail(m_report, error.message + u' '
                           + Tr::tr("The same command prints the rest, and buys none twice."));
    }

    const Invocation &m_call;
    const QList<OrderLine> &m_lines;
    BatchReport &m_report;
    RenderOptions m_options;
    HalfSheets m_sheets;
    PdfStream m_pdf;
    std::optional<LabelRun> m_run;
    /// Of the label that is being printed.
    QString m_tracking;
};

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
    report.source = call.labelSource();
    buy(call, checker, lines, report);
    // The PDF is written anew, and must not lose labels because their orders are closed by now.
    const QList<OrderLine> rest = call.options.isSet("store") && call.options.isSet("labels")
                                      ? restOfTheirBatches(call, lines)
                                      : QList<OrderLine>();
    const bool wasIncomplete = std::exchange(report.incomplete, false);
    BoughtLabels(call, rest + lines, report).deliver();
    // Once it is told, the shop no longer lists these orders.
    if (report.incomplete && call.options.isSet("store")) {
        printError(Tr::tr("The shop is told once the labels are printed or saved. Run the same "
                          "command again.")
                   + u'\n');
        return;
    }
    const auto round = tellShops(call.workspace);
    report.told = round ? round->told : 0;
    report.untold = round ? round->waiting + int(round->refusals.size()) : 0;
    report.incomplete = report.incomplete || wasIncomplete || !round || !round->isClear();
}

} // namespace postdesk::cli
