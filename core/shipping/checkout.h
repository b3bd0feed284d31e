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
    /// Fails for a problem, and for a doubt that is not accepted.
    static Result<Approval> approve(const Review &review, const Accepted &accepted);
    /// Checks once more, in the transaction that stores the intent. An approval buys once.
    Reply<Purchase> buy(const Approval &approval) const;
    /// All three, for a caller that has nobody to ask.
    Reply<Purchase> buyIfClear(const Wish &wish, const Accepted &accepted) const;

private:
    LabelRecord intentOf(const Wish &wish) const;
    Reply<Review> addPrecedent(const Review &checked) const;
    Reply<Review> addAddressCheck(const Review &review) const;
    Reply<Purchase> send(const Approval &approval, LabelRecord intent,
                         const Preparation &preparation) const;

    LabelOffice *m_office;
    AddressService *m_addresses;
};

} // namespace postdesk
