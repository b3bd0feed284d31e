#include "postal_service.h"
#include "core/model/mail_piece.h"
#include "live_quote_review.h"

namespace postdesk {

PostalService::PostalService(const QString &home, const Settings &settings,
                             const PriceStore &prices, Clock clock, const Connections &connections)
    : m_settings(settings),
      m_prices(prices),
      m_clock(std::move(clock)),
      m_offline(prices, m_zips),
      m_live(home, settings, {m_offline, m_countries, m_zips}, m_clock, connections)
{}

Result<SourceKind> PostalService::sourceNamed(const QString &id) const
{
    return id.isEmpty() ? m_settings.source() : fromId<SourceKind>(id, "source");
}

Result<Quote> PostalService::quoteOffline(const QuoteRequest &request) const
{
    return m_offline.quoteNow(inPostalTerms(request));
}

Reply<Quote> PostalService::quote(const QuoteRequest &request, const QString &source)
{
    return onSuccess(quoteAll({request}, source),
                     [](const Quotes &quotes) { return quotes.first(); });
}

Reply<Quotes> PostalService::quoteAll(const QList<QuoteRequest> &requests, const QString &source)
{
    const auto kind = sourceNamed(source);
    if (!kind)
        return readyReply<Quotes>(failureOf(kind));
    if (requests.size() > mostParcels)
        return readyReply<Quotes>(
            badInput(Tr::tr("Quote at most %1 packages at once.").arg(mostParcels), "parcel"));

    // The price book checks each request first, so that no call is spent on bad input.
    Quotes checked;
    QList<QuoteRequest> sound;
    for (const QuoteRequest &request : requests) {
        checked.append(resolveTags(quoteTags(*kind, request.reach()), {}, request.tags)
                           .and_then([&](const TagValues &) { return quoteOffline(request); }));
        // A live source needs a destination.
        if (checked.last() && !request.toAnywhere)
            sound.append(inPostalTerms(request));
    }
    for (Result<Quote> &quote : checked) {
        if (quote && *kind == SourceKind::EasyPost)
            quote->warnings.prepend(EasyPostSource::pricesAreForPurchases());
    }
    if (*kind == SourceKind::Offline || *kind == SourceKind::EasyPost || sound.isEmpty())
        return readyReply<Quotes>(checked);

    auto asked = ask(*kind, [sound](Source &live) { return live.quoteAll(sound); });
    return onResult(
        std::move(asked),
        [this, requests, checked, sound, kind = *kind,
         mayFallBack = source.isEmpty()](const Result<Quotes> &answers) -> Result<Quotes> {
            Quotes quotes = checked;
            qsizetype next = 0;
            for (qsizetype at = 0; at < quotes.size(); ++at) {
                Result<Quote> &quote = quotes[at];
                if (!quote || requests[at].toAnywhere)
                    continue;
                quote = reviewed(answers.and_then([next](const Quotes &all) { return all[next]; }),
                                 sound[next], kind, mayFallBack);
                ++next;
            }
            return quotes;
        });
}

Result<Quote> PostalService::reviewed(const Result<Quote> &live, const QuoteRequest &request,
                                      SourceKind source, bool mayFallBack) const
{
    // The price book cannot stand in for a request that has tags.
    if (!live && (!mayFallBack || !request.tags.isEmpty()))
        return live;
    if (!live)
        return quoteOffline(request).map([&live](Quote quote) {
            quote.warnings.prepend(
                Tr::tr("Live prices did not come, so these are the published ones. %1")
                    .arg(live.error().message));
            return quote;
        });
    Quote quote = *live;
    quote.source = idOf(source);
    if (quote.ignoresMailingDate && request.mailingDate != today())
        quote.warnings.append(
            Tr::tr("This connection cannot price that ship date, so these are today's prices."));
    if (source == SourceKind::Practice) {
        const Quote book = quoteOffline(request).value_or(Quote());
        quote.pricesExpired = book.pricesExpired;
        quote.pricesInForce = book.pricesInForce;
        quote.pricesAsFiled = book.pricesAsFiled;
        if (!book.pricesInForce)
            quote.warnings += book.warnings;
    }
    return reviewLiveQuote(quote, request, m_offline, m_prices.tariffFor(request.mailingDate));
}

Source &PostalService::source(SourceKind kind)
{
    Source *live = m_live.find(kind);
    return live ? *live : m_offline;
}

Reply<QList<ApiAccess>> PostalService::testConnection(SourceKind source)
{
    return ask(source, [](Source &asked) { return asked.testConnection(); });
}

Result<std::optional<Place>> PostalService::placeOf(const Zip &zip) const
{
    return m_offline.placeOf(zip);
}

Result<QMap<QString, int>> PostalService::zonesFrom(const Zip &origin) const
{
    if (const auto place = placeOf(origin); !place)
        return failureOf(place, "from");
    QMap<QString, int> zones;
    for (int prefix = 0; prefix < prefixCount; ++prefix) {
        if (const int zone = m_prices.zones().between(origin.prefix(), prefix); zone != 0)
            zones.insert(QString::asprintf("%03d", prefix), zone);
    }
    return zones;
}

} // namespace postdesk
