// postdesk-cli quote
#include "command.h"
#include "console.h"
#include "core/model/mail_piece.h"
#include "core/model/quote_text.h"
#include "core/model/whole_number.h"
#include "core/service/quote_destination.h"
#include "quote_output.h"

namespace postdesk::cli {
namespace {

Result<Zone> parseZone(const QString &typed)
{
    const int number = typed.toInt();
    if (number < 1 || number > Zone::highest)
        return badInput(Tr::tr("A zone is a number from 1 to 9."));
    return Zone{number};
}

/// A city leaves a note that says so.
Result<Zip> readDestination(const QString &typed, const QuoteRequest &request,
                            const PostalService &service, QString &note)
{
    return destinationNamed(typed, request.from, service)
        .and_then([&](const QuoteDestination &to) -> Result<Zip> {
            note = to.note;
            if (to.zip)
                return *to.zip;
            return badInput(to.note + u' ' + Tr::tr("The command “zip” lists those of a city."));
        });
}

Result<QuoteRequest> readRequest(const Invocation &call, QString &cityNote)
{
    const QCommandLineParser &options = call.options;
    const PostalService &service = call.workspace.service;
    const int destinations =
        int(options.isSet("to")) + int(options.isSet("zone")) + int(options.isSet("country"));
    const bool isLetter =
        options.isSet("shape") && fromId<Shape>(options.value("shape")) != Shape::Parcel;
    if (destinations > 1 || (destinations == 0 && !isLetter))
        return badInput(Tr::tr("Give one destination: --to ZIP, --zone N or --country NAME."));
    if (options.isSet("parcel") && (options.isSet("weight") || options.isSet("size")))
        return badInput(
            Tr::tr("It holds its own weight and size, so leave out --weight and --size."),
            "parcel");
    if (!options.isSet("weight") && !options.isSet("parcel"))
        return failureOf(Weight::parse({}));

    QuoteRequest request{.mailingDate = service.today(), .toAnywhere = destinations == 0};
    if (const auto remembered = Zip::parse(call.workspace.settings.originZip()))
        request.from = *remembered;
    Parcel &parcel = request.parcel;
    return firstFailure(
               {
                   call.read("from", request.from, Zip::parse),
                   call.read("to", request.to,
                             [&](const QString &text) {
                                 return readDestination(text, request, service, cityNote);
                             }),
                   call.read("zone", request.to, parseZone),
                   call.read("country", request.to,
                             [&](const QString &name) { return service.countries().find(name); }),
                   call.read("weight", parcel.weight,
                             [](const QString &text) { return Weight::parse(text); }),
                   call.readId("shape", parcel.shape),
                   call.read(
                       "size", parcel,
                       [&parcel](const QString &text) { return withTypedSize(parcel, text); }),
                   call.readId("form", parcel.form),
                   call.read("date", request.mailingDate, parseDate),
                   call.read("value", request.value, Money::parse),
                   call.read("collect", request.amountToCollect, Money::parse),
                   call.readAll("trait", parcel.traits),
                   call.readAll("extra", request.extras),
                   call.readTags(request.tags),
               })
        .map([&] { return request; });
}

/// `common` with the weight and size of "2 lb 3 oz @ 10x8x4".
Result<QuoteRequest> withParcel(QuoteRequest common, const QString &typed)
{
    const auto weight = Weight::parse(typed.section(u'@', 0, 0));
    if (!weight)
        return failureOf(weight, "parcel");
    common.parcel.weight = *weight;
    if (!typed.contains(u'@'))
        return common;
    const auto sized = withTypedSize(common.parcel, typed.section(u'@', 1));
    if (!sized)
        return failureOf(sized, "parcel");
    common.parcel = *sized;
    return common;
}

Result<Output> quoteParcels(const Invocation &call, const QuoteRequest &common,
                            const QuoteStyle &style)
{
    QList<QuoteRequest> requests;
    for (const QString &typed : call.options.values("parcel")) {
        const auto request = withParcel(common, typed);
        if (!request)
            return failureOf(request);
        requests.append(*request);
    }
    return waitFor(call.workspace.service.quoteAll(requests, call.options.value("source")))
        .and_then([&](const Quotes &quotes) { return parcelsOutput(quotes, style); });
}

Result<Output> runQuote(const Invocation &call)
{
    QuoteStyle style{call.workspace.settings.units(), call.options.isSet("details")};
    if (const auto counted =
            call.read("quantity", style.quantity,
                      [](const QString &text) { return parseWholeNumber(text, mostOfALine); });
        !counted)
        return failureOf(counted);
    return readRequest(call, style.cityNote).and_then([&](const QuoteRequest &request) {
        if (const QString weight = call.options.value("weight");
            request.parcel.shape != Shape::Parcel && weight.toDouble() > 0
            && !call.options.isSet("json"))
            printError(Tr::tr("A bare number is pounds, so this is for %1. For ounces, type %2oz.")
                           .arg(request.parcel.weight.display(), weight)
                       + u'\n');
        if (!call.workspace.settings.storePrices().markups.isEmpty() && !call.options.isSet("json"))
            printError(Tr::tr("These are USPS's prices, without your markup.") + u'\n');
        if (call.options.isSet("parcel"))
            return quoteParcels(call, request, style);
        return waitFor(call.workspace.service.quote(request, call.options.value("source")))
            .map([&](const Quote &quote) { return quoteOutput(quote, style); });
    });
}

} // namespace

Command quoteCommand()
{
    return {
        .name = "quote",
        .usage = "--from ZIP (--to ZIP | --zone N | --country C) --weight W [OPTIONS]",
        .summary = Tr::tr("Price a package or letter with every USPS service."),
        .options =
            {{"from", Tr::tr("The ZIP code you mail from; the one in Settings by default."), "ZIP"},
             {"to", Tr::tr("The ZIP code it goes to, or its city: \"Chicago, IL\"."), "ZIP"},
             {"zone", Tr::tr("The zone, 1 to 9, in place of a ZIP code."), "N"},
             {"country", Tr::tr("A country's name or ISO code."), "C"},
             {"weight", Tr::tr("Such as \"2 lb 3 oz\", 35oz or 1.2kg. A bare number is pounds."),
              "W"},
             {"size",
              Tr::tr("Such as 10x8x4 or 25x20x10cm, or 9x6 for a letter. Bare numbers are inches."),
              "LxWxH"},
             {"shape",
              Tr::tr("%1. Only a package needs a destination.").arg(idsOf<Shape>().join(", ")),
              "ID"},
             {"quantity",
              Tr::tr("How many of the same. Each price is then also given for all of them."), "N"},
             {"form", idsOf<Form>().join(", "), "ID"},
             {"trait", Tr::tr("Repeatable: %1").arg(idsOf<Trait>().join(", ")), "ID"},
             {"value", Tr::tr("The value of the contents."), "USD"},
             {"collect", Tr::tr("The amount to collect on delivery; the value by default."), "USD"},
             {"extra", Tr::tr("Repeatable: %1").arg(idsOf<Extra>().join(", ")), "ID"},
             {"parcel",
              Tr::tr("Repeatable, for several packages: a weight, and optionally @ and a size."),
              "W[@LxWxH]"},
             {"tag",
              Tr::tr(
                  "Repeatable: an option of the live connection. The command “tags” lists them."),
              "NAME=VALUE"},
             {"details", Tr::tr("Show a country's prohibitions, and the rest of a live answer.")}},
        .run = runQuote};
}

} // namespace postdesk::cli
