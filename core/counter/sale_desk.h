// This counter's open sale. A change shows at once, and is then stored.
#pragma once

#include "core/ledger/sale_store.h"
#include "core/shipping/label_office.h"
#include "core/shipping/review.h"

namespace postdesk {

class SaleDesk : public QObject
{
    Q_OBJECT

public:
    explicit SaleDesk(LabelOffice &office);

    /// Not begun between customers.
    const Sale &current() const { return m_shown; }
    /// Why it could not be read or stored, or empty. Changes wait, and are tried again.
    const QString &problem() const { return m_problem; }
    bool hasUnstoredChanges() const { return !m_changes.isEmpty(); }
    /// Reads it again. From the first call on, it also follows the labels and the settings.
    void refresh();

    /// Begins a sale if there is none. A line of the same id is replaced.
    void add(SaleLine line);
    void remove(const QString &lineId);
    void changeLine(const QString &lineId, const std::function<void(SaleLine &)> &edit);
    void setSender(const std::optional<Address> &sender);
    void noteReceipt(const Sale &printed);
    /// Next customer.
    void end();
    /// Makes `sale` this counter's open one. Fails while there is another.
    Result<void> resume(const Sale &sale);

    /// The label then joins the sale as `line`, in the transaction that stores its intent. So no
    /// crash can leave one without the other.
    void attach(Wish &wish, SaleLine line);

    /// Stores a drop-off as a sale of its own. If the package was handed in today already, it gives
    /// that sale and true.
    Reply<std::pair<Sale, bool>> takeDropOff(SaleLine line, Environment environment);

    /// `question` is a function from SaleStore to a Result.
    template <typename Question>
    auto read(Environment environment, const Question &question)
    {
        return m_office.front(environment).ask([question](Ledger &ledger) {
            ledger.adoptRescued();
            return question(SaleStore(ledger.database()));
        });
    }

signals:
    void changed();
    /// The customer has left, so what was typed for them can go.
    void ended();

private:
    struct Change {
        Sale seen;
        std::function<void(Sale &)> edit;
    };

    bool isPractice() const { return m_office.environment() == Environment::Practice; }
    Sale newSale(bool practice) const;
    Sale currentOrNew();
    /// Whatever is added makes the sale this counter's open one, so that no line goes unseen.
    std::function<void(Sale &, SaleLine)> adder() const;
    void change(const Sale &seen, const std::function<void(Sale &)> &edit);
    void show();
    void exchange();

    LabelOffice &m_office;
    Sale m_stored;
    /// `m_stored` with the changes.
    Sale m_shown;
    /// The one that the next line will begin.
    Sale m_next;
    /// Each can be made twice with no harm.
    QList<Change> m_changes;
    QString m_problem;
    Reply<Sale> m_exchange;
    QTimer m_retry;
    bool m_isStale = false;
    bool m_follows = false;
};

} // namespace postdesk
