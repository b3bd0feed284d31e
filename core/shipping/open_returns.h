// Where each return label stands, from its making to the shop's door.
#pragma once

#include "label_office.h"

namespace postdesk {

enum class ReturnStage { Sent, OnItsWay, Arrived, Received, NeverUsed };
POSTDESK_NAMED_ENUM(ReturnStage);

/// A return that has no scan after so many days counts as never used.
constexpr int daysToUseReturn = 21;

ReturnStage stageOf(const LabelRecord &label, QDate today);
/// It says so of a test label.
QString stageTextOf(const LabelRecord &label, QDate today);

/// The returns of the last 120 days that are good and were not received before today, newest first.
Reply<QList<LabelRecord>> openReturns(LabelOffice &office, Environment environment);

/// Marks a return as being in the shop's hands. A null `note` leaves the one that it has.
Reply<LabelRecord> receiveReturn(LabelOffice &office, const LabelRecord &label,
                                 const QString &note);
Reply<LabelRecord> unreceiveReturn(LabelOffice &office, const LabelRecord &label);

} // namespace postdesk
