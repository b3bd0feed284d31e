#include "batch_run.h"

#include "core/ledger/label_steps.h"
#include "core/ledger/order_store.h"
#include "core/model/label_facts.h"
#include "core/shops/last_look.h"

#include <QTimer>
#include <QUuid>

namespace postdesk {
namespace {

/// So many lost replies end the run.
constexpr int mostFailuresInARow = 3;

bool stopsEveryOrder(const Error &error)
{
    return !error.outcomeUnknown
           && (error.kind == Error::Kind::Store || error.scope != Error::Scope::Request);
}

Error overcharge(const LabelRecord &label)
{
    return {.kind = Error::Kind::Service,
            .message = Tr::tr("%1 charged %2 for the label of %3, where %4 was quoted. Look at "
                              "it in History, and check for new prices, before you go on.")
                           .arg(labelOf(sellerOf(label)), label.issued.price.value().display(),
                                label.customer.name, quotedPriceOf(label).value().display())};
}

} // namespace

BatchRun::BatchRun(Workspace &workspace, Environment environment, qsizetype count,
                   std::function<Job(qsizetype)> jobAt)
    : m_workspace(workspace),
      m_environment(environment),
      m_seller(workspace.labels.seller()),
      m_count(count),
      m_jobAt(std::move(jobAt)),
      m_name(QUuid::createUuid().toString(QUuid::Id128).left(12))
{}

// NOLINTNEXTLINE(performance-unnecessary-value-param): as released.
BatchRun::BatchRun(Workspace &workspace, QString source, qsizetype count,
                   std::function<Job(qsizetype)> jobAt)
    : BatchRun(workspace,
               workspace.labels.environmentFor(source).value_or(workspace.labels.environment()),
               count, std::move(jobAt))
{}

void BatchRun::start()
{
    m_pausing = false;
    m_halt.reset();
    m_failuresInARow = 0;
    if (!std::exchange(m_running, true))
        QTimer::singleShot(0, this, &BatchRun::next);
}

Wish BatchRun::wishFor(Job &job) const
{
    if (!job.wish) {
        job.accepted = everyDoubt();
        job.accepted.erase(DoubtCode::HouseNumber);
        job.accepted.erase(DoubtCode::EarlierLabel);
    }
    Wish wish = job.wish.value_or(Wish());
    wish.environment = m_environment;
    wish.seller = m_seller;
    wish.order.key = job.key;
    wish.order.batch = m_name;
    return wish;
}

Reply<std::optional<LabelRecord>> BatchRun::labelOf(const QString &key)
{
    return m_workspace.labels.front(m_environment)
        .ask([key, environment = m_environment](Ledger &ledger) {
            ledger.adoptRescued();
            return OrderStore(ledger.database(), environment)
                .labelsOf({key})
                .map([](const QHash<QString, LabelRecord> &labels) {
                    return labels.isEmpty() ? std::nullopt : std::optional(*labels.begin());
                });
        });
}

void BatchRun::next()
{
    if (m_pausing || m_halt || m_next == m_count) {
        m_running = false;
        emit stopped();
        return;
    }
    Job job = m_jobAt(m_next);
    job.wish = wishFor(job);
    m_held.clear();
    auto bought =
        onResult(labelOf(job.key), [this, job](const Result<std::optional<LabelRecord>> &label) {
            if (!label)
                return readyReply<Purchase>(
                    storeFailure(Tr::tr("Nothing was sent. %1").arg(label.error().message)));
            if (!*label || doubtAboutOwnLabel(**label, job.wish->order, m_workspace.service.now()))
                return buyIfStillOpen(job);
            return (*label)->state == LabelState::Created
                       ? readyReply<Purchase>(Purchase{**label, true})
                       : resume(job, **label);
        });
    m_call = onResult(std::move(bought), [this, key = job.key](const Result<Purchase> &purchase) {
        return tiedToOrder(key, purchase);
    });
    m_call->then([this](const Result<Purchase> &purchase) { settle(purchase); });
}

Reply<Purchase> BatchRun::buyIfStillOpen(const Job &job)
{
    if (!job.request || job.shopKeys.isEmpty())
        return buy(job);
    return onSuccess(lastLookAtShops(m_workspace.shops, m_workspace.labels.front(m_environment),
                                     job.shopKeys, job.wish->order),
                     [this, job](const QList<Doubt> &doubts) {
                         Job checked = job;
                         checked.wish->doubts += doubts;
                         return buy(checked);
                     });
}

Reply<Purchase> BatchRun::buy(Job job)
{
    if (const auto wanted = job.request && job.isStillWanted
                                ? job.isStillWanted()
                                : job.request.map([](const ShipRequest &) {});
        !wanted)
        return readyReply<Purchase>(failureOf(wanted));
    job.wish->request = *job.request;
    // A price may cost money, so an order that is held gets none.
    auto rated = onSuccess(m_workspace.checkout.review(*job.wish),
                           [this, accepted = job.accepted](const Review &review) {
                               return unaccepted(review.doubts, accepted).isEmpty()
                                          ? m_workspace.checkout.rate(review)
                                          : readyReply<Review>(review);
                           });
    return onSuccess(std::move(rated), [this, accepted = job.accepted](const Review &review) {
        if (review.problems.isEmpty())
            m_held = unaccepted(review.doubts, accepted);
        const auto approval = Checkout::approve(review, accepted);
        return approval ? m_workspace.checkout.buy(*approval)
                        : readyReply<Purchase>(failureOf(approval));
    });
}

Reply<Purchase> BatchRun::resume(const Job &job, const LabelRecord &unknown)
{
    if (m_workspace.labels.isBeingMade(unknown) || isKnownToExist(unknown))
        return readyReply<Purchase>(Purchase{unknown, true});
    if (!m_workspace.labels.abilitiesFor(unknown).sellsHandleOnce)
        return inquire(job, unknown);
    // The checkout finishes it if the order still wants that very label.
    return onResult(buyIfStillOpen(job), [this, job, unknown](const Result<Purchase> &purchase) {
        return purchase || purchase.error().outcomeUnknown || stopsEveryOrder(purchase.error())
                   ? readyReply(purchase)
                   : inquire(job, unknown);
    });
}

Reply<Purchase> BatchRun::inquire(const Job &job, const LabelRecord &unknown)
{
    m_held.clear();
    return onResult(m_workspace.labels.recover(unknown),
                    [this, job, unknown](const Result<LabelRecord> &found) {
                        if (found)
                            return readyReply<Purchase>(Purchase{*found});
                        if (found.error().serviceCode == settledWithNoLabel)
                            return buyIfStillOpen(job);
                        return readyReply<Purchase>(stopsEveryOrder(found.error())
                                                        ? Result<Purchase>(failureOf(found))
                                                        : Purchase{unknown, true});
                    });
}

Reply<Purchase> BatchRun::tiedToOrder(const QString &key, const Result<Purchase> &purchase)
{
    const bool isLost = !purchase && purchase.error().outcomeUnknown;
    m_failuresInARow = isLost ? m_failuresInARow + 1 : 0;
    if (m_failuresInARow == mostFailuresInARow)
        m_halt = purchase.error();
    if (isLost || (!purchase && purchase.error().serviceCode == earlierOutcomeUnknown)) {
        return onResult(labelOf(key), [purchase](const Result<std::optional<LabelRecord>> &label) {
            return label && *label && (*label)->state == LabelState::Unknown
                       ? Purchase{**label, true}
                       : purchase;
        });
    }
    if (!purchase
        || (purchase->record.issued.files.isEmpty() && !orderKeyOf(purchase->record).isEmpty()))
        return readyReply(purchase);
    // A label that was made by hand becomes the order's. A long run would pile up the files, so
    // they are let go if the ledger has them.
    auto stored = m_workspace.labels.front(m_environment)
                      .ask([key, label = purchase->record](Ledger &ledger) {
                          return orderKeyOf(label).isEmpty()
                                     ? steps::joinedToOrder(ledger, label.id, key)
                                     : ledger.find(label.id);
                      });
    return onResult(std::move(stored), [purchase](const Result<LabelRecord> &record) {
        Result<Purchase> light = purchase;
        if (record && record->state == LabelState::Created)
            light->record.issued.files.clear();
        return light;
    });
}

void BatchRun::settle(Result<Purchase> purchase)
{
    if (!purchase && stopsEveryOrder(purchase.error())) {
        m_halt = purchase.error();
        QTimer::singleShot(0, this, &BatchRun::next);
        return;
    }
    // Only its provider's reply can say for sure that a key is one for tests.
    if (purchase)
        m_environment = environmentOf(purchase->record);
    const bool isOurs = purchase && !purchase->repeated;
    if (isOurs && wasOvercharged(purchase->record))
        m_halt = overcharge(purchase->record);
    emit orderDone({m_next++, purchase.map([](const Purchase &bought) { return bought.record; }),
                    isOurs, m_held});
    QTimer::singleShot(0, this, &BatchRun::next);
}

} // namespace postdesk
