#include "practice_labels.h"

#include "core/labels/label_files.h"
#include "core/model/tracking_number.h"
#include "core/net/json_reply.h"
#include "core/net/xml_reply.h"
#include "core/tables/files.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonDocument>
#include <QRandomGenerator>

namespace postdesk {

namespace {

QStringList linesOf(const QJsonValue &party)
{
    const auto text = [&party](const char *key) { return textOf(party[key]); };
    return Address{.name = joinFilled({text("firstName"), text("lastName")}),
                   .firm = text("firm") == joinFilled({text("firstName"), text("lastName")})
                               ? QString()
                               : text("firm"),
                   .street = text("streetAddress"),
                   .unit = text("secondaryAddress"),
                   .city = text("city"),
                   .state = text("state") + text("province"),
                   .zip = text("ZIPCode") + text("postalCode")}
               .lines()
           << text("country");
}

QString encoded(const QList<PrintPage> &pages, bool asTif)
{
    return QString::fromLatin1(
        (asTif ? asPicture(pages.first(), "tiff") : asPdf(pages)).toBase64());
}

PrintPage customsPage(const QJsonValue &form, const QStringList &sender)
{
    QStringList lines{Tr::tr("Sender: %1").arg(joinFilled(sender, ", ")), QString()};
    for (const QJsonObject &item : objectsIn(form["contents"]))
        lines.append(QString("%1 × %2, $%3, %4 lb, %5, %6")
                         .arg(textOf(item["itemQuantity"]), textOf(item["itemDescription"]),
                              textOf(item["itemTotalValue"]), textOf(item["itemTotalWeight"]),
                              textOf(item["HSTariffNumber"]), textOf(item["countryofOrigin"])));
    return drawPracticeCustomsPage(lines);
}

Failure refusalCoded(const QString &code, const QString &words)
{
    return Failure(Error{.message = words, .serviceCode = code});
}

QString keyOf(const HttpRequest &request)
{
    return QString::fromLatin1(request.headers.value("X-Idempotency-Key"));
}

bool isInternational(const HttpRequest &request)
{
    return request.url.path().startsWith("/international");
}

} // namespace

QString practiceTrackingNumber(bool international)
{
    const QString serial =
        QString::number(QRandomGenerator::global()->bounded(100'000'000)).rightJustified(8, u'0');
    if (international)
        return "ZZ" + serial + internationalCheckDigit(serial) + "ZZ";
    const QString number = "9300000000000" + serial;
    return number + uspsCheckDigit(number);
}

void PracticeLabels::note(const QString &event, const QString &key, const QString &tracking)
{
    QDir().mkpath(QFileInfo(m_journalPath).path());
    QFile journal(m_journalPath);
    if (journal.open(QIODevice::Append))
        journal.write(QString(event + u' ' + key + u' ' + tracking + u'\n').toLatin1());
}

QStringList PracticeLabels::lastEvent(const QString &keyOrTracking) const
{
    const QString journal =
        QString::fromLatin1(readFile(m_journalPath, 64 * megabyte).value_or(QByteArray()));
    const qsizetype at = keyOrTracking.isEmpty() ? -1 : journal.lastIndexOf(keyOrTracking);
    return at < 0
               ? QStringList()
               : journal.mid(journal.lastIndexOf(u'\n', at) + 1).section(u'\n', 0, 0).split(u' ');
}

Result<QJsonObject> PracticeLabels::issue(const HttpRequest &request,
                                          const std::optional<double> &postage)
{
    const QJsonObject body = QJsonDocument::fromJson(request.body).object();
    const QJsonValue package = body["packageDescription"];
    const QString imageType = textOf(body["imageInfo"]["imageType"]);
    PracticeLabel label{
        textOf(package["mailClass"]).replace(u'_', u' '),
        linesOf(body[body.contains("returnAddress") ? "returnAddress" : "fromAddress"]),
        linesOf(body["toAddress"]),
        textOf(package["customerReference"][0]["referenceNumber"]),
        practiceTrackingNumber(isInternational(request)),
        textOf(body["toAddress"]["ZIPCode"]),
        imageType == u"LABEL_BROKER" ? "PRACTICE" : ""};
    QList<PrintPage> pages{drawPracticeLabel(label)};
    if (body.contains("customsForm"))
        pages.append(customsPage(body["customsForm"], label.from));
    note("issued", keyOf(request), label.tracking);
    const char *part =
        request.url.path().endsWith("return-label") ? "returnLabelImage" : "labelImage";
    QJsonObject answer{{isInternational(request) ? "internationalTrackingNumber" : "trackingNumber",
                        label.tracking},
                       {"postage", postage ? QJsonValue(*postage) : QJsonValue()},
                       {"labelBrokerID", label.brokerId}};
    if (!label.brokerId.isEmpty()) {
        answer["labelBrokerQR"] = encoded(pages, false);
        label.brokerId.clear();
        pages.first() = drawPracticeLabel(label);
    }
    if (!answer.contains("labelBrokerQR") || body["imageInfo"]["includeLabelBrokerPDF"].toBool())
        answer[part] = encoded(pages, imageType == u"TIFF");
    return withoutEmpty(answer);
}

Result<QJsonObject> PracticeLabels::reprint(const HttpRequest &request) const
{
    const QStringList event = lastEvent(keyOf(request));
    if (event.isEmpty())
        return refusalCoded("160412", Tr::tr("No label was found for this key."));
    if (event.first() == u"cancelled")
        return refusalCoded("160379", Tr::tr("This label was voided, so it must not be used."));
    return QJsonObject{
        {"trackingNumber", event.value(2)},
        {"labelImage", encoded({drawPracticeLabel({.title = Tr::tr("Recovered label"),
                                                   .tracking = event.value(2)})},
                               false)}};
}

Result<QJsonObject> PracticeLabels::cancel(const HttpRequest &request)
{
    const QStringList event =
        lastEvent(keyOf(request).isEmpty() ? request.url.fileName() : keyOf(request));
    if (event.isEmpty() || event.first() == u"cancelled")
        return refusalCoded(event.isEmpty() ? "400" : "160186",
                            Tr::tr("No label was found to void."));
    note("cancelled", event.value(1), event.value(2));
    return QJsonObject{{"trackingNumber", event.value(2)},
                       {"status", event.first() == u"issued" ? "CANCELED" : "DISPUTED"},
                       {"disputeId", event.first() == u"issued" ? "" : "PRACTICE"}};
}

QJsonObject PracticeLabels::scanForm(const QJsonObject &body)
{
    QStringList included;
    for (const QString &number : body["shipment"]["trackingNumbers"].toVariant().toStringList()) {
        if (const QStringList event = lastEvent(number); event.value(0) == u"issued") {
            note("accepted", event.value(1), number);
            included.append(number);
        }
    }
    const QString number = practiceTrackingNumber(false);
    const QStringList lines = linesOf(body["fromAddress"])
                              + QStringList{textOf(body["mailingDate"]), {}} + included.mid(0, 25);
    return {
        {"manifestNumber", number},
        {"trackingNumbers", QJsonArray::fromStringList(included)},
        {"SCANFormImage", encoded({drawPracticeForm(Tr::tr("SCAN form"), lines, number)}, false)}};
}

QJsonArray PracticeLabels::track(const QJsonArray &asked, const QDateTime &now) const
{
    QJsonArray answers;
    for (const QJsonObject &parcel : objectsIn(asked)) {
        const bool accepted = lastEvent(textOf(parcel["trackingNumber"])).value(0) == u"accepted";
        const QString status = accepted ? "PRACTICE: Accepted" : "PRACTICE: Pre-Shipment";
        answers.append(
            QJsonObject{{"trackingNumber", parcel["trackingNumber"]},
                        {"status", status},
                        {"statusCategory", accepted ? "Accepted" : "Pre-Shipment"},
                        {"trackingEvents",
                         QJsonArray{QJsonObject{{"eventType", status},
                                                {"eventTimestamp", now.toString(Qt::ISODate)}}}}});
    }
    return answers;
}

QByteArray PracticeLabels::merchantReturn(const QString &xml)
{
    const QDomDocument document = parseXmlReply(xml.toUtf8()).value_or(QDomDocument());
    const auto text = [&document](const char *name) {
        return childText(document.documentElement(), name);
    };
    const Address customer{.name = text("CustomerName"),
                           .street = text("AddressLine1"),
                           .unit = text("AddressLine2"),
                           .city = text("City"),
                           .state = text("StateEquivalent"),
                           .zip = text("ZIPEquivalent")};
    const PracticeLabel label{text("ProductCode") + " RETURN",
                              customer.lines(),
                              {Tr::tr("The address in your merchant profile")},
                              text("RMA"),
                              practiceTrackingNumber(true)};
    note("issued", "-", label.tracking);
    return QString("<ExternalReturnLabelResponse><ReturnLabel>%1</ReturnLabel><TrackingNumber>%2</"
                   "TrackingNumber></ExternalReturnLabelResponse>")
        .arg(encoded({drawPracticeLabel(label)}, text("ImageType") == u"TIF"), label.tracking)
        .toLatin1();
}

} // namespace postdesk
