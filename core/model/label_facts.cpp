#include "label_facts.h"

#include "shipment.h"

namespace postdesk {

Environment environmentOf(const LabelRecord &record)
{
    if (record.source == u"practice")
        return Environment::Practice;
    // The first release marked the fingerprint, and did so for live Merchant Returns too.
    const bool wasMarked = record.source == u"usps" && record.fingerprint.endsWith("-test");
    return wasMarked || record.extra[kept::environment] == idOf(Environment::Test)
               ? Environment::Test
               : Environment::Live;
}

QString handleOf(const LabelRecord &record)
{
    return record.extra[kept::handle].toString(record.id);
}

QString likenessOf(const LabelRecord &record)
{
    return record.extra[kept::likeness].toString();
}

int piecesOf(const LabelRecord &record)
{
    return record.extra[kept::pieces].toInt();
}

QString orderLikenessOf(const LabelRecord &record)
{
    return record.extra[kept::orderLikeness].toString();
}

QString batchOf(const LabelRecord &record)
{
    return record.extra[kept::batch].toString();
}

QString runOf(const LabelRecord &record)
{
    return record.extra[kept::run].toString();
}

std::optional<Money> quotedPriceOf(const LabelRecord &record)
{
    return Money::fromFigure(record.extra[kept::quoted].toString());
}

std::optional<Address> senderOf(const LabelRecord &record)
{
    const QJsonValue from = record.extra[kept::from];
    return from.isObject() ? std::optional(addressFromStored(from.toObject())) : std::nullopt;
}

Service serviceOf(const LabelRecord &record)
{
    return fromId<Service>(record.extra[kept::service].toString()).value_or(Service::Other);
}

std::optional<Weight> weightOf(const LabelRecord &record)
{
    const auto weight = Weight::parse(record.extra[kept::weight].toString());
    return weight ? std::optional(*weight) : std::nullopt;
}

QStringList trackingNumbersOf(const QList<LabelRecord> &records)
{
    QStringList numbers;
    for (const LabelRecord &record : records)
        numbers.append(record.issued.tracking);
    return numbers;
}

Seller sellerOf(const LabelRecord &record)
{
    return record.source == idOf(Seller::EasyPost) ? Seller::EasyPost : Seller::Usps;
}

QDateTime lastSentAt(const LabelRecord &record)
{
    const auto again =
        QDateTime::fromString(record.extra[kept::sentAt].toString(), Qt::ISODateWithMs);
    return again.isValid() ? again : record.createdAt;
}

bool awaitsFiles(const LabelRecord &record)
{
    return record.state == LabelState::Created && record.extra[kept::filesDue].toBool();
}

bool wantsQrCode(const LabelRecord &record)
{
    return record.extra[kept::labelBroker].toBool();
}

bool hasReadableBarcode(const LabelRecord &record)
{
    return !record.file(LabelFile::Role::Label).isEmpty()
           && (sellerOf(record) != Seller::EasyPost || environmentOf(record) != Environment::Test);
}

bool wasRefundRefused(const LabelRecord &record)
{
    return record.state == LabelState::RefundRequested
           && record.extra[kept::refundRefused].toBool();
}

QString reasonOf(const LabelRecord &record)
{
    return record.extra[kept::reason].toString();
}

int boxOf(const LabelRecord &record)
{
    return record.extra[kept::box].toInt(1);
}

int boxCountOf(const LabelRecord &record)
{
    return record.extra[kept::boxes].toInt(1);
}

QDateTime receivedAt(const LabelRecord &record)
{
    return QDateTime::fromString(record.extra[kept::receivedAt].toString(), Qt::ISODate);
}

QString receivedNoteOf(const LabelRecord &record)
{
    return record.extra[kept::receivedNote].toString();
}

bool isErased(const LabelRecord &record)
{
    return record.extra[kept::erased].toBool();
}

bool isOnScanForm(const LabelRecord &record)
{
    return !record.extra[kept::scanForm].toString().isEmpty();
}

bool wasPrinted(const LabelRecord &label)
{
    return label.extra[kept::printed].toBool();
}

bool isKnownToExist(const LabelRecord &record)
{
    return record.extra[kept::exists].toBool();
}

bool isCancelUnsettled(const LabelRecord &record)
{
    return record.extra[kept::cancelAsked].toBool();
}

bool wasCharged(const LabelRecord &record)
{
    if (record.state != LabelState::Created && record.state != LabelState::RefundRequested)
        return false;
    return record.kind == LabelKind::Outbound
           || record.extra[kept::chargedWhenMade].toBool(sellerOf(record) == Seller::EasyPost)
           || trackingOf(record).wasScanned();
}

bool wasOvercharged(const LabelRecord &record)
{
    const auto quoted = quotedPriceOf(record);
    if (!quoted || !record.issued.price)
        return false;
    const Money excess = *record.issued.price - *quoted;
    return excess > Money::dollars(1) && excess * 10 > *quoted;
}

QString statusTextOf(const LabelRecord &record, bool isBeingMade)
{
    QString status = labelOf(record.state);
    if (isBeingMade)
        status = Tr::tr("Being made");
    else if (isCancelUnsettled(record))
        status = Tr::tr("May be voided");
    else if (record.state == LabelState::Unknown && isKnownToExist(record))
        status = Tr::tr("Paid, but no label");
    else if (awaitsFiles(record))
        status = Tr::tr("Paid, not downloaded");
    else if (wasRefundRefused(record))
        status = Tr::tr("Refund refused");
    return environmentOf(record) == Environment::Test ? Tr::tr("%1 (test)").arg(status) : status;
}

std::optional<Address> walkInOf(const LabelRecord &record)
{
    const QJsonValue json = record.extra[kept::walkIn];
    return json.isObject() ? std::optional(addressFromStored(json.toObject())) : std::nullopt;
}

QString saleIdOf(const LabelRecord &record)
{
    return record.extra[kept::sale].toString();
}

Inside insideOf(const LabelRecord &record)
{
    return fromId<Inside>(record.extra[kept::inside].toString()).value_or(Inside::NotAsked);
}

} // namespace postdesk
