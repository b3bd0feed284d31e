#include "customs_rules.h"

#include "core/addresses/postal_words.h"
#include "core/sources/live/address_findings.h"

#include <QRegularExpression>

namespace postdesk {
namespace {

constexpr qsizetype mostItems = 30;

/// Country Group E of 15 CFR 740, to which every export is filed (758.1(b)(1)).
bool isEmbargoed(const QString &country)
{
    return QStringList{"CU", "IR", "KP", "SY"}.contains(country);
}

/// The line is drawn for each tariff code (IMM 524.21a). A short code covers the longer ones that
/// begin with it.
bool hasCodeOverTheLine(const CustomsForm &form)
{
    return std::ranges::any_of(form.items, [&form](const CustomsItem &one) {
        Money sum;
        for (const CustomsItem &item : form.items) {
            if (item.tariffCode.startsWith(one.tariffCode))
                sum = sum + item.value * item.quantity;
        }
        return sum > Money::dollars(2500);
    });
}

Result<void> checkExportFiling(CustomsForm &form, const QString &country)
{
    static const QRegularExpression number(R"(\A(AES)?(ITN)?X\d{14}\z)");
    static const QRegularExpression exemption(
        R"(\A(?:NOEEI)?§?(30\.(?:2\(D\)\(\d\)|3[679](?:\([A-Z]\))?(?:\(\d\))?|40(?:\([A-Z]\))?))\z)");
    const QString typed = form.itn.toUpper().remove(u' ');
    const bool isNeeded = needsExportFiling(form, country);
    const QString section = exemption.match(typed).captured(1).toLower();
    if (typed.contains(number))
        form.itn = typed.right(15);
    else if (!section.isEmpty())
        form.itn = "NO EEI " + section;
    else if (!typed.isEmpty())
        return badInput(Tr::tr("An export filing number (ITN) is X and 14 digits. An exemption is "
                               "like NO EEI 30.37(h)."),
                        "itn");

    if (!isNeeded || (!typed.isEmpty() && section != u"30.37(a)" && section != u"30.36"))
        return {};
    return badInput(
        isEmbargoed(country)
            ? Tr::tr(
                  "Goods to this country need an export filing, whatever their value. Give its "
                  "number (ITN), or the exemption that applies. The one for low values does not.")
            : Tr::tr("Goods of over $2,500 under one tariff code need an export filing. Give its "
                     "number (ITN), or the exemption that applies."),
        "itn");
}

/// Goods to a military address need a form at any weight.
bool mayGoWithoutForm(const ShipRequest &request)
{
    const auto to = request.terms.toZip();
    return customsNeedOf(request.terms) != CustomsNeed::Required
           && (!to || !to->isMilitary() || request.customs.contents == Contents::Documents);
}

Result<void> checkProductIds(CustomsItem &item)
{
    // USPS takes letters and digits only.
    for (QString *id : {&item.sellerId, &item.makerId, &item.barcode})
        id->removeIf(
            [](QChar letter) { return letter.unicode() > 127 || !letter.isLetterOrNumber(); });
    return checkLengths({{"itemSellerId", item.sellerId, 50},
                         {"itemMakerId", item.makerId, 70},
                         {"item", item.barcode, 50}});
}

} // namespace

Result<void> checkCustoms(ShipRequest &request, const CountryDirectory &countries)
{
    CustomsForm &form = request.customs;
    if (customsNeedOf(request.terms) == CustomsNeed::None)
        form = {};
    if (form.items.isEmpty())
        return mayGoWithoutForm(request) ? Result<void>()
               : customsNeedOf(request.terms) == CustomsNeed::Required
                   ? badInput(Tr::tr("This package needs a customs form. List what is in it."),
                              "item")
                   : badInput(Tr::tr("Goods to a military address need a customs form. List them, "
                                     "or say that the contents are documents."),
                              "item");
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
        return badInput(Tr::tr("The items weigh %1, which is more than the package's %2.")
                            .arg(form.weight().display(), request.terms.parcel.weight.display()),
                        "item");
    if (request.terms.wants(Extra::Insurance) && request.terms.value > form.value())
        return badInput(
            Tr::tr("The insured value is more than the items' %1.").arg(form.value().display()),
            "value");
    if (form.prepaysDuties && !request.terms.foreignCountry())
        return badInput(Tr::tr("Duties can be prepaid only on a package that goes abroad."),
                        "prepay-duties");
    if (form.prepaysDuties && !form.taxNumber.isEmpty())
        return badInput(Tr::tr("With your own tax number, USPS does not prepay the duties. Choose "
                               "one of the two."),
                        "tax-number");
    return checkExportFiling(form, request.to.country).and_then([&form] {
        return checkLengths({{"tax-number", form.taxNumber, 28}});
    });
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
        return badInput(Tr::tr("Enter what each one weighs."), "itemWeight");
    if ((needsTariffCode || !item.tariffCode.isEmpty()) && !item.tariffCode.contains(tariffCode))
        return badInput(Tr::tr("Give the tariff (HS) code, which has six digits or more."),
                        "itemCode");
    if (const auto ids = checkProductIds(item); !ids)
        return failureOf(ids);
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

bool needsExportFiling(const CustomsForm &form, const QString &country)
{
    return !country.isEmpty() && country != u"CA"
           && (isEmbargoed(country) || hasCodeOverTheLine(form));
}

bool isInEuropeanUnion(const QString &country)
{
    static const QStringList members =
        QString("AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK")
            .split(u' ');
    return members.contains(country);
}

QList<Doubt> europeanDoubts(const CustomsForm &form, const QString &country)
{
    QList<Doubt> doubts;
    if (!isInEuropeanUnion(country) || form.items.isEmpty() || form.contents == Contents::Documents)
        return doubts;
    // A gift is no trade, and has no seller.
    const bool isSold = form.contents != Contents::Gift;
    const bool lacksIds = std::ranges::any_of(form.items, [](const CustomsItem &item) {
        return item.sellerId.isEmpty() || item.makerId.isEmpty();
    });
    if (isSold && (!form.trade || lacksIds))
        doubts.append({DoubtCode::EuDetails,
                       Tr::tr("The European Union wants to know whether the buyer is a consumer or "
                              "a business, and your number and the maker's for each product. "
                              "Without them the package may be refused.")});
    const bool wantsDuties = QStringList{"BE", "DE", "DK", "FI", "FR", "PT"}.contains(country);
    if (isSold && wantsDuties && !form.prepaysDuties && form.taxNumber.isEmpty())
        doubts.append({DoubtCode::EuDuties,
                       Tr::tr("This country is reported to take goods only with their duties "
                              "prepaid. Prepaying charges them to you, on top of the postage.")});
    return doubts;
}

} // namespace postdesk
