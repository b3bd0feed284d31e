// One edition of USPS's prices: named tables of figures, and the dates they hold for.
#pragma once

#include <QDate>
#include <QMap>
#include <QStringList>

#include <optional>

namespace postdesk {

struct Figure {
    /// Of a dollar, an inch, or whatever the table counts.
    qint64 thousandths = 0;
    bool estimated = false;

    bool operator==(const Figure &) const = default;
};

struct PriceRow {
    /// A name, or an upper limit such as "8oz", "2lb" or "500".
    QString key;
    QList<std::optional<Figure>> cells;
    /// The upper limit in thousandths, of an ounce if it is a weight.
    qint64 limit = 0;

    bool operator==(const PriceRow &) const = default;
};

struct PriceTable {
    /// What the row keys are. "up-to" makes them limits, in rising order.
    QString heading;
    QStringList columns;
    QList<PriceRow> rows;
    /// Set when an edition borrows this table from the edition of another date.
    QDate carriedFrom;
    /// The surcharge of the edition that published it, in thousandths of a percent.
    qint64 surcharge = 0;

    bool isStepped() const { return heading == u"up-to"; }
    const PriceRow *row(QStringView key) const;
    /// The first row whose limit is at or above `amount`, or null.
    const PriceRow *step(qint64 amount) const;
    std::optional<Figure> cell(const PriceRow *row, QStringView column) const;

    bool operator==(const PriceTable &) const = default;
};

struct Edition {
    QDate effective;
    /// Invalid when USPS has not said.
    QDate lastDay;
    /// On Ground Advantage, Priority Mail and Express, in thousandths of a percent.
    qint64 surcharge = 0;
    QMap<QString, PriceTable> tables;
    /// USPS has proposed these prices, and may still revise them.
    bool asFiled = false;

    bool operator==(const Edition &) const = default;
};

/// Begins the names of the tables for abroad that go with a new list of country groups.
constexpr QStringView regroupedPrefix = u"regrouped.";

/// The limit that a key such as "15.999oz" stands for.
std::optional<qint64> limitOf(QStringView key);

/// "23.15", or "0.785" where a figure has a third decimal.
QString figureText(qint64 thousandths);

} // namespace postdesk
