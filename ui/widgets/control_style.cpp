#include "control_style.h"

#include "look.h"
#include <QApplication>
#include <QPainter>
#include <QStyleOption>

namespace postdesk {

void ControlStyle::drawPrimitive(PrimitiveElement element, const QStyleOption *option,
                                 QPainter *painter, const QWidget *widget) const
{
    if (element != PE_IndicatorCheckBox && element != PE_IndicatorItemViewItemCheck) {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        return;
    }
    const QPalette palette = QApplication::palette();
    const Colours colours(palette);
    const bool isChecked = option->state.testFlag(State_On);
    const QRectF box = QRectF(option->rect).adjusted(1, 1, -1, -1);
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setOpacity(option->state.testFlag(State_Enabled) ? 1 : 0.45);
    painter->setPen(QPen(
        isChecked || option->state.testFlag(State_HasFocus) ? colours.accent : colours.muted, 2));
    painter->setBrush(isChecked ? colours.accent : palette.color(QPalette::Base));
    painter->drawRoundedRect(box, 3, 3);
    if (isChecked) {
        const auto at = [&box](double x, double y) {
            return box.topLeft() + QPointF(x * box.width(), y * box.height());
        };
        painter->setPen(
            QPen(palette.color(QPalette::HighlightedText), 2, Qt::SolidLine, Qt::RoundCap));
        painter->drawPolyline(QPolygonF({at(0.22, 0.52), at(0.42, 0.72), at(0.78, 0.3)}));
    }
    painter->restore();
}

QIcon ControlStyle::standardIcon(StandardPixmap icon, const QStyleOption *option,
                                 const QWidget *widget) const
{
    // The menu bar always fits, and its unused arrow would load every picture plug-in at the start.
    return icon == SP_ToolBarHorizontalExtensionButton
               ? QIcon()
               : QProxyStyle::standardIcon(icon, option, widget);
}

int ControlStyle::pixelMetric(PixelMetric metric, const QStyleOption *option,
                              const QWidget *widget) const
{
    return metric == PM_IndicatorWidth || metric == PM_IndicatorHeight
               ? 16
               : QProxyStyle::pixelMetric(metric, option, widget);
}

int ControlStyle::styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                            QStyleHintReturn *data) const
{
    // The desktop's icons would not match ours.
    return hint == SH_DialogButtonBox_ButtonsHaveIcons
               ? 0
               : QProxyStyle::styleHint(hint, option, widget, data);
}

} // namespace postdesk
