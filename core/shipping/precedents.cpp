#include "precedents.h"

#include "core/addresses/delivery_lines.h"
#include "core/addresses/postal_words.h"
#include "core/addresses/street_standard.h"
#include "core/ledger/order_store.h"
#include "core/model/label_facts.h"
#include "core/model/quote.h"
#include "core/model/tracking_number.h"
#include "intents.h"

namespace postdesk {
namespace {

/// How far back a label under another name or address is looked for.
constexpr int daysLookedBack = 14;

QString placeKey(Address address)
{
    separateUnit(address);
    return standardWords(standardStreet(address.street) + u' ' + standardUnit(address.unit))
        .join(QString());
}

bool isSameZip(const Address &first, const Address &second)
{
    // A file may lack the code, or its leading zeros.
    const QString one = bareNumber(first.zip).left(5);
    const QString other = bareNumber(second.zip).left(5);
    return one == other || one.isEmpty() || other.isEmpty()
           || (one.toInt() != 0 && one.toInt() == other.toInt());
}

bool isSameName(const Address &first, const Address &second)
{
    const auto key = [](const Address &address) {
        return standardWords(address.name.isEmpty() ? address.firm : address.name);
    };
    return key(first) == key(second);
}

/// Without the signs and leading zeros that a shop or a spreadsheet adds or drops.
QString bareSpelling(const QString &text)
{
    QString bare = text.toLower();
    bare.removeIf([](QChar letter) { return !letter.isLetterOrNumber(); });
    while (bare.size() > 1 && bare.startsWith(u'0'))
        bare.remove(0, 1);
    return bare;
}

bool isSpeltAlike(const LabelRecord &first, const LabelRecord &second)
{
    const auto spelling = [](const LabelRecord &record) {
        const Address &to = record.customer;
        return bareSpelling(record.reference + to.name + to.firm + to.street);
    };
    return spelling(first) == spelling(second);
}

bool wasMadeWithinHours(const LabelRecord &label, const QDateTime &now, int hours)
{
    return qAbs(label.createdAt.secsTo(now)) < qint64(hours) * 3600;
}

/// Made so lately that it may not have left yet, even if midnight or the cut-off has passed.
bool isRecent(const LabelRecord &label, const QDateTime &now)
{

    return label.createdAt.toLocalTime().date() == now.date() || mailingDateOf(label) >= now.date()
           || wasMadeWithinHours(label, now, 6);
}

QString madeWhen(const LabelRecord &label)
{
    const QDateTime made = label.createdAt.toLocalTime();
    return displayDate(made.date()) + u' ' + displayTime(made.time());
}

Doubt mayBeTheSame(const LabelRecord &label)
{
    return {
        DoubtCode::EarlierLabel,
        Tr::tr("A label was bought on %1 for %2. If that was for this package, void it before you "
               "buy another.")
            .arg(madeWhen(label),
                 joinFilled({label.customer.name, label.customer.deliveryLine(), label.reference,
                             label.customer.lines().isEmpty() ? label.issued.tracking : QString()},
                            ", "))};
}

class Comparer
{
public:
    Comparer(const LabelRecord &intent, const std::optional<LabelRequest> &request,
             const OrderLink &order)
        : m_intent(intent),
          m_request(request),
          m_order(order),
          m_now(intent.createdAt.toLocalTime())
    {}

    void add(const LabelRecord &record, Precedent &found) const
    {
        if (record.kind != m_intent.kind || environmentOf(record) != environmentOf(m_intent)
            || (record.state != LabelState::Created && record.state != LabelState::Unknown))
            return;
        const Likeness like{isSamePlace(record.customer, m_intent.customer),
                            isSameName(record.customer, m_intent.customer),
                            !record.reference.isEmpty()
                                && bareSpelling(record.reference)
                                       == bareSpelling(m_intent.reference)};
        const bool isTheLabel =
            like.place && like.name
            && (m_order.key.isEmpty() ? record.state == LabelState::Unknown || isRepeatOf(record)
                                      : like.reference && orderKeyOf(record).isEmpty());
        if (auto &slot = record.state == LabelState::Created ? found.same : found.unsettled;
            isTheLabel && !slot)
            slot = record;
        if (isTheLabel)
            return;
        auto doubt = m_order.key.isEmpty() ? doubtByHand(record, like) : doubtInBatch(record, like);
        // A label that came back from the log has no address to compare.
        if (record.customer.street.isEmpty() && !likenessOf(record).isEmpty()
            && likenessOf(record) == likenessOf(m_intent) && isRecent(record, m_now)
            && (m_order.key.isEmpty() || orderKeyOf(record).isEmpty()))
            doubt = mayBeTheSame(record);
        if (doubt && !codesOf(found.doubts).contains(doubt->code))
            found.doubts.append(*doubt);
    }

private:
    struct Likeness {
        bool place;
        bool name;
        bool reference;
    };

    bool isRepeatOf(const LabelRecord &record) const
    {
        // The boxes of a return that failed halfway may be asked for days later.
        const bool isOfOpenSet = boxCountOf(record) > 1 && boxCountOf(m_intent) > 1
                                 && record.createdAt.daysTo(m_now) <= daysLookedBack;
        if (!(isOfOpenSet || isRecent(record, m_now)) || trackingOf(record).wasScanned()
            || receivedAt(record).isValid() || isCancelUnsettled(record))
            return false;
        const auto *outbound = m_request ? std::get_if<ShipRequest>(&*m_request) : nullptr;
        if (outbound && !outbound->datedByClock
            && outbound->terms.mailingDate != mailingDateOf(record))
            return false;
        if (!likenessOf(record).isEmpty() && !likenessOf(m_intent).isEmpty())
            return likenessOf(record) == likenessOf(m_intent);
        if (!outbound)
            return record.fingerprint == m_intent.fingerprint;
        ShipRequest asThen = *outbound;
        asThen.terms.mailingDate = mailingDateOf(record);
        return record.fingerprint == releasedFingerprint(asThen, environmentOf(record));
    }

    /// The name or the street may have been mended since.
    bool isNear(const LabelRecord &record, const Likeness &like) const
    {
        return isRecent(record, m_now)
               && (like.place || (like.name && isSameZip(record.customer, m_intent.customer)));
    }

    std::optional<Doubt> doubtByHand(const LabelRecord &record, const Likeness &like) const
    {
        // The boxes of one return are no second labels.
        if (boxOf(m_intent) != boxOf(record) && boxCountOf(m_intent) > 1 && like.place && like.name
            && record.reference == m_intent.reference
            && (boxOf(m_intent) > 1 || boxCountOf(record) > 1))
            return {};
        // Each return has its own number.
        if (m_intent.kind == LabelKind::Return && !like.reference && !record.reference.isEmpty()
            && !m_intent.reference.isEmpty())
            return {};
        if (like.reference && like.place != like.name)
            return mayBeTheSame(record);
        if (like.place && isRecent(record, m_now)
            && record.createdAt.toLocalTime().date() == m_now.date())
            return Doubt{DoubtCode::SecondLabel,
                         Tr::tr("This address got a label today, at %1.")
                             .arg(displayTime(record.createdAt.toLocalTime().time()))};
        if (isNear(record, like)
            || (like.place && like.name && wasMadeWithinHours(record, m_now, 24))
            || (like.reference && like.place && record.createdAt.daysTo(m_now) <= daysLookedBack))
            return Doubt{DoubtCode::SecondLabel, mayBeTheSame(record).message};
        return {};
    }

    std::optional<Doubt> doubtInBatch(const LabelRecord &record, const Likeness &like) const
    {
        // Two rows of one file are two parcels, and so are two orders that differ only in their
        // keys.
        const bool isOwn = orderKeyOf(record) == orderKeyOf(m_intent);
        const bool isSibling = (!m_order.batch.isEmpty() && batchOf(record) == m_order.batch)
                               || (like.place && like.name && !orderKeyOf(record).isEmpty()
                                   && isSpeltAlike(record, m_intent));
        const bool lacksNumber = record.reference.isEmpty() || m_intent.reference.isEmpty();
        if (!isOwn && !isSibling
            && ((like.reference && (like.place || like.name))
                || (lacksNumber && isNear(record, like))))
            return mayBeTheSame(record);
        return {};
    }

    const LabelRecord &m_intent;
    const std::optional<LabelRequest> &m_request;
    const OrderLink &m_order;
    QDateTime m_now;
};

} // namespace

bool isSamePlace(const Address &first, const Address &second)
{
    return isSameZip(first, second)
           && ((first.street == second.street && first.unit == second.unit)
               || placeKey(first) == placeKey(second));
}

std::optional<Doubt> doubtAboutOwnLabel(const LabelRecord &label, const OrderLink &order,
                                        const QDateTime &now)
{
    if (label.state != LabelState::Created)
        return {};
    if (isCancelUnsettled(label))
        return Doubt{
            DoubtCode::EarlierLabel,
            Tr::tr("The label may have been voided, so do not use it. Void it again to be sure. %1")
                .arg(label.issued.tracking)};
    if (!order.to.street.isEmpty() && !label.customer.street.isEmpty()
        && !isSamePlace(label.customer, order.to))
        return Doubt{
            DoubtCode::EarlierLabel,
            Tr::tr("Its address has changed since its label was bought for %1. Void that label "
                   "before you buy another.")
                .arg(joinFilled({label.customer.deliveryLine(), label.customer.lastLine()}, ", "))};
    // A linked shop's order has no likeness, since it reads otherwise than its export.
    if (order.likeness.isEmpty() && piecesOf(label) > 0 && order.pieces > piecesOf(label))
        return Doubt{DoubtCode::EarlierLabel,
                     Tr::tr("The shop now has %1 items for it, and its label %2 was bought for %3. "
                            "Void that label and buy another, or give the shop its number by hand.")
                         .arg(QString::number(order.pieces), label.issued.tracking,
                              QString::number(piecesOf(label)))};
    if (order.likeness.isEmpty() || (order.listedAt && label.createdAt >= *order.listedAt))
        return {};
    const QString likeness = orderLikenessOf(label);
    const bool isAlike = likeness.isEmpty() || likeness == order.likeness;
    if (isAlike && (order.hasNumber || (isRecent(label, now) && !trackingOf(label).wasScanned())))
        return {};
    if (order.hasNumber)
        return Doubt{
            DoubtCode::EarlierLabel,
            Tr::tr("Its weight, goods or services have changed since its label was bought on %1. "
                   "If it is the same package, void that label before you buy another.")
                .arg(madeWhen(label))};
    return Doubt{DoubtCode::EarlierLabel,
                 Tr::tr("It has no order number, and this customer got a label on %1. It may be "
                        "that order again, or a new one.")
                     .arg(madeWhen(label))};
}

Result<Precedent> findPrecedent(Ledger &ledger, const LabelRecord &intent,
                                const std::optional<LabelRequest> &request, const OrderLink &order)
{
    Precedent found;
    if (!order.key.isEmpty()) {
        const auto own = OrderStore(ledger.database(), environmentOf(intent)).labelsOf({order.key});
        if (!own)
            return failureOf(own);
        for (const LabelRecord &label : *own) {
            const auto doubt = doubtAboutOwnLabel(label, order, intent.createdAt);
            if (!doubt)
                return label.state == LabelState::Created ? Precedent{.same = label}
                                                          : Precedent{.unsettled = label};
            found.doubts.append(*doubt);
        }
    }
    if (!order.otherKeys.isEmpty()) {
        const auto others =
            OrderStore(ledger.database(), environmentOf(intent)).labelsOf(order.otherKeys);
        if (!others)
            return failureOf(others);
        for (const LabelRecord &label : *others)
            found.doubts.append(mayBeTheSame(label));
    }
    const auto ofCustomer = ledger.recordsOf(intent.customer);
    const auto near =
        ledger.recordsNear(intent.customer, intent.reference,
                           intent.createdAt.addDays(-daysLookedBack), likenessOf(intent));
    if (!ofCustomer || !near)
        return failureOf(ofCustomer ? near : ofCustomer);
    const Comparer comparer(intent, request, order);
    for (const LabelRecord &record : *ofCustomer + *near)
        comparer.add(record, found);
    return found;
}

} // namespace postdesk
