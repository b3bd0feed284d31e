#include "core/service/day_end.h"

#include "core/model/postal_calendar.h"
#include "core/sources/usps/rate_requests.h"
#include "core/sources/usps/shipping_calls.h"
#include "return_rules.h"

#include <QJsonArray>
#include <QTimeZone>

namespace postdesk {

namespace {

constexpr auto formEntries = "scan-form";
constexpr auto pickupEntries = "pickup";

QString pickupKindOf(const LabelRecord &record)
{
    const Service service =
        mailClassOf(fromId<Service>(record.extra["service"].toString()).value_or(Service::Other));
    if (isInternational(service))
        return "INTERNATIONAL";
    return service == Service::GroundAdvantage || service == Service::Priority
                   || service == Service::PriorityExpress
               ? mailClassName(service)
               : "OTHER";
}

} // namespace

Reply<HttpResponse> DayEnd::send(const UspsCall &call, bool practice)
{
    return m_office.askUsps(practice,
                            [call](UspsSource &usps) { return usps.connection().send(call); });
}

Result<QList<LabelRecord>> DayEnd::labelsOf(QDate date, bool practice)
{
    // A label is bought at most a week ahead.
    return m_office.ledger(practice)
        .search({.state = LabelState::Created,
                 .from = date.addDays(-8).startOfDay(),
                 .limit = LabelSearch::all})
        .map([date](QList<LabelRecord> records) {
            records.removeIf([date](const LabelRecord &record) {
                return record.kind != LabelKind::Outbound || mailingDateOf(record) != date;
            });
            std::ranges::reverse(records);
            return records;
        });
}

Reply<ScanForm> DayEnd::makeScanForm(QDate date, bool practice)
{
    auto labels = labelsOf(date, practice);
    if (!labels)
        return readyReply<ScanForm>(failureOf(labels));
    labels->removeIf(
        [](const LabelRecord &record) { return !record.extra["scan_form"].toString().isEmpty(); });
    if (labels->isEmpty())
        return readyReply<ScanForm>(
            badInput(Tr::tr("No label of %1 is waiting for a SCAN form.").arg(displayDate(date))));
    const auto senderOf = [this](const LabelRecord &record) {
        return record.extra.contains("from") ? addressFromStored(record.extra["from"].toObject())
                                             : m_settings.shopAddresses().value(0);
    };
    const Address from = senderOf(labels->first());
    QStringList asked;
    QStringList elsewhere;
    for (const LabelRecord &record : std::as_const(*labels))
        (senderOf(record).zip == from.zip ? asked : elsewhere).append(record.issued.tracking);

    return onSuccess(
        send(scanFormCall(from, date, asked), practice),
        [this, date, asked, elsewhere, practice](const HttpResponse &response) {
            return parseScanForm(response.body, date, asked).map([&](ScanForm form) {
                form.leftOut += elsewhere;
                Ledger &ledger = m_office.ledger(practice);
                const QString name =
                    joinFilled({date.toString(Qt::ISODate),
                                m_postal.now().toUTC().toString(Qt::ISODate), form.number});
                // The form is in the user's hands either way, so a ledger that fails does not take
                // it away.
                std::ignore = ledger.setEntry(
                    formEntries + date.toString("-yyyy-MM-dd"), name,
                    QJsonObject{{"number", form.number},
                                {"included", QJsonArray::fromStringList(form.included)},
                                {"left_out", QJsonArray::fromStringList(form.leftOut)},
                                {"file", QString::fromLatin1(form.file.toBase64())}});
                for (const QString &number : std::as_const(form.included))
                    std::ignore = ledger.change(
                        number, [&name](LabelRecord &record) { record.extra["scan_form"] = name; });
                return form;
            });
        });
}

Result<QList<ScanForm>> DayEnd::scanFormsOf(QDate date, bool practice)
{
    return m_office.ledger(practice)
        .entries(formEntries + date.toString("-yyyy-MM-dd"))
        .map([date](const QMap<QString, QJsonObject> &entries) {
            QList<ScanForm> forms;
            for (const QJsonObject &json : entries)
                forms.append({json["number"].toString(), date,
                              json["included"].toVariant().toStringList(),
                              json["left_out"].toVariant().toStringList(),
                              QByteArray::fromBase64(json["file"].toString().toLatin1())});
            return forms;
        });
}

Result<QList<Pickup>> DayEnd::pickups(bool practice)
{
    return m_office.ledger(practice)
        .entries(pickupEntries)
        .map([this](const QMap<QString, QJsonObject> &entries) {
            QList<Pickup> booked;
            for (const auto &[confirmation, json] : entries.asKeyValueRange())
                booked.append(
                    {confirmation, QDate::fromString(json["date"].toString(), Qt::ISODate),
                     addressFromStored(json["address"].toObject()),
                     fromId<PickupPlace>(json["place"].toString()).value_or(PickupPlace::Office),
                     json["instructions"].toString()});
            booked.removeIf(
                [this](const Pickup &pickup) { return pickup.date < m_postal.today(); });
            std::ranges::sort(booked, {}, &Pickup::date);
            return booked;
        });
}

Result<void> DayEnd::completePickup(Pickup &pickup, bool practice)
{
    if (pickup.address.lines().isEmpty())
        pickup.address = m_settings.shopAddresses().value(0);
    const Address &at = pickup.address;
    if (at.street.isEmpty() || !at.name.contains(u' ')
        || (at.email.isEmpty() && northAmericanPhone(at.phone).isEmpty()))
        return badInput(Tr::tr("A pickup needs the shop's address with a person's first and last "
                               "name, and an e-mail address or phone. Add them in Settings."));
    if (pickup.date < m_postal.today()
        || nextMailingDay(pickup.date.startOfDay(), QTime(23, 59)) != pickup.date)
        return badInput(Tr::tr("Choose a day to come that is no Sunday or postal holiday."),
                        "pickup-date");
    if (m_postal.now() > QDateTime(pickup.date, QTime(2, 0), QTimeZone("America/Chicago")))
        return badInput(
            Tr::tr("A pickup must be booked by 2 am Central Time on its day. Choose a later day."),
            "pickup-date");
    return m_office.ledger(practice)
        .search({.state = LabelState::Created,
                 .from = m_postal.now().addDays(-8),
                 .limit = LabelSearch::all})
        .and_then([&](const QList<LabelRecord> &records) -> Result<void> {
            for (const LabelRecord &record : records) {
                if (record.kind != LabelKind::Outbound || mailingDateOf(record) > pickup.date
                    || mailingDateOf(record) < m_postal.today() || trackingOf(record).wasScanned())
                    continue;
                ++pickup.parcels[pickupKindOf(record)];
                pickup.weight =
                    pickup.weight
                    + Weight::parse(record.extra["weight"].toString()).value_or(Weight::pounds(1));
            }
            return pickup.parcels.isEmpty()
                       ? badInput(
                             Tr::tr("No parcel is waiting for that day. Make the labels first."))
                       : Result<void>();
        });
}

Reply<QByteArray> DayEnd::versionOf(const QString &confirmation, bool practice)
{
    if (confirmation.isEmpty())
        return readyReply<QByteArray>(QByteArray());
    return onSuccess(send(pickupLookupCall(confirmation), practice),
                     [](const HttpResponse &response) -> Result<QByteArray> {
                         return response.headers.value("etag");
                     });
}

Reply<Pickup> DayEnd::bookPickup(Pickup pickup, bool practice)
{
    if (const auto complete = completePickup(pickup, practice); !complete)
        return readyReply<Pickup>(failureOf(complete));
    auto sent = onSuccess(versionOf(pickup.confirmation, practice),
                          [this, pickup, practice](const QByteArray &version) {
                              return send(pickupCall(pickup, version), practice);
                          });
    return onSuccess(std::move(sent), [this, pickup, practice](const HttpResponse &response) {
        return parsePickup(response.body, pickup).map([&](const Pickup &booked) {
            Ledger &ledger = m_office.ledger(practice);
            std::ignore = ledger.setEntry(pickupEntries, pickup.confirmation, {});
            std::ignore = ledger.setEntry(pickupEntries, booked.confirmation,
                                          QJsonObject{{"date", booked.date.toString(Qt::ISODate)},
                                                      {"address", storedAddress(booked.address)},
                                                      {"place", idOf(booked.place)},
                                                      {"instructions", booked.instructions}});
            return booked;
        });
    });
}

Reply<void> DayEnd::cancelPickup(const QString &confirmation, bool practice)
{
    auto sent = onSuccess(versionOf(confirmation, practice),
                          [this, confirmation, practice](const QByteArray &version) {
                              return send(pickupCancelCall(confirmation, version), practice);
                          });
    return onSuccess(std::move(sent), [this, confirmation, practice](const HttpResponse &) {
        return m_office.ledger(practice).setEntry(pickupEntries, confirmation, {});
    });
}

Result<Spending> DayEnd::spending(QDate first, QDate last, bool practice)
{
    return m_office.ledger(practice)
        .search({.from = first.startOfDay(),
                 .until = last.addDays(1).startOfDay(),
                 .limit = LabelSearch::all})
        .map([](const QList<LabelRecord> &records) {
            Spending spent;
            QMap<std::pair<QDate, QString>, Spending::Row> rows;
            for (const LabelRecord &record : records) {
                if (record.state != LabelState::Created
                    && record.state != LabelState::RefundRequested)
                    continue;
                const Money price = record.issued.price.value_or(Money());
                const QDate day = record.createdAt.toLocalTime().date();
                Spending::Row &row = rows[{day, record.product}];
                row = {day, record.product, row.labels + 1, row.postage + price};
                spent.total = spent.total + price;
                if (record.state == LabelState::RefundRequested)
                    spent.refundsRequested = spent.refundsRequested + price;
            }
            spent.rows = rows.values();
            return spent;
        });
}

QList<QStringList> exportRows(const Spending &spending)
{
    QList<QStringList> rows{{"date", "product", "labels", "postage"}};
    for (const Spending::Row &row : spending.rows)
        rows.append({row.day.toString(Qt::ISODate), row.product, QString::number(row.labels),
                     row.postage.toString()});
    return rows;
}

} // namespace postdesk
