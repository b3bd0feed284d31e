// Shows a quote: its warnings, its offers, and how the chosen one is priced.
#pragma once

#include "core/config/settings.h"
#include "core/model/quote.h"

#include "ui/widgets/form_state.h"
#include <QWidget>

class QBoxLayout;
class QLabel;
class QListView;
class QPlainTextEdit;
class QPushButton;
class QStackedLayout;

namespace postdesk {

class Choice;
class OfferModel;

class QuoteView : public QWidget, public KeepsState
{
    Q_OBJECT
public:
    explicit QuoteView(Settings &settings);

    void showQuote(const Quote &quote);
    /// Takes the prices away and says what is needed for new ones.
    void showPrompt(const QString &title, const QString &text);
    void focusOffers();
    /// From the next quote on.
    void setQuantity(int quantity) { m_quantity = quantity; }

    /// Says how the live request stands, in a bar of this role. Empty text hides it.
    void showLiveState(const QString &text, const char *role);

    /// Shows all that the live source said, in place of the list, or goes back.
    void toggleFacts();
    bool showsFacts() const;

    const Quote &quote() const { return m_quote; }
    /// At USPS's prices, whatever is shown.
    std::optional<Offer> chosenOffer() const;

    /// Selects the offer of this name whenever it is listed.
    void pick(const QString &name) { m_pickedName = name; }

    /// Beside the selected offer's details.
    void addOfferButton(QWidget *button);

    /// Lists only what a label can be bought for, at the commercial prices that labels have.
    void showOnlyLabels();
    /// From the next quote on, those labels are listed at what a customer pays.
    void showCustomersPrices(bool shown) { m_isForCustomer = shown; }

    QVariant state() const override { return m_pickedName; }
    void setState(const QVariant &state) override;

signals:
    void offerChosen();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QWidget *createPrompt();
    QWidget *createResults();
    PriceLevel level() const
    {
        return m_onlyLabels ? PriceLevel::Commercial : m_settings.priceLevel();
    }
    void refresh();
    void showDetails();
    std::optional<Offer> shownOffer() const;
    Quote asShown() const;
    void showFacts(bool shown);
    void toggleIfAsked(const QModelIndex &index);

    Settings &m_settings;
    Quote m_quote;
    /// The offer that the user picked, which stays picked as the prices change.
    QString m_pickedName;
    bool m_refreshing = false;
    bool m_onlyLabels = false;
    bool m_isForCustomer = false;
    int m_quantity = 1;
    QBoxLayout *m_offerButtons = nullptr;

    QStackedLayout *m_pages;
    OfferModel *m_model;
    QListView *m_list = nullptr;
    Choice *m_level = nullptr;
    QLabel *m_promptTitle = nullptr, *m_promptText = nullptr;
    QLabel *m_heading = nullptr, *m_warnings = nullptr, *m_savings = nullptr;
    QLabel *m_liveState = nullptr, *m_sizeNote = nullptr;
    QPushButton *m_factsButton = nullptr;
    QPlainTextEdit *m_facts = nullptr;
    QWidget *m_details = nullptr;
    QLabel *m_detailName = nullptr, *m_breakdown = nullptr, *m_basis = nullptr;
};

} // namespace postdesk
