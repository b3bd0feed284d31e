// The orders that are being worked on: stored at each change, checked, and with undo.
#pragma once

#include "core/ledger/order_store.h"
#include "order_reader.h"
#include "order_results.h"

namespace postdesk {

class OrderList : public QObject
{
    Q_OBJECT

public:
    /// In the background, a change shows at once, and failed() tells if it could not be stored.
    enum class Storing { BeforeReturning, InBackground };

    explicit OrderList(Workspace &workspace, Storing storing = Storing::BeforeReturning)
        : m_workspace(workspace), m_storing(storing), m_environment(workspace.labels.environment())
    {}

    /// In the order they were added.
    const QList<OrderLine> &lines() const { return m_lines; }
    const OrderMemory &memory() const { return m_memory; }
    /// That of the lines, which is the one in Settings after refresh().
    Environment environment() const { return m_environment; }

    /// Fails while there is no ZIP code to mail from.
    const Result<std::unique_ptr<OrderChecker>> &checker() const { return m_checker; }

    /// Reads the ledger again if it has changed, a slice at a time, and checks by today's prices
    /// and settings.
    Reply<void> refresh();

    /// Whether refresh() would read anything.
    Reply<bool> hasChanged();

    /// Gives what it did, in words. Orders that come with Postdesk's key replace those that have
    /// it.
    Reply<QStringList> add(OrderImport import);

    /// Orders that have a label are left as they are. What the edit says of their goods is
    /// remembered.
    Result<void> edit(const QList<qsizetype> &indexes, const std::function<void(Order &)> &change);

    /// Their labels stay in the ledger, so reading them again buys nothing twice.
    Result<void> remove(const QList<qsizetype> &indexes);

    /// Adds the order again, for one more label.
    Result<void> duplicate(qsizetype index);
    /// Makes one order of each group, in one step.
    Result<void> combine(const QList<QList<qsizetype>> &groups);
    Result<void> undo();
    Result<void> redo();

    Result<void> setRules(const QList<OrderRule> &rules);
    Result<void> rememberColumns(const OrderColumns &columns);

    /// Enters the outcome of buying or printing.
    void take(qsizetype index, const Result<LabelRecord> &label, const QList<Doubt> &held = {});

    // These wait for the ledger, so they are not for the window.
    Ledger &ledger() { return m_workspace.labels.ledger(m_environment); }
    bool isStale();
    Result<void> checkIsCurrent(qsizetype index)
    {
        return checkIsListed(ledger(), m_lines[index].order);
    }

signals:
    /// Lines came or went, so indexes are void.
    void replaced();
    void changed();
    /// So many other orders have the same goods, and have taken the weight or size of an edit.
    void othersFollowed(qsizetype count);
    void failed(const postdesk::Error &error);

private:
    struct Version {
        QList<Order> orders;
        SkuMemory skus;
    };
    struct Step {
        Version before, after;
    };

    using Labels = QHash<QString, LabelRecord>;

    LedgerFront &front() { return m_workspace.labels.front(m_environment); }
    Result<void> store(const std::function<Result<void>(Ledger &)> &work);
    Reply<void> readFrom(qint64 place, const std::shared_ptr<QList<OrderLine>> &read,
                         const QString &revision);
    void createChecker();
    void check(OrderLine &line);
    void checkAll();
    QList<OrderLine> linesOf(const QList<Order> &orders, const Labels &labels);
    Result<void> perform(const Step &step);
    Result<void> apply(const Version &from, const Version &to);
    Result<void> moveStep(QList<Step> &from, QList<Step> &to);

    Workspace &m_workspace;
    Storing m_storing;
    Environment m_environment;
    std::optional<QString> m_revision;
    OrderMemory m_memory;
    Result<std::unique_ptr<OrderChecker>> m_checker = badInput({});
    QList<OrderLine> m_lines;
    /// Of lines that were removed, for undo.
    Labels m_labelsAside;
    /// The keys of the orders whose label was voided, and that have no other.
    QSet<QString> m_voided;
    QList<Step> m_done, m_undone;
};

} // namespace postdesk
