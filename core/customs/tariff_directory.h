// Finds tariff codes by everyday words. A code is the sender's declaration, so it only suggests.
#pragma once

#include <QHash>
#include <QStringList>
#include <optional>

namespace postdesk {

struct TariffCode {
    /// Six digits.
    QString code;
    /// The Harmonized System's own words, in English.
    QString description;
};

class TariffDirectory
{
public:
    /// Reads both tables, which takes a moment. Any thread may make one.
    TariffDirectory();

    /// The likeliest first. Digits find the codes that begin with them.
    QList<TariffCode> search(const QString &typed, qsizetype most) const;

    /// By the first six digits, since a country's longer codes begin with these.
    std::optional<TariffCode> find(const QString &code) const;

private:
    /// By a code's place in the table.
    using Scores = QHash<qsizetype, int>;

    QList<TariffCode> beginningWith(const QString &digits, qsizetype most) const;
    qsizetype placeOf(const QString &digits) const;
    QStringList completed(QStringList words) const;
    /// Scores the goods that the words name, and takes the words of the main one away.
    void scoreEverydayWords(QStringList &words, Scores &scores) const;
    void scoreDescriptions(const QStringList &words, Scores &scores) const;

    QList<TariffCode> m_codes;
    QHash<QString, QList<qsizetype>> m_byOfficialWord;
    QHash<QString, QList<qsizetype>> m_byEverydayWords;
};

} // namespace postdesk
