// The record that is written before a label is asked for.
#pragma once

#include "core/sources/label_provider.h"

namespace postdesk {

/// A short hash of what makes one label differ from another.
QString fingerprintOf(const QByteArray &request);
/// The hash that the first release looks for, and that its records have.
QString releasedFingerprint(const LabelRequest &request, Environment environment);

/// `request` must be prepared. The record has no id and no time yet.
LabelRecord intentFor(const LabelRequest &request, const LabelProvider &provider);

/// The parcel and the extras that a record has kept. An old one has no size, or no weight either.
QuoteRequest termsKeptIn(const LabelRecord &record);

} // namespace postdesk
