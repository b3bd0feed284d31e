// Labels: what is asked for, what the service issues, and the ledger's record of it.
#pragma once

#include "address.h"
#include "quote_request.h"

#include "customs.h"
#include "inside.h"
#include <QJsonObject>

namespace postdesk {

/// Bytes as the service sent them.
struct LabelFile {
    /// A form is a paper that goes with the parcel, such as an invoice for customs.
    enum class Role { Label, QrCode, Receipt, UnreadReply, Form };

    Role role = Role::Label;
    QByteArray bytes;
};
POSTDESK_NAMED_ENUM(LabelFile::Role);

/// Where a file can be downloaded.
struct FileLink {
    LabelFile::Role role = LabelFile::Role::Label;
    QString url;
};

struct IssuedLabel {
    QString tracking;
    /// With fees and extra services.
    std::optional<Money> price;
    /// What a customer shows at the counter to have the label printed there.
    QString brokerId;
    QList<LabelFile> files;
    QStringList notes;
    /// Files that are still to be fetched. They are not stored.
    QList<FileLink> links;
    bool hasFilesToFetch = false;
};

/// Whose account pays for labels.
enum class Seller { Usps, EasyPost };
POSTDESK_NAMED_ENUM(Seller);

/// A label counts only within its own. Test is the vendor's test mode.
enum class Environment { Live, Test, Practice };
POSTDESK_NAMED_ENUM(Environment);

enum class LabelKind { Return, Outbound };
POSTDESK_NAMED_ENUM(LabelKind);

/// A record is Unknown from before the request is sent until its answer is stored.
enum class LabelState { Unknown, Created, Cancelled, RefundRequested, Dismissed };
POSTDESK_NAMED_ENUM(LabelState);

struct Cancellation {
    LabelState state = LabelState::Cancelled;
    QString tracking;
    QString disputeId;
};

struct LabelRecord {
    /// Also the key under which USPS knows the request.
    QString id;
    QDateTime createdAt;
    LabelKind kind = LabelKind::Return;
    LabelState state = LabelState::Unknown;
    /// "usps", "easypost", "merchant-returns" or "practice".
    QString source;
    /// The machine that made it.
    QString counter;
    Address customer;
    /// The RMA or order number.
    QString reference;
    QString product;
    /// Equal for requests that would give the same label.
    QString fingerprint;
    /// A search leaves out its files.
    IssuedLabel issued;
    /// Whatever else is kept with it. Read it through label_facts.h.
    QJsonObject extra;

    /// Empty if there is none.
    QByteArray file(LabelFile::Role role) const;

    /// The label, or for Label Broker the QR code.
    QByteArray printable() const;
};

enum class ImageFormat { Pdf, Tif };
POSTDESK_NAMED_ENUM(ImageFormat);

struct ReturnRequest {
    Address customer;
    Weight weight;
    QString rma;
    ImageFormat image = ImageFormat::Pdf;

    /// From the US.
    Address shop;
    std::optional<Size> size;
    Service service = Service::GroundAdvantage;
    bool labelBroker = false;

    /// From Canada and Australia.
    QString merchantAccount;
    QString description;
    bool byCallCenter = true;
    QString senderName;
    QString senderEmail;
    QString recipientName;
    QString recipientEmail;
    QString recipientBcc;

    /// From the US, as a quote has them.
    Form form = Form::Box;
    std::set<Trait> traits;
    CustomsForm customs;
    /// A person has said to use the customer's address, whatever a check finds.
    bool addressIsForced = false;
    /// Why it is sent back. It stays in History.
    QString reason;
    /// Which of how many equal boxes this is, counted from 1.
    int box = 1;
    int boxes = 1;
    Inside inside = Inside::NotAsked;

    bool isFromAbroad() const { return !customer.country.isEmpty(); }
    Parcel parcel() const { return {weight, size, Shape::Parcel, form, traits}; }
};

/// A request as it will be sent, with each change and fault beside its field.
template <typename Request>
struct Prepared {
    Request request;
    QList<Error> changes;
    QList<Error> faults;
};

/// Postdesk's own form, for its files.
QJsonObject storedAddress(const Address &address);
Address addressFromStored(const QJsonObject &json);

} // namespace postdesk
