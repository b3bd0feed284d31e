#include "label.h"

namespace postdesk {

namespace {

constexpr std::pair<const char *, QString Address::*> addressFields[] = {
    {"name", &Address::name},
    {"firm", &Address::firm},
    {"attention", &Address::attention},
    {"urbanization", &Address::urbanization},
    {"street", &Address::street},
    {"unit", &Address::unit},
    {"city", &Address::city},
    {"state", &Address::state},
    {"zip", &Address::zip},
    {"zip4", &Address::zip4},
    {"country", &Address::country},
    {"phone", &Address::phone},
    {"email", &Address::email}};

} // namespace

POSTDESK_NAMED_ENUM(LabelFile::Role)
{
    using enum LabelFile::Role;
    static const Name<LabelFile::Role> names[] = {
        {Label, "label", QT_TRANSLATE_NOOP("Postdesk", "Label")},
        {QrCode, "qr-code", QT_TRANSLATE_NOOP("Postdesk", "QR code")},
        {Receipt, "receipt", QT_TRANSLATE_NOOP("Postdesk", "Receipt")},
        {UnreadReply, "unread-reply", QT_TRANSLATE_NOOP("Postdesk", "Unread reply")},
        {Form, "form", QT_TRANSLATE_NOOP("Postdesk", "Customs papers")}};
    return names;
}

POSTDESK_NAMED_ENUM(Seller)
{
    static const Name<Seller> names[] = {
        {Seller::Usps, "usps", QT_TRANSLATE_NOOP("Postdesk", "USPS")},
        {Seller::EasyPost, "easypost", QT_TRANSLATE_NOOP("Postdesk", "EasyPost")}};
    return names;
}

POSTDESK_NAMED_ENUM(Environment)
{
    static const Name<Environment> names[] = {
        {Environment::Live, "live", QT_TRANSLATE_NOOP("Postdesk", "Live")},
        {Environment::Test, "test", QT_TRANSLATE_NOOP("Postdesk", "Test")},
        {Environment::Practice, "practice", QT_TRANSLATE_NOOP("Postdesk", "Practice")}};
    return names;
}

POSTDESK_NAMED_ENUM(LabelKind)
{
    static const Name<LabelKind> names[] = {
        {LabelKind::Return, "return", QT_TRANSLATE_NOOP("Postdesk", "Return")},
        {LabelKind::Outbound, "outbound", QT_TRANSLATE_NOOP("Postdesk", "Outbound")}};
    return names;
}

POSTDESK_NAMED_ENUM(LabelState)
{
    using enum LabelState;
    static const Name<LabelState> names[] = {
        {Unknown, "unknown", QT_TRANSLATE_NOOP("Postdesk", "Outcome unknown")},
        {Created, "created", QT_TRANSLATE_NOOP("Postdesk", "Created")},
        {Cancelled, "cancelled", QT_TRANSLATE_NOOP("Postdesk", "Voided")},
        {RefundRequested, "refund-requested", QT_TRANSLATE_NOOP("Postdesk", "Refund requested")},
        {Dismissed, "dismissed", QT_TRANSLATE_NOOP("Postdesk", "Dismissed")}};
    return names;
}

POSTDESK_NAMED_ENUM(ImageFormat)
{
    static const Name<ImageFormat> names[] = {
        {ImageFormat::Pdf, "pdf", QT_TRANSLATE_NOOP("Postdesk", "PDF")},
        {ImageFormat::Tif, "tif", QT_TRANSLATE_NOOP("Postdesk", "TIF")}};
    return names;
}

QByteArray LabelRecord::file(LabelFile::Role role) const
{
    const auto found = std::ranges::find(issued.files, role, &LabelFile::role);
    return found == issued.files.end() ? QByteArray() : found->bytes;
}

QByteArray LabelRecord::printable() const
{
    const QByteArray label = file(LabelFile::Role::Label);
    return label.isEmpty() ? file(LabelFile::Role::QrCode) : label;
}

QJsonObject storedAddress(const Address &address)
{
    QJsonObject json;
    for (const auto &[key, member] : addressFields) {
        if (!(address.*member).isEmpty())
            json[key] = address.*member;
    }
    return json;
}

Address addressFromStored(const QJsonObject &json)
{
    Address address;
    for (const auto &[key, member] : addressFields)
        address.*member = json[key].toString();
    return address;
}

} // namespace postdesk
