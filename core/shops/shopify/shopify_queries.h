// Every query that is sent to Shopify. The tests check each against its schema.
#pragma once

#include <QString>

namespace postdesk {

namespace shopify {

constexpr auto apiVersion = "2026-10";

inline QString itemsOfPart()
{
    return "pageInfo { hasNextPage endCursor } nodes { id sku productTitle variantTitle "
           "inventoryItemId remainingQuantity requiresShipping weight { value unit } lineItem { "
           "originalUnitPriceSet { shopMoney { amount currencyCode } } } }";
}

/// Shopify's fulfillment orders are an order's parts, one for each location and way of delivery.
inline QString partsOfOrder()
{
    return "pageInfo { hasNextPage endCursor } nodes { id status supportedActions { action } "
           "deliveryMethod { methodType } assignedLocation { name } lineItems(first: 10) { "
           + itemsOfPart() + " } }";
}

inline QString orderFields()
{
    return "id name cancelledAt test note displayFinancialStatus shippingLine { title } "
           "shippingAddress { name company address1 address2 city provinceCode zip countryCodeV2 "
           "phone } fulfillments(first: 50) { id status requiresShipping trackingInfo { number } } "
           "fulfillmentOrders(first: 3) { "
           + partsOfOrder() + " }";
}

inline QString ordersToShip()
{
    return "query OrdersToShip($first: Int!, $after: String) { orders(first: $first, after: "
           "$after, sortKey: CREATED_AT, query: \"status:open (fulfillment_status:unfulfilled OR "
           "fulfillment_status:partial)\") { pageInfo { hasNextPage endCursor } nodes { "
           + orderFields() + " } } }";
}

inline QString oneOrder()
{
    return "query OneOrder($id: ID!) { order(id: $id) { " + orderFields() + " } }";
}

inline QString moreParts()
{
    return "query MoreParts($id: ID!, $after: String) { order(id: $id) { fulfillmentOrders(first: "
           "5, after: $after) { "
           + partsOfOrder() + " } } }";
}

inline QString moreItems()
{
    return "query MoreItems($id: ID!, $after: String) { fulfillmentOrder(id: $id) { "
           "lineItems(first: 100, after: $after) { "
           + itemsOfPart() + " } } }";
}

constexpr auto check =
    "query Check { currentAppInstallation { accessScopes { handle } } orders(first: 1) { nodes { "
    "id shippingAddress { name address1 phone } } } }";

constexpr auto customs = "query Customs($id: ID!) { inventoryItem(id: $id) { harmonizedSystemCode "
                         "countryCodeOfOrigin } }";

constexpr auto fulfill =
    "mutation Fulfill($fulfillment: FulfillmentInput!) { fulfillmentCreate(fulfillment: "
    "$fulfillment) { fulfillment { id } userErrors { message } } }";

constexpr auto retrack =
    "mutation Retrack($id: ID!, $tracking: FulfillmentTrackingInput!, $notify: Boolean) { "
    "fulfillmentTrackingInfoUpdate(fulfillmentId: $id, trackingInfoInput: $tracking, "
    "notifyCustomer: $notify) { fulfillment { id } userErrors { message } } }";

constexpr auto unfulfill = "mutation Unfulfill($id: ID!) { fulfillmentCancel(id: $id) { "
                           "fulfillment { id } userErrors { message } } }";

} // namespace shopify

} // namespace postdesk
