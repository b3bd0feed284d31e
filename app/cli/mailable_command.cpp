// postdesk-cli mailable
#include "command.h"
#include "console.h"
#include "core/mailability/mail_answer.h"
#include "core/model/tr.h"

#include <QJsonArray>

namespace postdesk::cli {

namespace {

QJsonObject rulingJson(Ruling ruling)
{
    return {{"mailable", idOf(ruling.mailable)}, {"inferred", ruling.isInferred}};
}

QJsonArray entriesJson(const QList<CountryEntry> &entries)
{
    QJsonArray list;
    for (const CountryEntry &entry : entries)
        list.append(QJsonObject{{"kind", idOf(entry.listing)}, {"text", entry.text}});
    return list;
}

QJsonObject thingJson(const ThingAnswer &answer)
{
    const Thing &thing = *answer.thing;
    QJsonObject json{{"id", thing.id},
                     {"name", thing.name()},
                     {"condition", thing.condition()},
                     {"section", thing.section},
                     {"link", thing.link},
                     {"source_date", thing.sourceDate},
                     {"destination", answer.there ? rulingJson(*answer.there) : QJsonValue()},
                     {"country_entries", entriesJson(answer.entries)}};
    for (const auto &route : namesOf<Route>())
        json[idOf(route.value)] = rulingJson(thing.on(route.value));
    return json;
}

QString thingText(const ThingAnswer &answer, const QString &place)
{
    QList<QStringList> rows;
    for (const Fact &ruling : rulingsOf(answer, place))
        rows.append({ruling.label, ruling.text});
    const Thing &thing = *answer.thing;
    return thing.name() + u'\n'
           + prefixedText("  ", alignedTable(rows)
                                    + joinFilled({thing.condition(), entriesText(answer.entries),
                                                  ruleText(thing), thing.link},
                                                 "\n"))
           + u'\n';
}

Result<Output> runMailable(const Invocation &call)
{
    if (call.words.join(QString()).trimmed().isEmpty())
        return badInput(Tr::tr("Say what it is, such as: perfume"));
    if (call.options.isSet("country") && call.options.isSet("to"))
        return badInput(Tr::tr("Give --country or --to, but not both."));
    const PostalService &service = call.workspace.service;
    std::optional<Destination> to;
    const auto read = firstFailure(
        {call.read("to", to,
                   [&service](const QString &text) {
                       return Zip::parse(text).and_then([&service](const Zip &zip) {
                           return service.placeOf(zip).map([&zip](const auto &) { return zip; });
                       });
                   }),
         call.read("country", to, [&service](const QString &name) {
             return mailableDestination(name, service.countries());
         })});
    if (!read)
        return failureOf(read);
    const MailAnswer answer = mayItBeMailed(call.words.join(u' '), to);
    Output output;
    QJsonArray things;
    for (const ThingAnswer &one : answer.things) {
        things.append(thingJson(one));
        output.text += thingText(one, answer.place);
    }
    if (!answer.otherEntries.isEmpty())
        output.text +=
            answer.place + u'\n' + prefixedText("  ", entriesText(answer.otherEntries)) + u'\n';
    output.text +=
        prefixedText({}, joinFilled(answer.notes + QStringList{answer.countryLink}, "\n"));
    output.json = {{"known", !things.isEmpty()},
                   {"things", things},
                   {"country_entries", entriesJson(answer.otherEntries)},
                   {"country_link", answer.countryLink},
                   {"notes", QJsonArray::fromStringList(answer.notes)}};
    return output;
}

} // namespace

Command mailableCommand()
{
    return {.name = "mailable",
            .usage = "WORDS [--country C | --to ZIP]",
            .summary = Tr::tr("Say whether a thing may be mailed, and on what conditions."),
            .options = {{"country", Tr::tr("A country's name or ISO code."), "C"},
                        {"to", Tr::tr("The ZIP code it goes to."), "ZIP"}},
            .takesWords = true,
            .run = runMailable};
}

} // namespace postdesk::cli
