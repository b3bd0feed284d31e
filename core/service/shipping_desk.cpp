#include "core/service/shipping_desk.h"

#include "core/model/postal_calendar.h"
#include "core/sources/usps/shipping_calls.h"

#include <QJsonDocument>

namespace postdesk {

namespace {

constexpr auto itemEntries = "customs-item";

LabelRecord intentFor(const ShipRequest &ready, bool practice)
{
    return {.kind = LabelKind::Outbound,
            .source = practice ? "practice" : "usps",
            .customer = ready.to,
            .reference = ready.reference,
            .product =
                joinFilled({nameOf(ready.service).label,
                            ready.packaging == Packaging::Own ? "" : nameOf(ready.packaging).label},
                           ", "),
            .fingerprint = fingerprintOf(outboundLabelCall(ready, {}).bodyBytes()),
            .extra = {{"mailing_date", ready.terms.mailingDate.toString(Qt::ISODate)},
                      {"from", storedAddress(ready.from)},
                      {"service", idOf(ready.service)},
                      {"weight", typedWeight(ready.terms.parcel.weight)}}};
}

Purchase withDifference(Purchase purchase, const std::optional<Money> &quoted)
{
    IssuedLabel &issued = purchase.record.issued;
    if (!purchase.repeated && issued.price && quoted && issued.price != quoted)
        issued.notes.append(Tr::tr("USPS charged %1, not the %2 that was quoted.")
                                .arg(issued.price->display(), quoted->display()));
    return purchase;
}

} // namespace

QDate ShippingDesk::proposedMailingDate() const
{
    return nextMailingDay(m_postal.now(), m_settings.cutOff());
}

QStringList ShippingDesk::doubtsAbout(const ShipRequest &prepared, bool practice)
{
    QStringList doubts;
    if (prepared.quoted > m_settings.spendingLimit())
        doubts.append(Tr::tr("%1 is over the limit of %2 in Settings.")
                          .arg(prepared.quoted->display(), m_settings.spendingLimit().display()));
    for (const LabelRecord &record :
         m_office.ledger(practice).recordsOf(prepared.to).value_or(QList<LabelRecord>())) {
        if (record.kind == LabelKind::Outbound && record.state == LabelState::Created
            && record.createdAt.toLocalTime().date() == m_postal.today())
            return doubts << Tr::tr("This address got a label today, at %1.")
                                 .arg(displayTime(record.createdAt.toLocalTime().time()));
    }
    return doubts;
}

bool ShippingDesk::wasBoughtToday(const ShipRequest &prepared, bool practice)
{
    return m_office.wouldRepeat(intentFor(prepared, practice));
}

Reply<Purchase> ShippingDesk::buy(const ShipRequest &request, const QString &source, bool again,
                                  const QJsonObject &extra)
{
    const auto practice = m_office.makesPracticeLabels(source);
    const Prepared<ShipRequest> prepared = prepareShipment(request, m_postal);
    if (!practice || !prepared.faults.isEmpty())
        return readyReply<Purchase>(practice ? Failure(prepared.faults.first())
                                             : failureOf(practice));
    const ShipRequest &ready = prepared.request;
    for (const CustomsItem &item : ready.customs.items) {
        // Forgetting an item costs some typing, so it does not stop the label.
        std::ignore =
            m_office.ledger(*practice).setEntry(itemEntries, item.description.toLower(),
                                                QJsonObject{{"description", item.description},
                                                            {"value", item.value.toString()},
                                                            {"weight", typedWeight(item.weight)},
                                                            {"tariff_code", item.tariffCode},
                                                            {"origin", item.origin}});
    }
    LabelRecord intent = intentFor(ready, *practice);
    for (auto entry = extra.begin(); entry != extra.end(); ++entry)
        intent.extra.insert(entry.key(), entry.value());
    auto purchase =
        m_office.buy(intent, again, [this, ready, practice = *practice](const QString &key) {
            return m_office.askUsps(practice,
                                    [call = outboundLabelCall(ready, key)](UspsSource &usps) {
                                        return usps.labels().issue(call);
                                    });
        });
    return onSuccess(std::move(purchase),
                     [quoted = ready.quoted](const Purchase &bought) -> Result<Purchase> {
                         return withDifference(bought, quoted);
                     });
}

ReturnRequest ShippingDesk::returnFor(const ShipRequest &request)
{
    return {.customer = request.to,
            .weight = request.terms.parcel.weight,
            .rma = request.reference,
            .shop = request.from,
            .size = request.terms.parcel.size};
}

QMap<QString, CustomsItem> ShippingDesk::knownItems(bool practice)
{
    QMap<QString, CustomsItem> items;
    const auto entries =
        m_office.ledger(practice).entries(itemEntries).value_or(QMap<QString, QJsonObject>());
    for (const auto &[key, json] : entries.asKeyValueRange())
        items.insert(key, {json["description"].toString(), 1,
                           Money::fromFigure(json["value"].toString()).value_or(Money()),
                           Weight::parse(json["weight"].toString()).value_or(Weight()),
                           json["tariff_code"].toString(), json["origin"].toString()});
    return items;
}

Result<QList<LabelRecord>> ShippingDesk::dueForTracking(bool practice)
{
    const QDateTime now = m_postal.now();
    return m_office.ledger(practice)
        .search({.state = LabelState::Created,
                 .from = now.addDays(-trackedDays),
                 .limit = LabelSearch::all})
        .map([&now](QList<LabelRecord> records) {
            records.removeIf([&now](const LabelRecord &record) {
                const Tracking known = trackingOf(record);
                return record.source == u"merchant-returns" || record.extra["erased"].toBool()
                       || known.isDelivered()
                       || (known.checkedAt.isValid() && known.checkedAt.secsTo(now) < 1800);
            });
            // If the quota ends the round early, the next one starts with those that waited
            // longest.
            std::ranges::stable_sort(records, {}, [](const LabelRecord &record) {
                return trackingOf(record).checkedAt;
            });
            return records;
        });
}

Reply<QList<LabelRecord>> ShippingDesk::track(const QList<LabelRecord> &records, bool practice)
{
    using Records = QList<LabelRecord>;
    if (records.isEmpty())
        return readyReply<Records>(records);
    QStringList numbers;
    for (const LabelRecord &record : records.mid(0, mostTracked))
        numbers.append(record.issued.tracking);
    auto asked = m_office.askUsps(practice, [numbers](UspsSource &usps) {
        return usps.connection().send(trackingCall(numbers));
    });
    return onResult(
        std::move(asked), [this, records, numbers, practice](const Result<HttpResponse> &response) {
            // Numbers that USPS does not know yet must not hold up the rest.
            const auto answers = !response && response.error().httpStatus == 404
                                     ? Result<QList<Tracking>>(QList<Tracking>())
                                     : response.and_then([this](const HttpResponse &reply) {
                                           return parseTracking(reply.body, m_postal.now());
                                       });
            if (!answers)
                return readyReply<Records>(failureOf(answers));
            Records updated;
            for (const Tracking &tracking : *answers) {
                // Read afresh: it may have been cancelled or erased meanwhile.
                const qsizetype index = numbers.indexOf(tracking.number);
                const auto changed =
                    index < 0
                        ? Result<LabelRecord>(badInput({}))
                        : m_office.ledger(practice).change(
                              records[index].id,
                              [&tracking](LabelRecord &record) { setTracking(record, tracking); });
                if (changed)
                    updated.append(*changed);
            }
            emit m_office.ledgerChanged();
            return onSuccess(
                track(records.mid(mostTracked), practice),
                [updated](const Records &rest) -> Result<Records> { return updated + rest; });
        });
}

} // namespace postdesk
