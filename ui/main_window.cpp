#include "main_window.h"

#include "address/address_screen.h"
#include "charts/charts_screen.h"
#include "core/labels/label_document.h"
#include "core/model/quote_text.h"
#include "day_end/day_end_screen.h"
#include "help/keys_screen.h"
#include "help/welcome_screen.h"
#include "history/history_screen.h"
#include "labels/label_file_screen.h"
#include "offices/offices_screen.h"
#include "quote/quote_screen.h"
#include "returns/returns_screen.h"
#include "settings/settings_screen.h"
#include "ship/ship_screen.h"
#include "ui/orders/orders_screen.h"
#include "widgets/hand_scanner.h"

#include "price_notice.h"
#include "ui/settings/price_book_page.h"
#include "ui/widgets/dialogs.h"
#include <QApplication>
#include <QDragEnterEvent>
#include <QFile>
#include <QMimeData>
#include <QPushButton>
#include <QShortcut>
#include <QStackedWidget>
#include <QStatusBar>

namespace postdesk {

MainWindow::MainWindow(Workspace &workspace)
    : m_workspace(workspace),
      m_station(workspace),
      m_screens(new QStackedWidget),
      m_source(namedLabel("source")),
      m_quota(namedLabel("quota")),
      m_problem(namedLabel("settingsProblem", "errorBar")),
      m_practice(namedLabel("practiceBanner", "practice"))
{
    listScreens();
    setProperty(homeProperty, workspace.home);
    setWindowTitle(Tr::tr("Postdesk"));
    setWindowIcon(tintedIcon("postdesk", {}));
    m_practice->setAlignment(Qt::AlignCenter);
    setCentralWidget(group(column(
        0, {m_practice,
            row(0, {createSidebar(), column(0, {m_problem, createPriceNotice(), m_screens})})})));
    createStatusBar();

    connect(new QShortcut(Qt::CTRL | Qt::Key_Q, this), &QShortcut::activated, this,
            &QWidget::close);
    connect(new QShortcut(Qt::CTRL | Qt::Key_T, this), &QShortcut::activated, &m_station.scale,
            &Scale::tare);
    connect(&workspace.settings, &Settings::changed, this, &MainWindow::followSettings);
    connect(&workspace.sharing, &SharedLedger::synced, this, &MainWindow::showProblem);
    connect(this, &MainWindow::ready, &workspace.sharing, &SharedLedger::watch,
            Qt::QueuedConnection);
    auto *hours = new QTimer(this);
    connect(hours, &QTimer::timeout, this, &MainWindow::backUpDaily);
    hours->start(std::chrono::hours(1));
    QTimer::singleShot(std::chrono::minutes(1), this, &MainWindow::backUpDaily);
    new HandScanner(*this,
                    [this](const QString &number) { open<HistoryScreen>("history").find(number); });
    followSettings();
    setAcceptDrops(true);
    restoreState();
}

MainWindow::~MainWindow()
{
    // The screens hold on to the station.
    delete takeCentralWidget();
}

void MainWindow::listScreens()
{
    m_entries = {
        {"domestic", Tr::tr("Domestic"), "parcel", Qt::CTRL | Qt::Key_1,
         [this] { return new QuoteScreen(m_station, Reach::Domestic); }},
        {"international", Tr::tr("International"), "globe", Qt::CTRL | Qt::Key_2,
         [this] { return new QuoteScreen(m_station, Reach::International); }},
        {"addressScreen", Tr::tr("Address"), "house", Qt::CTRL | Qt::Key_3,
         [this] { return new AddressScreen(m_workspace); }},
        {"offices", Tr::tr("Post offices"), "pin", Qt::CTRL | Qt::Key_4,
         [this] { return new OfficesScreen(m_workspace); }},
        {"returns", Tr::tr("Returns"), "return", Qt::CTRL | Qt::Key_5,
         [this] { return new ReturnsScreen(m_station); }},
        {"ship", Tr::tr("Ship"), "truck", Qt::CTRL | Qt::Key_6,
         [this] { return new ShipScreen(m_station); }},
        {"orders", Tr::tr("Orders"), "list", Qt::CTRL | Qt::Key_B,
         [this] { return new OrdersScreen(m_station); }},
        {"dayEnd", Tr::tr("End of day"), "moon", Qt::CTRL | Qt::Key_7,
         [this] { return new DayEndScreen(m_workspace); }},
        {"history", Tr::tr("History"), "clock", Qt::CTRL | Qt::Key_8,
         [this] { return new HistoryScreen(m_workspace); }},
        {"labelFile", Tr::tr("Label file"), "barcode", Qt::CTRL | Qt::Key_9,
         [this] { return new LabelFileScreen(m_workspace); }},
        {"charts", Tr::tr("Charts"), "chart", Qt::CTRL | Qt::Key_0,
         [this] { return new ChartsScreen(m_workspace); }},
        {"keys", {}, {}, Qt::Key_F1, [] { return new KeysScreen; }},
        {"welcome", {}, {}, {}, [this] { return new WelcomeScreen(m_station); }},
        {"settings", Tr::tr("Settings"), "sliders", Qt::CTRL | Qt::Key_Comma,
         [this] { return new SettingsScreen(m_station); }},
    };
}

QWidget *MainWindow::createPriceNotice()
{
    auto *notice = new PriceNotice(m_workspace);
    connect(this, &MainWindow::ready, notice, &PriceNotice::watch, Qt::QueuedConnection);
    connect(notice, &PriceNotice::comparisonRequested, this,
            [this] { open<SettingsScreen>("settings").openPriceBook().showComingPrices(); });
    connect(notice, &PriceNotice::checkRequested, this,
            [this] { open<SettingsScreen>("settings").openPriceBook().checkForPrices(); });
    return notice;
}

void MainWindow::createStatusBar()
{
    QLabel *scale = namedLabel("scale");
    QLabel *keys = plainLabel();
    statusBar()->setSizeGripEnabled(false);
    for (QLabel *label : {m_source, scale, m_quota, keys}) {
        label->setWordWrap(false);
        statusBar()->addPermanentWidget(label, label == m_source ? 1 : 0);
    }
    // The hints give way in a narrow window.
    keys->setMinimumWidth(1);
    connect(&m_station.scale, &Scale::changed, scale, [this, scale] {
        showText(scale, m_station.scale.statusText(m_workspace.settings.units()));
    });
    connect(&m_workspace.service.quota(), &CallQuota::changed, this, &MainWindow::showQuota);
    auto *minutes = new QTimer(this);
    connect(minutes, &QTimer::timeout, this, &MainWindow::showQuota);
    minutes->start(std::chrono::minutes(1));
    connect(m_screens, &QStackedWidget::currentChanged, keys, [this, keys] {
        if (const auto *screen = qobject_cast<Screen *>(m_screens->currentWidget()))
            keys->setText(joinFilled({screen->keys(), Tr::tr("F1 keys")}, QStringLiteral("  ·  ")));
    });
}

void MainWindow::restoreState()
{
    const Settings &settings = m_workspace.settings;
    if (!restoreGeometry(
            QByteArray::fromBase64(settings.remembered("geometry").toString().toLatin1())))
        resize(1240, 680);
    const QString last = settings.remembered("screen").toString();
    if (std::ranges::count(m_entries, last, &Entry::name) > 0)
        m_current = last;
    open<Screen>(settings.remembered("welcomed").toBool() ? m_current : "welcome");
}

void MainWindow::rememberState()
{
    m_workspace.settings.remember("geometry", QString::fromLatin1(saveGeometry().toBase64()));
    m_workspace.settings.remember("screen", m_current);
}

bool MainWindow::isBusy() const
{
    return m_workspace.labels.isBusy() || std::ranges::any_of(m_entries, [](const Entry &entry) {
               return entry.screen && entry.screen->isWorking();
           });
}

void MainWindow::tell(const QString &message)
{
    m_told = message;
    showProblem();
}

void MainWindow::backUpDaily()
{
    if (m_backingUp)
        return;
    m_backingUp = m_workspace.care.backUpDaily();
    m_backingUp->then([this](const Result<void> &saved) {
        m_backingUp.reset();
        if (!saved)
            tell(saved.error().message);
    });
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    for (const Entry &entry : std::as_const(m_entries)) {
        if (entry.screen)
            entry.screen->windDown();
    }
    if (isBusy()) {
        event->ignore();
        tell(Tr::tr("Postdesk closes as soon as the label that is under way is stored."));
        QTimer::singleShot(std::chrono::milliseconds(200), this, &QWidget::close);
        return;
    }
    rememberState();
    QMainWindow::closeEvent(event);
}

void MainWindow::comeForward()
{
    setWindowState(windowState() & ~Qt::WindowMinimized);
    raise();
    activateWindow();
}

QWidget *MainWindow::createSidebar()
{
    QVBoxLayout *buttons = column(space::tight, {});
    buttons->setContentsMargins(space::small, space::large, space::small, space::small);
    for (Entry &entry : m_entries) {
        entry.button = pushButton(entry.name + "Button", u' ' + entry.title);
        entry.button->setCheckable(true);
        entry.button->setAutoExclusive(true);
        entry.button->setFocusPolicy(Qt::NoFocus);
        entry.button->setIconSize({20, 20});
        entry.button->setToolTip(entry.key.toString(QKeySequence::NativeText));
        if (&entry == &m_entries.last())
            buttons->addStretch();
        buttons->addWidget(entry.button);
        if (entry.icon.isEmpty())
            entry.button->hide();
        const auto openEntry = [this, &entry] { open(entry); };
        connect(entry.button, &QPushButton::clicked, this, openEntry);
        connect(new QShortcut(entry.key, this), &QShortcut::activated, this, openEntry);
    }
    QWidget *sidebar = group(buttons);
    sidebar->setObjectName("sidebar");
    sidebar->setMinimumWidth(fontMetrics().averageCharWidth() * 29);
    sidebar->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    return sidebar;
}

void MainWindow::open(Entry &entry)
{
    if (!entry.screen) {
        entry.screen = entry.create();
        entry.screen->setObjectName(entry.name);
        connect(entry.screen, &Screen::sourceChanged, this, &MainWindow::showSource);
        connect(entry.screen, &Screen::quoteRequested, this, [this](const Address &to) {
            open<QuoteScreen>("domestic").setDestination(to.postalCode());
        });
        connect(entry.screen, &Screen::shipRequested, this,
                [this](const QuoteRequest &terms, const QString &offerName) {
                    open<ShipScreen>("ship").start(terms, offerName);
                });
        connect(entry.screen, &Screen::finished, this, [this] { open<Screen>(m_current); });
        m_screens->addWidget(entry.screen);
    }
    if (!entry.icon.isEmpty()) {
        m_current = entry.name;
        // Going anywhere else skips the first run's page.
        m_workspace.settings.remember("welcomed", true);
    }
    entry.button->setChecked(true);
    m_screens->setCurrentWidget(entry.screen);
    entry.screen->enter();
}

void MainWindow::showSource(const QString &text)
{
    const QDate today = m_workspace.service.today();
    const Edition &edition = m_workspace.prices.book().editionFor(today);
    QString standing = offlineSourceText(edition.effective, edition.asFiled);
    if (today > edition.lastDay)
        standing = Tr::tr("%1 · ended on %2").arg(standing, displayDate(edition.lastDay));
    m_source->setText(text.isEmpty() ? standing : text);
}

void MainWindow::followSettings()
{
    const Settings &settings = m_workspace.settings;
    showProblem();
    showText(m_practice, settings.source() == SourceKind::Practice ? practiceNotice() : QString());
    m_station.scale.configure(settings.scaleSetup());
    showQuota();
    if (std::exchange(m_theme, settings.theme()) == settings.theme())
        return;
    applyLook(*this, settings.theme());
    for (const Entry &entry : std::as_const(m_entries)) {
        if (!entry.icon.isEmpty())
            entry.button->setIcon(tintedIcon(entry.icon, Colours(QApplication::palette()).accent));
    }
}

void MainWindow::showProblem()
{
    const QString &away = m_workspace.sharing.problem();
    showText(
        m_problem,
        joinFilled(
            {m_workspace.settings.problem(), m_workspace.settings.reasonToHold(), m_told,
             away.isEmpty() ? away : Tr::tr("Buying has stopped; quotes go on. %1").arg(away)}));
}

void MainWindow::showQuota()
{
    m_quota->setVisible(m_workspace.settings.source() == SourceKind::Usps);
    if (m_quota->isHidden())
        return;
    // The API with the fewest left is the one that will stop the clerk.
    const int allowed = m_workspace.settings.callsPerHour();
    int fewest = allowed;
    for (const int left : m_workspace.service.callsLeft())
        fewest = std::min(fewest, left);
    m_quota->setText(callsLeftText(fewest, allowed));
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    event->setAccepted(event->mimeData()->urls().value(0).isLocalFile());
}

void MainWindow::dropEvent(QDropEvent *event)
{
    QStringList paths;
    for (const QUrl &url : event->mimeData()->urls())
        paths.append(url.toLocalFile());
    QFile file(paths.value(0));
    const bool isPicture =
        file.open(QIODevice::ReadOnly) && formatOf(file.read(1024)) != FileFormat::Unknown;
    const bool atPriceBook =
        m_current == u"settings" && open<SettingsScreen>("settings").showsPriceBook();
    if (!isPicture && (atPriceBook || isNamedLikePrices(file.fileName())))
        open<SettingsScreen>("settings").openPriceBook().importPrices(paths);
    else if (isPicture || m_current == u"labelFile")
        open<LabelFileScreen>("labelFile").openFile(file.fileName());
    else
        open<OrdersScreen>("orders").openFile(file.fileName());
}

void MainWindow::paintEvent(QPaintEvent *event)
{
    QMainWindow::paintEvent(event);
    if (!std::exchange(m_painted, true))
        emit ready();
}

} // namespace postdesk
