#include "page_source.h"

#include "core/model/tr.h"
#include <QBuffer>
#include <QPdfDocument>

namespace postdesk {

namespace {

class PdfPages : public PageSource
{
public:
    explicit PdfPages(const QByteArray &bytes) : m_pdf(nullptr)
    {
        m_buffer.setData(bytes);
        m_buffer.open(QIODevice::ReadOnly);
        m_pdf.load(&m_buffer);
    }

    Result<void> check() const
    {
        if (m_pdf.error() == QPdfDocument::Error::IncorrectPassword)
            return badInput(Tr::tr("The PDF is locked with a password."));
        if (m_pdf.pageCount() > mostLabelPages)
            return tooManyPages();
        if (m_pdf.status() != QPdfDocument::Status::Ready || m_pdf.pageCount() < 1)
            return damagedLabelFile();
        return {};
    }

    int pageCount() const override { return m_pdf.pageCount(); }
    QSizeF pageSize(int page) const override { return m_pdf.pagePointSize(page) / 72; }

    QImage render(int page, const QSize &size, const QRect &part) override
    {
        QPdfDocumentRenderOptions options;
        options.setRenderFlags(QPdfDocumentRenderOptions::RenderFlag::Annotations);
        if (part.size() != size) {
            options.setScaledSize(size);
            options.setScaledClipRect(part);
        }
        return inGrey(m_pdf.render(page, part.size(), options));
    }

private:
    QBuffer m_buffer;
    QPdfDocument m_pdf;
};

} // namespace

Result<std::unique_ptr<PageSource>> openPdf(const QByteArray &bytes)
{
    auto pages = std::make_unique<PdfPages>(bytes);
    if (const auto sound = pages->check(); !sound)
        return failureOf(sound);
    return pages;
}

} // namespace postdesk
