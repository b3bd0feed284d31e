#include "quote_screen.h"

#include "core/model/quote_text.h"
#include "quote_view.h"
#include "tally_panel.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

#include "destination_field.h"
#include "ui/widgets/form_state.h"
#include <QPushButton>

namespace postdesk {

QuoteScreen::QuoteScreen(Station &station, Reach reach)
    : m_station(station),
      m_reach(reach),
      m_form(new QuoteForm(station, reach)),
      m_view(new QuoteView(station.workspace.settings)),
      m_tally(new TallyPanel(station)),
      m_feed(station.workspace, *m_view)
{
    QVBoxLayout *results = column(space::small, {m_view, m_tally});
    results->setStretch(0, 1);
    layOut(reach == Reach::Domestic ? Tr::tr("Domestic") : Tr::tr("International"),
           column(0, {m_form}), group(results), 54);
    m_view->addOfferButton(actionButton("addParcel", Tr::tr("Add to total (F8)"), Qt::Key_F8,
                                        [this] { addToTally(); }));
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
    addCommand(Tr::tr("Get live prices"), Qt::Key_F5, [this] { m_feed.askLive(); });
    addCommand(Tr::tr("Go to the list of prices"), Qt::Key_F6, [this] { m_view->focusOffers(); });
    addCommand(Tr::tr("Print a slip"), QKeySequence::Print, [this] {
        // With no total yet, the slip is for the price on the screen.
        if (m_station.tally.lines().isEmpty())
            addToTally();
        if (!m_station.tally.lines().isEmpty())
            m_tally->printSlip();
    });
}

void QuoteScreen::backOut()
{
    if (m_view->showsFacts())
        m_view->toggleFacts();
    else if (!clearForm([this] { m_form->clear(); }))
        m_tally->clear();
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
    return Tr::tr("Esc clear  ·  F6 prices");
}

void QuoteScreen::requote()
{
    m_request = m_form->read();
    if (!m_request) {
        showPrompt(m_form->firstError());
    } else if (const auto quoted = m_feed.follow(*m_request); !quoted) {
        m_form->showError(quoted.error());
        showPrompt(quoted.error().message);
    }
}

void QuoteScreen::addToTally()
{
    const auto offer = m_view->chosenOffer();
    if (!offer || !m_request)
        return;
    const Settings &settings = m_station.workspace.settings;
    const QString where = m_form->destination().name();
    const QStringList caveats = caveatsOf(*offer, settings.priceLevel());
    m_station.tally.insert(
        m_station.tally.lines().size(),
        {{Tr::tr("To %1, %2").arg(where, m_request->parcel.weight.display(settings.units())),
          caveats.isEmpty() ? offer->name : offer->name + " (" + caveats.join(", ") + u')',
          *offer->payable(settings.priceLevel()), sourceText(m_view->quote())}});
    offerUndo({}, [this, form = stateOfForm(*this), lines = m_station.tally.lines().size()] {
        if (m_station.tally.lines().size() != lines)
            return;
        m_station.tally.removeAt(lines - 1);
        restoreForm(*this, form);
    });
    m_form->clear();
    scrollToTop();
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
