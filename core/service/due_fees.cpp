#include "core/service/due_fees.h"

#include <QRegularExpression>

namespace postdesk {

namespace {

/// Length and characteristics are one kind: only the higher of the two is due (DMM 123.1.6).
enum class FeeKind { None, Perishable, Hazmat, Volume, Nonstandard };

FeeKind kindOfBookFee(const Charge &charge)
{
    using enum FeeKind;
    static const QHash<QString, FeeKind> kinds{
        {"perishable", Perishable}, {"hazmat-handling", Hazmat}, {"bulky", Volume},
        {"long", Nonstandard},      {"very-long", Nonstandard},  {"characteristic", Nonstandard}};
    return kinds.value(charge.id, None);
}

/// A fee comes under its name, or as an extra service under its code.
FeeKind kindOfLiveFee(const Charge &charge)
{
    using enum FeeKind;
    const auto pattern = [](const char *text) {
        return QRegularExpression(text, QRegularExpression::CaseInsensitiveOption);
    };
    static const QList<std::pair<QRegularExpression, FeeKind>> kinds{
        {pattern("^(853|972) |perishable|live animal"), Perishable},
        {pattern("^857 |hazmat|hazardous"), Hazmat},
        {pattern(R"(volume|cu\.? ?ft|cubic f)"), Volume},
        {pattern("non-?standard|non-?machinable|length|irregular|characteristic"), Nonstandard}};
    // USPS lists the declaration of contents as an extra service that costs nothing.
    if (charge.amount <= Money() || (charge.id != u"fee" && charge.id.toInt() == 0))
        return None;
    const QString text = charge.id + u' ' + charge.label;
    for (const auto &[words, kind] : kinds) {
        if (text.contains(words))
            return kind;
    }
    return None;
}

/// What the live price holds without naming it. That may be fees.
Money unnamedPartOf(const Price &live, const Price &book)
{
    Money unnamed;
    for (const Charge &charge : live.charges) {
        if (charge.id == u"adjustment" || (charge.id == u"fee" && charge.label.isEmpty()))
            unnamed = unnamed + charge.amount;
    }
    // Some replies give one figure. It holds fees if it is the book's postage plus just those.
    const Money postage = live.charges.value(0).amount;
    Money sum;
    Money fees;
    Money surcharge;
    for (const Charge &charge : book.charges) {
        sum = sum + charge.amount;
        if (kindOfBookFee(charge) != FeeKind::None)
            fees = fees + charge.amount;
        if (charge.id == u"surcharge")
            surcharge = charge.amount;
        if (sum == postage || sum - surcharge == postage)
            return unnamed + fees;
    }
    return unnamed;
}

} // namespace

bool addDueFees(Price &live, const Price &book)
{
    Money unnamed = unnamedPartOf(live, book);
    bool added = false;
    for (Charge fee : book.charges) {
        const FeeKind kind = kindOfBookFee(fee);
        const auto isSame = [&](const Charge &charge) {
            return kindOfLiveFee(charge) == kind || charge.label == fee.label;
        };
        if (kind == FeeKind::None || fee.amount == Money()
            || std::ranges::any_of(live.charges, isSame))
            continue;
        if (unnamed >= fee.amount) {
            unnamed = unnamed - fee.amount;
            continue;
        }
        fee.estimated = true;
        live.charges.append(fee);
        added = true;
    }
    return added;
}

void dropRepeatedFees(Price &live)
{
    QList<std::pair<FeeKind, Money>> seen;
    QList<Charge> kept;
    for (const Charge &charge : std::as_const(live.charges)) {
        const std::pair fee(kindOfLiveFee(charge), charge.amount);
        if (fee.first == FeeKind::None || charge.id == u"fee" || !seen.contains(fee))
            kept.append(charge);
        seen.append(fee);
    }
    live.charges = kept;
}

} // namespace postdesk
