#include "order_list.h"

#include "core/model/background.h"
#include "core/model/tr.h"

#include "combining.h"
#include "order_intake.h"
#include <QSet>

namespace postdesk {

namespace {

constexpr qsizetype sliceSize = 2000;

QStringList keysOf(const QList<Order> &orders)
{
    QStringList keys;
    std::ranges::transform(orders, std::back_inserter(keys), &Order::key);
    return keys;
}

Result<QString> revisionOf(Ledger &ledger)
{
    return OrderStore(ledger.database()).revision();
}

/// The checkout would only raise them again.
void keepCheckoutDoubts(const QList<OrderLine> &before, QList<OrderLine> &after)
{
    QHash<QString, const OrderLine *> held;
    for (const OrderLine &line : before) {
        if (!line.held.isEmpty())
            held.insert(line.order.key, &line);
    }
    for (OrderLine &line : after) {
        const OrderLine *same = held.value(line.order.key);
        if (same && same->order == line.order && line.held.isEmpty())
            line.held = same->held;
    }
}

} // namespace

void OrderList::createChecker()
{
    BatchTerms terms{m_workspace.settings.shopAddresses().value(0),
                     m_workspace.shipping.proposedMailingDate()};
    terms.datedByClock = true;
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
    if (m_voided.contains(line.order.key))
        line.verdict.doubt = joinFilled(
            {Tr::tr("Its label was voided. Remove it if it is not to ship."), line.verdict.doubt});
}

void OrderList::checkAll()
{
    for (OrderLine &line : m_lines)
        check(line);
    emit changed();
}

QList<OrderLine> OrderList::linesOf(const QList<Order> &orders, const Labels &labels)
{
    const QDateTime now = m_workspace.service.now();
    QList<OrderLine> lines;
    for (const Order &order : orders) {
        OrderLine &line = lines.emplace_back(OrderLine{order});
        check(line);
        const auto label = labels.constFind(order.key);
        if (label == labels.cend())
            continue;
        if (const auto doubt = doubtAboutOwnLabel(*label, linkOf(order, true), now))
            line.held = {*doubt};
        else
            line.take(*label);
    }
    return lines;
}

bool OrderList::isStale()
{
    return m_environment != m_workspace.labels.environment() || !m_revision
           || revisionOf(ledger()).value_or(*m_revision) != *m_revision;
}

Reply<bool> OrderList::hasChanged()
{
    if (m_environment != m_workspace.labels.environment())
        return readyReply<bool>(true);
    return onSuccess(front().ask(revisionOf), [this](const QString &revision) -> Result<bool> {
        return revision != m_revision;
    });
}

Reply<void> OrderList::refresh()
{
    if (const Environment now = m_workspace.labels.environment();
        std::exchange(m_environment, now) != now) {
        m_lines.clear();
        m_labelsAside.clear();
        m_voided.clear();
        m_done = m_undone = {};
        m_revision.reset();
        emit replaced();
    }
    using Stored = std::pair<OrderMemory, QString>;
    auto stored = front().ask([](Ledger &ledger) {
        return OrderMemory::load(ledger).and_then([&ledger](const OrderMemory &memory) {
            return revisionOf(ledger).map(
                [&memory](const QString &revision) { return Stored(memory, revision); });
        });
    });
    return onResult(std::move(stored), [this](const Result<Stored> &found) {
        if (found)
            m_memory = found->first;
        createChecker();
        if (found && found->second != m_revision)
            return readFrom(0, std::make_shared<QList<OrderLine>>(), found->second);
        checkAll();
        return readyReply(found.map([](const Stored &) {}));
    });
}

Reply<void> OrderList::readFrom(qint64 place, const std::shared_ptr<QList<OrderLine>> &read,
                                const QString &revision)
{
    struct Page {
        QList<Order> orders;
        Labels labels;
        QStringList voided;
        qint64 end = 0;
    };
    auto page = front().ask([place, environment = m_environment](Ledger &ledger) {
        OrderStore store(ledger.database(), environment);
        qint64 end = place;
        return store.page(end, sliceSize).and_then([&](const QList<Order> &orders) {
            return store.labelsOf(keysOf(orders)).and_then([&](const Labels &labels) {
                return store.voided(keysOf(orders)).map([&](const QStringList &voided) {
                    return Page{orders, labels, voided, end};
                });
            });
        });
    });
    return onSuccess(std::move(page), [this, read, revision](const Page &some) -> Reply<void> {
        for (const QString &key : some.voided) {
            if (some.labels.contains(key))
                m_voided.remove(key);
            else
                m_voided.insert(key);
        }
        *read += linesOf(some.orders, some.labels);
        if (some.orders.size() == sliceSize)
            return readFrom(some.end, read, revision);
        keepCheckoutDoubts(m_lines, *read);
        m_lines = std::move(*read);
        m_revision = revision;
        emit replaced();
        return readyReply<void>({});
    });
}

Reply<QStringList> OrderList::add(OrderImport import)
{
    QSet<QString> combinedKeys;
    for (const OrderLine &line : std::as_const(m_lines)) {
        if (!line.order.otherKeys.isEmpty())
            combinedKeys += QSet<QString>(line.order.otherKeys.begin(), line.order.otherKeys.end());
    }
    // Changes that are on their way to the ledger go first.
    auto stored =
        onSuccess(front().ask([](Ledger &) -> Result<bool> { return true; }),
                  [this, import = std::move(import), combinedKeys](bool) {
                      return front().aside([import, combinedKeys, environment = m_environment,
                                            now = m_workspace.service.now()](Ledger &ledger) {
                          return takeInOrders(ledger, environment, import, now, combinedKeys);
                      });
                  });
    // Also after a failure, since some may have been stored.
    return onResult(std::move(stored), [this](const Result<QStringList> &said) {
        return onResult(refresh(), [said](const Result<void> &read) {
            return said && !read ? failureOf(read) : said;
        });
    });
}

Result<void> OrderList::store(const std::function<Result<void>(Ledger &)> &work)
{
    // The revisions before and after tell this counter's own change from another's.
    using Revisions = std::pair<QString, QString>;
    const auto counted = [work](Ledger &ledger) {
        const QString before = revisionOf(ledger).value_or(QString());
        return work(ledger).map(
            [&] { return Revisions(before, revisionOf(ledger).value_or(QString())); });
    };
    const auto follow = [this](const Revisions &revisions) {
        if (m_revision == revisions.first)
            m_revision = revisions.second;
    };
    if (m_storing == Storing::BeforeReturning)
        return counted(ledger()).map(follow);

    Pending<Revisions> *call = front().write(counted).release();
    call->setParent(this);
    call->then([this, call, follow](const Result<Revisions> &stored) {
        call->deleteLater();
        if (stored.map(follow))
            return;
        m_revision.reset();
        emit failed(stored.error());
    });
    return {};
}

Result<void> OrderList::edit(const QList<qsizetype> &indexes,
                             const std::function<void(Order &)> &change)
{
    QSet<QString> split;
    for (const OrderLine &line : std::as_const(m_lines)) {
        if (const QString whole = wholeOrderKey(line.order.key); whole != line.order.key)
            split.insert(whole);
    }
    Step step;
    for (const qsizetype index : indexes) {
        const Order &before = m_lines[index].order;
        Order after = before;
        change(after);
        if (after.weight != before.weight)
            after.questions.removeIf(
                [](const Doubt &question) { return question.code == DoubtCode::Unit; });
        if (after.size != before.size)
            after.questions.removeIf(
                [](const Doubt &question) { return question.code == DoubtCode::SizeUnit; });
        if (m_lines[index].label || after == before)
            continue;
        step.before.orders.append(before);
        step.after.orders.append(after);
        // One of several packages says nothing of what all of the goods weigh.
        if (split.contains(wholeOrderKey(after.key)))
            std::tie(after.weight, after.size) = std::tie(before.weight, before.size);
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
    copy.key = newPackageKey(copy.key);
    // A marketplace takes one number for an order, and a second would replace it.
    copy.uploadRows.clear();
    copy.otherKeys.clear();
    copy.combinedPieces.clear();
    return perform({{}, {{copy}}});
}

Result<void> OrderList::combine(const QList<QList<qsizetype>> &groups)
{
    Step step;
    for (const QList<qsizetype> &group : groups) {
        QList<Order> orders;
        for (const qsizetype index : group)
            orders.append(m_lines[index].order);
        step.before.orders += orders;
        step.after.orders.append(combined(orders));
    }
    return perform(step);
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
    const QStringList keptKeys = keysOf(to.orders);
    const QStringList changedKeys = keysOf(from.orders);
    const QSet<QString> keys(changedKeys.begin(), changedKeys.end());
    const QSet<QString> gone = keys - QSet<QString>(keptKeys.begin(), keptKeys.end());
    const auto stored = store([gone, to](Ledger &ledger) {
        OrderStore orders(ledger.database());
        // An order may be listed twice for a moment, but is never lost.
        return (to.orders.isEmpty() ? Result<void>() : orders.put(to.orders))
            .and_then(
                [&] { return gone.isEmpty() ? Result<void>() : orders.remove(gone.values()); })
            .and_then([&] { return OrderMemory().storeSkus(ledger, to.skus); });
    });
    if (!stored)
        return stored;
    for (const OrderLine &line : std::as_const(m_lines)) {
        if (line.label && keys.contains(line.order.key))
            m_labelsAside.insert(line.order.key, *line.label);
    }
    m_memory.skus.insert(to.skus);
    const QList<OrderLine> lines = linesOf(to.orders, m_labelsAside);

    QHash<QString, qsizetype> incoming;
    for (qsizetype i = 0; i < lines.size(); ++i)
        incoming.insert(lines[i].order.key, i);
    for (OrderLine &line : m_lines) {
        if (incoming.contains(line.order.key))
            line = lines[incoming.take(line.order.key)];
    }
    const qsizetype count = m_lines.size();
    std::ranges::copy_if(lines, std::back_inserter(m_lines), [&incoming](const OrderLine &line) {
        return incoming.contains(line.order.key);
    });
    m_lines.removeIf([&gone](const OrderLine &line) { return gone.contains(line.order.key); });
    if (m_lines.size() != count)
        emit replaced();

    qsizetype followers = 0;
    for (OrderLine &line : m_lines) {
        if (to.skus.isEmpty() || line.order.items.isEmpty())
            continue;
        const auto parcel = std::pair(line.verdict.weight, line.verdict.size);
        check(line);
        followers +=
            !line.label && parcel != std::pair(line.verdict.weight, line.verdict.size) ? 1 : 0;
    }
    if (followers > 0)
        emit othersFollowed(followers);
    emit changed();
    return {};
}

Result<void> OrderList::setRules(const QList<OrderRule> &rules)
{
    return store([rules](Ledger &ledger) { return OrderMemory().storeRules(ledger, rules); })
        .map([&] {
            m_memory.rules = rules;
            checkAll();
        });
}

Result<void> OrderList::rememberColumns(const OrderColumns &columns)
{
    return store([columns](Ledger &ledger) { return OrderMemory().storeColumns(ledger, columns); })
        .map([&] {
            if (columns.headingRow != 0)
                m_memory.columns.insert(columns.signature(), columns.stored());
        });
}

void OrderList::take(qsizetype index, const Result<LabelRecord> &label, const QList<Doubt> &held)
{
    OrderLine &line = m_lines[index];
    line.take(label);
    if (label && m_voided.remove(line.order.key))
        check(line);
    if (!held.isEmpty()) {
        line.held += unaccepted(held, codesOf(line.holds()));
        line.refusal.clear();
    }
    emit changed();
}

} // namespace postdesk
