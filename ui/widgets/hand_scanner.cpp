#include "hand_scanner.h"

#include "core/model/tracking_number.h"

#include "core/model/carrier_number.h"
#include "core/printing/order_pages.h"
#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace postdesk {

namespace {

/// By the keys' own time stamps, which a busy window does not stretch. Nobody types this fast.
constexpr quint64 longestGapMs = 100;

const char *textPropertyOf(const QWidget *widget)
{
    if (qobject_cast<const QLineEdit *>(widget))
        return "text";
    return qobject_cast<const QPlainTextEdit *>(widget) ? "plainText" : nullptr;
}

} // namespace

HandScanner::HandScanner(QWidget &window, std::function<void(const QString &)> scanned)
    : QObject(&window), m_window(window), m_scanned(std::move(scanned))
{
    QCoreApplication::instance()->installEventFilter(this);
}

bool HandScanner::eventFilter(QObject *watched, QEvent *event)
{
    QWidget *focus = event->type() == QEvent::KeyPress ? QApplication::focusWidget() : nullptr;
    if (!focus || watched != focus || focus->window() != &m_window)
        return false;
    const auto *key = static_cast<QKeyEvent *>(event);
    const char *property = textPropertyOf(focus);
    // A table hands the key that opens a cell's editor on to that editor.
    if (focus != m_focusBefore && key->timestamp() == m_lastKeyAt && key->text() == m_burst
        && !m_burst.isEmpty())
        return false;
    if (key->timestamp() - std::exchange(m_lastKeyAt, key->timestamp()) > longestGapMs)
        m_burst.clear();
    if (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter || key->key() == Qt::Key_Tab) {
        const QString burst = std::exchange(m_burst, {});
        auto number = trackingNumberIn(burst);
        if (!number && isLabelsBarcode(burst))
            number = readCarrierNumber(burst)->number;
        if (focus->property(takesScansProperty).toBool() && m_textBefore.isEmpty())
            number.reset();
        if (isSlipCode(burst))
            number = burst;
        if (number && focus != m_focusBefore && qobject_cast<QLineEdit *>(focus)) {
            // The first key opened a cell's editor, which must store nothing.
            QKeyEvent escape(QEvent::KeyPress, Qt::Key_Escape, Qt::NoModifier);
            QCoreApplication::sendEvent(focus, &escape);
        } else if (number && property) {
            focus->setProperty(property, m_textBefore);
        }
        if (number)
            m_scanned(*number);
        return number.has_value();
    }
    if (m_burst.isEmpty()) {
        m_focusBefore = focus;
        m_textBefore = property ? focus->property(property).toString() : QString();
    }
    m_burst = (m_burst + key->text()).right(100);
    return false;
}

} // namespace postdesk
