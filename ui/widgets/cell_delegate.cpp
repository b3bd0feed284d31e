#include "cell_delegate.h"

#include "look.h"
#include <QAbstractItemView>
#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace postdesk {

void CellDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                         const QModelIndex &index) const
{
    const Colours colours(option.palette);
    if (option.state.testFlag(QStyle::State_Selected))
        painter->fillRect(option.rect, colours.accentTint);
    else if (const QVariant ground = index.data(Qt::BackgroundRole); ground.isValid())
        painter->fillRect(option.rect, ground.value<QColor>());
    if (option.state.testFlag(QStyle::State_HasFocus)) {
        painter->setPen(QPen(colours.accent, 2));
        painter->drawRect(option.rect.adjusted(1, 1, -1, -1));
    }
    QString text = index.data().toString();
    if (text.isEmpty())
        return;
    const QRect area = option.rect.adjusted(space::tight, 0, -space::tight, 0);
    // No letter is wider than a line is high, so a short text need not be measured.
    if (text.size() * option.fontMetrics.height() > area.width())
        text = option.fontMetrics.elidedText(text, Qt::ElideRight, area.width());
    const QVariant ink = index.data(Qt::ForegroundRole);
    painter->setPen(ink.isValid() ? ink.value<QColor>() : option.palette.color(QPalette::Text));
    const bool isRight = (index.data(Qt::TextAlignmentRole).toInt() & Qt::AlignRight) != 0;
    painter->drawText(isRight ? area.right() - option.fontMetrics.horizontalAdvance(text)
                              : area.left(),
                      area.top() + (area.height() - option.fontMetrics.height()) / 2
                          + option.fontMetrics.ascent(),
                      text);
}

bool CellDelegate::helpEvent(QHelpEvent *event, QAbstractItemView *view,
                             const QStyleOptionViewItem &option, const QModelIndex &index)
{
    const QString text = index.data().toString();
    const bool isCut =
        option.fontMetrics.horizontalAdvance(text) > option.rect.width() - 2 * space::tight;
    QToolTip::showText(event->globalPos(),
                       isCut ? "<qt>" + text.toHtmlEscaped() + "</qt>" : QString(), view);
    return true;
}

} // namespace postdesk
