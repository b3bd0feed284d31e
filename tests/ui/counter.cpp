#include "counter.h"

#include <QClipboard>
#include <QComboBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QListView>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QPrintDialog>
#include <QPrinter>
#include <QRadioButton>
#include <QWindow>

namespace postdesk::test {

namespace {

/// With no window manager, nothing hands the focus over and back. A dialog counts as active while
/// its parent is, so this goes by the focus.
bool giveFocusTo(QWidget &window)
{
    return QTest::qWaitFor([&window] {
        window.activateWindow();
        QGuiApplication::sync();
        return QApplication::focusWidget() && QApplication::focusWidget()->window() == &window;
    });
}

bool inDialog(QWidget *dialog, QWidget &window, const std::function<void()> &work)
{
    if (!dialog || !QTest::qWaitForWindowExposed(dialog) || !giveFocusTo(*dialog))
        return false;
    work();
    return giveFocusTo(window);
}

/// The X server moves the focus in its own time, as when a list of suggestions closes.
void letFocusSettle()
{
    QGuiApplication::sync();
    std::ignore = QTest::qWaitFor(
        [] {
            const QWindow *window = QGuiApplication::focusWindow();
            return window && window->isVisible() && QApplication::focusWidget()
                   && QApplication::focusWidget()->isVisible();
        },
        1000);
}

} // namespace

Counter::Counter(const Connections &connections, bool firstRun)
    : Desk(connections), window([&]() -> Workspace & {
          workspace.settings.remember("welcomed", !firstRun);
          return workspace;
      }())
{
    window.resize(1280, 720);
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window))
        qFatal("The window did not get the focus.");
}

void Counter::press(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    letFocusSettle();
    QTest::keyClick(static_cast<QWidget *>(nullptr), key, modifiers);
    QCoreApplication::processEvents();
}

void Counter::type(const QString &keys)
{
    for (const QChar key : keys) {
        letFocusSettle();
        if (key == u'\t' || key == u'\n')
            press(key == u'\t' ? Qt::Key_Tab : Qt::Key_Return);
        else
            QTest::keyClick(static_cast<QWidget *>(nullptr), key.toLatin1());
    }
    QCoreApplication::processEvents();
}

bool Counter::tabTo(const QString &name)
{
    for (int presses = 0; presses < 100; ++presses) {
        for (const QWidget *widget = QApplication::focusWidget(); widget;
             widget = widget->parentWidget()) {
            if (widget->objectName() == name)
                return true;
        }
        press(Qt::Key_Tab);
    }
    return false;
}

QString Counter::focusName()
{
    return QApplication::focusWidget() ? QApplication::focusWidget()->objectName() : QString();
}

QString Counter::text(const QString &name) const
{
    const auto *widget = find<QWidget>(name);
    return widget ? widget->property(widget->inherits("QAbstractScrollArea") ? "plainText" : "text")
                        .toString()
                  : QString();
}

QStringList Counter::offers() const
{
    QStringList rows;
    const auto *list = find<QListView>("offers");
    for (int row = 0; list && row < list->model()->rowCount(); ++row)
        rows.append(list->model()->index(row, 0).data().toString());
    return rows;
}

bool Counter::answerFileDialog(const QString &path)
{
    return inDialog(find<QFileDialog>({}), window, [&path] {
        press(Qt::Key_A, Qt::ControlModifier);
        type(path + u'\n');
    });
}

bool Counter::confirm()
{
    return inDialog(find<QMessageBox>({}), window, [] { activate("confirm"); });
}

bool Counter::answerShopDialog(const QString &address)
{
    return inDialog(find<QDialog>("shopDialog"), window, [&address] {
        paste(address);
        activate("saveShop");
    });
}

bool Counter::cancelPrinting()
{
    return QTest::qWaitFor([this] { return find<QPrintDialog>({}); })
           && inDialog(find<QPrintDialog>({}), window, [] { press(Qt::Key_Escape); });
}

bool Counter::printToFile(const QString &path)
{
    return QTest::qWaitFor([this] { return find<QPrintDialog>({}); })
           && inDialog(find<QPrintDialog>({}), window, [this, &path] {
                  auto *dialog = find<QPrintDialog>({});
                  auto *printers = dialog->findChild<QComboBox *>("printers");
                  printers->setCurrentIndex(printers->count() - 1);
                  dialog->findChild<QLineEdit *>("filename")->setText(path);
                  press(Qt::Key_Return);
              });
}

bool Counter::pickFromMenu(const QString &menu, const QString &entry)
{
    const auto titled = [](const QWidget &holder, const QString &title) {
        const QList<QAction *> all = holder.actions();
        const auto found = std::ranges::find_if(all, [&title](const QAction *one) {
            return one->text().remove(u'&').startsWith(title);
        });
        return found == all.end() ? nullptr : *found;
    };
    QMenuBar *bar = window.menuBar();
    QAction *title = titled(*bar, menu);
    if (!title)
        return false;
    QTest::mouseClick(bar, Qt::LeftButton, {}, bar->actionGeometry(title).center());
    QMenu *list = title->menu();
    QAction *wanted = QTest::qWaitForWindowExposed(list) ? titled(*list, entry) : nullptr;
    if (!wanted || !wanted->isEnabled()) {
        list->close();
        return false;
    }
    list->setActiveAction(wanted);
    QTest::keyClick(list, Qt::Key_Return);
    QCoreApplication::processEvents();
    return true;
}

bool Counter::isInSight(const QString &name) const
{
    const auto *widget = find<QWidget>(name);
    return widget && widget->visibleRegion().boundingRect() == widget->rect();
}

bool Counter::activate(const QString &name)
{
    if (!tabTo(name))
        return false;
    type(" ");
    return true;
}

void Counter::paste(const QString &text)
{
    QApplication::clipboard()->setText(text);
    press(Qt::Key_V, Qt::ControlModifier);
}

void Counter::openSettings(int page)
{
    press(Qt::Key_Comma, Qt::ControlModifier);
    for (int step = 0; step < page; ++step)
        press(Qt::Key_Right);
}

void Counter::picture(const QString &name)
{
    const QString folder = qEnvironmentVariable("POSTDESK_PICTURES");
    if (folder.isEmpty())
        return;
    QTest::qWait(100);
    window.grab().save(folder + u'/' + name + ".png");
}

LiveCounter::LiveCounter(SourceKind source, std::chrono::milliseconds deadline, bool badCertificate)
    : Counter([&] {
          if (badCertificate)
              server.useSelfSignedCertificate();
          return connectionsTo(server, deadline);
      }())
{
    enterTestAccounts(workspace.service.accounts());
    workspace.settings.setSource(source);
}

void Counter::dropAll(const QStringList &paths)
{
    QList<QUrl> urls;
    std::ranges::transform(paths, std::back_inserter(urls), &QUrl::fromLocalFile);
    QMimeData file;
    file.setUrls(urls);
    QDragEnterEvent enter({}, Qt::CopyAction, &file, {}, {});
    QDropEvent release({}, Qt::CopyAction, &file, {}, {});
    QApplication::sendEvent(&window, &enter);
    QApplication::sendEvent(&window, &release);
}

} // namespace postdesk::test
