#include "measures.h"

#include <numbers>

namespace postdesk {
namespace {

constexpr Length inch = Length::inches(1);
constexpr qint64 cubicInchesInFoot = 1728;

/// In thousandths of a cubic inch, from sides rounded to whole inches.
qint64 volumeOf(const Parcel &parcel, bool roundUp, const Tariff &tariff)
{
    qint64 volume = parcel.isRectangular() ? 1000 : tariff.rule(u"nonrectangular-factor");
    for (const Length side : parcel.size->sides())
        volume *= roundUp ? side.roundedUpIn(inch) : side.roundedIn(inch);
    return volume;
}

/// USPS sets no thickness: the flap must close. An envelope wraps its contents, so their
/// thickness uses up both its length and its width.
Offered<Fit> fitInEnvelope(const Size &contents, const Size &envelope)
{
    constexpr Length thin = Length::mils(750);
    constexpr Length thickest = Length::inches(2);
    const auto fitsWith = [&](Length extra) {
        return contents.length() + extra <= envelope.length()
               && contents.width() + extra <= envelope.width();
    };
    if (contents.height() <= thin && fitsWith({}))
        return fitsWith(contents.height()) ? Fit::Fits : Fit::Perhaps;
    if (contents.height() <= thickest && fitsWith(contents.height()))
        return Fit::Perhaps;
    return notOffered(Tr::tr("Too large or too thick for an envelope of %1 by %2.")
                          .arg(envelope.length().display(), envelope.width().display()));
}

} // namespace

Length lengthAndGirth(const Size &size, Form form)
{
    const Length across = size.width() + size.height();
    if (form == Form::Tube)
        return size.length() + Length::fromSteps(qRound64(across.steps() * std::numbers::pi / 2));
    return size.length() + across * 2;
}

QString overLimit(const Parcel &parcel, Weight heaviest, Length largest)
{
    if (parcel.weight > heaviest)
        return Tr::tr("Over the weight limit of %1.").arg(heaviest.display());
    const Length around = parcel.size ? lengthAndGirth(*parcel.size, parcel.form) : Length();
    if (around > largest)
        return Tr::tr("Length plus girth is %1; the limit is %2.")
            .arg(around.display(), largest.display());
    return {};
}

QString underSmallestSize(const Parcel &parcel, const Tariff &tariff)
{
    const Size least = tariff.size(u"thin-parcel-min");
    if (!parcel.size || parcel.size->height() > least.height()
        || (parcel.size->length() >= least.length() && parcel.size->width() >= least.width()))
        return {};
    return Tr::tr("Under the smallest size, %1 by %2.")
        .arg(least.length().display(), least.width().display());
}

Weight dimensionalWeight(const Parcel &parcel, const Tariff &tariff)
{
    if (!parcel.size)
        return {};
    const qint64 volume = volumeOf(parcel, tariff.rule(u"dimensional-rounds-up") != 0, tariff);
    if (volume <= tariff.rule(u"dimensional-above-cubic-inches"))
        return {};
    const qint64 pounds = divideRoundingUp(volume, tariff.rule(u"dimensional-divisor"));
    return Weight::pounds(std::min(pounds, tariff.wholeRule(u"max-pounds")));
}

bool isBulky(const Parcel &parcel, const Tariff &tariff)
{
    return parcel.size
           && volumeOf(parcel, false, tariff) > tariff.rule(u"bulky-above-cubic-inches");
}

qint64 cubicVolume(const Size &size)
{
    qint64 quarters = 1;
    for (const Length side : size.sides())
        quarters *= side.roundedDownIn(inch / 4);
    return divideRoundingUp(quarters * 1000, cubicInchesInFoot * 64);
}

Offered<Fit> fitIn(Packaging packaging, const Parcel &parcel, const Tariff &tariff)
{
    if (!parcel.size)
        return Fit::Perhaps;
    const Size container = tariff.size(packagingRow(packaging));
    if (isEnvelope(packaging))
        return fitInEnvelope(*parcel.size, container);
    if (parcel.size->fitsIn(container))
        return Fit::Fits;
    if (packaging != Packaging::MediumBox)
        return notOffered(Tr::tr("Does not fit: the box is %1 inside.").arg(container.display()));
    const Size sideLoading = tariff.size(u"medium-box-side-loading");
    if (parcel.size->fitsIn(sideLoading))
        return Fit::Fits;
    return notOffered(Tr::tr("Does not fit: the boxes are %1 and %2 inside.")
                          .arg(container.display(), sideLoading.display()));
}

QString packagingRow(Packaging packaging)
{
    return idOf(packaging).remove("flat-rate-");
}

} // namespace postdesk
