// postdesk-cli ledger
#include "command.h"
#include "console.h"
#include <QJsonArray>

namespace postdesk::cli {

namespace {

Result<QString> join(const Invocation &call, QJsonObject &json)
{
    return LedgerServer::parse(call.words.value(1), call.options.value("certificate"))
        .and_then([&call](const LedgerServer &server) {
            return waitFor(call.workspace.sharing.join(server));
        })
        .map([&json](const LedgerCopy &copy) {
            QJsonObject copied;
            for (auto table = copy.copied.begin(); table != copy.copied.end(); ++table)
                copied[table.key()] = table.value();
            json = {{"copied", copied}, {"already_there", copy.alreadyThere}};
            return copy.text() + u'\n';
        });
}

Result<Output> restore(const Invocation &call)
{
    const auto environment = call.environment();
    if (!environment)
        return failureOf(environment);
    LedgerCare &care = call.workspace.care;
    const bool usesBackup = !call.options.isSet("no-backup");
    const QString backup =
        usesBackup ? call.words.value(1, care.dailyBackups(*environment).value(0)) : QString();
    if (usesBackup && backup.isEmpty())
        return badInput(Tr::tr("There is no daily backup. Name a backup of your own, or add "
                               "--no-backup to go on with only what the log knows."));
    return waitFor(care.restore(*environment, backup)).map([&backup](const QString &said) {
        return Output{{{"backup", backup}, {"notes", QJsonArray{said}}}, prefixedLines({}, {said})};
    });
}

Result<Output> runLedger(const Invocation &call)
{
    Workspace &workspace = call.workspace;
    const QString action = call.words.value(0);
    if (action == u"restore" && call.words.size() <= 2)
        return restore(call);
    if (call.words.size() != (action == u"join" ? 2 : action == u"leave" ? 1 : 0))
        return badInput(Tr::tr(
            "Say: ledger, ledger join USER@HOST/DATABASE, ledger leave, or ledger restore."));
    if (call.options.isSet("counter"))
        workspace.settings.setCounterName(call.options.value("counter"));
    if (action == u"leave")
        workspace.sharing.leave();
    QJsonObject json;
    const auto said = action == u"join" ? join(call, json)
                                        : workspace.sharing.sync().map([] { return QString(); });
    if (!said)
        return said.error().field == u"server" ? badInput(said.error().message) : failureOf(said);
    const bool shared = workspace.sharing.isOn();
    const QString place = shared ? workspace.settings.ledgerServer().toString()
                                 : workspace.labels.front(Environment::Live).path();
    json.insert("shared", shared);
    json.insert("ledger", place);
    json.insert("counter", workspace.labels.counter());
    return Output{json, *said
                            + alignedTable({{Tr::tr("History"), place},
                                            {Tr::tr("This counter"), workspace.labels.counter()}})};
}

} // namespace

Command ledgerCommand()
{
    return {
        .name = "ledger",
        .usage = "[join USER@HOST[:PORT]/DATABASE | leave | restore [BACKUP]] [OPTIONS]",
        .summary =
            Tr::tr("Show where History is kept, share it through PostgreSQL, or restore a backup."),
        .options = {{"certificate",
                     Tr::tr("The certificate that the server's must lead to, if the system "
                            "does not trust it."),
                     "F"},
                    {"no-backup", Tr::tr("Restore from the log alone, which has no addresses.")},
                    {"counter", Tr::tr("The name that this counter's labels record."), "NAME"}},
        .takesWords = true,
        .run = runLedger};
}

} // namespace postdesk::cli
