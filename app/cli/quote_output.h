// A quote as JSON and as a table.
#pragma once

#include "command.h"
#include <QJsonArray>

namespace postdesk::cli {

struct QuoteStyle {
    Units units = Units::Us;
    /// The text also gives every other field of a live reply. The JSON always does.
    bool details = false;
    /// What to say of a destination that was given as a city.
    QString cityNote;
    int quantity = 1;
};

Output quoteOutput(const Quote &quote, const QuoteStyle &style);

/// Fails only if every parcel did.
Result<Output> parcelsOutput(const Quotes &quotes, const QuoteStyle &style);

/// "2026-10-04", or null.
QJsonValue dateJson(QDate date);

QJsonArray factsJson(const QList<Fact> &facts);

} // namespace postdesk::cli
