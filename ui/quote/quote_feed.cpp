#include "quote_feed.h"

#include "quote_view.h"

namespace postdesk {

QuoteFeed::QuoteFeed(Workspace &workspace, QuoteView &view) : m_workspace(workspace), m_view(view)
{
    m_pause.setSingleShot(true);
    m_pause.setInterval(std::chrono::milliseconds(1500));
    connect(&m_pause, &QTimer::timeout, this, &QuoteFeed::askLive);
}

Result<void> QuoteFeed::follow(const QuoteRequest &request)
{
    const auto offline = m_workspace.service.quoteOffline(request);
    const Question question{request, m_workspace.settings.source()};
    if (m_question != question) {
        forget();
        if (offline && question.source != SourceKind::Offline && !request.toAnywhere) {
            m_question = question;
            m_view.showLiveState(Tr::tr("These are published prices. Press F5 for live ones."),
                                 "infoBar");
            if (request.parcel.size)
                m_pause.start();
        }
    }
    return offline.map([this](const Quote &book) {
        const Quote quote = m_live.value_or(book);
        m_view.showQuote(quote);
        emit shown(quote);
    });
}

void QuoteFeed::askLive()
{
    m_pause.stop();
    if (!m_question || m_call)
        return;
    m_view.showLiveState(Tr::tr("Asking for live prices…"), "infoBar");
    m_call = m_workspace.service.quote(m_question->request, idOf(m_question->source));
    m_call->then([this](const Result<Quote> &quote) {
        m_call.reset();
        m_live = quote ? std::optional(*quote) : std::nullopt;
        std::ignore = follow(QuoteRequest(m_question->request));
        if (quote) {
            m_view.showLiveState({}, "infoBar");
            return;
        }
        const QString tag =
            quote.error().field.startsWith("tag ") ? quote.error().field.mid(4) + ": " : QString();
        m_view.showLiveState(Tr::tr("Live prices did not come, so these are the published ones. %1")
                                 .arg(tag + quote.error().message),
                             "errorBar");
        emit failed(quote.error());
    });
}

void QuoteFeed::forget()
{
    m_pause.stop();
    m_call.reset();
    m_live.reset();
    m_question.reset();
    m_view.showLiveState({}, "infoBar");
}

} // namespace postdesk
