// A label as an email that is ready to send (RFC 5322).
#pragma once

#include "core/model/label.h"
#include "renderers.h"

namespace postdesk {

/// An unsent message to the customer, with `pdf` attached and what to do with it.
QByteArray emailWith(const QByteArray &pdf, const LabelRecord &record, const Address &shop,
                     const QDateTime &now);

/// The same, with the record's label put into a PDF if it is a picture.
Reply<QByteArray> emailFor(const LabelRecord &record, const Address &shop, const QDateTime &now,
                           const Renderer &render);

} // namespace postdesk
