// The part of LabelOffice that deals with a label after its purchase.
#include "core/ledger/label_steps.h"
#include "core/model/label_facts.h"
#include "label_office.h"

namespace postdesk {
namespace {

Reply<LabelRecord> stillBeingMade(const LabelRecord &record)
{
    return readyReply<LabelRecord>(
        serviceFailure(Tr::tr("This label is being made right now, at %1. Look again in a minute.")
                           .arg(record.counter)));
}

Failure noLabel(const QString &message)
{
    return Failure(
        Error{.kind = Error::Kind::Service, .message = message, .serviceCode = settledWithNoLabel});
}

} // namespace

Reply<LabelRecord> LabelOffice::recover(const LabelRecord &record)
{
    if (!abilitiesFor(record).inquiry)
        return readyReply<LabelRecord>(serviceFailure(wayOut(record)));
    if (isBeingMade(record))
        return stillBeingMade(record);
    return toTheEnd("recover", onResult(providerOf(record)->inquire(record),
                                        [this, record](const Result<Fate> &fate) {
                                            if (fate)
                                                return follow(record, *fate);
                                            Error error = fate.error();
                                            error.kind = Error::Kind::Service;
                                            error.message =
                                                Tr::tr("%1 It is still not known whether the label "
                                                       "was made. Ask again later, or void it.")
                                                    .arg(error.message);
                                            return readyReply<LabelRecord>(Failure(error));
                                        }));
}

Reply<LabelRecord> LabelOffice::follow(const LabelRecord &record, const Fate &fate)
{
    LedgerFront &book = front(environmentOf(record));
    const auto endWith = [](Reply<LabelRecord> stored, const Failure &outcome) {
        return onSuccess(std::move(stored),
                         [outcome](const LabelRecord &) -> Result<LabelRecord> { return outcome; });
    };
    switch (fate.kind) {
    case Fate::Kind::Made: return keepLabel(record, fate.label);
    case Fate::Kind::MadeButUnavailable: {
        const QString note =
            Tr::tr("USPS made this label and charged for it, but cannot send it again. Void it to "
                   "get the postage back, and then buy another. USPS says: %1")
                .arg(fate.words);
        return endWith(book.write([id = record.id, note](Ledger &ledger) {
            return steps::foundToExist(ledger, id, note);
        }),
                       serviceFailure(note));
    }
    case Fate::Kind::Cancelled:
        return endWith(keepCancellation(record, {}),
                       noLabel(Tr::tr("This label was voided, so it must not be used.")));
    case Fate::Kind::NotMade: {
        const QString note = Tr::tr("%1 has no such label, so none was made. You can buy it again.")
                                 .arg(labelOf(sellerOf(record)));
        return endWith(book.write([record, note](Ledger &ledger) {
            return steps::foundNotMade(ledger, record, note);
        }),
                       noLabel(note));
    }
    case Fate::Kind::NotYetKnown: break;
    }
    return readyReply<LabelRecord>(serviceFailure(fate.words));
}

Reply<LabelRecord> LabelOffice::withFiles(const LabelRecord &record)
{
    if (!record.issued.files.isEmpty() && !awaitsFiles(record))
        return readyReply<LabelRecord>(record);
    return onSuccess(front(environmentOf(record)).ask([id = record.id](Ledger &ledger) {
        return ledger.find(id);
    }),
                     [this](const LabelRecord &stored) { return fetchDueFiles(stored); });
}

Reply<LabelRecord> LabelOffice::fetchDueFiles(const LabelRecord &record)
{
    LabelProvider *provider = awaitsFiles(record) ? providerOf(record) : nullptr;
    if (!provider)
        return readyReply<LabelRecord>(record);
    return onResult(provider->fetchFiles(record), [this,
                                                   record](const Result<IssuedLabel> &answer) {
        const IssuedLabel fetched =
            answer.value_or(IssuedLabel{.notes = {problemOf(answer)}, .hasFilesToFetch = true});
        auto stored = front(environmentOf(record)).write([id = record.id, fetched](Ledger &ledger) {
            return steps::filesFetched(ledger, id, fetched);
        });
        return onResult(
            std::move(stored),
            [record, fetched](const Result<LabelRecord> &kept) -> Result<LabelRecord> {
                // Files that the ledger did not take can be downloaded again.
                LabelRecord whole = kept.value_or(record);
                whole.issued.notes = record.issued.notes;
                whole.issued.hasFilesToFetch = false;
                if (!kept && !fetched.files.isEmpty())
                    whole.issued.files = fetched.files;
                if (fetched.hasFilesToFetch)
                    whole.issued.notes.append(
                        Tr::tr("The label is paid for, but not all of it was downloaded. Do not "
                               "buy another: get it in History, or with reprint. %1")
                            .arg(fetched.notes.join(u' ')));
                return whole;
            });
    });
}

Reply<LabelRecord> LabelOffice::cancel(const LabelRecord &record)
{
    const auto isOver = [](const LabelRecord &label) {
        return label.state == LabelState::Cancelled || label.state == LabelState::RefundRequested;
    };
    if (isOver(record))
        return readyReply<LabelRecord>(record);
    if (!abilitiesFor(record).cancel)
        return readyReply<LabelRecord>(
            badInput(Tr::tr("International Merchant Returns has no way to void a label.")));
    if (isBeingMade(record))
        return stillBeingMade(record);
    auto asked = front(environmentOf(record)).ask([id = record.id](Ledger &ledger) {
        return steps::cancelAsked(ledger, id);
    });
    return toTheEnd("cancel",
                    onSuccess(std::move(asked),
                              [this, isOver, provider = providerOf(record),
                               wasUnsettled = isCancelUnsettled(record)](LabelRecord current) {
                                  if (isOver(current))
                                      return readyReply<LabelRecord>(current);
                                  current.extra[kept::cancelAsked] = wasUnsettled;
                                  return sendCancel(current, *provider);
                              }));
}

Reply<LabelRecord> LabelOffice::sendCancel(const LabelRecord &record, LabelProvider &provider)
{
    // Asking again is safe, and tells what became of the first request.
    auto sent =
        onResult(provider.cancel(record), [&provider, record](const Result<Cancellation> &first) {
            if (first || !first.error().outcomeUnknown)
                return readyReply(first);
            return onResult(provider.cancel(record), [first](const Result<Cancellation> &second) {
                return second ? second : first;
            });
        });
    return onResult(std::move(sent), [this, record](const Result<Cancellation> &outcome) {
        if (outcome)
            return keepCancellation(record, *outcome);
        Error error = outcome.error();
        // Only an answer about the label itself settles an earlier request.
        if (error.outcomeUnknown
            || (isCancelUnsettled(record) && error.scope != Error::Scope::Request)) {
            error.message = Tr::tr("The label may have been voided, so do not use it. Void it "
                                   "again to be sure. %1")
                                .arg(error.message);
            return readyReply<LabelRecord>(Failure(error));
        }
        return onResult(
            front(environmentOf(record)).write([id = record.id](Ledger &ledger) {
                return steps::cancelRefused(ledger, id);
            }),
            [error](const Result<LabelRecord> &) -> Result<LabelRecord> { return Failure(error); });
    });
}

Reply<LabelRecord> LabelOffice::keepCancellation(const LabelRecord &record,
                                                 const Cancellation &outcome)
{
    LabelRecord changed = record;
    steps::applyCancellation(changed, outcome);
    m_log.addLabel(changed);
    LedgerFront &book = front(environmentOf(record));
    return onResult(book.write([id = record.id, outcome](Ledger &ledger) {
        return steps::cancelled(ledger, id, outcome);
    }),
                    [&book, changed](const Result<LabelRecord> &stored) {
                        return stored ? stored : rescueRecord(book.path(), changed).map([&changed] {
                            return changed;
                        });
                    });
}

Reply<LabelRecord> LabelOffice::giveUpOn(const LabelRecord &record)
{
    if (isBeingMade(record))
        return stillBeingMade(record);
    auto dismissed = front(environmentOf(record)).ask([id = record.id](Ledger &ledger) {
        return steps::dismissed(ledger, id);
    });
    return toTheEnd("dismiss", onSuccess(std::move(dismissed),
                                         [this](const LabelRecord &changed) -> Result<LabelRecord> {
                                             m_log.addLabel(changed);
                                             return changed;
                                         }));
}

Reply<LabelRecord> LabelOffice::markPrinted(const LabelRecord &record)
{
    return front(environmentOf(record)).write([id = record.id](Ledger &ledger) {
        return steps::printed(ledger, id);
    });
}

} // namespace postdesk
