// One customer's parcels, with a running total.
#pragma once

#include "core/printing/slip.h"

#include <QObject>

namespace postdesk {

class Tally : public QObject
{
    Q_OBJECT
public:
    struct Line {
        /// Where it goes and what it weighs.
        QString parcel;
        QString product;
        Price price;
        /// Where the price is from, and what qualifies it.
        QString basis;
    };

    const QList<Line> &lines() const { return m_lines; }
    void insert(qsizetype index, const QList<Line> &lines);
    void removeAt(qsizetype index);
    void clear();

    /// "Postage $40.00 + Handling $2.00 = $42.00". `handling` is for each parcel.
    QString totalText(Money handling) const;

    Slip slip(const QStringList &shop, Money handling, QDate today) const;

signals:
    void changed();

private:
    Price sums(Money handling) const;

    QList<Line> m_lines;
};

/// Each charge of the line with its amount. The first is the postage, under the name of the
/// service.
QList<Charge> itemsOf(const Tally::Line &line);

} // namespace postdesk
