#include "purchase_rules.h"

#include "core/addresses/foreign_check.h"
#include "core/mailability/goods_check.h"
#include "core/model/postal_calendar.h"
#include "core/sources/live/address_findings.h"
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

QList<Goods> goodsIn(const CustomsForm &form)
{
    QList<Goods> goods;
    for (const CustomsItem &item : form.items)
        goods.append({item.description, item.tariffCode});
    return goods;
}

QList<Doubt> doubtsAboutReturned(const ReturnRequest &request)
{
    const auto from = Zip::parse(request.customer.zip);
    const auto to = Zip::parse(request.shop.zip);
    const Journey journey = !request.isFromAbroad() && from && to
                                ? journeyOf({*from, *to}, request.service)
                                : Journey{Route::Abroad, request.service};
    QList<Goods> goods = goodsIn(request.customs);
    if (!request.description.isEmpty())
        goods.append({request.description});
    return GoodsCheck().doubtsAbout(goods, journey, request.inside);
}

void reviewReturn(ReturnRequest &request, const PostalService &service, Review &review)
{
    request.traits.merge(traitsOf(request.inside));
    doubtStreet(request.customer, request.addressIsForced, service, review);
    const Address typed = request.customer;
    const Prepared<ReturnRequest> prepared = prepareReturn(request, service.zips());
    request = prepared.request;
    review.changes = prepared.changes;
    review.problems = prepared.faults;
    request.reason = request.reason.simplified();
    if (const auto fits = checkLengths({{"reason", request.reason, 200}}); !fits)
        review.problems.append(fits.error());
    if (request.boxes < 1 || request.boxes > mostBoxes)
        review.problems.append({.message = Tr::tr("One return takes 1 to %1 boxes.").arg(mostBoxes),
                                .field = "boxes"});
    if (review.problems.isEmpty())
        review.doubts += doubtsAboutReturned(request);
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
    request.terms.parcel.traits.merge(traitsOf(request.inside));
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

    if (!request.to.country.isEmpty()) {
        const ForeignFindings found = findingsAbout(request.to);
        if (!found.doubts.isEmpty())
            review.doubts.append({DoubtCode::Address, found.doubts.join(u' ')});
        review.tips += found.notes;
    }
    const Money byBook = *request.quoted;
    review.price = request.quoted = shown.value_or(byBook);
    review.product = productName(request.service, request.packaging);
    review.doubts +=
        doubtsAboutPostage(*review.price, request.terms.to, request.terms.mailingDate, service)
        + europeanDoubts(request.customs, request.to.country);
    // An order's own doubt has read the same items, by their whole names.
    if (!codesOf(review.doubts).contains(DoubtCode::Mailability))
        review.doubts += GoodsCheck().doubtsAbout(
            goodsIn(request.customs), journeyOf(request.terms, request.service), request.inside);
    if (wish.highestPrice && review.price > wish.highestPrice)
        review.doubts.append(higherPrice(*review.price, *wish.highestPrice));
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
            .addressIsForced = request.addressIsForced,
            .inside = request.inside};
}

Doubt higherPrice(Money now, Money shown)
{
    return {
        DoubtCode::HigherPrice,
        Tr::tr("It now costs %1, not the %2 that was shown.").arg(now.display(), shown.display())};
}

QList<Doubt> doubtsAboutSpending(Money amount, const Settings &settings)
{
    const Money limit = settings.spendingLimit();
    if (amount <= limit)
        return {};
    return {
        {DoubtCode::SpendingLimit,
         Tr::tr("%1 is over the limit of %2 in Settings.").arg(amount.display(), limit.display())}};
}

QString whenReturnIsCharged(const Review &review)
{
    if (review.wish.environment != Environment::Live)
        return Tr::tr("Nothing is charged for a practice or test label.");
    return review.isPaidNow
               ? Tr::tr("EasyPost charges for a return now, even if it is never used. You can ask "
                        "for a refund of an unused one within 30 days.")
               : Tr::tr("USPS charges for a return only when it is used, by what it then weighs.");
}

QString returnPriceText(const Review &review)
{
    const QString price = review.price.value_or(Money()).display();
    if (review.count() == 1)
        return Tr::tr("%1: %2 at the published price.").arg(review.product, price);
    return Tr::tr("%1: %2 labels at %3 each come to %4 at the published price.")
        .arg(review.product, QString::number(review.count()), price, review.total().display());
}

QList<Doubt> doubtsAboutPostage(Money price, const Destination &to, QDate mailingDate,
                                const PostalService &service)
{
    QList<Doubt> doubts = doubtsAboutSpending(price, service.settings());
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
    for (Error &problem : review.problems) {
        if (problem.field == u"trait"
            && std::visit([](const auto &one) { return !traitsOf(one.inside).empty(); },
                          wish.request))
            problem.field = "inside";
    }
    return review;
}

} // namespace postdesk
