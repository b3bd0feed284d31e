#include "stamps.h"

#include "core/model/address.h"
#include "core/model/numbers.h"
#include "core/model/tr.h"

namespace postdesk {

namespace {

qint64 centsOf(const Offered<Price> &price)
{
    return price ? price->total().cents() : 0;
}

QString foreverStamps(qint64 count, bool global)
{
    if (count == 0)
        return {};
    return global ? Tr::tr("%n Global Forever stamp(s)", nullptr, int(count))
                  : Tr::tr("%n Forever stamp(s)", nullptr, int(count));
}

QString otherStamps(qint64 cents)
{
    return cents == 0 ? QString()
                      : Tr::tr("%1 in other stamps").arg(Money::fromCents(cents).display());
}

/// Forever and additional-ounce stamps that come to `cents` exactly, if a few of them do.
QString exactStamps(qint64 cents, qint64 oneOunce, qint64 ounce)
{
    constexpr qint64 mostOunceStamps = 7;
    for (qint64 ounces = 0; ounces <= mostOunceStamps && ounces * ounce < cents; ++ounces) {
        if (const qint64 rest = cents - ounces * ounce; rest % oneOunce == 0)
            return joinFilled({foreverStamps(rest / oneOunce, false),
                               ounces == 0
                                   ? QString()
                                   : Tr::tr("%n additional-ounce stamp(s)", nullptr, int(ounces))},
                              " + ");
    }
    return {};
}

} // namespace

QString stampsFor(const Price &price, bool abroad, const Tariff &tariff)
{
    const Weight first = Weight::ounces(1);
    const qint64 oneOunce =
        centsOf(tariff.postageByWeight("first-class.letter", first, u"stamped"));
    const qint64 ounce =
        centsOf(tariff.postageByWeight("first-class.letter", first * 2, u"stamped")) - oneOunce;
    const qint64 main =
        abroad ? centsOf(tariff.postageByWeight("first-class-international.letter", first, u"1"))
               : oneOunce;
    if (main <= 0 || ounce <= 0)
        return {};

    const qint64 total = price.total().cents();
    QString stamps = abroad ? QString() : exactStamps(total, oneOunce, ounce);
    if (!abroad && total == centsOf(tariff.postageOf("first-class.other", u"postcard", u"price")))
        stamps = Tr::tr("1 postcard stamp");
    if (stamps.isEmpty())
        stamps =
            joinFilled({foreverStamps(total / main, abroad), otherStamps(total % main)}, " + ");
    if (total % main == 0)
        return Tr::tr("Stamps: %1.").arg(stamps);
    const qint64 enough = divideRoundingUp(total, main);
    return Tr::tr("Stamps: %1. Or %2, which overpays by %3.")
        .arg(stamps, foreverStamps(enough, abroad),
             Money::fromCents(enough * main - total).display());
}

} // namespace postdesk
