// The Settings screen. Each change is saved as it is made.
#pragma once

#include "ui/station.h"
#include "ui/widgets/screen.h"

namespace postdesk {

class Choice;
class PriceBookPage;

class SettingsScreen : public Screen
{
    Q_OBJECT
public:
    explicit SettingsScreen(Station &station);

    void enter() override;
    PriceBookPage &openPriceBook();
    bool showsPriceBook() const;
    void openAccount();
    void openShopLinks() { turnTo(Links); }
    QString keys() const override;

    /// The page of the guide for the page that is open.
    QString helpPage() const;

private:
    enum Page { General, Account, Prices, Shop, Devices, Diagnostics, Counters, Selling, Links };

    QWidget *createGeneralPage();
    void turnTo(int page);

    Workspace &m_workspace;
    Choice *m_pages;
    PriceBookPage *m_priceBook;
};

} // namespace postdesk
