#include "rate_tags.h"

#include "core/model/tr.h"

namespace postdesk {

namespace {

/// The guides allow ten digits in all.
constexpr auto decimal = R"((?=(?:\.?\d){1,10}$)\d+(\.\d{1,8})?)";
constexpr auto dollars = R"((?=(?:\.?\d){1,10}$)\d+(\.\d{1,2})?)";

RequestTag formTag(const QString &id, const char *label, const QString &pattern,
                   const QString &example)
{
    return {.id = id, .label = label, .pattern = pattern, .example = example, .fromForm = true};
}

RequestTag flag(const QString &id, const char *label)
{
    return {id, label, yesOrNo("true", "false")};
}

RequestTag letterFlag(const QString &id, const char *label)
{
    return {id, label, yesOrNo("Y", "N")};
}

QList<RequestTag> zipTags()
{
    return {formTag("ZipOrigination", QT_TRANSLATE_NOOP("Postdesk", "From"), "\\d{5}", "10001"),
            formTag("ZipDestination", QT_TRANSLATE_NOOP("Postdesk", "To"), "\\d{5}", "94105")};
}

QList<RequestTag> weightTags(const QString &pounds, const QString &ounces)
{
    return {formTag("Pounds", QT_TRANSLATE_NOOP("Postdesk", "Pounds"), pounds, "2"),
            formTag("Ounces", QT_TRANSLATE_NOOP("Postdesk", "Ounces"), ounces, "3")};
}

QList<RequestTag> sizeTags()
{
    return {
        {"Size", QT_TRANSLATE_NOOP("Postdesk", "Size class"), choicesOf("REGULAR|LARGE|OVERSIZE")},
        formTag("Width", QT_TRANSLATE_NOOP("Postdesk", "Width"), decimal, "8"),
        formTag("Length", QT_TRANSLATE_NOOP("Postdesk", "Length"), decimal, "10"),
        formTag("Height", QT_TRANSLATE_NOOP("Postdesk", "Height"), decimal, "4"),
        {.id = "Girth",
         .label = QT_TRANSLATE_NOOP("Postdesk", "Girth in inches"),
         .pattern = decimal,
         .example = "24"}};
}

QList<RequestTag> contentsAbroad()
{
    return {formTag("ValueOfContents", QT_TRANSLATE_NOOP("Postdesk", "Value of the contents"),
                    dollars, "100.00"),
            formTag("Country", QT_TRANSLATE_NOOP("Postdesk", "Country"), "\\PC{1,100}", "Canada")};
}

RequestTag machinable()
{
    return flag("Machinable", QT_TRANSLATE_NOOP("Postdesk", "Machinable"));
}

RequestTag retention()
{
    return {"TrackingRetentionPeriod", QT_TRANSLATE_NOOP("Postdesk", "Years to keep tracking data"),
            choicesOf("0.5|1|3|5|7|10")};
}

RequestTag specialServices()
{
    return {
        .id = "SpecialService",
        .label = QT_TRANSLATE_NOOP("Postdesk", "Special services"),
        .choices = {{"100", QT_TRANSLATE_NOOP("Postdesk", "Insurance")},
                    {"101", QT_TRANSLATE_NOOP("Postdesk", "Insurance, Express")},
                    {"125", QT_TRANSLATE_NOOP("Postdesk", "Insurance, Priority Mail")},
                    {"177", QT_TRANSLATE_NOOP("Postdesk", "Insurance, restricted")},
                    {"178", QT_TRANSLATE_NOOP("Postdesk", "Insurance, restricted, Express")},
                    {"179", QT_TRANSLATE_NOOP("Postdesk", "Insurance, restricted, Priority Mail")},
                    {"180", QT_TRANSLATE_NOOP("Postdesk", "Insurance, restricted, bulk")},
                    {"102", QT_TRANSLATE_NOOP("Postdesk", "Return Receipt")},
                    {"110", QT_TRANSLATE_NOOP("Postdesk", "Electronic Return Receipt")},
                    {"118", QT_TRANSLATE_NOOP("Postdesk", "Return Receipt, Express")},
                    {"103", QT_TRANSLATE_NOOP("Postdesk", "Collect on Delivery")},
                    {"175", QT_TRANSLATE_NOOP("Postdesk", "Collect on Delivery, restricted")},
                    {"104", QT_TRANSLATE_NOOP("Postdesk", "Certificate of Mailing, Form 3665")},
                    {"160", QT_TRANSLATE_NOOP("Postdesk", "Certificate of Mailing, Form 3817")},
                    {"105", QT_TRANSLATE_NOOP("Postdesk", "Certified Mail")},
                    {"170", QT_TRANSLATE_NOOP("Postdesk", "Certified, restricted")},
                    {"171", QT_TRANSLATE_NOOP("Postdesk", "Certified, adult")},
                    {"172", QT_TRANSLATE_NOOP("Postdesk", "Certified, adult, restricted")},
                    {"106", QT_TRANSLATE_NOOP("Postdesk", "USPS Tracking")},
                    {"155", QT_TRANSLATE_NOOP("Postdesk", "USPS Tracking, electronic")},
                    {"108", QT_TRANSLATE_NOOP("Postdesk", "Signature Confirmation")},
                    {"156", QT_TRANSLATE_NOOP("Postdesk", "Signature, electronic")},
                    {"173", QT_TRANSLATE_NOOP("Postdesk", "Signature, restricted")},
                    {"174", QT_TRANSLATE_NOOP("Postdesk", "Signature, electronic, restricted")},
                    {"119", QT_TRANSLATE_NOOP("Postdesk", "Adult Signature")},
                    {"120", QT_TRANSLATE_NOOP("Postdesk", "Adult Signature, restricted")},
                    {"109", QT_TRANSLATE_NOOP("Postdesk", "Registered Mail")},
                    {"176", QT_TRANSLATE_NOOP("Postdesk", "Registered, restricted")},
                    {"112", QT_TRANSLATE_NOOP("Postdesk", "Registered COD collection")},
                    {"181", QT_TRANSLATE_NOOP("Postdesk", "Scan retention")},
                    {"182", QT_TRANSLATE_NOOP("Postdesk", "Scan and signature retention")},
                    {"190", QT_TRANSLATE_NOOP("Postdesk", "Special handling, fragile")},
                    {"447", QT_TRANSLATE_NOOP("Postdesk", "Connect Local on Sunday")}},
        .mostValues = 10};
}

QList<RequestTag> rateV4Tags()
{
    QList<RequestTag> tags{
        {"Service", QT_TRANSLATE_NOOP("Postdesk", "Service"),
         choicesOf("ALL|ONLINE|PLUS|FIRST CLASS|FIRST CLASS COMMERCIAL|FIRST CLASS HFP "
                   "COMMERCIAL|FIRST CLASS RETURNS|"
                   "PRIORITY|PRIORITY COMMERCIAL|PRIORITY CPP|PRIORITY HFP COMMERCIAL|PRIORITY HFP "
                   "CPP|PRIORITY MAIL CUBIC|PRIORITY MAIL RETURNS|PRIORITY MAIL CUBIC RETURNS|"
                   "PRIORITY MAIL EXPRESS|PRIORITY MAIL EXPRESS COMMERCIAL|PRIORITY MAIL EXPRESS "
                   "CPP|PRIORITY MAIL EXPRESS SH|PRIORITY MAIL EXPRESS SH COMMERCIAL|"
                   "PRIORITY MAIL EXPRESS HFP|PRIORITY MAIL EXPRESS HFP COMMERCIAL|PRIORITY MAIL "
                   "EXPRESS HFP CPP|"
                   "GROUND ADVANTAGE|GROUND ADVANTAGE COMMERCIAL|GROUND ADVANTAGE CUBIC|"
                   "GROUND ADVANTAGE HFP|GROUND ADVANTAGE HFP COMMERCIAL|"
                   "RETAIL GROUND|GROUND RETURNS|PARCEL SELECT GROUND|PARCEL SELECT DE|PARCEL "
                   "SELECT LW|MEDIA|LIBRARY|BPM|CONNECT LOCAL")},
        {"FirstClassMailType", QT_TRANSLATE_NOOP("Postdesk", "Kind of First-Class Mail"),
         choicesOf("LETTER|FLAT|POSTCARD|PACKAGE SERVICE RETAIL|PACKAGE SERVICE")}};
    tags << zipTags() << weightTags(decimal, decimal);
    tags
        << RequestTag{"Container", QT_TRANSLATE_NOOP("Postdesk", "Container"),
                      choicesOf(
                          "VARIABLE|FLAT RATE ENVELOPE|PADDED FLAT RATE ENVELOPE|LEGAL FLAT RATE "
                          "ENVELOPE|SM FLAT RATE ENVELOPE|"
                          "WINDOW FLAT RATE ENVELOPE|GIFT CARD FLAT RATE ENVELOPE|SM FLAT RATE "
                          "BOX|MD FLAT RATE BOX|LG FLAT RATE BOX|REGIONALRATEBOXA|REGIONALRATEBOXB|"
                          "CUBIC PARCELS|CUBIC SOFT PACK|SM FLAT RATE BAG|LG FLAT RATE BAG|FLAT "
                          "RATE BOX")}
        << sizeTags();
    return tags
           + QList<RequestTag>{
               formTag("Value", QT_TRANSLATE_NOOP("Postdesk", "Value of the contents"), dollars,
                       "100.00"),
               {.id = "AmountToCollect",
                .label = QT_TRANSLATE_NOOP("Postdesk", "Amount to collect"),
                .pattern = dollars,
                .example = "100.00"},
               specialServices(),
               {"ContentType", QT_TRANSLATE_NOOP("Postdesk", "Contents"),
                choicesOf("HAZMAT|CREMATEDREMAINS|FRAGILE|PERISHABLE|PHARMACEUTICALS|MEDICAL "
                          "SUPPLIES|LIVES")},
               {"ContentDescription", QT_TRANSLATE_NOOP("Postdesk", "Kind of live animal"),
                choicesOf("BEES|DAYOLDPOULTRY|ADULTBIRDS|OTHER")},
               flag("GroundOnly", QT_TRANSLATE_NOOP("Postdesk", "By ground only")),
               {"SortBy", QT_TRANSLATE_NOOP("Postdesk", "List only"),
                choicesOf("LETTER|LARGEENVELOPE|PACKAGE|FLATRATE")},
               machinable(),
               flag("ReturnLocations", QT_TRANSLATE_NOOP("Postdesk", "List drop-off places")),
               flag("ReturnServiceInfo", QT_TRANSLATE_NOOP("Postdesk", "Describe each service")),
               {.id = "DropOffTime",
                .label = QT_TRANSLATE_NOOP("Postdesk", "Drop-off time"),
                .pattern = "([01]\\d|2[0-3]):[0-5]\\d",
                .example = "13:45"},
               formTag("ShipDate", QT_TRANSLATE_NOOP("Postdesk", "Ship date"),
                       R"(\d{4}-\d\d-\d\d|\d\d-[A-Za-z]{3}-\d{4})", "2026-12-21"),
               {"Option",
                QT_TRANSLATE_NOOP("Postdesk", "Delivery option"),
                {{"PEMSH", QT_TRANSLATE_NOOP("Postdesk", "Sunday or holiday delivery")},
                 {"HFP", QT_TRANSLATE_NOOP("Postdesk", "Hold For Pickup")}}},
               flag("ReturnDimensionalWeight",
                    QT_TRANSLATE_NOOP("Postdesk", "Show dimensional weight")),
               retention(),
               {"SortationLevel", QT_TRANSLATE_NOOP("Postdesk", "Sortation level"),
                choicesOf("3D|5D|BAS|CR|MIX|NDC|NONE|PST|SCF|TBE|TBF|TBH|TBT")},
               {"DestinationEntryFacilityType", QT_TRANSLATE_NOOP("Postdesk", "Entry facility"),
                choicesOf("DDU|DNDC|DSCF|NONE")}};
}

QList<RequestTag> intlRateV2Tags()
{
    QList<RequestTag> tags = weightTags(decimal, decimal);
    tags << machinable()
         << RequestTag{"MailType", QT_TRANSLATE_NOOP("Postdesk", "Kind of mail"),
                       choicesOf("ALL|PACKAGE|POSTCARDS|ENVELOPE|LETTER|LARGEENVELOPE|FLATRATE|"
                                 "AIRMAIL MBAG")}
         << letterFlag("POBoxFlag",
                       QT_TRANSLATE_NOOP("Postdesk", "Global Express Guaranteed: to a PO box"))
         << letterFlag("GiftFlag",
                       QT_TRANSLATE_NOOP("Postdesk", "Global Express Guaranteed: a gift"))
         << contentsAbroad()
         << RequestTag{"Container", QT_TRANSLATE_NOOP("Postdesk", "Container"),
                       choicesOf("VARIABLE|RECTANGULAR|ROLL")}
         << sizeTags();
    return tags
           + QList<RequestTag>{
               formTag("OriginZip", QT_TRANSLATE_NOOP("Postdesk", "From"), "\\d{5}", "10001"),
               letterFlag("CommercialFlag", QT_TRANSLATE_NOOP("Postdesk", "Commercial prices")),
               letterFlag("CommercialPlusFlag",
                          QT_TRANSLATE_NOOP("Postdesk", "Commercial Plus prices")),
               {.id = "ExtraService",
                .label = QT_TRANSLATE_NOOP("Postdesk", "Special services"),
                .choices = {{"103", QT_TRANSLATE_NOOP("Postdesk", "Registered Mail")},
                            {"106",
                             QT_TRANSLATE_NOOP("Postdesk", "Insurance, Global Express Guaranteed")},
                            {"108", QT_TRANSLATE_NOOP("Postdesk", "Insurance, Priority Mail")},
                            {"105", QT_TRANSLATE_NOOP("Postdesk", "Return Receipt")},
                            {"100", QT_TRANSLATE_NOOP("Postdesk", "Certificate of Mailing")},
                            {"109", QT_TRANSLATE_NOOP("Postdesk", "Delivery confirmation")},
                            {"181", QT_TRANSLATE_NOOP("Postdesk", "Scan retention")},
                            {"182", QT_TRANSLATE_NOOP("Postdesk", "Scan and signature retention")}},
                .mostValues = 6},
               {.id = "AcceptanceDateTime",
                .label = QT_TRANSLATE_NOOP("Postdesk", "Acceptance date and time"),
                .pattern = R"(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(Z|[+-]\d\d:\d\d))",
                .example = "2026-12-21T13:15:00-05:00"},
               {.id = "DestinationPostalCode",
                .label = QT_TRANSLATE_NOOP("Postdesk", "Postal code abroad"),
                .pattern = "[A-Za-z0-9 -]{1,20}",
                .example = "K1P 1J1"},
               {"ContentType", QT_TRANSLATE_NOOP("Postdesk", "Contents"),
                choicesOf("CrematedRemains|NonnegotiableDocument|Pharmaceuticals|MedicalSupplies|"
                          "Documents")},
               {.id = "ContentDescription",
                .label = QT_TRANSLATE_NOOP("Postdesk", "Description of the contents"),
                .pattern = "\\PC{1,100}",
                .example = "Contracts"},
               retention()};
}

QList<RequestTag> rateV3Tags()
{
    QList<RequestTag> tags{{"Service", QT_TRANSLATE_NOOP("Postdesk", "Service"),
                            choicesOf("ALL|FIRST CLASS|PRIORITY|EXPRESS|BPM|PARCEL|MEDIA|LIBRARY")},
                           {"FirstClassMailType",
                            QT_TRANSLATE_NOOP("Postdesk", "Kind of First-Class Mail"),
                            choicesOf("LETTER|FLAT|PARCEL")}};
    return tags << zipTags() << weightTags("\\d{1,2}", decimal)
                << RequestTag{"Container", QT_TRANSLATE_NOOP("Postdesk", "Container"),
                              choicesOf("VARIABLE|FLAT RATE BOX|FLAT RATE "
                                        "ENVELOPE|RECTANGULAR|NONRECTANGULAR")}
                << sizeTags() << machinable();
}

QList<RequestTag> intlRateTags()
{
    return weightTags("\\d{1,2}", "\\d{1,4}")
           << RequestTag{"MailType", QT_TRANSLATE_NOOP("Postdesk", "Kind of mail"),
                         choicesOf(
                             "Package|Postcards or aerogrammes|Matter for the blind|Envelope")}
           << contentsAbroad();
}

} // namespace

QString apiName(RateApi api)
{
    return QStringList{"RateV4", "IntlRateV2", "RateV3", "IntlRate"}[int(api)];
}

const QList<RequestTag> &rateTags(RateApi api)
{
    static const QList<QList<RequestTag>> tags{rateV4Tags(), intlRateV2Tags(), rateV3Tags(),
                                               intlRateTags()};
    return tags[int(api)];
}

QString groupOf(const QString &tag)
{
    static const QHash<QString, QString> groups{{"SpecialService", "SpecialServices"},
                                                {"ExtraService", "ExtraServices"},
                                                {"ContentType", "Content"},
                                                {"ContentDescription", "Content"},
                                                {"POBoxFlag", "GXG"},
                                                {"GiftFlag", "GXG"}};
    return groups.value(tag);
}

} // namespace postdesk
