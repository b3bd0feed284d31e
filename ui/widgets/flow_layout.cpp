#include "flow_layout.h"

#include <QWidget>

namespace postdesk {

FlowLayout::FlowLayout(int gap)
{
    setSpacing(gap);
    setContentsMargins({});
}

FlowLayout::~FlowLayout()
{
    qDeleteAll(m_items);
}

QLayoutItem *FlowLayout::takeAt(int index)
{
    return index >= 0 && index < m_items.size() ? m_items.takeAt(index) : nullptr;
}

int FlowLayout::heightForWidth(int width) const
{
    return arrange({0, 0, width, 0}, false).height();
}

QSize FlowLayout::sizeHint() const
{
    return arrange({0, 0, QWIDGETSIZE_MAX, 0}, false);
}

QSize FlowLayout::minimumSize() const
{
    QSize size(0, 0);
    for (const QLayoutItem *item : m_items)
        size = size.expandedTo(item->minimumSize());
    return size;
}

void FlowLayout::setGeometry(const QRect &area)
{
    QLayout::setGeometry(area);
    arrange(area, true);
}

QSize FlowLayout::arrange(const QRect &area, bool moves) const
{
    QSize taken(0, 0);
    QPoint next;
    for (QLayoutItem *item : m_items) {
        if (item->isEmpty())
            continue;
        const QSize size = item->sizeHint();
        if (next.x() > 0 && next.x() + size.width() > area.width())
            next = {0, taken.height() + spacing()};
        if (moves)
            item->setGeometry(
                {area.topLeft() + next, size.boundedTo({area.width(), size.height()})});
        taken = taken.expandedTo({next.x() + size.width(), next.y() + size.height()});
        next.rx() += size.width() + spacing();
    }
    return taken;
}

} // namespace postdesk
