// Fields that hold a ZIP code.
#pragma once

#include "core/workspace/workspace.h"
#include "field.h"

namespace postdesk {

/// Shows the city below the field. False for a ZIP code that cannot exist.
bool showPlaceOf(const Zip &zip, Field &field, const PostalService &service);

/// The field's ZIP code, with its city or its fault shown below it.
std::optional<Zip> readZip(Field &field, const PostalService &service);

/// Keeps the field and the origin in the settings the same.
void bindToOrigin(Field &field, Workspace &workspace);

} // namespace postdesk
