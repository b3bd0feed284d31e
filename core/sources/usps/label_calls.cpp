// The calls that buy a label: the basic body, and what USPS needs beyond it.
#include "core/net/json_reply.h"
#include "core/sources/live/products.h"
#include "label_bodies.h"
#include "label_requests.h"
#include "rate_requests.h"
#include "shipping_calls.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace postdesk {
namespace {

constexpr qsizetype longestFirmLine = 50;

bool isCareOf(const QString &line)
{
    static const QRegularExpression start(R"(^(c/o|c\.o\.|care of|attn|attention)\b)",
                                          QRegularExpression::CaseInsensitiveOption);
    return line.contains(start);
}

/// USPS reads the second line as part of the street address, so other words go above the street.
void moveOtherLinesUp(QJsonObject &party, const Address &address)
{
    const bool movesUnit = isCareOf(address.unit);
    const bool movesOther = address.country.isEmpty() || isCareOf(address.attention);
    const QString firm =
        joinFilled({party.value("firm").toString(), movesOther ? address.attention : QString(),
                    movesUnit ? address.unit : QString()},
                   ", ");
    if (firm.size() > longestFirmLine)
        return;
    party["firm"] = firm;
    party["secondaryAddress"] = joinFilled(
        {movesUnit ? QString() : address.unit, movesOther ? QString() : address.attention});
}

void amendParty(QJsonObject &body, const QString &role, const Address &address, bool isForced)
{
    QJsonObject party = body.value(role).toObject();
    // A sender with a customs form needs a firm (error 160023). A name that stands for it is
    // printed once.
    if ((role == u"fromAddress" || role == u"senderAddress") && body.contains("customsForm")
        && address.firm.isEmpty()) {
        party.remove("firstName");
        party.remove("lastName");
        party["firm"] = address.name;
    }
    moveOtherLinesUp(party, address);
    // USPS finds the ZIP+4 itself, and refuses a label whose own differs.
    party.remove("ZIPPlus4");
    if (isForced && address.country.isEmpty())
        party["ignoreBadAddress"] = true;
    body[role] = withoutEmpty(party);
}

bool needsSignature(const QJsonArray &codes)
{
    static const QList<int> signedFor{910, 911, 912, 913, 921, 922, 923,
                                      924, 925, 931, 934, 955, 957, 981};
    return std::ranges::any_of(signedFor, [&codes](int code) { return codes.contains(code); });
}

void addEuropeanDetails(QJsonObject &body, const CustomsForm &form)
{
    QJsonObject customs = body.value("customsForm").toObject();
    QJsonArray contents = customs.value("contents").toArray();
    for (qsizetype i = 0; i < contents.size(); ++i) {
        const CustomsItem &item = form.items[i];
        if (item.sellerId.isEmpty() || item.makerId.isEmpty())
            continue;
        QJsonObject entry = contents[i].toObject();
        entry["europeanUnionProductID"] =
            withoutEmpty({{"merchantProductIdentifier", item.sellerId},
                          {"nonstandardizedManufacturerProductIdentifier", item.makerId},
                          {"standardizedManufacturerProductIdentifier", item.barcode}});
        contents[i] = entry;
    }
    customs["contents"] = contents;
    if (form.trade)
        customs["incoterm"] = form.trade == Trade::Consumer ? "1" : "2";
    if (!form.taxNumber.isEmpty())
        customs["exportersReference"] =
            QJsonObject{{"referenceType", "VAT_NUMBER"}, {"reference", form.taxNumber}};
    body["customsForm"] = customs;
}

} // namespace

UspsCall outboundLabelCall(const ShipRequest &request, const QString &key)
{
    const bool abroad = request.terms.foreignCountry() != nullptr;
    QJsonObject body = basicLabelBody(request);
    amendParty(body, "fromAddress", originOnLabel(request), false);
    for (const QString role : {"returnAddress", "senderAddress"}) {
        if (request.sender && body.contains(role))
            amendParty(body, role, *request.sender, false);
    }
    amendParty(body, "toAddress", request.to, request.addressIsForced);

    QJsonObject package = body.value("packageDescription").toObject();
    if (!abroad && needsSignature(package.value("extraServices").toArray()))
        package["physicalSignatureRequired"] = true;
    if (abroad && request.customs.prepaysDuties)
        package["prepayDutiesTaxesFees"] = true;
    body["packageDescription"] = package;
    if (abroad && body.contains("customsForm"))
        addEuropeanDetails(body, request.customs);
    return documentCall(
        abroad ? "/international-labels/v3/international-label" : "/labels/v3/label", body, key);
}

UspsCall returnLabelCall(const ReturnRequest &request, const QString &key)
{
    QJsonObject body = basicLabelBody(request);
    if (!request.customs.items.isEmpty())
        body["customsForm"] = basicCustomsBody(request.customs, {});
    amendParty(body, "fromAddress", request.customer, request.addressIsForced);
    amendParty(body, "toAddress", request.shop, false);

    const Parcel parcel = request.parcel();
    QJsonObject package = body.value("packageDescription").toObject();
    if (!isMachinable(parcel)) {
        package["processingCategory"] = "NONSTANDARD";
        package["hasNonstandardCharacteristics"] = true;
    }
    if (parcel.size && !parcel.isRectangular()) {
        package["girth"] = inchesFigure(girthOf(parcel)).toDouble();
        if (package.contains("shape"))
            package["shape"] = "NON_RECTANGULAR";
    }
    if (parcel.has(Trait::Perishable))
        package["packageOptions"] = QJsonObject{{"contentType", "PERISHABLE"}};
    body["packageDescription"] = package;
    return documentCall("/labels/v3/return-label", body, key);
}

} // namespace postdesk
