// postdesk-cli return
#include "console.h"
#include "core/shipping/return_rules.h"
#include "label_output.h"
#include "purchase.h"

namespace postdesk::cli {

namespace {

Result<ReturnRequest> readReturn(const Invocation &call, Environment environment)
{
    const QCommandLineParser &options = call.options;
    const auto customer = readParty(call);
    if (!customer)
        return failureOf(customer);
    if (!options.isSet("weight"))
        return failureOf(Weight::parse({}), "weight");
    ReturnRequest request{.customer = *customer,
                          .rma = options.value("rma"),
                          .shop = call.workspace.settings.shopAddresses().value(0),
                          .labelBroker = options.isSet("label-broker"),
                          .merchantAccount = options.value("account"),
                          .description = options.value("description"),
                          .byCallCenter = !options.isSet("by-customer"),
                          .senderName = options.value("sender-name"),
                          .senderEmail = options.value("sender-email"),
                          .recipientName = options.value("recipient-name"),
                          .recipientEmail = options.value("recipient-email"),
                          .recipientBcc = options.value("bcc"),
                          .customs = {Contents::ReturnedGoods}};
    return firstFailure({call.read("weight", request.weight,
                                   [](const QString &text) { return Weight::parse(text); }),
                         call.read("size", request.size,
                                   [](const QString &text) { return Size::parse(text); }),
                         call.readId("form", request.form), call.readAll("trait", request.traits),
                         readCustoms(call, environment, request.customs),
                         call.readId("image", request.image),
                         call.readId("service", request.service),
                         call.read("shop", request.shop,
                                   [&call](const QString &text) {
                                       return call.workspace.addresses.split(text);
                                   }),
                         checkPrintOptions(call)})
        .map([&request] { return request; });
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
    if (isDry)
        return withDoubts(
            {{{"customer", storedAddress(customer)}}, prefixedLines({}, customer.lines())},
            *review);
    return checkOut(call, *review, *accepted).and_then([&call](const Purchase &purchase) {
        return deliverPurchase(call, purchase);
    });
}

} // namespace

Command returnCommand()
{
    return {
        .name = "return",
        .usage = "--name N --address TEXT [--country C] --weight W [OPTIONS]",
        .summary = Tr::tr("Make a return label for a customer in the US, Canada or Australia."),
        .options =
            purchaseOptions()
            + QList<
                QCommandLineOption>{{"rma", Tr::tr("Your number for the return."), "R"},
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
