// A PDF that takes a page at a time, so that a long one never holds every picture.
#pragma once

#include "label_renderer.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace postdesk {

class PdfStream
{
public:
    PdfStream();

    void add(const QList<PrintPage> &pages);
    bool isEmpty() const { return !m_painter.isActive(); }

    /// Ends the file.
    Result<void> saveAs(const QString &path);

private:
    QBuffer m_buffer;
    QPdfWriter m_writer{&m_buffer};
    QPainter m_painter;
};

} // namespace postdesk
