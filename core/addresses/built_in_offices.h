// The list of post offices that comes with Postdesk.
#pragma once

#include "office_list.h"

namespace postdesk {

/// Reads the whole list, which takes a moment. Any thread may call it.
QList<OfficeImport::Row> builtInOffices();

/// The date of USPS's file. Reads only the heading.
QDate builtInOfficesDate();

} // namespace postdesk
