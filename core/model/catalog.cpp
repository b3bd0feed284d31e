#include "catalog.h"

namespace postdesk {

POSTDESK_NAMED_ENUM(Service)
{
    using enum Service;
    static const Name<Service> names[] = {
        {FirstClass, "first-class", QT_TRANSLATE_NOOP("Postdesk", "First-Class Mail")},
        {GroundAdvantage, "ground-advantage",
         QT_TRANSLATE_NOOP("Postdesk", "USPS Ground Advantage")},
        {GroundAdvantageCubic, "ground-advantage-cubic",
         QT_TRANSLATE_NOOP("Postdesk", "USPS Ground Advantage Cubic")},
        {Priority, "priority", QT_TRANSLATE_NOOP("Postdesk", "Priority Mail")},
        {PriorityCubic, "priority-cubic", QT_TRANSLATE_NOOP("Postdesk", "Priority Mail Cubic")},
        {PriorityExpress, "priority-express",
         QT_TRANSLATE_NOOP("Postdesk", "Priority Mail Express")},
        {Media, "media", QT_TRANSLATE_NOOP("Postdesk", "Media Mail")},
        {Library, "library", QT_TRANSLATE_NOOP("Postdesk", "Library Mail")},
        {FirstClassInternational, "first-class-international",
         QT_TRANSLATE_NOOP("Postdesk", "First-Class Mail International")},
        {FirstClassPackageInternational, "first-class-package-international",
         QT_TRANSLATE_NOOP("Postdesk", "First-Class Package International")},
        {PriorityInternational, "priority-international",
         QT_TRANSLATE_NOOP("Postdesk", "Priority Mail International")},
        {PriorityExpressInternational, "priority-express-international",
         QT_TRANSLATE_NOOP("Postdesk", "Priority Mail Express International")},
        {Other, "other", QT_TRANSLATE_NOOP("Postdesk", "Other service")},
    };
    return names;
}

POSTDESK_NAMED_ENUM(Packaging)
{
    using enum Packaging;
    static const Name<Packaging> names[] = {
        {Own, "own", QT_TRANSLATE_NOOP("Postdesk", "Own packaging")},
        {Envelope, "flat-rate-envelope", QT_TRANSLATE_NOOP("Postdesk", "Flat Rate Envelope")},
        {LegalEnvelope, "flat-rate-legal-envelope",
         QT_TRANSLATE_NOOP("Postdesk", "Legal Flat Rate Envelope")},
        {PaddedEnvelope, "flat-rate-padded-envelope",
         QT_TRANSLATE_NOOP("Postdesk", "Padded Flat Rate Envelope")},
        {SmallBox, "flat-rate-small-box", QT_TRANSLATE_NOOP("Postdesk", "Small Flat Rate Box")},
        {MediumBox, "flat-rate-medium-box", QT_TRANSLATE_NOOP("Postdesk", "Medium Flat Rate Box")},
        {LargeBox, "flat-rate-large-box", QT_TRANSLATE_NOOP("Postdesk", "Large Flat Rate Box")},
        {MilitaryBox, "flat-rate-military-box",
         QT_TRANSLATE_NOOP("Postdesk", "APO/FPO/DPO Flat Rate Box")},
        {Other, "other", QT_TRANSLATE_NOOP("Postdesk", "Other packaging")},
    };
    return names;
}

POSTDESK_NAMED_ENUM(Extra)
{
    using enum Extra;
    static const Name<Extra> names[] = {
        {Insurance, "insurance", QT_TRANSLATE_NOOP("Postdesk", "Insurance")},
        {Signature, "signature", QT_TRANSLATE_NOOP("Postdesk", "Signature Confirmation")},
        {AdultSignature, "adult-signature", QT_TRANSLATE_NOOP("Postdesk", "Adult Signature")},
        {Certified, "certified", QT_TRANSLATE_NOOP("Postdesk", "Certified Mail")},
        {Registered, "registered", QT_TRANSLATE_NOOP("Postdesk", "Registered Mail")},
        {CollectOnDelivery, "cod", QT_TRANSLATE_NOOP("Postdesk", "Collect on Delivery")},
        {RestrictedDelivery, "restricted-delivery",
         QT_TRANSLATE_NOOP("Postdesk", "Restricted Delivery")},
        {ReturnReceipt, "return-receipt", QT_TRANSLATE_NOOP("Postdesk", "Return Receipt")},
        {ElectronicReturnReceipt, "return-receipt-electronic",
         QT_TRANSLATE_NOOP("Postdesk", "Electronic Return Receipt")},
        {CertificateOfMailing, "certificate-of-mailing",
         QT_TRANSLATE_NOOP("Postdesk", "Certificate of Mailing")},
        {SundayDelivery, "sunday-delivery",
         QT_TRANSLATE_NOOP("Postdesk", "Sunday or holiday delivery")},
    };
    return names;
}

POSTDESK_NAMED_ENUM(Shape)
{
    using enum Shape;
    static const Name<Shape> names[] = {
        {Parcel, "parcel", QT_TRANSLATE_NOOP("Postdesk", "Package")},
        {Letter, "letter", QT_TRANSLATE_NOOP("Postdesk", "Letter")},
        {Flat, "flat", QT_TRANSLATE_NOOP("Postdesk", "Large envelope")},
        {Postcard, "postcard", QT_TRANSLATE_NOOP("Postdesk", "Postcard")},
    };
    return names;
}

POSTDESK_NAMED_ENUM(Form)
{
    using enum Form;
    static const Name<Form> names[] = {
        {Box, "box", QT_TRANSLATE_NOOP("Postdesk", "Box")},
        {SoftPack, "soft-pack", QT_TRANSLATE_NOOP("Postdesk", "Soft pack or padded bag")},
        {Tube, "tube", QT_TRANSLATE_NOOP("Postdesk", "Tube or roll")},
        {Irregular, "irregular", QT_TRANSLATE_NOOP("Postdesk", "Not rectangular")},
    };
    return names;
}

POSTDESK_NAMED_ENUM(Trait)
{
    using enum Trait;
    static const Name<Trait> names[] = {
        {Nonstandard, "nonstandard",
         QT_TRANSLATE_NOOP("Postdesk", "Can, wood or metal box, or liquid")},
        {Nonmachinable, "nonmachinable",
         QT_TRANSLATE_NOOP("Postdesk", "Clasp, string or plastic outside")},
        {Rigid, "rigid", QT_TRANSLATE_NOOP("Postdesk", "Rigid or lumpy")},
        {Hazardous, "hazmat", QT_TRANSLATE_NOOP("Postdesk", "Hazardous materials")},
        {Perishable, "perishable", QT_TRANSLATE_NOOP("Postdesk", "Perishable or live animal")},
        {Square, "square", QT_TRANSLATE_NOOP("Postdesk", "Square")},
        {GroundOnly, "ground-only", QT_TRANSLATE_NOOP("Postdesk", "Hazardous, by ground only")},
    };
    return names;
}

POSTDESK_NAMED_ENUM(PriceLevel)
{
    using enum PriceLevel;
    static const Name<PriceLevel> names[] = {
        {Retail, "retail", QT_TRANSLATE_NOOP("Postdesk", "Retail")},
        {Commercial, "commercial", QT_TRANSLATE_NOOP("Postdesk", "Commercial")},
    };
    return names;
}

Service mailClassOf(Service service)
{
    if (service == Service::GroundAdvantageCubic)
        return Service::GroundAdvantage;
    return service == Service::PriorityCubic ? Service::Priority : service;
}

bool isInternational(Service service)
{
    return service >= Service::FirstClassInternational
           && service <= Service::PriorityExpressInternational;
}

bool isEnvelope(Packaging packaging)
{
    return packaging >= Packaging::Envelope && packaging <= Packaging::PaddedEnvelope;
}

QString productName(Service service, Packaging packaging)
{
    if (packaging == Packaging::Own)
        return labelOf(service);
    return Tr::tr("%1, %2").arg(labelOf(service), labelOf(packaging));
}

QString restrictionOf(Service service)
{
    if (service == Service::Media)
        return Tr::tr("Only for books and recorded media");
    if (service == Service::Library)
        return Tr::tr("Only to or from libraries, schools and museums");
    return {};
}

bool goesByGround(Service service)
{
    return mailClassOf(service) == Service::GroundAdvantage || service == Service::Media
           || service == Service::Library;
}

} // namespace postdesk
