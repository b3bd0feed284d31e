#include "app/startup.h"
#include "counter.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QListView>
#include <QScrollArea>
#include <QScrollBar>
#include <QTest>

namespace postdesk::test {

namespace {

bool isCut(const QWidget &widget)
{
    if (const auto *label = qobject_cast<const QLabel *>(&widget)) {
        // The hints of the status bar may give way.
        return label->wordWrap()
                   ? label->height() < label->heightForWidth(label->width())
                         && !label->text().isEmpty()
                   : label->width() < label->sizeHint().width() && label->minimumWidth() != 1;
    }
    return (qobject_cast<const QAbstractButton *>(&widget)
            && widget.width() < widget.sizeHint().width())
           || ((qobject_cast<const QAbstractButton *>(&widget)
                || qobject_cast<const QLineEdit *>(&widget))
               && widget.height() < widget.minimumSizeHint().height());
}

/// What is cut off, or has no name for a screen reader.
QStringList flawsIn(const QWidget &window)
{
    QStringList flaws;
    for (const QWidget *widget : window.findChildren<QWidget *>()) {
        if (!widget->isVisible() || widget->window() != &window)
            continue;
        const bool sticksOut = qobject_cast<const QAbstractButton *>(widget)
                               && !widget->parentWidget()->rect().contains(widget->geometry());
        if (isCut(*widget) || sticksOut)
            flaws.append("cut: " + widget->property("text").toString().left(40));
        if (const auto *area = qobject_cast<const QScrollArea *>(widget);
            area && area->horizontalScrollBar()->maximum() > 0)
            flaws.append(
                QString("a form is %1 too wide").arg(area->horizontalScrollBar()->maximum()));
        if ((qobject_cast<const QLineEdit *>(widget) || qobject_cast<const QComboBox *>(widget))
            && widget->accessibleName().isEmpty()
            && widget->parentWidget()->accessibleName().isEmpty())
            flaws.append("unnamed " + widget->objectName());
    }
    return flaws;
}

} // namespace

class TestFit : public QObject
{
    Q_OBJECT

private slots:
    void cleanup() { applyLanguage(Language::English); }

    void everyScreenFits_data()
    {
        // The small size is 1366×768 at 150%, less a title bar and a task bar.
        addRows({"language", "theme", "size"}, {
                                                   {"en", "light", "1280x720"},
                                                   {"es", "dark", "1280x720"},
                                                   {"en", "dark", "910x460"},
                                                   {"es", "light", "910x460"},
                                               });
    }

    void everyScreenFits()
    {
        QFETCH(QString, language);
        QFETCH(QString, theme);
        QFETCH(QString, size);
        applyLanguage(fromId<Language>(language).value());
        Counter counter({}, true);
        const QSize wanted(size.section(u'x', 0, 0).toInt(), size.section(u'x', 1).toInt());
        counter.window.resize(wanted);
        counter.workspace.settings.setTheme(fromId<Theme>(theme).value());
        QStringList flaws;
        const auto look = [&](const QString &name) {
            QTest::qWait(30);
            // A label is drawn in another process, and its text has its place only once the layouts
            // have run.
            std::ignore = QTest::qWaitFor(
                [&counter] { return !counter.find<QWidget>("stopDrawing"); }, 30'000);
            std::ignore =
                QTest::qWaitFor([&counter] { return flawsIn(counter.window).isEmpty(); }, 1000);
            counter.picture(QString("screen-%1-%2-%3").arg(language, size, name));
            for (const QString &flaw : flawsIn(counter.window))
                flaws.append(name + ": " + flaw);
        };
        const auto open = [&](Qt::Key key, const QString &typed, const QString &name) {
            Counter::press(key, Qt::ControlModifier);
            Counter::type(typed);
            look(name);
        };
        const auto showsPrices = [&counter] {
            const auto *list = counter.find<QListView>("offers");
            return list
                   && list->viewport()->visibleRegion().boundingRect().contains(
                       list->visualRect(list->model()->index(0, 0)));
        };
        look("welcome");
        counter.workspace.settings.setSource(SourceKind::Practice);
        Counter::type("Jo Poe, 1 Main St, New York NY 10001, 212-555-0142\n");
        open(Qt::Key_1, "94105\t3", "domestic");
        QVERIFY(showsPrices());
        Counter::press(Qt::Key_F8);
        open(Qt::Key_2, "Japan\t3", "international");
        QVERIFY(showsPrices());
        Counter::press(Qt::Key_F11);
        look("sale");
        QVERIFY(counter.isInSight("printReceipt") && Counter::activate("openSales"));
        look("sales");
        open(Qt::Key_I, "battery\tDE\t", "mailable");
        open(Qt::Key_3, "12 oak street reno nevada", "address");
        open(Qt::Key_4, "89501\n", "offices");
        open(Qt::Key_5, "Ann Lee, 12 Oak St, Reno NV 89501\n2", "returns");
        Counter::press(Qt::Key_F9);
        QTRY_VERIFY(counter.find<QWidget>("preview"));
        look("return-label");
        open(Qt::Key_6, "Al Roy, 1 Rue A, Montreal QC H2V 4G9\n2", "ship");
        QVERIFY(showsPrices() && counter.isInSight("buy"));
        open(Qt::Key_7, {}, "day-end");
        open(Qt::Key_8, {}, "history");
        if (counter.find<QWidget>("openLabel"))
            QVERIFY(Counter::activate("openLabel"));
        QTRY_VERIFY(counter.find<QWidget>("cancelLabel"));
        look("history-label");
        open(Qt::Key_9, {}, "label-file");
        open(Qt::Key_0, {}, "charts");
        Counter::press(Qt::Key_B, Qt::ControlModifier);
        Counter::paste(contentOf(sourcePath("tests/fixtures/orders/pirate-ship.csv")));
        QTRY_VERIFY(counter.find<QWidget>("orderGrid"));
        look("orders");
        QVERIFY(counter.isInSight("buyBatch"));
        Counter::press(Qt::Key_F4);
        look("items");
        Counter::press(Qt::Key_F1);
        look("help");
        Counter::openSettings(0);
        for (int page = 0; page < 7; ++page) {
            look("settings" + QString::number(page));
            Counter::press(Qt::Key_Tab, Qt::ControlModifier);
        }
        QCOMPARE(counter.window.size(), wanted);
        QCOMPARE(counter.workspace.settings.priceLevel(), PriceLevel::Retail);
        QVERIFY2(flaws.isEmpty(), qPrintable(flaws.join(u'\n')));
        QCOMPARE(counter.text("officesButton"), language == u"es" ? "Oficinas" : "Post offices");
    }
};

TEST_SUITE(TestFit)

} // namespace postdesk::test

#include "test_fit.moc"
