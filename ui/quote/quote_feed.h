// Keeps a view's prices in step with a request: the price book's at once, then the live ones.
#pragma once

#include "core/workspace/workspace.h"

#include <QTimer>

namespace postdesk {

class QuoteView;

class QuoteFeed : public QObject
{
    Q_OBJECT
public:
    QuoteFeed(Workspace &workspace, QuoteView &view);

    /// Fails if the price book refuses the request. A finished one is asked live after a pause.
    Result<void> follow(const QuoteRequest &request);

    void askLive();

    /// Drops the live answer, and cancels the call for it.
    void forget();

signals:
    void shown(const postdesk::Quote &quote);
    void failed(const postdesk::Error &error);

private:
    struct Question {
        QuoteRequest request;
        SourceKind source;

        bool operator==(const Question &) const = default;
    };

    Workspace &m_workspace;
    QuoteView &m_view;
    std::optional<Question> m_question;
    Reply<Quote> m_call;
    std::optional<Quote> m_live;
    QTimer m_pause;
};

} // namespace postdesk
