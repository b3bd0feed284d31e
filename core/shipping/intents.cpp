#include "intents.h"

#include "core/model/counter_setup.h"
#include "core/model/label_facts.h"
#include "core/sources/usps/label_bodies.h"
#include "core/sources/webtools/merchant_returns.h"

#include "core/net/json_reply.h"
#include <QCryptographicHash>
#include <QJsonDocument>

namespace postdesk {
namespace {

template <typename Enum>
QString idsIn(const std::set<Enum> &values)
{
    QStringList ids;
    for (const Enum value : values)
        ids.append(idOf(value));
    return ids.join(u',');
}

QStringList plainValues(Address address)
{
    address.zip4.clear();
    return address.lines() << address.country;
}

QStringList plainValues(const Parcel &parcel)
{
    return {QString::number(parcel.weight.steps()),
            parcel.size ? typedSize(*parcel.size) : QString(), idOf(parcel.form),
            idsIn(parcel.traits)};
}

QStringList plainValues(const CustomsForm &form)
{
    QStringList values{idOf(form.contents), form.itn, form.taxNumber,
                       QString::number(int(form.prepaysDuties))};
    for (const CustomsItem &item : form.items)
        values << item.description << QString::number(item.quantity) << item.value.toString()
               << typedWeight(item.weight) << item.tariffCode << item.origin;
    return values;
}

template <typename Enum>
std::set<Enum> valuesIn(const QJsonValue &ids)
{
    std::set<Enum> values;
    for (const QString &id : ids.toString().split(u',')) {
        if (const auto value = fromId<Enum>(id))
            values.insert(*value);
    }
    return values;
}

QString likenessFrom(const QStringList &values)
{
    return fingerprintOf(values.join(u'\n').toUtf8());
}

void keepParcel(LabelRecord &intent, const QuoteRequest &terms)
{
    const Parcel &parcel = terms.parcel;
    intent.extra[kept::weight] = typedWeight(parcel.weight);
    intent.extra[kept::parcel] =
        withoutEmpty({{"size", parcel.size ? typedSize(*parcel.size) : QString()},
                      {"form", idOf(parcel.form)},
                      {"traits", idsIn(parcel.traits)},
                      {"extras", idsIn(terms.extras)},
                      {"value", terms.value ? terms.value->toString() : QString()}});
}

LabelRecord intentOf(const ShipRequest &request)
{
    const QuoteRequest &terms = request.terms;
    LabelRecord intent{
        .kind = LabelKind::Outbound,
        .customer = request.to,
        .reference = request.reference,
        .product =
            joinFilled({nameOf(request.service).label,
                        request.packaging == Packaging::Own ? "" : nameOf(request.packaging).label},
                       ", ")};
    intent.extra[kept::mailingDate] = terms.mailingDate.toString(Qt::ISODate);
    intent.extra[kept::from] = storedAddress(request.from);
    intent.extra[kept::service] = idOf(request.service);
    keepParcel(intent, terms);
    if (request.quoted)
        intent.extra[kept::quoted] = request.quoted->toString();
    if (request.sender)
        intent.extra[kept::walkIn] = storedAddress(*request.sender);
    intent.extra[kept::likeness] = likenessFrom(
        (request.sender ? plainValues(*request.sender) : QStringList()) + plainValues(request.from)
        + plainValues(request.to) + plainValues(terms.parcel) + plainValues(request.customs)
        + QStringList{intent.product, request.reference, idsIn(terms.extras),
                      terms.value.value_or(Money()).toString()});
    return intent;
}

LabelRecord intentOf(const ReturnRequest &request)
{
    LabelRecord intent{.kind = LabelKind::Return,
                       .customer = request.customer,
                       .reference = request.rma,
                       .product = QLatin1String(nameOf(request.service).label) + " Return"};
    if (request.isFromAbroad())
        intent.product =
            request.customer.country == u"CA" ? "Expedited Parcel USA" : "IMRS Inbound Priority";
    keepParcel(intent, {.parcel = request.parcel()});
    if (!request.isFromAbroad())
        intent.extra[kept::service] = idOf(request.service);
    if (request.labelBroker)
        intent.extra[kept::labelBroker] = true;
    if (!request.reason.isEmpty())
        intent.extra[kept::reason] = request.reason;
    if (request.boxes > 1) {
        intent.extra[kept::box] = request.box;
        intent.extra[kept::boxes] = request.boxes;
    }
    // The first of several boxes is the label that one box would get.
    const QStringList box =
        request.box > 1 ? QStringList{QString::number(request.box)} : QStringList();
    intent.extra[kept::likeness] = likenessFrom(
        box + plainValues(request.customer) + plainValues(request.shop)
        + plainValues(request.parcel()) + plainValues(request.customs)
        + QStringList{intent.product, request.rma, idOf(request.image),
                      QString::number(int(request.labelBroker)), request.merchantAccount,
                      request.description, request.recipientEmail});
    return intent;
}

} // namespace

QString fingerprintOf(const QByteArray &request)
{
    return QString::fromLatin1(
        QCryptographicHash::hash(request.toUpper(), QCryptographicHash::Sha256).toHex().left(32));
}

QString releasedFingerprint(const LabelRequest &request, Environment environment)
{
    if (const auto *back = std::get_if<ReturnRequest>(&request); back && back->isFromAbroad())
        return fingerprintOf(
            merchantReturnXml(*back, {.merchantId = back->merchantAccount}).toUtf8());
    const QJsonObject body =
        std::visit([](const auto &one) { return basicLabelBody(one); }, request);
    return fingerprintOf(QJsonDocument(body).toJson(QJsonDocument::Compact))
           + (environment == Environment::Test ? "-test" : "");
}

QuoteRequest termsKeptIn(const LabelRecord &record)
{
    const QJsonValue json = record.extra[kept::parcel];
    const auto size = Size::parse(json["size"].toString());
    return {.parcel = {.weight = weightOf(record).value_or(Weight()),
                       .size = size ? std::optional(*size) : std::nullopt,
                       .form = fromId<Form>(json["form"].toString()).value_or(Form::Box),
                       .traits = valuesIn<Trait>(json["traits"])},
            .value = Money::fromFigure(json["value"].toString()),
            .extras = valuesIn<Extra>(json["extras"])};
}

LabelRecord intentFor(const LabelRequest &request, const LabelProvider &provider)
{
    LabelRecord intent = std::visit([](const auto &one) { return intentOf(one); }, request);
    intent.source = provider.id();
    if (const Inside answer = std::visit([](const auto &one) { return one.inside; }, request);
        answer != Inside::NotAsked)
        intent.extra[kept::inside] = idOf(answer);
    intent.fingerprint = releasedFingerprint(request, provider.environment());
    intent.extra[kept::environment] = idOf(provider.environment());
    if (intent.kind == LabelKind::Return && provider.abilities().chargesReturnsWhenMade)
        intent.extra[kept::chargedWhenMade] = true;
    return intent;
}

} // namespace postdesk
