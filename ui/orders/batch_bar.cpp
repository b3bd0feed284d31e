#include "batch_bar.h"

#include "core/model/tr.h"
#include "core/printing/order_pages.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

#include "core/config/kept_files.h"
#include "ui/widgets/shop_dialog.h"
#include <QCheckBox>
#include <QProgressBar>
#include <QPushButton>

namespace postdesk {

namespace {

bool isBought(const OrderLine &line)
{
    return line.state() == OrderLine::State::Bought;
}

bool awaitsPrinting(const OrderLine &line)
{
    return isBought(line) && !wasPrinted(*line.label);
}

} // namespace

BatchBar::BatchBar(Workspace &workspace, OrderList &list, OrderGrid &grid)
    : m_workspace(workspace),
      m_list(list),
      m_grid(grid),
      m_totals(namedLabel("batchTotals", "strong")),
      m_progress(new QProgressBar),
      m_slips(new QCheckBox(Tr::tr("Packing slips"))),
      m_print(actionButton("printBatch", {}, QKeySequence::Print,
                           [this] {
                               m_report.clear();
                               m_troubled = false;
                               print(toPrint());
                           })),
      m_held(actionButton("buyHeld", {}, {}, [this] { askToBuy(true); })),
      m_buy(actionButton(
          "buyBatch", {}, Qt::Key_F9, [this] { askToBuy(false); }, "primary")),
      m_pause(
          actionButton("pauseBatch", Tr::tr("Pause (F8)"), Qt::Key_F8, [this] { togglePause(); })),
      m_cancel(
          actionButton("cancelBatch", Tr::tr("Stop (Esc)"), Qt::Key_Escape, [this] { cancel(); }))
{
    m_progress->setObjectName("batchProgress");
    m_progress->setFormat("%v / %m");
    m_slips->setObjectName("slips");
    m_slips->setChecked(workspace.settings.remembered("packing_slips").toBool());
    connect(m_slips, &QCheckBox::clicked, this,
            [this](bool on) { m_workspace.settings.remember("packing_slips", on); });
    QHBoxLayout *parts = row(
        space::small, {m_totals, m_progress, m_slips, m_print, m_held, m_buy, m_pause, m_cancel});
    parts->setStretch(0, 1);
    setLayout(parts);
    connect(&list, &OrderList::changed, this, &BatchBar::refresh);
    connect(&list, &OrderList::replaced, this, &BatchBar::refresh);
    // Counting a long list is slow, and a step from one order to another changes no count.
    connect(&grid, &OrderGrid::chosenChanged, this, [this, hadSeveral = false]() mutable {
        const bool hasSeveral = m_grid.chosen().size() > 1;
        if (std::exchange(hadSeveral, hasSeveral) || hasSeveral)
            refresh();
        else
            showPrintable();
    });
    connect(this, &BatchBar::busyChanged, this, &BatchBar::refresh);
    refresh();
}

QList<qsizetype> BatchBar::scope(const std::function<bool(const OrderLine &)> &wanted) const
{
    QList<qsizetype> indexes = m_grid.chosen();
    if (indexes.size() < 2) {
        indexes.resize(m_list.lines().size());
        std::iota(indexes.begin(), indexes.end(), 0);
    }
    indexes.removeIf([&](qsizetype index) { return !wanted(m_list.lines()[index]); });
    return indexes;
}

BatchPlan BatchBar::plan(bool ofHeld) const
{
    return {m_list.lines(), scope([](const OrderLine &) { return true; }), ofHeld};
}

/// Once all are printed, the chosen ones can be printed again.
QList<qsizetype> BatchBar::toPrint() const
{
    QList<qsizetype> indexes = scope(awaitsPrinting);
    if (indexes.isEmpty())
        std::ranges::copy_if(m_grid.chosen(), std::back_inserter(indexes),
                             [this](qsizetype index) { return isBought(m_list.lines()[index]); });
    return indexes;
}

void BatchBar::refresh()
{
    for (QWidget *widget : std::initializer_list<QWidget *>{m_slips, m_print, m_buy})
        widget->setVisible(!isBusy());
    const qsizetype held = isBusy() ? 0 : plan(true).indexes.size();
    m_held->setText(Tr::tr("Review %1 held…").arg(held));
    m_held->setVisible(held > 0);
    m_progress->setVisible(isBusy());
    m_cancel->setVisible(isBusy());
    m_pause->setVisible(m_run != nullptr);
    m_totals->setText(BatchTotals(m_list.lines()).text());
    if (isBusy()) {
        m_pause->setText(m_run && (m_run->isRunning() || m_run->isWaiting())
                             ? Tr::tr("Pause (F8)")
                             : Tr::tr("Resume (F8)"));
        m_progress->setRange(0, int(m_run ? m_run->count() : m_toPrint.size()));
        m_progress->setValue(int(m_run ? m_run->doneCount() : m_printed));
        return;
    }
    const qsizetype buyable = plan(false).indexes.size();
    m_unprinted = scope(awaitsPrinting).size();
    m_buy->setText(buyable == 0 ? Tr::tr("Buy and print (F9)")
                                : Tr::tr("Buy and print %1 (F9)").arg(buyable));
    m_buy->setEnabled(buyable > 0);
    showPrintable();
}

void BatchBar::showPrintable()
{
    const qsizetype printable =
        m_unprinted > 0
            ? m_unprinted
            : std::ranges::count_if(m_grid.chosen(), [this](qsizetype index) {
                  return index < m_list.lines().size() && isBought(m_list.lines()[index]);
              });
    m_print->setText(printable == 0 ? Tr::tr("Print (Ctrl+P)")
                                    : Tr::tr("Print %1 (Ctrl+P)").arg(printable));
    m_print->setEnabled(printable > 0);
}

QString BatchBar::questionFor(const BatchPlan &plan, bool ofHeld) const
{
    QStringList lines{
        m_list.environment() == Environment::Live ? QString()
                                                  : labelOf(m_list.environment()).toUpper(),
        Tr::tr("Buy %n label(s) for %1 at published prices?", nullptr, int(plan.indexes.size()))
            .arg(plan.total.display())};
    for (const qsizetype index : ofHeld ? plan.indexes : QList<qsizetype>()) {
        const OrderLine &line = m_list.lines()[index];
        lines.append(QStringLiteral("• ")
                     + joinFilled({excerpt(line.order.id), excerpt(line.order.to.name)}, ", ")
                     + ": " + messagesOf(line.holds()).join(u' '));
    }
    if (!ofHeld && plan.remarked > 0)
        lines.append(Tr::tr("Orders marked “Check” among them: %1.").arg(plan.remarked));
    if (const qsizetype held = ofHeld ? 0 : this->plan(true).indexes.size(); held > 0)
        lines.append(Tr::tr("%n held order(s) will not be bought now.", nullptr, int(held)));
    return joinFilled(lines, "\n");
}

void BatchBar::askToBuy(bool ofHeld)
{
    // As many as a person can read before accepting them.
    constexpr qsizetype mostHeldAtOnce = 8;
    if (const auto sender = BatchSession::checkSender(m_workspace.settings.shopAddresses().value(0),
                                                      m_workspace.service);
        !sender) {
        if (sender.error().field == u"shop")
            askForShop(*this, m_workspace, [this] { emit shopEntered(); });
        else
            emit said(sender.error().message, "errorBar");
        return;
    }
    // Stores a cell that is being typed in.
    m_grid.setFocus();
    const BatchPlan wanted =
        ofHeld ? BatchPlan(m_list.lines(), plan(true).indexes.mid(0, mostHeldAtOnce), true)
               : plan(false);
    confirm(
        *this, Stake::Money, questionFor(wanted, ofHeld),
        (ofHeld ? Tr::tr("Buy anyway, for %1") : Tr::tr("Buy for %1")).arg(wanted.total.display()),
        [this, indexes = wanted.indexes,
         entries = BatchSession::entriesOf(m_list.lines(), wanted)] { buy(indexes, entries); });
}

void BatchBar::buy(const QList<qsizetype> &indexes, const QList<BatchSession::Entry> &entries)
{
    m_bought.clear();
    m_cancelling = false;
    m_run = std::make_unique<BatchSession>(m_workspace, m_list.environment(), **m_list.checker(),
                                           entries, true);
    m_run->waitForQuota();
    connect(m_run.get(), &BatchRun::orderDone, this,
            [this, indexes](const BatchRun::Outcome &done) {
                if (done.isOurs)
                    m_bought.append(indexes[done.turn]);
                m_list.take(indexes[done.turn], done.label, done.held);
            });
    connect(m_run.get(), &BatchRun::stopped, this, &BatchBar::followStop, Qt::QueuedConnection);
    m_run->start();
    emit said({}, "infoBar");
    emit busyChanged();
}

void BatchBar::togglePause()
{
    if (m_run->isRunning()) {
        m_run->pause();
    } else if (m_run->isWaiting()) {
        m_run->stopWaiting();
        emit said(Tr::tr("Paused."), "infoBar");
    } else {
        m_run->start();
        emit said({}, "infoBar");
    }
    refresh();
}

void BatchBar::cancel()
{
    m_cancelling = true;
    if (m_run && m_run->isRunning())
        m_run->pause();
    else if (m_run)
        followStop();
}

void BatchBar::followStop()
{
    if (!m_run || m_run->isRunning())
        return;
    const std::optional<Error> halt = m_run->halt();
    if (!m_cancelling && m_run->doneCount() < m_run->count()) {
        const bool waits = m_run->isWaiting();
        emit said(joinFilled(
                      {waits ? Tr::tr("Waiting. Buying will resume by itself.") : Tr::tr("Paused."),
                       halt ? halt->message : QString()}),
                  !halt   ? "infoBar"
                  : waits ? "cautionBar"
                          : "errorBar");
        refresh();
        return;
    }
    m_troubled = halt || m_bought.size() < m_run->count();
    m_report = {Tr::tr("Labels bought: %1 of %2.").arg(m_bought.size()).arg(m_run->count()),
                halt ? halt->message : QString()};
    m_run.reset();
    if (!m_bought.isEmpty() && !m_cancelling)
        print(m_bought);
    else
        endPrinting({});
}

void BatchBar::print(const QList<qsizetype> &indexes)
{
    m_setup = m_workspace.settings.printSetup();
    if (!m_setup.printerFor(m_setup.paper).isEmpty()) {
        startPrinting(indexes, {});
        return;
    }
    // The labels are paid for, and the list says so while the question is open.
    m_toPrint = indexes;
    emit said(joinFilled(m_report), m_troubled ? "cautionBar" : "goodBar");
    askForPrinter(
        *this, m_setup.paper, [this, indexes](const std::optional<ChosenPrinter> &chosen) {
            const auto allowed = chosen && !chosen->file.isEmpty()
                                     ? checkNotKept(m_workspace.home, chosen->file)
                                     : Result<void>();
            if (!chosen)
                m_report.append(
                    Tr::tr("Nothing was printed. Printing the labels later costs nothing."));
            if (!chosen || !allowed) {
                endPrinting(allowed);
                return;
            }
            m_setup.labelPrinter = chosen->name;
            startPrinting(indexes, chosen->file);
        });
}

void BatchBar::saveLabels()
{
    const QList<qsizetype> indexes = scope(isBought);
    if (indexes.isEmpty()) {
        emit said(Tr::tr("No label has been bought for these orders yet."), "cautionBar");
        return;
    }
    chooseSavePath(*this, Tr::tr("Save the labels as a PDF…"), "labels.pdf",
                   [this, indexes](const QString &path) {
                       m_report.clear();
                       m_troubled = false;
                       m_setup = m_workspace.settings.printSetup();
                       startPrinting(indexes, path);
                   });
}

void BatchBar::startPrinting(const QList<qsizetype> &indexes, const QString &pdfPath)
{
    m_pdfPath = pdfPath;
    m_pdf = pdfPath.isEmpty() ? nullptr : std::make_unique<PdfStream>();
    m_toPrint = indexes;
    m_printed = 0;
    m_cancelling = false;
    emit busyChanged();
    QTimer::singleShot(0, this, &BatchBar::printNext);
}

void BatchBar::printNext()
{
    if (m_cancelling || m_printed == m_toPrint.size()) {
        const bool saves = m_pdf && !m_pdf->isEmpty();
        const auto saved = saves ? m_pdf->saveAs(m_pdfPath) : Result<void>();
        if (saved)
            m_report.append(saves ? Tr::tr("Saved as %1.").arg(m_pdfPath)
                                  : Tr::tr("Sent to the printer."));
        endPrinting(saved);
        return;
    }
    const qsizetype index = m_toPrint[m_printed++];
    auto fetched = m_workspace.labels.front(m_list.environment())
                       .ask([label = *m_list.lines()[index].label](Ledger &ledger) {
                           return withFiles(label, ledger);
                       });
    m_printing = onResult(std::move(fetched), [this, index](const Result<LabelRecord> &label) {
        return printOne(index, label);
    });
    m_printing->then([this](const Result<void> &sent) {
        if (sent) {
            refresh();
            QTimer::singleShot(0, this, &BatchBar::printNext);
        } else {
            endPrinting(
                serviceFailure(Tr::tr("%1 The label is kept, and printing it again costs nothing.")
                                   .arg(sent.error().message)));
        }
    });
}

Reply<void> BatchBar::printOne(qsizetype index, const Result<LabelRecord> &label)
{
    const Order &order = m_list.lines()[index].order;
    const PrintSetup &setup = m_setup;
    const auto pages = label.and_then([&](const LabelRecord &whole) {
        return orderPages(order, whole, renderOptionsOf(setup), m_slips->isChecked());
    });
    const bool sound = pages && pages->warning.isEmpty();
    if (!sound && m_report.size() < 4)
        m_report.append(
            Tr::tr("%1 was left out. %2")
                .arg(excerpt(order.to.name), pages ? pages->warning : pages.error().message));
    m_troubled = m_troubled || !sound;
    if (sound && m_pdf)
        m_pdf->add(pages->pages);
    if (!sound || m_pdf)
        return readyReply<void>({});
    return onResult(printLabel(*this, setup, *pages), [this, index](const Result<void> &sent) {
        if (!sent)
            return readyReply(sent);
        return onResult(m_workspace.labels.markPrinted(*m_list.lines()[index].label),
                        [this, index](const Result<LabelRecord> &marked) {
                            if (marked && marked->state == LabelState::Created)
                                m_list.take(index, marked);
                            return marked.map([](const LabelRecord &) {});
                        });
    });
}

void BatchBar::endPrinting(const Result<void> &outcome)
{
    m_toPrint.clear();
    m_pdf.reset();
    emit said(joinFilled(m_report + QStringList{outcome ? QString() : outcome.error().message}),
              !outcome     ? "errorBar"
              : m_troubled ? "cautionBar"
                           : "goodBar");
    emit busyChanged();
}

} // namespace postdesk
