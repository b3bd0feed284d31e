#include "core/addresses/office_counters.h"

#include "core/model/tr.h"

#include <QRegularExpression>

namespace postdesk {

namespace {

bool namesNoCounter(const QString &name)
{
    static const QRegularExpression annex(R"(ANNEX|\b(ANX|CAX)\b)");
    static const QRegularExpression unit(
        R"(\b(CARRIERS?|CARR SECT?|DCU|DDC|DDU|DETACHED|DPO|DPOBU?|DBU|NPU|BOXING|PO BOXES)"
        R"(|(BOX|CALLER) (UNIT|SECTION)|S&?DC|R?P&?DC|NDC|LPC|GMF|AM[CF]|MAIL FACILITY)"
        R"(|NETWORK DISTRIBUTION)\b)");
    // A plant's own counter is listed apart, under one of these words.
    static const QRegularExpression counter(R"(\b(FINANCE|RETAIL|WINDOW|PASSPORT)\b)");
    return name.contains(annex) || (name.contains(unit) && !name.contains(counter));
}

} // namespace

void markIfNoCounter(Office &office)
{
    const QString name = office.name.toUpper();
    // Carrier, Oklahoma, and Carrier Mills, Illinois, are towns.
    const bool isTown = name == office.address.city.toUpper();
    const bool hasHours = std::ranges::any_of(office.services, [](const OfficeService &service) {
        return service.week && (service.id == u"RETAIL" || service.id.startsWith("WINDOW"));
    });
    if (isTown || hasHours || !namesNoCounter(name))
        return;
    office.mayLackCounter = true;
    office.details.append({"annex", Tr::tr("Note"),
                           Tr::tr("This is an annex, a unit for carriers or PO boxes, or a sorting "
                                  "center. It may have no counter.")});
}

void putCountersFirst(QList<Office> &offices)
{
    std::ranges::stable_sort(offices, {}, &Office::mayLackCounter);
}

} // namespace postdesk
