// What Settings and the guided set-up both show of an account.
#pragma once

#include "core/config/accounts.h"
#include "core/sources/source.h"

class QLabel;
class QLayout;

namespace postdesk {

class Field;

/// Shows the credential, and stores it when the user leaves the field.
Field *credentialField(Accounts &accounts, Credential credential, const QString &name,
                       const QString &label, bool hidden);
/// The consumer key and secret.
QLayout *uspsKeyFields(Accounts &accounts);
/// The numbers that labels need.
QLayout *uspsNumberFields(Accounts &accounts);

/// What a test of the connection found.
void showAccess(QLabel *label, const Result<QList<ApiAccess>> &apis);

} // namespace postdesk
