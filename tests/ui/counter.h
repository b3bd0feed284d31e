// The real window, worked by keyboard as a clerk would.
#pragma once

#include "app/startup.h"
#include "tests/support/desk.h"
#include "tests/support/live_desk.h"
#include "ui/main_window.h"

#include <QApplication>
#include <QLineEdit>

namespace postdesk::test {

struct Counter : Desk {
    explicit Counter(const Connections &connections = {}, bool firstRun = false);

    /// Sends keys to whatever has the focus. "\t" is Tab and "\n" is Enter.
    static void type(const QString &keys);
    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// Presses Tab until the widget named, or a child of it, has the focus.
    static bool tabTo(const QString &name);
    static QString focusName();

    /// Tabs to a button and presses it.
    static bool activate(const QString &name);
    static void paste(const QString &text);
    static void openSettings(int page);

    /// Says yes to the question that is open.
    bool confirm();

    /// Types the shop's address into the dialog that asks for it.
    bool answerShopDialog(const QString &address);

    /// Cancels the print dialog that is open, or has it print to a file.
    bool cancelPrinting();
    bool printToFile(const QString &path);

    /// Picks an entry of one of the menu bar's menus, by the beginnings of their titles.
    bool pickFromMenu(const QString &menu, const QString &entry);

    /// Whether the widget can be seen without scrolling.
    bool isInSight(const QString &name) const;

    /// A visible widget, or null.
    template <typename Widget>
    Widget *find(const QString &name) const
    {
        const auto all = window.findChildren<Widget *>(name);
        const auto found = std::ranges::find_if(all, &QWidget::isVisible);
        return found == all.end() ? nullptr : *found;
    }
    /// The text of a visible label or text box; empty if it is hidden.
    QString text(const QString &name) const;
    /// The rows of the visible list of offers.
    QStringList offers() const;

    /// Types `path` into the file dialog that is open.
    bool answerFileDialog(const QString &path);

    /// Drops a file on the window.
    void drop(const QString &path) { dropAll({path}); }
    void dropAll(const QStringList &paths);
    /// Saves a picture of the window if POSTDESK_PICTURES names a folder.
    void picture(const QString &name);

    MainWindow window;
};

/// The same, with an account at a server of its own.
struct LiveCounter : WithServer, Counter {
    explicit LiveCounter(SourceKind source,
                         std::chrono::milliseconds deadline = std::chrono::seconds(20),
                         bool badCertificate = false);
};

} // namespace postdesk::test
