#include "wall_charts.h"

#include "core/model/quote_text.h"
#include "page_painter.h"
#include <QtMath>

namespace postdesk {

namespace {

constexpr QSizeF landscape(1100, 800);

/// Albers' equal-area projection, which gives the states their familiar shape.
QPointF albers(const GeoPoint &place, double meridian, double southern, double northern)
{
    const auto sine = [](double degrees) { return std::sin(qDegreesToRadians(degrees)); };
    const double cone = (sine(southern) + sine(northern)) / 2;
    const auto radius = [&](double latitude) {
        return std::sqrt(1 + sine(southern) * sine(northern) - 2 * cone * sine(latitude)) / cone;
    };
    const double angle = cone * qDegreesToRadians(std::remainder(place.longitude - meridian, 360));
    return {radius(place.latitude) * std::sin(angle),
            radius(place.latitude) * std::cos(angle) - radius((southern + northern) / 2)};
}

/// Empty for places off the map.
std::optional<QPointF> onMap(const Place &place)
{
    if (place.state == u"AK")
        return QPointF(150, 620) + albers(place.position(), -154, 55, 65) * 480;
    if (place.state == u"HI")
        return QPointF(330, 660) + albers(place.position(), -157, 18, 22) * 1300;
    if (place.state == u"PR")
        return QPointF(1000, 690) + albers(place.position(), -66.4, 17, 19) * 2200;
    const bool contiguous = place.latitude > 24 && place.latitude < 50 && place.longitude > -126
                            && place.longitude < -66;
    return contiguous
               ? std::optional(QPointF(560, 400) + albers(place.position(), -96, 29.5, 45.5) * 1380)
               : std::nullopt;
}

/// Neighbours differ in lightness too, for grey printers and colour-blind eyes.
QColor colourOfZone(int zone)
{
    static const QList<QColor> colours{0x7f0000, 0xf46d43, 0x1b7837, 0xf1c232, 0x2166ac,
                                       0x92d0e8, 0x762a83, 0xb8d98a, 0x555555};
    return colours.value(zone - 1, Qt::lightGray);
}

QString priceIn(const Quote &quote, Service service, PriceLevel level)
{
    for (const Offer &offer : quote.offers) {
        if (offer.service == service && offer.packaging == Packaging::Own && offer.payable(level))
            return offer.payable(level)->total().display().remove(u'$');
    }
    return QStringLiteral("–");
}

void paintTable(PagePainter &page, QPointF corner, Service service, const PriceChart &chart)
{
    constexpr double line = 19;
    page.text({corner, QSizeF(500, 26)}, labelOf(service), 17, Qt::AlignLeft, true);
    for (qsizetype row = -1; row < chart.rows.size(); ++row) {
        const double top = corner.y() + 26 + line * double(row + 1);
        if (row % 2 != 0)
            page->fillRect(QRectF(corner.x(), top, 505, line), QColor(0xeaeef3));
        page.text({corner.x() + 3, top, 50, line},
                  row < 0 ? Tr::tr("Zone") : chart.rows[row].first.display(), 12, Qt::AlignLeft,
                  true);
        for (int zone = 0; zone < 9; ++zone)
            page.text({corner.x() + 54 + 50 * zone, top, 47, line},
                      row < 0 ? QString::number(zone + 1)
                              : priceIn(chart.rows[row].second[zone], service, chart.level),
                      12, Qt::AlignRight, row < 0);
    }
}

} // namespace

void paintZoneMap(QPainter &painter, const QRectF &area, const ZoneMap &map)
{
    PagePainter page(painter, area, landscape);
    page.text({30, 15, 1040, 40},
              Tr::tr("Zones from %1, %2").arg(map.origin.zip, map.origin.display()), 26,
              Qt::AlignLeft, true);
    QMap<int, QPolygonF> dots;
    for (const Place &place : map.places) {
        if (const auto at = onMap(place))
            dots[map.zones.value(place.zip.left(3))].append(*at);
    }
    for (const auto &[zone, points] : dots.asKeyValueRange()) {
        page->setPen(QPen(colourOfZone(zone), 4.5));
        page->drawPoints(points);
    }
    if (const auto origin = onMap(map.origin)) {
        page->setPen(QPen(Qt::black, 2));
        page->setBrush(Qt::white);
        page->drawEllipse(*origin, 5, 5);
    }
    for (int zone = 1; zone <= 9; ++zone) {
        page->fillRect(QRectF(30 + (zone - 1) * 115, 735, 22, 22), colourOfZone(zone));
        page.text({58.0 + (zone - 1) * 115, 735, 80, 22}, Tr::tr("Zone %1").arg(zone), 16);
    }
    page.text({30, 768, 1040, 20},
              Tr::tr("A dot for each ZIP code, with Alaska, Hawaii and Puerto Rico inset. From "
                     "Postdesk's zone chart and GeoNames."),
              12);
}

void paintPriceChart(QPainter &painter, const QRectF &area, const PriceChart &chart)
{
    PagePainter page(painter, area, landscape);
    const Quote &any = chart.rows.first().second.first();
    page.text({30, 15, 1040, 40}, Tr::tr("USPS prices in dollars: %1").arg(labelOf(chart.level)),
              26, Qt::AlignLeft, true);
    paintTable(page, {30, 65}, Service::GroundAdvantage, chart);
    paintTable(page, {565, 65}, Service::Priority, chart);
    paintTable(page, {30, 415}, Service::PriorityExpress, chart);
    page.text({565, 415, 500, 26}, Tr::tr("Flat rate, to any zone"), 17, Qt::AlignLeft, true);
    double top = 445;
    for (const Offer &offer : any.ranked(chart.level)) {
        if (offer.packaging == Packaging::Own)
            continue;
        page.text({565, top, 420, 24}, offer.name, 14);
        page.text({990, top, 77, 24}, offer.payable(chart.level)->total().display(), 14,
                  Qt::AlignRight, true);
        top += 26;
    }
    page.text({30, 768, 1040, 20},
              sourceText(any) + ". "
                  + (any.pricesInForce ? Tr::tr("Large or oddly shaped packages cost more.")
                                       : any.warnings.value(0)),
              12);
}

} // namespace postdesk
