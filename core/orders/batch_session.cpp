#include "batch_session.h"

#include "core/ledger/order_store.h"
#include "core/shipping/return_rules.h"

namespace postdesk {
namespace {

BatchRun::Job jobFor(const BatchSession::Entry &entry, OrderChecker &checker, bool listed)
{
    const Order &order = entry.order;
    Wish wish{.highestPrice = entry.price,
              .doubts = checker.check(order).holds,
              .order = linkOf(order, listed)};
    // The checkout finds the other kinds itself.
    wish.doubts.removeIf([&order](const Doubt &doubt) {
        using enum DoubtCode;
        return !Accepted{Unpaid, Refunded, SlowerService, ZipCode, Mailability}.contains(doubt.code)
               && !order.questions.contains(doubt);
    });
    if (listed)
        wish.isStillWanted = [order](Ledger &ledger) { return checkIsListed(ledger, order); };
    // It is priced again for the day on which it is bought.
    auto request = checker.shipmentOf(order);
    if (request)
        request->quoted.reset();
    return {order.key, request,        {},
            wish,      entry.accepted, QStringList{wholeOrderKey(order.key)} + order.otherKeys};
}

} // namespace

BatchPlan::BatchPlan(const QList<OrderLine> &lines, const QList<qsizetype> &chosen, bool ofHeld)
{
    for (const qsizetype index : chosen) {
        const OrderLine &line = lines[index];
        if (!line.verdict.isReady() || line.state() == OrderLine::State::Bought
            || line.isHeld() != ofHeld)
            continue;
        indexes.append(index);
        total = total + line.verdict.price->price;
        remarked += line.verdict.doubt.isEmpty() ? 0 : 1;
    }
}

BatchSession::BatchSession(Workspace &workspace, Environment environment, OrderChecker &checker,
                           const QList<Entry> &entries, bool listed)
    : BatchRun(workspace, environment, entries.size(), [&checker, entries, listed](qsizetype turn) {
          return jobFor(entries[turn], checker, listed);
      })
{
    m_quotaWait.setSingleShot(true);
    m_quotaWait.setInterval(std::chrono::minutes(1));
    connect(&m_quotaWait, &QTimer::timeout, this, &BatchRun::start);
}

QList<BatchSession::Entry> BatchSession::entriesOf(const QList<OrderLine> &lines,
                                                   const BatchPlan &plan)
{
    QList<Entry> entries;
    for (const qsizetype index : plan.indexes)
        entries.append(
            {lines[index].order, lines[index].verdict.price->price, codesOf(lines[index].holds())});
    return entries;
}

Result<void> BatchSession::checkSender(const Address &from, const PostalService &service)
{
    if (from.street.isEmpty())
        return badInput(
            Tr::tr("A label needs the address that it comes from. Enter the shop's in Settings."),
            "shop");
    if (const QString hold = service.settings().reasonToHold(); !hold.isEmpty())
        return storeFailure(hold);
    QList<Error> faults;
    labelAddress(from, service.zips(), faults, "shop");
    return faults.isEmpty() ? Result<void>() : Failure(faults.first());
}

void BatchSession::waitForQuota()
{
    connect(this, &BatchRun::stopped, this, [this] {
        if (halt() && halt()->scope == Error::Scope::Quota)
            m_quotaWait.start();
    });
}

} // namespace postdesk
