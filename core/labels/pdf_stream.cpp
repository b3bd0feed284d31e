#include "core/labels/pdf_stream.h"

#include "core/tables/files.h"
#include "label_files.h"

namespace postdesk {

PdfStream::PdfStream()
{
    m_buffer.open(QIODevice::WriteOnly);
}

void PdfStream::add(const QList<PrintPage> &pages)
{
    if (isEmpty() && !pages.isEmpty())
        m_writer.setResolution(pages.first().dpi);
    for (const PrintPage &page : pages)
        paintPage(page, m_painter, m_writer);
}

Result<void> PdfStream::saveAs(const QString &path)
{
    m_painter.end();
    return writeFile(path, m_buffer.data());
}

} // namespace postdesk
