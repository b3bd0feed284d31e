// Labels: what is asked for, what the service issues, and the ledger's record of it.
#pragma once

#include "address.h"
#include "quote_request.h"

#include "customs.h"
#include <QJsonObject>

namespace postdesk {

/// Bytes as the service sent them.
struct LabelFile {
    enum class Role { Label, QrCode, Receipt, UnreadReply };

    Role role = Role::Label;
    QByteArray bytes;
};
POSTDESK_NAMED_ENUM(LabelFile::Role);

struct IssuedLabel {
    QString tracking;
    /// With fees and extra services.
    std::optional<Money> price;
    /// What a customer shows at the counter to have the label printed there.
    QString brokerId;
    QList<LabelFile> files;
    QStringList notes;
};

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
    /// "usps", "merchant-returns" or "practice".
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
