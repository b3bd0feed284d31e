#include "core/service/label_office.h"

#include "core/ledger/order_store.h"
#include "core/sources/usps/label_requests.h"
#include "return_rules.h"

#include <QCryptographicHash>
#include <QPointer>
#include <QUuid>

namespace postdesk {

namespace {

bool isPracticeRecord(const LabelRecord &record)
{
    return record.source == u"practice";
}

std::optional<LabelRecord> obstacleTo(const LabelRecord &intent, const QList<LabelRecord> &earlier)
{
    // An order is known by its key, so a customer may have several. One that was shipped by hand
    // has its number.
    if (!orderKeyOf(intent).isEmpty()) {
        const auto byHand = std::ranges::find_if(earlier, [&intent](const LabelRecord &record) {
            return record.kind == intent.kind && orderKeyOf(record).isEmpty()
                   && !record.reference.isEmpty() && record.reference == intent.reference
                   && (record.state == LabelState::Created || record.state == LabelState::Unknown);
        });
        return byHand == earlier.end() ? std::nullopt : std::optional(*byHand);
    }
    for (const LabelRecord &record : earlier) {
        const bool sameDay =
            record.createdAt.toLocalTime().date() == intent.createdAt.toLocalTime().date();
        if (record.state == LabelState::Created && sameDay
            && record.fingerprint == intent.fingerprint)
            return record;
    }
    const auto unknown = std::ranges::find_if(earlier, [&intent](const LabelRecord &record) {
        return record.state == LabelState::Unknown && record.kind == intent.kind;
    });
    return unknown == earlier.end() ? std::nullopt : std::optional(*unknown);
}

QString wayOut(const LabelRecord &record)
{
    if (record.source == u"merchant-returns")
        return Tr::tr("This service cannot be asked about it. Look in your merchant report, then "
                      "dismiss it in History or make another.");
    return Tr::tr(
               "In History, get the label from USPS or cancel it. On the command line: reprint %1")
        .arg(record.id);
}

QString returnProduct(const ReturnRequest &request)
{
    if (request.isFromAbroad())
        return request.customer.country == u"CA" ? "Expedited Parcel USA" : "IMRS Inbound Priority";
    return QLatin1String(nameOf(request.service).label) + " Return";
}

} // namespace

QString fingerprintOf(const QByteArray &request)
{
    return QString::fromLatin1(
        QCryptographicHash::hash(request.toUpper(), QCryptographicHash::Sha256).toHex().left(32));
}

LabelOffice::LabelOffice(const QString &home, PostalService &postal)
    : m_postal(postal),
      m_ledger(home + "/ledger.sqlite"),
      m_practiceLedger(home + "/practice/ledger.sqlite"),
      m_counter(QSysInfo::machineHostName())
{}

Result<bool> LabelOffice::isPractice(const QString &source) const
{
    return m_postal.sourceNamed(source).map(
        [](SourceKind kind) { return kind == SourceKind::Practice; });
}

Result<bool> LabelOffice::makesPracticeLabels(const QString &source) const
{
    if (!source.isEmpty() && m_postal.sourceNamed(source) == SourceKind::Offline)
        return badInput(
            Tr::tr("The price book makes no labels. Leave out the source, or try “practice”."),
            "source");
    return isPractice(source);
}

Prepared<ReturnRequest> LabelOffice::prepare(const ReturnRequest &request) const
{
    return prepareReturn(request, m_postal.zips());
}

Reply<IssuedLabel> LabelOffice::sendAbroad(const ReturnRequest &request, bool practice)
{
    return onResult(m_postal.live().unlockLabels(practice, Credential::ReturnsMerchantId),
                    [this, request, practice](const Result<void> &) {
                        return m_postal.live().sendMerchantReturn(request, practice);
                    });
}

Reply<Purchase> LabelOffice::createReturn(const ReturnRequest &request, const QString &source,
                                          bool again)
{
    const auto practice = makesPracticeLabels(source);
    const Prepared<ReturnRequest> prepared = prepare(request);
    if (!practice || !prepared.faults.isEmpty())
        return readyReply<Purchase>(practice ? Failure(prepared.faults.first())
                                             : failureOf(practice));

    const ReturnRequest &ready = prepared.request;
    LabelRecord intent{
        .kind = LabelKind::Return,
        .source = ready.isFromAbroad() ? "merchant-returns" : "usps",
        .customer = ready.customer,
        .reference = ready.rma,
        .product = returnProduct(ready),
        .fingerprint = fingerprintOf(
            ready.isFromAbroad()
                ? merchantReturnXml(ready, {.merchantId = ready.merchantAccount}).toUtf8()
                : returnLabelCall(ready, {}).bodyBytes())};
    if (*practice)
        intent.source = "practice";
    return buy(intent, again, [this, ready, practice = *practice](const QString &key) {
        if (ready.isFromAbroad())
            return sendAbroad(ready, practice);
        return askUsps(practice, [call = returnLabelCall(ready, key)](UspsSource &usps) {
            return usps.labels().issue(call);
        });
    });
}

LabelRecord LabelOffice::stamped(LabelRecord intent) const
{
    intent.createdAt = m_postal.now();
    // A label from USPS's test host is no stand-in for a real one.
    intent.fingerprint +=
        isPracticeRecord(intent) || !m_postal.live().usesTestHost() ? "" : "-test";
    return intent;
}

bool LabelOffice::wouldRepeat(const LabelRecord &intent)
{
    const auto obstacle = obstacleTo(
        stamped(intent),
        ledger(isPracticeRecord(intent)).recordsOf(intent.customer).value_or(QList<LabelRecord>()));
    return obstacle && obstacle->state == LabelState::Created;
}

Reply<Purchase> LabelOffice::buy(LabelRecord intent, bool again, const Sender &send)
{
    intent.id = QUuid::createUuid().toString(QUuid::WithoutBraces);
    intent.counter = m_counter;
    intent = stamped(intent);
    Ledger &book = ledger(isPracticeRecord(intent));
    const auto obstacle = book.begin(intent, [&](const QList<LabelRecord> &earlier) {
        return again ? std::nullopt : obstacleTo(intent, earlier);
    });
    if (!obstacle)
        return readyReply<Purchase>(
            storeFailure(Tr::tr("Nothing was sent. %1").arg(obstacle.error().message)));
    if (*obstacle && (*obstacle)->state == LabelState::Created)
        return readyReply(book.find((*obstacle)->id).map([](const LabelRecord &record) {
            return Purchase{record, true};
        }));
    if (*obstacle)
        return readyReply<Purchase>(
            Failure(Error{.kind = Error::Kind::Service,
                          .message = Tr::tr("Nothing was sent: the outcome of an earlier label for "
                                            "this customer is unknown, so it may exist already. %1")
                                         .arg(wayOut(**obstacle)),
                          .serviceCode = earlierOutcomeUnknown,
                          .serviceMessage = (*obstacle)->id}));

    auto reply = std::make_unique<Pending<Purchase>>();
    Pending<IssuedLabel> *call = send(intent.id).release();
    call->setParent(this);
    call->then(
        [this, call, intent, caller = QPointer(reply.get())](const Result<IssuedLabel> &issued) {
            call->deleteLater();
            const auto purchase = settle(intent, issued);
            emit ledgerChanged();
            if (caller)
                caller->finish(purchase);
        });
    return reply;
}

Result<Purchase> LabelOffice::settle(LabelRecord record, const Result<IssuedLabel> &issued)
{
    Ledger &book = ledger(isPracticeRecord(record));
    if (issued) {
        record.state = LabelState::Created;
        record.issued = *issued;
        if (record.fingerprint.endsWith("-test") && record.source == u"usps")
            record.issued.notes.append(Tr::tr("From USPS's test host: not valid for mailing."));
        if (const auto stored = book.storeOrRescue(record); !stored)
            record.issued.notes.append(
                Tr::tr("The label could not be stored. Print or save it now. %1")
                    .arg(stored.error().message));
        return Purchase{record};
    }
    Error error = issued.error();
    if (!error.outcomeUnknown) {
        // If this fails the record stays unknown, which errs on the safe side.
        std::ignore = book.remove(record.id);
        return Failure(error);
    }
    record.issued.notes = {error.message};
    if (!error.unreadReply.isEmpty())
        record.issued.files = {{LabelFile::Role::UnreadReply, error.unreadReply}};
    std::ignore = book.storeOrRescue(record);
    error.message = Tr::tr("Outcome unknown: the label may have been made. %1 %2")
                        .arg(error.message, wayOut(record));
    return Failure(error);
}

Result<LabelRecord> LabelOffice::store(const LabelRecord &record)
{
    const auto stored = ledger(isPracticeRecord(record)).storeOrRescue(record);
    emit ledgerChanged();
    return stored.map([&record] { return record; });
}

Reply<LabelRecord> LabelOffice::recover(const LabelRecord &record)
{
    if (record.source == u"merchant-returns")
        return readyReply<LabelRecord>(serviceFailure(wayOut(record)));
    return onResult(askUsps(isPracticeRecord(record),
                            [record](UspsSource &usps) { return usps.labels().recover(record); }),
                    [this, record](const Result<IssuedLabel> &issued) -> Result<LabelRecord> {
                        if (!issued) {
                            Error error = issued.error();
                            error.message = Tr::tr("%1 If USPS has no such label, none was made, "
                                                   "and you can dismiss this one.")
                                                .arg(error.message);
                            error.kind = Error::Kind::Service;
                            return Failure(error);
                        }
                        LabelRecord found = record;
                        found.state = LabelState::Created;
                        found.issued = *issued;
                        return store(found);
                    });
}

Reply<LabelRecord> LabelOffice::cancel(const LabelRecord &record)
{
    if (record.state == LabelState::Cancelled || record.state == LabelState::RefundRequested)
        return readyReply<LabelRecord>(record);
    if (record.kind == LabelKind::Return && !record.customer.country.isEmpty())
        return readyReply<LabelRecord>(
            badInput(Tr::tr("International Merchant Returns has no way to cancel a label.")));
    return onSuccess(askUsps(isPracticeRecord(record),
                             [record](UspsSource &usps) { return usps.labels().cancel(record); }),
                     [this, record](const Cancellation &outcome) {
                         LabelRecord changed = record;
                         changed.state = outcome.state;
                         if (changed.issued.tracking.isEmpty())
                             changed.issued.tracking = outcome.tracking;
                         if (!outcome.disputeId.isEmpty())
                             changed.issued.notes.append(
                                 Tr::tr("USPS will decide on the refund. Its dispute number is %1.")
                                     .arg(outcome.disputeId));
                         return store(changed);
                     });
}

Result<LabelRecord> LabelOffice::dismiss(LabelRecord record)
{
    if (record.state != LabelState::Unknown)
        return badInput(Tr::tr("Only a label whose outcome is unknown can be dismissed."));
    record.state = LabelState::Dismissed;
    return store(record);
}

} // namespace postdesk
