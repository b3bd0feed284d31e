// Rendered labels as PDF, PNG, ZPL and e-mail.
#pragma once

#include "core/model/label.h"
#include "label_renderer.h"

class QPagedPaintDevice;
class QPainter;

namespace postdesk {

/// Dot for dot, each page at its own size.
bool paintPages(const QList<PrintPage> &pages, QPagedPaintDevice &device);

/// The same for the next page. The first begins the painter.
bool paintPage(const PrintPage &page, QPainter &painter, QPagedPaintDevice &device);

QByteArray asPdf(const QList<PrintPage> &pages);
QByteArray asPicture(const PrintPage &page, const char *format);
QByteArray asZpl(const QList<PrintPage> &pages);

/// Writes by the name's ending, and gives the paths written. Further pictures get "-2" and so
/// on; letter pages, which no ZPL printer takes, go to a PDF beside the ZPL.
Result<QStringList> saveRendered(const RenderedLabel &label, const QString &path);

// These two draw in this process, for programs written against the first release.

/// The service's own PDF, or its picture put into one.
Result<QByteArray> labelAsPdf(const QByteArray &bytes);

/// An unsent message to the customer, with the label attached and what to do with it.
Result<QByteArray> labelAsEmail(const LabelRecord &record, const Address &shop);

} // namespace postdesk
