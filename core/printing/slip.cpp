#include "slip.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPagedPaintDevice>
#include <QPdfWriter>
#include <QTextCursor>
#include <QTextDocument>

namespace postdesk {

void printSlip(const Slip &slip, QPagedPaintDevice &paper)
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
    write(slip.title, 16, true);
    write(slip.lines.join(u'\n'), 12, false);
    for (const Fact &fact : slip.facts) {
        write({}, 5, false);
        write(fact.label, 10, true);
        write(fact.text, 10, false);
    }
    write(u'\n' + slip.footer, 8, false);
    cursor.deletePreviousChar();
    document.print(&paper);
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
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageLayout(layoutFor(slip, paper));
    printSlip(slip, writer);
    return buffer.data();
}

} // namespace postdesk
