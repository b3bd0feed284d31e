// The menu bar of the main window.
#include "main_window.h"

#include "frame/sale_bar.h"
#include "frame/screen_menu.h"
#include "help/about.h"
#include "help/help_screen.h"
#include "labels/label_file_screen.h"
#include "orders/orders_screen.h"
#include "settings/settings_screen.h"
#include <QApplication>
#include <QMenuBar>

namespace postdesk {

namespace {

/// The text box with the focus has the key itself, so the entry only shows it.
void addEditing(QMenu &menu, const QString &title, QKeySequence::StandardKey key, const char *slot)
{
    QObject::connect(
        menu.addAction(title + u'\t' + QKeySequence(key).toString()), &QAction::triggered, &menu,
        [slot] {
            QWidget *focus = QApplication::focusWidget();
            if (focus && focus->metaObject()->indexOfMethod(QByteArray(slot) + "()") >= 0)
                QMetaObject::invokeMethod(focus, slot);
        },
        Qt::QueuedConnection);
}

} // namespace

void MainWindow::createMenus()
{
    QMenu *file = menuBar()->addMenu(Tr::tr("&File"));
    file->addAction(Tr::tr("Open a file of orders…"), this,
                    [this] { open<OrdersScreen>("orders").chooseOrders(); });
    file->addAction(Tr::tr("Print a label file…"), this,
                    [this] { open<LabelFileScreen>("labelFile").chooseLabel(); });
    file->addSeparator();
    file->addAction(Tr::tr("Next customer"), Qt::Key_F12, m_saleBar, &SaleBar::nextCustomer);
    file->addSeparator();
    file->addAction(Tr::tr("Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);

    QMenu *edit = menuBar()->addMenu(Tr::tr("&Edit"));
    QAction *undo = edit->addAction(Tr::tr("Undo"), QKeySequence::Undo, this,
                                    [this] { currentScreen().undo(); });
    edit->addSeparator();
    addEditing(*edit, Tr::tr("Cut"), QKeySequence::Cut, "cut");
    addEditing(*edit, Tr::tr("Copy"), QKeySequence::Copy, "copy");
    addEditing(*edit, Tr::tr("Paste"), QKeySequence::Paste, "paste");
    addEditing(*edit, Tr::tr("Select all"), QKeySequence::SelectAll, "selectAll");
    edit->addSeparator();
    edit->addAction(Tr::tr("Zero the scale (tare)"), Qt::CTRL | Qt::Key_T, &m_station.scale,
                    &Scale::tare);
    connect(edit, &QMenu::aboutToShow, undo,
            [this, undo] { undo->setEnabled(currentScreen().canUndo()); });
    connect(edit, &QMenu::aboutToHide, undo, [undo] { undo->setEnabled(true); });

    QMenu *actions = menuBar()->addMenu(Tr::tr("&Actions"));
    actions->setObjectName("actionsMenu");
    connect(actions, &QMenu::aboutToShow, this,
            [this, actions] { fillScreenMenu(*actions, currentScreen()); });

    QMenu *go = menuBar()->addMenu(Tr::tr("&Go"));
    QString group = m_entries.first().group;
    for (Entry &entry : m_entries) {
        if (std::exchange(group, entry.group) != entry.group)
            go->addSeparator();
        if (!group.isEmpty())
            go->addAction(entry.title, entry.key, this, [this, &entry] { open(entry); });
    }

    QMenu *help = menuBar()->addMenu(Tr::tr("&Help"));
    help->addAction(Tr::tr("Help for this screen"), Qt::Key_F1, this, [this] {
        const auto *settings = qobject_cast<SettingsScreen *>(&currentScreen());
        openHelp(settings ? settings->helpPage() : entryNamed(currentScreen().objectName()).help);
    });
    help->addAction(Tr::tr("When something goes wrong"), this, [this] { openHelp("trouble.md"); });
    help->addAction(Tr::tr("Keys"), this, [this] { openHelp("keys.md"); });
    help->addSeparator();
    help->addAction(Tr::tr("About Postdesk"), this, [this] { showAbout(*this, m_workspace); });
}

void MainWindow::openHelp(const QString &page)
{
    if (!page.isEmpty())
        open<HelpScreen>("help").showPage(page);
}

} // namespace postdesk
