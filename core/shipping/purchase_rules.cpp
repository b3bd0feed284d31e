#include "purchase_rules.h"

#include "core/model/postal_calendar.h"
#include "return_rules.h"
#include "shipping_rules.h"

namespace postdesk {
namespace {

void noteChanges(const Address &typed, const Address &sent, Review &review)
{
    for (const auto &[field, member] : {std::pair("name", &Address::name),
                                        {"firm", &Address::firm},
                                        {"street", &Address::street},
                                        {"unit", &Address::unit},
                                        {"city", &Address::city},
                                        {"zip", &Address::zip}}) {
        if ((typed.*member).simplified() != sent.*member && !(sent.*member).isEmpty())
            review.changes.append(
                {.message = Tr::tr("Will be sent as “%1”").arg(sent.*member), .field = field});
    }
}

/// A street line that looks wrong is used all the same if a person accepts the doubt.
void doubtStreet(const Address &address, bool &isForced, const PostalService &service,
                 Review &review)
{
    if (const auto doubt = doubtAboutStreet(address, service.zips())) {
        review.doubts.append(*doubt);
        isForced = true;
    }
}

Result<void> chooseCheapest(ShipRequest &request, const PostalService &service, QStringList &tips)
{
    if (request.to.country.isEmpty() && request.to.zip.isEmpty())
        return badInput(Tr::tr("Add the ZIP code."), "address");
    const auto quote = routedTerms(request, service).and_then([&](const QuoteRequest &terms) {
        request.terms = terms;
        return quoteForLabel(request, service);
    });
    if (!quote)
        return failureOf(quote);
    const Offer *chosen = cheapestLabel(*quote, request.packaging);
    if (!chosen) {
        const auto left = std::ranges::find_if(quote->excluded, [&request](const Exclusion &one) {
            return one.packaging == request.packaging && canBeBought({one.service, one.packaging});
        });
        return badInput(joinFilled({Tr::tr("No USPS service can carry this."),
                                    left == quote->excluded.end() ? QString() : left->reason}));
    }
    request.service = chosen->service;
    const Offer *anyBox = quote->cheapest(PriceLevel::Commercial);
    if (anyBox->packaging != Packaging::Own && request.packaging == Packaging::Own)
        tips.append(
            Tr::tr("Repacked in USPS's packaging, it would cost %1: %2.")
                .arg(anyBox->payable(PriceLevel::Commercial)->total().display(), anyBox->name));
    return {};
}

void reviewReturn(ReturnRequest &request, const PostalService &service, Review &review)
{
    doubtStreet(request.customer, request.addressIsForced, service, review);
    const Address typed = request.customer;
    const Prepared<ReturnRequest> prepared = prepareReturn(request, service.zips());
    request = prepared.request;
    review.changes = prepared.changes;
    review.problems = prepared.faults;
    if (request.isFromAbroad() || !review.problems.isEmpty())
        return;
    noteChanges(typed, request.customer, review);
    review.product = productName(request.service, Packaging::Own);
    if (const auto price = checkReturnParcel(request, service))
        review.price = *price;
    else
        review.problems.append(price.error());
}

void reviewOutbound(ShipRequest &request, const PostalService &service, Review &review)
{
    const Wish &wish = review.wish;
    if (request.datedByClock)
        request.terms.mailingDate = proposedMailingDate(service);
    doubtStreet(request.to, request.addressIsForced, service, review);
    if (const auto chosen =
            wish.takesCheapest ? chooseCheapest(request, service, review.tips) : Result<void>();
        !chosen) {
        review.problems.append(chosen.error());
        return;
    }
    const auto shown = std::exchange(request.quoted, {});
    const Prepared<ShipRequest> prepared = prepareShipment(request, service);
    noteChanges(request.to, prepared.request.to, review);
    request = prepared.request;
    review.problems = prepared.faults;
    if (!review.problems.isEmpty())
        return;

    const Money byBook = *request.quoted;
    review.price = request.quoted = shown.value_or(byBook);
    review.product = productName(request.service, request.packaging);
    review.doubts +=
        doubtsAboutPostage(*review.price, request.terms.to, request.terms.mailingDate, service)
        + europeanDoubts(request.customs, request.to.country);
    if (wish.highestPrice && review.price > wish.highestPrice)
        review.doubts.append({DoubtCode::HigherPrice,
                              Tr::tr("It now costs %1, not the %2 that was shown.")
                                  .arg(review.price->display(), wish.highestPrice->display())});
    if (request.customs.prepaysDuties)
        review.tips.append(Tr::tr("The duties and taxes are charged on top of this price."));
    if (!wish.withReturn)
        return;
    for (Error problem : reviewOffline({returnOf(request)}, service).problems) {
        problem.message = Tr::tr("The return label cannot be made. %1").arg(problem.message);
        review.problems.append(problem);
    }
}

} // namespace

QDate proposedMailingDate(const PostalService &service)
{
    return nextMailingDay(service.now(), service.settings().cutOff());
}

ReturnRequest returnOf(const ShipRequest &request)
{
    const Parcel &parcel = request.terms.parcel;
    return {.customer = request.to,
            .weight = parcel.weight,
            .rma = request.reference,
            .shop = request.from,
            .size = parcel.size,
            .form = parcel.form,
            .traits = parcel.traits,
            .customs = {Contents::ReturnedGoods, request.customs.items},
            .addressIsForced = request.addressIsForced};
}

QList<Doubt> doubtsAboutPostage(Money price, const Destination &to, QDate mailingDate,
                                const PostalService &service)
{
    QList<Doubt> doubts;
    if (const Money limit = service.settings().spendingLimit(); price > limit)
        doubts.append({DoubtCode::SpendingLimit, Tr::tr("%1 is over the limit of %2 in Settings.")
                                                     .arg(price.display(), limit.display())});
    if (const QDate last = service.prices().book().editionFor(mailingDate).lastDay;
        mailingDate > last)
        doubts.append({DoubtCode::ExpiredPrices,
                       Tr::tr("These prices ended on %1, and USPS may now charge more. Check for "
                              "new prices, or import its price files.")
                           .arg(displayDate(last))});
    const auto *country = std::get_if<Country>(&to);
    if (const QString warning =
            country ? service.prices().suspensions().warningFor(*country) : QString();
        !warning.isEmpty())
        doubts.append({DoubtCode::SuspendedCountry, warning});
    return doubts;
}

Review reviewOffline(const Wish &wish, const PostalService &service)
{
    Review review{.wish = wish, .doubts = wish.doubts};
    if (auto *outbound = std::get_if<ShipRequest>(&review.wish.request))
        reviewOutbound(*outbound, service, review);
    else
        reviewReturn(std::get<ReturnRequest>(review.wish.request), service, review);
    review.wish.takesCheapest = false;
    return review;
}

} // namespace postdesk
