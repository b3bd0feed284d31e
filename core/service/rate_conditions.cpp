#include "core/service/rate_conditions.h"

#include "core/model/tr.h"
#include "core/pricing/measures.h"
#include "core/sources/live/products.h"

#include <QRegularExpression>

namespace postdesk {

namespace {

/// What a reply says that a rate is for. Some calls give codes, and others only the name.
class RateTerms
{
public:
    explicit RateTerms(const Offer &offer) : m_offer(offer) {}

    QString indicator() const { return fact(u"rateIndicator"); }
    QString category() const { return fact(u"processingCategory"); }

    bool isPresorted() const
    {
        static const QRegularExpression words(R"(\b([35]-digit|Basic|Mixed NDC|(?<!Non-)Presort))",
                                              QRegularExpression::CaseInsensitiveOption);
        return isOneOf("3D 3N 3R 5D BA BB DC DE DF PR SN SR") || m_offer.uspsName.contains(words);
    }
    bool isSoftPack() const
    {
        return isOneOf("P5 P6 P7 P8 P9") || category().startsWith("SOFT_PACK")
               || (says(u"Soft Pack") && !says(u"Non-Soft Pack"));
    }
    /// RateV4 is asked for the cubic price of one form, and does not name it in the reply.
    bool tellsForm() const { return fact(u"CLASSID").isEmpty() || says(u"Soft Pack"); }
    bool isNonrectangular() const { return isOneOf("DN") || says(u"Nonrectangular"); }
    bool isDimensional() const { return isOneOf("DN DR") || says(u"Dimensional"); }
    bool isOversized() const { return isOneOf("OS") || says(u"Oversized"); }
    bool isNonstandard() const
    {
        return category().contains("NON") || category() == u"IRREGULAR" || says(u"Nonstandard")
               || says(u"Nonmachinable");
    }
    bool isForOnePiece() const
    {
        return indicator().isEmpty()
               || isOneOf("SP PA DN DR OS CP P5 P6 P7 P8 P9 E4 E6 FA FB FE FP FS PL PM");
    }

    /// In tenths of a cubic foot; zero if the reply does not say.
    int cubicTier() const
    {
        static const QRegularExpression tier(R"(\bTier (\d\d?)\b)");
        return isOneOf("P5 P6 P7 P8 P9") ? indicator().right(1).toInt() - 4
                                         : tier.match(m_offer.uspsName).captured(1).toInt();
    }

private:
    QString fact(QStringView id) const
    {
        const auto found = std::ranges::find(m_offer.details, id, &Fact::id);
        return found == m_offer.details.end() ? QString() : found->text.trimmed().toUpper();
    }
    bool isOneOf(const QString &codes) const { return codes.split(u' ').contains(indicator()); }
    bool says(QStringView words) const
    {
        return m_offer.uspsName.contains(words, Qt::CaseInsensitive);
    }

    const Offer &m_offer;
};

bool isCubicOffer(const Offer &offer)
{
    return mailClassOf(offer.service) != offer.service;
}

/// The volume that a soft pack's length plus width stands for, in thousandths of a cubic foot.
qint64 softPackVolume(const Size &size, const Tariff &tariff)
{
    const Length quarter = Length::mils(250);
    const qint64 mils =
        250 * (size.length().roundedDownIn(quarter) + size.width().roundedDownIn(quarter));
    const PriceTable &tiers = tariff.table("soft-pack-tiers");
    return tiers.cell(tiers.step(mils), u"cubic-feet").value_or(Figure{}).thousandths;
}

Offered<void> checkCubicRate(const Offer &offer, const Parcel &parcel, const Tariff &tariff)
{
    const RateTerms rate(offer);
    const bool soft = parcel.form == Form::SoftPack;
    if (!parcel.size)
        return notOffered(Tr::tr("Cubic prices need the size."));
    if (rate.tellsForm() && rate.isSoftPack() != soft)
        return notOffered(soft ? Tr::tr("USPS listed the price of a box, not of a soft pack.")
                               : Tr::tr("USPS listed the price of a soft pack, not of a box."));
    // Ground Advantage's tiers for soft packs are not confirmed, so USPS's word stands.
    if (rate.cubicTier() == 0 || (soft && offer.service == Service::GroundAdvantageCubic))
        return {};
    const qint64 volume = soft ? softPackVolume(*parcel.size, tariff) : cubicVolume(*parcel.size);
    if (volume > rate.cubicTier() * qint64(100))
        return notOffered(Tr::tr("USPS listed the price of a smaller package."));
    return {};
}

Offered<void> checkRateByWeight(const Offer &offer, const Parcel &parcel, const Tariff &tariff)
{
    const RateTerms rate(offer);
    const bool oversized =
        parcel.size
        && lengthAndGirth(*parcel.size, parcel.form) > tariff.inches(u"max-length-and-girth");
    if (rate.isOversized() && !oversized)
        return notOffered(Tr::tr("USPS listed the price of an oversized package."));
    if (oversized && !rate.isOversized() && !rate.indicator().isEmpty())
        return notOffered(Tr::tr("USPS listed the price of a smaller package."));
    if (rate.isDimensional() && rate.isNonrectangular() == parcel.isRectangular())
        return notOffered(Tr::tr("USPS listed the price of a package of another shape."));
    return {};
}

} // namespace

Offered<void> checkRateConditions(const Offer &offer, const Parcel &parcel, const Tariff &tariff)
{
    if (offer.service == Service::Other)
        return {};
    if (RateTerms(offer).isPresorted())
        return notOffered(
            Tr::tr("USPS listed a price for presorted bulk mail, which one piece cannot have."));
    if (isCubicOffer(offer))
        return checkCubicRate(offer, parcel, tariff);
    if (offer.packaging != Packaging::Own || offer.shape != Shape::Parcel)
        return {};
    return checkRateByWeight(offer, parcel, tariff);
}

QString uncheckedRateCondition(const Offer &offer, const Parcel &parcel)
{
    static const QRegularExpression ofParcels(
        "^(|(SOFT_PACK_)?(NON_)?MACHINABLE|NONSTANDARD|IRREGULAR)$");
    static const QStringList ofLetters{"CARDS", "LETTERS", "FLATS"};
    const RateTerms rate(offer);
    const bool mayBeFlat = offer.packaging != Packaging::Own || parcel.shape != Shape::Parcel;
    const bool knowsCategory =
        rate.category().contains(ofParcels) || (mayBeFlat && ofLetters.contains(rate.category()));
    if (offer.service != Service::Other && rate.isForOnePiece() && knowsCategory)
        return {};
    return Tr::tr("Only if USPS confirms that this package qualifies");
}

int rateMismatch(const Offer &offer, const Parcel &parcel, const Tariff &tariff)
{
    const RateTerms rate(offer);
    const bool paysForSize = dimensionalWeight(parcel, tariff) > parcel.weight;
    return 4 * int(paysForSize && !rate.isDimensional())
           + 2 * int(rate.isSoftPack() != (parcel.form == Form::SoftPack))
           + int(rate.isNonstandard() == isMachinable(parcel));
}

} // namespace postdesk
