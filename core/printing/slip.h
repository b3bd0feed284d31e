// A short page of text for a customer to take away.
#pragma once

#include "core/model/quote.h"
#include <QMap>
#include <QPageLayout>

class QPagedPaintDevice;

namespace postdesk {

enum class SlipPaper { Receipt, FourBySix, Letter };

/// A tab in any text sets what follows against the right edge.
struct Slip {
    QString title;
    QStringList lines;
    QList<Fact> facts;
    /// Names the source.
    QString footer;
    /// Printed under the title as Code 128, if there is one.
    QString barcode;
    /// Printed under the fact of each index.
    QMap<qsizetype, QStringList> qrCodes;

    /// For a screen or a terminal, with its tabs.
    QString text() const;
};

/// Wraps to the paper's width, from a receipt roll to letter, and takes more pages if it must.
void printSlip(const Slip &slip, QPagedPaintDevice &paper);

/// Each on pages of its own.
QByteArray slipsAsPdf(const QList<Slip> &slips, SlipPaper paper);

/// A receipt is 80 mm wide and as long as it needs to be.
QByteArray slipAsPdf(const Slip &slip, SlipPaper paper);
QPageLayout layoutFor(const Slip &slip, SlipPaper paper);

} // namespace postdesk
