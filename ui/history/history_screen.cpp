#include "history_screen.h"

#include "core/ledger/backups.h"
#include "core/ledger/stored_label.h"
#include "core/model/label_facts.h"
#include "core/model/quote_text.h"
#include "core/model/tracking_number.h"
#include "core/tables/files.h"
#include "core/tables/table_writer.h"
#include "label_details.h"
#include "label_filters.h"
#include "label_list.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>
#include <QShortcut>

namespace postdesk {

namespace {

constexpr qsizetype firstListed = 50;

} // namespace

HistoryScreen::HistoryScreen(Workspace &workspace)
    : m_workspace(workspace),
      m_filters(new LabelFilters),
      m_list(new LabelList(workspace.labels)),
      m_details(new LabelDetails(workspace)),
      m_state(namedLabel("historyState")),
      m_note(namedLabel("listNote", "muted")),
      m_more(actionButton(
          "showMore", Tr::tr("Show more"), {},
          [this] {
              m_limit *= 4;
              search();
          },
          "slim")),
      m_open(actionButton(
          "openLabel", Tr::tr("Open the label…"), {}, [this] { openDetails(true); }, "primary")),
      m_back(actionButton("backToList", Tr::tr("Back to the list"), {},
                          [this] { openDetails(false); })),
      m_limit(firstListed)
{
    QHBoxLayout *foot = row(space::small, {m_note, m_more});
    foot->setStretch(0, 1);
    m_listSide = group(column(space::small, {m_filters, m_list, foot, createActions()}));
    m_detailsSide = scrolling(column(space::small, {flow({m_back}), m_details}));
    QHBoxLayout *both = row(space::medium, {m_listSide, m_detailsSide});
    both->setStretch(0, 72);
    both->setStretch(1, 28);
    QVBoxLayout *page = column(space::small, {screenTitle(Tr::tr("History")), m_state, both});
    page->setStretchFactor(both, 1);
    layOut(page);
    m_state->hide();
    m_details->hide();
    addCommands();

    m_pause.setSingleShot(true);
    m_pause.setInterval(120);
    connect(&m_pause, &QTimer::timeout, this, &HistoryScreen::fetchSelected);
    connect(m_list, &LabelList::selectedChanged, this, [this] {
        m_details->hide();
        m_fetching.reset();
        m_pause.start();
    });
    connect(m_list, &LabelList::orderChanged, this, &HistoryScreen::search);
    connect(m_list, &LabelList::activated, this, [this] { openDetails(true); });
    connect(m_filters, &LabelFilters::changed, this, [this] {
        showText(m_state, {});
        m_limit = firstListed;
        search();
    });
    connect(m_filters, &LabelFilters::entered, this, [this] { m_list->setFocus(); });
    connect(m_details, &LabelDetails::said, this,
            [this](const QString &text, const char *role) { showBar(m_state, text, role); });
    connect(&workspace.labels, &LabelOffice::ledgerChanged, this, [this] {
        if (isVisible())
            search();
    });
}

LedgerFront &HistoryScreen::front()
{
    return m_workspace.labels.front(m_workspace.labels.environment());
}

void HistoryScreen::addCommands()
{
    addCommand(Tr::tr("Show all labels"), Qt::Key_Escape, [this] {
        if (m_listSide->isHidden())
            openDetails(false);
        else
            clearForm([this] { find({}); });
    });
    const QStringList headings = LabelList::headings();
    for (int column = 0; column < headings.size(); ++column)
        addCommand(Tr::tr("Sort by: %1").arg(headings[column]), {},
                   [this, column] { m_list->sortBy(LabelListing::Order(column)); });
    connect(new QShortcut(QKeySequence::Copy, m_list, nullptr, nullptr, Qt::WidgetShortcut),
            &QShortcut::activated, this, [this] { copy(false); });
}

QLayout *HistoryScreen::createActions()
{
    const auto exportList = [this](const QString &path) {
        return front().aside([path, wanted = listing(LabelSearch::all)](Ledger &ledger) {
            return wanted
                .and_then([&ledger](const LabelListing &all) { return listLabels(ledger, all); })
                .and_then([&path](const QList<LabelRecord> &records) {
                    return writeFile(path, csvOf(exportRows(records)));
                });
        });
    };
    const auto backUp = [this](const QString &path) {
        return m_workspace.care.backUp(m_workspace.labels.environment(), path);
    };
    return flow(
        {m_open,
         actionButton("copyNumber", Tr::tr("Copy number"), Qt::CTRL | Qt::SHIFT | Qt::Key_C,
                      [this] { copy(false); }),
         actionButton("copyLink", Tr::tr("Copy link"), Qt::CTRL | Qt::Key_L,
                      [this] { copy(true); }),
         actionButton("track", Tr::tr("Update tracking (F5)"), Qt::Key_F5,
                      [this] { updateTracking(); }),
         actionButton("openSales", Tr::tr("Earlier sales"), {},
                      [this] { emit salesRequested({}); }),
         actionButton("export", Tr::tr("Export…"), {},
                      [=, this] { save(Tr::tr("Export…"), "labels.csv", exportList); }),
         actionButton("backup", Tr::tr("Back up…"), {},
                      [=, this] { save(Tr::tr("Back up…"), "history-backup.sqlite", backUp); }),
         createRestoreButton()});
}

QPushButton *HistoryScreen::createRestoreButton()
{
    QPushButton *restore = pushButton("restore", Tr::tr("Restore"));
    auto *menu = new QMenu(restore);
    restore->setMenu(menu);
    restore->setProperty("menu", true);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        for (const QString &path : m_workspace.care.dailyBackups(m_workspace.labels.environment()))
            menu->addAction(Tr::tr("From the backup of %1").arg(displayDate(dayOfBackup(path))),
                            this, [this, path] { restoreFrom(path); });
        menu->addAction(Tr::tr("From a file…"), this, [this] {
            chooseFile(*this, Tr::tr("A backup of History"),
                       [this](const QString &path) { restoreFrom(path); });
        });
        menu->addAction(Tr::tr("From the log alone, with no addresses"), this,
                        [this] { restoreFrom({}); });
    });
    return restore;
}

void HistoryScreen::save(const QString &title, const QString &file,
                         const std::function<Reply<void>(const QString &)> &write)
{
    chooseSavePath(*this, title, file, [this, write](const QString &path) {
        await(onResult(write(path), [path](const Result<void> &saved) {
            return saved.map([&path] { return Tr::tr("Saved as %1.").arg(path); });
        }));
    });
}

void HistoryScreen::restoreFrom(const QString &backup)
{
    confirm(*this, Stake::Loss,
            Tr::tr("Add the labels that History is missing? Those that it has stay as they are."),
            Tr::tr("Add the missing labels"), [this, backup] {
                await(m_workspace.care.restore(m_workspace.labels.environment(), backup));
            });
}

void HistoryScreen::await(Reply<QString> work)
{
    showBar(m_state, Tr::tr("Working…"), "infoBar");
    m_work = std::move(work);
    m_work->then([this](const Result<QString> &outcome) {
        showBar(m_state, outcome ? *outcome : outcome.error().message,
                outcome ? "goodBar" : "errorBar");
    });
}

void HistoryScreen::enter()
{
    emit sourceChanged(m_workspace.labels.environment() == Environment::Practice
                           ? Tr::tr("History of PRACTICE labels")
                           : Tr::tr("History of your labels"));
    openDetails(false);
    search();
    m_filters->setFocus(Qt::TabFocusReason);
}

QString HistoryScreen::keys() const
{
    return Tr::tr("Enter goes to the list  ·  Esc shows all");
}

void HistoryScreen::find(const QString &text)
{
    m_filters->reset(text);
}

void HistoryScreen::resizeEvent(QResizeEvent *event)
{
    Screen::resizeEvent(event);
    openDetails(m_detailsAreOpen);
}

void HistoryScreen::openDetails(bool open)
{
    const bool isNarrow = isNarrowWindow(*this);
    const bool wasOpen = std::exchange(m_detailsAreOpen, open && isNarrow && m_list->selected());
    m_listSide->setHidden(m_detailsAreOpen);
    m_detailsSide->setHidden(isNarrow && !m_detailsAreOpen);
    m_open->setVisible(isNarrow);
    m_back->setVisible(isNarrow);
    if (wasOpen != m_detailsAreOpen)
        (wasOpen ? static_cast<QWidget *>(m_list) : m_back)->setFocus();
}

void HistoryScreen::copy(bool asLink)
{
    const LabelRecord *record = m_list->selected();
    const QString text = !record  ? QString()
                         : asLink ? trackingLinkOf(*record)
                                  : record->issued.tracking;
    if (!text.isEmpty())
        QGuiApplication::clipboard()->setText(text);
    showBar(m_state,
            !text.isEmpty() ? Tr::tr("Copied: %1").arg(text)
            : record && !record->issued.tracking.isEmpty()
                ? Tr::tr("USPS does not track a practice or test label, so it has no link.")
                : Tr::tr("Select a label that has a tracking number."),
            text.isEmpty() ? "cautionBar" : "goodBar");
}

void HistoryScreen::updateTracking()
{
    await(onSuccess(m_workspace.shipping.trackDue(m_workspace.labels.environment()),
                    [](const QList<LabelRecord> &updated) -> Result<QString> {
                        return Tr::tr(
                            "%n package(s) tracked. Each is asked about at most twice an hour.",
                            nullptr, int(updated.size()));
                    }));
}

Result<LabelListing> HistoryScreen::listing(qsizetype limit)
{
    return m_filters->read(m_workspace.service.now()).map([this, limit](LabelListing wanted) {
        wanted.search.limit = limit;
        wanted.order = m_list->order();
        wanted.descending = m_list->isDescending();
        return wanted;
    });
}

void HistoryScreen::search()
{
    m_pause.stop();
    const auto wanted = listing(m_limit);
    if (!wanted) {
        m_searching.reset();
        showRecords(QList<LabelRecord>());
        return;
    }
    m_searching = front().ask([wanted](Ledger &ledger) { return listLabels(ledger, *wanted); });
    m_searching->then([this](const Result<QList<LabelRecord>> &records) { showRecords(records); });
}

void HistoryScreen::showRecords(const Result<QList<LabelRecord>> &records)
{
    const QList<LabelRecord> found = records.value_or(QList<LabelRecord>());
    m_list->showRecords(found);
    m_more->setEnabled(found.size() == m_limit);
    m_note->setText(!records              ? QString()
                    : m_more->isEnabled() ? Tr::tr("The first %1 are listed.").arg(m_limit)
                    : !found.isEmpty()    ? Tr::tr("Labels listed: %1.").arg(found.size())
                    : m_filters->isSet()  ? Tr::tr("No label matches.")
                                          : Tr::tr("Labels appear here as they are made."));
    if (!records)
        showBar(m_state, records.error().message, "errorBar");
}

void HistoryScreen::fetchSelected()
{
    if (const LabelRecord *selected = m_list->selected()) {
        m_fetching = front().ask([id = selected->id](Ledger &ledger) { return ledger.find(id); });
        m_fetching->then([this](const Result<LabelRecord> &record) {
            if (record)
                m_details->showRecord(*record);
            else
                showBar(m_state, record.error().message, "errorBar");
            m_details->setVisible(record.has_value());
        });
    }
    front().write([](Ledger &ledger) {
        ledger.prepareSearch();
        return Result<void>();
    });
}

} // namespace postdesk
