// The Ship screen: from an address and a weight to a paid, printed label.
#pragma once

#include "ui/quote/quote_feed.h"
#include "ui/station.h"
#include "ui/widgets/screen.h"

class QLabel;

namespace postdesk {

class AddressComparison;
class PurchasePanel;
class ShipForm;

class ShipScreen : public Screen
{
public:
    explicit ShipScreen(Station &station);

    void enter() override;
    QString keys() const override;
    bool isWorking() const override;

    /// Starts from an address; or continues a quote, with the offer of this name selected.
    void start(const Address &to, const QuoteRequest &terms, const QString &offerName,
               bool isQuoted = false);
    /// Its label then takes its place in the sale.
    void start(const SaleLine &quoted);

private:
    void follow();
    void clear();
    void showPrice();

    void buy();
    void pointAtWhatIsMissing();
    void askForShopAddress();
    /// False if there is nothing to see.
    bool showAddress(const Review &review);
    void addReturnLabel();

    Workspace &m_workspace;
    QPushButton *m_buy;
    QPushButton *m_addShop;
    ShipForm *m_form;
    QuoteView *m_view;
    QLabel *m_findings;
    AddressComparison *m_comparison;
    PurchasePanel *m_panel;
    QuoteFeed m_feed;
    std::optional<ShipRequest> m_request;
    /// Why there is no request.
    Error m_missing;
    /// The address that has been checked, and the doubts about it that the user has seen.
    Address m_checked;
    Address m_checkedAsSent;
    QList<Doubt> m_addressDoubts;
    /// Set while the label on show still owes its return label.
    std::optional<Wish> m_return;
    /// The id of the quoted line that the form was filled in from.
    QString m_quotedLine;
};

} // namespace postdesk
