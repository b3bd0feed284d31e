#include "stored_sale.h"

#include "core/model/counter_setup.h"
#include "core/model/tr.h"
#include "ledger_text.h"
#include <QJsonArray>

namespace postdesk {

namespace {

constexpr int saleVersion = 1;

QString storedMoment(const QDateTime &moment)
{
    return moment.toUTC().toString(Qt::ISODateWithMs);
}

QDateTime momentIn(const QJsonValue &text)
{
    return QDateTime::fromString(text.toString(), Qt::ISODateWithMs);
}

Money moneyIn(const QJsonValue &text)
{
    // A discount that a live source lists is below zero.
    const QString figure = text.toString();
    const bool isNegative = figure.startsWith(u'-');
    const Money amount = Money::fromFigure(figure.mid(isNegative ? 1 : 0)).value_or(Money());
    return isNegative ? Money() - amount : amount;
}

template <typename Enum>
QJsonArray storedIds(const std::set<Enum> &values)
{
    QJsonArray ids;
    for (const Enum value : values)
        ids.append(idOf(value));
    return ids;
}

template <typename Enum>
Enum namedIn(const QJsonValue &id, Enum otherwise)
{
    return fromId<Enum>(id.toString()).value_or(otherwise);
}

template <typename Enum>
std::set<Enum> allNamedIn(const QJsonValue &ids)
{
    std::set<Enum> values;
    for (const QJsonValue id : ids.toArray()) {
        if (const auto value = fromId<Enum>(id.toString()))
            values.insert(*value);
    }
    return values;
}

QJsonObject storedTerms(const QuoteRequest &terms)
{
    const Parcel &parcel = terms.parcel;
    return {
        {"weight_steps", parcel.weight.steps()},
        {"size", parcel.size && !parcel.thicknessIsAssumed ? typedSize(*parcel.size) : QString()},
        {"shape", idOf(parcel.shape)},
        {"form", idOf(parcel.form)},
        {"traits", storedIds(parcel.traits)},
        {"extras", storedIds(terms.extras)},
        {"value", terms.value ? terms.value->toString() : QString()},
        {"date", terms.mailingDate.toString(Qt::ISODate)}};
}

QuoteRequest termsFromStored(const QJsonValue &json)
{
    const auto size = Size::parse(json["size"].toString());
    return {.parcel = {Weight::fromSteps(json["weight_steps"].toInteger()),
                       size ? std::optional(*size) : std::nullopt,
                       namedIn(json["shape"], Shape::Parcel), namedIn(json["form"], Form::Box),
                       allNamedIn<Trait>(json["traits"])},
            .mailingDate = QDate::fromString(json["date"].toString(), Qt::ISODate),
            .value = Money::fromFigure(json["value"].toString()),
            .extras = allNamedIn<Extra>(json["extras"])};
}

QJsonObject storedLine(const SaleLine &line)
{
    QJsonArray charges;
    for (const Charge &charge : line.charges)
        charges.append(QJsonObject{
            {"id", charge.id}, {"name", charge.label}, {"amount", charge.amount.toString()}});
    return {{"id", line.id},
            {"kind", idOf(line.kind)},
            {"at", storedMoment(line.at)},
            {"name", line.name},
            {"quantity", line.quantity},
            {"charges", charges},
            {"postage", line.postage.toString()},
            {"taxable", line.isTaxable},
            {"place", line.place},
            {"to", storedAddress(line.to)},
            {"terms", storedTerms(line.terms)},
            {"service", idOf(line.service)},
            {"packaging", idOf(line.packaging)},
            {"delivery", line.delivery},
            {"caveats", QJsonArray::fromStringList(line.caveats)},
            {"basis", line.basis},
            {"numbers", QJsonArray::fromStringList(line.numbers)},
            {"carrier", idOf(line.carrier)},
            {"ships", line.ships}};
}

SaleLine lineFromStored(const QJsonValue &json)
{
    QList<Charge> charges;
    for (const QJsonValue charge : json["charges"].toArray())
        charges.append(
            {charge["id"].toString(), charge["name"].toString(), moneyIn(charge["amount"])});
    return {json["id"].toString(),
            namedIn(json["kind"], SaleLine::Kind::Item),
            momentIn(json["at"]),
            json["name"].toString(),
            json["quantity"].toInt(1),
            charges,
            moneyIn(json["postage"]),
            json["taxable"].toBool(),
            json["place"].toString(),
            addressFromStored(json["to"].toObject()),
            termsFromStored(json["terms"]),
            namedIn(json["service"], Service::Other),
            namedIn(json["packaging"], Packaging::Own),
            json["delivery"].toString(),
            json["caveats"].toVariant().toStringList(),
            json["basis"].toString(),
            json["numbers"].toVariant().toStringList(),
            namedIn(json["carrier"], Carrier::Other),
            json["ships"].toString()};
}

} // namespace

QJsonObject storedSale(const Sale &sale)
{
    QJsonArray lines;
    std::ranges::transform(sale.entries, std::back_inserter(lines), storedLine);
    QJsonObject json{{"version", saleVersion},
                     {"id", sale.id},
                     {"counter", sale.counter},
                     {"started_at", storedMoment(sale.startedAt)},
                     {"ended_at", storedMoment(sale.endedAt)},
                     {"practice", sale.isPractice},
                     {"receipt", sale.hasReceipt},
                     {"tax_percent", sale.taxRate.toString()},
                     {"lines", lines}};
    if (sale.sender) {
        json["sender"] = storedAddress(*sale.sender);
        json["sender_key"] = addresseeOf(*sale.sender);
    }
    return json;
}

Result<Sale> saleFromStored(const QJsonObject &json)
{
    if (json["version"].toInt() != saleVersion)
        return storeFailure(Tr::tr("A sale in History is damaged, or is from a newer Postdesk."));
    Sale sale{json["id"].toString(),
              json["counter"].toString(),
              momentIn(json["started_at"]),
              momentIn(json["ended_at"]),
              json["practice"].toBool(),
              json["receipt"].toBool(),
              json.contains("sender") ? std::optional(addressFromStored(json["sender"].toObject()))
                                      : std::nullopt,
              Rate::parse(json["tax_percent"].toString(), highestTaxPercent).value_or(Rate())};
    for (const QJsonValue line : json["lines"].toArray())
        sale.entries.append(lineFromStored(line));
    return sale;
}

} // namespace postdesk
