// Notices a hand scanner typing a tracking number, wherever the focus is.
#pragma once

#include <QElapsedTimer>
#include <QObject>

#include <QPointer>
#include <QWidget>
#include <functional>

namespace postdesk {

/// The property of a field that is meant for tracking numbers. A scan stays there.
constexpr auto takesScansProperty = "takesScans";

class HandScanner : public QObject
{
public:
    /// What the scanner typed into a field is taken out again.
    HandScanner(QWidget &window, std::function<void(const QString &)> scanned);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QWidget &m_window;
    std::function<void(const QString &)> m_scanned;
    QString m_burst;
    QString m_textBefore;
    quint64 m_lastKeyAt = 0;
    QPointer<QWidget> m_focusBefore;
};

} // namespace postdesk
