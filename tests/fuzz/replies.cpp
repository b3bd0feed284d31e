// What services answer: JSON, multipart and XML.
#include "core/model/office_text.h"
#include "core/model/quote_text.h"
#include "core/net/json_reply.h"
#include "core/net/multipart.h"
#include "core/net/xml_reply.h"
#include "core/orders/upload_files.h"
#include "core/service/live_quote_review.h"
#include "core/shops/shopify/shopify_orders.h"
#include "core/shops/woocommerce/woo_orders.h"
#include "core/sources/easypost/easypost_replies.h"
#include "core/sources/usps/address_calls.h"
#include "core/sources/usps/label_replies.h"
#include "core/sources/usps/location_calls.h"
#include "core/sources/usps/rate_replies.h"
#include "core/sources/usps/shipping_calls.h"
#include "core/sources/webtools/address_xml.h"
#include "core/sources/webtools/locator_xml.h"
#include "core/sources/webtools/merchant_returns.h"
#include "core/sources/webtools/package_replies.h"
#include "tests/fuzz/families.h"
#include <QJsonDocument>

namespace postdesk::test {

namespace {

void showOffers(const Quote &quote)
{
    for (const Offer &offer : quote.offers) {
        std::ignore = factsText(factsOf(offer));
        if (const Price *price = offer.payable(PriceLevel::Commercial))
            std::ignore = breakdownText(*price);
    }
}

} // namespace

void fuzzJsonReplies(Desk &desk, const QByteArray &bytes)
{
    static const QList<QuoteRequest> requests{
        desk.request("to=94105 extra=insurance,signature value=200"), desk.request("country=CA"),
        desk.request("to=94105 shape=letter weight=1oz")};
    for (const QuoteRequest &request : requests) {
        Quote quote;
        if (addRates(quote, bytes, request, planRates(request, true).value()))
            showOffers(quote);
    }
    static const Quote offline = desk.quote("to=94105");
    Quote dated = offline;
    std::ignore = addDeliveryDates(dated, bytes, requests.first().parcel);
    std::ignore = partsOf(bytes);
    std::ignore = parseLabelReply(bytes);
    std::ignore = parseCancelReply(bytes);
    std::ignore = parseAddressReply(bytes, {.street = "12 Oak St", .zip = "89501"});
    std::ignore = parseCityReply(bytes, *requests.first().from);
    std::ignore = parseScanForm(bytes, desk.now.date(), {"1"});
    std::ignore = parsePickup(bytes, {});
    std::ignore = statusError({.status = 400, .body = bytes});
    std::ignore = parseLocations(bytes);
    const QJsonObject json = QJsonDocument::fromJson(bytes).object();
    std::ignore = easyPostError({.status = 422, .body = bytes});
    std::ignore = rateIn(json, "Priority");
    std::ignore = labelIn(json);
    std::ignore = balanceIn(json);
    const QJsonObject &order = json;
    std::ignore = wooOrderFrom(order, {{{"10", order}}, {{"17", {order}}}, "lb"});
    std::ignore = hasGoodsBeyond(order, order);
    if (Order tied; takeTies(tied, QString::fromUtf8(bytes)))
        std::ignore = tiesOf(tied);
    const ShopifyOrder parts{order, {{order, objectsIn(order["nodes"]) << order}}};
    std::ignore = parts.stillToFulfill(parts.read().packed,
                                       parts.fulfillmentsWith(parts.inventoryForCustoms()).size());
    std::ignore = addressCheckIn(json, {.street = "12 Oak St", .unit = "Apt 2"});
    std::ignore = trackingIn(json, desk.now).needsAttention(desk.now);
    for (const Tracking &tracking : parseTracking(bytes, desk.now).value_or(QList<Tracking>()))
        std::ignore = tracking.needsAttention(desk.now) ? tracking.timeline() : QString();
}

void fuzzXmlReplies(Desk & /*desk*/, const QByteArray &bytes)
{
    std::ignore = parseMerchantReturn(bytes);
    const auto document = parseXmlReply(bytes);
    if (!document)
        return;
    std::ignore = parseLocator(document->documentElement());
    for (const QDomElement &element : childrenOf(document->documentElement()).mid(0, 3)) {
        std::ignore = parseXmlAddress(element, {.street = "12 Oak St"});
        std::ignore = parseXmlCity(element);
        for (const RateApi api :
             {RateApi::RateV4, RateApi::RateV3, RateApi::IntlRateV2, RateApi::IntlRate})
            showOffers(parsePackage(element, {api}).value_or(Quote()));
    }
}

} // namespace postdesk::test
