// The first release's calls, as thin wrappers. Nothing in Postdesk uses them but tests.
#include "checkout.h"
#include "core/ledger/label_steps.h"
#include "core/ledger/order_store.h"
#include "core/model/label_facts.h"
#include "day_end.h"
#include "known_items.h"
#include "return_rules.h"
#include "shipping_desk.h"

#include <QUuid>

namespace postdesk {
namespace {

Environment environmentIf(bool practice, const LabelOffice &office)
{
    return office.environmentFor(practice ? "practice" : "usps").value();
}

DayRecords dayRecordsIf(bool practice, LabelOffice &office)
{
    return {office.ledger(practice), environmentIf(practice, office)};
}

/// Those callers asked about doubts themselves, but never got a label with no house number.
Reply<Purchase> buyAsReleased(LabelOffice &office, Wish wish, const QString &source)
{
    const auto environment = office.buyingEnvironment(source);
    if (!environment)
        return readyReply<Purchase>(failureOf(environment));
    wish.environment = *environment;
    Accepted accepted = everyDoubt();
    accepted.erase(DoubtCode::HouseNumber);
    return Checkout(office).buyIfClear(wish, accepted);
}

LabelRecord stamped(LabelRecord intent, const PostalService &postal)
{
    intent.createdAt = postal.now();
    if (intent.source != u"practice" && postal.settings().usesTestHost())
        intent.fingerprint += "-test";
    return intent;
}

Precedent precedentOf(const ShipRequest &prepared, bool practice, LabelOffice &office)
{
    LabelRecord intent =
        intentFor(prepared, *office.providerFor(prepared, environmentIf(practice, office)));
    intent.createdAt = office.postal().now();
    return findPrecedent(office.ledger(practice), intent, prepared, {}).value_or(Precedent());
}

} // namespace

Result<bool> LabelOffice::isPractice(const QString &source) const
{
    return environmentFor(source).map(
        [](Environment found) { return found == Environment::Practice; });
}

Result<bool> LabelOffice::makesPracticeLabels(const QString &source) const
{
    return buyingEnvironment(source).map(
        [](Environment found) { return found == Environment::Practice; });
}

Prepared<ReturnRequest> LabelOffice::prepare(const ReturnRequest &request) const
{
    const Review review = reviewOffline({request}, m_postal);
    Prepared<ReturnRequest> prepared = prepareReturn(request, m_postal.zips());
    if (prepared.faults.isEmpty())
        prepared.faults = review.problems;
    return prepared;
}

Reply<Purchase> LabelOffice::createReturn(const ReturnRequest &request, const QString &source,
                                          bool again)
{
    return buyAsReleased(*this, {.request = request, .another = again}, source);
}

Reply<Purchase> LabelOffice::buy(LabelRecord intent, bool again, const Sender &send)
{
    intent = stamped(intent, m_postal);
    intent.id = QUuid::createUuid().toString(QUuid::WithoutBraces);
    const auto guard = [intent, again](Ledger &ledger) {
        const OrderLink order{orderKeyOf(intent)};
        return (again && order.key.isEmpty() ? Precedent()
                                             : findPrecedent(ledger, intent, {}, order))
            .map([](const Precedent &found) { return found.same ? found.same : found.unsettled; });
    };
    return purchase(intent, guard, send);
}

bool LabelOffice::wouldRepeat(const LabelRecord &intent)
{
    return findPrecedent(ledger(environmentOf(intent)), stamped(intent, m_postal), {},
                         {orderKeyOf(intent)})
        .value_or(Precedent())
        .same.has_value();
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): as released.
Result<LabelRecord> LabelOffice::dismiss(LabelRecord record)
{
    if (isBeingMade(record))
        return blockedBy(record);
    const auto dismissed = steps::dismissed(ledger(environmentOf(record)), record.id);
    emit ledgerChanged();
    return dismissed;
}

Result<LabelRecord> LabelOffice::store(const LabelRecord &record)
{
    const auto stored = ledger(environmentOf(record)).storeOrRescue(record);
    emit ledgerChanged();
    return stored.map([&record] { return record; });
}

QStringList ShippingDesk::doubtsAbout(const ShipRequest &prepared, bool practice)
{
    const QuoteRequest &terms = prepared.terms;
    const Precedent found = precedentOf(prepared, practice, m_office);
    QStringList doubts = messagesOf(
        doubtsAboutPostage(prepared.quoted.value_or(Money()), terms.to, terms.mailingDate, m_postal)
        + found.doubts);
    if (found.same && found.doubts.isEmpty())
        doubts.append(Tr::tr("This address got a label today, at %1.")
                          .arg(displayTime(found.same->createdAt.toLocalTime().time())));
    return doubts;
}

bool ShippingDesk::wasBoughtToday(const ShipRequest &prepared, bool practice)
{
    return precedentOf(prepared, practice, m_office).same.has_value();
}

Reply<Purchase> ShippingDesk::buy(const ShipRequest &request, const QString &source, bool again,
                                  const QJsonObject &extra)
{
    const OrderLink order{extra[kept::order].toString()};
    auto bought = buyAsReleased(
        m_office, {.request = request, .another = again && order.key.isEmpty(), .order = order},
        source);
    return onSuccess(std::move(bought), [this, extra](Purchase purchase) -> Result<Purchase> {
        const auto addExtra = [&extra](LabelRecord &record) {
            for (const QString &key : extra.keys()) {
                if (!record.extra.contains(key))
                    record.extra[key] = extra[key];
            }
        };
        if (!extra.isEmpty() && !purchase.repeated
            && m_office.ledger(environmentOf(purchase.record)).change(purchase.record.id, addExtra))
            addExtra(purchase.record);
        return purchase;
    });
}

ReturnRequest ShippingDesk::returnFor(const ShipRequest &request)
{
    return returnOf(request);
}

QMap<QString, CustomsItem> ShippingDesk::knownItems(bool practice)
{
    return KnownItems::load(m_office.ledger(practice)).value_or(KnownItems()).items;
}

Result<QList<LabelRecord>> ShippingDesk::dueForTracking(bool practice)
{
    return dueIn(m_office.ledger(practice), environmentIf(practice, m_office), m_postal.now())
        .map([this](QList<LabelRecord> records) {
            records.removeIf([this](const LabelRecord &record) {
                return m_office.abilitiesFor(record).trackedAtOnce == 0;
            });
            return records;
        });
}

Reply<QList<LabelRecord>> ShippingDesk::track(const QList<LabelRecord> &records, bool /*practice*/)
{
    return track(records);
}

Result<QList<LabelRecord>> DayEnd::labelsOf(QDate date, bool practice)
{
    return dayRecordsIf(practice, m_office).labelsLeaving(date, date);
}

Reply<ScanForm> DayEnd::makeScanForm(QDate date, bool practice)
{
    return makeScanForm(date, environmentIf(practice, m_office));
}

Result<QList<ScanForm>> DayEnd::scanFormsOf(QDate date, bool practice)
{
    return dayRecordsIf(practice, m_office).scanForms(date);
}

Result<QList<Pickup>> DayEnd::pickups(bool practice)
{
    return dayRecordsIf(practice, m_office).pickups(m_postal.today());
}

Reply<Pickup> DayEnd::bookPickup(Pickup pickup, bool practice)
{
    return bookPickup(std::move(pickup), environmentIf(practice, m_office));
}

Reply<void> DayEnd::cancelPickup(const QString &confirmation, bool practice)
{
    return cancelPickup(confirmation, environmentIf(practice, m_office));
}

Result<Spending> DayEnd::spending(QDate first, QDate last, bool practice)
{
    return dayRecordsIf(practice, m_office).spending(first, last);
}

} // namespace postdesk
