// Spends money exactly once: the intent, then one request, then the label's bytes.
#pragma once

#include "core/ledger/ledger.h"
#include "postal_service.h"

namespace postdesk {

struct Purchase {
    LabelRecord record;
    /// The same label was made earlier today, so this is that one and nothing was bought.
    bool repeated = false;
};

/// The code of the error that an earlier request of unknown outcome causes. Its service message is
/// that record's id.
constexpr auto earlierOutcomeUnknown = "earlier-outcome-unknown";

class LabelOffice : public QObject
{
    Q_OBJECT
public:
    LabelOffice(const QString &home, PostalService &postal);

    /// Practice labels have a ledger of their own.
    Ledger &ledger(bool practice) { return practice ? m_practiceLedger : m_ledger; }

    /// Whether labels under this source, or the one in Settings, are for practice.
    Result<bool> isPractice(const QString &source = {}) const;

    /// The same, and fails for the price book, which makes none.
    Result<bool> makesPracticeLabels(const QString &source) const;

    Prepared<ReturnRequest> prepare(const ReturnRequest &request) const;

    /// `again` buys although the same label was made today, or an earlier outcome is unknown.
    /// Once sent, the purchase is finished and stored even if the reply is dropped.
    Reply<Purchase> createReturn(const ReturnRequest &request, const QString &source = {},
                                 bool again = false);

    using Sender = std::function<Reply<IssuedLabel>(const QString &key)>;
    Reply<Purchase> buy(LabelRecord intent, bool again, const Sender &send);

    /// Whether buy() would give an earlier label and spend nothing.
    bool wouldRepeat(const LabelRecord &intent);

    /// The name that each label records. The machine's by default.
    const QString &counter() const { return m_counter; }
    void setCounter(const QString &name) { m_counter = name; }

    /// Asks USPS for the label of a request whose reply was lost.
    Reply<LabelRecord> recover(const LabelRecord &record);

    /// Cancels the label, or asks for a refund if it is too late for that.
    Reply<LabelRecord> cancel(const LabelRecord &record);

    /// Gives up on an unknown outcome, so that it no longer stands in the way.
    Result<LabelRecord> dismiss(LabelRecord record);

    Result<LabelRecord> store(const LabelRecord &record);

    /// Runs `question` on the JSON source once the account for labels is at hand.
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
    void ledgerChanged();

private:
    LabelRecord stamped(LabelRecord intent) const;
    Result<Purchase> settle(LabelRecord record, const Result<IssuedLabel> &issued);
    Reply<IssuedLabel> sendAbroad(const ReturnRequest &request, bool practice);

    PostalService &m_postal;
    Ledger m_ledger;
    Ledger m_practiceLedger;
    QString m_counter;
};

/// A short hash of what makes one label differ from another.
QString fingerprintOf(const QByteArray &request);

} // namespace postdesk
