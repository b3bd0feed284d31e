#include "scale_finder.h"

#include "core/model/tr.h"
#include "scale_links.h"

namespace postdesk {

namespace {

QList<ScaleSetup> usualSetups(const ScaleSetup &start)
{
    QList<ScaleSetup> setups{start};
    for (const int baud : scaleBauds) {
        for (const auto &framing : namesOf<SerialFraming>()) {
            for (const ScaleKind kind : {ScaleKind::Nci, ScaleKind::Toledo}) {
                if (const ScaleSetup setup{kind, start.port, start.inKilograms, baud,
                                           framing.value};
                    setup != start)
                    setups.append(setup);
            }
        }
    }
    return setups;
}

struct ScaleSearch {
    QList<ScaleSetup> left;
    std::unique_ptr<ScaleLink> link;
    int polls = 0;
    int answers = 0;

    /// Empty while it goes on. Noise at a wrong speed can look like one answer, so it takes two.
    std::optional<Result<ScaleSetup>> step()
    {
        if (link) {
            const auto reading = link->poll();
            answers += reading && reading->state != ScaleReading::State::Absent ? 1 : 0;
            if (answers == 2)
                return left.first();
            if (++polls < 2 + 2 * answers)
                return {};
            link.reset();
            left.removeFirst();
        }
        if (left.isEmpty())
            return serviceFailure(Tr::tr("No scale answered on this port. Check its cable, and "
                                         "that it is set to NCI or Toledo 8217."));
        auto opened = openScale(left.first());
        if (!opened)
            return failureOf(opened);
        link = std::move(*opened);
        std::ignore = link->poll();
        polls = 0;
        answers = 0;
        return {};
    }
};

} // namespace

Reply<ScaleSetup> findSerialScale(const ScaleSetup &start)
{
    auto reply = std::make_unique<Pending<ScaleSetup>>();
    auto *timer = new QTimer(reply.get());
    const auto search = std::make_shared<ScaleSearch>(ScaleSearch{usualSetups(start)});
    QObject::connect(timer, &QTimer::timeout, timer, [timer, search, pending = reply.get()] {
        if (const auto outcome = search->step()) {
            timer->stop();
            search->link.reset();
            pending->finish(*outcome);
        }
    });
    // Toledo scales want 0.2 s between commands.
    timer->start(std::chrono::milliseconds(220));
    return reply;
}

} // namespace postdesk
