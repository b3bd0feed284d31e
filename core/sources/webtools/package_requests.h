// Builds the XML that asks for postage.
#pragma once

#include "core/sources/live/extra_codes.h"
#include "rate_tags.h"
#include "xml_gateway.h"

namespace postdesk {

constexpr qsizetype mostPackages = 25;

/// One <Package> of a request, checked against its guide.
struct PackageRequest {
    RateApi api = RateApi::RateV4;
    TagValues tags;
    QList<WantedExtra> wanted;
    Coverage coverage = Coverage::Everything;
    /// Contents that carry a fee, and that the request could not declare.
    std::set<Trait> undeclared;
};

/// The tags that the quote's fields imply, overlaid with those that the user set.
Result<PackageRequest> packageFor(RateApi api, const QuoteRequest &request, const QDateTime &now);

/// For up to `mostPackages` packages of one API.
XmlCall rateCall(const QList<PackageRequest> &packages);

} // namespace postdesk
