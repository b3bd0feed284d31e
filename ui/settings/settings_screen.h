// The Settings screen. Each change is saved as it is made.
#pragma once

#include "ui/station.h"
#include "ui/widgets/screen.h"

namespace postdesk {

class Choice;
class PriceBookPage;

class SettingsScreen : public Screen
{
public:
    explicit SettingsScreen(Station &station);

    void enter() override;
    PriceBookPage &openPriceBook();
    bool showsPriceBook() const;

private:
    QWidget *createGeneralPage();

    Workspace &m_workspace;
    Choice *m_pages;
    PriceBookPage *m_priceBook;
};

} // namespace postdesk
