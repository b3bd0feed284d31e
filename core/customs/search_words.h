// Brings a seller's words and the tariff's to one spelling.
#pragma once

#include <QStringList>

namespace postdesk {

/// Lower case and singular, in plain letters and US spelling.
QStringList searchWordsOf(const QString &text);

/// The description without what it rules out or leaves open, such as "other than of silk".
QString whatItAffirms(QString description);

/// `word`, and the tariff's words for it: "polyester" is "synthetic" there.
QStringList officialWordsFor(const QString &word);

/// What follows one of these says more about the goods: "case for a phone".
bool beginsAside(const QString &word);

/// True of words such as "and" or "new", which say nothing of the code.
bool isFiller(const QString &word);

} // namespace postdesk
