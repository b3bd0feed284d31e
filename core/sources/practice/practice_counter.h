// Stands in for USPS's JSON APIs inside the process, for trying the program and training staff.
#pragma once

#include "core/addresses/country_directory.h"
#include "core/model/clock.h"
#include "core/net/http.h"
#include "core/sources/offline/offline_source.h"
#include <QJsonObject>

namespace postdesk {

/// What the counter answers from.
struct PracticeBooks {
    const OfflineSource &offline;
    const CountryDirectory &countries;
    const ZipDirectory &zips;
};

class PracticeLabels;

class PracticeCounter : public Transport
{
public:
    /// What it must remember goes in `folder`.
    PracticeCounter(PracticeBooks books, const QString &folder, Clock clock = systemClock());
    ~PracticeCounter() override;
    Q_DISABLE_COPY_MOVE(PracticeCounter)

    Reply<HttpResponse> send(const HttpRequest &request) override;

private:
    Result<QJsonObject> answer(const HttpRequest &request);

    PracticeBooks m_books;
    std::unique_ptr<PracticeLabels> m_labels;
    Clock m_clock;
};

} // namespace postdesk
