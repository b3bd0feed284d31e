#include "day_end.h"

#include "core/model/label_facts.h"
#include "core/model/postal_calendar.h"
#include "core/sources/live/products.h"
#include "core/sources/usps/rate_requests.h"
#include "return_rules.h"

#include <QTimeZone>

namespace postdesk {
namespace {

QString pickupKindOf(const LabelRecord &record)
{
    const Service service = mailClassOf(serviceOf(record));
    if (isInternational(service))
        return "INTERNATIONAL";
    return service == Service::GroundAdvantage || service == Service::Priority
                   || service == Service::PriorityExpress
               ? mailClassName(service)
               : "OTHER";
}

Result<Pickup> withParcels(Pickup pickup, const QList<LabelRecord> &labels)
{
    for (const LabelRecord &record : labels) {
        ++pickup.parcels[pickupKindOf(record)];
        pickup.weight = pickup.weight + weightOf(record).value_or(Weight::pounds(1));
    }
    if (pickup.parcels.isEmpty())
        return badInput(Tr::tr("No package is waiting for that day. Make the labels first."));
    return pickup;
}

Error withAdviceIfLost(Error error, const QString &advice)
{
    if (error.outcomeUnknown)
        error.message += u' ' + advice;
    return error;
}

QString unstoredText(const Result<void> &stored)
{
    return stored ? QString()
                  : Tr::tr("USPS has it, but History does not, so keep this page or number. %1")
                        .arg(stored.error().message);
}

} // namespace

template <typename Work>
auto DayEnd::write(Environment environment, const Work &work)
{
    return m_office.front(environment).write([environment, work](Ledger &ledger) {
        return work(DayRecords(ledger, environment));
    });
}

Reply<ScanForm> DayEnd::makeScanForm(QDate date, Environment environment)
{
    using Waiting = std::pair<QList<LabelRecord>, QStringList>;
    auto waiting = read(environment, [date](DayRecords day) {
        return day.labelsWaiting(date).and_then([&](const QList<LabelRecord> &labels) {
            return day.unansweredForm(date).map(
                [&labels](const QStringList &numbers) { return Waiting(labels, numbers); });
        });
    });
    return m_office.toTheEnd(
        "scan-form", onSuccess(std::move(waiting), [this, date](const Waiting &found) {
            if (found.first.isEmpty() || !m_office.providerOf(found.first.first()))
                return readyReply<ScanForm>(badInput(
                    Tr::tr("No label of %1 is waiting for a SCAN form.").arg(displayDate(date))));
            return sendForm(date, found.first, found.second);
        }));
}

Reply<ScanForm> DayEnd::sendForm(QDate date, const QList<LabelRecord> &labels,
                                 const QStringList &unanswered)
{
    const auto fromOf = [this](const LabelRecord &record) {
        return senderOf(record).value_or(m_settings.shopAddresses().value(0));
    };
    const Address from = fromOf(labels.first());
    LabelProvider *provider = m_office.providerOf(labels.first());
    const Environment environment = provider->environment();
    QList<LabelRecord> asked;
    QStringList elsewhere;
    for (const LabelRecord &record : labels) {
        if (fromOf(record).zip == from.zip && m_office.providerOf(record) == provider)
            asked.append(record);
        else
            elsewhere.append(record.issued.tracking);
    }

    // Of two lost requests, only labels that were on both are surely together.
    QStringList together = trackingNumbersOf(asked);
    if (!unanswered.isEmpty())
        together.removeIf(
            [&unanswered](const QString &number) { return !unanswered.contains(number); });
    return onResult(
        provider->makeScanForm(from, date, asked, unanswered), [=, this](Result<ScanForm> form) {
            if (form) {
                form->leftOut += elsewhere;
                return keepForm(*form, environment);
            }
            const Error error = withAdviceIfLost(
                form.error(), Tr::tr("The form may have been made. Make it again to find out."));
            if (error.outcomeUnknown)
                write(environment, [date, together](DayRecords day) {
                    return day.setUnansweredForm(date, together);
                });
            return readyReply<ScanForm>(Failure(error));
        });
}

Reply<ScanForm> DayEnd::keepForm(const ScanForm &form, Environment environment)
{
    auto stored = write(environment, [form, now = m_postal.now()](DayRecords day) {
        return day.storeForm(form, now);
    });
    return onResult(std::move(stored), [form](const Result<void> &kept) -> Result<ScanForm> {
        if (form.file.isEmpty()) {
            return serviceFailure(
                form.onOtherForms.isEmpty()
                    ? Tr::tr("USPS takes none of these labels on a SCAN form: %1. Have them "
                             "scanned one by one.")
                          .arg(form.leftOut.join(", "))
                    : Tr::tr("USPS has these labels on a form that it cannot send again: %1. Have "
                             "them scanned one by one. Later labels can go on a new form.")
                          .arg(form.onOtherForms.join(", ")));
        }
        ScanForm made = form;
        made.unstored = unstoredText(kept);
        return made;
    });
}

Address withContact(Address shop, const QString &name, const QString &phoneOrEmail)
{
    // A shop that has only one name keeps it as its company.
    if (shop.firm.isEmpty() && shop.name != name)
        shop.firm = shop.name;
    shop.name = name;
    const bool isEmail = phoneOrEmail.contains(u'@');
    shop.phone = isEmail ? QString() : phoneOrEmail;
    shop.email = isEmail ? phoneOrEmail : QString();
    return shop;
}

Result<void> DayEnd::checkPickup(Pickup &pickup) const
{
    if (pickup.address.lines().isEmpty())
        pickup.address = m_settings.shopAddresses().value(0);
    const Address &at = pickup.address;
    if (at.street.isEmpty())
        return badInput(Tr::tr("A pickup needs the address of your shop."), "shop");
    if (!at.name.contains(u' '))
        return badInput(Tr::tr("A pickup needs the first and last name of a person at the shop."),
                        "contact");
    if (at.email.isEmpty() && northAmericanPhone(at.phone).isEmpty())
        return badInput(Tr::tr("A pickup needs a phone number of ten digits, or an email address."),
                        "phone");
    if (pickup.date < m_postal.today()
        || nextMailingDay(pickup.date.startOfDay(), QTime(23, 59)) != pickup.date)
        return badInput(Tr::tr("Choose a coming day that is not a Sunday or a postal holiday."),
                        "pickup-date");
    if (m_postal.now() > QDateTime(pickup.date, QTime(2, 0), QTimeZone("America/Chicago")))
        return badInput(
            Tr::tr(
                "A pickup must be booked by 2:00 AM Central Time on its day. Choose a later day."),
            "pickup-date");
    return {};
}

Reply<Pickup> DayEnd::sendPickup(const Pickup &pickup, QList<LabelRecord> labels,
                                 Environment environment)
{
    labels.removeIf([](const LabelRecord &record) { return trackingOf(record).wasScanned(); });
    const auto whole = withParcels(pickup, labels);
    if (!whole)
        return readyReply(whole);
    // A pickup is booked with a seller of its parcels: the usual one, if it can be.
    const auto isSoldBy = [](Seller seller) {
        return [seller](const LabelRecord &record) { return sellerOf(record) == seller; };
    };
    const Seller usual = pickup.confirmation.isEmpty() ? m_office.seller() : pickup.seller;
    const Seller seller =
        std::ranges::any_of(labels, isSoldBy(usual)) ? usual : sellerOf(labels.first());
    labels.removeIf(std::not_fn(isSoldBy(seller)));
    LabelProvider *provider = m_office.providerFor(ShipRequest(), environment, seller);
    if (pickup.confirmation.isEmpty()
        || (seller == pickup.seller && provider->abilities().changesPickups))
        return provider->bookPickup(*whole, labels);

    Pickup fresh = *whole;
    fresh.confirmation.clear();
    fresh.seller = seller;
    return onResult(
        cancelPickup(pickup.confirmation, environment),
        [provider, fresh, labels](const Result<void> &canceled) {
            if (!canceled)
                return readyReply<Pickup>(Failure(beforeSending(canceled.error())));
            return onResult(provider->bookPickup(fresh, labels), [](Result<Pickup> booked) {
                if (!booked)
                    booked.error().message =
                        Tr::tr("The earlier pickup is canceled. %1").arg(booked.error().message);
                return booked;
            });
        });
}

Reply<Pickup> DayEnd::bookPickup(Pickup pickup, Environment environment)
{
    if (const auto sound = checkPickup(pickup); !sound)
        return readyReply<Pickup>(failureOf(sound));
    auto leaving = read(environment, [pickup, today = m_postal.today()](DayRecords day) {
        return day.labelsLeaving(today, pickup.date);
    });
    auto sent = onSuccess(std::move(leaving),
                          [this, pickup, environment](const QList<LabelRecord> &labels) {
                              return sendPickup(pickup, labels, environment);
                          });
    return m_office.toTheEnd(
        "pickup", onResult(std::move(sent), [this, environment, replaced = pickup.confirmation](
                                                const Result<Pickup> &booked) {
            if (!booked)
                return readyReply<Pickup>(Failure(withAdviceIfLost(
                    booked.error(),
                    Tr::tr("The pickup may have been booked. Look for USPS's confirmation by email "
                           "or text before you book it again."))));
            return onResult(
                write(environment, [made = *booked, replaced](
                                       DayRecords day) { return day.storePickup(made, replaced); }),
                [booked](const Result<void> &stored) {
                    Result<Pickup> told = booked;
                    if (!stored)
                        told->unstored = Tr::tr("Pickup on %1, confirmation %2")
                                             .arg(displayDate(told->date), told->confirmation)
                                         + ". " + unstoredText(stored);
                    return told;
                });
        }));
}

Reply<void> DayEnd::cancelPickup(const QString &confirmation, Environment environment)
{
    auto booked = read(environment, [](DayRecords day) { return day.pickups({}); });
    auto sent = onResult(std::move(booked),
                         [this, confirmation, environment](const Result<QList<Pickup>> &pickups) {
                             // USPS needs only the number, so its pickup can be canceled while the
                             // ledger is away.
                             Pickup pickup{confirmation};
                             for (const Pickup &known : pickups.value_or(QList<Pickup>())) {
                                 if (known.confirmation == confirmation)
                                     pickup = known;
                             }
                             if (!pickups && m_office.seller() != Seller::Usps)
                                 return readyReply<void>(failureOf(pickups));
                             return m_office.providerFor(ShipRequest(), environment, pickup.seller)
                                 ->cancelPickup(pickup);
                         });
    return m_office.toTheEnd(
        "pickup",
        onResult(std::move(sent), [this, confirmation, environment](const Result<void> &outcome) {
            if (!outcome)
                return readyReply<void>(Failure(withAdviceIfLost(
                    outcome.error(),
                    Tr::tr("The pickup may have been canceled. Cancel it again to be sure."))));
            return write(environment,
                         [confirmation](DayRecords day) { return day.removePickup(confirmation); });
        }));
}

} // namespace postdesk
