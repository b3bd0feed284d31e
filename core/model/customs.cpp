#include "customs.h"

namespace postdesk {

POSTDESK_NAMED_ENUM(Contents)
{
    using enum Contents;
    static const Name<Contents> names[] = {
        {Merchandise, "merchandise", QT_TRANSLATE_NOOP("Postdesk", "Merchandise")},
        {Gift, "gift", QT_TRANSLATE_NOOP("Postdesk", "Gift")},
        {Documents, "document", QT_TRANSLATE_NOOP("Postdesk", "Documents")},
        {Sample, "commercial-sample", QT_TRANSLATE_NOOP("Postdesk", "Commercial sample")},
        {ReturnedGoods, "returned-goods", QT_TRANSLATE_NOOP("Postdesk", "Returned goods")},
        {Other, "other", QT_TRANSLATE_NOOP("Postdesk", "Other contents")}};
    return names;
}

POSTDESK_NAMED_ENUM(Trade)
{
    static const Name<Trade> names[] = {
        {Trade::Consumer, "consumer", QT_TRANSLATE_NOOP("Postdesk", "Sold to a consumer")},
        {Trade::Business, "business", QT_TRANSLATE_NOOP("Postdesk", "Sold to a business")}};
    return names;
}

Money CustomsForm::value() const
{
    Money sum;
    for (const CustomsItem &item : items)
        sum = sum + item.value * item.quantity;
    return sum;
}

Weight CustomsForm::weight() const
{
    // Capped far above any parcel, so that no quantity can overflow it.
    Weight sum;
    for (const CustomsItem &item : items)
        sum = std::min(Weight::pounds(100'000),
                       sum + std::min(item.weight, Weight::pounds(100)) * item.quantity);
    return sum;
}

} // namespace postdesk
