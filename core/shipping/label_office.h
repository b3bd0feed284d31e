// Spends money exactly once: the intent, then one request, then the label's bytes. What may be
// bought is Checkout's to say.
#pragma once

#include "core/config/event_log.h"
#include "core/ledger/ledger_front.h"
#include "core/service/postal_service.h"
#include "intents.h"
#include "run_lock.h"

namespace postdesk {

struct Purchase {
    LabelRecord record;
    /// The same label was made earlier, so this is that one and nothing was bought.
    bool repeated = false;
};

/// The code of the error that an earlier request of unknown outcome causes. Its service message is
/// that record's id.
constexpr auto earlierOutcomeUnknown = "earlier-outcome-unknown";
/// The code of recover()'s error once it is sure that there is no label, so that another can be
/// bought.
constexpr auto settledWithNoLabel = "settled-with-no-label";

class LabelOffice : public QObject
{
    Q_OBJECT

public:
    LabelOffice(const QString &home, PostalService &postal);

    PostalService &postal() { return m_postal; }
    EventLog &log() { return m_log; }
    /// For a command: the source that it names outranks the seller in Settings.
    void followSource(const QString &source) { m_namedSource = source; }
    Seller seller() const { return sellerFor(m_namedSource); }
    /// No label can be bought until an account is entered. Not known before the keychain is read.
    bool lacksAccount() const;
    /// Begins to read the keychain, unless labels are for practice.
    void lookForAccount();

    /// Where labels go under this source, or the one in Settings.
    Result<Environment> environmentFor(const QString &source) const;
    Environment environment() const { return environmentFor({}).value(); }
    /// The same, and fails for the price book, which makes none.
    Result<Environment> buyingEnvironment(const QString &source) const;

    /// Practice labels have a ledger of their own.
    LedgerFront &front(Environment environment)
    {
        return environment == Environment::Practice ? m_practiceFront : m_front;
    }
    /// The same ledger for a program that may wait. Not for the window.
    Ledger &ledger(Environment environment)
    {
        return environment == Environment::Practice ? m_practiceLedger : m_ledger;
    }

    /// Null if nobody sells it. One with no test mode is live even for Environment::Test.
    LabelProvider *providerFor(const LabelRequest &request, Environment environment,
                               std::optional<Seller> seller = {}) const;
    /// The one that made it, or null.
    LabelProvider *providerOf(const LabelRecord &record) const;
    LabelAbilities abilitiesFor(const LabelRecord &record) const;

    /// The name that each label records. The machine's by default.
    const QString &counter() const { return m_counter; }
    void setCounter(const QString &name) { m_counter = name; }

    /// Runs in the transaction that stores the intent. It gives an earlier label in place of a new
    /// one, or fails.
    using Guard = std::function<Result<std::optional<LabelRecord>>(Ledger &)>;
    using Sender = std::function<Reply<IssuedLabel>(const QString &key)>;
    /// Once begun, the purchase is finished and stored even if the reply is dropped.
    Reply<Purchase> purchase(LabelRecord intent, const Guard &guard, const Sender &send);
    /// Sends a request of unknown outcome again, to a provider that sells a handle only once.
    Reply<Purchase> resume(const LabelRecord &unknown, const Sender &send);
    /// The record with its files, which are downloaded first if they are still due. What did not
    /// come is in its notes.
    Reply<LabelRecord> withFiles(const LabelRecord &record);

    /// Its program is still waiting for the answer, so nobody else may settle it.
    bool isBeingMade(const LabelRecord &record) const;
    /// The error for a purchase that `unsettled` stands in the way of.
    Failure blockedBy(const LabelRecord &unsettled) const;

    /// Asks the provider what became of a request whose reply was lost. Succeeds only with its
    /// label.
    Reply<LabelRecord> recover(const LabelRecord &record);
    /// Cancels the label, or asks for a refund if it is too late for that.
    Reply<LabelRecord> cancel(const LabelRecord &record);
    /// Gives up on an unknown outcome, so that it no longer stands in the way.
    Reply<LabelRecord> giveUpOn(const LabelRecord &record);
    Reply<LabelRecord> markPrinted(const LabelRecord &record);

    /// Something that spends or returns money is under way, so the program must not end.
    bool isBusy() const { return m_underWay > 0; }

    /// Lets `work` run to its end even if the reply is dropped, and logs its failure.
    template <typename T>
    Reply<T> toTheEnd(const QString &doing, Reply<T> work)
    {
        ++m_underWay;
        auto reply = std::make_unique<Pending<T>>();
        Pending<T> *call = work.release();
        call->setParent(this);
        call->then([this, doing, call, caller = QPointer(reply.get())](const Result<T> &result) {
            call->deleteLater();
            if (!result)
                m_log.addFailure(doing, result.error());
            if (caller)
                caller->finish(result);
            --m_underWay;
            emit ledgerChanged();
        });
        return reply;
    }

    // The first release's calls, for programs written against it: see released.cpp.
    Ledger &ledger(bool practice) { return practice ? m_practiceLedger : m_ledger; }
    Result<bool> isPractice(const QString &source = {}) const;
    Result<bool> makesPracticeLabels(const QString &source) const;
    Prepared<ReturnRequest> prepare(const ReturnRequest &request) const;
    Reply<Purchase> createReturn(const ReturnRequest &request, const QString &source = {},
                                 bool again = false);
    Reply<Purchase> buy(LabelRecord intent, bool again, const Sender &send);
    bool wouldRepeat(const LabelRecord &intent);
    Result<LabelRecord> dismiss(LabelRecord record);
    Result<LabelRecord> store(const LabelRecord &record);
    template <typename Question>
    auto askUsps(bool practice, const Question &question)
    {
        return onResult(m_postal.live().unlockLabels(practice, Credential::UspsCrid),
                        [this, practice, question](const Result<void> &) {
                            return m_postal.ask(practice ? SourceKind::Practice : SourceKind::Usps,
                                                [this, practice, question](Source &) {
                                                    return question(m_postal.live().usps(practice));
                                                });
                        });
    }

signals:
    /// Also when something that was under way has ended.
    void ledgerChanged();

private:
    Seller sellerFor(const QString &source) const;
    Reply<Purchase> whileSending(const QString &id, Reply<Purchase> work);
    Reply<LabelRecord> fetchDueFiles(const LabelRecord &record);
    Reply<Purchase> settle(const LabelRecord &intent, const Result<IssuedLabel> &issued);
    Reply<Purchase> settleLost(const LabelRecord &intent, const Error &error);
    Reply<LabelRecord> keepLabel(LabelRecord record, const IssuedLabel &issued);
    Reply<LabelRecord> follow(const LabelRecord &record, const Fate &fate);
    Reply<LabelRecord> sendCancel(const LabelRecord &record, LabelProvider &provider);
    Reply<LabelRecord> keepCancellation(const LabelRecord &record, const Cancellation &outcome);
    QString wayOut(const LabelRecord &record) const;

    PostalService &m_postal;
    EventLog m_log;
    RunLock m_run;
    Ledger m_ledger;
    Ledger m_practiceLedger;
    LedgerFront m_front;
    LedgerFront m_practiceFront;
    QString m_counter;
    QString m_namedSource;
    /// The ids of this program's purchases that have no answer yet.
    QSet<QString> m_sending;
    int m_underWay = 0;
};

} // namespace postdesk
