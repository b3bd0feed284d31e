#include "quote_screen.h"

#include "core/model/quote_text.h"
#include "quote_view.h"
#include "total_panel.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

#include "box_dialog.h"
#include "core/counter/sale_lines.h"
#include "destination_field.h"
#include "ui/widgets/field.h"
#include "ui/widgets/form_state.h"
#include <QPushButton>

namespace postdesk {

QuoteScreen::QuoteScreen(Station &station, Reach reach)
    : m_station(station),
      m_reach(reach),
      m_form(new QuoteForm(station, reach)),
      m_view(new QuoteView(station.workspace.settings)),
      m_total(new TotalPanel(station.workspace)),
      m_feed(station.workspace, *m_view)
{
    QVBoxLayout *results = column(space::small, {m_view, m_total});
    results->setStretch(0, 1);
    layOut(reach == Reach::Domestic ? Tr::tr("Domestic") : Tr::tr("International"),
           column(0, {m_form}), group(results), 54);
    m_view->addOfferButton(actionButton("addParcel", Tr::tr("Add to total (F8)"), Qt::Key_F8,
                                        [this] { addToSale(); }));
    m_view->addOfferButton(
        actionButton("shipThis", Tr::tr("Ship it (F9)"), Qt::Key_F9, [this] { ship(); }));
    addCommands();

    connect(m_form, &QuoteForm::changed, this, &QuoteScreen::requote);
    connect(m_form, &QuoteForm::entered, &m_feed, &QuoteFeed::askLive);
    connect(&m_feed, &QuoteFeed::failed, m_form, &QuoteForm::showError);
    connect(&m_feed, &QuoteFeed::shown, this, [this](const Quote &quote) {
        if (isVisible())
            emit sourceChanged(sourceText(quote));
    });
    connect(&station.workspace.settings, &Settings::changed, this, [this] {
        if (isVisible())
            requote();
    });

    connect(&station.workspace.sales, &SaleDesk::ended, this,
            [this] { clearForNextCustomer([this] { clearForm([this] { m_form->clear(); }); }); });
    // A quote left on screen overnight must follow the date.
    auto *calendar = new QTimer(this);
    connect(calendar, &QTimer::timeout, this,
            [this, &service = station.workspace.service,
             day = station.workspace.service.today()]() mutable {
                if (std::exchange(day, service.today()) != service.today() && isVisible())
                    requote();
            });
    calendar->start(std::chrono::minutes(1));
}

void QuoteScreen::addCommands()
{
    addCommand(Tr::tr("Clear the form, and then the total"), Qt::Key_Escape, [this] { backOut(); });
    addCommand(Tr::tr("Switch between retail and commercial prices"), Qt::Key_F2,
               [&settings = m_station.workspace.settings] {
                   settings.setPriceLevel(settings.priceLevel() == PriceLevel::Retail
                                              ? PriceLevel::Commercial
                                              : PriceLevel::Retail);
               });
    addCommand(Tr::tr("Compare boxes for an item of this size"), Qt::Key_F4,
               [this] { compareBoxes(); });
    addCommand(Tr::tr("Get live prices"), Qt::Key_F5, [this] { m_feed.askLive(); });
    addCommand(Tr::tr("Go to the list of prices"), Qt::Key_F6, [this] { m_view->focusOffers(); });
    addCommand(Tr::tr("Print a slip"), QKeySequence::Print, [this] {
        // With no total yet, the slip is for the price on the screen.
        const SaleDesk &desk = m_station.workspace.sales;
        if (desk.current().lines().isEmpty())
            addToSale();
        if (!desk.current().lines().isEmpty())
            m_total->printSlip();
    });
}

void QuoteScreen::backOut()
{
    if (m_view->showsFacts())
        m_view->toggleFacts();
    else if (!clearForm([this] { m_form->clear(); }))
        m_total->clear();
}

void QuoteScreen::ship()
{
    const auto offer = m_view->chosenOffer();
    if (!offer || !m_request)
        return;
    if (const QString reason = whyNoLabel(*m_request, *offer); reason.isEmpty())
        emit shipRequested(m_form->destination().address(), *m_request, offer->name);
    else
        m_view->showLiveState(reason, "errorBar");
}

void QuoteScreen::setDestination(const Address &to)
{
    changeForm(Tr::tr("The destination was filled in."), [&] {
        m_form->setDestination(to.zip.isEmpty() ? to.city + ", " + to.state : to.postalCode());
    });
}

void QuoteScreen::enter()
{
    // Accounts or prices may have changed meanwhile.
    m_feed.forget();
    requote();
    m_form->focusFirstField();
}

QString QuoteScreen::keys() const
{
    return Tr::tr("Esc clear  ·  F4 boxes  ·  F6 prices");
}

void QuoteScreen::requote()
{
    m_request = m_form->read();
    m_view->setQuantity(m_form->quantity());
    if (!m_request) {
        showPrompt(m_form->firstError());
    } else if (const auto quoted = m_feed.follow(*m_request); !quoted) {
        m_form->showError(quoted.error());
        showPrompt(quoted.error().message);
    }
}

SaleLine QuoteScreen::lineFor(const Offer &offer, const QuoteRequest &terms) const
{
    SaleLine line = quotedLine(offer, terms, m_station.workspace.settings);
    line.quantity = m_form->quantity();
    line.basis = sourceText(m_view->quote());
    if (!terms.toAnywhere) {
        line.place = m_form->destination().name();
        line.to = m_form->destination().address();
    }
    return line;
}

void QuoteScreen::addToSale()
{
    if (const auto offer = m_view->chosenOffer(); offer && m_request)
        add({lineFor(*offer, *m_request)});
}

void QuoteScreen::add(const QList<SaleLine> &lines)
{
    SaleDesk &desk = m_station.workspace.sales;
    for (const SaleLine &line : lines)
        desk.add(line);
    offerUndo({}, [this, &desk, lines, form = stateOfForm(*this)] {
        if (std::ranges::count(desk.current().lines(), lines.first().id, &SaleLine::id) == 0)
            return;
        for (const SaleLine &line : lines)
            desk.remove(line.id);
        restoreForm(*this, form);
    });
    m_form->clear(true);
    scrollToTop();
}

void QuoteScreen::compareBoxes()
{
    if (!m_request)
        return;
    const auto options = postdesk::compareBoxes(*m_request, m_station.workspace.service);
    if (!options) {
        pointAtField(*m_form, options.error());
        return;
    }
    askForBox(*this, *options, [this](const BoxOption &option) {
        QList<SaleLine> lines{lineFor(option.offer, option.terms)};
        if (const auto box = itemLine(option.box, m_form->quantity());
            box && option.box.price > Money())
            lines.append(*box);
        add(lines);
    });
}

void QuoteScreen::showPrompt(const QString &problem)
{
    m_request.reset();
    m_feed.forget();
    emit sourceChanged({});
    if (!problem.isEmpty())
        m_view->showPrompt(Tr::tr("No prices yet"), problem);
    else if (m_reach == Reach::Domestic)
        m_view->showPrompt(
            Tr::tr("Price a package or letter within the US"),
            Tr::tr(
                "Type your ZIP code, where it goes, and its weight. Prices appear as you type."));
    else
        m_view->showPrompt(Tr::tr("Price a package or letter to another country"),
                           Tr::tr("Type a country and a weight. Prices appear as you type."));
}

} // namespace postdesk
