#include "command_line.h"

#include "command.h"
#include "console.h"
#include "core/model/quote_text.h"

#include "batch_shops.h"
#include "core/config/kept_files.h"
#include "core/tables/files.h"
#include <QJsonDocument>

namespace postdesk::cli {
namespace {

bool printJson(const Output &output)
{
    const QByteArray json = QJsonDocument(output.json).toJson();
    if (output.writtenJson.isEmpty())
        return printUtf8(json);
    return printUtf8("{\n") && printUtf8(output.writtenJson) && printUtf8("," + json.sliced(1));
}

enum ExitStatus { Done = 0, Failed = 1, BadInput = 2, SomeFailed = 3 };

QList<QCommandLineOption> commonOptions()
{
    return {{"json", Tr::tr("Print one JSON document.")},
            {"source",
             Tr::tr("The connection that must answer: %1.").arg(idsOf<SourceKind>().join(", ")),
             "S"},
            {"endpoint", Tr::tr("A scheme and host to use in place of the service's."), "URL"},
            {"trace", Tr::tr("Show requests and replies on standard error, without secrets.")},
            {"date", Tr::tr("The ship date; today by default."), "YYYY-MM-DD"},
            {{"h", "help"}, Tr::tr("Show this help.")},
            {"version", Tr::tr("Show the version.")}};
}

QString optionsHelp(const QList<QCommandLineOption> &options)
{
    QList<QStringList> rows;
    for (const QCommandLineOption &option : options)
        rows.append(
            {"  --" + option.names().last() + u' ' + option.valueName(), option.description()});
    return alignedTable(rows);
}

QString overview(const QList<Command> &commands)
{
    QList<QStringList> rows;
    for (const Command &command : commands)
        rows.append({"  " + command.name, command.summary});
    return Tr::tr("Usage: postdesk-cli COMMAND [OPTIONS]") + "\n\n" + alignedTable(rows) + u'\n'
           + optionsHelp(commonOptions()) + u'\n'
           + Tr::tr("postdesk-cli COMMAND --help lists a command's own options.") + u'\n';
}

QString help(const Command &command)
{
    return Tr::tr("Usage: postdesk-cli %1 %2").arg(command.name, command.usage) + "\n\n"
           + command.summary + "\n\n" + optionsHelp(command.options + commonOptions());
}

int report(const Error &error)
{
    const QString field = error.field.isEmpty() ? QString() : "--" + error.field + ": ";
    printError("postdesk-cli: " + field + error.message + u'\n');
    return error.kind == Error::Kind::BadInput ? BadInput : Failed;
}

int statusOfPrinting(bool printed)
{
    if (printed)
        return Done;
    return report(
        {.kind = Error::Kind::Store, .message = Tr::tr("The output could not be written.")});
}

/// Before anything is bought or replaced.
Result<void> checkOutputFiles(const QCommandLineParser &parser, const QString &home)
{
    const QStringList given = parser.optionNames();
    QStringList taken;
    for (const QString option :
         {"out", "eml", "report", "failed", "labels", "backup", "upload", "sales"}) {
        if (!given.contains(option))
            continue;
        const QString path = parser.value(option);
        const auto usable = checkNotKept(home, path).and_then([&] {
            return given.contains("dry-run") ? Result<void>() : checkWritable(path);
        });
        if (!usable)
            return failureOf(usable, option);
        if (taken.contains(resolvedPath(path)))
            return badInput(Tr::tr("Another option writes to that file. Choose another name."),
                            option);
        taken.append(resolvedPath(path));
    }
    return {};
}

Result<Output> runWithUpkeep(const Command &command, const Invocation &call)
{
    Workspace &workspace = call.workspace;
    bool ledgerChanged = false;
    const QObject listener;
    QObject::connect(&workspace.labels, &LabelOffice::ledgerChanged, &listener,
                     [&ledgerChanged] { ledgerChanged = true; });
    auto output =
        checkOutputFiles(call.options, workspace.home).and_then([&] { return command.run(call); });
    if (!output && output.error().kind != Error::Kind::BadInput)
        workspace.labels.log().addFailure(command.name, output.error());
    if (ledgerChanged && output && call.environment() != Environment::Practice) {
        // A label may have been voided or recovered. A batch has told its shops itself.
        if (command.name != u"batch")
            std::ignore = tellShops(workspace);
        if (const auto saved = waitFor(workspace.care.backUpDaily()); !saved)
            printError(saved.error().message + u'\n');
    }
    return output;
}

int runCommand(const Command &command, const QStringList &arguments, const QString &home,
               const Clock &clock)
{
    QCommandLineParser parser;
    parser.addOptions(command.options + commonOptions());
    if (!parser.parse(arguments))
        return report(
            {.message =
                 Tr::tr("%1 See: postdesk-cli %2 --help").arg(parser.errorText(), command.name)});
    if (parser.isSet("help"))
        return statusOfPrinting(print(help(command)));
    const QStringList words = parser.positionalArguments().mid(1);
    if (!words.isEmpty() && !command.takesWords)
        return report(
            {.message = Tr::tr("“%1” belongs to no option. Put quotes around a value with spaces.")
                            .arg(excerpt(words.first()))});

    Connections connections{.keychain = systemKeychain(home)};
    if (parser.isSet("endpoint")) {
        const auto endpoint = parseServerAddress(parser.value("endpoint"));
        if (!endpoint)
            return report(failureOf(endpoint, "endpoint").value());
        connections.endpoint = *endpoint;
    }
    Workspace workspace(home, clock, connections);
    workspace.labels.followSource(parser.value("source"));
    if (!workspace.settings.problem().isEmpty())
        printError(workspace.settings.problem() + u'\n');
    // A command that needs the server says so itself if it is away. Quotes go on from the last
    // copy.
    const bool reachesServer = workspace.sharing.sync().has_value();
    const auto output = runWithUpkeep(command, {parser, words, workspace});
    if (reachesServer)
        std::ignore = workspace.sharing.sync();
    if (parser.isSet("trace"))
        printError(workspace.service.trafficLog().text());
    if (!output)
        return report(output.error());
    const QString notice =
        output->json["source"] == "practice" ? practiceNotice() + "\n\n" : QString();
    const int status =
        statusOfPrinting(parser.isSet("json") ? printJson(*output) : print(notice + output->text));
    return status == Done && output->partial ? SomeFailed : status;
}

} // namespace

int run(const QStringList &arguments, const QString &home, const Clock &clock)
{
    const QList<Command> commands{
        quoteCommand(),    addressCommand(), zipCommand(),     cityCommand(),    officesCommand(),
        shipCommand(),     batchCommand(),   voidCommand(),    trackCommand(),   endOfDayCommand(),
        returnCommand(),   labelCommand(),   historyCommand(), reprintCommand(), zonesCommand(),
        importCommand(),   pricesCommand(),  ledgerCommand(),  accountCommand(), tagsCommand(),
        settingsCommand(), tariffCommand(),  returnsCommand(), refundsCommand(), mailableCommand(),
        dropOffCommand()};

    // Only to find the command: its own options are not known yet.
    QCommandLineParser parser;
    parser.addOptions(commonOptions());
    parser.parse(arguments);
    if (parser.isSet("version"))
        return statusOfPrinting(
            print("postdesk-cli " + QCoreApplication::applicationVersion() + u'\n'));
    const QString name = parser.positionalArguments().value(0);
    if (name == u"help" || (name.isEmpty() && parser.isSet("help")))
        return statusOfPrinting(print(overview(commands)));

    const auto command = std::ranges::find(commands, name, &Command::name);
    if (command != commands.end())
        return runCommand(*command, arguments, home, clock);
    if (!name.isEmpty())
        report({.message = Tr::tr("There is no command “%1”.").arg(excerpt(name))});
    printError(overview(commands));
    return BadInput;
}

bool drawsPages(const char *name)
{
    return QStringList{"return", "reprint", "ship", "end-of-day", "drop-off", "--buy"}.contains(
        QLatin1String(name));
}

} // namespace postdesk::cli
