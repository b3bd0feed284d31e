// Splits an address abroad into fields, by its country's layout.
#pragma once

#include "core/model/address.h"

namespace postdesk {

/// Fills `address`, which names the country, from lines that do not. Every word ends up in a field.
void splitForeignAddress(const QString &text, Address &address);

/// The country that the text's postal code gives away, if it does: Canada, Australia or Britain.
QString countryByPostcode(const QString &text);

} // namespace postdesk
