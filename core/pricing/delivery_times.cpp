#include "delivery_times.h"

#include "core/model/postal_calendar.h"

namespace postdesk {

namespace {

enum class Region { Mainland, Alaska, Hawaii, Caribbean, Pacific };

Region regionOf(const std::optional<Zip> &zip)
{
    if (!zip)
        return Region::Mainland;
    if (zip->isTerritory())
        return zip->isPacificIsland() ? Region::Pacific : Region::Caribbean;
    if (zip->prefix() >= 995)
        return Region::Alaska;
    return zip->prefix() == 967 || zip->prefix() == 968 ? Region::Hawaii : Region::Mainland;
}

Delivery inWords(const QString &words)
{
    return {.commitment = words, .estimated = true};
}

class DeliveryEstimate
{
public:
    DeliveryEstimate(const QuoteRequest &request, Service mailClass, const Tariff &tariff)
        : m_request(request), m_class(mailClass), m_days(tariff.table("delivery-days"))
    {}

    Delivery abroad() const
    {
        if (!m_days.row(idOf(m_class)))
            return inWords(Tr::tr("Time varies by country"));
        return range(Tr::tr("%1–%2 business days to many countries"), Qt::Friday);
    }

    Delivery atHome() const
    {
        const auto &from = m_request.from;
        const auto to = m_request.toZip();
        if ((from && from->isMilitary()) || (to && to->isMilitary()))
            return inWords(Tr::tr("No published time for military mail"));

        // Zone 9 is only ever Palau, Micronesia or the Marshall Islands.
        const bool isFarthest = m_request.to == Destination(Zone{Zone::highest})
                                || (to && to->isFreelyAssociated())
                                || (from && from->isFreelyAssociated());
        const Region origin = regionOf(from);
        const Region destination = isFarthest && !to ? Region::Pacific : regionOf(to);
        const int endsOffshore =
            int(origin != Region::Mainland) + int(destination != Region::Mainland);
        if (m_class == Service::GroundAdvantage)
            return byGround(endsOffshore);
        const bool isSurface = m_class == Service::Media || m_class == Service::Library;
        return isFarthest || (isSurface && endsOffshore > 0) ? unpublished() : usual();
    }

private:
    static Delivery unpublished() { return inWords(Tr::tr("No published time on this route")); }

    Delivery usual() const { return range(Tr::tr("%1–%2 days"), Qt::Saturday); }

    Delivery byGround(int endsOffshore) const
    {
        if (m_request.parcel.has(Trait::Perishable))
            return inWords(Tr::tr("No published time for these contents"));
        if (endsOffshore == 2)
            return unpublished();
        if (endsOffshore == 1) {
            const int least = days("ground-advantage-offshore", u"least");
            Delivery delivery = inWords(Tr::tr("%1 days or more").arg(least));
            delivery.earliest = dayNumber(least, Qt::Saturday);
            return delivery;
        }
        if (!m_request.parcel.has(Trait::Hazardous))
            return usual();
        Delivery delivery =
            range(Tr::tr("%1–%2 days, or longer for hazardous materials"), Qt::Saturday);
        delivery.latest = {};
        return delivery;
    }

    int days(const QString &row, QStringView column) const
    {
        constexpr qint64 year = 365;
        const Figure figure = m_days.cell(m_days.row(row), column).value_or(Figure());
        return int(std::min(figure.thousandths / 1000, year));
    }

    Delivery range(const QString &words, Qt::DayOfWeek lastOfWeek) const
    {
        const int least = days(idOf(m_class), u"least");
        const int most = days(idOf(m_class), u"most");
        if (m_request.wants(Extra::SundayDelivery))
            lastOfWeek = Qt::Sunday;
        Delivery delivery = inWords(words.arg(least).arg(most));
        delivery.earliest = dayNumber(least, lastOfWeek);
        delivery.latest = dayNumber(most, lastOfWeek);
        return delivery;
    }

    /// Day 1 is the first day of delivery after USPS takes the piece.
    QDate dayNumber(int count, Qt::DayOfWeek lastOfWeek) const
    {
        QDate date = mailingDayFrom(m_request.mailingDate);
        while (count > 0) {
            date = date.addDays(1);
            if (lastOfWeek == Qt::Sunday
                || (date.dayOfWeek() <= lastOfWeek && !isPostalHoliday(date)))
                --count;
        }
        return date;
    }

    const QuoteRequest &m_request;
    Service m_class;
    const PriceTable &m_days;
};

} // namespace

Delivery estimatedDelivery(const QuoteRequest &request, Service service, const Tariff &tariff)
{
    const DeliveryEstimate estimate(request, mailClassOf(service), tariff);
    return isInternational(service) ? estimate.abroad() : estimate.atHome();
}

} // namespace postdesk
