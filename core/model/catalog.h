// The things that USPS sells and the kinds of mail, with their fixed ids.
#pragma once

#include "names.h"

namespace postdesk {

enum class Service {
    FirstClass,
    GroundAdvantage,
    GroundAdvantageCubic,
    Priority,
    PriorityCubic,
    PriorityExpress,
    Media,
    Library,
    FirstClassInternational,
    FirstClassPackageInternational,
    PriorityInternational,
    PriorityExpressInternational,
    Other
};

enum class Packaging {
    Own,
    Envelope,
    LegalEnvelope,
    PaddedEnvelope,
    SmallBox,
    MediumBox,
    LargeBox,
    MilitaryBox,
    Other
};

enum class Extra {
    Insurance,
    Signature,
    AdultSignature,
    Certified,
    Registered,
    CollectOnDelivery,
    RestrictedDelivery,
    ReturnReceipt,
    ElectronicReturnReceipt,
    CertificateOfMailing,
    SundayDelivery
};

enum class Shape { Parcel, Letter, Flat, Postcard };
enum class Form { Box, SoftPack, Tube, Irregular };
enum class Trait { Nonstandard, Nonmachinable, Rigid, Hazardous, Perishable, Square, GroundOnly };
enum class PriceLevel { Retail, Commercial };

POSTDESK_NAMED_ENUM(Service);
POSTDESK_NAMED_ENUM(Packaging);
POSTDESK_NAMED_ENUM(Extra);
POSTDESK_NAMED_ENUM(Shape);
POSTDESK_NAMED_ENUM(Form);
POSTDESK_NAMED_ENUM(Trait);
POSTDESK_NAMED_ENUM(PriceLevel);

/// The class whose rules a service follows: cubic prices belong to their parent's.
Service mailClassOf(Service service);
bool isInternational(Service service);
bool goesByGround(Service service);
bool isEnvelope(Packaging packaging);

/// "Priority Mail, Medium Flat Rate Box".
QString productName(Service service, Packaging packaging);

/// Who or what may use the service, or empty if anyone may.
QString restrictionOf(Service service);

} // namespace postdesk
