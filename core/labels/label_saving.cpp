#include "label_saving.h"

#include "core/model/background.h"
#include "core/model/tr.h"
#include "core/tables/files.h"
#include "label_files.h"

namespace postdesk {

Result<void> checkLabelFileName(const QString &path)
{
    if (formatNamedBy(path) == FileFormat::Gif)
        return badInput(Tr::tr("The name must end in .pdf, .png, .tif, .jpg or .zpl."), "out");
    return {};
}

Reply<QStringList> saveInBackground(const RenderedLabel &label, const QString &path)
{
    return inBackground<QStringList>([label, path] { return saveRendered(label, path); });
}

Reply<QStringList> saveLabelFile(const QByteArray &bytes, const QString &path,
                                 const RenderOptions &options, const Renderer &render)
{
    const QByteArray content = unwrapped(bytes);
    const FileFormat wanted = formatNamedBy(path);
    if (wanted == FileFormat::Unknown || wanted == formatOf(content))
        return readyReply(writeFile(path, content).map([&path] { return QStringList{path}; }));
    RenderOptions drawn{.dpi = 0, .wholePages = true};
    if (wanted == FileFormat::Zpl)
        drawn = {.dpi = options.paper == Paper::FourBySix ? options.dpi : 203,
                 .expectsBarcode = options.expectsBarcode};
    return onSuccess(renderFiles({{{}, content}}, drawn, render),
                     [path](const RenderedLabel &label) { return saveInBackground(label, path); });
}

Reply<QByteArray> labelInPdf(const QByteArray &bytes, const Renderer &render)
{
    if (formatOf(bytes) == FileFormat::Pdf)
        return readyReply<QByteArray>(bytes);
    return onSuccess(render(bytes, {.paper = Paper::Letter, .dpi = 300, .expectsBarcode = false}),
                     [](const RenderedLabel &label) {
                         return inBackground<QByteArray>([label] { return asPdf(label.pages); });
                     });
}

} // namespace postdesk
