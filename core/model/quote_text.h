// The words that explain a quote, the same in the window and on the command line.
#pragma once

#include "quote.h"

namespace postdesk {

/// "Published prices of 4 Oct 2026 · offline".
QString sourceText(const Quote &quote);
QString offlineSourceText(QDate pricesEffective, bool asFiled = false);
QString liveSourceText(const QString &source, const QString &host, const QDateTime &answeredAt);

/// "57 of 60 calls left this hour".
QString callsLeftText(int left, int allowed);

/// Stands over everything that the practice counter answers.
QString practiceNotice();

/// "Zone 8", "Japan" or "Guam · Zone 8".
QString destinationText(const Quote &quote);

/// What qualifies the price at `level`: "if it fits", "estimate", an older date.
QStringList caveatsOf(const Offer &offer, PriceLevel level);

/// Everything that a buyer should know of the offer, at either level.
QStringList remarksOn(const Offer &offer);

/// "Postage $23.15 + Signature Confirmation $5.15 = $28.30".
QString breakdownText(const Price &price);

/// Everything that a live source said of the offer, beyond its two main prices.
QList<Fact> factsOf(const Offer &offer);

/// One fact a line.
QString factsText(const QList<Fact> &facts);

/// Reads "2026-12-21", or the US form "12/21/2026".
Result<QDate> parseDate(const QString &typed);

} // namespace postdesk
