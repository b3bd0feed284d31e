#include "render_messages.h"

#include <QIODevice>

namespace postdesk {

QDataStream &operator<<(QDataStream &out, const Crop &crop)
{
    return out << crop.area << crop.turn;
}

QDataStream &operator>>(QDataStream &in, Crop &crop)
{
    return in >> crop.area >> crop.turn;
}

namespace {

constexpr quint32 answerMark = 0x50445231;

/// As they lie in memory: Qt's own form is PNG, which is slow.
void writeDots(QDataStream &out, const QImage &dots)
{
    out << dots.size() << (dots.depth() == 1);
    out.writeRawData(reinterpret_cast<const char *>(dots.constBits()), int(dots.sizeInBytes()));
}

/// Qt's own reading would make room for whatever count the helper claims.
QStringList readTexts(QDataStream &in)
{
    quint32 count = 0;
    QStringList texts;
    for (in >> count; count > 0 && in.status() == QDataStream::Ok; --count)
        in >> texts.emplace_back();
    return texts;
}

QImage readDots(QDataStream &in)
{
    QSize size;
    bool isMono = false;
    in >> size >> isMono;
    const qint64 leastRowBytes = std::max(1, size.width() / (isMono ? 8 : 1));
    if (size.isEmpty() || leastRowBytes * size.height() > in.device()->bytesAvailable())
        return {};
    QImage dots(size, isMono ? QImage::Format_Mono : QImage::Format_Grayscale8);
    if (isMono)
        dots.setColorTable({qRgb(255, 255, 255), qRgb(0, 0, 0)});
    const auto count = int(dots.sizeInBytes());
    return in.readRawData(reinterpret_cast<char *>(dots.bits()), count) == count ? dots : QImage();
}

} // namespace

QByteArray encoded(const RenderRequest &request)
{
    QByteArray message;
    const RenderOptions &options = request.options;
    QDataStream out(&message, QIODevice::WriteOnly);
    out << request.bytes << request.inSpanish << options.paper << options.dpi << options.position
        << options.tracking << options.crops << options.expectsBarcode << options.room
        << options.wholePages;
    return message;
}

RenderRequest decodedRequest(const QByteArray &message)
{
    RenderRequest request;
    RenderOptions &options = request.options;
    QDataStream in(message);
    in >> request.bytes >> request.inSpanish >> options.paper >> options.dpi >> options.position
        >> options.tracking >> options.crops >> options.expectsBarcode >> options.room
        >> options.wholePages;
    return request;
}

QByteArray encoded(const Result<RenderedLabel> &answer)
{
    QByteArray message;
    QDataStream out(&message, QIODevice::WriteOnly);
    const RenderedLabel label = answer.value_or(RenderedLabel());
    out << answerMark << problemOf(answer) << label.notes << label.warning
        << int(label.pages.size());
    for (const PrintPage &page : label.pages) {
        writeDots(out, page.dots);
        out << page.dpi << page.paper << page.barcodes << page.crop.value_or(Crop())
            << page.filePage << page.position;
    }
    return message;
}

std::optional<Result<RenderedLabel>> decodedAnswer(const QByteArray &message)
{
    QDataStream in(message);
    quint32 mark = 0;
    QString problem;
    RenderedLabel label;
    int count = 0;
    if (in >> mark; mark != answerMark)
        return {};
    in >> problem;
    label.notes = readTexts(in);
    in >> label.warning >> count;
    while (label.pages.size() < count) {
        PrintPage &page = label.pages.emplace_back(PrintPage{readDots(in)});
        Crop crop;
        in >> page.dpi >> page.paper;
        page.barcodes = readTexts(in);
        in >> crop >> page.filePage >> page.position;
        if (page.dots.isNull() || page.dpi <= 0 || in.status() != QDataStream::Ok)
            return {};
        if (!crop.area.isEmpty())
            page.crop = crop;
    }
    if (in.status() != QDataStream::Ok)
        return {};
    return problem.isEmpty() ? Result<RenderedLabel>(label) : badInput(problem);
}

} // namespace postdesk
