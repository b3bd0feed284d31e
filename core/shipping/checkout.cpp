#include "checkout.h"

#include "core/ledger/order_store.h"
#include "core/model/label_facts.h"
#include "customs_rules.h"
#include "known_items.h"

#include "core/addresses/address_checker.h"
#include "core/addresses/postal_words.h"
#include <QUuid>

namespace postdesk {
namespace {

CustomsForm &customsIn(LabelRequest &request)
{
    return std::visit([](auto &one) -> CustomsForm & { return one.customs; }, request);
}

Failure heldFor(const QList<Doubt> &doubts)
{
    return Failure(Error{.message = messagesOf(doubts).join(u' '), .serviceCode = heldForDoubts});
}

/// Standard spelling and a ZIP+4 are no news. Any other change or remark is.
void takeAddressCheck(const AddressCheck &found, const AddressCheck &own, Review &review)
{
    const bool isSameZip = found.address.zip == own.address.zip;
    const bool isSame = isSameZip && found.address.deliveryLine() == own.address.deliveryLine()
                        && cityKey(found.address.city)
                               == cityKey(std::get<ShipRequest>(review.wish.request).to.city);
    const bool isPlausible = found.status == AddressStatus::Plausible;
    const bool isSound = isPlausible || found.status == AddressStatus::Deliverable;
    if (!isSame || !isSound || (isPlausible && !found.notes.isEmpty()))
        review.address = found;
    // The offline check's own fault is a doubt already.
    if (!isSound && found.status != AddressStatus::Implausible)
        review.doubts.append(
            {DoubtCode::Address,
             joinFilled(QStringList{labelOf(found.status) + u'.'} + found.notes.mid(0, 3))});
    else if (!isSameZip)
        review.doubts.append(
            {DoubtCode::Address,
             Tr::tr("USPS has this address in ZIP code %1.").arg(found.address.zip)});
}

/// For a caller that shows no comparison of addresses.
QStringList misspellingsIn(const LabelRequest &request, const ZipDirectory &zips)
{
    const auto *outbound = std::get_if<ShipRequest>(&request);
    if (!outbound || !outbound->to.country.isEmpty() || outbound->to.city.isEmpty())
        return {};
    const AddressCheck check = checkAddressOffline(outbound->to, AddressQuestion::FindZip, zips);
    return cityKey(check.address.city) == cityKey(outbound->to.city) ? QStringList() : check.notes;
}

LabelOffice::Guard guardFor(const Wish &wish, const LabelRecord &intent, const Accepted &accepted)
{
    using Earlier = std::optional<LabelRecord>;
    return [wish, intent, accepted](Ledger &ledger) {
        return (wish.isStillWanted ? wish.isStillWanted(ledger) : Result<void>())
            .and_then([&] {
                return wish.another ? Precedent()
                                    : findPrecedent(ledger, intent, wish.request, wish.order);
            })
            .and_then([&](const Precedent &found) -> Result<Earlier> {
                if (found.same || found.unsettled)
                    return found.same ? found.same : found.unsettled;
                if (const QList<Doubt> open = unaccepted(found.doubts, accepted); !open.isEmpty())
                    return heldFor(open);
                return OrderStore(ledger.database(), environmentOf(intent))
                    .shareLabel(intent.id, wish.order.otherKeys, wish.order.otherPieces)
                    .and_then([&] {
                        return wish.joinSale ? wish.joinSale(ledger, intent) : Result<void>();
                    })
                    .map([] { return Earlier(); });
            });
    };
}

/// Time has passed since the review, and the settings or the prices may have changed.
Result<void> checkUnchanged(const Review &approved, const Review &now, const Accepted &accepted)
{
    if (!now.problems.isEmpty())
        return Failure(now.problems.first());
    if (const QList<Doubt> open = unaccepted(now.doubts, accepted); !open.isEmpty())
        return heldFor(open);
    const auto *then = std::get_if<ShipRequest>(&approved.wish.request);
    if (then
        && std::get<ShipRequest>(now.wish.request).terms.mailingDate != then->terms.mailingDate)
        return badInput(
            Tr::tr("Nothing was bought: the ship date has moved on since you looked. Try again."));
    return {};
}

/// What the provider's own price calls for, beyond the doubts about the price book's.
QList<Doubt> doubtsAboutOwnPrice(const Review &review, const Preparation &preparation,
                                 const Settings &settings)
{
    const auto shown = std::max(review.price, review.wish.highestPrice);
    if (!preparation.price || !shown || preparation.price <= shown)
        return {};
    QList<Doubt> doubts{higherPrice(*preparation.price, *shown)};
    if (!codesOf(review.doubts).contains(DoubtCode::SpendingLimit))
        doubts += doubtsAboutSpending(*preparation.price * review.count(), settings);
    return doubts;
}

bool canBeFinished(const LabelRecord &unknown, const LabelRecord &intent, const LabelOffice &office)
{
    return office.abilitiesFor(unknown).sellsHandleOnce && unknown.source == intent.source
           && !office.isBeingMade(unknown) && !isCancelUnsettled(unknown)
           && likenessOf(unknown) == likenessOf(intent)
           && mailingDateOf(unknown) == mailingDateOf(intent)
           && (intent.kind == LabelKind::Outbound
               || unknown.createdAt.toLocalTime().date() == intent.createdAt.toLocalTime().date());
}

} // namespace

LabelProvider *Checkout::providerFor(const Wish &wish) const
{
    return m_office->providerFor(wish.request, wish.environment, wish.seller);
}

Review Checkout::check(const Wish &wish) const
{
    Review review = reviewOffline(wish, m_office->postal());
    review.wish.seller = wish.seller.value_or(m_office->seller());
    if (const QString hold = m_office->postal().settings().reasonToHold(); !hold.isEmpty())
        review.problems.prepend({.kind = Error::Kind::Store, .message = hold});
    if (!review.problems.isEmpty())
        return review;
    const LabelProvider *provider = providerFor(review.wish);
    const auto sold = provider ? provider->check(review.wish.request)
                               : badInput(Tr::tr("There is no such label for this package."));
    if (!sold) {
        review.problems.append(sold.error());
        return review;
    }
    review.doubts += provider->doubtsAbout(review.wish.request);
    if (wish.withReturn && provider->abilities().chargesReturnsWhenMade)
        review.tips.append(Tr::tr("The return label is charged on top of this price."));
    if (std::holds_alternative<ReturnRequest>(wish.request)) {
        review.isPaidNow = provider->abilities().chargesReturnsWhenMade;
        if (review.isPaidNow)
            review.doubts += doubtsAboutSpending(review.total(), m_office->postal().settings());
    }
    return review;
}

LabelRecord Checkout::intentOf(const Wish &wish) const
{
    LabelRecord intent = intentFor(wish.request, *providerFor(wish));
    intent.createdAt = m_office->postal().now();
    if (!wish.saleId.isEmpty())
        intent.extra[kept::sale] = wish.saleId;
    if (!wish.order.key.isEmpty()) {
        intent.extra[kept::order] = orderKeyIn(environmentOf(intent), wish.order.key);
        intent.extra[kept::orderLikeness] = wish.order.likeness;
        intent.extra[kept::pieces] = wish.order.pieces;
        intent.extra[kept::batch] = wish.order.batch;
    }
    return intent;
}

Reply<Review> Checkout::review(const Wish &wish) const
{
    const auto *outbound = std::get_if<ShipRequest>(&wish.request);
    auto known = outbound && isInEuropeanUnion(outbound->to.country)
                     ? m_office->front(wish.environment).ask(KnownItems::load)
                     : readyReply<KnownItems>(KnownItems());
    // If the ledger fails, the look for earlier labels says so.
    return onResult(std::move(known), [*this, wish](const Result<KnownItems> &items) {
        Wish completed = wish;
        items.value_or(KnownItems()).complete(customsIn(completed.request));
        Review checked = check(completed);
        if (!wish.checksAddress)
            checked.tips += misspellingsIn(checked.wish.request, m_office->postal().zips());
        if (!checked.problems.isEmpty())
            return readyReply<Review>(checked);
        return onSuccess(addPrecedent(checked),
                         [*this](const Review &review) { return addAddressCheck(review); });
    });
}

Reply<Review> Checkout::addPrecedent(const Review &checked) const
{
    const Wish &wish = checked.wish;
    if (wish.another)
        return readyReply<Review>(checked);
    auto found =
        m_office->front(wish.environment).ask([wish, intent = intentOf(wish)](Ledger &ledger) {
            ledger.adoptRescued();
            return findPrecedent(ledger, intent, wish.request, wish.order);
        });
    return onResult(
        std::move(found),
        [office = m_office, checked,
         intent = intentOf(wish)](const Result<Precedent> &precedent) -> Result<Review> {
            Review review = checked;
            if (!precedent) {
                review.problems.append(
                    {.kind = Error::Kind::Store,
                     .message = Tr::tr("Nothing was sent. %1").arg(precedent.error().message)});
            } else if (precedent->same) {
                review.earlier = precedent->same;
                // The other boxes may still have to be bought.
                if (review.count() == 1)
                    review.doubts.clear();
            } else if (precedent->unsettled
                       && canBeFinished(*precedent->unsettled, intent, *office)) {
                review.unfinished = precedent->unsettled;
                review.price =
                    quotedPriceOf(*review.unfinished).value_or(review.price.value_or(Money()));
            } else if (precedent->unsettled) {
                review.problems.append(office->blockedBy(*precedent->unsettled).value());
            } else {
                review.doubts += precedent->doubts;
            }
            return review;
        });
}

Reply<Review> Checkout::addAddressCheck(const Review &review) const
{
    const auto *request = std::get_if<ShipRequest>(&review.wish.request);
    if (!m_addresses || !review.wish.checksAddress || !request || !request->to.country.isEmpty()
        || review.earlier || review.unfinished || !review.problems.isEmpty())
        return readyReply<Review>(review);
    const AddressCheck own = m_addresses->checkOffline(request->to);
    return onResult(
        m_addresses->check({request->to}, AddressQuestion::Verify),
        [review, own](const Result<AddressChecks> &checks) -> Result<Review> {
            Review checked = review;
            takeAddressCheck(
                checks.and_then([](const AddressChecks &all) { return all.first(); }).value_or(own),
                own, checked);
            return checked;
        });
}

Reply<Review> Checkout::rate(const Review &review) const
{
    LabelProvider *provider =
        review.problems.isEmpty() && (!review.earlier || review.count() > 1) && !review.unfinished
            ? providerFor(review.wish)
            : nullptr;
    if (!provider || !provider->abilities().pricesFirst)
        return readyReply<Review>(review);
    return onSuccess(
        provider->prepare(review.wish.request, {}),
        [*this, review](const Preparation &preparation) -> Result<Review> {
            Review rated = review;
            rated.prepared = preparation;
            rated.price = preparation.price;
            rated.doubts += doubtsAboutOwnPrice(review, preparation, m_office->postal().settings());
            rated.wish.environment = preparation.environment.value_or(review.wish.environment);
            return rated;
        });
}

QStringList Checkout::termsOf(const Review &review)
{
    QStringList terms = review.prepared.value_or(Preparation()).terms;
    const auto *outbound = std::get_if<ShipRequest>(&review.wish.request);
    if (outbound && review.prepared)
        terms.prepend(Tr::tr("The ship date is %1.").arg(displayDate(outbound->terms.mailingDate)));
    if (review.unfinished)
        terms.append(
            Tr::tr("This finishes the purchase whose reply was lost. It cannot be charged twice."));
    if (review.count() > 1 && review.keepsCostUnseen())
        terms.append(Tr::tr("This makes %1 labels.").arg(review.count()));
    else if (review.count() > 1 && review.price)
        terms.append(
            review.earlier
                ? Tr::tr("Boxes that have a label keep it. Each of the others costs at most %1.")
                      .arg(review.price->display())
                : Tr::tr("%1 labels at %2 each come to %3.")
                      .arg(review.count())
                      .arg(review.price->display(), review.total().display()));
    if (!outbound && !terms.isEmpty()
        && (!review.prepared || review.wish.environment == Environment::Live))
        terms.append(whenReturnIsCharged(review));
    return terms;
}

Result<Approval> Checkout::approve(const Review &review, const Accepted &accepted)
{
    if (!review.problems.isEmpty())
        return Failure(review.problems.first());
    if (const QList<Doubt> open = unaccepted(review.doubts, accepted); !open.isEmpty())
        return heldFor(open);
    Approval approval(review, accepted);
    if (codesOf(review.doubts).contains(DoubtCode::Address))
        std::visit([](auto &request) { request.addressIsForced = true; },
                   approval.m_review.wish.request);
    return approval;
}

Reply<Purchase> Checkout::buy(const Approval &approval) const
{
    const Review &review = approval.review();
    const Wish &wish = review.wish;
    if (std::exchange(*approval.m_isUsed, true))
        return readyReply<Purchase>(
            badInput(Tr::tr("This purchase was sent already. Look in History.")));
    if (review.earlier) {
        LabelRecord earlier = *review.earlier;
        earlier.issued.files.clear();
        return onSuccess(
            m_office->withFiles(earlier), [](const LabelRecord &record) -> Result<Purchase> {
                if (record.state != LabelState::Created)
                    return badInput(Tr::tr("This label was voided, so it must not be used."));
                return Purchase{record, true};
            });
    }
    if (const auto unchanged = checkUnchanged(review, check(wish), approval.m_accepted); !unchanged)
        return readyReply<Purchase>(failureOf(unchanged));

    LabelProvider *provider = providerFor(wish);
    if (review.unfinished)
        return m_office->resume(*review.unfinished,
                                [provider, request = wish.request](const QString &handle) {
                                    return provider->buy(request, handle);
                                });

    const QString id = QUuid::createUuid().toString(QUuid::WithoutBraces);
    if (review.prepared)
        return send(approval, id, *review.prepared);
    return onSuccess(m_office->toTheEnd("prepare", provider->prepare(wish.request, id)),
                     [*this, approval, id](const Preparation &preparation) {
                         return send(approval, id, preparation);
                     });
}

Reply<Purchase> Checkout::send(const Approval &approval, const QString &id,
                               const Preparation &preparation) const
{
    const QList<Doubt> doubts = unaccepted(
        doubtsAboutOwnPrice(approval.review(), preparation, m_office->postal().settings()),
        approval.m_accepted);
    if (!doubts.isEmpty())
        return readyReply<Purchase>(heldFor(doubts));

    Wish wish = approval.review().wish;
    wish.environment = preparation.environment.value_or(wish.environment);
    LabelProvider *provider = providerFor(wish);
    LabelRecord intent = intentOf(wish);
    intent.id = id;
    if (preparation.handle != id)
        intent.extra[kept::handle] = preparation.handle;
    if (preparation.price)
        intent.extra[kept::quoted] = preparation.price->toString();
    // Forgetting an item costs some typing, so it does not stop the label.
    if (const CustomsForm form = customsIn(wish.request); !form.items.isEmpty())
        m_office->front(wish.environment).write([form](Ledger &ledger) {
            return KnownItems::remember(ledger, form);
        });
    return m_office->purchase(intent, guardFor(wish, intent, approval.m_accepted),
                              [provider, request = wish.request](const QString &handle) {
                                  return provider->buy(request, handle);
                              });
}

Wish Checkout::returnAfter(const Review &outbound, const Purchase &parcel) const
{
    Wish wish{.request = returnOf(std::get<ShipRequest>(outbound.wish.request)),
              .environment = environmentOf(parcel.record),
              .seller = outbound.wish.seller};
    // Each new parcel gets its own, but one that is paid for is not bought again unasked.
    wish.another = !parcel.repeated && (outbound.wish.another || !check(wish).isPaidNow);
    return wish;
}

Reply<Checkout::Boxes> Checkout::buyBoxes(const Approval &approval) const
{
    Wish wish = approval.review().wish;
    // The other boxes are the same, so the first one's price was the price for each.
    if (approval.review().prepared || approval.review().unfinished)
        wish.highestPrice = approval.review().price;
    Accepted accepted = approval.m_accepted;
    accepted.erase(DoubtCode::HigherPrice);
    return m_office->toTheEnd(
        "boxes", onSuccess(buy(approval), [*this, wish, accepted](const Purchase &first) {
            return buyNextBox(wish, accepted, {{first}});
        }));
}

Reply<Checkout::Boxes> Checkout::buyNextBox(Wish wish, const Accepted &accepted,
                                            const Boxes &done) const
{
    auto *back = std::get_if<ReturnRequest>(&wish.request);
    if (!back || back->box >= back->boxes)
        return readyReply<Boxes>(done);
    ++back->box;
    return onResult(buyIfClear(wish, accepted), [*this, wish, accepted,
                                                 done](const Result<Purchase> &purchase) {
        Boxes more = done;
        if (purchase) {
            more.bought.append(*purchase);
            return buyNextBox(wish, accepted, more);
        }
        more.failure = purchase.error();
        more.failure->message =
            (wish.another ? Tr::tr("Only %1 of the %2 labels are made. Ask for another return, "
                                   "with just the boxes that are missing. %3")
                          : Tr::tr("Only %1 of the %2 labels are made. Ask for the same return "
                                   "again to get the rest. %3"))
                .arg(done.bought.size())
                .arg(std::get<ReturnRequest>(wish.request).boxes)
                .arg(purchase.error().message);
        return readyReply<Boxes>(more);
    });
}

Reply<Purchase> Checkout::buyIfClear(const Wish &wish, const Accepted &accepted) const
{
    return onSuccess(review(wish), [*this, accepted](const Review &reviewed) {
        const auto approval = approve(reviewed, accepted);
        return approval ? buy(*approval) : readyReply<Purchase>(failureOf(approval));
    });
}

} // namespace postdesk
