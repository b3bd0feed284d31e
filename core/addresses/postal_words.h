// The words of USPS Publication 28, and the plain letters that it allows.
#pragma once

#include "core/model/address.h"
#include <QHash>
#include <QStringList>

namespace postdesk {

/// "Piña" as "Pina" and "Kapaʻa" as "Kapaa". Letters with no Latin form stay.
QString inPlainLetters(const QString &text);
bool isPlainAscii(const QString &text);
/// Emoji and other signs that are no letters, and that a label cannot print.
bool hasSymbols(const QString &text);
QString withoutSymbols(const QString &text);
/// From its name, company and attention line.
Address withoutSymbols(Address address);
/// Tells of that.
QString symbolsNote();

/// Upper case, in plain letters, with only the punctuation that carries meaning.
QStringList standardWords(const QString &text);

/// Equal for "St. Louis" and "Saint Louis".
QString cityKey(const QString &city);

/// Each gives the standard abbreviation of a standard word, or nothing.
QString suffixOf(const QString &word);
QString directionOf(const QString &word);
QString unitOf(const QString &word);

/// "AVENUE" for "AVE".
QString suffixInFull(const QString &abbreviation);

/// False for units such as REAR, which can stand alone.
bool unitNeedsNumber(const QString &abbreviation);

/// The code for a state's code, name or newspaper abbreviation, or nothing.
QString stateOf(const QString &text);

/// Reads "A=X,Y;B=Z": each spelling, and the abbreviation itself, leads to the abbreviation.
QHash<QString, QString> spellingTable(const QString &entries);

bool hasDigit(const QString &word);

} // namespace postdesk
