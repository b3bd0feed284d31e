// The counter's scale. It reconnects by itself after unplugging or sleep.
#pragma once

#include "scale_links.h"

#include <QTimer>

namespace postdesk {

class Scale : public QObject
{
    Q_OBJECT
public:
    Scale();

    void configure(const ScaleSetup &setup);

    /// Lets go of its port meanwhile.
    void setPaused(bool paused);

    /// Less the tare.
    ScaleReading reading() const;

    /// Takes what is on the scale for zero. With nothing on it, clears the tare.
    void tare();

    /// For the status bar; empty with no scale set up.
    QString statusText(Units units) const;

    /// Why it is absent.
    const QString &problem() const { return m_problem; }

signals:
    void changed();

private:
    void poll();
    void report(const ScaleReading &reading, const QString &problem = {});

    ScaleSetup m_setup;
    std::unique_ptr<ScaleLink> m_link;
    QTimer m_timer;
    ScaleReading m_gross;
    Weight m_tare;
    QString m_problem;
    int m_silentPolls = 0;
    bool m_isPaused = false;
};

} // namespace postdesk
