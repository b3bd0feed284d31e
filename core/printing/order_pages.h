// What is printed for an order: its label, and perhaps a packing slip.
#pragma once

#include "core/labels/label_renderer.h"
#include "core/labels/renderers.h"
#include "core/model/label.h"
#include "core/model/order.h"
#include "slip.h"

namespace postdesk {

Slip packingSlip(const Order &order, const LabelRecord &label);

/// The slip follows the label, on the same paper. `label` has its files.
Reply<RenderedLabel> orderPages(const Order &order, const LabelRecord &label, RenderOptions options,
                                bool withSlip, const Renderer &render);

/// The same in this process, for programs written against the first release.
Result<RenderedLabel> orderPages(const Order &order, const LabelRecord &label,
                                 RenderOptions options, bool withSlip);

} // namespace postdesk
