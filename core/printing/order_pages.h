// What is printed for an order: its label, and perhaps a packing slip.
#pragma once

#include "core/labels/label_renderer.h"
#include "core/labels/renderers.h"
#include "core/model/label.h"
#include "core/model/order.h"
#include "slip.h"

namespace postdesk {

Slip packingSlip(const Order &order, const LabelRecord &label);
/// For an order that has no label yet.
Slip packingSlip(const Order &order, const Address &shop);
/// What its slip's barcode holds.
QString slipCodeOf(const Order &order);
bool isSlipCode(const QString &scanned);

/// How many of each item the orders need, sorted by SKU.
Slip pickList(const QList<Order> &orders);

/// The slip follows the label, on the same paper. `label` has its files.
Reply<RenderedLabel> orderPages(const Order &order, const LabelRecord &label, RenderOptions options,
                                bool withSlip, const Renderer &render);

/// The same in this process, for programs written against the first release.
Result<RenderedLabel> orderPages(const Order &order, const LabelRecord &label,
                                 RenderOptions options, bool withSlip);

} // namespace postdesk
