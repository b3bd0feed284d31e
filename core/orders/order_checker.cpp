#include "order_checker.h"

#include "core/model/tr.h"
#include "core/shipping/purchase_rules.h"
#include "core/shipping/shipping_rules.h"
#include "order_marks.h"

namespace postdesk {

namespace {

template <typename T, typename Parse>
Result<T> parsedOnce(QHash<QString, Result<T>> &known, const QString &text, Parse parse)
{
    auto found = known.constFind(text);
    if (found == known.cend())
        found = known.insert(text, parse(text));
    return *found;
}

/// A customs form takes 30 letters.
QString shortTitle(const QString &title)
{
    const qsizetype gap = title.lastIndexOf(u' ', 30);
    return title.size() <= 30 ? title : title.left(gap > 0 ? gap : 30);
}

} // namespace

Result<std::unique_ptr<OrderChecker>>
OrderChecker::create(Workspace &workspace, const OrderMemory &memory, const BatchTerms &terms)
{
    const auto from = Zip::parse(terms.from.zip);
    if (!from)
        return terms.from.zip.isEmpty()
                   ? badInput(Tr::tr("Give the ZIP code that you mail from."), "from")
                   : failureOf(from, "from");
    return workspace.service
        .quoteOffline(
            {.from = *from, .to = Zone(), .parcel = {Weight::pounds(1)}, .mailingDate = terms.date})
        .map([&](const Quote &sample) {
            return std::make_unique<OrderChecker>(workspace, memory, terms, sample);
        });
}

OrderChecker::OrderChecker(Workspace &workspace, const OrderMemory &memory, const BatchTerms &terms,
                           const Quote &sample)
    : m_service(workspace.service),
      m_memory(memory),
      m_terms(terms),
      m_from(Zip::parse(terms.from.zip).value()),
      m_sample(sample),
      m_addresses(workspace.service),
      m_pricer(workspace.prices, m_from, terms.date),
      m_noWeight(Tr::tr("It needs a weight.")),
      m_noSize(Tr::tr("A label for your own packaging needs its size."))
{}

Result<Weight> OrderChecker::weightIn(const QString &text)
{
    return parsedOnce(m_weights, text, [](const QString &sum) -> Result<Weight> {
        Weight total;
        for (const QString &part : sum.split(" + ")) {
            const auto weight = Weight::parse(part);
            if (!weight || total > Weight::pounds(1000))
                return weight ? total : weight;
            total = total + *weight;
        }
        return total;
    });
}

/// From what each item weighed when it was shipped alone.
std::optional<Weight> OrderChecker::summedWeight(const Order &order)
{
    Weight total;
    for (const OrderItem &item : order.items) {
        const auto weight =
            weightIn(m_memory.skus.value(item.key()).value("weight").toString(item.weight));
        if (!weight || *weight > Weight::pounds(100) || item.quantity > 9999
            || total > Weight::pounds(1000))
            return {};
        total = total + *weight * item.quantity;
    }
    return order.items.isEmpty() ? std::nullopt : std::optional(total);
}

Result<void> OrderChecker::measure(const Order &order, OrderVerdict &verdict)
{
    QString weight = order.weight;
    QString size = order.size;
    if ((weight.isEmpty() || size.isEmpty()) && !m_memory.skus.isEmpty()) {
        const QJsonObject known = m_memory.skus.value(contentsKey(order.items));
        weight = weight.isEmpty() ? known["weight"].toString() : weight;
        size = size.isEmpty() ? known["size"].toString() : size;
    }
    Result<void> sized;
    verdict.size = size.isEmpty() ? m_terms.size : std::nullopt;
    if (!size.isEmpty())
        sized = parsedOnce(m_sizes, size, [](const QString &text) {
                    return Size::parse(text);
                }).map([&verdict](const Size &read) { verdict.size = read; });
    if (!weight.isEmpty())
        return weightIn(weight).and_then([&](Weight read) {
            verdict.weight = read;
            return sized;
        });
    verdict.weight = summedWeight(order);
    if (verdict.weight)
        verdict.doubt = Tr::tr("The weight is an estimate: the sum of its items.");
    else
        verdict.weight = m_terms.weight;
    return verdict.weight ? sized : badInput(m_noWeight, "weight");
}

const OrderRule *OrderChecker::ruleFor(const Order &order, Weight weight) const
{
    const auto rule = std::ranges::find_if(
        m_memory.rules, [&](const OrderRule &one) { return one.appliesTo(order, weight); });
    return !order.product.isEmpty() || rule == m_memory.rules.end() ? nullptr : &*rule;
}

Result<OrderPrice> OrderChecker::priceOf(const Order &order, const QuoteRequest &terms)
{
    const OrderRule *rule = ruleFor(order, terms.parcel.weight);
    // Only a rule about that very word says what it means.
    if (order.product.isEmpty() && !order.unknownService.isEmpty()
        && (!rule || rule->methodContains.isEmpty()
            || !order.unknownService.contains(rule->methodContains, Qt::CaseInsensitive)))
        return badInput(
            Tr::tr("“%1” is not a service that Postdesk knows. Choose one for it, or add a rule.")
                .arg(excerpt(order.unknownService)),
            "service");
    const QuoteRequest declared = terms.foreignCountry()
                                      ? declaredTerms({.terms = terms, .customs = customsOf(order)})
                                      : terms;
    const QString &wanted = rule ? rule->product : order.product;
    if (wanted.isEmpty())
        return m_pricer.price(declared, m_terms.product);
    return parsedOnce(m_products, wanted, parseProduct).and_then([&](const Product &product) {
        return m_pricer.price(declared, product);
    });
}

void OrderChecker::addHolds(const Order &order, const QuoteRequest &terms, OrderVerdict &verdict)
{
    const OrderPrice &price = verdict.price.value();
    // A rule for the buyer's method is the shop's own word on it.
    const OrderRule *rule = ruleFor(order, terms.parcel.weight);
    const bool isRuled = rule && !rule->methodContains.isEmpty();
    for (const auto &doubt :
         {doubtAboutPayment(order),
          isRuled ? std::nullopt : doubtAboutSpeed(order.method, price.product.service)}) {
        if (doubt)
            verdict.holds.append(*doubt);
    }
    verdict.holds += doubtsAboutPostage(price.price, terms.to, terms.mailingDate, m_service);
    QList<Goods> goods;
    for (const OrderItem &listed : order.items) {
        const OrderItem item = m_memory.completed(listed);
        goods.append({listed.title, item.tariffCode});
        if (item.title != listed.title)
            goods.append({item.title});
    }
    if (!goods.isEmpty())
        verdict.holds += m_goods.doubtsAbout(goods, journeyOf(terms, price.product.service));
}

CustomsForm OrderChecker::customsOf(const Order &order)
{
    CustomsForm form;

    // One more than a form takes is enough to be told so.
    for (const OrderItem &listed : order.items.mid(0, 31)) {
        const OrderItem item = m_memory.completed(listed);
        form.items.append({shortTitle(item.title), item.quantity,
                           Money::parse(item.value).value_or(Money()),
                           weightIn(item.weight).value_or(Weight()), item.tariffCode, item.origin});
    }
    return form;
}

Result<void> OrderChecker::fillCustoms(const Order &order, ShipRequest &request)
{
    request.customs = customsOf(order);
    const auto checked = checkCustoms(request, m_service.countries());
    if (checked)
        return checked;
    // Where a form is optional, an order goes without one that it cannot fill.
    request.customs = {};
    return checkCustoms(request, m_service.countries()) ? Result<void>() : checked;
}

OrderVerdict OrderChecker::check(const Order &order)
{
    return check(order, nullptr);
}

OrderVerdict OrderChecker::check(const Order &order, ShipRequest *request)
{
    AddressVerdict place = m_addresses.check(order.to);
    OrderVerdict verdict{.zip = place.address.zip4.isEmpty() ? place.address.zip
                                                             : place.address.postalCode(),
                         .country = place.address.country,
                         .problem = place.fault,
                         .field = place.field};
    const auto note = [&verdict](QString &where, const Error &error) {
        if (!verdict.isReady())
            return;
        where = error.message;
        verdict.field = error.field;
    };
    verdict.holds = order.questions;
    if (place.hold)
        verdict.holds.append(*place.hold);
    if (place.zipHold)
        verdict.holds.append(*place.zipHold);
    const auto measured = measure(order, verdict);
    for (const QString *doubt : {&std::as_const(place.doubt), &order.doubt}) {
        if (!doubt->isEmpty())
            verdict.doubt = verdict.doubt.isEmpty() ? *doubt : verdict.doubt + u' ' + *doubt;
    }
    if (!measured)
        note(verdict.problem, measured.error());
    if (!measured || !place.destination)
        return verdict;
    QuoteRequest terms{
        .from = m_from,
        .to = std::move(*place.destination),
        .parcel = {*verdict.weight, verdict.size, Shape::Parcel, m_terms.form, m_terms.traits},
        .mailingDate = m_terms.date};
    const auto price = applyMarks(
                           order, [&] { return customsOf(order).value(); }, terms)
                           .and_then([&] { return priceOf(order, terms); });
    if (!price) {
        note(verdict.problem, price.error());
        return verdict;
    }
    verdict.price = *price;
    addHolds(order, terms, verdict);
    if (!terms.extras.empty() || !terms.parcel.traits.empty()) {
        if (const QString reason =
                whyNoLabel(terms, {price->product.service, price->product.packaging});
            !reason.isEmpty())
            note(verdict.lack, {.message = reason, .field = "service"});
    }
    if (!verdict.size && price->product.packaging == Packaging::Own)
        note(verdict.lack, {.message = m_noSize, .field = "size"});
    if (!request && customsNeedOf(terms) == CustomsNeed::None)
        return verdict;
    ShipRequest shipment{m_terms.from,
                         place.address,
                         terms,
                         price->product.service,
                         price->product.packaging,
                         order.id.left(30),
                         {},
                         price->price,
                         m_terms.datedByClock};
    if (const auto filled = fillCustoms(order, shipment); !filled)
        note(verdict.lack,
             {.message = Tr::tr("Customs: %1").arg(filled.error().message), .field = "item"});
    if (request)
        *request = shipment;
    return verdict;
}

Result<ShipRequest> OrderChecker::shipmentOf(const Order &order)
{
    ShipRequest request;
    const OrderVerdict verdict = check(order, &request);
    return verdict.isReady() ? Result<ShipRequest>(request)
                             : badInput(verdict.obstacle(), verdict.field);
}

} // namespace postdesk
