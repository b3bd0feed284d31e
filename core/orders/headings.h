// What a heading says by its words alone. Each takes it as headingKey() gives it, in plain letters.
#pragma once

#include "order_columns.h"

namespace postdesk {

/// Whose address a column is part of, the likeliest recipient first.
enum class Party { Recipient, Anyone, Buyer, Billing, Sender };

struct HeadingSense {
    OrderField field = OrderField::Note;
    Party party = Party::Anyone;
    /// Among the columns for one field, the lowest counts.
    qsizetype rank = 0;
};

/// Without accents, and without the polite words of a form's question.
QString plainHeading(const QString &heading);

std::optional<HeadingSense> senseOfHeading(const QString &heading);
/// Such as "Ship to" or "From", in a row above the headings.
std::optional<Party> partyNamed(const QString &key);
/// The party that the key begins or ends with.
Party partyIn(const QString &key);

/// "lb", "oz", "kg" or "g", and "in", "cm" or "mm", from a heading or a cell. Empty if it names
/// none.
QString weightUnitIn(const QString &key);
QString sizeUnitIn(const QString &key);
/// It says that a weight is that of the whole order.
bool namesWholeWeight(const QString &key);

/// It surely has no bearing on a label, as a tax or a coupon has none.
bool isHarmlessHeading(const QString &key);
/// It may change what is bought, or where it goes.
bool looksAsIfItMatters(const QString &key);

/// Equal however a spreadsheet or a typist has spelled it.
QString essence(const QString &text);

} // namespace postdesk
