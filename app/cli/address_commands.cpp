// postdesk-cli address, zip and city
#include "command.h"
#include "console.h"
#include "core/model/office_text.h"
#include "core/model/quote_text.h"
#include "core/tables/files.h"
#include "core/tables/text_file.h"
#include "quote_output.h"

#include "core/addresses/address_checker.h"
#include "core/addresses/address_layouts.h"
#include "purchase.h"
#include <QJsonArray>

namespace postdesk::cli {

namespace {

/// Rows go to a live source in lots, each with a deadline of its own.
constexpr qsizetype lotSize = 25;

struct Row {
    /// In the file, counted from 1.
    qsizetype number = 0;
    Result<AddressCheck> check;
};

Result<QStringList> linesToCheck(const Invocation &call)
{
    if (!call.options.isSet("file"))
        return QStringList{call.words.join(u' ')};
    if (!call.words.isEmpty())
        return badInput(Tr::tr("Give an address or --file, not both."));
    const QString path = call.options.value("file");
    return readTextFile(path, 64 * megabyte)
        .and_then([&path](const QString &text) -> Result<QStringList> {
            if (text.trimmed().isEmpty())
                return inFile(path, {.message = Tr::tr("The file holds no address.")});
            return text.split(u'\n');
        });
}

Result<QList<Row>> checkRows(const Invocation &call, const QStringList &lines,
                             AddressQuestion question)
{
    AddressService &service = call.workspace.addresses;
    const auto country = readCountry(call);
    if (!country)
        return failureOf(country);
    QList<Row> rows;
    for (qsizetype start = 0; start < lines.size(); start += lotSize) {
        QList<Address> addresses;
        QList<qsizetype> places;
        for (qsizetype i = start; i < std::min(start + lotSize, lines.size()); ++i) {
            if (lines.size() > 1 && std::ranges::none_of(lines[i], [](QChar letter) {
                    return letter.isLetterOrNumber();
                }))
                continue;
            const auto address = service.split(lines[i], *country);
            if (address) {
                addresses.append(*address);
                places.append(rows.size());
            }
            rows.append({i + 1, address.map([](const Address &) { return AddressCheck(); })});
        }
        const auto checks =
            waitFor(service.check(addresses, question, call.options.value("source")));
        if (!checks)
            return failureOf(checks);
        for (qsizetype i = 0; i < places.size(); ++i)
            rows[places[i]].check = (*checks)[i];
    }
    return rows;
}

QJsonObject checkJson(const AddressCheck &check)
{
    const Address &address = check.address;
    QStringList notes = check.notes;
    if (!check.from.fallbackReason.isEmpty())
        notes.append(check.from.fallbackReason);
    return {{"name", address.name},
            {"firm", address.firm},
            {"attention", address.attention},
            {"urbanization", address.urbanization},
            {"street", address.street},
            {"unit", address.unit},
            {"city", address.city},
            {"state", address.state},
            {"zip", address.zip},
            {"zip4", address.zip4},
            {"country", address.country.isEmpty() ? "US" : address.country},
            {"lines", QJsonArray::fromStringList(printedLines(address))},
            {"phone", address.phone},
            {"email", address.email},
            {"status", idOf(check.status)},
            {"notes", QJsonArray::fromStringList(notes)},
            {"zips", QJsonArray::fromStringList(check.zips)},
            {"details", factsJson(check.details)},
            {"source", check.from.source}};
}

QString zipsText(const QStringList &zips)
{
    constexpr qsizetype perLine = 12;
    QString text;
    for (qsizetype first = 0; zips.size() > mostZipsInNote && first < zips.size(); first += perLine)
        text += "    " + zips.mid(first, perLine).join(u' ') + u'\n';
    return text;
}

QString checkText(const AddressCheck &check)
{
    return prefixedLines({}, printedLines(check.address)) + "  " + headlineOf(check)
           + QStringLiteral(" · ") + sourceTextOf(check) + u'\n'
           + prefixedText("  ! ", check.from.fallbackReason) + prefixedLines("  - ", check.notes)
           + zipsText(check.zips) + prefixedText("  ", factsText(check.details));
}

Result<Output> runCheck(const Invocation &call, AddressQuestion question)
{
    const auto rows = linesToCheck(call).and_then(
        [&](const QStringList &lines) { return checkRows(call, lines, question); });
    if (!rows)
        return failureOf(rows);
    const auto answered =
        std::ranges::find_if(*rows, [](const Row &row) { return row.check.has_value(); });
    if (rows->isEmpty())
        return badInput(Tr::tr("The file holds no address."), "file");
    if (answered == rows->end())
        return failureOf(rows->first().check, {});

    Output output;
    QJsonArray list;
    QStringList blocks;
    for (const Row &row : *rows) {
        if (row.check) {
            list.append(checkJson(*row.check));
            blocks.append(checkText(*row.check));
            continue;
        }
        const QString problem =
            Tr::tr("Line %1: %2").arg(row.number).arg(row.check.error().message);
        QJsonObject json = checkJson({.notes = {problem}});
        json["error"] = problem;
        if (row.check.error().kind != Error::Kind::BadInput)
            json["status"] = QJsonValue();
        list.append(json);
        printError(problem + u'\n');
        output.partial = true;
    }
    output.json = {{"source", answered->check->from.source}, {"addresses", list}};
    output.text = blocks.join(u'\n');
    return output;
}

Result<Output> runCity(const Invocation &call)
{
    QList<Zip> zips;
    for (const QString &word : call.words) {
        const auto zip = Zip::parse(word);
        if (!zip)
            return failureOf(zip, {});
        zips.append(*zip);
    }
    if (zips.isEmpty())
        return badInput(Tr::tr("Give one or more ZIP codes."));
    return waitFor(call.workspace.addresses.cities(zips, call.options.value("source")))
        .and_then([&](const CityAnswers &answers) -> Result<Output> {
            if (std::ranges::none_of(answers.places, &Result<Place>::has_value))
                return failureOf(answers.places.first(), {});
            Output output;
            QJsonArray list;
            QList<QStringList> rows;
            for (const Result<Place> &place : answers.places) {
                const QString zip = zips[list.size()].five();
                list.append(place ? QJsonObject{{"zip", zip},
                                                {"city", place->city.toUpper()},
                                                {"state", place->state}}
                                  : QJsonObject{{"zip", zip},
                                                {"city", QJsonValue()},
                                                {"state", QJsonValue()},
                                                {"error", place.error().message}});
                rows.append({zip, place ? place->display().toUpper() : place.error().message});
                output.partial = output.partial || !place;
            }
            printError(prefixedText({}, answers.from.fallbackReason));
            output.json = {{"source", answers.from.source}, {"places", list}};
            output.text = alignedTable(rows)
                          + (answers.from.source == u"offline"
                                 ? Tr::tr("From Postdesk's list of ZIP codes · offline")
                                 : Tr::tr("From the connection “%1”").arg(answers.from.source))
                          + u'\n';
            return output;
        });
}

Command checkCommand(const QString &name, const QString &summary, AddressQuestion question)
{
    return {.name = name,
            .usage = "(TEXT | --file F)",
            .summary = summary,
            .options = {{"file", Tr::tr("A text file with one address a line."), "F"},
                        {"country", Tr::tr("A country's name or ISO code."), "C"}},
            .takesWords = true,
            .run = [question](const Invocation &call) { return runCheck(call, question); }};
}

} // namespace

Command addressCommand()
{
    return checkCommand("address", Tr::tr("Standardize and check an address."),
                        AddressQuestion::Verify);
}

Command zipCommand()
{
    return checkCommand("zip", Tr::tr("Find the ZIP code of an address, or list a city's."),
                        AddressQuestion::FindZip);
}

Command cityCommand()
{
    return {.name = "city",
            .usage = "ZIP...",
            .summary = Tr::tr("Give the city and state of ZIP codes."),
            .takesWords = true,
            .run = runCity};
}

} // namespace postdesk::cli
