// Times key presses up to the repainted widget, against one 60 Hz frame.
#pragma once

#include <QApplication>
#include <QElapsedTimer>
#include <QWidget>
#include <cstdio>
#include <functional>

namespace postdesk::test {

class FrameTimer : public QObject
{
public:
    explicit FrameTimer(QWidget &painted) { painted.installEventFilter(this); }

    /// Until the widget has been painted and the X server has answered.
    void time(const std::function<void()> &press)
    {
        m_painted = false;
        QElapsedTimer timer;
        timer.start();
        press();
        while (!m_painted)
            QCoreApplication::processEvents();
        QGuiApplication::sync();
        m_frames.append(double(timer.nsecsElapsed()) / 1e9 * 60);
    }

    /// True if the 95th percentile is within `target` frames.
    bool report(const QString &what, double target = 1)
    {
        std::ranges::sort(m_frames);
        const double slow = m_frames[m_frames.size() * 95 / 100];
        std::printf(
            "%s: median %.2f of a frame, 95th percentile %.2f (target %.0f)%s, slowest %.2f\n",
            qPrintable(what), m_frames[m_frames.size() / 2], slow, target,
            slow > target ? " MISSED" : "", m_frames.last());
        return slow <= target;
    }

protected:
    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        m_painted = m_painted || event->type() == QEvent::Paint;
        return false;
    }

private:
    QList<double> m_frames;
    bool m_painted = false;
};

} // namespace postdesk::test
