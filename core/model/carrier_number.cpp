#include "carrier_number.h"

#include "tr.h"
#include "tracking_number.h"
#include <QRegularExpression>

namespace postdesk {

namespace {

bool endsInMod10(const QString &digits)
{
    return digits.back() == uspsCheckDigit(digits.chopped(1));
}

bool endsInFedExDigit(const QString &digits)
{
    constexpr std::array weights{1, 3, 7};
    int sum = 0;
    for (qsizetype place = 0; place + 1 < digits.size(); ++place)
        sum += digits[digits.size() - 2 - place].digitValue() * weights.at(size_t(place % 3));
    return digits.back().digitValue() == sum % 11 % 10;
}

bool endsInUpsDigit(const QString &number)
{
    int sum = 0;
    for (qsizetype at = 2; at + 1 < number.size(); ++at) {
        const int value =
            number[at].isDigit() ? number[at].digitValue() : (number[at].unicode() - 'A' + 2) % 10;
        sum += value * (at % 2 == 0 ? 1 : 2);
    }
    return number.back().digitValue() == (10 - sum % 10) % 10;
}

struct NumberForm {
    Carrier carrier;
    /// Its first group is the tracking number.
    QRegularExpression pattern;
    bool (*isSound)(const QString &number);
};

const QList<NumberForm> &numberForms()
{
    using enum Carrier;
    const auto form = [](const char *pattern) {
        return QRegularExpression(QRegularExpression::anchoredPattern(QLatin1String(pattern)));
    };
    const auto never = [](const QString &) { return false; };
    static const QList<NumberForm> forms{
        {Ups, form("(1Z[A-Z0-9]{15}\\d)"), endsInUpsDigit},
        {FedEx, form("(\\d{12})"), endsInFedExDigit},
        {FedEx, form("(\\d{15})"), endsInMod10},
        {FedEx, form("96\\d{5}(\\d{15})"), endsInMod10},
        {FedEx, form("(?:96|1[0-2])\\d{18}00(\\d{12})"), endsInFedExDigit},
        // Ground Economy: a USPS number without its first two digits.
        {FedEx, form("(61\\d{18})"),
         [](const QString &number) { return endsInMod10("92" + number); }},
        // The older numbers, as on a form for Certified Mail.
        {Usps, form("((?:7[01]|03|23|13|14)\\d{18})"), endsInMod10},
        // trackingNumberIn() has taken the sound ones of these.
        {Usps, form("(9[1-5](?:\\d{20}|\\d{24})|420\\d{27}(?:\\d{4})?|[A-Z]{2}\\d{9}US)"), never}};
    return forms;
}

} // namespace

POSTDESK_NAMED_ENUM(Carrier)
{
    static const Name<Carrier> names[] = {
        {Carrier::Usps, "usps", QT_TRANSLATE_NOOP("Postdesk", "USPS")},
        {Carrier::Ups, "ups", QT_TRANSLATE_NOOP("Postdesk", "UPS")},
        {Carrier::FedEx, "fedex", QT_TRANSLATE_NOOP("Postdesk", "FedEx")},
        {Carrier::Other, "other", QT_TRANSLATE_NOOP("Postdesk", "Unknown carrier")},
    };
    return names;
}

Result<CarrierNumber> readCarrierNumber(const QString &typed)
{
    constexpr qsizetype longestNumber = 80;
    if (typed.size() > longestNumber)
        return badInput(
            Tr::tr("That is too long for a tracking number. Scan the label's long barcode."),
            "tracking");
    const QString plain = typed.normalized(QString::NormalizationForm_KC);
    const QString bare = bareNumber(plain);
    if (bare.isEmpty())
        return badInput(Tr::tr("Scan or type the label's tracking number."), "tracking");
    // Other countries' posts have numbers of the same form.
    if (const auto number = trackingNumberIn(plain);
        number && (number->back().isDigit() || number->endsWith("US")))
        return CarrierNumber{Carrier::Usps, *number};
    CarrierNumber unknown{Carrier::Other, typed.simplified(),
                          Tr::tr("This is no number of USPS, UPS or FedEx. It is kept as typed.")};
    unknown.number.removeIf([](QChar letter) { return !letter.isPrint(); });
    for (const NumberForm &form : numberForms()) {
        const auto match = form.pattern.match(bare);
        if (match.hasMatch() && form.isSound(match.captured(1)))
            return CarrierNumber{form.carrier, match.captured(1)};
        if (match.hasMatch())
            unknown.doubt = Tr::tr("It has the form of a %1 number, but its last digit does not "
                                   "fit. Compare it with the label.")
                                .arg(labelOf(form.carrier));
    }
    return unknown;
}

bool isLabelsBarcode(const QString &scanned)
{
    constexpr qsizetype shortest = 18;
    return bareNumber(scanned).size() >= shortest
           && readCarrierNumber(scanned).value_or(CarrierNumber()).carrier != Carrier::Other;
}

} // namespace postdesk
