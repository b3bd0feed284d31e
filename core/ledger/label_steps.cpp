#include "label_steps.h"

#include "core/model/label_facts.h"
#include "order_store.h"

namespace postdesk::steps {
namespace {

bool isCancelled(const LabelRecord &record)
{
    return record.state == LabelState::Cancelled || record.state == LabelState::RefundRequested;
}

void takeLabel(LabelRecord &record, const IssuedLabel &issued)
{
    if (record.state == LabelState::Created)
        return;
    const QStringList notes = record.issued.notes;
    record.issued = isErased(record) ? IssuedLabel{issued.tracking, issued.price} : issued;
    record.extra.remove(kept::exists);
    if (issued.hasFilesToFetch && !isErased(record))
        record.extra[kept::filesDue] = true;
    if (isCancelled(record))
        record.issued.notes = notes;
    else
        record.state = LabelState::Created;
}

Result<void> dismiss(LabelRecord &record, const QString &note)
{
    if (record.state != LabelState::Unknown)
        return badInput(Tr::tr("Only a label whose outcome is unknown can be dismissed."));
    if (isKnownToExist(record))
        return badInput(Tr::tr("USPS says that this label exists and was paid for. Void it to "
                               "get the postage back."));
    record.state = LabelState::Dismissed;
    if (!note.isEmpty())
        record.issued.notes = {note};
    return {};
}

Result<void> checkNotSentSince(const LabelRecord &record, const LabelRecord &seen)
{
    if (record.state == LabelState::Unknown && lastSentAt(record) == lastSentAt(seen))
        return {};
    return serviceFailure(
        Tr::tr("Another program has taken up this label meanwhile. Look in History."));
}

} // namespace

Result<LabelRecord> bought(Ledger &ledger, const LabelRecord &paid)
{
    auto record =
        ledger.change(paid.id, [&paid](LabelRecord &stored) { takeLabel(stored, paid.issued); });
    // A ledger that was restored meanwhile lacks the intent.
    if (!record && record.error().kind == Error::Kind::BadInput)
        record = ledger.store(paid).map([&paid] { return paid; });
    if (record)
        record->issued.files = paid.issued.files;
    return record;
}

Result<LabelRecord> leftUnknown(Ledger &ledger, const QString &id, const IssuedLabel &why)
{
    return ledger.change(id, [&why](LabelRecord &record) {
        if (record.state == LabelState::Unknown && !isKnownToExist(record))
            record.issued = why;
    });
}

Result<LabelRecord> foundToExist(Ledger &ledger, const QString &id, const QString &note)
{
    return ledger.change(id, [&note](LabelRecord &record) {
        if (record.state != LabelState::Unknown && record.state != LabelState::Dismissed)
            return;
        record.state = LabelState::Unknown;
        record.extra[kept::exists] = true;
        record.issued.notes = {note};
    });
}

Result<LabelRecord> dismissed(Ledger &ledger, const QString &id, const QString &note)
{
    return ledger.step(id, [&note](LabelRecord &record) { return dismiss(record, note); });
}

Result<LabelRecord> foundNotMade(Ledger &ledger, const LabelRecord &seen, const QString &note)
{
    return ledger.step(seen.id, [&](LabelRecord &record) {
        return checkNotSentSince(record, seen).and_then([&] { return dismiss(record, note); });
    });
}

Result<LabelRecord> sentAgain(Ledger &ledger, const LabelRecord &seen, const QString &run,
                              const QDateTime &now)
{
    return ledger.step(seen.id, [&](LabelRecord &record) {
        return checkNotSentSince(record, seen).map([&] {
            record.extra[kept::run] = run;
            record.extra[kept::sentAt] = now.toUTC().toString(Qt::ISODateWithMs);
            record.issued.notes.clear();
        });
    });
}

Result<LabelRecord> filesFetched(Ledger &ledger, const QString &id, const IssuedLabel &fetched)
{
    const auto before = ledger.find(id);
    if (!before)
        return before;
    return ledger.change(id, [&](LabelRecord &record) {
        if (isErased(record))
            return;
        record.issued.files = fetched.files;
        for (const LabelFile &file : before->issued.files) {
            if (std::ranges::count(fetched.files, file.role, &LabelFile::role) == 0)
                record.issued.files.append(file);
        }
        if (!fetched.hasFilesToFetch)
            record.extra.remove(kept::filesDue);
    });
}

Result<LabelRecord> refundRefused(Ledger &ledger, const QString &id)
{
    return ledger.change(id, [](LabelRecord &record) { record.extra[kept::refundRefused] = true; });
}

Result<LabelRecord> received(Ledger &ledger, const QString &id, const QDateTime &at,
                             const QString &note)
{
    return ledger.step(id, [&](LabelRecord &record) -> Result<void> {
        if (record.kind != LabelKind::Return)
            return badInput(Tr::tr("This is no return label."));
        // A second scan keeps the time of the first.
        if (!at.isValid() || !receivedAt(record).isValid())
            record.extra[kept::receivedAt] = at.toUTC().toString(Qt::ISODate);
        if (!note.isNull() && !isErased(record))
            record.extra[kept::receivedNote] = note.simplified();
        return {};
    });
}

Result<LabelRecord> cancelAsked(Ledger &ledger, const QString &id)
{
    return ledger.change(id, [](LabelRecord &record) {
        if (!isCancelled(record))
            record.extra[kept::cancelAsked] = true;
    });
}

Result<LabelRecord> cancelRefused(Ledger &ledger, const QString &id)
{
    return ledger.change(id, [](LabelRecord &record) { record.extra.remove(kept::cancelAsked); });
}

void applyCancellation(LabelRecord &record, const Cancellation &outcome)
{
    record.extra.remove(kept::cancelAsked);
    if (record.state == LabelState::Cancelled || record.state == outcome.state)
        return;
    if (record.state == LabelState::Unknown)
        record.issued.notes.clear();
    record.state = outcome.state;
    if (record.issued.tracking.isEmpty())
        record.issued.tracking = outcome.tracking;
    if (!outcome.disputeId.isEmpty())
        record.issued.notes.append(
            Tr::tr("USPS will decide on the refund. Its dispute number is %1.")
                .arg(outcome.disputeId));
}

Result<LabelRecord> cancelled(Ledger &ledger, const QString &id, const Cancellation &outcome)
{
    return ledger.change(id,
                         [&outcome](LabelRecord &record) { applyCancellation(record, outcome); });
}

Result<LabelRecord> printed(Ledger &ledger, const QString &id)
{
    return ledger.change(id, [](LabelRecord &record) { record.extra[kept::printed] = true; });
}

Result<LabelRecord> tracked(Ledger &ledger, const QString &id, const Tracking &tracking)
{
    return ledger.change(id, [&tracking](LabelRecord &record) {
        Tracking known = trackingOf(record);
        known.checkedAt = tracking.checkedAt;
        if (!isErased(record))
            setTracking(record,
                        tracking.events.isEmpty() && !known.events.isEmpty() ? known : tracking);
    });
}

Result<LabelRecord> putOnForm(Ledger &ledger, const QString &tracking, const QString &form)
{
    return ledger.change(tracking,
                         [&form](LabelRecord &record) { record.extra[kept::scanForm] = form; });
}

Result<LabelRecord> joinedToOrder(Ledger &ledger, const QString &id, const QString &orderKey)
{
    return ledger.change(id, [&orderKey](LabelRecord &record) {
        if (orderKeyOf(record).isEmpty())
            record.extra[kept::order] = orderKeyIn(environmentOf(record), orderKey);
    });
}

} // namespace postdesk::steps
