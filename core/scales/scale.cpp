#include "scale.h"

namespace postdesk {

namespace {

using enum ScaleReading::State;

/// Toledo scales want 0.2 s between commands.
constexpr int pollMs = 220;
constexpr int reconnectMs = 1000;
constexpr int mostSilentPolls = 6;

} // namespace

Scale::Scale()
{
    connect(&m_timer, &QTimer::timeout, this, &Scale::poll);
}

void Scale::configure(const ScaleSetup &setup)
{
    if (std::exchange(m_setup, setup) == setup)
        return;
    m_link.reset();
    m_tare = {};
    m_gross = {};
    m_problem.clear();
    m_timer.stop();
    if (setup.kind != ScaleKind::None)
        m_timer.start(pollMs);
    emit changed();
}

void Scale::setPaused(bool paused)
{
    m_isPaused = paused;
    if (!paused)
        return;
    m_link.reset();
    report({});
}

void Scale::poll()
{
    if (m_isPaused)
        return;
    if (!m_link) {
        auto link = openScale(m_setup);
        m_timer.setInterval(link ? pollMs : reconnectMs);
        if (!link) {
            report({}, link.error().message);
            return;
        }
        m_link = std::move(*link);
    }
    const auto reading = m_link->poll();
    m_silentPolls = reading || !m_link->answersEveryPoll() ? 0 : m_silentPolls + 1;
    if (m_silentPolls > mostSilentPolls || (reading && reading->state == Absent)) {
        m_link.reset();
        m_silentPolls = 0;
        report({}, Tr::tr("The scale does not answer. Check that it is on, and that Settings has "
                          "the right type."));
    } else if (reading) {
        report(*reading);
    }
}

void Scale::report(const ScaleReading &reading, const QString &problem)
{
    if (reading == m_gross && problem == m_problem)
        return;
    m_gross = reading;
    m_problem = problem;
    emit changed();
}

ScaleReading Scale::reading() const
{
    if (m_gross.state != Stable)
        return m_gross;
    return m_gross.weight < m_tare ? ScaleReading{BelowZero}
                                   : ScaleReading{Stable, m_gross.weight - m_tare};
}

void Scale::tare()
{
    if (m_gross.state != Stable)
        return;
    m_tare = m_gross.weight;
    emit changed();
}

QString Scale::statusText(Units units) const
{
    if (m_setup.kind == ScaleKind::None)
        return {};
    const ScaleReading now = reading();
    const QStringList states{Tr::tr("not connected"), now.weight.display(units), Tr::tr("moving"),
                             Tr::tr("below zero"),    Tr::tr("overloaded"),      Tr::tr("error")};
    return (m_tare > Weight() ? Tr::tr("Scale, less tare: %1") : Tr::tr("Scale: %1"))
        .arg(states[int(now.state)]);
}

} // namespace postdesk
