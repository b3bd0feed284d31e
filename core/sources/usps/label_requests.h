// Builds the JSON calls that pay for and make labels.
#pragma once

#include "core/model/label.h"
#include "usps_connection.h"

namespace postdesk {

Result<UspsCall> paymentCall(const UspsAccount &account);

/// With the name split as USPS wants it.
QJsonObject partyJson(const Address &address);

/// The weight, the sides and the category that they put the parcel in.
QJsonObject measuresJson(Weight weight, const Size &size);

/// For a domestic parcel. Where the right indicator depends on the size, USPS is left to choose it.
void addRateIndicator(QJsonObject &package, const QString &indicator, const Parcel &parcel);

/// `key` lets USPS find the request again. It does not make a second one safe.
UspsCall returnLabelCall(const ReturnRequest &request, const QString &key);
UspsCall reprintCall(const LabelRecord &record);
UspsCall cancelCall(const LabelRecord &record);

/// A call that makes a document, and so is never sent twice.
UspsCall documentCall(const QString &path, const QJsonObject &body, const QString &key = {});

/// "front-door" as USPS spells it: "FRONT_DOOR".
QString constantOf(const QString &id);

} // namespace postdesk
