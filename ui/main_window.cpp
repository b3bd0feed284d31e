#include "main_window.h"

#include "core/labels/label_document.h"
#include "core/pricing/price_files.h"
#include "frame/download_notice.h"
#include "frame/key_guard.h"
#include "frame/practice_bar.h"
#include "frame/price_notice.h"
#include "frame/sale_bar.h"
#include "frame/sidebar.h"
#include "frame/status_line.h"
#include "labels/label_file_screen.h"
#include "orders/orders_screen.h"
#include "settings/price_book_page.h"
#include "settings/settings_screen.h"
#include "widgets/dialogs.h"
#include "widgets/hand_scanner.h"
#include "widgets/look.h"
#include "widgets/parts.h"
#include <QAbstractButton>
#include <QDragEnterEvent>
#include <QFile>
#include <QMimeData>
#include <QScreen>
#include <QStackedWidget>

namespace postdesk {

MainWindow::MainWindow(Workspace &workspace)
    : m_workspace(workspace),
      m_station(workspace),
      m_downloads(workspace.home + "/watched.json", renderApart),
      m_screens(new QStackedWidget),
      m_sidebar(new Sidebar),
      m_status(new StatusLine(m_station)),
      m_problem(namedLabel("settingsProblem", "errorBar")),
      m_notices(column(0, {m_problem}))
{
    useControlStyle();
    listScreens();
    setProperty(homeProperty, workspace.home);
    setWindowTitle(Tr::tr("Postdesk"));
    setWindowIcon(tintedIcon("postdesk", {}));
    // Fits a 1366×768 laptop at 150%, under its title bar and beside its task bar.
    setMinimumSize(880, 440);
    fillSidebar();
    m_notices->addWidget(createPriceNotice());
    m_notices->addWidget(createSaleBar());
    setCentralWidget(group(column(0, {practiceBar(workspace.settings),
                                      row(0, {m_sidebar, column(0, {m_notices, m_screens})})})));
    setStatusBar(m_status);
    createMenus();

    connect(m_status, &StatusLine::undoRequested, this, [this] { currentScreen().undo(); });
    connect(&workspace.settings, &Settings::changed, this, &MainWindow::followSettings);
    connect(&workspace.sharing, &SharedLedger::synced, this, &MainWindow::showProblem);
    connect(this, &MainWindow::ready, this, &MainWindow::startBackgroundWork, Qt::QueuedConnection);
    setAcceptDrops(true);
    restoreState();
    // Last, so that each widget is styled once.
    followSettings();
}

MainWindow::~MainWindow()
{
    // They hold on to the station.
    delete centralWidget();
    delete m_status;
}

void MainWindow::startBackgroundWork()
{
    new HandScanner(*this, [this](const QString &number) { followScan(number); });
    new KeyGuard(this, [this] { return currentScreen().canUndo(); });
    m_workspace.sharing.watch();
    m_workspace.sales.refresh();
    connect(&m_workspace.outbox, &ShopOutbox::finished, this,
            [this, last = QString()](const QStringList &problems) mutable {
                constexpr qsizetype mostShown = 3;
                const QString now = problems.mid(0, mostShown).join(u' ');
                if (!now.isEmpty() || m_told == last)
                    tell(now);
                last = now;
            });
    m_workspace.outbox.watch();
    auto *downloads = new DownloadNotice(m_downloads);
    m_notices->addWidget(downloads);
    connect(downloads, &DownloadNotice::openRequested, this, [this](const QStringList &paths) {
        open<LabelFileScreen>("labelFile").openFiles(paths);
    });
    followDevices();
    auto *hours = new QTimer(this);
    connect(hours, &QTimer::timeout, this, &MainWindow::backUpDaily);
    hours->start(std::chrono::hours(1));
    QTimer::singleShot(std::chrono::minutes(1), this, &MainWindow::backUpDaily);
    QTimer::singleShot(std::chrono::milliseconds(300), this,
                       [this] { m_readingZips = m_workspace.service.zips().prepare(); });
}

void MainWindow::fillSidebar()
{
    QString group;
    for (Entry &entry : m_entries) {
        if (entry.group.isEmpty())
            continue;
        if (std::exchange(group, entry.group) != entry.group)
            m_sidebar->addGroup(group);
        entry.button = m_sidebar->addEntry(entry.name, entry.title, entry.icon, entry.key);
        connect(entry.button, &QAbstractButton::clicked, this, [this, &entry] { open(entry); });
    }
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

QWidget *MainWindow::createSaleBar()
{
    SaleDesk &desk = m_workspace.sales;
    m_saleBar = new SaleBar(m_workspace);
    connect(m_saleBar, &SaleBar::openRequested, this, [this] { open<Screen>("sale"); });
    connect(m_saleBar, &SaleBar::saleEnded, this, [this, &desk](const Sale &sale) {
        currentScreen().offerUndo(Tr::tr("The sale has ended."),
                                  [&desk, sale] { std::ignore = desk.resume(sale); });
    });
    // Another counter may have taken the sale over.
    connect(&m_workspace.sharing, &SharedLedger::synced, m_saleBar, [&desk] { desk.refresh(); });
    return m_saleBar;
}

void MainWindow::restoreState()
{
    const Settings &settings = m_workspace.settings;
    if (!restoreGeometry(
            QByteArray::fromBase64(settings.remembered("geometry").toString().toLatin1())))
        resize(QSize(1240, 680).boundedTo(screen()->availableSize() - QSize(0, 30)));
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

void MainWindow::takeOver(const MainWindow &old)
{

    for (qsizetype i = 0; i < m_entries.size(); ++i) {
        const Entry &before = old.m_entries[i];
        m_entries[i].typed = before.screen ? stateOfForm(*before.screen) : before.typed;
    }
    open(entryNamed(currentScreen().objectName()));
}

bool MainWindow::isBusy() const
{
    const SaleDesk &sales = m_workspace.sales;
    return m_workspace.labels.isBusy() || (sales.hasUnstoredChanges() && sales.problem().isEmpty())
           || std::ranges::any_of(m_entries, [](const Entry &entry) {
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
        tell(Tr::tr("Postdesk will close as soon as the label that is being bought is saved."));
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

Screen &MainWindow::currentScreen() const
{
    return static_cast<Screen &>(*m_screens->currentWidget());
}

void MainWindow::open(Entry &entry)
{
    if (!entry.screen) {
        entry.screen = entry.create();
        entry.screen->setObjectName(entry.name);
        connectScreen(*entry.screen);
        m_screens->addWidget(entry.screen);
    }
    m_sidebar->markNone();
    if (entry.button) {
        entry.button->setChecked(true);
        m_current = entry.name;
        // Going anywhere else skips the first run's page.
        m_workspace.settings.remember("welcomed", true);
    }
    m_screens->setCurrentWidget(entry.screen);
    m_status->offerUndo({});
    m_status->showKeys(entry.screen->keys());
    entry.screen->enter();
    if (!entry.typed.isEmpty())
        restoreForm(*entry.screen, std::exchange(entry.typed, {}));
}

void MainWindow::followSettings()
{
    const Settings &settings = m_workspace.settings;
    showProblem();
    if (m_painted)
        followDevices();
    if (std::exchange(m_theme, settings.theme()) != settings.theme())
        applyLook(*this, settings.theme());
}

void MainWindow::followDevices()
{
    const Settings &settings = m_workspace.settings;
    m_station.scale.configure(settings.scaleSetup());
    m_downloads.watch(settings.watchedFolder(), settings.printSetup());
}

void MainWindow::showProblem()
{
    const QString &away = m_workspace.sharing.problem();
    showText(
        m_problem,
        joinFilled({m_workspace.settings.problem(), m_workspace.settings.reasonToHold(), m_told,
                    away.isEmpty()
                        ? away
                        : Tr::tr("Buying has stopped, but quotes still work. %1").arg(away)}));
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
        formatNamedBy(file.fileName()) == FileFormat::Zpl
        || (file.open(QIODevice::ReadOnly) && formatOf(file.read(1024)) != FileFormat::Unknown);
    const bool atPriceBook =
        m_current == u"settings" && open<SettingsScreen>("settings").showsPriceBook();
    if (!isPicture && (atPriceBook || isNamedLikePrices(file.fileName())))
        open<SettingsScreen>("settings").openPriceBook().importPrices(paths);
    else if (isPicture || m_current == u"labelFile")
        open<LabelFileScreen>("labelFile").openFiles(paths);
    else
        open<OrdersScreen>("orders").openFile(file.fileName());
}

void MainWindow::paintEvent(QPaintEvent *event)
{
    QMainWindow::paintEvent(event);
    if (!std::exchange(m_painted, true))
        emit ready();
}

void MainWindow::resizeEvent(QResizeEvent *event)
{
    QMainWindow::resizeEvent(event);
    m_sidebar->fitWindow();
}

} // namespace postdesk
