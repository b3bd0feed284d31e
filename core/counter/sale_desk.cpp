#include "sale_desk.h"

#include "core/model/tr.h"

namespace postdesk {

namespace {

Result<Sale> openSaleAt(const QString &counter, SaleStore store)
{
    return store.open().map([&counter](const QList<Sale> &sales) {
        const auto own = std::ranges::find(sales, counter, &Sale::counter);
        return own == sales.end() ? Sale() : *own;
    });
}

Result<Sale> saleWithLine(const QString &lineId, QDate day, SaleStore &store)
{
    return store.between(day, day).map([&lineId](const QList<Sale> &sales) {
        const auto found = std::ranges::find_if(sales, [&lineId](const Sale &sale) {
            return std::ranges::count(sale.entries, lineId, &SaleLine::id) > 0;
        });
        return found == sales.end() ? Sale() : *found;
    });
}

} // namespace

SaleDesk::SaleDesk(LabelOffice &office) : m_office(office)
{
    m_retry.setSingleShot(true);
    m_retry.setInterval(std::chrono::seconds(5));
    connect(&m_retry, &QTimer::timeout, this, &SaleDesk::exchange);
}

void SaleDesk::refresh()
{
    if (!std::exchange(m_follows, true)) {
        connect(&m_office, &LabelOffice::ledgerChanged, this, &SaleDesk::exchange);
        connect(&m_office.postal().settings(), &Settings::changed, this,
                [this, was = isPractice()]() mutable {
                    if (const Rate rate = m_office.postal().settings().storePrices().taxRate;
                        rate != m_shown.taxRate)
                        change(m_shown, [rate](Sale &sale) { sale.taxRate = rate; });
                    if (std::exchange(was, isPractice()) == isPractice())
                        return;
                    show();
                    exchange();
                });
    }
    exchange();
}

Sale SaleDesk::newSale(bool practice) const
{
    const QDateTime now = m_office.postal().now();
    return {.id = newSaleId(now),
            .counter = m_office.counter(),
            .startedAt = now,
            .isPractice = practice};
}

Sale SaleDesk::currentOrNew()
{
    if (!m_shown.id.isEmpty())
        return m_shown;
    if (m_next.startedAt.date() != m_office.postal().today() || m_next.isPractice != isPractice())
        m_next = newSale(isPractice());
    return m_next;
}

std::function<void(Sale &, SaleLine)> SaleDesk::adder() const
{
    return
        [counter = m_office.counter(),
         taxRate = m_office.postal().settings().storePrices().taxRate](Sale &sale, SaleLine line) {
            sale.counter = counter;
            sale.endedAt = {};
            sale.taxRate = taxRate;
            sale.put(std::move(line));
        };
}

void SaleDesk::add(SaleLine line)
{
    if (!line.at.isValid())
        line.at = m_office.postal().now();
    change(currentOrNew(), [line, addTo = adder()](Sale &sale) { addTo(sale, line); });
}

void SaleDesk::remove(const QString &lineId)
{
    change(m_shown, [lineId](Sale &sale) { sale.remove(lineId); });
}

void SaleDesk::changeLine(const QString &lineId, const std::function<void(SaleLine &)> &edit)
{
    const auto found = std::ranges::find(std::as_const(m_shown.entries), lineId, &SaleLine::id);
    if (found == m_shown.entries.cend())
        return;
    SaleLine line = *found;
    edit(line);
    add(line);
}

void SaleDesk::setSender(const std::optional<Address> &sender)
{
    change(currentOrNew(), [sender](Sale &sale) { sale.sender = sender; });
}

void SaleDesk::noteReceipt(const Sale &printed)
{
    change(printed, [](Sale &sale) { sale.hasReceipt = true; });
}

void SaleDesk::end()
{
    m_next = {};
    change(m_shown, [now = m_office.postal().now()](Sale &sale) { sale.endedAt = now; });
    emit ended();
}

Result<void> SaleDesk::resume(const Sale &sale)
{
    if (m_shown.isBegun() && m_shown.id != sale.id)
        return badInput(Tr::tr("Another sale is open at this counter. End it first, with F12."));
    change(sale, [counter = m_office.counter()](Sale &resumed) {
        resumed.counter = counter;
        resumed.endedAt = {};
    });
    return {};
}

void SaleDesk::attach(Wish &wish, SaleLine line)
{
    const Sale seen = currentOrNew();
    wish.saleId = seen.id;
    wish.joinSale = [seen, quoted = std::move(line), addTo = adder()](Ledger &ledger,
                                                                      const LabelRecord &intent) {
        SaleLine bought = quoted;
        bought.id = intent.id;
        bought.at = intent.createdAt;
        return SaleStore(ledger.database()).change(seen, [&](Sale &sale) { addTo(sale, bought); });
    };
}

Reply<std::pair<Sale, bool>> SaleDesk::takeDropOff(SaleLine line, Environment environment)
{
    Sale fresh = newSale(environment == Environment::Practice);
    line.at = fresh.endedAt = fresh.startedAt;
    return m_office.front(environment).write([fresh, line](Ledger &ledger) {
        SaleStore store(ledger.database());
        std::pair taken(fresh, false);
        const auto take = [&](const Sale &earlier) {
            taken = {earlier.id.isEmpty() ? fresh : earlier, !earlier.id.isEmpty()};
            return store.change(taken.first, [&](Sale &sale) {
                const auto same = std::ranges::find(sale.entries, line.id, &SaleLine::id);
                if (same == sale.entries.end())
                    sale.put(line);
                else if (line.terms.parcel.weight > Weight() && sale.entries.size() == 1
                         && !sale.sender)
                    same->terms = line.terms;
                taken.first = sale;
            });
        };
        return ledger.database()
            .transact([&] {
                return saleWithLine(line.id, line.at.toLocalTime().date(), store).and_then(take);
            })
            .map([&taken] { return taken; });
    });
}

void SaleDesk::change(const Sale &seen, const std::function<void(Sale &)> &edit)
{
    if (seen.id.isEmpty())
        return;
    m_changes.append({seen, edit});
    show();
    exchange();
}

void SaleDesk::show()
{
    Sale sale = m_stored.isPractice == isPractice() ? m_stored : Sale();
    for (const auto &[seen, edit] : std::as_const(m_changes)) {
        Sale changed = seen.id == sale.id ? sale : seen;
        edit(changed);
        const bool isOpenHere = !changed.endedAt.isValid() && changed.counter == m_office.counter()
                                && changed.isPractice == isPractice();
        if (isOpenHere || changed.id == sale.id)
            sale = isOpenHere ? changed : Sale();
    }
    m_shown = sale.isBegun() ? sale : Sale();
    if (m_shown.id == m_next.id)
        m_next = {};
    emit changed();
}

void SaleDesk::exchange()
{
    m_isStale = m_exchange != nullptr;
    if (m_isStale)
        return;
    // Changes to the other ledger's sale go first, and alone.
    const bool practice = m_changes.isEmpty() ? isPractice() : m_changes.first().seen.isPractice;
    const auto other = std::ranges::find(std::as_const(m_changes), !practice,
                                         [](const Change &one) { return one.seen.isPractice; });
    const QList<Change> sent(m_changes.cbegin(), other);
    m_exchange =
        m_office.front(practice ? Environment::Practice : Environment::Live)
            .write([sent, counter = m_office.counter()](Ledger &ledger) {
                SaleStore store(ledger.database());
                const auto storeAll = [&] {
                    Result<void> result;
                    for (const Change &one : sent)
                        result = result.and_then([&] { return store.change(one.seen, one.edit); });
                    return result;
                };
                return (sent.isEmpty() ? Result<void>() : ledger.database().transact(storeAll))
                    .and_then([&] { return openSaleAt(counter, store); });
            });
    m_exchange->then([this, practice, count = sent.size()](const Result<Sale> &stored) {
        m_exchange.reset();
        m_problem = problemOf(stored);
        if (stored) {
            m_changes.remove(0, count);
            m_stored = *stored;
        }
        show();
        if (stored && (m_isStale || practice != isPractice() || hasUnstoredChanges()))
            exchange();
        else if (!stored && (hasUnstoredChanges() || m_shown.isBegun()))
            m_retry.start();
    });
}

} // namespace postdesk
