// The frame around the screens: sidebar, status bar and the keys that switch screens.
#pragma once

#include "core/workspace/workspace.h"
#include "station.h"

#include <QMainWindow>

class QLabel;
class QPushButton;
class QStackedWidget;

namespace postdesk {

class Screen;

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

signals:
    /// The window has been painted and can answer a quote.
    void ready();

protected:
    void paintEvent(QPaintEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;
    void closeEvent(QCloseEvent *event) override;

private:
    struct Entry {
        QString name;
        QString title;
        /// Empty for a screen that is not in the sidebar.
        QString icon;
        QKeySequence key;
        /// Screens are built when first opened, to keep the start quick.
        std::function<Screen *()> create;
        Screen *screen = nullptr;
        QPushButton *button = nullptr;
    };

    void listScreens();
    void createStatusBar();
    void restoreState();
    QWidget *createSidebar();
    QWidget *createPriceNotice();
    void open(Entry &entry);

    template <typename Kind>
    Kind &open(const QString &name)
    {
        Entry &entry = *std::ranges::find(m_entries, name, &Entry::name);
        open(entry);
        return static_cast<Kind &>(*entry.screen);
    }

    void showSource(const QString &text);
    void followSettings();
    void showProblem();
    void backUpDaily();
    void showQuota();

    Workspace &m_workspace;
    Station m_station;
    QList<Entry> m_entries;
    /// The last screen of the sidebar that was open.
    QString m_current = "domestic";
    QStackedWidget *m_screens;
    QLabel *m_source;
    QLabel *m_quota;
    QLabel *m_problem;
    QLabel *m_practice;
    std::optional<Theme> m_theme;
    bool m_painted = false;
    QString m_told;
    Reply<void> m_backingUp;
};

} // namespace postdesk
