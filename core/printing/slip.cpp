#include "slip.h"

#include "core/labels/barcodes.h"
#include "core/model/address.h"
#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QFontMetricsF>
#include <QPagedPaintDevice>
#include <QPainter>
#include <QPdfWriter>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocument>
#include <QUrl>
#include <cmath>

namespace postdesk {

namespace {

/// `code` has one dot for each module, and each gets `dots` of a 203 dpi printer.
void insertCode(QTextCursor &cursor, const QImage &code, QMargins quiet, int dots)
{
    // So large that no viewer blurs it.
    constexpr int enlarged = 8;
    const QSize modules = code.size().grownBy(quiet);
    QImage picture(modules * enlarged, QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter(&picture).drawImage(
        QRect(QPoint(quiet.left(), quiet.top()) * enlarged, code.size() * enlarged), code);
    const QString name = "code" + QString::number(cursor.position());
    cursor.document()->addResource(QTextDocument::ImageResource, QUrl(name), picture);
    QTextImageFormat format;
    format.setName(name);
    format.setWidth(modules.width() * dots * 96.0 / 203);
    format.setHeight(modules.height() * dots * 96.0 / 203);
    cursor.insertImage(format);
}

/// An amount that would run into its name goes on the next line.
QString withRoomForAmounts(const QString &text, const QFontMetricsF &metrics, qreal width)
{
    QStringList lines = text.split(u'\n');
    for (QString &line : lines) {
        if (line.contains(u'\t')
            && metrics.horizontalAdvance(QString(line).replace(u'\t', "  ")) > width)
            line.replace(u'\t', "\n\t");
    }
    return lines.join(u'\n');
}

void layOutSlips(const QList<Slip> &slips, QPagedPaintDevice &paper, QTextDocument &document)
{
    document.documentLayout()->setPaintDevice(&paper);
    document.setPageSize(paper.pageLayout().paintRectPixels(paper.logicalDpiX()).size());
    QTextCursor cursor(&document);
    QTextBlockFormat columns;
    columns.setTabPositions({QTextOption::Tab(
        (document.pageSize().width() - 4 * document.documentMargin() * paper.logicalDpiX() / 96)
            * 96 / paper.logicalDpiX(),
        QTextOption::RightTab)});
    cursor.setBlockFormat(columns);
    const qreal width = columns.tabPositions().first().position * paper.logicalDpiX() / 96;
    const auto write = [&](const QString &text, qreal points, bool bold) {
        QTextCharFormat format;
        format.setFontPointSize(points);
        format.setFontWeight(bold ? QFont::Bold : QFont::Normal);
        format.setForeground(Qt::black);
        cursor.insertText(
            withRoomForAmounts(
                text, QFontMetricsF(format.font().resolve(document.defaultFont()), &paper), width)
                + u'\n',
            format);
    };
    for (const Slip &slip : slips) {
        QTextBlockFormat first = columns;
        first.setPageBreakPolicy(&slip == slips.constData() ? QTextFormat::PageBreak_Auto
                                                            : QTextFormat::PageBreak_AlwaysBefore);
        cursor.setBlockFormat(first);
        write(slip.title, 16, true);
        cursor.setBlockFormat(columns);
        if (!slip.barcode.isEmpty()) {
            const QImage bars = code128(slip.barcode);
            insertCode(cursor, bars.scaled(bars.width(), 30), {10, 0, 10, 0}, 3);
            write({}, 5, false);
        }
        write(slip.lines.join(u'\n'), 12, false);
        for (qsizetype at = 0; at < slip.facts.size(); ++at) {
            write({}, 5, false);
            if (!slip.facts[at].label.isEmpty())
                write(slip.facts[at].label, 10, true);
            if (!slip.facts[at].text.isEmpty())
                write(slip.facts[at].text, 10, false);
            for (const QString &text : slip.qrCodes.value(at))
                insertCode(cursor, qrCode(text), {4, 4, 4, 4}, 5);
            if (slip.qrCodes.contains(at))
                write({}, 5, false);
        }
        write(u'\n' + slip.footer, 8, false);
    }
    cursor.deletePreviousChar();
}

void printSlips(const QList<Slip> &slips, QPagedPaintDevice &paper)
{
    QTextDocument document;
    layOutSlips(slips, paper, document);
    document.print(&paper);
}

QPageLayout layoutOn(const QPageSize &size, double margin)
{
    return {size, QPageLayout::Portrait, {margin, margin, margin, margin}, QPageLayout::Millimeter};
}

QPageLayout rollFor(const Slip &slip)
{
    // In millimeters. A longer slip goes on over further lengths.
    constexpr double longest = 2000;
    constexpr double margin = 4;
    const auto roll = [](double length) {
        return layoutOn(
            QPageSize(QSizeF(80, length), QPageSize::Millimeter, {}, QPageSize::ExactMatch),
            margin);
    };
    QBuffer nowhere;
    QPdfWriter paper(&nowhere);
    paper.setPageLayout(roll(longest));
    QTextDocument document;
    layOutSlips({slip}, paper, document);
    const double bottom =
        document.documentLayout()->blockBoundingRect(document.lastBlock()).bottom();
    return roll(std::min(longest, std::ceil(bottom * 25.4 / paper.logicalDpiY()) + 4 * margin));
}

} // namespace

void printSlip(const Slip &slip, QPagedPaintDevice &paper)
{
    printSlips({slip}, paper);
}

QPageLayout layoutFor(const Slip &slip, SlipPaper paper)
{
    if (paper == SlipPaper::Receipt)
        return rollFor(slip);
    return paper == SlipPaper::Letter
               ? layoutOn(QPageSize(QPageSize::Letter), 25)
               : layoutOn(QPageSize(QSizeF(4, 6), QPageSize::Inch, {}, QPageSize::ExactMatch), 4);
}

QString Slip::text() const
{
    QStringList blocks{joinFilled(QStringList{title} + lines, "\n")};
    for (const Fact &fact : facts)
        blocks.append(joinFilled({fact.label, fact.text}, "\n"));
    return joinFilled(blocks << footer, "\n\n");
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
