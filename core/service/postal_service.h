// The one place that screens and commands ask. It picks the source.
#pragma once

#include "core/addresses/country_directory.h"
#include "core/model/clock.h"
#include "core/sources/offline/offline_source.h"
#include "live_sources.h"

namespace postdesk {

/// The most parcels in one quoteAll().
constexpr qsizetype mostParcels = 100;

class PostalService
{
public:
    PostalService(const QString &home, const Settings &settings, const PriceStore &prices,
                  Clock clock, const Connections &connections = {});
    Q_DISABLE_COPY_MOVE(PostalService)
    ~PostalService() = default;

    QDateTime now() const { return m_clock(); }
    QDate today() const { return m_clock().date(); }
    const CountryDirectory &countries() const { return m_countries; }
    const ZipDirectory &zips() const { return m_zips; }
    const Settings &settings() const { return m_settings; }
    const PriceStore &prices() const { return m_prices; }
    Source &source(SourceKind kind);
    LiveSources &live() { return m_live; }
    Accounts &accounts() { return m_live.accounts(); }
    TrafficLog &trafficLog() { return m_live.log(); }
    CallQuota &quota() { return m_live.quota(); }

    /// The source of this id, or for no id the one in Settings.
    Result<SourceKind> sourceNamed(const QString &id) const;

    /// The price book's answer, at once. It ignores the request's tags.
    Result<Quote> quoteOffline(const QuoteRequest &request) const;

    /// A source that is named never falls back. The one in Settings does: the price book then
    /// answers, and a warning gives the reason.
    Reply<Quote> quote(const QuoteRequest &request, const QString &source = {});
    Reply<Quotes> quoteAll(const QList<QuoteRequest> &requests, const QString &source = {});

    QList<RequestTag> quoteTags(SourceKind kind, Reach reach)
    {
        return source(kind).quoteTags(reach);
    }
    Reply<QList<ApiAccess>> testConnection(SourceKind source);

    /// For each USPS API that was called in the last hour.
    QMap<QString, int> callsLeft() { return quota().callsLeft(m_live.uspsHost()); }

    /// Fails for a ZIP code that cannot exist. One that the table lacks has no place.
    Result<std::optional<Place>> placeOf(const Zip &zip) const;

    /// The zone to each three-digit prefix.
    Result<QMap<QString, int>> zonesFrom(const Zip &origin) const;

    /// Puts `question` to a source once its account is at hand, with a limit on the whole wait.
    template <typename Question>
    auto ask(SourceKind kind, const Question &question)
    {

        return withinDeadline(
            onResult(m_live.unlock(kind), [question, asked = &source(kind)](const Result<void> &) {
                return question(*asked);
            }));
    }

private:
    template <typename T>
    static Reply<T> withinDeadline(Reply<T> reply)
    {
        return onTimeout(std::move(reply), std::chrono::seconds(28),
                         Error{.kind = Error::Kind::Service,
                               .message = Tr::tr("No answer came in time. Check the network, and "
                                                 "that the keychain is unlocked."),
                               .outcomeUnknown = true});
    }

    Result<Quote> reviewed(const Result<Quote> &live, const QuoteRequest &request,
                           SourceKind source, bool mayFallBack) const;

    const Settings &m_settings;
    const PriceStore &m_prices;
    Clock m_clock;
    ZipDirectory m_zips;
    CountryDirectory m_countries;
    OfflineSource m_offline;
    LiveSources m_live;
};

} // namespace postdesk
