#include "crop_editor.h"

#include "core/model/tr.h"
#include "ui/widgets/look.h"

#include <QApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QPainterPath>

namespace postdesk {

CropEditor::CropEditor()
{
    setObjectName("preview");
    setAccessibleName(Tr::tr("The label as it will print"));
    setMinimumSize(120, 130);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void CropEditor::showPage(const QImage &page, const QSizeF &inches, const std::optional<Crop> &crop)
{
    m_page = page.convertToFormat(QImage::Format_Grayscale8);
    m_scaled = {};
    m_inches = inches;
    m_crop = crop;
    setFocusPolicy(crop ? Qt::StrongFocus : Qt::NoFocus);
    update();
}

QRectF CropEditor::pageRect() const
{
    QRectF page(QPointF(), m_inches.scaled(size().shrunkBy({2, 2, 2, 2}), Qt::KeepAspectRatio));
    page.moveCenter(QRectF(rect()).center());
    return page.toRect();
}

QPointF CropEditor::inInches(const QPointF &position) const
{
    return (position - pageRect().topLeft()) * m_inches.width() / pageRect().width();
}

void CropEditor::paintEvent(QPaintEvent * /*event*/)
{
    if (m_page.isNull())
        return;
    const Colours colours(QApplication::palette());
    const QRectF page = pageRect();
    if (const QSize dots = (page.size() * devicePixelRatioF()).toSize(); m_scaled.size() != dots)
        m_scaled = m_page.scaled(dots, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    QPainter painter(this);
    painter.drawImage(page, m_scaled);
    painter.setPen(colours.muted);
    painter.drawRect(page.adjusted(-1, -1, 0, 0));
    if (!m_crop)
        return;
    const double scale = page.width() / m_inches.width();
    const QRectF frame(page.topLeft() + m_crop->area.topLeft() * scale,
                       m_crop->area.size() * scale);
    QPainterPath outside;
    outside.addRect(page);
    outside.addRect(frame);
    painter.fillPath(outside, QColor(0, 0, 0, 110));
    painter.setPen(QPen(colours.accent, 2));
    painter.drawRect(frame);
    // The thick edge becomes the label's top.
    const QList<QLineF> tops{{frame.topLeft(), frame.topRight()},
                             {frame.topLeft(), frame.bottomLeft()},
                             {frame.bottomLeft(), frame.bottomRight()},
                             {frame.topRight(), frame.bottomRight()}};
    painter.setPen(QPen(colours.accent, 7));
    painter.drawLine(tops[m_crop->turn / 90]);
}

void CropEditor::setArea(const QRectF &area)
{
    if (const QRectF kept = area.normalized() & QRectF(QPointF(), m_inches);
        kept.width() >= 0.5 && kept.height() >= 0.5)
        m_crop->area = kept;
    update();
}

void CropEditor::keyPressEvent(QKeyEvent *event)
{
    constexpr double step = 0.05;
    const QPointF move = QMap<int, QPointF>{
        {Qt::Key_Left, {-step, 0}},
        {Qt::Key_Right, {step, 0}},
        {Qt::Key_Up, {0, -step}},
        {Qt::Key_Down,
         {0, step}}}.value(event->key());
    if (m_crop && event->key() == Qt::Key_R) {
        m_crop->turn = (m_crop->turn + 90) % 360;
        update();
    } else if (m_crop && !move.isNull()) {
        setArea(event->modifiers().testFlag(Qt::ShiftModifier)
                    ? m_crop->area.adjusted(0, 0, move.x(), move.y())
                    : m_crop->area.translated(move));
    } else {
        QWidget::keyPressEvent(event);
    }
}

void CropEditor::mousePressEvent(QMouseEvent *event)
{
    m_dragStart = inInches(event->position());
}

void CropEditor::mouseMoveEvent(QMouseEvent *event)
{
    if (m_crop)
        setArea({m_dragStart, inInches(event->position())});
}

} // namespace postdesk
