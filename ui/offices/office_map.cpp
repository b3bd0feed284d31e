#include "office_map.h"

#include "ui/widgets/look.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>

namespace postdesk {

namespace {

constexpr double pinRadius = 11;

QRectF pinRect(QPointF centre)
{
    return {centre - QPointF(pinRadius, pinRadius), QSizeF(2 * pinRadius, 2 * pinRadius)};
}

bool overlaps(const QRectF &rect, const QList<QRectF> &taken)
{
    return std::ranges::any_of(taken,
                               [&rect](const QRectF &other) { return other.intersects(rect); });
}

} // namespace

OfficeMap::OfficeMap(const ZipDirectory &zips) : m_zips(zips)
{
    setObjectName("map");
    setAccessibleName(Tr::tr("Map of the post offices in the list"));
    setMinimumSize(180, 140);
}

void OfficeMap::showOffices(const OfficeResults &results)
{
    m_offices.clear();
    m_towns.clear();
    m_reach = 0.5;
    for (int index = 0; results.centre && index < results.offices.size(); ++index) {
        if (const auto &position = results.offices[index].position) {
            m_offices.insert(index, position->milesFrom(*results.centre));
            m_reach = std::max(m_reach, position->milesTo(*results.centre));
        }
    }
    QMap<QString, Town> towns;
    for (const Place &place : m_zips.all()) {
        if (!results.centre || place.position().milesTo(*results.centre) > 2 * m_reach)
            continue;
        Town &town = towns[place.display()];
        town = {place.city, town.position + place.position().milesFrom(*results.centre),
                town.zipCount + 1};
    }
    for (const Town &town : std::as_const(towns))
        m_towns.append({town.name, town.position / town.zipCount, town.zipCount});
    // Where names would collide, the larger town keeps its own.
    std::ranges::stable_sort(m_towns, std::greater(), &Town::zipCount);
    update();
}

void OfficeMap::select(int index)
{
    m_selected = index;
    update();
}

QPointF OfficeMap::toPixels(QPointF miles) const
{
    const double scale = (std::min(width(), height()) / 2.0 - 2.5 * pinRadius) / m_reach;
    return QRectF(rect()).center() + QPointF(miles.x(), -miles.y()) * scale;
}

QMap<int, QPointF> OfficeMap::pinPositions() const
{
    QMap<int, QPointF> pins;
    QList<QRectF> taken;
    for (const auto &[index, miles] : m_offices.asKeyValueRange()) {
        // Offices that share a ZIP code share a position, so they fan out from it.
        QPointF at = toPixels(miles);
        for (int step = 1; step < 30 && overlaps(pinRect(at).adjusted(2, 2, -2, -2), taken); ++step)
            at = toPixels(miles)
                 + QPointF(std::cos(step), std::sin(step)) * (2 * pinRadius + step / 2.0);
        pins.insert(index, at);
        taken.append(pinRect(at));
    }
    return pins;
}

void OfficeMap::paintRings(QPainter &painter, QList<QRectF> &taken) const
{
    const Colours colours(QApplication::palette());
    const QPointF centre = toPixels({});
    double step = 50;
    for (const double smaller : {20.0, 10.0, 5.0, 2.0, 1.0, 0.5, 0.25})
        step = m_reach / smaller <= 3.5 ? smaller : step;
    painter.setBrush(Qt::NoBrush);
    for (int ring = 1; ring <= 4 && ring * step <= m_reach * 1.15; ++ring) {
        const double radius = toPixels({ring * step, 0}).x() - centre.x();
        painter.setPen(QPen(colours.line, 1.5));
        painter.drawEllipse(centre, radius, radius);
        const QString text = Tr::tr("%1 mi").arg(QLocale().toString(ring * step));
        QRectF label(fontMetrics().boundingRect(text).adjusted(-3, 0, 3, 0));
        label.moveCenter(centre + QPointF(0, radius));
        painter.fillRect(label, QApplication::palette().base());
        painter.setPen(colours.accent);
        painter.drawText(label, Qt::AlignCenter, text);
        taken.append(label);
    }
    painter.setPen(QPen(colours.muted, 2));
    painter.drawLine(centre - QPointF(5, 0), centre + QPointF(5, 0));
    painter.drawLine(centre - QPointF(0, 5), centre + QPointF(0, 5));
    painter.drawText(rect().adjusted(8, 6, -8, -6), Qt::AlignTop | Qt::AlignRight,
                     Tr::tr("↑ N", "north"));
    taken.append(pinRect(centre));
}

void OfficeMap::paintEvent(QPaintEvent * /*event*/)
{
    const QPalette palette = QApplication::palette();
    const Colours colours(palette);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colours.line);
    painter.setBrush(palette.base());
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);

    const QMap<int, QPointF> pins = pinPositions();
    QList<QRectF> taken;
    paintRings(painter, taken);
    for (const QPointF at : pins)
        taken.append(pinRect(at));
    painter.setPen(colours.muted);
    int named = 0;
    for (const Town &town : std::as_const(m_towns)) {
        QRectF label(fontMetrics().boundingRect(town.name).adjusted(-4, -2, 4, 2));
        label.moveCenter(toPixels(town.position));
        if (overlaps(label, taken))
            label.translate(0, 2 * pinRadius);
        if (overlaps(label, taken) || !rect().adjusted(0, 20, 0, 0).contains(label.toRect())
            || ++named > 12)
            continue;
        painter.drawText(label, Qt::AlignCenter, town.name);
        taken.append(label);
    }

    const auto paintPin = [&](int index) {
        const bool selected = index == m_selected;
        painter.setPen(QPen(colours.accent, 1.5));
        painter.setBrush(selected ? colours.accent : colours.accentTint);
        painter.drawEllipse(pinRect(pins[index]));
        painter.setPen(selected ? palette.color(QPalette::HighlightedText)
                                : palette.color(QPalette::Text));
        painter.drawText(pinRect(pins[index]).adjusted(-9, 0, 9, 0), Qt::AlignCenter,
                         QString::number(index + 1));
    };
    std::ranges::for_each(pins.keys(), paintPin);
    if (pins.contains(m_selected))
        paintPin(m_selected);
}

void OfficeMap::mousePressEvent(QMouseEvent *event)
{
    const QMap<int, QPointF> pins = pinPositions();
    for (const auto &[index, at] : pins.asKeyValueRange()) {
        if (pinRect(at).contains(event->position()))
            emit picked(index);
    }
}

} // namespace postdesk
