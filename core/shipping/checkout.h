// The one way to buy a label: review, approve, buy, compare, store.
#pragma once

#include "core/service/address_service.h"
#include "label_office.h"
#include "purchase_rules.h"

namespace postdesk {

/// It holds no state, so a reply may outlive it.
class Checkout
{
public:
    /// With no `addresses`, none is checked live.
    explicit Checkout(LabelOffice &office, AddressService *addresses = nullptr)
        : m_office(&office), m_addresses(addresses)
    {}

    /// At once, for a form as it is typed. It knows nothing of earlier labels.
    Review check(const Wish &wish) const;
    /// The whole review. It spends nothing.
    Reply<Review> review(const Wish &wish) const;
    /// Has a provider that gives its own price do so. That may cost a few cents, so it is for a
    /// review that is about to be bought. Any other review stays as it is.
    Reply<Review> rate(const Review &review) const;
    /// What a person must be told before buying, beside the doubts. Empty if the price says it all.
    static QStringList termsOf(const Review &review);

    /// Fails for a problem, and for a doubt that is not accepted.
    static Result<Approval> approve(const Review &review, const Accepted &accepted);
    /// Checks once more, in the transaction that stores the intent. An approval buys once.
    Reply<Purchase> buy(const Approval &approval) const;
    /// The return label that goes into a parcel which has just got its label.
    Wish returnAfter(const Review &outbound, const Purchase &parcel) const;

    struct Boxes {
        QList<Purchase> bought;
        /// Why the rest were not bought.
        std::optional<Error> failure;
    };
    /// The same for a return of several boxes, each at no more than the approved price. It fails
    /// only if the first box does.
    Reply<Boxes> buyBoxes(const Approval &approval) const;

    /// All three, for a caller that has nobody to ask.
    Reply<Purchase> buyIfClear(const Wish &wish, const Accepted &accepted) const;

private:
    LabelProvider *providerFor(const Wish &wish) const;
    LabelRecord intentOf(const Wish &wish) const;
    Reply<Boxes> buyNextBox(Wish wish, const Accepted &accepted, const Boxes &done) const;
    Reply<Review> addPrecedent(const Review &checked) const;
    Reply<Review> addAddressCheck(const Review &review) const;
    Reply<Purchase> send(const Approval &approval, const QString &id,
                         const Preparation &preparation) const;

    LabelOffice *m_office;
    AddressService *m_addresses;
};

} // namespace postdesk
