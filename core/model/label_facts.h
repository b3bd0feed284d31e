// What a label's record keeps in its `extra`.
#pragma once

#include "label.h"

namespace postdesk {

/// The keys, for the few places that write them.
namespace kept {
constexpr QStringView environment = u"environment";
constexpr QStringView handle = u"handle";
constexpr QStringView likeness = u"likeness";
constexpr QStringView quoted = u"quoted";
constexpr QStringView mailingDate = u"mailing_date";
constexpr QStringView from = u"from";
constexpr QStringView service = u"service";
constexpr QStringView weight = u"weight";
constexpr QStringView order = u"order";
constexpr QStringView orderLikeness = u"order_likeness";
constexpr QStringView pieces = u"pieces";
constexpr QStringView batch = u"batch";
constexpr QStringView run = u"run";
constexpr QStringView chargedWhenMade = u"charged_when_made";
constexpr QStringView exists = u"exists";
constexpr QStringView cancelAsked = u"cancel_asked";
constexpr QStringView printed = u"printed";
constexpr QStringView scanForm = u"scan_form";
constexpr QStringView tracking = u"tracking";
constexpr QStringView erased = u"erased";
constexpr QStringView sentAt = u"sent_at";
constexpr QStringView filesDue = u"files_due";
constexpr QStringView labelBroker = u"label_broker";
constexpr QStringView refundRefused = u"refund_refused";
constexpr QStringView parcel = u"parcel";
constexpr QStringView reason = u"reason";
constexpr QStringView box = u"box";
constexpr QStringView boxes = u"boxes";
constexpr QStringView receivedAt = u"received_at";
constexpr QStringView receivedNote = u"received_note";
constexpr QStringView inside = u"inside";
constexpr QStringView sale = u"sale";
constexpr QStringView walkIn = u"walk_in";
constexpr QStringView walkInErased = u"walk_in_erased";
} // namespace kept

/// A record that does not say is live.
Environment environmentOf(const LabelRecord &record);
/// What its provider knows the request by.
QString handleOf(const LabelRecord &record);
/// Equal for the same request on any day and at any provider. The first release kept none.
QString likenessOf(const LabelRecord &record);
/// Equal for orders that have the same goods and services.
QString orderLikenessOf(const LabelRecord &record);
/// How many items its order had. Zero if that is not known.
int piecesOf(const LabelRecord &record);
/// The batch, and the running program, that bought it.
QString batchOf(const LabelRecord &record);
QString runOf(const LabelRecord &record);
std::optional<Money> quotedPriceOf(const LabelRecord &record);
std::optional<Address> senderOf(const LabelRecord &record);
/// The customer at the counter who is printed as its sender.
std::optional<Address> walkInOf(const LabelRecord &record);
QString saleIdOf(const LabelRecord &record);
Inside insideOf(const LabelRecord &record);
Service serviceOf(const LabelRecord &record);
std::optional<Weight> weightOf(const LabelRecord &record);

QStringList trackingNumbersOf(const QList<LabelRecord> &records);
Seller sellerOf(const LabelRecord &record);
/// When its request last went out.
QDateTime lastSentAt(const LabelRecord &record);
/// It is paid for, and a file of it has not been downloaded yet.
bool awaitsFiles(const LabelRecord &record);
bool wantsQrCode(const LabelRecord &record);
/// Not so for a QR code alone, nor for a test label from EasyPost, which is printed over.
bool hasReadableBarcode(const LabelRecord &record);
bool wasRefundRefused(const LabelRecord &record);

/// Of a return: why it is sent back, and which of how many boxes it is.
QString reasonOf(const LabelRecord &record);
int boxOf(const LabelRecord &record);
int boxCountOf(const LabelRecord &record);
/// When the shop took it in. Not valid until then.
QDateTime receivedAt(const LabelRecord &record);
QString receivedNoteOf(const LabelRecord &record);

bool isErased(const LabelRecord &record);
bool isOnScanForm(const LabelRecord &record);
bool wasPrinted(const LabelRecord &label);
/// Its outcome is unknown here, but the provider has said that it made the label.
bool isKnownToExist(const LabelRecord &record);
/// A cancellation went out, and its answer is not known.
bool isCancelUnsettled(const LabelRecord &record);
/// Whether its postage has left the account. Most returns are charged only when they are used.
bool wasCharged(const LabelRecord &record);
/// The charge is both $1 and 10% above the quote.
bool wasOvercharged(const LabelRecord &record);

/// Its state in a word or two, which say so of a test label.
QString statusTextOf(const LabelRecord &record, bool isBeingMade);

} // namespace postdesk
