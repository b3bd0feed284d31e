#include "orders_screen.h"

#include "batch_bar.h"
#include "combine_button.h"
#include "core/model/background.h"
#include "core/model/quote_text.h"
#include "core/orders/order_exports.h"
#include "items_page.h"
#include "mapping_page.h"
#include "order_summary.h"
#include "packing_papers.h"
#include "parcel_bar.h"
#include "rules_page.h"
#include "shop_desk.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QShortcut>
#include <QStackedWidget>

namespace postdesk {

OrdersScreen::OrdersScreen(Station &station)
    : m_workspace(station.workspace),
      m_list(m_workspace, OrderList::Storing::InBackground),
      m_model(new OrderModel(m_list, m_workspace.settings, this)),
      m_grid(new OrderGrid(*m_model)),
      m_parcel(new ParcelBar(station, m_list, *m_grid)),
      m_batch(new BatchBar(m_workspace, m_list, *m_grid, *m_parcel)),
      m_mapping(new MappingPage),
      m_items(new ItemsPage(m_list)),
      m_state(namedLabel("ordersState")),
      m_current(namedLabel("currentOrder")),
      m_editItems(actionButton("editItems", Tr::tr("Items and customs (F4)"), Qt::Key_F4,
                               [this] { showItems(); })),
      m_remap(actionButton("matchColumns", Tr::tr("Match the columns…"), {},
                           [this] { showMapping(); })),
      m_combine(new CombineButton(m_list)),
      m_shops(new ShopDesk(m_workspace, m_list, *m_model, *m_grid)),
      m_pages(new QStackedWidget)
{
    m_actions = createActions();
    m_empty =
        promptCard(Tr::tr("Drop your shop's file of orders here"),
                   Tr::tr("Shopify, Etsy, eBay, Amazon, PayPal, WooCommerce, Click-N-Ship, Pirate "
                          "Ship, or any sheet with names and addresses. Every order is checked and "
                          "priced at once, and nothing is bought until you say so."));
    m_current->setFixedHeight(fontMetrics().lineSpacing() * 2 + 16);
    QHBoxLayout *current = row(space::small, {m_current, m_editItems});
    current->setStretch(0, 1);
    m_listPage = group(column(space::small, {m_grid, current, m_parcel, m_batch}));
    m_listPage->setFocusProxy(m_grid);
    for (QWidget *page : std::initializer_list<QWidget *>{m_empty, m_listPage, m_mapping, m_items})
        m_pages->addWidget(page);
    QVBoxLayout *all = column(
        space::small, {row(space::small, {screenTitle(Tr::tr("Orders")), Stretch(), m_actions}),
                       m_state, m_pages});
    all->setStretchFactor(m_pages, 1);
    layOut(all);
    setFocusPolicy(Qt::ClickFocus);
    addCommands();

    connect(m_grid, &OrderGrid::chosenChanged, this, &OrdersScreen::showCurrent);

    connect(m_model, &OrderModel::edited, this, &OrdersScreen::showProblem);
    connect(m_parcel, &ParcelBar::edited, this, &OrdersScreen::showProblem);
    connect(m_combine, &CombineButton::combined, this, [this](const QString &problem) {
        showProblem(problem);
        if (problem.isEmpty())
            emit undoOffered(Tr::tr("The orders were combined."));
    });
    connect(m_items, &ItemsPage::closed, this, &OrdersScreen::showList);
    connect(m_mapping, &MappingPage::cancelled, this, &OrdersScreen::showList);
    connect(m_mapping, &MappingPage::accepted, this, [this](const OrderTable &table) {
        if (const auto remembered = m_list.rememberColumns(table.columns()); remembered)
            follow(read(table), Tr::tr("Reading…"));
        else
            report(remembered);
    });
    connect(m_shops, &ShopDesk::said, this,
            [this](const QString &text, const char *role) { showBar(m_state, text, role); });
    connect(m_model, &OrderModel::dataChanged, this, &OrdersScreen::showCurrent);
    connect(m_batch, &BatchBar::shopEntered, this, &OrdersScreen::refresh);
    connect(m_batch, &BatchBar::said, this,
            [this](const QString &text, const char *role) { showBar(m_state, text, role); });
    connect(m_batch, &BatchBar::busyChanged, this, [this] {
        if (!m_batch->isBusy())
            m_model->sortByState();
        m_combine->look();
        showList();
        if (m_list.environment() != m_workspace.labels.environment())
            refresh();
    });
    connect(&m_list, &OrderList::othersFollowed, this, [this](qsizetype count) {
        showBar(
            m_state,
            Tr::tr("Other orders with the same goods that changed too: %1. Ctrl+Z takes it back.")
                .arg(count),
            "cautionBar");
    });
    connect(&m_list, &OrderList::failed, this, [this](const Error &error) {
        showProblem(Tr::tr("The last change was not stored. %1").arg(error.message));
    });
    connect(&m_workspace.sharing, &SharedLedger::synced, this, [this] {
        if (!isVisible())
            return;
        m_looking = m_list.hasChanged();
        m_looking->then([this](const Result<bool> &changed) {
            // Another counter's changes wait while this one is in the middle of something.
            if (changed.value_or(false) && !m_grid->isEditing() && m_grid->chosen().size() < 2
                && !QApplication::activeModalWidget())
                refresh();
        });
    });
}

OrdersScreen::~OrdersScreen()
{
    // They hold on to the list.
    m_work.reset();
    delete m_combine;
    delete m_pages;
    delete m_model;
}

QWidget *OrdersScreen::createActions()
{
    QPushButton *more = pushButton("moreOrders", Tr::tr("More"));
    auto *menu = new QMenu(more);
    more->setMenu(menu);
    more->setProperty("menu", true);
    menu->addAction(Tr::tr("Save the labels as a PDF…"), this, [this] { m_batch->saveLabels(); });
    menu->addAction(Tr::tr("Save the tracking numbers for Amazon, eBay or TCGplayer…"), this,
                    [this] { m_shops->saveUploadFiles(m_holding ? m_table : std::nullopt); });
    menu->addAction(Tr::tr("Export the results…"), this, [this] {
        save(Tr::tr("Export the results, as .csv or .xlsx"), "orders-results.csv", writeResults);
    });
    menu->addAction(Tr::tr("Export the orders to fix…"), this, [this] {
        save(Tr::tr("Export the orders to fix, as .csv or .xlsx"), "orders-to-fix.csv",
             writeOrdersToFix);
    });
    menu->addAction(Tr::tr("Remove bought orders from the list"), this, [this] {
        QList<qsizetype> bought;
        for (qsizetype index = 0; index < m_list.lines().size(); ++index) {
            if (m_list.lines()[index].state() == OrderLine::State::Bought)
                bought.append(index);
        }
        report(m_list.remove(bought));
    });
    menu->addSeparator();
    menu->addAction(Tr::tr("Print a pick list"), this, [this] { printForPacking(false); });
    menu->addAction(Tr::tr("Print packing slips to scan"), this, [this] { printForPacking(true); });
    menu->addSeparator();
    menu->addAction(Tr::tr("Paste rows"), QKeySequence::Paste, this, [this] {
        open([text = QApplication::clipboard()->text().replace("\r\n", "\n")](
                 const ColumnMemory &memory) { return OrderTable::fromText(text, memory); });
    });
    m_remap->hide();
    return group(row(space::small, {m_combine, m_remap,
                                    actionButton("getOrders", Tr::tr("Get orders (Ctrl+G)"),
                                                 Qt::CTRL | Qt::Key_G, [this] { getOrders(); }),
                                    actionButton("openOrders", Tr::tr("Open… (Ctrl+O)"),
                                                 QKeySequence::Open, [this] { chooseOrders(); }),
                                    actionButton("openRules", Tr::tr("Rules…"), {},
                                                 [this] {
                                                     QWidget *page = rulesPage(m_list, [this] {
                                                         m_pages->currentWidget()->deleteLater();
                                                         showList();
                                                     });
                                                     m_pages->addWidget(page);
                                                     showPage(page);
                                                 }),
                                    more}));
}

void OrdersScreen::addCommands()
{
    const auto add = [this](const QString &title, const QKeySequence &key,
                            const std::function<void()> &command) {
        addCommand(title, key, [this, command] {
            if (takesCommands())
                command();
        });
    };
    add(Tr::tr("Go to the next problem"), {}, [this] { m_grid->goToNext(); });
    add(Tr::tr("Change the selected cell"), Qt::Key_F2, [this] {
        m_grid->setFocus();
        m_grid->edit(m_grid->currentIndex());
    });
    add(Tr::tr("Weigh the selected order"), Qt::Key_F6,
        [this] { m_parcel->findChild<QLineEdit *>("weight")->setFocus(); });
    add(Tr::tr("Add a second package for the order"), Qt::CTRL | Qt::Key_D,
        [this] { addPackage(); });
    add(Tr::tr("Copy the next tracking number, as for Etsy"), Qt::Key_F7,
        [this] { m_shops->copyNextNumber(); });
    add(Tr::tr("Remove the selected orders"), QKeySequence::Delete, [this] { removeSelected(); });
    addCommand(Tr::tr("Sort the problems to the top"), Qt::Key_F5, [this] {
        if (!canUndo())
            return;
        m_model->sortByState();
        refresh();
    });
    addCommand(Tr::tr("Redo"), Qt::CTRL | Qt::SHIFT | Qt::Key_Z, [this] {
        if (canUndo())
            report(m_list.redo());
    });
}

bool OrdersScreen::canUndo() const
{
    return !isBusy() && !m_grid->isEditing()
           && (m_pages->currentWidget() == m_listPage || m_pages->currentWidget() == m_empty);
}

bool OrdersScreen::takesCommands() const
{
    return canUndo() && m_pages->currentWidget() == m_listPage;
}

void OrdersScreen::undo()
{
    emit undoOffered({});
    if (canUndo())
        report(m_list.undo());
}

void OrdersScreen::removeSelected()
{
    const int at = m_grid->currentIndex().row();
    const auto removed = m_list.remove(m_grid->chosen());
    report(removed);
    m_grid->selectRow(std::min(at, m_model->rowCount() - 1));
    if (removed)
        emit undoOffered(Tr::tr("Removed from the list."));
}

void OrdersScreen::addPackage()
{
    const auto added =
        m_list.duplicate(m_model->indexAt(std::max(0, m_grid->currentIndex().row())));
    report(added);
    if (!added)
        return;
    const OrderLine *package = &m_list.lines().last();
    m_grid->goToNext([package](const OrderLine &line) { return &line == package; });
    showBar(m_state,
            Tr::tr("Order %1 has another package. Check the weight of each.")
                .arg(excerpt(package->order.id)),
            "infoBar");
}

void OrdersScreen::getOrders()
{
    if (m_workspace.shops.all().isEmpty())
        emit shopLinksRequested();
    else if (m_work)
        m_waiting = [this] { getOrders(); };
    else if (!isBusy())
        follow(m_shops->getOrders(), Tr::tr("Getting orders…"));
}

void OrdersScreen::showItems()
{
    if (!takesCommands())
        return;
    showPage(m_items);
    m_items->showOrder(m_model->indexAt(std::max(0, m_grid->currentIndex().row())));
}

void OrdersScreen::showMapping()
{
    if (!m_table || isBusy())
        return;
    showPage(m_mapping);
    m_mapping->showTable(*m_table, m_holding);
}

void OrdersScreen::printForPacking(bool asSlips)
{
    const bool isPicked = m_grid->chosen().size() > 1;
    const Packing packing = packingOf(
        m_list.lines(),
        m_batch->scope([isPicked](const OrderLine &line) { return !line.label || isPicked; }));
    if (const QString caution = cautionAbout(packing); !caution.isEmpty())
        showBar(m_state, caution, "cautionBar");
    printPackingPapers(*this, m_workspace.settings, packing, asSlips);
}

void OrdersScreen::openSlip(const QString &code)
{
    if (m_work) {
        m_scanned = code;
    } else if (isBusy()) {
        showBar(m_state, Tr::tr("Finish or stop this batch first."), "cautionBar");
    } else if (!m_grid->singleOut(code)) {
        showBar(m_state, Tr::tr("The order of this packing slip is not in the list."), "errorBar");
    } else if (showList(); m_grid->currentLine()->label) {
        showBar(m_state, Tr::tr("This order already has its label."), "cautionBar");
    } else {
        showBar(m_state, Tr::tr("Weigh this order, and press F9 to buy its label alone."),
                "infoBar");
        m_parcel->askForWeight();
    }
}

void OrdersScreen::chooseOrders()
{
    chooseFile(*this, Tr::tr("Open a file of orders"),
               [this](const QString &path) { openFile(path); });
}

QString OrdersScreen::keys() const
{
    return Tr::tr("Enter next problem  ·  F6 weigh");
}

bool OrdersScreen::isBusy() const
{
    return m_work || m_batch->isBusy();
}

bool OrdersScreen::isWorking() const
{
    return m_batch->isBusy();
}

void OrdersScreen::windDown()
{
    m_batch->cancel();
}

void OrdersScreen::enter()
{
    m_workspace.labels.lookForAccount();
    emit sourceChanged({});
    // A page that was left open belongs to the other environment's orders.
    if (m_list.environment() != m_workspace.labels.environment() && !isBusy())
        showList();
    setFocus();
    m_pages->currentWidget()->setFocus();
    refresh();
}

void OrdersScreen::refresh()
{
    if (isBusy() || (m_pages->currentWidget() != m_listPage && m_pages->currentWidget() != m_empty))
        return;
    if (m_list.environment() != m_workspace.labels.environment()) {
        showBar(m_state,
                m_list.lines().isEmpty() ? QString()
                                         : Tr::tr("Practice, test and real orders each have their "
                                                  "own list. The other list is kept."),
                "infoBar");
        m_table.reset();
    }
    follow(onResult(m_list.refresh(),
                    [this](const Result<void> &outcome) {
                        return outcome.map([this] {
                            return m_list.checker() && !m_list.lines().isEmpty()
                                       ? (*m_list.checker())->priceBook().warnings
                                       : QStringList();
                        });
                    }),
           {});
}

void OrdersScreen::openFile(const QString &path)
{
    open([path](const ColumnMemory &memory) { return OrderTable::fromFile(path, memory); });
}

void OrdersScreen::open(const TableOpener &opener)
{
    if (m_batch->isBusy()) {
        showBar(m_state, Tr::tr("Finish or stop this batch first."), "cautionBar");
        return;
    }
    if (m_work) {
        m_waiting = [this, opener] { open(opener); };
        return;
    }
    follow(onSuccess(inBackground<OrderTable>(
                         [opener, memory = m_list.memory().columns] { return opener(memory); }),
                     [this](const OrderTable &table) {
                         m_table = table;
                         m_holding.reset();
                         const auto whole = table.columns().check();
                         m_needsMapping =
                             !table.checkEncoding() || (!whole && whole.error().field == u"map");
                         return m_needsMapping ? readyReply<QStringList>({}) : read(table);
                     }),
           Tr::tr("Reading…"));
}

Reply<QStringList> OrdersScreen::read(const OrderTable &table)
{
    const auto readAgain = [table, earlier = m_holding ? m_table : std::nullopt] {
        auto import = readOrders(table);
        if (import && earlier)
            import->earlier = readOrders(*earlier).value_or(OrderImport()).orders;
        return import;
    };
    return onSuccess(inBackground<OrderImport>(readAgain),
                     [this, table](const OrderImport &import) {
                         m_table = table;
                         m_holding = import.holdingColumns;
                         return m_list.add(import);
                     });
}

void OrdersScreen::follow(Reply<QStringList> work, const QString &doing)
{
    m_work = std::move(work);
    m_work->then([this, quiet = doing.isEmpty()](const Result<QStringList> &said) {
        m_work.reset();
        if (!said || !said->isEmpty() || !quiet || m_state->property("role") == "errorBar")
            showBar(m_state, said ? said->join(u' ') : said.error().message,
                    !said   ? "errorBar"
                    : quiet ? "cautionBar"
                            : "infoBar");
        showList();
        if (m_list.environment() != m_workspace.labels.environment())
            refresh();
        if (std::exchange(m_needsMapping, false))
            showMapping();
        else if (m_waiting)
            std::exchange(m_waiting, {})();
        else if (!m_scanned.isEmpty())
            openSlip(std::exchange(m_scanned, {}));
    });
    if (!doing.isEmpty())
        showBar(m_state, doing, "infoBar");
    showList();
}

void OrdersScreen::showPage(QWidget *page)
{
    const bool isList = page == m_listPage || page == m_empty;
    const bool moves = m_pages->currentWidget() != page || (!m_parcel->isEnabled() && !isBusy())
                       || m_batch->isBusy();
    m_pages->setCurrentWidget(page);
    if (moves && isVisible())
        (page == m_empty ? this : page)->setFocus();
    m_actions->setEnabled(isList && !m_batch->isBusy());
    m_remap->setVisible(m_table.has_value());
    m_combine->setEnabled(!m_work);
    m_parcel->setEnabled(!m_batch->isBusy());
    m_batch->setEnabled(!m_work);
    m_model->setReadOnly(isBusy());
}

void OrdersScreen::showList()
{
    showPage(m_list.lines().isEmpty() ? m_empty : m_listPage);
}

void OrdersScreen::showCurrent()
{
    if (const OrderLine *line = m_grid->currentLine())
        showSummary(m_current, *line, m_model->shopProblem(*line));
}

void OrdersScreen::showProblem(const QString &problem)
{
    if (!problem.isEmpty() || m_state->property("role") == "errorBar")
        showBar(m_state, problem, "errorBar");
    showList();
}

void OrdersScreen::save(const QString &title, const QString &name,
                        Result<void> (*write)(const QString &, const QList<OrderLine> &))
{
    chooseSavePath(*this, title, name, [this, write](const QString &path) {
        follow(inBackground<QStringList>([write, path, lines = m_list.lines()] {
                   return write(path, lines).map([&path] {
                       return QStringList{Tr::tr("Saved as %1.").arg(path)};
                   });
               }),
               Tr::tr("Saving…"));
    });
}

} // namespace postdesk
