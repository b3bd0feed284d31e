#include "core/service/shipping_rules.h"

#include "core/addresses/postal_words.h"
#include "core/sources/live/address_findings.h"
#include "core/sources/usps/shipping_calls.h"
#include "return_rules.h"

#include <QRegularExpression>

namespace postdesk {

namespace {

constexpr qsizetype mostItems = 30;
constexpr int furthestMailingDay = 7;

Result<void> checkProduct(ShipRequest &request, const PostalService &service)
{
    const QuoteRequest &terms = request.terms;
    const qint64 days = service.today().daysTo(terms.mailingDate);
    if (days < 0 || days > furthestMailingDay)
        return badInput(
            Tr::tr("The mailing date must be from today to %1 days ahead.").arg(furthestMailingDay),
            "date");
    if (request.packaging == Packaging::Own && !terms.parcel.size)
        return badInput(Tr::tr("A label for your own packaging needs its size."), "size");
    if (terms.parcel.has(Trait::Hazardous))
        return badInput(Tr::tr("Hazardous materials need their class declared, which Postdesk "
                               "cannot do. Take the parcel to a post office."),
                        "trait");
    if (!labelExtraCodes(request))
        return badInput(Tr::tr("One of these extra services is sold only at a post office."),
                        "extra");
    // Some products have a limit on the value of their contents.
    QuoteRequest declared = terms;
    if (terms.foreignCountry() && !terms.wants(Extra::Insurance)
        && !request.customs.items.isEmpty())
        declared.value = request.customs.value();
    return service.quoteOffline(declared).and_then([&](const Quote &quote) -> Result<void> {
        const auto isChosen = [&request](const auto &product) {
            return product.service == request.service && product.packaging == request.packaging;
        };
        const auto offer = std::ranges::find_if(quote.offers, isChosen);
        if (offer == quote.offers.end() || !canBeBought(*offer)) {
            const auto left = std::ranges::find_if(quote.excluded, isChosen);
            return badInput(joinFilled({Tr::tr("There is no such label for this parcel."),
                                        left == quote.excluded.end() ? QString() : left->reason}),
                            "service");
        }
        if (!request.quoted)
            request.quoted = offer->payable(PriceLevel::Commercial)->total();
        return checkLengths({{"reference", request.reference, 30}});
    });
}

} // namespace

Result<Address> foreignLabelAddress(Address address)
{
    for (QString *field : {&address.name, &address.firm, &address.attention, &address.street,
                           &address.unit, &address.city, &address.state, &address.zip})
        *field = inPlainLetters(*field).simplified();
    for (const auto &[field, value] : {std::pair("name", address.name + address.firm),
                                       {"street", address.street},
                                       {"city", address.city}}) {
        if (value.isEmpty())
            return badInput(Tr::tr("Fill this in."), field);
    }
    if (!isPlainAscii(address.lines().join(u' ')))
        return badInput(Tr::tr("A label can print only Latin letters. Spell this in them."),
                        isPlainAscii(address.name) ? "address" : "name");
    return checkLabelLines(address)
        .and_then(
            [&] { return checkLengths({{"zip", address.zip, 11}, {"state", address.state, 40}}); })
        .map([&] { return address; });
}

Result<void> checkCustoms(ShipRequest &request, const CountryDirectory &countries)
{
    CustomsForm &form = request.customs;
    const CustomsNeed need = customsNeedOf(request.terms);
    if (need == CustomsNeed::None)
        form = {};
    if (form.items.isEmpty())
        return need == CustomsNeed::Required
                   ? badInput(Tr::tr("This parcel needs a customs form. List what is in it."),
                              "item")
                   : Result<void>();
    if (form.items.size() > mostItems)
        return badInput(Tr::tr("A customs form takes at most %1 items.").arg(mostItems), "item");
    for (CustomsItem &item : form.items) {
        const auto checked = checkCustomsItem(
            item, request.terms.foreignCountry() && form.contents != Contents::Documents,
            countries);
        if (!checked)
            return badInput(item.description + ": " + checked.error().message, "item");
        item = *checked;
    }
    if (form.weight() > request.terms.parcel.weight)
        return badInput(Tr::tr("The items weigh %1, which is more than the parcel's %2.")
                            .arg(form.weight().display(), request.terms.parcel.weight.display()),
                        "item");
    if (request.terms.wants(Extra::Insurance) && request.terms.value > form.value())
        return badInput(
            Tr::tr("The insured value is more than the items' %1.").arg(form.value().display()),
            "value");
    if (form.value() > Money::dollars(2500) && form.itn.isEmpty() && request.terms.foreignCountry()
        && request.to.country != u"CA")
        return badInput(Tr::tr("Goods of over $2,500 need an export filing. Give its number (ITN), "
                               "or the exemption that applies."),
                        "itn");
    return checkLengths({{"itn", form.itn, 35}});
}

Result<QuoteRequest> routedTerms(const ShipRequest &request, const PostalService &service)
{
    QuoteRequest terms = request.terms;
    const auto from = Zip::parse(request.from.zip);
    if (!from)
        return badInput(
            Tr::tr("A label needs the address that it comes from. Enter the shop's in Settings."),
            "from");
    terms.from = *from;
    if (!request.to.country.isEmpty()) {
        return service.countries().find(request.to.country).map([&terms](const Country &country) {
            terms.to = country;
            return terms;
        });
    }
    const auto to = Zip::parse(request.to.zip);
    if (!to)
        return failureOf(to, "zip");
    terms.to = *to;
    return terms;
}

CustomsNeed customsNeedOf(const QuoteRequest &terms)
{
    if (terms.foreignCountry())
        return CustomsNeed::Required;
    const auto crossesCustoms = [](const std::optional<Zip> &zip) {
        return zip && zip->isBeyondCustoms();
    };
    if (!crossesCustoms(terms.from) && !crossesCustoms(terms.toZip()))
        return CustomsNeed::None;
    return terms.parcel.weight >= Weight::pounds(1) ? CustomsNeed::Required : CustomsNeed::Perhaps;
}

Result<CustomsItem> checkCustomsItem(CustomsItem item, bool needsTariffCode,
                                     const CountryDirectory &countries)
{
    static const QRegularExpression tariffCode("^\\d{6,14}$");
    item.description = inPlainLetters(item.description).simplified();
    item.tariffCode.remove(u'.').remove(u' ');
    if (item.description.isEmpty() || item.description.size() > 30
        || !isPlainAscii(item.description))
        return badInput(Tr::tr("Describe it in up to 30 Latin letters, such as “Cotton T-shirt”."),
                        "itemDescription");
    static const QStringList tooVague{"gift", "merchandise", "none",
                                      "n/a",  "null",        "not applicable"};
    if (tooVague.contains(item.description, Qt::CaseInsensitive))
        return badInput(
            Tr::tr(
                "USPS refuses this description. Say what the thing is, such as “Cotton T-shirt”."),
            "itemDescription");
    if (item.quantity < 1 || item.quantity > 9999)
        return badInput(Tr::tr("Type a whole number from 1 to %1.").arg(9999), "itemQuantity");
    if (item.value <= Money() || item.value * item.quantity >= Money::dollars(1'000'000))
        return badInput(Tr::tr("Give the value of one, in dollars."), "itemValue");
    if (item.weight <= Weight())
        return badInput(Tr::tr("Give the weight of one."), "itemWeight");
    if ((needsTariffCode || !item.tariffCode.isEmpty()) && !item.tariffCode.contains(tariffCode))
        return badInput(Tr::tr("Give the tariff (HS) code: six digits or more."), "itemCode");
    if (item.origin.isEmpty() || CountryDirectory::isUnitedStates(item.origin)) {
        item.origin = "US";
        return item;
    }
    const auto origin = countries.find(item.origin);
    if (!origin)
        return failureOf(origin, "itemOrigin");
    item.origin = origin->code;
    return item;
}

bool canBeBought(const Offer &offer)
{
    return offer.service != Service::Other && offer.packaging != Packaging::Other
           && offer.service != Service::FirstClass
           && offer.service != Service::FirstClassInternational;
}

Prepared<ShipRequest> prepareShipment(const ShipRequest &typed, const PostalService &service)
{
    Prepared<ShipRequest> prepared{typed};
    ShipRequest &request = prepared.request;
    const auto note = [&prepared](const auto &result) {
        if (!result)
            prepared.faults.append(result.error());
    };
    if (!typed.from.lines().isEmpty())
        request.from = labelAddress(typed.from, service.zips(), prepared.faults, "from");
    if (typed.to.country.isEmpty())
        request.to = labelAddress(typed.to, service.zips(), prepared.faults);
    else
        note(foreignLabelAddress(typed.to).map(
            [&request](const Address &address) { request.to = address; }));
    request.reference = inPlainLetters(typed.reference).simplified();
    if (prepared.faults.isEmpty())
        note(routedTerms(request, service).map([&request](const QuoteRequest &terms) {
            request.terms = terms;
        }));
    if (prepared.faults.isEmpty()) {
        note(checkProduct(request, service));
        note(checkCustoms(request, service.countries()));
    }
    return prepared;
}

} // namespace postdesk
