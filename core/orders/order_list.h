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
    explicit OrderList(Workspace &workspace) : m_workspace(workspace) {}

    /// In the order they were added.
    const QList<OrderLine> &lines() const { return m_lines; }
    const OrderMemory &memory() const { return m_memory; }
    Ledger &ledger() { return m_workspace.labels.ledger(m_practice); }

    /// Fails while there is no ZIP code to mail from.
    const Result<std::unique_ptr<OrderChecker>> &checker() const { return m_checker; }

    /// Reads the ledger again if it has changed, a slice at a time, and checks by today's prices
    /// and settings.
    Reply<void> refresh();

    /// Whether refresh() would read anything.
    bool isStale();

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
    Result<void> undo();
    Result<void> redo();

    Result<void> setRules(const QList<OrderRule> &rules);
    Result<void> rememberColumns(const OrderColumns &columns)
    {
        return m_memory.storeColumns(ledger(), columns);
    }

    /// Enters the outcome of buying or printing.
    void take(qsizetype index, const Result<LabelRecord> &label);

    /// Fails if another counter has changed or removed the order.
    Result<void> checkIsCurrent(qsizetype index);

signals:
    /// Lines came or went, so indexes are void.
    void replaced();
    void changed();

private:
    struct Version {
        QList<Order> orders;
        SkuMemory skus;
    };
    struct Step {
        Version before, after;
    };

    OrderStore store() { return OrderStore(ledger().database()); }
    bool isPracticeNow() const;
    void createChecker();
    void check(OrderLine &line);
    void checkAll();
    Result<QList<OrderLine>> linesOf(const QList<Order> &orders);
    Result<void> perform(const Step &step);
    Result<void> apply(const Version &from, const Version &to);
    Result<void> moveStep(QList<Step> &from, QList<Step> &to);

    Workspace &m_workspace;
    bool m_practice = false;
    std::optional<QString> m_revision;
    OrderMemory m_memory;
    Result<std::unique_ptr<OrderChecker>> m_checker = badInput({});
    QList<OrderLine> m_lines;
    QList<Step> m_done, m_undone;
};

} // namespace postdesk
