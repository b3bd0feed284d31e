#include "history_screen.h"

#include "core/ledger/stored_label.h"
#include "core/model/quote_text.h"
#include "core/model/tracking_number.h"
#include "core/tables/files.h"
#include "core/tables/table_writer.h"
#include "ui/labels/label_view.h"
#include "ui/widgets/choice.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/field.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/table.h"
#include "ui/widgets/text_pane.h"

#include "core/ledger/backups.h"
#include "core/model/label_facts.h"
#include <QMenu>
#include <QPushButton>

namespace postdesk {

namespace {

constexpr qsizetype mostListed = 50;

} // namespace

HistoryScreen::HistoryScreen(Workspace &workspace)
    : m_workspace(workspace),
      m_search(new Field("search", Tr::tr("Search"), Tr::tr("Name, RMA, date, or scan a label"))),
      m_list(table("labels", Tr::tr("Labels"),
                   {Tr::tr("Made"), Tr::tr("Customer"), Tr::tr("Status"), Tr::tr("Price")}, 1)),
      m_state(namedLabel("historyState")),
      m_summary(namedLabel("summary")),
      m_view(new LabelView(workspace)),
      m_filter(new Choice("filter", Tr::tr("Show"),
                          {Tr::tr("All"), Tr::tr("Need attention"), Tr::tr("Never scanned")})),
      m_timeline(textPane("timeline", Tr::tr("Tracking")))
{
    m_search->setCompact();
    m_summary->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_side = group(
        column(space::small, {m_summary, m_timeline, createRecordActions(), m_view, Stretch()}));
    static_cast<QBoxLayout *>(m_side->layout())->setStretchFactor(m_view, 1000);
    QSizePolicy policy = m_side->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    m_side->setSizePolicy(policy);
    QHBoxLayout *both = row(space::large, {});
    both->addLayout(column(space::small, {plainLabel(Tr::tr("History"), "title"), m_search,
                                          m_filter, m_state, m_list, createLedgerActions()}),
                    5);
    both->addWidget(m_side, 4);
    setLayout(both);
    setContentsMargins(space::large, space::large, space::large, space::large);

    m_timeline->setFixedHeight(fontMetrics().lineSpacing() * 6);
    connect(m_filter, &Choice::changed, this, &HistoryScreen::search);
    m_pause.setSingleShot(true);
    m_pause.setInterval(120);
    connect(&m_pause, &QTimer::timeout, this, &HistoryScreen::showChosen);
    connect(&m_pause, &QTimer::timeout, this, [this] {
        front().write([](Ledger &ledger) {
            ledger.prepareSearch();
            return Result<void>();
        });
    });
    connect(m_list, &QTreeWidget::currentItemChanged, this, [this] {
        m_side->hide();
        m_fetching.reset();
        m_pause.start();
    });
    connect(m_search, &Field::changed, this, [this] {
        showText(m_state, {});
        search();
    });
    connect(m_search, &Field::entered, this, [this] { m_list->setFocus(); });
    connect(&workspace.labels, &LabelOffice::ledgerChanged, this, [this] {
        if (isVisible())
            search();
    });
    addKey(Qt::Key_Escape, [this] { find({}); });
}

LedgerFront &HistoryScreen::front()
{
    return m_workspace.labels.front(m_workspace.labels.environment());
}

QLayout *HistoryScreen::createRecordActions()
{
    LabelOffice &office = m_workspace.labels;
    m_recover = actionButton(
        "recover", Tr::tr("Get it from USPS"), {},
        [this, &office] { follow(office.recover(m_chosen)); }, "primary");
    m_dismiss = actionButton("dismiss", Tr::tr("Dismiss"), {},
                             [this, &office] { follow(office.giveUpOn(m_chosen)); });
    m_cancel = actionButton("cancelLabel", Tr::tr("Cancel label…"), {}, [this, &office] {
        confirm(*this,
                Tr::tr("Cancel the label for %1? It must not be used afterwards.")
                    .arg(m_chosen.customer.name),
                Tr::tr("Cancel the label"),
                [this, &office, record = m_chosen] { follow(office.cancel(record)); });
    });
    m_erase = actionButton("erase", Tr::tr("Erase customer…"), {}, [this] {
        confirm(*this,
                Tr::tr("Erase the name, address and label pictures of %1 from every label? This "
                       "cannot be undone, and backups keep theirs.")
                    .arg(m_chosen.customer.name),
                Tr::tr("Erase"), [this, record = m_chosen] {
                    await(onSuccess(
                        m_workspace.care.eraseCustomer(environmentOf(record), record.customer),
                        [](int count) -> Result<QString> {
                            return Tr::tr("Labels that the customer's data was erased from: %1.")
                                .arg(count);
                        }));
                });
    });
    return row(space::small, {m_recover, m_dismiss, m_cancel, m_erase, Stretch()});
}

QLayout *HistoryScreen::createLedgerActions()
{
    const auto saver = [this](const QString &name, const QString &text, const QString &file,
                              const std::function<Reply<void>(const QString &)> &write) {
        return actionButton(name, text, {}, [=, this] {
            chooseSavePath(*this, text, file, [this, write](const QString &path) {
                await(onResult(write(path), [path](const Result<void> &saved) {
                    return saved.map([&path] { return Tr::tr("Saved as %1.").arg(path); });
                }));
            });
        });
    };
    QPushButton *restore = pushButton("restore", Tr::tr("Restore"));
    auto *menu = new QMenu(restore);
    restore->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        for (const QString &path : m_workspace.care.dailyBackups(m_workspace.labels.environment()))
            menu->addAction(Tr::tr("From the backup of %1").arg(displayDate(dayOfBackup(path))),
                            this, [this, path] { restoreFrom(path); });
        menu->addAction(Tr::tr("From a file…"), this, [this] {
            chooseFile(*this, Tr::tr("A backup of the ledger"),
                       [this](const QString &path) { restoreFrom(path); });
        });
        menu->addAction(Tr::tr("From the log alone, with no addresses"), this,
                        [this] { restoreFrom({}); });
    });
    return row(
        space::small,
        {actionButton("track", Tr::tr("Track (F5)"), Qt::Key_F5, [this] { updateTracking(); }),
         saver("export", Tr::tr("Export…"), "labels.csv",
               [this](const QString &path) {
                   return front().aside([path, find = listed(LabelSearch::all)](Ledger &ledger) {
                       return find(ledger).and_then([&path](const QList<LabelRecord> &records) {
                           return writeFile(path, csvOf(exportRows(records)));
                       });
                   });
               }),
         saver("backup", Tr::tr("Back up…"), "ledger-backup.sqlite",
               [this](const QString &path) {
                   return m_workspace.care.backUp(m_workspace.labels.environment(), path);
               }),
         restore, Stretch()});
}

void HistoryScreen::restoreFrom(const QString &backup)
{
    confirm(*this,
            Tr::tr("Add the labels that the ledger lacks? Those that it has stay as they are."),
            Tr::tr("Restore"), [this, backup] {
                await(m_workspace.care.restore(m_workspace.labels.environment(), backup));
            });
}

void HistoryScreen::await(Reply<QString> work)
{
    showBar(m_state, Tr::tr("Working…"), "infoBar");
    m_work = std::move(work);
    m_work->then([this](const Result<QString> &outcome) { report(outcome); });
}

void HistoryScreen::enter()
{
    emit sourceChanged(m_workspace.labels.environment() == Environment::Practice
                           ? Tr::tr("The ledger of PRACTICE labels")
                           : Tr::tr("Your ledger"));
    search();
    m_search->setFocus(Qt::TabFocusReason);
}

QString HistoryScreen::keys() const
{
    return Tr::tr("Enter list  ·  Esc all labels");
}

void HistoryScreen::find(const QString &text)
{
    m_filter->setIndex(0);
    m_search->setText(text);
    m_search->setFocus();
}

std::function<Result<QList<LabelRecord>>(Ledger &)> HistoryScreen::listed(qsizetype limit) const
{
    return [limit, text = m_search->text(), filter = m_filter->index(),
            now = m_workspace.service.now()](Ledger &ledger) {
        if (filter == 0)
            return ledger.search({.text = text, .limit = limit});
        return ledger
            .search({.text = text,
                     .state = LabelState::Created,
                     .from = now.addDays(-trackedDays),
                     .limit = LabelSearch::all})
            .map([&](QList<LabelRecord> records) {
                records.removeIf([&](const LabelRecord &record) {
                    return filter == 1 ? !trackingOf(record).needsAttention(now)
                                       : !wasNeverScanned(record, now.date());
                });
                return records.mid(0, limit);
            });
    };
}

void HistoryScreen::updateTracking()
{
    showBar(m_state, Tr::tr("Asking…"), "infoBar");
    m_tracking = m_workspace.shipping.trackDue(m_workspace.labels.environment());
    m_tracking->then([this](const Result<QList<LabelRecord>> &records) {
        report(records.map([](const QList<LabelRecord> &updated) {
            return Tr::tr("%n parcel(s) tracked. Each is asked about at most twice an hour.",
                          nullptr, int(updated.size()));
        }));
    });
}

void HistoryScreen::search()
{
    m_searching = front().ask(listed(mostListed));
    m_searching->then([this](const Result<QList<LabelRecord>> &records) { showRecords(records); });
}

void HistoryScreen::showRecords(const Result<QList<LabelRecord>> &records)
{
    m_list->clear();
    m_records = records.value_or(QList<LabelRecord>());
    QList<QTreeWidgetItem *> items;
    for (const LabelRecord &record : std::as_const(m_records)) {
        const QString who = isErased(record) ? Tr::tr("Erased")
                                             : joinFilled({record.customer.name, record.reference},
                                                          QStringLiteral(" · "));
        const Tracking tracking = trackingOf(record);
        const bool created = record.state == LabelState::Created;
        const bool warns = record.state == LabelState::Unknown
                           || (created && tracking.needsAttention(m_workspace.service.now()));
        const QString state =
            (warns ? QStringLiteral("⚠ ") : QString())
            + (created && !tracking.category.isEmpty() && !isCancelUnsettled(record)
                       && environmentOf(record) != Environment::Test
                   ? excerpt(tracking.category)
                   : statusTextOf(record, m_workspace.labels.isBeingMade(record)));
        items.append(new QTreeWidgetItem(
            {displayDate(record.createdAt.toLocalTime().date()), who, state,
             record.issued.price ? record.issued.price->display() : QString()}));
        items.last()->setTextAlignment(3, Qt::AlignRight | Qt::AlignVCenter);
    }
    m_list->addTopLevelItems(items);
    const qsizetype kept =
        std::ranges::find(m_records, m_chosen.id, &LabelRecord::id) - m_records.begin();
    m_list->setCurrentItem(items.value(kept < items.size() ? kept : 0));
    m_side->hide();
    if (!records)
        report(failureOf(records));
    else if (m_records.isEmpty())
        m_search->showNote(m_search->text().isEmpty() && m_filter->index() == 0
                               ? Tr::tr("Labels appear here as they are made.")
                               : Tr::tr("No label matches."));
    else
        m_search->showNote(
            m_records.size() == mostListed
                ? Tr::tr("The newest %1 are listed. Search for older ones.").arg(mostListed)
                : QString());
}

void HistoryScreen::showChosen()
{
    const int index = m_list->currentIndex().row();
    if (index < 0) {
        m_chosen = {};
        return;
    }
    m_fetching =
        front().ask([id = m_records[index].id](Ledger &ledger) { return ledger.find(id); });
    m_fetching->then([this](const Result<LabelRecord> &record) {
        m_chosen = record.value_or(LabelRecord());
        if (record)
            showRecord();
        else
            report(failureOf(record));
    });
}

void HistoryScreen::showRecord()
{
    m_summary->setText(joinFilled(
        QStringList{m_chosen.customer.lines().join(", "),
                    joinFilled({m_chosen.product, spacedNumber(m_chosen.issued.tracking),
                                m_workspace.sharing.isOn() ? m_chosen.counter : QString()},
                               QStringLiteral(" · "))}
            + m_chosen.issued.notes,
        "\n"));
    m_timeline->setPlainText(trackingOf(m_chosen).timeline());
    m_timeline->setVisible(!m_timeline->toPlainText().isEmpty());
    const bool unknown = m_chosen.state == LabelState::Unknown;
    const bool usable = unknown || m_chosen.state == LabelState::Created;
    const LabelAbilities can = m_workspace.labels.abilitiesFor(m_chosen);
    const bool isSettling = m_workspace.labels.isBeingMade(m_chosen);
    m_recover->setVisible(unknown && can.inquiry && !isSettling);
    m_dismiss->setVisible(unknown && !isSettling && !isKnownToExist(m_chosen));
    m_cancel->setVisible(usable && can.cancel && !isSettling);
    m_erase->setVisible(!unknown && !m_chosen.customer.lines().isEmpty());
    m_view->setVisible(usable && !isCancelUnsettled(m_chosen) && !m_chosen.issued.files.isEmpty());
    if (!m_view->isHidden())
        m_view->showRecord(m_chosen);
    m_side->show();
}

void HistoryScreen::report(const Result<QString> &outcome)
{
    showBar(m_state, outcome ? *outcome : outcome.error().message,
            outcome ? "goodBar" : "errorBar");
}

void HistoryScreen::follow(Reply<LabelRecord> call)
{
    m_side->setEnabled(false);
    showBar(m_state, Tr::tr("Asking…"), "infoBar");
    m_call = std::move(call);
    m_call->then([this](const Result<LabelRecord> &record) {
        m_side->setEnabled(true);
        m_list->setFocus();
        report(record.map([](const LabelRecord &changed) {
            return joinFilled({changed.customer.name, labelOf(changed.state)}, ": ");
        }));
    });
}

} // namespace postdesk
