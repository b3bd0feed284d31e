// The USPS source, talking to the practice counter in place of the network.
#pragma once

#include "core/sources/usps/usps_source.h"
#include "practice_counter.h"

namespace postdesk {

/// The practice source's own line. It shares no cache and no quota with real calls.
struct PracticeLine {
    PracticeLine(PracticeBooks books, const QString &folder, TrafficLog &log, const Clock &clock)
        : counter(books, folder, clock), http(counter, log, nullptr, clock), cache({}, clock, 0)
    {}

    PracticeCounter counter;
    HttpClient http;
    /// Keeps nothing, so that imported prices show at once.
    AnswerCache cache;
};

class PracticeSource : private PracticeLine, public UspsSource
{
public:
    PracticeSource(PracticeBooks books, const QString &folder, TrafficLog &log, const Clock &clock)
        : PracticeLine(books, folder, log, clock), UspsSource(http, cache, [] {
              return UspsAccount{QUrl("https://practice.invalid"),
                                 "no-real-key",
                                 "no-real-secret",
                                 "0",
                                 "000000000",
                                 "0"};
          })
    {}

    HttpClient &line() { return http; }

    QString id() const override { return "practice"; }
    QList<RequestTag> officeFilters() const override { return {}; }
    QList<RequestTag> quoteTags(Reach /*reach*/) const override { return {}; }
};

} // namespace postdesk
