// postdesk-cli return
#include "console.h"
#include "core/model/label_facts.h"
#include "core/model/whole_number.h"
#include "core/shipping/purchase_rules.h"
#include "core/shipping/repeats.h"
#include "core/shipping/return_rules.h"
#include "label_output.h"
#include "purchase.h"
#include <QJsonArray>

namespace postdesk::cli {

namespace {

/// What --for gives, or else the customer that is typed.
Result<ReturnRequest> readCustomer(const Invocation &call, Environment environment)
{
    const QCommandLineParser &options = call.options;
    const Address shop = call.workspace.settings.shopAddresses().value(0);
    if (!options.isSet("for"))
        return readParty(call).map([&shop](const Address &customer) {
            return ReturnRequest{
                .customer = customer, .shop = shop, .customs = {Contents::ReturnedGoods}};
        });
    if (options.isSet("address") || options.isSet("country"))
        return badInput(Tr::tr("It gives the address, so leave out --address and --country."),
                        "for");
    auto request =
        call.workspace.labels.ledger(environment)
            .find(options.value("for"))
            .and_then([&shop](const LabelRecord &label) { return returnFor(label, shop); });
    if (!request)
        return request.error().kind == Error::Kind::BadInput ? failureOf(request, "for") : request;
    readContact(call, request->customer);
    return request;
}

Result<ReturnRequest> readReturn(const Invocation &call, Environment environment)
{
    const QCommandLineParser &options = call.options;
    const auto known = readCustomer(call, environment);
    if (!known)
        return known;
    if (!options.isSet("weight") && known->weight == Weight())
        return failureOf(Weight::parse({}), "weight");

    ReturnRequest request = *known;
    request.labelBroker = options.isSet("label-broker");
    request.byCallCenter = !options.isSet("by-customer");
    for (const auto &[option, member] : {std::pair("rma", &ReturnRequest::rma),
                                         {"reason", &ReturnRequest::reason},
                                         {"account", &ReturnRequest::merchantAccount},
                                         {"description", &ReturnRequest::description},
                                         {"sender-name", &ReturnRequest::senderName},
                                         {"sender-email", &ReturnRequest::senderEmail},
                                         {"recipient-name", &ReturnRequest::recipientName},
                                         {"recipient-email", &ReturnRequest::recipientEmail},
                                         {"bcc", &ReturnRequest::recipientBcc}}) {
        if (options.isSet(option))
            request.*member = options.value(option);
    }
    return firstFailure(
               {call.read("weight", request.weight,
                          [](const QString &text) { return Weight::parse(text); }),
                call.read("size", request.size,
                          [](const QString &text) { return Size::parse(text); }),
                call.readId("form", request.form), call.readId("inside", request.inside),
                call.readAll("trait", request.traits),
                readCustoms(call, environment, request.customs),
                call.readId("image", request.image),
                call.read("boxes", request.boxes,
                          [](const QString &text) { return parseWholeNumber(text, mostBoxes); }),
                call.readId("service", request.service),
                call.read(
                    "shop", request.shop,
                    [&call](const QString &text) { return call.workspace.addresses.split(text); }),
                checkPrintOptions(call)})
        .map([&request] { return request; });
}

/// The first label's keys stand at the top, as for a return of one box.
Result<Output> deliverBoxes(const Invocation &call, const Checkout::Boxes &boxes)
{
    Output all;
    QJsonArray list;
    QList<LabelRecord> records;
    for (const Purchase &purchase : boxes.bought) {
        records.append(purchase.record);
        const auto one = deliverPurchase(
            call, purchase, records.size() > 1 ? u'-' + QString::number(records.size()) : QString(),
            false);
        if (!one)
            return one;
        list.append(one->json);
        all.text += one->text;
        all.partial = all.partial || one->partial;
    }
    all.json = list.first().toObject();
    all.json["labels"] = list;
    if (boxes.failure) {
        printError(boxes.failure->message + u'\n');
        all.partial = true;
    }
    if (const auto saved = call.options.isSet("eml") && std::ranges::none_of(records, awaitsFiles)
                               ? saveMail(call, records)
                               : Result<void>();
        !saved)
        return storeFailure(
            Tr::tr("%1 The label is kept, and costs nothing to get again: reprint %2")
                .arg(saved.error().message, records.first().issued.tracking));
    return all;
}

Result<Output> runReturn(const Invocation &call)
{
    const bool isDry = call.options.isSet("dry-run");
    const auto environment =
        isDry ? call.environment()
              : call.workspace.labels.buyingEnvironment(call.options.value("source"));
    const auto request =
        environment.and_then([&call](Environment chosen) { return readReturn(call, chosen); });
    const auto accepted = readAccepted(call, {});
    if (!request || !accepted)
        return request ? failureOf(accepted) : failureOf(request);
    const Wish wish{
        .request = *request, .environment = *environment, .another = call.options.isSet("again")};
    const auto review =
        isDry ? call.workspace.checkout.check(wish) : waitFor(call.workspace.checkout.review(wish));
    if (auto sound = review.and_then(tellOf); !sound) {
        if (const QString phone = northAmericanPhone(request->shop.phone);
            sound.error().field == u"phone" && !phone.isEmpty())
            sound.error().message += " --phone " + phone;
        return failureOf(sound);
    }
    const Address &customer = std::get<ReturnRequest>(review->wish.request).customer;
    if (isDry) {
        Output output{{{"customer", storedAddress(customer)}}, prefixedLines({}, customer.lines())};
        if (review->price) {
            output.json["quoted"] = review->price->toString();
            output.text += returnPriceText(*review) + u' ' + whenReturnIsCharged(*review) + u'\n';
        }
        return withDoubts(output, *review);
    }
    return approveAtTerminal(call, *review, *accepted)
        .and_then([&call](const Approval &approval) {
            return waitFor(call.workspace.checkout.buyBoxes(approval));
        })
        .map_error(asOption)
        .and_then([&call](const Checkout::Boxes &boxes) { return deliverBoxes(call, boxes); });
}

} // namespace

Command returnCommand()
{
    return {
        .name = "return",
        .usage = "(--for TRACKING | --name N --address TEXT [--country C] --weight W) [OPTIONS]",
        .summary = Tr::tr("Make a return label for a customer in the US, Canada or Australia."),
        .options =
            purchaseOptions()
            + QList<
                QCommandLineOption>{{"for",
                                     Tr::tr("Take the customer, the package and the order number "
                                            "from this label."),
                                     "TRACKING"},
                                    {"reason", Tr::tr("Why it is sent back. It stays in History."),
                                     "TEXT"},
                                    {"boxes",
                                     Tr::tr("Make a label for each of so many equal boxes. Further "
                                            "files are named like F-2.pdf."),
                                     "N"},
                                    {"rma", Tr::tr("Your number for the return."), "R"},
                                    {"image", Tr::tr("pdf or tif."), "I"},
                                    {"shop",
                                     Tr::tr("US: the name and address that it goes to; the one in "
                                            "Settings by default."),
                                     "TEXT"},
                                    {"service",
                                     Tr::tr("US: ground-advantage, priority or priority-express."),
                                     "ID"},
                                    {"label-broker",
                                     Tr::tr("US: a QR code, for a customer with no printer.")},
                                    {"account",
                                     Tr::tr("Abroad: the name of a merchant account in Settings."),
                                     "NAME"},
                                    {"description", Tr::tr("Abroad: what is being returned."),
                                     "TEXT"},
                                    {"by-customer",
                                     Tr::tr(
                                         "Abroad: the customer asked for it, not a call center.")},
                                    {"recipient-email",
                                     Tr::tr("Abroad: the service emails the label here."), "E"},
                                    {"recipient-name", Tr::tr("The name for that address."), "N"},
                                    {"sender-email",
                                     Tr::tr("The address that the email comes from."), "E"},
                                    {"sender-name", Tr::tr("The name for that address."), "N"},
                                    {"bcc", Tr::tr("A blind copy of the email."), "E"}},
        .run = runReturn};
}

} // namespace postdesk::cli
