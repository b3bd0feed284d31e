#include "core/sources/webtools/class_ids.h"

#include "core/model/tr.h"
#include "core/sources/live/products.h"

namespace postdesk {

namespace {

using Product = std::pair<Service, Packaging>;
using enum Service;
using Packaging::Envelope, Packaging::LargeBox, Packaging::LegalEnvelope, Packaging::MediumBox,
    Packaging::Own, Packaging::PaddedEnvelope, Packaging::SmallBox;

const QMap<int, Product> &domesticProducts()
{
    static const QMap<int, Product> products{{0, {FirstClass, Own}},
                                             {1, {Priority, Own}},
                                             {3, {PriorityExpress, Own}},
                                             {6, {Media, Own}},
                                             {7, {Library, Own}},
                                             {13, {PriorityExpress, Envelope}},
                                             {30, {PriorityExpress, LegalEnvelope}},
                                             {62, {PriorityExpress, PaddedEnvelope}},
                                             {55, {PriorityExpress, Packaging::Other}},
                                             {16, {Priority, Envelope}},
                                             {44, {Priority, LegalEnvelope}},
                                             {29, {Priority, PaddedEnvelope}},
                                             {28, {Priority, SmallBox}},
                                             {17, {Priority, MediumBox}},
                                             {22, {Priority, LargeBox}},
                                             {38, {Priority, Packaging::Other}},
                                             {40, {Priority, Packaging::Other}},
                                             {42, {Priority, Packaging::Other}},
                                             {47, {Priority, Packaging::Other}},
                                             {49, {Priority, Packaging::Other}},
                                             {58, {Priority, Packaging::Other}},
                                             {84, {PriorityCubic, Own}},
                                             {999, {PriorityCubic, Own}},
                                             {1058, {GroundAdvantage, Own}},
                                             {1096, {GroundAdvantageCubic, Own}}};
    return products;
}

const QMap<int, Product> &internationalProducts()
{
    static const QMap<int, Product> products = [] {
        QMap<int, Product> byId{{1, {PriorityExpressInternational, Own}},
                                {10, {PriorityExpressInternational, Envelope}},
                                {17, {PriorityExpressInternational, LegalEnvelope}},
                                {27, {PriorityExpressInternational, PaddedEnvelope}},
                                {15, {FirstClassPackageInternational, Own}}};
        for (const int id : {3, 13, 14, 21})
            byId.insert(id, {FirstClassInternational, Own});
        const QMap<int, Packaging> priority{
            {2, Own},       {8, Envelope},  {22, LegalEnvelope}, {23, PaddedEnvelope},
            {16, SmallBox}, {9, MediumBox}, {11, LargeBox}};
        for (const int id : {2, 8, 9, 11, 16, 18, 19, 20, 22, 23, 24, 25})
            byId.insert(id, {PriorityInternational, priority.value(id, Packaging::Other)});
        return byId;
    }();
    return products;
}

void describeDomestic(Offer &offer, int id, const QString &name)
{
    static const QList<int> heldForPickup{2,  27, 31, 33, 34, 35, 36, 37, 39, 41,
                                          43, 45, 46, 48, 50, 53, 56, 59, 63};
    static const QList<int> onSunday{23, 25, 32, 57, 64};
    if (id == 22 && name.contains("APO/"))
        offer.packaging = Packaging::MilitaryBox;
    // Class 0 is every kind of First-Class, parcels too.
    if (id == 0 && offer.shape == Shape::Parcel
        && (name.contains("Package") || name.contains("Parcel")))
        offer.service = Service::Other;
    if (heldForPickup.contains(id) || name.contains("Hold For Pickup", Qt::CaseInsensitive))
        restrictOffer(offer, Tr::tr("The addressee collects it at a post office"));
    else if (onSunday.contains(id))
        restrictOffer(offer, Tr::tr("Delivered on a Sunday or holiday"));
    else if (id == 5 || (id >= 88 && id <= 91) || name.contains("Metered")
             || name.contains("Parcel Locker"))
        restrictOffer(offer, Tr::tr("Only under this product's own conditions"));
}

void describeInternational(Offer &offer, int id)
{
    static const QMap<int, Shape> shapes{
        {13, Shape::Letter}, {14, Shape::Flat}, {21, Shape::Postcard}};
    offer.shape = shapes.value(id, offer.shape);
    if (id == 12)
        offer.smallerThan = Packaging::LegalEnvelope;
    if (id == 12 || id == 5 || id == 28)
        offer.restriction = Tr::tr("Only for documents or printed matter");
}

} // namespace

Offer productOfClass(RateApi api, const QString &classId, const QString &name)
{
    bool isNumber = false;
    const int number = classId.toInt(&isNumber);
    const int id = isNumber ? number : -1;
    const bool abroad = api == RateApi::IntlRateV2 || api == RateApi::IntlRate;
    const QMap<int, Product> &products = abroad ? internationalProducts() : domesticProducts();

    Offer offer;
    describeByName(offer, name);
    if (const auto product = products.find(id); product != products.end()) {
        offer.service = product->first;
        // RateV3 also lists flat-rate packaging under the number of its class.
        if (product->second != Own)
            offer.packaging = product->second;
    }
    if (abroad)
        describeInternational(offer, id);
    else
        describeDomestic(offer, id, name);
    nameOffer(offer, name);
    return offer;
}

} // namespace postdesk
