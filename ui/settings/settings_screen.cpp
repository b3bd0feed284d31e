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

#include <QPushButton>
#include <QScrollArea>
#include <QStackedWidget>

namespace postdesk {

SettingsScreen::SettingsScreen(Station &station)
    : m_workspace(station.workspace),
      m_pages(
          new Choice("settingsPages", Tr::tr("Settings page"),
                     {Tr::tr("General"), Tr::tr("Account"), Tr::tr("Price book"), Tr::tr("Shop"),
                      Tr::tr("Devices"), Tr::tr("Diagnostics"), Tr::tr("Counters")})),
      m_priceBook(new PriceBookPage(m_workspace))
{
    Workspace &workspace = m_workspace;

    connect(m_priceBook, &PriceBookPage::pricesChanged, this, [this] { emit sourceChanged({}); });
    auto *stack = new QStackedWidget;
    stack->addWidget(createGeneralPage());
    stack->addWidget(new AccountPage(workspace));
    stack->addWidget(m_priceBook);
    const auto page = [](std::initializer_list<LayoutPart> parts) {
        return scrolling(column(0, {card(column(space::large, parts))}));
    };
    stack->addWidget(page({shopAddressEditor(workspace), presetEditor(workspace.settings),
                           shopRules(workspace.settings), Stretch()}));
    stack->addWidget(
        page({new PrintersPage(workspace.settings), new ScalePage(station), Stretch()}));
    stack->addWidget(new DiagnosticsPage(workspace.service, workspace.labels.log()));
    stack->addWidget(page({new CountersPage(workspace), Stretch()}));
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
    setLayout(column(space::medium, {row(space::small, {plainLabel(Tr::tr("Settings"), "title"),
                                                        Stretch(), checked}),
                                     m_pages, stack}));
    offerConfirming();
    setContentsMargins(space::large, space::large, space::large, space::large);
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
        space::large, {origin,
                       settingChoice(settings, "units", Tr::tr("A number typed with no unit means"),
                                     &Settings::units, &Settings::setUnits),
                       settingChoice(settings, "priceLevel", Tr::tr("Prices to show"),
                                     &Settings::priceLevel, &Settings::setPriceLevel),
                       settingChoice(settings, "theme", Tr::tr("Appearance"), &Settings::theme,
                                     &Settings::setTheme),
                       settingChoice(settings, "language", Tr::tr("Language"), &Settings::language,
                                     &Settings::setLanguage),
                       Stretch(),
                       plainLabel(Tr::tr("Postdesk %1, under the MIT licence. Not affiliated with "
                                         "the United States Postal Service. "
                                         "ZIP code data from GeoNames (geonames.org), CC BY 4.0.")
                                      .arg(QCoreApplication::applicationVersion()),
                                  "muted")}));
}

void SettingsScreen::enter()
{
    emit sourceChanged({});
    m_pages->focusChosen();
}

PriceBookPage &SettingsScreen::openPriceBook()
{
    constexpr int priceBookIndex = 2;
    m_pages->setIndex(priceBookIndex);
    m_pages->focusChosen();
    return *m_priceBook;
}

bool SettingsScreen::showsPriceBook() const
{
    return m_priceBook->isVisible();
}

} // namespace postdesk
