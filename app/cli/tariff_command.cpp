// postdesk-cli tariff
#include "command.h"
#include "core/customs/tariff_directory.h"

namespace postdesk::cli {

namespace {

Result<Output> runTariff(const Invocation &call)
{
    constexpr qsizetype mostListed = 10;
    if (call.words.isEmpty())
        return badInput(Tr::tr("Say what the goods are, such as: wool sweater"));
    Output output;
    QJsonArray codes;
    for (const TariffCode &found : TariffDirectory().search(call.words.join(u' '), mostListed)) {
        codes.append(QJsonObject{{"code", found.code}, {"description", found.description}});
        output.text += found.code + "  " + found.description + u'\n';
    }
    output.json = {{"codes", codes}};
    output.text +=
        (codes.isEmpty() ? Tr::tr("No code was found. Try another word for it, or its material.")
                         : Tr::tr("These are suggestions. The sender is responsible for the code."))
        + u'\n';
    return output;
}

} // namespace

Command tariffCommand()
{
    return {.name = "tariff",
            .usage = "WORDS",
            .summary = Tr::tr("Find the tariff (HS) code of goods by everyday words."),
            .takesWords = true,
            .run = runTariff};
}

} // namespace postdesk::cli
