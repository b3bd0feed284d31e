#include "core/orders/order_list.h"

#include "core/model/background.h"
#include "core/model/tr.h"

#include <QSet>
#include <QUuid>

namespace postdesk {

namespace {

constexpr qsizetype sliceSize = 2000;

QStringList keysOf(const QList<Order> &orders)
{
    QStringList keys;
    std::ranges::transform(orders, std::back_inserter(keys), &Order::key);
    return keys;
}

} // namespace

bool OrderList::isPracticeNow() const
{
    return m_workspace.labels.isPractice().value_or(false);
}

void OrderList::createChecker()
{
    BatchTerms terms{m_workspace.settings.shopAddresses().value(0),
                     m_workspace.shipping.proposedMailingDate()};
    if (terms.from.zip.isEmpty())
        terms.from.zip = m_workspace.settings.originZip();
    m_checker = OrderChecker::create(m_workspace, m_memory, terms);
}

void OrderList::check(OrderLine &line)
{
    line.verdict =
        m_checker ? (*m_checker)->check(line.order)
                  : OrderVerdict{.zip = line.order.to.zip,
                                 .problem = Tr::tr("Enter the shop's address in Settings first.")};
}

void OrderList::checkAll()
{
    for (OrderLine &line : m_lines)
        check(line);
    emit changed();
}

Result<QList<OrderLine>> OrderList::linesOf(const QList<Order> &orders)
{
    return store().labelsOf(keysOf(orders)).map([&](const QHash<QString, LabelRecord> &labels) {
        QList<OrderLine> lines;
        for (const Order &order : orders) {
            OrderLine &line = lines.emplace_back(OrderLine{order});
            check(line);
            if (labels.contains(order.key))
                line.take(labels[order.key]);
        }
        return lines;
    });
}

bool OrderList::isStale()
{
    return m_practice != isPracticeNow() || !m_revision
           || store().revision().value_or(*m_revision) != *m_revision;
}

Reply<void> OrderList::refresh()
{
    const bool stale = isStale();
    if (std::exchange(m_practice, isPracticeNow()) != isPracticeNow()) {
        m_lines.clear();
        m_done = m_undone = {};
        emit replaced();
    }
    const auto memory = OrderMemory::load(ledger());
    const auto revision =
        memory.and_then([this](const OrderMemory &) { return store().revision(); });
    m_memory = memory.value_or(m_memory);
    createChecker();
    if (!stale || !revision) {
        checkAll();
        return readyReply(revision.map([](const QString &) {}));
    }
    const auto read = std::make_shared<QList<OrderLine>>();
    return inSlices([this, read, revision = *revision, place = qint64(0)]() mutable {
        return store()
            .page(place, sliceSize)
            .and_then([this](const QList<Order> &orders) { return linesOf(orders); })
            .map([&](const QList<OrderLine> &lines) {
                *read += lines;
                if (lines.size() == sliceSize)
                    return true;
                m_lines = std::move(*read);
                m_revision = revision;
                emit replaced();
                return false;
            });
    });
}

Reply<QStringList> OrderList::add(OrderImport import)
{
    struct Progress {
        qsizetype next = 0, added = 0, mended = 0, bought = 0;
    };
    const auto progress = std::make_shared<Progress>();
    const bool replaces =
        std::ranges::any_of(import.orders, [](const Order &order) { return !order.key.isEmpty(); });
    assignKeys(import.orders);
    auto stored = inSlices([this, progress, replaces, all = import.orders]() -> Result<bool> {
        QList<Order> orders =
            all.mid(std::exchange(progress->next, progress->next + sliceSize), sliceSize);
        const auto labels = store().labelsOf(keysOf(orders));
        if (!labels)
            return failureOf(labels);
        progress->bought += orders.removeIf([&labels](const Order &order) {
            return labels->value(order.key).state == LabelState::Created;
        });
        const auto added = store().add(orders);
        if (!added)
            return failureOf(added);
        progress->added += *added;
        progress->mended += orders.size() - *added;
        return (replaces ? store().put(orders) : Result<void>()).map([&] {
            return progress->next < all.size();
        });
    });
    // Also after a failure, since some may have been stored.
    auto listed = onResult(std::move(stored), [this](const Result<void> &outcome) {
        return onResult(refresh(),
                        [outcome](const Result<void> &read) { return outcome ? read : outcome; });
    });
    return onResult(
        std::move(listed), [progress, replaces, layout = import.layout,
                            notes = import.explanations()](const Result<void> &outcome) {
            return outcome.map([&] {
                QStringList said{Tr::tr("%1: %n order(s) added.", nullptr, int(progress->added))
                                     .arg(labelOf(layout))};
                if (progress->mended > 0)
                    said.append(
                        (replaces ? Tr::tr("Replaced: %1.") : Tr::tr("Already in the list: %1."))
                            .arg(progress->mended));
                if (progress->bought > 0)
                    said.append(Tr::tr("Left out, since their labels were bought before: %1.")
                                    .arg(progress->bought));
                return said + notes;
            });
        });
}

Result<void> OrderList::edit(const QList<qsizetype> &indexes,
                             const std::function<void(Order &)> &change)
{
    Step step;
    for (const qsizetype index : indexes) {
        const Order &before = m_lines[index].order;
        Order after = before;
        change(after);
        if (m_lines[index].label || after == before)
            continue;
        step.before.orders.append(before);
        step.after.orders.append(after);
        step.after.skus.insert(m_memory.lessonsOf(before, after));
    }
    for (const QString &key : step.after.skus.keys())
        step.before.skus.insert(key, m_memory.skus.value(key));
    return perform(step);
}

Result<void> OrderList::remove(const QList<qsizetype> &indexes)
{
    Step step;
    for (const qsizetype index : indexes)
        step.before.orders.append(m_lines[index].order);
    return perform(step);
}

Result<void> OrderList::duplicate(qsizetype index)
{
    Order copy = m_lines[index].order;
    copy.key = u'k' + QUuid::createUuid().toString(QUuid::Id128).left(24);
    return perform({{}, {{copy}}});
}

Result<void> OrderList::perform(const Step &step)
{
    if (step.before.orders.isEmpty() && step.after.orders.isEmpty())
        return {};
    return apply(step.before, step.after).map([&] {
        m_done.append(step);
        m_undone.clear();
    });
}

Result<void> OrderList::moveStep(QList<Step> &from, QList<Step> &to)
{
    return apply(from.last().after, from.last().before).map([&] {
        const Step step = from.takeLast();
        to.append({step.after, step.before});
    });
}

Result<void> OrderList::undo()
{
    return m_done.isEmpty() ? badInput(Tr::tr("There is nothing to undo."))
                            : moveStep(m_done, m_undone);
}

Result<void> OrderList::redo()
{
    return m_undone.isEmpty() ? badInput(Tr::tr("There is nothing to redo."))
                              : moveStep(m_undone, m_done);
}

Result<void> OrderList::apply(const Version &from, const Version &to)
{
    const bool wasStale = isStale();
    const auto lines = linesOf(to.orders);
    const auto stored = lines.and_then([&](const QList<OrderLine> &) {
        return to.orders.isEmpty() ? store().remove(keysOf(from.orders)) : store().put(to.orders);
    });
    if (!stored)
        return stored;
    if (!wasStale)
        m_revision = store().revision().value_or(QString());
    QHash<QString, qsizetype> incoming;
    for (qsizetype i = 0; i < lines->size(); ++i)
        incoming.insert((*lines)[i].order.key, i);
    for (OrderLine &line : m_lines) {
        if (incoming.contains(line.order.key))
            line = (*lines)[incoming.take(line.order.key)];
    }
    const qsizetype count = m_lines.size();
    std::ranges::copy_if(*lines, std::back_inserter(m_lines), [&incoming](const OrderLine &line) {
        return incoming.contains(line.order.key);
    });
    if (const QStringList gone = keysOf(from.orders); to.orders.isEmpty())
        m_lines.removeIf([keys = QSet<QString>(gone.begin(), gone.end())](const OrderLine &line) {
            return keys.contains(line.order.key);
        });
    if (m_lines.size() != count)
        emit replaced();
    const auto learned = m_memory.storeSkus(ledger(), to.skus);
    for (OrderLine &line : m_lines) {
        if (!to.skus.isEmpty() && !line.order.items.isEmpty())
            check(line);
    }
    emit changed();
    return learned;
}

Result<void> OrderList::setRules(const QList<OrderRule> &rules)
{
    return m_memory.storeRules(ledger(), rules).map([this] { checkAll(); });
}

void OrderList::take(qsizetype index, const Result<LabelRecord> &label)
{
    m_lines[index].take(label);
    emit changed();
}

Result<void> OrderList::checkIsCurrent(qsizetype index)
{
    const Order &order = m_lines[index].order;
    return store().find(order.key).and_then(
        [&order](const std::optional<Order> &stored) -> Result<void> {
            return stored == order
                       ? Result<void>()
                       : badInput(Tr::tr("Another counter has changed or removed this order."));
        });
}

} // namespace postdesk
