// The screens of the main window, and the ways from one to another.
#include "main_window.h"

#include "address/address_screen.h"
#include "charts/charts_screen.h"
#include "core/printing/order_pages.h"
#include "day_end/day_end_screen.h"
#include "frame/status_line.h"
#include "help/help_screen.h"
#include "help/welcome_screen.h"
#include "history/history_screen.h"
#include "labels/label_file_screen.h"
#include "mailable/mailable_screen.h"
#include "offices/offices_screen.h"
#include "orders/orders_screen.h"
#include "quote/quote_screen.h"
#include "returns/returns_screen.h"
#include "sale/sale_screen.h"
#include "sale/sales_screen.h"
#include "settings/settings_screen.h"
#include "ship/ship_screen.h"
#include "ui/returns/open_returns_screen.h"
#include "ui/setup/setup_screen.h"

namespace postdesk {

void MainWindow::listScreens()
{
    const QString counter = Tr::tr("Counter");
    const QString shipping = Tr::tr("Shipping");
    const QString tools = Tr::tr("Tools");
    m_entries = {
        {"domestic", counter, Tr::tr("Domestic"), "parcel", Qt::CTRL | Qt::Key_1, "quoting.md",
         [this] { return new QuoteScreen(m_station, Reach::Domestic); }},
        {"international", counter, Tr::tr("International"), "globe", Qt::CTRL | Qt::Key_2,
         "quoting.md", [this] { return new QuoteScreen(m_station, Reach::International); }},
        {"sale", counter, Tr::tr("Sale"), "dollar", Qt::Key_F11, "sales.md",
         [this] { return new SaleScreen(m_station); }},
        {"mailable", counter, Tr::tr("Can I mail it?"), "warning", Qt::CTRL | Qt::Key_I,
         "mailable.md", [this] { return new MailableScreen(m_workspace); }},
        {"addressScreen", counter, Tr::tr("Address"), "house", Qt::CTRL | Qt::Key_3, "addresses.md",
         [this] { return new AddressScreen(m_station); }},
        {"offices", counter, Tr::tr("Post offices"), "pin", Qt::CTRL | Qt::Key_4, "addresses.md",
         [this] { return new OfficesScreen(m_station); }},
        {"returns", shipping, Tr::tr("Returns"), "return", Qt::CTRL | Qt::Key_5, "returns.md",
         [this] { return new ReturnsScreen(m_station); }},
        {"ship", shipping, Tr::tr("Ship"), "truck", Qt::CTRL | Qt::Key_6, "shipping.md",
         [this] { return new ShipScreen(m_station); }},
        {"orders", shipping, Tr::tr("Orders"), "list", Qt::CTRL | Qt::Key_B, "orders.md",
         [this] { return new OrdersScreen(m_station); }},
        {"dayEnd", shipping, Tr::tr("End of day"), "moon", Qt::CTRL | Qt::Key_7, "closing.md",
         [this] { return new DayEndScreen(m_workspace); }},
        {"history", shipping, Tr::tr("History"), "clock", Qt::CTRL | Qt::Key_8, "history.md",
         [this] { return new HistoryScreen(m_workspace); }},
        {"labelFile", tools, Tr::tr("Label file"), "barcode", Qt::CTRL | Qt::Key_9, "printing.md",
         [this] { return new LabelFileScreen(m_workspace); }},
        {"charts", tools, Tr::tr("Charts"), "chart", Qt::CTRL | Qt::Key_0, "quoting.md",
         [this] { return new ChartsScreen(m_workspace); }},
        {"settings", tools, Tr::tr("Settings"), "sliders", Qt::CTRL | Qt::Key_Comma,
         "first-hour.md", [this] { return new SettingsScreen(m_station); }},
        {.name = "welcome",
         .help = "first-hour.md",
         .create = [this] { return new WelcomeScreen(m_station); }},
        {.name = "setup",
         .help = "first-hour.md",
         .create = [this] { return new SetupScreen(m_workspace); }},
        {.name = "openReturnsScreen",
         .help = "returns.md",
         .create = [this] { return new OpenReturnsScreen(m_workspace); }},
        {.name = "salesScreen",
         .help = "sales.md",
         .create = [this] { return new SalesScreen(m_workspace); }},
        {.name = "help", .create = [] { return new HelpScreen; }},
    };
}

void MainWindow::connectScreen(Screen &screen)
{
    connect(&screen, &Screen::sourceChanged, m_status, &StatusLine::showSource);
    connect(&screen, &Screen::undoOffered, m_status, &StatusLine::offerUndo);
    connect(&screen, &Screen::quoteRequested, this,
            [this](const Address &to) { open<QuoteScreen>("domestic").setDestination(to); });
    connect(&screen, &Screen::officesRequested, this,
            [this](const Address &near) { open<OfficesScreen>("offices").searchNear(near); });
    connect(&screen, &Screen::shipRequested, this,
            [this](const Address &to, const QuoteRequest &terms, const QString &offerName) {
                const bool isQuoted = dynamic_cast<QuoteScreen *>(&currentScreen()) != nullptr;
                open<ShipScreen>("ship").start(to, terms, offerName, isQuoted);
            });
    connect(&screen, &Screen::returnRequested, this, [this](const ReturnRequest &request) {
        open<ReturnsScreen>("returns").start(request);
    });
    connect(&screen, &Screen::openReturnsRequested, this,
            [this] { open<Screen>("openReturnsScreen"); });
    connect(&screen, &Screen::lineShipRequested, this,
            [this](const SaleLine &line) { open<ShipScreen>("ship").start(line); });
    connect(&screen, &Screen::saleRequested, this, [this] { open<Screen>("sale"); });
    connect(&screen, &Screen::salesRequested, this,
            [this](const QString &text) { open<SalesScreen>("salesScreen").find(text); });
    connect(&screen, &Screen::setupRequested, this, [this] { open<Screen>("setup"); });
    connect(&screen, &Screen::accountRequested, this,
            [this] { open<SettingsScreen>("settings").openAccount(); });
    connect(&screen, &Screen::shopLinksRequested, this,
            [this] { open<SettingsScreen>("settings").openShopLinks(); });
    connect(&screen, &Screen::finished, this, [this] {
        open<Screen>(m_workspace.settings.remembered("welcomed").toBool() ? m_current : "welcome");
    });
}

/// A return that is scanned has come in. A label that History does not have is a drop-off. In
/// History, and for any other label, a scan looks it up.
void MainWindow::followScan(const QString &number)
{
    if (isSlipCode(number)) {
        open<OrdersScreen>("orders").openSlip(number);
        return;
    }
    if (auto *sale = dynamic_cast<SaleScreen *>(&currentScreen())) {
        sale->takeScan(number, true);
        return;
    }
    LabelOffice &office = m_workspace.labels;
    m_findingScan = office.front(office.environment()).ask([number](Ledger &ledger) {
        return ledger.search({.text = number, .limit = 1});
    });
    m_findingScan->then([this, number](const Result<QList<LabelRecord>> &found) {
        const LabelRecord label = found.value_or(QList<LabelRecord>()).value(0);
        if (found && found->isEmpty())
            open<SaleScreen>("sale").takeScan(number, false);
        else if (label.state == LabelState::Created && label.kind == LabelKind::Return
                 && currentScreen().objectName() != u"history")
            open<OpenReturnsScreen>("openReturnsScreen").receive(label);
        else
            open<HistoryScreen>("history").find(number);
    });
}

} // namespace postdesk
