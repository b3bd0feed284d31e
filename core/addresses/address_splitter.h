// Splits an address, as people paste it, into fields.
#pragma once

#include "core/model/address.h"
#include "zip_directory.h"

namespace postdesk {

/// Takes one line or a block, with any name, firm, phone and e-mail. Spelling stays as typed.
/// A country that ends it is recognized, as are the postal codes of Canada, Australia and Britain.
/// Otherwise `country` gives it, as its ISO code.
Result<Address> splitAddress(const QString &text, const ZipDirectory &zips,
                             const QString &country = {});

} // namespace postdesk
