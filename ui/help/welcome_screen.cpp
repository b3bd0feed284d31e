#include "welcome_screen.h"

#include "ui/settings/printers_page.h"
#include "ui/settings/scale_page.h"
#include "ui/settings/setting_choice.h"
#include "ui/widgets/address_editor.h"

#include <QPushButton>
#include <QScrollArea>

namespace postdesk {

WelcomeScreen::WelcomeScreen(Station &station)
{
    Workspace &workspace = station.workspace;
    Settings &settings = workspace.settings;
    auto *shop = new AddressEditor(workspace.addresses);
    shop->setBoxLines(3);
    QLabel *problem = namedLabel("welcomeProblem", "errorBar");
    problem->hide();
    const auto leave = [this, &settings] {
        settings.remember("welcomed", true);
        emit finished();
    };
    const auto start = [=, &workspace] {
        const Address typed = shop->address();
        const auto zip = Zip::parse(typed.zip);
        // A ZIP code by itself is all that a quote needs.
        const auto stored =
            typed.street.isEmpty()
                ? Result<void>()
                : workspace.storeShop(typed, workspace.settings.shopAddresses().isEmpty() ? -1 : 0);
        showText(problem, stored ? QString() : stored.error().message);
        if (stored && zip)
            workspace.settings.setOriginZip(zip->five());
        if (stored)
            leave();
    };
    connect(shop, &AddressEditor::entered, this, start);
    setFocusProxy(shop);

    QWidget *left = card(column(
        space::small,
        {plainLabel(Tr::tr("Your shop's name and address, or just its ZIP code"), "strong"), shop,
         problem,
         settingChoice(settings, "units", Tr::tr("Units"), &Settings::units, &Settings::setUnits),
         settingChoice(settings, "language", Tr::tr("Language"), &Settings::language,
                       &Settings::setLanguage),
         Stretch()}));
    QWidget *right =
        card(column(space::large, {new PrintersPage(settings), new ScalePage(station), Stretch()}));
    QHBoxLayout *halves = row(space::medium, {left, right});
    halves->setStretch(0, 1);
    halves->setStretch(1, 1);
    QLabel *optional =
        plainLabel(Tr::tr("All of this is optional, and can be changed in Settings."), "muted");
    optional->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    layOut(column(
        space::medium,
        {screenTitle(Tr::tr("Welcome to Postdesk")), scrolling(column(0, {halves})),
         row(space::small,
             {actionButton("start", Tr::tr("Start"), {}, start, "primary"),
              actionButton("skip", Tr::tr("Skip (Esc)"), Qt::Key_Escape, leave), optional})}));
}

} // namespace postdesk
