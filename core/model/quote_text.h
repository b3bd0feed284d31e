// The words that explain a quote, the same in the window and on the command line.
#pragma once

#include "quote.h"

namespace postdesk {

/// "Published prices of Oct 4, 2026 · offline".
QString sourceText(const Quote &quote);
QString offlineSourceText(QDate pricesEffective, bool asFiled = false);
QString liveSourceText(const QString &source, const QString &host, const QDateTime &answeredAt);

/// "57 of 60 calls left this hour".
QString callsLeftText(int left, int allowed);

/// Stands over everything that the practice counter answers.
QString practiceNotice();

/// "United Kingdom", for USPS's "United Kingdom of Great Britain and Northern Ireland". Any other
/// text stays as it is.
QString shortCountryName(const QString &uspsName);

/// For a narrow column: only the words that tell the services apart.
QString shortProductName(QString product);

/// "Zone 8", "Japan" or "Guam · Zone 8".
QString destinationText(const Quote &quote);
/// For a package with no size, what a large box would cost. Empty if no more.
QString largeBoxText(const Quote &quote, PriceLevel level);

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

/// Reads "12/21/2026", "12/21/26", "Dec 21, 2026" or "2026-12-21".
Result<QDate> parseDate(const QString &typed);

/// Reads "5:00 PM", "5pm" or "17:00". "5:00" could be either half of the day, and is refused.
Result<QTime> parseTime(const QString &typed);

/// "12/21/2026" and "5:00 PM": as the fields read them back in any language.
QString typedDate(QDate date);
QString typedTime(QTime time);

} // namespace postdesk
