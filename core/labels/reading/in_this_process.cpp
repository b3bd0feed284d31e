#include "core/labels/renderers.h"

#include "core/labels/label_files.h"
#include "core/labels/label_mail.h"

namespace postdesk {

Reply<RenderedLabel> renderHere(const QByteArray &bytes, const RenderOptions &options)
{
    return readyReply(renderLabel(bytes, options));
}

Result<QByteArray> labelAsPdf(const QByteArray &bytes)
{
    if (formatOf(bytes) == FileFormat::Pdf)
        return bytes;
    return renderLabel(bytes, {.paper = Paper::Letter, .dpi = 300})
        .map([](const RenderedLabel &label) { return asPdf(label.pages); });
}

Result<QByteArray> labelAsEmail(const LabelRecord &record, const Address &shop)
{
    return labelAsPdf(record.printable()).map([&](const QByteArray &pdf) {
        return emailWith(pdf, record, shop, QDateTime::currentDateTime());
    });
}

} // namespace postdesk
