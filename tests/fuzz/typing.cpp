// What people type, paste, scan and weigh.
#include "core/addresses/address_checker.h"
#include "core/addresses/address_splitter.h"
#include "core/customs/tariff_directory.h"
#include "core/ledger/stored_sale.h"
#include "core/mailability/goods_check.h"
#include "core/mailability/goods_reader.h"
#include "core/model/mail_piece.h"
#include "core/model/quote_text.h"
#include "core/model/tracking_number.h"
#include "core/scales/scale_reports.h"
#include "core/service/quote_destination.h"
#include "core/shipping/return_rules.h"
#include "tests/fuzz/families.h"
#include <QJsonDocument>

namespace postdesk::test {

void fuzzTypedValues(Desk &desk, const QByteArray &bytes)
{
    static const QuoteRequest usual = desk.request("to=94105");
    const QString text = QString::fromUtf8(bytes.left(200));
    QuoteRequest request = usual;
    for (const Units units : {Units::Us, Units::Metric}) {
        if (const auto weight = Weight::parse(text)) {
            request.parcel.weight = *weight;
            if (Weight::parse(typedWeight(*weight, units)).value_or(*weight) < *weight)
                qFatal("A weight was rounded down.");
        }
        if (const auto size = Size::parse(text, units); size && !size->display(units).isEmpty())
            request.parcel.size = *size;
    }
    if (const auto money = Money::parse(text)) {
        request.value = *money;
        request.extras = {Extra::Insurance};
        if (Money::fromFigure(money->toString()) != *money)
            qFatal("An amount changed.");
    }
    if (const auto zip = Zip::parse(text))
        request.to = *zip;
    if (const auto country = desk.workspace.service.countries().find(text))
        request.to = *country;
    request.mailingDate = parseDate(text).value_or(usual.mailingDate);
    std::ignore = desk.workspace.service.quoteOffline(request);
    static const TariffDirectory tariffs;
    std::ignore = tariffs.search(text, 5);
    std::ignore = destinationNamed(text, usual.from, desk.workspace.service);
    std::ignore = withTypedSize({.shape = Shape::Letter}, text);
    std::ignore = parseTime(text);
    std::ignore = Money::fromFigure(text);
    std::ignore = trackingNumberIn(text);
    std::ignore = readCarrierNumber(text);
    std::ignore = Rate::parse(text, highestMarkupPercent);
    std::ignore = GoodsCheck().doubtsAbout({{text, text}}, journeyOf(request, Service::Priority));
    std::ignore = thingsLike(text);
    if (const auto sale = saleFromStored(QJsonDocument::fromJson(bytes).object()))
        std::ignore = storedSale(*sale);
    std::ignore = parseSurcharge(text);
    std::ignore = parseServerAddress(text);
    std::ignore = LedgerServer::parse(text);
}

void fuzzAddresses(Desk &desk, const QByteArray &bytes)
{
    const ZipDirectory &zips = desk.workspace.service.zips();
    const QStringList countries{{}, {}, "GB", "NL", "JP", "HK", "BR", "CA"};
    const auto address = splitAddress(QString::fromUtf8(bytes.left(1100)), zips,
                                      countries[bytes.size() % countries.size()]);
    if (!address)
        return;
    for (const AddressQuestion question : {AddressQuestion::Verify, AddressQuestion::FindZip})
        std::ignore = checkAddressOffline(*address, question, zips);
    std::ignore =
        prepareReturn({.customer = *address, .weight = Weight::pounds(1), .shop = *address}, zips);
}

void fuzzScales(Desk & /*desk*/, const QByteArray &bytes)
{
    for (const auto &reading : {parseHidReport(bytes), parseNciReply(bytes),
                                parseToledoReply(bytes, false), parseToledoReply(bytes, true)}) {
        if (reading && (reading->weight < Weight() || typedWeight(reading->weight).isEmpty()))
            qFatal("A weight below zero.");
    }
}

} // namespace postdesk::test
