// postdesk-cli account, and tags
#include "command.h"
#include "console.h"
#include "core/model/quote_text.h"

#include <QJsonArray>

namespace postdesk::cli {

namespace {

Output accountOutput(SourceKind source, const QList<ApiAccess> &apis, PostalService &service)
{
    QJsonArray list;
    QList<QStringList> rows;
    for (const ApiAccess &api : apis) {
        const QString advice = api.allowed ? QString() : api.advice;
        list.append(QJsonObject{
            {"id", api.id}, {"name", api.name}, {"allowed", api.allowed}, {"advice", advice}});
        rows.append({api.name, api.allowed ? Tr::tr("Yes") : Tr::tr("No"), advice});
    }
    QJsonObject left;
    QString text = alignedTable(rows);
    const QMap<QString, int> calls =
        source == SourceKind::Usps ? service.callsLeft() : QMap<QString, int>();
    for (const auto &[api, count] : calls.asKeyValueRange()) {
        left[api] = count;
        text += api + ": " + callsLeftText(count, service.quota().callsPerHour()) + u'\n';
    }
    return {{{"source", idOf(source)}, {"apis", list}, {"calls_left", left}}, text};
}

Result<Output> runAccount(const Invocation &call)
{
    PostalService &service = call.workspace.service;
    return call.source().and_then([&](SourceKind source) {
        return waitFor(service.testConnection(source)).map([&](const QList<ApiAccess> &apis) {
            Output output = accountOutput(source, apis, service);
            if (const auto balance =
                    source == SourceKind::EasyPost
                        ? waitFor(call.workspace.refunds.balance(call.environment().value()))
                              .value_or(std::nullopt)
                        : std::nullopt) {
                output.json["balance"] = balance->toString();
                output.text += balanceText(*balance) + u'\n';
            }
            return output;
        });
    });
}

QJsonObject tagJson(const RequestTag &tag)
{
    QJsonArray choices;
    for (const RequestTag::Choice &choice : tag.choices)
        choices.append(choice.value);
    return {{"id", tag.id},
            {"name", Tr::tr(tag.label)},
            {"choices", choices},
            {"example", tag.example},
            {"most_values", tag.mostValues}};
}

QString tagText(const RequestTag &tag)
{
    QString text = "  " + tag.id + ": " + Tr::tr(tag.label) + u'\n';
    for (const RequestTag::Choice &choice : tag.choices)
        text += "      " + choice.value + (choice.label ? " (" + choice.text() + u')' : QString())
                + u'\n';
    return tag.choices.isEmpty() ? text + "      " + Tr::tr("such as %1").arg(tag.example) + u'\n'
                                 : text;
}

Result<Output> runTags(const Invocation &call)
{
    return call.source().map([&](SourceKind source) {
        Output output{{{"source", idOf(source)}}};
        PostalService &service = call.workspace.service;
        const std::tuple<QString, QString, QList<RequestTag>> kinds[] = {
            {"domestic", Tr::tr("Domestic"), service.quoteTags(source, Reach::Domestic)},
            {"international", Tr::tr("International"),
             service.quoteTags(source, Reach::International)},
            {"offices", Tr::tr("Post offices"), call.workspace.offices.filters(source)}};
        for (const auto &[key, title, tags] : kinds) {
            QJsonArray list;
            if (!tags.isEmpty())
                output.text += title + u'\n';
            for (const RequestTag &tag : tags) {
                list.append(tagJson(tag));
                output.text += tagText(tag);
            }
            output.json[key] = list;
        }
        if (output.text.isEmpty())
            output.text = Tr::tr("The connection “%1” has no tags.").arg(idOf(source)) + u'\n';
        return output;
    });
}

} // namespace

Command accountCommand()
{
    return {.name = "account",
            .usage = "[--source S]",
            .summary = Tr::tr("Test the connection, and list the APIs that the account may use."),
            .run = runAccount};
}

Command tagsCommand()
{
    return {.name = "tags",
            .usage = "[--source S]",
            .summary = Tr::tr("List what --tag can set for a connection."),
            .run = runTags};
}

} // namespace postdesk::cli
