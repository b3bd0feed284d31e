#include "label_office.h"

#include "core/ledger/label_steps.h"
#include "core/model/label_facts.h"

namespace postdesk {
namespace {

bool sells(const LabelAbilities &abilities, const LabelRequest &request)
{
    const auto *back = std::get_if<ReturnRequest>(&request);
    return back ? abilities.returnsFrom.contains(back->customer.country) : abilities.outbound;
}

Failure nothingWasSent(const Error &error)
{
    if (error.kind != Error::Kind::Store)
        return Failure(error);
    return storeFailure(Tr::tr("Nothing was sent. %1").arg(error.message));
}

QStringList notesOnCharge(const LabelRecord &record)
{
    QStringList notes;
    const auto quoted = quotedPriceOf(record);
    const bool differs = quoted && record.issued.price && record.issued.price != quoted;
    // A customer at the counter may see the screen.
    if (differs && !saleIdOf(record).isEmpty())
        notes.append(Tr::tr("%1 charged another price than expected. History has the amount.")
                         .arg(labelOf(sellerOf(record))));
    else if (differs)
        notes.append(
            Tr::tr("%1 charged %2, not the %3 that was quoted.")
                .arg(labelOf(sellerOf(record)), record.issued.price->display(), quoted->display()));
    if (environmentOf(record) == Environment::Test)
        notes.append(
            sellerOf(record) == Seller::EasyPost
                ? Tr::tr("A TEST label: not valid for mailing. Its barcode is not meant to scan.")
                : Tr::tr("From USPS's test host: not valid for mailing."));
    return notes;
}

} // namespace

LabelOffice::LabelOffice(const QString &home, PostalService &postal)
    : m_postal(postal),
      m_log(home, [&postal] { return postal.now(); }),
      m_run(home),
      m_ledger(home + "/ledger.sqlite"),
      m_practiceLedger(home + "/practice/ledger.sqlite"),
      m_front(m_ledger.database().path()),
      m_practiceFront(m_practiceLedger.database().path()),
      m_counter(QSysInfo::machineHostName())
{
    m_ledger.database().guardAgainstLoss();
    m_practiceLedger.database().guardAgainstLoss(" --source practice");
}

Seller LabelOffice::sellerFor(const QString &source) const
{
    return fromId<Seller>(source).value_or(m_postal.settings().seller());
}

bool LabelOffice::lacksAccount() const
{
    return environment() != Environment::Practice && !m_postal.live().mayHaveAccountAt(seller());
}

void LabelOffice::lookForAccount()
{
    if (environment() != Environment::Practice)
        m_postal.live().unlockLabels(false, seller() == Seller::EasyPost
                                                ? Credential::EasyPostKey
                                                : Credential::UspsClientSecret);
}

Result<Environment> LabelOffice::environmentFor(const QString &source) const
{
    return m_postal.sourceNamed(source).map([&](SourceKind kind) {
        if (kind == SourceKind::Practice)
            return Environment::Practice;
        if (sellerFor(source) == Seller::EasyPost)
            return m_postal.live().easyPost().expectedEnvironment();
        return m_postal.settings().usesTestHost() ? Environment::Test : Environment::Live;
    });
}

Result<Environment> LabelOffice::buyingEnvironment(const QString &source) const
{
    if (!source.isEmpty() && m_postal.sourceNamed(source) == SourceKind::Offline)
        return badInput(
            Tr::tr("Labels cannot be made offline. Leave out --source, or try “practice”."),
            "source");
    return environmentFor(source);
}

LabelProvider *LabelOffice::providerFor(const LabelRequest &request, Environment environment,
                                        std::optional<Seller> seller) const
{
    // Practice and Merchant Returns serve whoever the seller is.
    const QString other =
        idOf(seller.value_or(this->seller()) == Seller::Usps ? Seller::EasyPost : Seller::Usps);
    for (const Environment wanted :
         {environment, environment == Environment::Test ? Environment::Live : environment}) {
        for (LabelProvider *provider : m_postal.live().labelProviders()) {
            if (provider->environment() == wanted && provider->id() != other
                && sells(provider->abilities(), request))
                return provider;
        }
    }
    return nullptr;
}

LabelProvider *LabelOffice::providerOf(const LabelRecord &record) const
{
    const LabelRequest kind = record.kind == LabelKind::Return
                                  ? LabelRequest(ReturnRequest{.customer = record.customer})
                                  : ShipRequest();
    for (LabelProvider *provider : m_postal.live().labelProviders()) {
        if (provider->id() == record.source && provider->environment() == environmentOf(record)
            && sells(provider->abilities(), kind))
            return provider;
    }
    return nullptr;
}

LabelAbilities LabelOffice::abilitiesFor(const LabelRecord &record) const
{
    const LabelProvider *provider = providerOf(record);
    return provider ? provider->abilities() : LabelAbilities();
}

bool LabelOffice::isBeingMade(const LabelRecord &record) const
{
    // Longer than a request and the question after it can take.
    constexpr qint64 longestPurchase = 180;
    // A program that has given up leaves a note.
    if (record.state != LabelState::Unknown || !record.issued.notes.isEmpty())
        return false;
    const QString run = runOf(record);
    if (m_run.isOwn(run))
        return m_sending.contains(record.id);
    return m_run.isOfThisDesk(run)
               ? m_run.isAlive(run)
               : qAbs(lastSentAt(record).secsTo(m_postal.now())) < longestPurchase;
}

QString LabelOffice::wayOut(const LabelRecord &record) const
{
    if (isKnownToExist(record))
        return Tr::tr(
            "USPS says that this label exists and was paid for. Void it to get the postage back.");
    if (!abilitiesFor(record).inquiry)
        return Tr::tr("This service cannot be asked about it. Look in your merchant report, then "
                      "dismiss it in History or make another.");
    return joinFilled(
        {abilitiesFor(record).sellsHandleOnce ? Tr::tr("Buying the very same label again finishes "
                                                       "this purchase, and cannot charge twice.")
                                              : QString(),
         Tr::tr("In History, get the label from %1 or void it. On the command line: reprint %2")
             .arg(labelOf(sellerOf(record)), record.id)});
}

Failure LabelOffice::blockedBy(const LabelRecord &unsettled) const
{
    const QString message = isBeingMade(unsettled)
                                ? Tr::tr("Nothing was sent: a label for this customer is being "
                                         "made right now, at %1. Look in History in a minute.")
                                      .arg(unsettled.counter)
                                : Tr::tr("Nothing was sent: the outcome of an earlier label for "
                                         "this customer is unknown, so it may exist already. %1")
                                      .arg(wayOut(unsettled));
    return Failure(Error{.kind = Error::Kind::Service,
                         .message = message,
                         .serviceCode = earlierOutcomeUnknown,
                         .serviceMessage = unsettled.id});
}

Reply<Purchase> LabelOffice::purchase(LabelRecord intent, const Guard &guard, const Sender &send)
{
    using Earlier = std::optional<LabelRecord>;
    intent.counter = m_counter;
    intent.extra[kept::run] = m_run.name();
    LedgerFront &book = front(environmentOf(intent));
    auto begun = book.ask([intent, guard](Ledger &ledger) -> Result<Earlier> {
        Earlier earlier;
        const auto stored = ledger.storeIf(intent, [&] {
            return guard(ledger).map(
                [&earlier](const Earlier &found) { return !(earlier = found); });
        });
        if (!stored || !earlier)
            return stored.map([] { return Earlier(); });
        return ledger.find(earlier->id).map([](const LabelRecord &record) {
            return Earlier(record);
        });
    });
    auto sent = onResult(std::move(begun), [this, &book, intent,
                                            send](const Result<Earlier> &earlier) {
        // The intent may yet be stored, after its deadline.
        if (!earlier && earlier.error().kind == Error::Kind::Store)
            book.write([id = intent.id](Ledger &ledger) { return ledger.remove(id); });
        if (!earlier)
            return readyReply<Purchase>(nothingWasSent(earlier.error()));
        if (*earlier && (*earlier)->state != LabelState::Created)
            return readyReply<Purchase>(blockedBy(**earlier));
        if (*earlier)
            return onSuccess(fetchDueFiles(**earlier),
                             [](const LabelRecord &record) -> Result<Purchase> {
                                 return Purchase{record, true};
                             });
        return onResult(send(handleOf(intent)), [this, intent](const Result<IssuedLabel> &issued) {
            return settle(intent, issued);
        });
    });
    return whileSending(intent.id, std::move(sent));
}

Reply<Purchase> LabelOffice::whileSending(const QString &id, Reply<Purchase> work)
{
    m_sending.insert(id);
    return toTheEnd("buy", onResult(std::move(work), [this, id](const Result<Purchase> &result) {
                        m_sending.remove(id);
                        return result;
                    }));
}

Reply<Purchase> LabelOffice::resume(const LabelRecord &unknown, const Sender &send)
{
    auto claimed = front(environmentOf(unknown))
                       .ask([unknown, run = m_run.name(), now = m_postal.now()](Ledger &ledger) {
                           return steps::sentAgain(ledger, unknown, run, now);
                       });
    return whileSending(
        unknown.id, onSuccess(std::move(claimed), [this, send](const LabelRecord &record) {
            // Even a refusal does not say what became of the first request.
            return onResult(
                send(handleOf(record)), [this, record](const Result<IssuedLabel> &issued) {
                    return issued ? settle(record, issued) : settleLost(record, issued.error());
                });
        }));
}

Reply<Purchase> LabelOffice::settle(const LabelRecord &intent, const Result<IssuedLabel> &issued)
{
    if (issued)
        return onSuccess(
            keepLabel(intent, *issued),
            [](const LabelRecord &record) -> Result<Purchase> { return Purchase{record}; });
    if (issued.error().outcomeUnknown)
        return settleLost(intent, issued.error());
    return onResult(
        front(environmentOf(intent)).write([id = intent.id](Ledger &ledger) {
            return ledger.remove(id);
        }),
        [error = issued.error()](const Result<void> &removed) -> Result<Purchase> {
            Error told = error;
            if (!removed)
                told.message +=
                    u' '
                    + Tr::tr("No label was made, but History will call its outcome unknown. %1")
                          .arg(removed.error().message);
            return Failure(told);
        });
}

/// The provider is asked at once, since it gives a label again only until its mailing date.
Reply<Purchase> LabelOffice::settleLost(const LabelRecord &intent, const Error &error)
{
    auto asked = abilitiesFor(intent).inquiry ? providerOf(intent)->inquire(intent)
                                              : readyReply<Fate>(Fate());
    return onResult(std::move(asked), [this, intent, error](const Result<Fate> &answer) {
        const Fate fate = answer.value_or(Fate());
        if (fate.kind != Fate::Kind::NotYetKnown) {
            return onResult(follow(intent, fate),
                            [error](const Result<LabelRecord> &record) -> Result<Purchase> {
                                if (record)
                                    return Purchase{*record};
                                Error told = error;
                                told.outcomeUnknown =
                                    record.error().serviceCode != settledWithNoLabel;
                                told.message += u' ' + record.error().message;
                                return Failure(told);
                            });
        }
        LabelRecord lost = intent;
        lost.issued.notes = {error.message};
        if (!error.unreadReply.isEmpty())
            lost.issued.files = {{LabelFile::Role::UnreadReply, error.unreadReply}};
        m_log.addLabel(lost);
        LedgerFront &book = front(environmentOf(lost));
        return onResult(
            book.write([lost](Ledger &ledger) {
                return steps::leftUnknown(ledger, lost.id, lost.issued);
            }),
            [this, &book, lost, error](const Result<LabelRecord> &stored) -> Result<Purchase> {
                // The ledger has the intent either way.
                if (!stored)
                    std::ignore = rescueRecord(book.path(), lost);
                Error told = error;
                told.message = Tr::tr("Outcome unknown: the label may have been made. %1 %2")
                                   .arg(error.message, wayOut(lost));
                return Failure(told);
            });
    });
}

/// A label that was paid for reaches the user, whatever the ledger does.
Reply<LabelRecord> LabelOffice::keepLabel(LabelRecord record, const IssuedLabel &issued)
{
    record.state = LabelState::Created;
    record.issued = issued;
    record.issued.notes += notesOnCharge(record);
    if (issued.hasFilesToFetch)
        record.extra[kept::filesDue] = true;
    m_log.addLabel(record);
    LedgerFront &book = front(environmentOf(record));
    auto stored = book.write([record](Ledger &ledger) { return steps::bought(ledger, record); });
    auto recorded = onResult(
        std::move(stored), [&book, record](const Result<LabelRecord> &kept) -> Result<LabelRecord> {
            if (kept && kept->state != LabelState::Created)
                return serviceFailure(Tr::tr("This label was voided, so it must not be used."));
            LabelRecord label = kept && !isErased(*kept) ? *kept : record;
            if (const auto rescued = kept ? Result<void>() : rescueRecord(book.path(), record);
                !rescued)
                label.issued.notes.append(
                    Tr::tr("The label could not be stored. Print or save it now. %1")
                        .arg(rescued.error().message));
            label.issued.links = record.issued.links;
            label.issued.hasFilesToFetch = record.issued.hasFilesToFetch;
            return label;
        });
    return onSuccess(std::move(recorded),
                     [this](const LabelRecord &label) { return fetchDueFiles(label); });
}

} // namespace postdesk
