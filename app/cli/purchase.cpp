#include "purchase.h"

#include "console.h"
#include "core/shipping/known_items.h"
#include "label_output.h"

#include <QJsonArray>

namespace postdesk::cli {
namespace {

/// "Cotton T-shirt; 2; 12.50; 5oz; 610910; US". What is left out is taken from the item's last
/// form.
Result<CustomsItem> parseItem(const QString &typed, const QMap<QString, CustomsItem> &known)
{
    const auto part = [parts = typed.split(u';')](int index) {
        return parts.value(index).trimmed();
    };
    CustomsItem item = known.value(part(0).toLower());
    item.description = part(0);
    item.quantity = part(1).isEmpty() ? 1 : part(1).toInt();
    const auto value = part(2).isEmpty() ? item.value : Money::parse(part(2));
    const auto weight = part(3).isEmpty() ? item.weight : Weight::parse(part(3));
    if (!value || !weight)
        return value ? failureOf(weight, "item") : failureOf(value, "item");
    item.value = *value;
    item.weight = *weight;
    item.tariffCode = part(4).isEmpty() ? item.tariffCode : part(4);
    for (const auto &[index, member] : {std::pair(5, &CustomsItem::origin),
                                        {6, &CustomsItem::sellerId},
                                        {7, &CustomsItem::makerId},
                                        {8, &CustomsItem::barcode}}) {
        if (!part(index).isEmpty())
            item.*member = part(index);
    }
    return item;
}

} // namespace

QList<QCommandLineOption> checkoutOptions()
{
    return {{"accept",
             Tr::tr("Buy despite these doubts, or all: %1.").arg(idsOf<DoubtCode>().join(", ")),
             "CODES"},
            {"form", idsOf<Form>().join(", "), "ID"},
            {"trait", Tr::tr("Repeatable: %1.").arg(idsOf<Trait>().join(", ")), "ID"}};
}

QList<QCommandLineOption> purchaseOptions()
{
    return QList<QCommandLineOption>{
               {"name", Tr::tr("The customer's name."), "N"},
               {"address", Tr::tr("The customer's address."), "TEXT"},
               {"country", Tr::tr("A country's name or ISO code."), "C"},
               {"phone", Tr::tr("The customer's phone."), "P"},
               {"email", Tr::tr("The customer's email address, for --eml."), "E"},
               {"weight", Tr::tr("Such as \"2 lb 3 oz\", 35oz or 1.2kg. A bare number is pounds."),
                "W"},
               {"size", Tr::tr("Such as 10x8x4 or 25x20x10cm. Bare numbers are inches."), "LxWxH"},
               {"item",
                Tr::tr("Repeatable, for customs: \"description; quantity; value of one; weight of "
                       "one; tariff code; origin\", "
                       "and for the EU \"; your product number; the maker's; barcode\"."),
                "ITEM"},
               {"contents", idsOf<Contents>().join(", "), "ID"},
               {"inside", contentsQuestion() + u' ' + idsOf<Inside>().join(", "), "ID"},
               {"again",
                Tr::tr(
                    "Buy a second label, although there is one or an earlier outcome is unknown.")},
               {"dry-run", Tr::tr("Check everything, and send nothing.")}}
           + checkoutOptions() + deliveryOptions();
}

void readContact(const Invocation &call, Address &address)
{
    for (const auto &[option, member] : {std::pair("name", &Address::name),
                                         {"phone", &Address::phone},
                                         {"email", &Address::email}}) {
        if (call.options.isSet(option))
            address.*member = call.options.value(option);
    }
}

Result<QString> readCountry(const Invocation &call)
{
    const QString name = call.options.value("country");
    if (name.isEmpty() || CountryDirectory::isUnitedStates(name))
        return QString();
    return call.workspace.service.countries().find(name).map(
        [](const Country &country) { return country.domesticZip ? QString() : country.code; });
}

Result<Address> readParty(const Invocation &call)
{
    const QCommandLineParser &options = call.options;
    const auto code = readCountry(call);
    if (!code)
        return failureOf(code, "country");
    auto address = call.workspace.addresses.split(options.value("address"), *code);
    if (!address)
        return failureOf(address, "address");
    // A line that was taken for the name is then something else, such as a building.
    if (options.isSet("name")
        && address->name.compare(options.value("name"), Qt::CaseInsensitive) != 0)
        address->attention = joinFilled({address->name, address->attention}, ", ");
    readContact(call, *address);
    return address;
}

Error asOption(Error error)
{
    if (QStringList{"street", "unit", "city", "state", "zip", "firm", "urbanization"}.contains(
            error.field)) {
        error.message = error.field + ": " + error.message;
        error.field = "address";
    }
    if (error.field.startsWith("item"))
        error.field = "item";
    if (error.field == u"from")
        error.field = "shop";
    return error;
}

Result<void> readCustoms(const Invocation &call, Environment environment, CustomsForm &form)
{
    if (const auto read = call.readId("contents", form.contents);
        !read || !call.options.isSet("item"))
        return read;
    const KnownItems known =
        KnownItems::load(call.workspace.labels.ledger(environment)).value_or(KnownItems());
    for (const QString &typed : call.options.values("item")) {
        const auto item = parseItem(typed, known.items);
        if (!item)
            return failureOf(item);
        form.items.append(*item);
    }
    known.complete(form);
    return {};
}

Result<Accepted> readAccepted(const Invocation &call, const Accepted &meantByYes)
{
    Accepted accepted = !meantByYes.empty() && call.options.isSet("yes") ? meantByYes : Accepted();
    for (const QString &id :
         call.options.values("accept").join(u',').split(u',', Qt::SkipEmptyParts)) {
        if (id.trimmed() == u"all")
            accepted.merge(everyDoubt());
        else if (const auto code = fromId<DoubtCode>(id, "accept"))
            accepted.insert(*code);
        else
            return failureOf(code);
    }
    return accepted;
}

QString howToAccept(const QList<Doubt> &doubts)
{
    const Accepted codes = codesOf(doubts);
    const QString flag = "--accept " + idsOf(codes).join(u',');
    return joinFilled({codes.contains(DoubtCode::EuDetails)
                           ? Tr::tr("With ship, --trade and --item give the details.")
                           : QString(),
                       codes.contains(DoubtCode::EuDuties)
                           ? Tr::tr("With ship, --prepay-duties prepays them.")
                           : QString(),
                       codes == Accepted{DoubtCode::SpendingLimit}
                           ? Tr::tr("--yes or %1 buys it anyway.").arg(flag)
                           : Tr::tr("%1 buys it anyway.").arg(flag)});
}

Result<void> tellOf(const Review &review)
{
    for (const Error &change : review.changes)
        printError(change.field + ": " + change.message + u'\n');
    printError(prefixedLines(Tr::tr("Tip: "), review.tips));
    return review.problems.isEmpty() ? Result<void>() : Failure(asOption(review.problems.first()));
}

Output withDoubts(Output output, const Review &review)
{
    output.json["doubts"] = QJsonArray::fromStringList(idsOf(codesOf(review.doubts)));
    output.text += prefixedLines("! ", messagesOf(review.doubts));
    return output;
}

Result<Approval> approveAtTerminal(const Invocation &call, const Review &reviewed,
                                   Accepted accepted)
{
    const auto held = [](const QList<Doubt> &open) {
        return badInput(Tr::tr("Nothing was bought. %1 %2")
                            .arg(messagesOf(open).join(u' '), howToAccept(open)));
    };
    // A price may cost money, so a purchase that is held gets none.
    if (const QList<Doubt> open = unaccepted(reviewed.doubts, accepted);
        reviewed.problems.isEmpty() && !open.isEmpty() && !isInteractive())
        return held(open);
    const auto review = waitFor(call.workspace.checkout.rate(reviewed));
    if (!review)
        return failureOf(review);
    printError(prefixedLines({}, Checkout::termsOf(*review)));
    if (const QList<Doubt> open = unaccepted(review->doubts, accepted);
        review->problems.isEmpty() && !open.isEmpty()) {
        if (!isInteractive() || !confirm(messagesOf(open).join(u' ') + u' ' + Tr::tr("Buy?")))
            return held(open);
        accepted.merge(codesOf(open));
    }
    return Checkout::approve(*review, accepted);
}

Result<Purchase> checkOut(const Invocation &call, const Review &review, const Accepted &accepted)
{
    return approveAtTerminal(call, review, accepted)
        .and_then([&call](const Approval &approval) {
            return waitFor(call.workspace.checkout.buy(approval));
        })
        .map_error(asOption);
}

Result<Output> deliverPurchase(const Invocation &call, const Purchase &purchase,
                               const QString &suffix, bool withMail)
{
    if (purchase.repeated)
        printError(
            Tr::tr(
                "This label was made earlier, so no second one was bought. --again buys another.")
            + u'\n');
    return deliverRecord(call, purchase.record, suffix, withMail).map([&purchase](Output output) {
        output.json["repeated"] = purchase.repeated;
        return output;
    });
}

} // namespace postdesk::cli
