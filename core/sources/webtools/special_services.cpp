#include "core/sources/webtools/special_services.h"

#include <QRegularExpression>

namespace postdesk {

namespace {

constexpr int bulkInsurance = 180;
constexpr int connectOnSunday = 447;

/// Insurance, insurance with restricted delivery, and the return receipt.
QList<int> codesOfClass(const QString &service)
{
    if (service.contains("EXPRESS", Qt::CaseInsensitive))
        return {101, 178, 118};
    if (service.contains("PRIORITY", Qt::CaseInsensitive))
        return {125, 179, 102};
    return {100, 177, 102};
}

/// Signature Confirmation, plain and restricted. A commercial label has the electronic kind.
QList<int> codesOfLevel(PriceLevel level)
{
    return level == PriceLevel::Commercial ? QList{156, 174} : QList{108, 173};
}

} // namespace

QList<WantedExtra> codesForClass(QList<WantedExtra> wanted, const QString &service,
                                 PriceLevel level)
{
    const QList<int> own = codesOfClass(service) + codesOfLevel(level);
    for (WantedExtra &item : wanted) {
        if (item.byHand)
            continue;
        item.codes.removeAll(bulkInsurance);
        if (const auto code = std::ranges::find_first_of(item.codes, own); code != item.codes.end())
            std::rotate(item.codes.begin(), code, code + 1);
        if (item.extras.contains(Extra::SundayDelivery) && service == u"CONNECT LOCAL"
            && std::ranges::count(wanted, QList{connectOnSunday}, &WantedExtra::codes) == 0)
            item.codes = {connectOnSunday};
    }
    return wanted;
}

PriceLevel levelOfServiceTag(const QString &service)
{
    static const QRegularExpression commercial("COMMERCIAL|CPP|CUBIC|PARCEL SELECT|CONNECT");
    return service.contains(commercial) ? PriceLevel::Commercial : PriceLevel::Retail;
}

} // namespace postdesk
