// The frame around the screens, and the ways from one to another.
#pragma once

#include "core/printing/watched_folder.h"
#include "station.h"
#include "widgets/form_state.h"
#include <QMainWindow>

class QAbstractButton;
class QLabel;
class QStackedWidget;

namespace postdesk {

class Screen;
class SaleBar;
class Sidebar;
class StatusLine;

class MainWindow : public QMainWindow
{
    Q_OBJECT
public:
    explicit MainWindow(Workspace &workspace);
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    void comeForward();

    /// Money is being spent, or a batch is open, so the window must stay.
    bool isBusy() const;

    /// Stays in the bar of problems until the next one.
    void tell(const QString &message);

    /// Stores the size and the screen for the next start.
    void rememberState();

    /// Takes what was typed on every screen of the window that this one replaces.
    void takeOver(const MainWindow &old);

signals:
    /// The window has been painted and can answer a quote.
    void ready();

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;
    void closeEvent(QCloseEvent *event) override;

private:
    struct Entry {
        QString name;
        /// Empty for a screen that is not in the sidebar.
        QString group;
        QString title;
        QString icon;
        QKeySequence key;
        /// Its page in the user's guide.
        QString help;
        /// Screens are built when first opened, to keep the start quick.
        std::function<Screen *()> create;
        Screen *screen = nullptr;
        QAbstractButton *button = nullptr;
        /// From the window before this one, until the screen is opened.
        FormState typed;
    };

    // In screen_list.cpp.
    void listScreens();
    void connectScreen(Screen &screen);
    void followScan(const QString &number);

    // In main_menus.cpp.
    void createMenus();
    void openHelp(const QString &page);

    void restoreState();
    void fillSidebar();
    QWidget *createPriceNotice();
    QWidget *createSaleBar();
    void startBackgroundWork();
    Entry &entryNamed(const QString &name)
    {
        return *std::ranges::find(m_entries, name, &Entry::name);
    }
    Screen &currentScreen() const;
    void open(Entry &entry);

    template <typename Kind>
    Kind &open(const QString &name)
    {
        open(entryNamed(name));
        return static_cast<Kind &>(*entryNamed(name).screen);
    }

    void followSettings();
    void followDevices();
    void showProblem();
    void backUpDaily();

    Workspace &m_workspace;
    Station m_station;
    WatchedFolder m_downloads;
    QList<Entry> m_entries;
    /// The last screen of the sidebar that was open.
    QString m_current = "domestic";
    QStackedWidget *m_screens;
    Sidebar *m_sidebar;
    StatusLine *m_status;
    SaleBar *m_saleBar = nullptr;
    QLabel *m_problem;
    QLayout *m_notices;
    std::optional<Theme> m_theme;
    bool m_painted = false;
    QString m_told;
    Reply<QList<LabelRecord>> m_findingScan;
    Reply<void> m_backingUp;
    Reply<void> m_readingZips;
};

} // namespace postdesk
