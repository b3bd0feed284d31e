// postdesk-cli ship
#include "console.h"
#include "core/addresses/address_layouts.h"
#include "core/counter/sale_lines.h"
#include "core/model/quote_text.h"
#include "label_output.h"
#include "purchase.h"
#include <QJsonArray>

namespace postdesk::cli {
namespace {

Result<Wish> readShipment(const Invocation &call, Environment environment)
{
    const QCommandLineParser &options = call.options;
    const auto to = readParty(call);
    if (!to || !options.isSet("weight"))
        return to ? failureOf(Weight::parse({}), "weight") : failureOf(to);
    ShipRequest request{.from = call.workspace.settings.shopAddresses().value(0),
                        .to = *to,
                        .reference = options.value("reference"),
                        .customs = {.itn = options.value("itn"),
                                    .prepaysDuties = options.isSet("prepay-duties"),
                                    .taxNumber = options.value("tax-number")},
                        .datedByClock = !options.isSet("date")};
    QuoteRequest &terms = request.terms;
    return firstFailure(
               {call.read(
                    "shop", request.from,
                    [&call](const QString &text) { return call.workspace.addresses.split(text); }),
                call.read("weight", terms.parcel.weight,
                          [](const QString &text) { return Weight::parse(text); }),
                call.read("size", terms.parcel.size,
                          [](const QString &text) { return Size::parse(text); }),
                call.readId("form", terms.parcel.form), call.readAll("trait", terms.parcel.traits),
                call.read("date", terms.mailingDate, parseDate),
                call.read("value", terms.value, Money::parse), call.readAll("extra", terms.extras),
                call.readId("service", request.service),
                call.readId("packaging", request.packaging), call.readId("inside", request.inside),
                call.read("sender", request.sender,
                          [&call](const QString &text) {
                              return call.workspace.addresses.split(text).and_then(
                                  [&call](const Address &typed) {
                                      return checkedSender(typed, call.workspace.service);
                                  });
                          }),
                call.read("trade", request.customs.trade,
                          [](const QString &id) { return fromId<Trade>(id); }),
                readCustoms(call, environment, request.customs), checkPrintOptions(call)})
        .map([&] {
            return Wish{.request = request,
                        .environment = environment,
                        .takesCheapest = !options.isSet("service"),
                        .another = options.isSet("again"),
                        .withReturn = options.isSet("with-return"),
                        .checksAddress =
                            call.workspace.addresses.asksLive() && !options.isSet("source")};
        });
}

Output addReturnLabel(const Invocation &call, const Review &outbound, const Purchase &parcel,
                      Accepted accepted, Output output)
{
    const QString suffix = "-return";
    // The parcel has its label, to the same address.
    accepted.insert(DoubtCode::HouseNumber);
    const Wish wish = call.workspace.checkout.returnAfter(outbound, parcel);
    const auto back =
        waitFor(call.workspace.checkout.review(wish)).and_then([&](const Review &review) {
            return checkOut(call, review, accepted);
        });
    const auto delivered = back.and_then(
        [&](const Purchase &purchase) { return deliverRecord(call, purchase.record, suffix); });
    if (back) {
        output.json["return_tracking"] = back->record.issued.tracking;
        output.text += Tr::tr("Return label: %1").arg(back->record.issued.tracking) + u'\n';
    }
    if (delivered && !awaitsFiles(back->record) && call.options.isSet("out")) {
        const QString path = withSuffix(call.options.value("out"), suffix);
        output.json["return_file"] = path;
        output.text += Tr::tr("Saved as %1.").arg(call.options.value("out") + ", " + path) + u'\n';
    }
    if (!delivered)
        printError(delivered.error().message + u'\n');
    output.partial = output.partial || !delivered || delivered->partial;
    return output;
}

Result<Output> runShip(const Invocation &call)
{
    const auto wish =
        call.workspace.labels.buyingEnvironment(call.options.value("source"))
            .and_then([&call](Environment environment) { return readShipment(call, environment); });
    const auto accepted =
        readAccepted(call, {DoubtCode::SpendingLimit, DoubtCode::Address, DoubtCode::SecondLabel});
    if (!wish || !accepted)
        return Failure(asOption(wish ? accepted.error() : wish.error()));
    const Checkout &checkout = call.workspace.checkout;
    const bool isDry = call.options.isSet("dry-run");
    const auto review = isDry ? checkout.check(*wish) : waitFor(checkout.review(*wish));
    if (const auto sound = review.and_then(tellOf); !sound)
        return failureOf(sound);

    const auto &request = std::get<ShipRequest>(review->wish.request);
    const QString quoted = review->price.value().toString();
    const QString offer =
        Tr::tr("%1, shipped on %2: %3 at the published price")
            .arg(review->product, displayDate(request.terms.mailingDate), review->price->display());
    if (isDry)
        return withDoubts({{{"service", idOf(request.service)},
                            {"packaging", idOf(request.packaging)},
                            {"quoted", quoted},
                            {"to", storedAddress(request.to)},
                            {"lines", QJsonArray::fromStringList(printedLines(request.to))}},
                           prefixedLines({}, printedLines(request.to)) + u'\n' + offer + u'\n'},
                          *review);
    if (!review->unfinished)
        printError(offer + u'\n');
    return checkOut(call, *review, *accepted).and_then([&](const Purchase &purchase) {
        return deliverPurchase(call, purchase).map([&](Output output) {
            output.json["quoted"] = quoted;
            output.json["mailing_date"] = mailingDateOf(purchase.record).toString(Qt::ISODate);
            return wish->withReturn ? addReturnLabel(call, *review, purchase, *accepted, output)
                                    : output;
        });
    });
}

} // namespace

Command shipCommand()
{
    const QList<QCommandLineOption> own{
        {"shop", Tr::tr("The name and address that it comes from; the one in Settings by default."),
         "TEXT"},
        {"sender", Tr::tr("A customer's name and address, to print in place of the shop's."),
         "TEXT"},
        {"service", Tr::tr("As quote names it; the cheapest in that packaging by default."), "ID"},
        {"packaging", Tr::tr("As quote names it; own by default."), "ID"},
        {"value", Tr::tr("The value of the contents."), "USD"},
        {"extra", Tr::tr("Repeatable: an extra service, as for quote."), "ID"},
        {"reference", Tr::tr("Your order number."), "R"},
        {"itn", Tr::tr("The export filing's number, or the exemption that applies."), "ITN"},
        {"trade", Tr::tr("For the EU: whether the buyer is a consumer or a business."), "ID"},
        {"prepay-duties", Tr::tr("Pay the duties and taxes through USPS, on top of the postage. "
                                 "This accepts Zonos's terms.")},
        {"tax-number", Tr::tr("Your IOSS or VAT number, if you collect the tax yourself."), "N"},
        {"with-return", Tr::tr("Also make a return label. Its file is named like F-return.pdf.")},
        {"yes", Tr::tr("Buy above the spending limit, to an address that USPS doubts, or to one "
                       "that got a label today.")}};
    return {.name = "ship",
            .usage = "--name N --address TEXT [--country C] --weight W --size LxWxH [OPTIONS]",
            .summary = Tr::tr("Buy an outbound label."),
            .options = purchaseOptions() + own,
            .run = runShip};
}

} // namespace postdesk::cli
