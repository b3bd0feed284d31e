#include "order_results.h"

#include "core/ledger/label_steps.h"
#include "core/ledger/order_store.h"
#include "core/model/tr.h"
#include "order_address.h"

namespace postdesk {

POSTDESK_NAMED_ENUM(OrderLine::State)
{
    using enum OrderLine::State;
    static const Name<OrderLine::State> names[] = {
        {Problem, "problem", QT_TRANSLATE_NOOP("Postdesk", "Problem")},
        {Unknown, "unknown", QT_TRANSLATE_NOOP("Postdesk", "Outcome unknown")},
        {Ready, "ready", QT_TRANSLATE_NOOP("Postdesk", "Ready")},
        {Bought, "bought", QT_TRANSLATE_NOOP("Postdesk", "Bought")}};
    return names;
}

OrderLine::State OrderLine::state() const
{
    if (label)
        return label->state == LabelState::Created ? State::Bought : State::Unknown;
    return verdict.isReady() && refusal.isEmpty() && verdict.holds.isEmpty() && held.isEmpty()
               ? State::Ready
               : State::Problem;
}

QList<Doubt> OrderLine::holds() const
{
    if (label)
        return {};
    return held.isEmpty() ? verdict.holds
                          : verdict.holds + unaccepted(held, codesOf(verdict.holds));
}

bool OrderLine::isHeld() const
{
    return verdict.isReady() && !holds().isEmpty();
}

OrderLink linkOf(const Order &order, bool isListed)
{
    OrderLink link{order.key, withMendedZip(order.to), order.likeness};
    link.hasNumber = !order.id.isEmpty();
    link.otherKeys = order.otherKeys;
    link.pieces = order.combinedPieces.value(0, order.pieces());
    link.otherPieces = order.combinedPieces.mid(1);
    if (isListed)
        link.listedAt = QDateTime::fromString(order.listedAt, Qt::ISODateWithMs);
    return link;
}

QString OrderLine::doubtText() const
{
    QString text = verdict.doubt;
    for (const Doubt &hold : holds()) {
        if (!text.contains(hold.message))
            text = joinFilled({text, hold.message});
    }
    return text;
}

bool OrderLine::hasTestLabel() const
{
    return label && environmentOf(*label) == Environment::Test;
}

void OrderLine::take(const Result<LabelRecord> &bought)
{
    label = bought ? std::make_shared<LabelRecord>(*bought) : nullptr;
    refusal = bought ? QString() : bought.error().message;
}

QString OrderLine::trouble() const
{
    if (state() == State::Unknown)
        return Tr::tr("Its label may have been made, so no other is bought. In History, get it "
                      "from USPS or dismiss it.");
    if (label || !verdict.isReady())
        return label ? QString() : verdict.obstacle();
    return refusal.isEmpty() ? messagesOf(holds()).join(u' ') : refusal;
}

std::optional<Money> OrderLine::price() const
{
    if (label)
        return label->issued.price;
    return verdict.price ? std::optional(verdict.price->price) : std::nullopt;
}

QString OrderLine::productName() const
{
    return label ? label->product : verdict.price ? verdict.price->product.name() : QString();
}

BatchTotals::BatchTotals(const QList<OrderLine> &lines)
{
    for (const OrderLine &line : lines)
        add(line);
}

void BatchTotals::add(const OrderLine &line)
{
    const OrderLine::State state = line.state();
    ++(state == OrderLine::State::Bought  ? bought
       : state == OrderLine::State::Ready ? ready
                                          : troubled);
    if (line.label) {
        paid = paid + line.price().value_or(Money());
        areTests = areTests || line.hasTestLabel();
    } else if (const auto &price = line.verdict.price; price && line.verdict.problem.isEmpty()) {
        lacking += line.verdict.lack.isEmpty() ? 0 : 1;
        ++priced;
        total = total + price->price;
        saving = saving + price->retail - price->price;
        estimated = estimated || price->estimated;
    }
}

QString BatchTotals::text() const
{
    QStringList parts;
    if (priced > 0)
        parts.append(
            Tr::tr("%n order(s) for %1, which is %2 less than retail", nullptr, int(priced))
                .arg(estimated ? Tr::tr("about %1").arg(total.display()) : total.display(),
                     saving.display()));
    if (bought > 0)
        parts.append(Tr::tr("%n label(s) bought for %1", nullptr, int(bought)).arg(paid.display()));
    if (areTests)
        parts.append(Tr::tr("TEST labels, which cannot be mailed"));
    return parts.join(QStringLiteral(" · "));
}

Result<LabelRecord> withFiles(const LabelRecord &label, Ledger &ledger)
{
    return label.issued.files.isEmpty() ? ledger.find(label.id) : label;
}

Result<void> markPrinted(const LabelRecord &label, Ledger &ledger)
{
    return steps::printed(ledger, label.id).map([](const LabelRecord &) {});
}

Result<void> checkIsListed(Ledger &ledger, const Order &order)
{
    return OrderStore(ledger.database())
        .find(order.key)
        .and_then([&order](const std::optional<Order> &stored) {
            return stored == order
                       ? Result<void>()
                       : badInput(Tr::tr("Another counter has changed or removed this order."));
        });
}

} // namespace postdesk
