#include "parcel_rates.h"

#include "measures.h"

namespace postdesk {
namespace {

using Charges = QList<Offered<Charge>>;

/// Some military addresses have a zone of their own for Priority Mail and light parcels.
int zoneFor(const Rating &rating, Service service)
{
    const Service mailClass = mailClassOf(service);
    const bool isLight =
        mailClass == Service::GroundAdvantage && rating.parcel().weight < Weight::pounds(1);
    return isLight || mailClass == Service::Priority ? rating.zones.priority
                                                     : rating.zones.standard;
}

QString zoneColumn(const Rating &rating, Service service)
{
    return QString::number(zoneFor(rating, service));
}

/// An offer by zone, in the sender's own packaging.
Offer zonedOffer(const Rating &rating, Service service)
{
    Offer offer{.service = service};
    if (const int zone = zoneFor(rating, service); zone != rating.zones.standard)
        offer.notes.append(
            Tr::tr("Priced as zone %1, by USPS's rule for military mail.").arg(zone));
    const Size label = rating.tariff.size(u"thin-parcel-min");
    const auto &size = rating.parcel().size;
    if (size && size->length() < label.length() && size->width() < label.width())
        offer.notes.append(Tr::tr("It must be large enough to hold the label and its barcode."));
    return offer;
}

Charges contentFees(const Rating &rating, const QString &fees)
{
    Charges charges;
    if (rating.parcel().has(Trait::Hazardous))
        charges.append(
            rating.tariff.fee(fees, "hazmat-handling", Tr::tr("Hazardous materials fee")));
    if (rating.parcel().has(Trait::Perishable))
        charges.append(
            rating.tariff.fee(fees, "perishable", Tr::tr("Perishable or live animal fee")));
    return charges;
}

/// The higher of the length and characteristic fees, and the volume fee on top (DMM 123.1.6).
Charges nonstandardFees(const Rating &rating, const QString &fees)
{
    const Tariff &tariff = rating.tariff;
    const Parcel &parcel = rating.parcel();
    Charges charges;
    for (const QString row : {"very-long", "long"}) {
        const Length above = tariff.inches(QString(row + "-above-inches"));
        if (charges.isEmpty() && parcel.size && parcel.size->length() > above)
            charges.append(tariff.fee(fees, row, Tr::tr("Length over %1").arg(above.display())));
    }
    if (!parcel.isRectangular() || parcel.has(Trait::Nonstandard))
        charges.append(tariff.fee(fees, "characteristic", Tr::tr("Nonstandard parcel fee")));
    if (charges.size() == 2 && charges[0] && charges[1])
        charges.removeAt(charges[0]->amount < charges[1]->amount ? 0 : 1);
    if (isBulky(parcel, tariff))
        charges.append(tariff.fee(fees, "bulky", Tr::tr("Volume over 2 cubic feet")));
    return charges;
}

Offered<Price> withFees(const Offered<Price> &postage, const Rating &rating, const QString &table)
{
    const QString fees = table + ".fees";
    return plus(postage, nonstandardFees(rating, fees) + contentFees(rating, fees));
}

QString pastLimitOf(Service service, const Rating &rating)
{
    const Tariff &tariff = rating.tariff;
    if (QString small = underSmallestSize(rating.parcel(), tariff); !small.isEmpty())
        return small;
    return overLimit(rating.parcel(), tariff.pounds(u"max-pounds"),
                     tariff.inches(service == Service::GroundAdvantage
                                       ? u"oversized-max-length-and-girth"
                                       : u"max-length-and-girth"));
}

/// Whatever the weight, and with no nonstandard fees (DMM 133.1.8).
void addOversized(Rating &rating)
{
    const Service service = Service::GroundAdvantage;
    const QString note = Tr::tr("Oversized price: length plus girth is over %1.")
                             .arg(rating.tariff.inches(u"max-length-and-girth").display());
    rating.add({.service = service, .notes = {note}}, [&](PriceLevel level) {
        const QString table = tableName(service, level);
        return plus(rating.tariff.postageOf(table + ".oversized", u"oversized",
                                            QString::number(rating.zones.standard)),
                    contentFees(rating, table + ".fees"));
    });
}

void addByWeight(Rating &rating, Service service)
{
    const Parcel &parcel = rating.parcel();
    if (const QString reason = pastLimitOf(service, rating); !reason.isEmpty()) {
        rating.exclude(service, Packaging::Own, reason);
        return;
    }
    if (!pastLimitOf(Service::Priority, rating).isEmpty()) {
        addOversized(rating);
        return;
    }
    Offer offer = zonedOffer(rating, service);
    const Weight billed = std::max(parcel.weight, dimensionalWeight(parcel, rating.tariff));
    const bool dimensional = billed > parcel.weight;
    if (dimensional)
        offer.notes.append(
            Tr::tr("Priced by its size: the dimensional weight is %1.").arg(billed.display()));
    // DMM 223 is reported to keep the older, lighter formula for this one case.
    const bool disputed = dimensional && service == Service::Priority && !parcel.isRectangular();
    if (disputed)
        offer.notes.append(Tr::tr("USPS may charge less commercially for a package of this form."));

    rating.add(offer, [&](PriceLevel level) {
        const QString table = tableName(service, level);
        auto postage = rating.tariff.postageByWeight(table, billed, zoneColumn(rating, service));
        if (postage && disputed && level == PriceLevel::Commercial)
            postage->charges.first().estimated = true;
        return withFees(postage, rating, table);
    });
}

/// The volume that picks the cubic tier, in thousandths of a cubic foot (DMM 223.1.3, 283.1.3).
Offered<qint64> cubicMeasure(const Parcel &parcel, const Tariff &tariff)
{
    const Weight heaviest = tariff.pounds(u"cubic-max-pounds");
    const Length longest = tariff.inches(u"cubic-max-length");
    if (parcel.shape != Shape::Parcel || parcel.form == Form::Tube)
        return notOffered(Tr::tr("Only for boxes and soft packs."));
    if (parcel.weight > heaviest)
        return notOffered(Tr::tr("Over the weight limit of %1.").arg(heaviest.display()));
    if (!parcel.size)
        return notOffered(Tr::tr("Priced by volume: give the size."));
    if (parcel.size->length() > longest)
        return notOffered(Tr::tr("Longer than %1.").arg(longest.display()));
    if (const QString small = underSmallestSize(parcel, tariff); !small.isEmpty())
        return notOffered(small);
    if (parcel.form != Form::SoftPack)
        return cubicVolume(*parcel.size);

    const Length quarter = Length::mils(250);
    const qint64 mils = 250
                        * (parcel.size->length().roundedDownIn(quarter)
                           + parcel.size->width().roundedDownIn(quarter));
    const PriceTable &tiers = tariff.table("soft-pack-tiers");
    if (const auto tier = tiers.cell(tiers.step(mils), u"cubic-feet"))
        return tier->thousandths;
    return notOffered(Tr::tr("A soft pack's length plus width cannot be over %1.")
                          .arg(Length::mils(tiers.rows.last().limit).display()));
}

void addCubic(Rating &rating, Service service)
{
    const QString table = idOf(mailClassOf(service)) + ".cubic";
    const PriceTable &prices = rating.tariff.table(table);
    auto volume = cubicMeasure(rating.parcel(), rating.tariff);
    if (volume && !prices.step(*volume))
        volume = notOffered(Tr::tr("Over the volume limit of %1 cu ft.")
                                .arg(localDecimalText(prices.rows.last().limit, 1000, 2)));
    if (!volume) {
        rating.exclude(service, Packaging::Own, volume.error());
        return;
    }
    Offer offer = zonedOffer(rating, service);
    offer.notes.prepend(Tr::tr("Priced by volume, up to %1 cu ft.")
                            .arg(localDecimalText(prices.step(*volume)->limit, 1000, 2)));
    rating.add(offer, [&](PriceLevel level) -> Offered<Price> {
        if (level == PriceLevel::Retail)
            return notOffered({});
        auto postage = rating.tariff.postageUpTo(table, *volume, zoneColumn(rating, service));
        // That Ground Advantage shares Priority Mail's soft-pack tiers is not confirmed.
        if (postage && service == Service::GroundAdvantageCubic
            && rating.parcel().form == Form::SoftPack)
            postage->charges.first().estimated = true;
        return withFees(postage, rating, tableName(service, level));
    });
}

void addFlatRate(Rating &rating, Service service, Packaging packaging)
{
    const auto to = rating.request.toZip();
    const Weight heaviest = rating.tariff.pounds(u"max-pounds");
    auto fit = fitIn(packaging, rating.parcel(), rating.tariff);
    if (packaging == Packaging::MilitaryBox && !(to && to->isMilitary()))
        fit = notOffered(Tr::tr("Only to APO, FPO and DPO addresses."));
    else if (rating.parcel().has(Trait::Hazardous))
        fit = notOffered(Tr::tr("Hazardous materials may not go in USPS's own packaging."));
    else if (rating.parcel().weight > heaviest)
        fit = notOffered(Tr::tr("Over the weight limit of %1.").arg(heaviest.display()));
    if (!fit) {
        rating.exclude(service, packaging, fit.error());
        return;
    }
    Offer offer{.service = service, .packaging = packaging, .ifItFits = fit == Fit::Perhaps};
    if (rating.parcel().has(Trait::Perishable))
        offer.notes.append(Tr::tr("Live animals may not go in USPS's own packaging."));
    rating.add(offer, [&](PriceLevel level) {
        const QString table = tableName(service, level);
        return plus(
            rating.tariff.postageOf(table + ".flat-rate", packagingRow(packaging), u"price"),
            contentFees(rating, table + ".fees"));
    });
}

/// Media and Library Mail have one price for every zone and level.
void addUnzoned(Rating &rating, Service service)
{
    const Parcel &parcel = rating.parcel();
    QString reason = pastLimitOf(service, rating);
    if (parcel.has(Trait::Hazardous) || parcel.has(Trait::Perishable))
        reason = Tr::tr("Not for hazardous or perishable contents.");
    if (!reason.isEmpty()) {
        rating.exclude(service, Packaging::Own, reason);
        return;
    }
    rating.add({.service = service}, [&](PriceLevel) {
        return rating.tariff.postageByWeight(idOf(service), parcel.weight, u"price");
    });
}

} // namespace

void addParcelOffers(Rating &rating)
{
    using enum Packaging;
    addByWeight(rating, Service::GroundAdvantage);
    addCubic(rating, Service::GroundAdvantageCubic);
    addByWeight(rating, Service::Priority);
    addCubic(rating, Service::PriorityCubic);
    for (const Packaging packaging :
         {Envelope, LegalEnvelope, PaddedEnvelope, SmallBox, MediumBox, LargeBox, MilitaryBox})
        addFlatRate(rating, Service::Priority, packaging);
    addByWeight(rating, Service::PriorityExpress);
    for (const Packaging packaging : {Envelope, LegalEnvelope, PaddedEnvelope})
        addFlatRate(rating, Service::PriorityExpress, packaging);
    addUnzoned(rating, Service::Media);
    addUnzoned(rating, Service::Library);
}

} // namespace postdesk
