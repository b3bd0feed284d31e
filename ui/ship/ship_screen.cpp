#include "ship_screen.h"

#include "core/model/quote_text.h"
#include "customs_editor.h"
#include "ship_form.h"
#include "ui/labels/purchase_panel.h"
#include "ui/quote/quote_view.h"
#include "ui/widgets/address_comparison.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/field.h"

#include "core/addresses/address_checker.h"
#include "core/addresses/postal_words.h"
#include "core/counter/sale_lines.h"
#include "ui/sale/sale_option.h"
#include "ui/widgets/contents_question.h"
#include "ui/widgets/shop_dialog.h"
#include <QPushButton>

namespace postdesk {

ShipScreen::ShipScreen(Station &station)
    : m_workspace(station.workspace),
      m_buy(actionButton(
          "buy", {}, Qt::Key_F9, [this] { buy(); }, "primary")),
      m_addShop(actionButton("addShop", Tr::tr("Enter your shop's address…"), {},
                             [this] { askForShopAddress(); })),
      m_form(new ShipForm(station)),
      m_view(new QuoteView(m_workspace.settings)),
      m_findings(namedLabel("addressFindings")),
      m_comparison(new AddressComparison),
      m_panel(new PurchasePanel(m_workspace,
                                group(column(space::small, {m_findings, m_comparison, m_view})))),
      m_feed(m_workspace, *m_view)
{
    m_view->showOnlyLabels();
    layOut(Tr::tr("Ship"), column(space::small, {m_addShop, m_form}), m_panel, 62, m_buy);
    connect(m_form, &ShipForm::changed, this, &ShipScreen::follow);
    connect(&m_workspace.service.accounts(), &Accounts::changed, this, &ShipScreen::showPrice);
    connect(m_view, &QuoteView::offerChosen, this, &ShipScreen::showPrice);
    connect(&m_feed, &QuoteFeed::shown, this, [this](const Quote &quote) {
        if (isVisible())
            emit sourceChanged(
                m_form->sale().isOn()
                    ? sourceText(quote)
                    : Tr::tr("Labels have commercial prices · %1").arg(sourceText(quote)));
    });
    connect(m_panel, &PurchasePanel::failed, this, [this](const QList<Error> &errors) {
        m_return.reset();
        pointAtFields(*m_form, errors);
    });
    connect(m_panel, &PurchasePanel::bought, this,
            [this](const Review &review, const Purchase &purchase) {
                m_quotedLine.clear();
                if (review.wish.withReturn)
                    m_return = m_workspace.checkout.returnAfter(review, purchase);
            });
    connect(m_panel, &PurchasePanel::printed, this, &ShipScreen::addReturnLabel);
    connect(m_panel, &PurchasePanel::printingFailed, this, [this] {
        if (m_return)
            m_panel->showProblem(Tr::tr("The return label is made once this label has printed."));
    });
    addCommand(Tr::tr("Clear the form"), Qt::Key_Escape, [this] {
        if (m_view->showsFacts()) {
            m_view->toggleFacts();
            return;
        }
        clear();
    });
    connect(&m_workspace.sales, &SaleDesk::ended, this,
            [this] { clearForNextCustomer([this] { clear(); }); });
    addCommand(Tr::tr("Switch between the typed and corrected address"), Qt::Key_F2,
               [this] { m_comparison->chooseOther(); });
    addCommand(Tr::tr("Answer the question about the contents"), Qt::Key_F3,
               [this] { m_form->question().takeNextAnswer(); });
    addCommand(Tr::tr("Get live prices"), Qt::Key_F5, [this] { m_feed.askLive(); });
    addCommand(Tr::tr("Go to the list of prices"), Qt::Key_F6, [this] { m_view->focusOffers(); });
}

void ShipScreen::clear()
{
    m_quotedLine.clear();
    clearForm([this] {
        m_view->pick({});
        m_form->clear();
    });
}

void ShipScreen::enter()
{
    m_workspace.labels.lookForAccount();
    m_form->listShops();
    m_addShop->setVisible(m_workspace.settings.shopAddresses().isEmpty());
    m_feed.forget();
    // A label that was just bought stays on show until the form changes.
    if (!m_panel->showsLabel())
        follow();
    m_form->setFocus();
}

QString ShipScreen::keys() const
{
    return Tr::tr("Esc clear  ·  F6 prices");
}

bool ShipScreen::isWorking() const
{
    return m_panel->isBusy();
}

void ShipScreen::start(const Address &to, const QuoteRequest &terms, const QString &offerName,
                       bool isQuoted)
{
    m_quotedLine.clear();
    if (isQuoted)
        m_form->sale().followQuote();
    const auto fill = [&] {
        m_form->clear();
        m_form->setAddress(to);
        if (terms.parcel.weight > Weight())
            m_form->setTerms(terms);
        m_view->pick(offerName);
    };
    changeForm(Tr::tr("The form was filled in."), fill);
    follow();
}

void ShipScreen::start(const SaleLine &quoted)
{
    start(quoted.to, quoted.terms, productName(quoted.service, quoted.packaging), true);
    m_quotedLine = quoted.id;
}

void ShipScreen::askForShopAddress()
{
    askForShop(*this, m_workspace, [this] { enter(); });
}

void ShipScreen::pointAtWhatIsMissing()
{
    if (m_request) {
        m_panel->showProblem(Tr::tr("Pick a service from the list."));
        m_view->focusOffers();
    } else if (m_missing.field == u"from") {
        askForShopAddress();
    } else if (!pointAtField(*m_form, m_missing)) {
        m_panel->showProblem(m_missing.message);
    }
}

void ShipScreen::follow()
{
    m_checked = {};
    m_addressDoubts.clear();
    if (!m_panel->isBusy())
        m_return.reset();
    m_panel->reset();
    m_findings->hide();
    m_comparison->hide();
    const auto request = m_form->read();
    m_view->showCustomersPrices(m_form->sale().isOn());
    const auto quoted = request.and_then(
        [this](const ShipRequest &parcel) { return m_feed.follow(declaredTerms(parcel)); });
    m_request = quoted ? std::optional(*request) : std::nullopt;
    if (!quoted) {
        m_feed.forget();
        m_missing = quoted.error();
        const bool isIncomplete = !request && m_form->isOnlyIncomplete();
        if (!isIncomplete)
            showAtField(*this, m_missing);
        m_view->showPrompt(
            Tr::tr("Buy a label"),
            !isIncomplete ? m_missing.message
            : m_missing.field == u"from"
                ? Tr::tr("First enter your shop's address, which goes on every label.")
                : Tr::tr("Paste the address, weigh the package, pick a price and press F9."));
    }
    showPrice();
}

void ShipScreen::showPrice()
{
    const auto offer = m_request ? m_view->chosenOffer() : std::nullopt;
    if (m_workspace.labels.lacksAccount()) {
        m_buy->setText(Tr::tr("Set up labels (F9)"));
        return;
    }
    if (offer && m_workspace.labels.seller() == Seller::EasyPost
        && m_workspace.labels.environment() != Environment::Practice) {
        m_buy->setText(Tr::tr("Get EasyPost's price, then buy (F9)"));
        return;
    }
    if (!offer) {
        m_buy->setText(Tr::tr("Buy and print (F9)"));
        return;
    }
    const bool isForCustomer = m_form->sale().isOn();
    const QString price =
        (isForCustomer ? customersPrice(*offer, m_workspace.settings).value_or(Price())
                       : *offer->payable(PriceLevel::Commercial))
            .total()
            .display();
    const QDate date = m_request->terms.mailingDate;
    if (isForCustomer) {
        m_buy->setText(date == m_workspace.service.today()
                           ? Tr::tr("Sell for %1 and print (F9)").arg(price)
                           : Tr::tr("Sell for %1, to ship on %2 (F9)")
                                 .arg(price, QLocale().toString(date, Tr::tr("ddd, MMM d"))));
        return;
    }
    m_buy->setText(date == m_workspace.service.today()
                       ? Tr::tr("Buy for %1 and print (F9)").arg(price)
                       : Tr::tr("Buy for %1, to ship on %2 (F9)")
                             .arg(price, QLocale().toString(date, Tr::tr("ddd, MMM d"))));
}

void ShipScreen::buy()
{
    if (m_panel->isBusy())
        return;
    if (m_workspace.labels.lacksAccount()) {
        emit setupRequested();
        return;
    }
    if (!m_request) {
        pointAtWhatIsMissing();
        return;
    }
    if (m_form->customs().isVisible() && !m_form->customs().addTypedItem())
        return;
    const auto shownPrice = [this] {
        const auto offer = m_request ? m_view->chosenOffer() : std::nullopt;
        return offer ? std::optional(offer->payable(PriceLevel::Commercial)->total())
                     : std::nullopt;
    };
    const auto shown = shownPrice();
    // Midnight or the cut-off may have passed since the form was filled in.
    if (m_request && m_request->datedByClock
        && m_request->terms.mailingDate != m_workspace.shipping.proposedMailingDate())
        follow();
    if (!shown || !shownPrice()) {
        pointAtWhatIsMissing();
        return;
    }

    ShipRequest request = *m_request;
    const Offer offer = m_view->chosenOffer().value();
    request.service = offer.service;
    request.packaging = offer.packaging;
    request.quoted = shownPrice();
    const bool isChecked = m_checked == request.to;
    const bool takesCorrection =
        !m_comparison->isHidden() && m_comparison->chosen().lines() != m_checkedAsSent.lines();
    if (!m_comparison->isHidden())
        request.to = m_comparison->chosen();
    const QList<Doubt> seen = takesCorrection ? QList<Doubt>() : m_addressDoubts;
    Wish wish{.request = request,
              .environment = m_workspace.labels.environment(),
              .withReturn = m_form->wantsReturnLabel(),
              .checksAddress = !isChecked,
              .highestPrice = shown,
              .doubts = unaccepted(seen, {DoubtCode::HouseNumber})};
    if (m_form->sale().isOn()) {
        SaleLine line = labelLine(offer, request, m_workspace.settings);
        line.ships = m_quotedLine;
        m_workspace.sales.attach(wish, line);
    }
    m_panel->start(wish, codesOf(seen), [this, isChecked](const Review &review) {
        return !isChecked && showAddress(review);
    });
}

bool ShipScreen::showAddress(const Review &review)
{
    m_checked = m_request->to;
    m_checkedAsSent = std::get<ShipRequest>(review.wish.request).to;
    for (const Error &change : review.changes)
        showAtField(*this, change, false);
    if (!review.address)
        return false;
    const AddressCheck &check = *review.address;
    m_addressDoubts = review.doubts;
    m_addressDoubts.removeIf([](const Doubt &doubt) {
        return doubt.code != DoubtCode::Address && doubt.code != DoubtCode::HouseNumber;
    });
    showBar(m_findings,
            joinFilled(QStringList{headlineOf(check) + u'.'} + check.notes.mid(0, 3)
                       + QStringList{Tr::tr("Press Buy again to go on.")}),
            "cautionBar");
    const Address own = m_workspace.addresses.checkOffline(m_checkedAsSent).address;
    m_comparison->compare(m_checkedAsSent, check.address);
    m_comparison->setHidden(check.address.deliveryLine() == own.deliveryLine()
                            && check.address.zip == own.zip && check.address.city == own.city
                            && cityKey(own.city) == cityKey(m_checkedAsSent.city));
    return true;
}

void ShipScreen::addReturnLabel()
{
    // The parcel has its label, to the same address.
    if (const auto wish = std::exchange(m_return, {}))
        m_panel->start(*wish, {DoubtCode::HouseNumber});
}

} // namespace postdesk
