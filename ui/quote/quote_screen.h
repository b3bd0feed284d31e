// The Domestic and International screens: a form, and prices that follow it.
#pragma once

#include "quote_feed.h"
#include "quote_form.h"
#include "ui/widgets/screen.h"

namespace postdesk {

class TotalPanel;

class QuoteScreen : public Screen
{
public:
    QuoteScreen(Station &station, Reach reach);

    void enter() override;
    QString keys() const override;
    void setDestination(const Address &to);

private:
    void addCommands();
    void backOut();
    void ship();
    void requote();
    void showPrompt(const QString &problem);
    void addToSale();
    void compareBoxes();
    SaleLine lineFor(const Offer &offer, const QuoteRequest &terms) const;
    void add(const QList<SaleLine> &lines);

    Station &m_station;
    Reach m_reach;
    QuoteForm *m_form;
    QuoteView *m_view;
    TotalPanel *m_total;
    QuoteFeed m_feed;
    /// What the prices on show are for.
    std::optional<QuoteRequest> m_request;
};

} // namespace postdesk
