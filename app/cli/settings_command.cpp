// postdesk-cli settings
#include "command.h"
#include "console.h"

namespace postdesk::cli {
namespace {

Result<Output> runSettings(const Invocation &call)
{
    Settings &settings = call.workspace.settings;
    if (call.options.isSet("confirm"))
        settings.confirmChecked();
    const bool isHeld = !settings.reasonToHold().isEmpty();
    const QString ledger = call.workspace.sharing.isOn()
                               ? settings.ledgerServer().toString()
                               : call.workspace.labels.front(Environment::Live).path();
    const Environment environment = call.workspace.labels.environment();
    const QString advice = Tr::tr("Nothing is bought until you confirm these. Change any that is "
                                  "wrong in the window, or in settings.json; "
                                  "then run: postdesk-cli settings --confirm");
    return Output{{{"chosen_source", idOf(settings.source())},
                   {"seller", idOf(settings.seller())},
                   {"environment", idOf(environment)},
                   {"spending_limit", settings.spendingLimit().toString()},
                   {"ledger", ledger},
                   {"needs_check", isHeld}},
                  alignedTable({{Tr::tr("Connection"), labelOf(settings.source())},
                                {Tr::tr("Labels come from"), labelOf(settings.seller())},
                                {Tr::tr("Labels"), labelOf(environment)},
                                {Tr::tr("Spending limit"), settings.spendingLimit().display()},
                                {Tr::tr("History"), ledger}})
                      + (isHeld ? "! " + advice + u'\n' : QString())};
}

} // namespace

Command settingsCommand()
{
    return {.name = "settings",
            .usage = "[--confirm]",
            .summary = Tr::tr("Show the settings that decide what is bought."),
            .options = {{"confirm",
                         Tr::tr("Say that they are right, after the settings file was damaged.")}},
            .run = runSettings};
}

} // namespace postdesk::cli
