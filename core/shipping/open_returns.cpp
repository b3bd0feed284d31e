#include "open_returns.h"

#include "core/ledger/label_steps.h"
#include "core/model/label_facts.h"
#include "core/sources/live/address_findings.h"

namespace postdesk {

namespace {

Reply<LabelRecord> storeReceipt(LabelOffice &office, const LabelRecord &label, const QDateTime &at,
                                const QString &note)
{
    return office.toTheEnd(
        "receive",
        office.front(environmentOf(label)).write([id = label.id, at, note](Ledger &ledger) {
            return steps::received(ledger, id, at, note);
        }));
}

} // namespace

POSTDESK_NAMED_ENUM(ReturnStage)
{
    using enum ReturnStage;
    static const Name<ReturnStage> names[] = {
        {Sent, "sent", QT_TRANSLATE_NOOP("Postdesk", "Not mailed yet")},
        {OnItsWay, "on-its-way", QT_TRANSLATE_NOOP("Postdesk", "On its way")},
        {Arrived, "arrived", QT_TRANSLATE_NOOP("Postdesk", "Arrived")},
        {Received, "received", QT_TRANSLATE_NOOP("Postdesk", "Received")},
        {NeverUsed, "never-used", QT_TRANSLATE_NOOP("Postdesk", "Never used")}};
    return names;
}

ReturnStage stageOf(const LabelRecord &label, QDate today)
{
    if (receivedAt(label).isValid())
        return ReturnStage::Received;
    const Tracking tracking = trackingOf(label);
    if (tracking.wasScanned())
        return tracking.isDelivered() ? ReturnStage::Arrived : ReturnStage::OnItsWay;
    // Only tracking that was asked for after the time was up can say so.
    const QDate last = label.createdAt.toLocalTime().date().addDays(daysToUseReturn);
    return today >= last && tracking.checkedAt.toLocalTime().date() >= last ? ReturnStage::NeverUsed
                                                                            : ReturnStage::Sent;
}

QString stageTextOf(const LabelRecord &label, QDate today)
{
    const QString stage = labelOf(stageOf(label, today));
    return environmentOf(label) == Environment::Test ? Tr::tr("%1 (test)").arg(stage) : stage;
}

Reply<QList<LabelRecord>> openReturns(LabelOffice &office, Environment environment)
{
    return office.front(environment).ask([now = office.postal().now()](Ledger &ledger) {
        return ledger
            .search({.state = LabelState::Created,
                     .from = now.addDays(-trackedDays),
                     .limit = LabelSearch::all,
                     .kind = LabelKind::Return})
            .map([&now](QList<LabelRecord> records) {
                records.removeIf([&now](const LabelRecord &record) {
                    const QDateTime received = receivedAt(record);
                    return isErased(record)
                           || (received.isValid() && received.toLocalTime().date() < now.date());
                });
                return records;
            });
    });
}

Reply<LabelRecord> receiveReturn(LabelOffice &office, const LabelRecord &label, const QString &note)
{
    if (const auto fits = checkLengths({{"note", note, 500}}); !fits)
        return readyReply<LabelRecord>(failureOf(fits));
    return storeReceipt(office, label, office.postal().now(), note);
}

Reply<LabelRecord> unreceiveReturn(LabelOffice &office, const LabelRecord &label)
{
    return storeReceipt(office, label, {}, {});
}

} // namespace postdesk
