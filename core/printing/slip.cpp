#include "slip.h"

#include "core/labels/barcodes.h"
#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPagedPaintDevice>
#include <QPainter>
#include <QPdfWriter>
#include <QTextCursor>
#include <QTextDocument>
#include <QUrl>

namespace postdesk {

namespace {

void insertBarcode(QTextCursor &cursor, const QString &text, int dpi)
{
    // Three dots of a 203 dpi printer for each module, and ten modules of quiet on each side.
    constexpr int quiet = 10;
    constexpr int dotsPerModule = 8;
    const QImage bars = code128(text);
    QImage picture((bars.width() + 2 * quiet) * dotsPerModule, 30 * dotsPerModule,
                   QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter(&picture).drawImage(
        QRect(quiet * dotsPerModule, 0, bars.width() * dotsPerModule, picture.height()), bars);
    cursor.document()->addResource(QTextDocument::ImageResource, QUrl(text), picture);
    QTextImageFormat format;
    format.setName(text);
    format.setWidth(picture.width() * 3.0 / dotsPerModule / 203 * dpi);
    format.setHeight(picture.height() * 3.0 / dotsPerModule / 203 * dpi);
    cursor.insertImage(format);
}

void printSlips(const QList<Slip> &slips, QPagedPaintDevice &paper)
{
    QTextDocument document;
    document.documentLayout()->setPaintDevice(&paper);
    document.setPageSize(paper.pageLayout().paintRectPixels(paper.logicalDpiX()).size());
    QTextCursor cursor(&document);
    QTextBlockFormat columns;
    columns.setTabPositions({QTextOption::Tab(
        (document.pageSize().width() - 4 * document.documentMargin() * paper.logicalDpiX() / 96)
            * 96 / paper.logicalDpiX(),
        QTextOption::RightTab)});
    cursor.setBlockFormat(columns);
    const auto write = [&cursor](const QString &text, qreal points, bool bold) {
        QTextCharFormat format;
        format.setFontPointSize(points);
        format.setFontWeight(bold ? QFont::Bold : QFont::Normal);
        format.setForeground(Qt::black);
        cursor.insertText(text + u'\n', format);
    };
    for (const Slip &slip : slips) {
        QTextBlockFormat first = columns;
        first.setPageBreakPolicy(&slip == slips.constData() ? QTextFormat::PageBreak_Auto
                                                            : QTextFormat::PageBreak_AlwaysBefore);
        cursor.setBlockFormat(first);
        write(slip.title, 16, true);
        cursor.setBlockFormat(columns);
        if (!slip.barcode.isEmpty()) {
            insertBarcode(cursor, slip.barcode, 96);
            write({}, 5, false);
        }
        write(slip.lines.join(u'\n'), 12, false);
        for (const Fact &fact : slip.facts) {
            write({}, 5, false);
            write(fact.label, 10, true);
            write(fact.text, 10, false);
        }
        write(u'\n' + slip.footer, 8, false);
    }
    cursor.deletePreviousChar();
    document.print(&paper);
}

} // namespace

void printSlip(const Slip &slip, QPagedPaintDevice &paper)
{
    printSlips({slip}, paper);
}

QPageLayout layoutFor(const Slip &slip, SlipPaper paper)
{
    qsizetype factLines = 0;
    for (const Fact &fact : slip.facts)
        factLines += fact.text.count(u'\n');
    const double length = 45 + 6.0 * double(slip.lines.size()) + 21.0 * double(slip.facts.size())
                          + 5.0 * double(factLines) + 4.0 * double(slip.footer.count(u'\n'));
    const QList<QPageSize> sizes{
        QPageSize(QSizeF(80, length), QPageSize::Millimeter, {}, QPageSize::ExactMatch),
        QPageSize(QSizeF(4, 6), QPageSize::Inch, {}, QPageSize::ExactMatch),
        QPageSize(QPageSize::Letter)};
    const double margin = paper == SlipPaper::Letter ? 25 : 4;
    return {sizes[int(paper)],
            QPageLayout::Portrait,
            {margin, margin, margin, margin},
            QPageLayout::Millimeter};
}

QByteArray slipAsPdf(const Slip &slip, SlipPaper paper)
{
    return slipsAsPdf({slip}, paper);
}

QByteArray slipsAsPdf(const QList<Slip> &slips, SlipPaper paper)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageLayout(layoutFor(slips.value(0), paper));
    printSlips(slips, writer);
    return buffer.data();
}

} // namespace postdesk
