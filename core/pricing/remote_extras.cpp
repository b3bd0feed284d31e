#include "remote_extras.h"

namespace postdesk {

namespace {

/// What to call the place, if its mail is not delivered by USPS's own carriers.
QString remotePlace(const std::optional<Zip> &zip)
{
    if (zip && zip->isMilitary())
        return Tr::tr("APO, FPO or DPO addresses");
    if (zip && zip->isFreelyAssociated())
        return Tr::tr("Palau, Micronesia or the Marshall Islands");
    return {};
}

QString doesNotGo(const QString &what, const QString &place)
{
    return place.isEmpty() ? place : Tr::tr("%1 does not go to %2.").arg(what, place);
}

} // namespace

// The numbers are those of USPS's errors.
QString refusalOnRoute(Extra extra, const QuoteRequest &request, const Tariff &tariff)
{
    const auto to = request.toZip();
    const QString place = remotePlace(to);
    switch (extra) {
    case Extra::Signature:      // 160130, 160137
    case Extra::AdultSignature: // 160026
        return doesNotGo(labelOf(extra), place);
    case Extra::Insurance: { // 160025
        const Money most = tariff.dollars(u"insured-signature-above");
        if (request.value.value_or(Money()) <= most || request.wants(Extra::Registered))
            return {};
        return doesNotGo(Tr::tr("Insurance over %1").arg(most.display()), place);
    }
    case Extra::ElectronicReturnReceipt: // 160027
        return doesNotGo(labelOf(extra), place.isEmpty() && to && to->isTerritory()
                                             ? Tr::tr("the US territories")
                                             : place);
    case Extra::CollectOnDelivery: // 160375
        if (const QString origin = remotePlace(request.from); !origin.isEmpty())
            return Tr::tr("%1 cannot be sent from %2.").arg(labelOf(extra), origin);
        return doesNotGo(labelOf(extra), place);
    case Extra::Registered: // 160028
        if (!to || !to->isMilitary())
            return {};
        return Tr::tr("Some military addresses refuse Registered Mail. Ask at a post office.");
    default: return {};
    }
}

} // namespace postdesk
