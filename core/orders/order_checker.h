// Checks and quotes orders offline, and turns one into a request for a label.
#pragma once

#include "core/mailability/goods_check.h"
#include "core/workspace/workspace.h"
#include "order_address.h"
#include "order_memory.h"
#include "order_pricer.h"

namespace postdesk {

/// What holds for every order of a batch.
struct BatchTerms {
    /// For a quote, its ZIP code is enough.
    Address from;
    QDate date;
    /// For orders that have none.
    std::optional<Weight> weight;
    std::optional<Size> size;
    std::optional<Product> product;
    Form form = Form::Box;
    /// For every order, beside its own.
    std::set<Trait> traits;
    /// Nobody chose the date, so a long batch follows the clock.
    bool datedByClock = false;
};

struct OrderVerdict {
    /// As mended; the country is empty for the US.
    QString zip;
    QString country;
    std::optional<Weight> weight;
    std::optional<Size> size;
    std::optional<OrderPrice> price;
    /// Why it cannot be shipped as it is.
    QString problem;
    /// What a label needs beyond a quote: a size, or a customs form's details.
    QString lack;
    /// What to mend for either: a part of the address, "weight", "size", "service" or "item".
    QString field;
    /// Worth a look, but no obstacle.
    QString doubt;

    /// It is not bought unless a person accepts these.
    QList<Doubt> holds;

    bool isReady() const { return problem.isEmpty() && lack.isEmpty(); }
    const QString &obstacle() const { return problem.isEmpty() ? lack : problem; }
};

class OrderChecker
{
public:
    /// Fails for an origin that cannot be. `memory` must outlive it.
    static Result<std::unique_ptr<OrderChecker>>
    create(Workspace &workspace, const OrderMemory &memory, const BatchTerms &terms);
    OrderChecker(Workspace &workspace, const OrderMemory &memory, const BatchTerms &terms,
                 const Quote &sample);

    const BatchTerms &terms() const { return m_terms; }

    /// The prices' date, and any warning about them.
    const Quote &priceBook() const { return m_sample; }

    OrderVerdict check(const Order &order);
    Result<ShipRequest> shipmentOf(const Order &order);

private:
    OrderVerdict check(const Order &order, ShipRequest *request);
    Result<void> measure(const Order &order, OrderVerdict &verdict);
    Result<Weight> weightIn(const QString &text);
    std::optional<Weight> summedWeight(const Order &order);
    Result<OrderPrice> priceOf(const Order &order, const QuoteRequest &terms);
    const OrderRule *ruleFor(const Order &order, Weight weight) const;
    void addHolds(const Order &order, const QuoteRequest &terms, OrderVerdict &verdict);
    CustomsForm customsOf(const Order &order);
    Result<void> fillCustoms(const Order &order, ShipRequest &request);

    const PostalService &m_service;
    const OrderMemory &m_memory;
    BatchTerms m_terms;
    Zip m_from;
    Quote m_sample;
    OrderAddresses m_addresses;
    OrderPricer m_pricer;
    GoodsCheck m_goods;
    QHash<QString, Result<Weight>> m_weights;
    QHash<QString, Result<Size>> m_sizes;
    QHash<QString, Result<Product>> m_products;
    /// Translated once, since many orders share them.
    QString m_noWeight, m_noSize;
};

} // namespace postdesk
