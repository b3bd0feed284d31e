// The doubts about what a package holds.
#pragma once

#include "core/model/doubt.h"
#include "core/model/inside.h"
#include "core/model/quote_request.h"
#include "mail_rules.h"

namespace postdesk {

struct Goods {
    QString description;
    QString tariffCode;
};

struct Journey {
    Route route = Route::Ground;
    Service service = Service::GroundAdvantage;
    /// Where it goes, if that is abroad.
    Country country;
};

Journey journeyOf(const QuoteRequest &terms, Service service);

/// It remembers what it has read, since a batch has the same goods again and again.
class GoodsCheck
{
public:
    /// One for each of the goods that is probably forbidden on this journey, or is allowed only on
    /// conditions that a person must check.
    QList<Doubt> doubtsAbout(const QList<Goods> &goods, const Journey &journey,
                             Inside answer = Inside::NotAsked);

private:
    QHash<QString, QList<const Thing *>> m_described;
};

} // namespace postdesk
