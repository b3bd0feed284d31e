#include "manual_view.h"

#include "core/model/tr.h"
#include "core/tables/files.h"
#include "ui/widgets/look.h"
#include <QAbstractTextDocumentLayout>
#include <QApplication>
#include <QDesktopServices>
#include <QFile>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

namespace postdesk {

QString anchorOf(const QString &heading)
{
    QString anchor = heading.trimmed().toLower().replace(u' ', u'-');
    return anchor.removeIf(
        [](QChar letter) { return !letter.isLetterOrNumber() && letter != u'-'; });
}

ManualView::ManualView()
{
    setObjectName("manual");
    setAccessibleName(Tr::tr("Manual"));
    setOpenLinks(false);
    QFont larger = font();
    larger.setPointSizeF(larger.pointSizeF() * 1.1);
    setFont(larger);
    connect(this, &QTextBrowser::anchorClicked, this, &ManualView::follow);
}

void ManualView::follow(const QUrl &link)
{
    if (!link.isRelative())
        QDesktopServices::openUrl(link);
    else if (const QUrl page = m_page.resolved(link); QFile::exists(u':' + page.path()))
        showPage(page);
}

void ManualView::showPage(const QUrl &page)
{
    m_page = page;
    document()->clear();
    setMarkdown(QString::fromUtf8(builtInFile(page.path().mid(1))));
    restyleBlocks();
    verticalScrollBar()->setValue(0);
    for (QTextBlock block = document()->begin(); page.hasFragment() && block.isValid();
         block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == page.fragment())
            verticalScrollBar()->setValue(
                int(document()->documentLayout()->blockBoundingRect(block).top()));
    }
    emit pageShown(page.path());
}

void ManualView::restyleBlocks()
{
    const Colours colours(QApplication::palette());
    document()->setDocumentMargin(space::large);
    QTextCursor cursor(document());
    cursor.beginEditBlock();
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        cursor.setPosition(block.position());
        QTextBlockFormat format = block.blockFormat();
        format.setTopMargin(cursor.currentTable()       ? 0
                            : format.headingLevel() > 1 ? space::large
                                                        : space::tight);
        format.setBottomMargin(cursor.currentTable() ? 0 : space::tight);
        format.setNonBreakableLines(false);
        cursor.setBlockFormat(format);
        for (const QTextLayout::FormatRange &run : block.textFormats()) {
            if (!run.format.isAnchor())
                continue;
            QTextCharFormat link;
            link.setForeground(colours.accent);
            cursor.setPosition(block.position() + run.start);
            cursor.setPosition(block.position() + run.start + run.length, QTextCursor::KeepAnchor);
            cursor.mergeCharFormat(link);
        }
    }
    for (QTextFrame *frame : document()->rootFrame()->childFrames()) {
        if (auto *table = qobject_cast<QTextTable *>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setBorderBrush(colours.line);
            format.setCellPadding(space::tight);
            table->setFormat(format);
        }
    }
    cursor.endEditBlock();
}

QVariant ManualView::loadResource(int /*type*/, const QUrl &name)
{
    QImage picture(u':' + m_page.resolved(name).path());
    if (picture.isNull())
        return {};
    const int width =
        std::min(std::max(viewport()->width() - 3 * space::large, 300), picture.width());
    picture = picture.scaledToWidth(int(width * devicePixelRatioF()), Qt::SmoothTransformation);
    picture.setDevicePixelRatio(devicePixelRatioF());
    return picture;
}

} // namespace postdesk
