#include "settings_screen.h"

#include "account_page.h"
#include "counters_page.h"
#include "diagnostics_page.h"
#include "price_book_page.h"
#include "printers_page.h"
#include "scale_page.h"
#include "setting_choice.h"
#include "shop_lists.h"
#include "ui/widgets/choice.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/zip_field.h"

#include "selling_page.h"
#include "shop_links_page.h"
#include "watched_folder_page.h"
#include <QPushButton>
#include <QScrollArea>
#include <QStackedWidget>

namespace postdesk {

SettingsScreen::SettingsScreen(Station &station)
    : m_workspace(station.workspace),
      m_pages(new Choice("settingsPages", Tr::tr("Settings page"),
                         {Tr::tr("General"), Tr::tr("Account"), Tr::tr("Prices"), Tr::tr("Shop"),
                          Tr::tr("Devices"), Tr::tr("Diagnostics"), Tr::tr("Counters"),
                          Tr::tr("Selling"), Tr::tr("Links")})),
      m_priceBook(new PriceBookPage(m_workspace))
{
    Workspace &workspace = m_workspace;

    connect(m_priceBook, &PriceBookPage::pricesChanged, this, [this] { emit sourceChanged({}); });
    auto *stack = new QStackedWidget;
    stack->addWidget(scrolling(column(0, {createGeneralPage()})));
    stack->addWidget(new AccountPage(workspace));
    stack->addWidget(m_priceBook);
    const auto page = [](std::initializer_list<LayoutPart> parts) {
        return scrolling(column(0, {card(column(space::large, parts))}));
    };
    stack->addWidget(page({shopAddressEditor(workspace), presetEditor(workspace.settings),
                           shopRules(workspace.settings), Stretch()}));
    stack->addWidget(
        page({new PrintersPage(workspace.settings), watchedFolderEditor(workspace.settings),
              new ScalePage(station), Stretch()}));
    stack->addWidget(new DiagnosticsPage(workspace.service, workspace.labels.log()));
    stack->addWidget(page({new CountersPage(workspace), Stretch()}));
    stack->addWidget(page({sellingPage(workspace.settings), Stretch()}));
    stack->addWidget(page({new ShopLinksPage(workspace), Stretch()}));
    connect(m_pages, &Choice::changed, stack,
            [this, stack] { stack->setCurrentIndex(m_pages->index()); });

    Settings &settings = workspace.settings;
    QPushButton *checked = actionButton(
        "confirmSettings", Tr::tr("I have checked the settings"), {},
        [&settings] { settings.confirmChecked(); }, "primary");
    const auto offerConfirming = [&settings, checked] {
        checked->setHidden(settings.reasonToHold().isEmpty());
    };
    connect(&settings, &Settings::changed, checked, offerConfirming);
    layOut(column(space::medium,
                  {row(space::small, {screenTitle(Tr::tr("Settings")), Stretch(), checked}),
                   m_pages, stack}));
    offerConfirming();
    addCommand(Tr::tr("Next page"), Qt::CTRL | Qt::Key_Tab,
               [this] { turnTo(m_pages->index() + 1); });
    addCommand(Tr::tr("Previous page"), Qt::CTRL | Qt::SHIFT | Qt::Key_Tab, [this] {
        turnTo(m_pages->index() - 1);
    })->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Tab, Qt::CTRL | Qt::Key_Backtab});
}

QWidget *SettingsScreen::createGeneralPage()
{
    Settings &settings = m_workspace.settings;
    auto *origin = new Field("origin", Tr::tr("The ZIP code you mail from"));
    origin->setMaximumWidth(fontMetrics().averageCharWidth() * 50);
    connect(origin, &Field::changed, this,
            [this, origin] { readZip(*origin, m_workspace.service); });
    bindToOrigin(*origin, m_workspace);
    return card(column(
        space::large,
        {origin,
         settingChoice(settings, "units", Tr::tr("Units"), &Settings::units, &Settings::setUnits),
         settingChoice(settings, "priceLevel", Tr::tr("Prices to show"), &Settings::priceLevel,
                       &Settings::setPriceLevel),
         settingChoice(settings, "theme", Tr::tr("Appearance"), &Settings::theme,
                       &Settings::setTheme),
         settingChoice(settings, "language", Tr::tr("Language"), &Settings::language,
                       &Settings::setLanguage),
         Stretch()}));
}

void SettingsScreen::enter()
{
    emit sourceChanged({});
    m_pages->focusChosen();
}

QString SettingsScreen::keys() const
{
    return Tr::tr("Ctrl+Tab next page");
}

QString SettingsScreen::helpPage() const
{
    const QMap<int, QString> pages{{Prices, "prices.md"},       {Devices, "printing.md"},
                                   {Diagnostics, "trouble.md"}, {Counters, "counters.md"},
                                   {Selling, "sales.md"},       {Links, "shops.md"}};
    return pages.value(m_pages->index(), "first-hour.md");
}

void SettingsScreen::turnTo(int page)
{
    m_pages->setIndex((page + m_pages->count()) % m_pages->count());
    m_pages->focusChosen();
}

void SettingsScreen::openAccount()
{
    turnTo(Account);
    findChild<QPushButton *>("labelAccounts")->setChecked(true);
}

PriceBookPage &SettingsScreen::openPriceBook()
{
    turnTo(Prices);
    return *m_priceBook;
}

bool SettingsScreen::showsPriceBook() const
{
    return m_priceBook->isVisible();
}

} // namespace postdesk
