#include "sale.h"

#include "label_facts.h"
#include "tr.h"
#include <QUuid>

namespace postdesk {

namespace {

/// How surely the label is for the quoted package. Zero if it is not: a package is often weighed
/// again, but seldom goes elsewhere.
int likelihood(const SaleLine &quote, const SaleLine &label)
{
    if (!quote.awaitsLabel() || quote.to.country != label.to.country)
        return 0;
    if (label.ships == quote.id)
        return 4;
    // A quote to a city has no ZIP code.
    if (!quote.to.zip.isEmpty() && quote.to.zip != label.to.zip)
        return 0;
    const int sameWeight = int(quote.terms.parcel.weight == label.terms.parcel.weight);
    return quote.to.zip == label.to.zip ? 2 + sameWeight : sameWeight;
}

} // namespace

POSTDESK_NAMED_ENUM(SaleLine::Kind)
{
    static const Name<SaleLine::Kind> names[] = {
        {SaleLine::Kind::Quote, "quote", QT_TRANSLATE_NOOP("Postdesk", "Quote")},
        {SaleLine::Kind::Label, "label", QT_TRANSLATE_NOOP("Postdesk", "Label")},
        {SaleLine::Kind::Return, "return", QT_TRANSLATE_NOOP("Postdesk", "Return")},
        {SaleLine::Kind::DropOff, "drop-off", QT_TRANSLATE_NOOP("Postdesk", "Drop-off")},
        {SaleLine::Kind::Item, "item", QT_TRANSLATE_NOOP("Postdesk", "Item")},
    };
    return names;
}

Money SaleLine::each() const
{
    return Price{charges}.total();
}

Money SaleLine::amount() const
{
    return counts() ? each() * quantity : Money();
}

Money SaleLine::cost() const
{
    if (!counts())
        return {};
    return label ? label->issued.price.value_or(quotedPriceOf(*label).value_or(postage))
                 : postage * quantity;
}

bool SaleLine::awaitsLabel() const
{
    return kind == Kind::Quote && service != Service::FirstClass
           && service != Service::FirstClassInternational;
}

bool SaleLine::takesFormNumbers() const
{
    return kind == Kind::Quote && (terms.wants(Extra::Certified) || terms.wants(Extra::Registered));
}

void SaleLine::addFormNumber(const QString &number)
{
    numbers.removeAll(number);
    numbers = numbers.mid(0, quantity - 1) << number;
}

void SaleTotals::add(const SaleTotals &other)
{
    *this = {shipping + other.shipping, items + other.items, tax + other.tax,
             postage + other.postage};
}

QList<SaleLine> Sale::lines() const
{
    QHash<QString, int> shipped;
    for (const SaleLine &line : entries)
        shipped[line.ships] += line.state == SaleLine::State::Absent ? 0 : 1;
    QList<SaleLine> shown;
    for (SaleLine line : entries) {
        line.quantity -= shipped.value(line.id);
        if (line.quantity > 0 && line.state != SaleLine::State::Absent)
            shown.append(line);
    }
    return shown;
}

SaleTotals Sale::totals() const
{
    SaleTotals sums;
    Money taxable;
    for (const SaleLine &line : lines()) {
        Money &sum = line.kind == SaleLine::Kind::Item ? sums.items : sums.shipping;
        sum = sum + line.amount();
        sums.postage = sums.postage + line.cost();
        if (line.isTaxable)
            taxable = taxable + line.amount();
    }
    sums.tax = taxRate.of(taxable);
    return sums;
}

bool Sale::isOnlyQuoted() const
{
    return !endedAt.isValid() && !hasReceipt
           && std::ranges::all_of(
               lines(), [](const SaleLine &line) { return line.kind == SaleLine::Kind::Quote; });
}

void Sale::put(SaleLine line)
{
    if (const auto same = std::ranges::find(entries, line.id, &SaleLine::id);
        same != entries.end()) {
        *same = line;
        return;
    }
    if (line.kind == SaleLine::Kind::Label) {
        const QList<SaleLine> quotes = lines();
        const auto best = std::ranges::max_element(
            quotes, {}, [&line](const SaleLine &quote) { return likelihood(quote, line); });
        const bool isQuoted = best != quotes.end() && likelihood(*best, line) > 0;
        line.ships = isQuoted ? best->id : QString();
        line.isTaxable = isQuoted && best->isTaxable;
    }
    // A line that is brought back goes where it was.
    const auto later = std::ranges::find_if(
        entries, [&line](const SaleLine &other) { return other.at > line.at; });
    entries.insert(later, line);
}

void Sale::remove(const QString &lineId)
{
    entries.removeIf([&lineId](const SaleLine &line) {
        return line.id == lineId && line.kind != SaleLine::Kind::Label
               && line.kind != SaleLine::Kind::Return;
    });
}

QString newSaleId(const QDateTime &now)
{
    return now.toLocalTime().toString("yyyyMMdd-HHmm-") + newLineId().left(6).toUpper();
}

QString newLineId()
{
    return QUuid::createUuid().toString(QUuid::WithoutBraces);
}

} // namespace postdesk
