#include "batch_bar.h"

#include "core/model/tr.h"
#include "core/orders/upload_files.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

#include "batch_printing.h"
#include "parcel_bar.h"
#include "ui/widgets/screen.h"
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

} // namespace

BatchBar::BatchBar(Workspace &workspace, OrderList &list, OrderGrid &grid, ParcelBar &parcel)
    : m_workspace(workspace),
      m_list(list),
      m_grid(grid),
      m_parcel(parcel),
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
    connect(&grid, &OrderGrid::chosenChanged, this, [this, wasNarrowed = false]() mutable {
        const bool isNarrowed = m_grid.chosen().size() > 1 || m_grid.isSingledOut();
        if (std::exchange(wasNarrowed, isNarrowed) || isNarrowed)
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
    if (indexes.size() < 2 && !m_grid.isSingledOut()) {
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
    BatchTotals totals;
    for (const OrderLine &line : m_list.lines()) {
        if (!line.isHeld())
            totals.add(line);
    }
    m_totals->setText(totals.text());
    if (isBusy()) {
        m_pause->setText(m_run && (m_run->isRunning() || m_run->isWaiting())
                             ? Tr::tr("Pause (F8)")
                             : Tr::tr("Resume (F8)"));
        m_progress->setRange(0, int(m_run ? m_run->count() : m_printing->count()));
        m_progress->setValue(int(m_run ? m_run->doneCount() : m_printing->doneCount()));
        return;
    }
    const qsizetype buyable = plan(false).indexes.size();
    m_unprinted = scope(awaitsPrinting).size();
    m_buy->setText(buyable == 0 ? Tr::tr("Buy and print (F9)")
                                : Tr::tr("Buy and print %1 (F9)").arg(buyable));
    m_buy->setEnabled(
        buyable > 0
        || (m_grid.isSingledOut() && !m_grid.chosen().isEmpty() && scope(isBought).isEmpty()));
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
    if (m_list.environment() != Environment::Practice
        && m_workspace.labels.seller() == Seller::EasyPost)
        lines.append(Tr::tr(
            "EasyPost charges its own price for each. An order that would cost more is held."));
    for (const qsizetype index :
         ofHeld || m_grid.isSingledOut() ? plan.indexes : QList<qsizetype>()) {
        const OrderLine &line = m_list.lines()[index];
        lines.append(QStringLiteral("• ")
                     + joinFilled({excerpt(line.order.id), excerpt(line.order.to.name)}, ", ")
                     + (ofHeld ? ": " + messagesOf(line.holds()).join(u' ') : QString()));
    }
    if (!ofHeld && plan.remarked > 0)
        lines.append(Tr::tr("Orders marked “Check” among them: %1.").arg(plan.remarked));
    if (const qsizetype held = ofHeld ? 0 : this->plan(true).indexes.size(); held > 0)
        lines.append(Tr::tr("%n held order(s) will not be bought now.", nullptr, int(held)));
    return joinFilled(lines, "\n");
}

bool BatchBar::isScannedOrderReady(bool ofHeld)
{
    if (!m_parcel.applyTyped())
        return false;
    const bool isReady = !plan(ofHeld).indexes.isEmpty();
    if (!isReady)
        emit said(Tr::tr("This order is not ready to buy. The bar below the list says why."),
                  "cautionBar");
    return isReady;
}

void BatchBar::askToBuy(bool ofHeld)
{
    // As many as a person can read before accepting them.
    constexpr qsizetype mostHeldAtOnce = 8;
    if (m_workspace.labels.lacksAccount()) {
        emit Screen::of(*this).setupRequested();
        return;
    }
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
    if (m_grid.isSingledOut() && !isScannedOrderReady(ofHeld))
        return;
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
    if (m_printing)
        m_printing->cancel();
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
    if (std::ranges::any_of(m_bought, [this](qsizetype index) {
            const OrderLine &line = m_list.lines()[index];
            return hasNumberForShop(line) && !line.order.uploadRows.isEmpty();
        }))
        m_report.append(Tr::tr("Under More, save the tracking numbers for your marketplace."));
    m_run.reset();
    if (!m_bought.isEmpty() && !m_cancelling)
        print(m_bought);
    else
        endPrinting(QString());
}

void BatchBar::print(const QList<qsizetype> &indexes, const QString &pdfPath)
{
    m_printing =
        new BatchPrinting(*this, m_workspace, m_list, indexes, pdfPath, m_slips->isChecked(),
                          [this](const Result<QString> &outcome) { endPrinting(outcome); });
    m_printing->setParent(this);
    connect(m_printing, &BatchPrinting::advanced, this, &BatchBar::refresh);
    connect(m_printing, &BatchPrinting::leftOut, this, [this](const QString &message) {
        m_troubled = true;
        if (m_report.size() < 4)
            m_report.append(message);
    });

    // The labels are paid for, and the list says so while a printer is asked for.
    emit said(joinFilled(m_report), m_troubled ? "cautionBar" : "goodBar");
    emit busyChanged();
}

void BatchBar::saveLabels()
{
    const QList<qsizetype> indexes = scope(isBought);
    if (indexes.isEmpty()) {
        emit said(Tr::tr("No label has been bought for these orders yet."), "cautionBar");
        return;
    }
    chooseSavePath(
        *this, Tr::tr("Save the labels as a PDF…"), "labels.pdf",
        [this, indexes](const QString &path) {
            m_report.clear();
            m_troubled = false;
            if (formatNamedBy(path) == FileFormat::Pdf
                || formatNamedBy(path) == FileFormat::Unknown)
                print(indexes, path);
            else
                emit said(
                    Tr::tr(
                        "The labels of a batch are saved as a PDF, so the name must end in .pdf."),
                    "errorBar");
        });
}

void BatchBar::endPrinting(const Result<QString> &outcome)
{
    if (m_printing)
        std::exchange(m_printing, nullptr)->deleteLater();
    const bool wasCanceled = !outcome && outcome.error().field == QLatin1String(printingCanceled);
    m_report.append(outcome ? *outcome
                    : wasCanceled
                        ? Tr::tr("Printing was canceled. Printing the labels later costs nothing.")
                        : Tr::tr("%1 The label is kept, and printing it again costs nothing.")
                              .arg(outcome.error().message));
    emit said(joinFilled(m_report), !outcome && !wasCanceled ? "errorBar"
                                    : m_troubled             ? "cautionBar"
                                                             : "goodBar");
    emit busyChanged();
}

} // namespace postdesk
