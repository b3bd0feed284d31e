#include "extra_services.h"
#include "remote_extras.h"

namespace postdesk {
namespace {

using enum Extra;

/// DMM 503.1.4.1.
bool isSoldWith(Extra extra, Service mailClass)
{
    const bool letters = mailClass == Service::FirstClass;
    const bool ground = mailClass == Service::GroundAdvantage;
    const bool priority = mailClass == Service::Priority;
    const bool express = mailClass == Service::PriorityExpress;
    switch (extra) {
    case Certified: return letters || priority;
    case Registered: return letters || ground || priority;
    case Signature: return !letters;
    case AdultSignature: return ground || priority || express;
    case CertificateOfMailing:
    case ElectronicReturnReceipt: return !express;
    case SundayDelivery: return express;
    case Insurance:
    case CollectOnDelivery:
    case RestrictedDelivery:
    case ReturnReceipt: break;
    }
    return true;
}

Money includedCover(Service mailClass, const Tariff &tariff)
{
    switch (mailClass) {
    case Service::GroundAdvantage:
    case Service::Priority:
    case Service::PriorityExpress: return tariff.dollars(u"included-insurance");
    case Service::PriorityInternational:
    case Service::PriorityExpressInternational:
        return Money::fromCents(tariff.table("international-insurance").rows.first().limit / 10);
    default: return {};
    }
}

Charge included(Extra extra)
{
    return {idOf(extra), Tr::tr("%1, included").arg(labelOf(extra)), {}};
}

Offered<Charge> notSold(Extra extra)
{
    return notOffered(Tr::tr("%1 is not sold with this service.").arg(labelOf(extra)));
}

/// A table's fee, continued past its last row at `each` for every `step` or part.
Offered<Charge> continuedFee(const Tariff &tariff, const QString &table, Money value,
                             const Offered<Charge> &each, Money step, Extra extra)
{
    const Money top = tariff.highestValue(table);
    auto fee = tariff.feeByValue(table, std::min(value, top), labelOf(extra));
    if (!fee || value <= top)
        return fee;
    return each.map([&](const Charge &more) {
        fee->amount =
            fee->amount + more.amount * divideRoundingUp((value - top).cents(), step.cents());
        return *fee;
    });
}

Offered<Charge> internationalCharge(Extra extra, const QuoteRequest &request, Service service,
                                    const Tariff &tariff)
{
    const QString fees = "international-extras";
    if (extra == CertificateOfMailing && service == Service::FirstClassPackageInternational)
        return tariff.fee(fees, "package-certificate", labelOf(extra));
    // Abroad, Registered Mail goes only with letters, and a return receipt only with it.
    const bool isRegistered =
        extra == Registered || (extra == ReturnReceipt && request.wants(Registered));
    if (isRegistered && service != Service::FirstClassInternational)
        return notSold(extra);
    if (extra == Registered || extra == ReturnReceipt || extra == CertificateOfMailing)
        return noFigureFor(labelOf(extra));
    if (extra != Insurance || includedCover(service, tariff) == Money())
        return notSold(extra);

    const Money value = request.value.value_or(Money());
    if (value <= includedCover(service, tariff))
        return included(Insurance);
    if (const Money most = tariff.dollars(u"max-insurance"); value > most)
        return notOffered(Tr::tr("Insurance covers at most %1.").arg(most.display()));
    return continuedFee(tariff, "international-insurance", value,
                        tariff.fee(fees, "insurance-each-100", labelOf(extra)), Money::dollars(100),
                        extra);
}

class DomesticExtras
{
public:
    DomesticExtras(const QuoteRequest &request, Service mailClass, PriceLevel level,
                   const Tariff &tariff)
        : m_request(request),
          m_class(mailClass),
          m_level(level),
          m_tariff(tariff),
          m_value(request.value.value_or(Money()))
    {}

    Offered<Charge> charge(Extra extra) const
    {
        if (const QString refusal = refusalOnRoute(extra, m_request, m_tariff); !refusal.isEmpty())
            return notOffered(refusal);
        // Certified Mail has an adult signature of its own, on every class that it goes with.
        if (extra == AdultSignature && wants(Certified))
            return included(extra);
        if (!isSoldWith(extra, m_class))
            return notSold(extra);
        switch (extra) {
        case Insurance: return insurance();
        case Signature: return signature();
        case AdultSignature: return listed(withRestriction("adult-signature"), extra);
        case Certified: return certified();
        case Registered: return registered();
        case CollectOnDelivery: return collectOnDelivery();
        case RestrictedDelivery: return restrictedDelivery();
        case ReturnReceipt:
        case ElectronicReturnReceipt: return returnReceipt(extra);
        case CertificateOfMailing: return listed("certificate", extra);
        case SundayDelivery: break;
        }
        return m_tariff.fee(tableName(m_class, m_level) + ".fees", "sunday-delivery",
                            labelOf(extra));
    }

private:
    bool wants(Extra extra) const { return m_request.wants(extra); }
    bool insuredForSignature() const
    {
        return wants(Insurance) && m_value > m_tariff.dollars(u"insured-signature-above");
    }

    Offered<Charge> listed(const QString &row, Extra extra) const
    {
        return m_tariff.fee("extra-services", row, labelOf(extra));
    }

    QString withRestriction(const QString &row) const
    {
        return wants(RestrictedDelivery) ? row + "-restricted" : row;
    }

    Offered<Charge> byValue(const QString &table, const QString &eachRow, Money step,
                            Extra extra) const
    {
        return continuedFee(m_tariff, table, m_value, listed(eachRow, extra), step, extra);
    }

    Offered<Charge> insurance() const
    {
        const Money most =
            m_tariff.dollars(wants(Registered) ? u"registered-max-cover" : u"max-insurance");
        if (m_value > most)
            return notOffered(Tr::tr("Insurance covers at most %1.").arg(most.display()));
        if (wants(Registered) || wants(CollectOnDelivery)
            || m_value <= includedCover(m_class, m_tariff))
            return included(Insurance);
        return byValue("insurance", "insurance-each-100", Money::dollars(100), Insurance);
    }

    Offered<Charge> signature() const
    {
        // Express takes a signature on request, with no fee.
        if (wants(AdultSignature) || m_class == Service::PriorityExpress)
            return included(Signature);
        return listed(withRestriction("signature")
                          + (m_level == PriceLevel::Commercial ? "-electronic" : ""),
                      Signature);
    }

    Offered<Charge> certified() const
    {
        for (const Extra other : {Insurance, Signature, Registered, CollectOnDelivery}) {
            if (wants(other))
                return notOffered(
                    Tr::tr("Certified Mail cannot be combined with %1.").arg(labelOf(other)));
        }
        return listed(withRestriction(wants(AdultSignature) ? "certified-adult" : "certified"),
                      Certified);
    }

    Offered<Charge> registered() const
    {
        if (m_value > m_tariff.dollars(u"registered-max-cover"))
            return listed("registered-above-cover", Registered);
        return byValue("registered", "registered-each-1000", Money::dollars(1000), Registered);
    }

    Offered<Charge> collectOnDelivery() const
    {
        const QString table = "collect-on-delivery";
        // The fee goes by the amount to collect or the cover wanted, whichever is higher.
        const Money cover = wants(Insurance) && !wants(Registered) ? m_value : Money();
        const Money amount = std::max(m_request.amountToCollect.value_or(m_value), cover);
        if (amount > m_tariff.highestValue(table))
            return notOffered(Tr::tr("Collect on Delivery stops at %1.")
                                  .arg(m_tariff.highestValue(table).display()));
        return wants(Registered) ? listed("registered-cod", CollectOnDelivery)
                                 : m_tariff.feeByValue(table, amount, labelOf(CollectOnDelivery));
    }

    Offered<Charge> restrictedDelivery() const
    {
        const bool paysForSignature = wants(Signature) && m_class != Service::PriorityExpress;
        if (wants(Certified) || wants(AdultSignature) || paysForSignature)
            return included(RestrictedDelivery);
        if (wants(Registered))
            return listed("registered-restricted", RestrictedDelivery);
        if (wants(CollectOnDelivery))
            return listed("cod-restricted", RestrictedDelivery);
        if (insuredForSignature())
            return listed("insurance-restricted", RestrictedDelivery);
        return needsCompanion(RestrictedDelivery);
    }

    Offered<Charge> returnReceipt(Extra extra) const
    {
        const bool signedFor = m_class == Service::PriorityExpress || insuredForSignature()
                               || wants(Certified) || wants(Registered) || wants(CollectOnDelivery)
                               || wants(Signature) || wants(AdultSignature);
        return signedFor ? listed(idOf(extra), extra) : needsCompanion(extra);
    }

    Offered<Charge> needsCompanion(Extra extra) const
    {
        return notOffered(
            Tr::tr("%1 needs a paid signature, Certified Mail, Registered Mail, Collect on "
                   "Delivery or insurance over %2.")
                .arg(labelOf(extra), m_tariff.dollars(u"insured-signature-above").display()));
    }

    const QuoteRequest &m_request;
    Service m_class;
    PriceLevel m_level;
    const Tariff &m_tariff;
    Money m_value;
};

} // namespace

QList<Offered<Charge>> extraCharges(const QuoteRequest &request, Service service, PriceLevel level,
                                    const Tariff &tariff)
{
    const DomesticExtras domestic(request, mailClassOf(service), level, tariff);
    QList<Offered<Charge>> charges;
    for (const Extra extra : request.extras) {
        charges.append(isInternational(service)
                           ? internationalCharge(extra, request, service, tariff)
                           : domestic.charge(extra));
        if (charges.last())
            charges.last()->id = idOf(extra);
    }
    return charges;
}

QString coverNote(const QuoteRequest &request, Service service, const Tariff &tariff)
{
    const Money cover = includedCover(mailClassOf(service), tariff);
    if (request.value.value_or(Money()) <= cover || request.wants(Registered)
        || request.wants(CollectOnDelivery))
        return {};
    if (request.wants(Insurance))
        return isInternational(service) ? Tr::tr("Some countries allow less insurance, or none.")
                                        : QString();
    return cover == Money() ? Tr::tr("No insurance is included.")
                            : Tr::tr("Only %1 of insurance is included.").arg(cover.display());
}

} // namespace postdesk
