#include "charts_screen.h"

#include "core/printing/wall_charts.h"
#include "ui/widgets/choice.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/picture_view.h"

#include "ui/widgets/printing.h"
#include <QPushButton>

namespace postdesk {

namespace {

PriceChart priceChartOf(const PostalService &service, PriceLevel level)
{
    PriceChart chart{level};
    for (const int ounces : {4, 8, 12, 16, 32, 48, 64, 80, 96, 112, 128, 160, 240, 320, 480}) {
        QuoteRequest request;
        request.parcel.weight = Weight::ounces(ounces);
        request.mailingDate = service.today();
        QList<Quote> quotes;
        for (int zone = 1; zone <= Zone::highest; ++zone) {
            request.to = Zone{zone};
            quotes.append(service.quoteOffline(request).value_or(Quote()));
        }
        chart.rows.append({request.parcel.weight, quotes});
    }
    return chart;
}

} // namespace

ChartsScreen::ChartsScreen(Workspace &workspace)
    : m_workspace(workspace),
      m_kind(
          new Choice("chart", Tr::tr("Chart"),
                     {Tr::tr("Zone map"), Tr::tr("Retail prices"), Tr::tr("Commercial prices")})),
      m_problem(namedLabel("chartProblem", "cautionBar")),
      m_view(new PictureView("chartView", Tr::tr("Chart")))
{
    QPushButton *print = actionButton(
        "printChart", Tr::tr("Print (Ctrl+P)"), QKeySequence::Print,
        [this] {
            if (m_view->picture())
                printPicture(*this, m_workspace.settings, m_view->picture());
        },
        "primary");
    layOut(
        column(space::medium, {screenTitle(Tr::tr("Charts")),
                               row(space::small, {m_kind, Stretch(), print}), m_problem, m_view}));

    connect(m_kind, &Choice::changed, this, &ChartsScreen::draw);
}

void ChartsScreen::enter()
{
    emit sourceChanged({});
    m_kind->focusChosen();
    draw();
}

void ChartsScreen::draw()
{
    const PostalService &service = m_workspace.service;
    showText(m_problem, {});
    if (m_kind->index() > 0) {
        m_view->setPicture(
            [chart = priceChartOf(service, PriceLevel(m_kind->index() - 1))](
                QPainter &painter, const QRectF &area) { paintPriceChart(painter, area, chart); });
        return;
    }
    const auto origin = Zip::parse(m_workspace.settings.originZip());
    const auto zones =
        origin.and_then([&service](const Zip &zip) { return service.zonesFrom(zip); });
    m_view->setPicture({});
    if (!zones) {
        showText(m_problem, Tr::tr("The map needs the ZIP code that you mail from. Type it in "
                                   "Settings, or on the Domestic screen."));
        return;
    }
    const ZoneMap map{service.zips().find(*origin).value_or(Place{origin->five()}), *zones,
                      service.zips().all()};
    m_view->setPicture(
        [map](QPainter &painter, const QRectF &area) { paintZoneMap(painter, area, map); });
}

} // namespace postdesk
