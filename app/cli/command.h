// What a command of postdesk-cli is given, and what it gives back.
#pragma once

#include "core/workspace/workspace.h"

#include <QCommandLineParser>
#include <QEventLoop>
#include <QJsonObject>

namespace postdesk::cli {

/// The same answer for programs and for people.
struct Output {
    QJsonObject json;
    QString text;
    /// Some rows failed and the others are in the answer.
    bool partial = false;
    /// A further member of `json`, as text: a list too long to hold as objects.
    QByteArray writtenJson;
};

struct Invocation {
    const QCommandLineParser &options;
    /// The words after the command's name.
    QStringList words;
    Workspace &workspace;

    /// The source that `--source` names, or else the one in Settings.
    Result<SourceKind> source() const
    {
        return workspace.service.sourceNamed(options.value("source"));
    }

    Result<Environment> environment() const
    {
        return workspace.labels.environmentFor(options.value("source"));
    }

    /// "practice", or the seller.
    QString labelSource() const
    {
        return environment() == Environment::Practice ? "practice"
                                                      : idOf(workspace.labels.seller());
    }

    template <typename Enum>
    Result<void> readId(const QString &name, Enum &target) const
    {
        return read(name, target, [](const QString &id) { return fromId<Enum>(id); });
    }

    /// Reads every use of a repeatable option; each may list several ids.
    template <typename Enum>
    Result<void> readAll(const QString &name, std::set<Enum> &values) const
    {
        for (const QString &id : options.values(name).join(u',').split(u',', Qt::SkipEmptyParts)) {
            const auto value = fromId<Enum>(id, name);
            if (!value)
                return failureOf(value);
            values.insert(*value);
        }
        return {};
    }

    /// Reads every `--tag NAME=VALUE`.
    Result<void> readTags(TagValues &tags) const
    {
        for (const QString &pair : options.values("tag")) {
            if (!pair.contains(u'='))
                return badInput(Tr::tr("Write “%1” as NAME=VALUE.").arg(excerpt(pair)), "tag");
            QString &value = tags[pair.section(u'=', 0, 0).trimmed().toLower()];
            value += (value.isEmpty() ? "" : ",") + pair.section(u'=', 1);
        }
        return {};
    }

    /// Reads the option `name` into `target` if it was given. An error blames the option.
    template <typename Target, typename Parse>
    Result<void> read(const QString &name, Target &target, Parse parse) const
    {
        if (!options.isSet(name))
            return {};
        const auto value = parse(options.value(name));
        if (!value)
            return failureOf(value, name);
        target = *value;
        return {};
    }
};

struct Command {
    QString name;
    /// What follows the name in the usage line.
    QString usage;
    QString summary;
    QList<QCommandLineOption> options;
    bool takesWords = false;
    std::function<Result<Output>(const Invocation &)> run;
};

Command quoteCommand();
Command zonesCommand();
Command importCommand();
Command pricesCommand();
Command addressCommand();
Command zipCommand();
Command cityCommand();
Command officesCommand();
Command returnCommand();
Command returnsCommand();
Command refundsCommand();
Command labelCommand();
Command historyCommand();
Command reprintCommand();
Command shipCommand();
Command batchCommand();
Command ledgerCommand();
Command voidCommand();
Command trackCommand();
Command endOfDayCommand();
Command accountCommand();
Command settingsCommand();
Command tagsCommand();
Command tariffCommand();
Command mailableCommand();
Command dropOffCommand();

inline Result<void> firstFailure(std::initializer_list<Result<void>> steps)
{
    const auto *failed = std::ranges::find_if(steps, std::logical_not());
    return failed == steps.end() ? Result<void>() : *failed;
}

template <typename T>
Result<T> waitFor(Reply<T> reply)
{
    QEventLoop loop;
    std::optional<Result<T>> answer;
    reply->then([&](const Result<T> &result) {
        answer = result;
        loop.quit();
    });
    loop.exec();
    return *answer;
}

} // namespace postdesk::cli
