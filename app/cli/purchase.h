// What `ship`, `return` and `batch` share: their options, and taking a wish through the checkout.
#pragma once

#include "command.h"

namespace postdesk::cli {

/// `--accept`, `--form` and `--trait`.
QList<QCommandLineOption> checkoutOptions();
/// Those, with the customer, the parcel and its delivery.
QList<QCommandLineOption> purchaseOptions();

/// The customer that the options describe.
Result<Address> readParty(const Invocation &call);
/// The code of --country; empty for the US.
Result<QString> readCountry(const Invocation &call);
/// The name, phone and email that are given.
void readContact(const Invocation &call, Address &address);
Result<void> readCustoms(const Invocation &call, Environment environment, CustomsForm &form);
/// From `--accept`, and from `--yes`, which stands for `meantByYes`.
Result<Accepted> readAccepted(const Invocation &call, const Accepted &meantByYes);
/// "--accept unpaid buys it anyway."
QString howToAccept(const QList<Doubt> &doubts);
/// Blames the option that holds the field at fault.
Error asOption(Error error);

/// Tells of the changes and tips, and fails for the first problem.
Result<void> tellOf(const Review &review);
/// Adds the doubts of a dry run to its output.
Output withDoubts(Output output, const Review &review);
/// A terminal is asked about doubts that are not accepted. A script stops at them.
Result<Approval> approveAtTerminal(const Invocation &call, const Review &reviewed,
                                   Accepted accepted);
/// The same, and buys.
Result<Purchase> checkOut(const Invocation &call, const Review &review, const Accepted &accepted);
Result<Output> deliverPurchase(const Invocation &call, const Purchase &purchase,
                               const QString &suffix = {}, bool withMail = true);

} // namespace postdesk::cli
