#include "label_requests.h"

#include "core/model/numbers.h"
#include "core/model/tracking_number.h"
#include "core/net/json_reply.h"
#include "core/sources/live/products.h"
#include "rate_requests.h"

#include <QRegularExpression>

namespace postdesk {

namespace {

QString labelPath(const LabelRecord &record)
{
    return record.customer.country.isEmpty() ? "/labels/v3/label"
                                             : "/international-labels/v3/international-label";
}

/// Large enough that a dimensional or oversized price may apply.
bool isLarge(const Parcel &parcel)
{
    if (!parcel.size)
        return false;
    qint64 cubicInches = 1;
    for (const Length side : parcel.size->sides())
        cubicInches *= side.roundedUpIn(Length::inches(1));
    return cubicInches > 1728 || parcel.size->length() + girthOf(parcel) > Length::inches(108);
}

} // namespace

Result<UspsCall> paymentCall(const UspsAccount &account)
{
    if (account.crid.isEmpty() || account.mid.isEmpty() || account.paymentAccount.isEmpty())
        return serviceFailure(Tr::tr(
            "Labels need an account. Set one up in Settings. A script can use --source "
            "easypost with POSTDESK_EASYPOST_KEY, or give USPS's CRID, MID and payment account "
            "in POSTDESK_USPS_CRID, POSTDESK_USPS_MID and POSTDESK_USPS_ACCOUNT."));
    QJsonArray roles;
    for (const char *role : {"PAYER", "LABEL_OWNER"})
        roles.append(QJsonObject{
            {"roleName", role},
            {"CRID", account.crid},
            {"MID", account.mid},
            {"manifestMID", account.manifestMid.isEmpty() ? account.mid : account.manifestMid},
            {"accountType", "EPS"},
            {"accountNumber", account.paymentAccount}});
    return UspsCall{.path = "/payments/v3/payment-authorization",
                    .body = QJsonObject{{"roles", roles}}};
}

QJsonObject partyJson(const Address &address)
{
    static const QRegularExpression notDigit("(?:x|ext).*|\\D");
    const bool twoNames = address.name.contains(u' ');
    const QString phone = QString(address.phone).remove(notDigit);
    QJsonObject json{
        {"firstName", twoNames ? address.name.section(u' ', 0, -2) : QString()},
        {"lastName", twoNames ? address.name.section(u' ', -1) : QString()},
        {"firm", twoNames ? address.firm : joinFilled({address.name, address.firm}, ", ")},
        {"streetAddress", address.street},
        {"secondaryAddress", joinFilled({address.unit, address.attention})},
        {"city", address.city},
        {"phone", phone.size() >= 6 && phone.size() <= 15 ? phone : QString()}};
    if (address.country.isEmpty()) {
        json["state"] = address.state;
        json["ZIPCode"] = address.zip;
        json["ZIPPlus4"] = address.zip4;
        json["urbanization"] = address.urbanization;
    }
    return withoutEmpty(json);
}

QString constantOf(const QString &id)
{
    return id.toUpper().replace(u'-', u'_');
}

QJsonObject measuresJson(Weight weight, const Size &size)
{
    // DMM 201.7.5.
    const bool machinable =
        weight <= Weight::pounds(25)
        && size.fitsIn({Length::inches(22), Length::inches(18), Length::inches(15)});
    return {{"weightUOM", "lb"},
            {"weight", poundsFigure(weight)},
            {"processingCategory", machinable ? "MACHINABLE" : "NONSTANDARD"},
            {"dimensionsUOM", "in"},
            {"length", inchesFigure(size.length()).toDouble()},
            {"width", inchesFigure(size.width()).toDouble()},
            {"height", inchesFigure(size.height()).toDouble()}};
}

void addRateIndicator(QJsonObject &package, const QString &indicator, const Parcel &parcel)
{
    const bool softCubic = indicator == u"CP" && parcel.form == Form::SoftPack;
    if (!softCubic && !((indicator == u"SP" || indicator == u"PA") && isLarge(parcel))) {
        package["rateIndicator"] = indicator;
        return;
    }
    package["packagingType"] = softCubic ? "CUBIC_SOFT_PACK" : "VARIABLE";
    package["shape"] = parcel.isRectangular() ? "RECTANGULAR" : "NON_RECTANGULAR";
}

UspsCall documentCall(const QString &path, const QJsonObject &body, const QString &key)
{
    UspsCall call{.path = path,
                  .body = body,
                  .headers = {{"Accept", "application/vnd.usps.labels+json"}},
                  .isRead = false};
    if (!key.isEmpty())
        call.headers.insert("X-Idempotency-Key", key.toLatin1());
    return call;
}

UspsCall reprintCall(const LabelRecord &record)
{
    return documentCall(
        labelPath(record) + "-reprint",
        {{"imageInfo", QJsonObject{{"imageType", "PDF"}, {"labelType", "4X6LABEL"}}}}, record.id);
}

UspsCall cancelCall(const LabelRecord &record)
{
    if (record.issued.tracking.isEmpty())
        return {.path = labelPath(record),
                .headers = {{"X-Idempotency-Key", record.id.toLatin1()}},
                .isRead = false,
                .method = "DELETE"};
    return {.path = labelPath(record) + u'/' + bareNumber(record.issued.tracking),
            .isRead = false,
            .method = "DELETE"};
}

} // namespace postdesk
