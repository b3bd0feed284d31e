#include "merchant_returns.h"

#include "core/model/numbers.h"
#include "core/model/tracking_number.h"
#include "core/net/xml_reply.h"

#include <QRegularExpression>
#include <QXmlStreamWriter>

namespace postdesk {

namespace {

constexpr int emailNotSent = 1074;

/// The field that an error's words name.
QString fieldNamedIn(const QString &words)
{
    static const QList<std::pair<const char *, const char *>> tags{
        {"CustomerName", "name"},
        {"AddressLine1", "street"},
        {"AddressLine2", "unit"},
        {"City", "city"},
        {"State", "state"},
        {"ZIP", "zip"},
        {"Postal", "zip"},
        {"Phone", "phone"},
        {"Description", "description"},
        {"Weight", "weight"},
        {"RMA", "rma"},
        {"SenderName", "sender-name"},
        {"SenderEmail", "sender-email"},
        {"RecipientName", "recipient-name"},
        {"RecipientEmail", "recipient-email"},
        {"RecipientBcc", "bcc"},
        {"Merchant", "account"},
        {"MID", "account"},
        {"ProductCode", "country"}};
    for (const auto &[tag, field] : tags) {
        if (words.contains(QLatin1String(tag)))
            return field;
    }
    return {};
}

Error adviceFor(const QDomElement &element, const IssuedLabel &label)
{
    static const QHash<int, std::pair<const char *, const char *>> advice{
        {1002, {QT_TRANSLATE_NOOP("Postdesk", "Fill this in."), nullptr}},
        {1006, {QT_TRANSLATE_NOOP("Postdesk", "This has the wrong length."), nullptr}},
        {1053,
         {QT_TRANSLATE_NOOP("Postdesk", "Choose one of the values that the service names."),
          nullptr}},
        {1063,
         {QT_TRANSLATE_NOOP("Postdesk", "This merchant account is not set up for returns from this "
                                        "country. Choose another, or ask USPS to add it."),
          "account"}},
        {1065,
         {QT_TRANSLATE_NOOP("Postdesk", "The service has a problem of its own. Try again later."),
          ""}},
        {1067,
         {QT_TRANSLATE_NOOP("Postdesk", "Your merchant profile wants an RMA of another length."),
          "rma"}},
        {1068, {QT_TRANSLATE_NOOP("Postdesk", "The weight must be from 1 g to 30 kg."), "weight"}},
        {1070,
         {QT_TRANSLATE_NOOP("Postdesk",
                            "The service does not know this merchant ID. Check it in Settings."),
          "account"}},
        {1071,
         {QT_TRANSLATE_NOOP("Postdesk", "The service could not read the request. Take signs such "
                                        "as #, & and < out of the fields."),
          nullptr}},
        {1072,
         {QT_TRANSLATE_NOOP("Postdesk", "The service does not accept this value. Check it."),
          nullptr}},
        {1073,
         {QT_TRANSLATE_NOOP("Postdesk",
                            "Give the recipient's email address too, or leave out the sender's."),
          "recipient-email"}},
        {emailNotSent,
         {QT_TRANSLATE_NOOP("Postdesk", "The service could not email the label, and did not return "
                                        "it. If you make another, leave out the email addresses."),
          "recipient-email"}},
        {2000,
         {QT_TRANSLATE_NOOP("Postdesk", "Your merchant profile does not allow this value."),
          nullptr}},
        {4001,
         {QT_TRANSLATE_NOOP("Postdesk",
                            "The MID does not belong to this merchant ID. Check both in Settings."),
          "account"}}};
    const QString number = childText(element, "InternalErrorNumber");
    const QString words = joinFilled({childText(element, "InternalErrorDescription"),
                                      childText(element, "ExternalErrorNumber"),
                                      childText(element, "ExternalErrorDescription")})
                              .simplified();
    const auto [sentence, field] =
        advice.value(number.toInt(),
                     {QT_TRANSLATE_NOOP("Postdesk", "The service refused the request."), nullptr});
    const QString todo = number.toInt() == emailNotSent && !label.files.isEmpty()
                             ? Tr::tr("The service could not email the label. Save it as an email "
                                      "and send it yourself.")
                             : Tr::tr(sentence);
    return {.kind = Error::Kind::Service,
            .message = Tr::tr("%1 It says: %2 (%3)").arg(todo, words, number),
            .field = field ? field : fieldNamedIn(words),
            .serviceCode = number,
            .serviceMessage = words,
            .outcomeUnknown = number.toInt() == emailNotSent};
}

Result<IssuedLabel> labelIn(const QDomDocument &document, const QByteArray &body)
{
    const QDomElement root = document.documentElement();
    IssuedLabel label{bareNumber(childText(root, "TrackingNumber"))};
    if (const QByteArray bytes =
            QByteArray::fromBase64(root.firstChildElement("ReturnLabel").text().toLatin1());
        !bytes.isEmpty())
        label.files.append({LabelFile::Role::Label, bytes});
    QList<Error> errors;
    for (const QDomElement &error : childrenOf(root.firstChildElement("errors")))
        errors.append(adviceFor(error, label));
    std::ranges::transform(errors, std::back_inserter(label.notes), &Error::message);
    if (!label.files.isEmpty())
        return label;
    if (errors.isEmpty())
        return unreadableReply(body, Tr::tr("it holds no label."));
    if (!label.tracking.isEmpty())
        label.notes.append(
            Tr::tr("The service gave it the tracking number %1.").arg(label.tracking));
    Error error = errors.first();
    error.message = label.notes.join(u' ');
    error.outcomeUnknown =
        !label.tracking.isEmpty() || std::ranges::any_of(errors, &Error::outcomeUnknown);
    return Failure(error);
}

} // namespace

Result<void> checkMerchantAccount(const MerchantAccount &account)
{
    if (account.merchantId.isEmpty() && account.mid.isEmpty())
        return serviceFailure(
            Tr::tr("Returns from Canada and Australia need a merchant account. Add one in "
                   "Settings, or set POSTDESK_RETURNS_MERCHANT_ID and POSTDESK_RETURNS_MID."));
    if (!account.merchantId.contains(QRegularExpression("\\A\\d+\\z")))
        return badInput(Tr::tr("A merchant ID is a number."), "account");
    if (!account.mid.contains(QRegularExpression("\\A(\\d{6}|\\d{9})\\z")))
        return badInput(Tr::tr("A MID has six or nine digits."), "account");
    return {};
}

QString kilogramsFigure(Weight weight)
{
    return decimalText(weight.steps(), Weight::grams(1000).steps(), 3);
}

QString merchantReturnXml(const ReturnRequest &request, const MerchantAccount &account)
{
    const Address &customer = request.customer;
    const QueryItems elements{
        {"CustomerName", customer.name},
        {"AddressLine1", customer.street},
        {"AddressLine2", customer.unit},
        {"City", customer.city},
        {"StateEquivalent", customer.state},
        {"ZIPEquivalent", customer.zip},
        {"CustomerPhoneNumber", customer.phone},
        {"MerchantID", account.merchantId},
        {"MID", account.mid},
        {"ProductCode", customer.country == u"CA" ? "USA.EP" : "AU.IP"},
        {"MerchandiseDescription", request.description},
        {"Weight", kilogramsFigure(request.weight)},
        {"RMA", request.rma},
        {"CustomerOrCallCenter", request.byCallCenter ? "CallCenter" : "Customer"},
        {"ImageType", idOf(request.image).toUpper()},
        {"SenderName", request.senderName},
        {"SenderEmail", request.senderEmail},
        {"RecipientName", request.recipientName},
        {"RecipientEmail", request.recipientEmail},
        {"RecipientBcc", request.recipientBcc}};
    QString xml;
    QXmlStreamWriter writer(&xml);
    writer.writeStartElement("ExternalReturnLabelRequest");
    for (const auto &[name, value] : elements)
        writer.writeTextElement(name, value);
    writer.writeEndElement();
    return xml;
}

Result<IssuedLabel> parseMerchantReturn(const QByteArray &body)
{
    auto label = parseXmlReply(body).and_then(
        [&body](const QDomDocument &document) { return labelIn(document, body); });
    if (!label && label.error().outcomeUnknown)
        label.error().unreadReply = body;
    return label;
}

Reply<IssuedLabel> sendMerchantReturn(HttpClient &http, const QUrl &host,
                                      const ReturnRequest &request, const MerchantAccount &account)
{
    const HttpRequest call{
        .url = urlAt(host, "/Services/ExternalCreateReturnLabel.svc/InternationalCreateReturnLabel",
                     {{"externalReturnLabelRequest", merchantReturnXml(request, account)}}),
        .isRead = false,
        .secrets = {account.merchantId, account.mid}};
    return onSuccess(
        http.send(call),
        [secrets = call.secrets](const HttpResponse &response) -> Result<IssuedLabel> {
            if (!response.succeeded() && !response.body.contains("<ExternalReturnLabel"))
                return Failure(statusError(response));
            return parseMerchantReturn(response.body).map_error([&secrets](const Error &error) {
                return withoutSecrets(error, secrets);
            });
        });
}

} // namespace postdesk
