// What is asked for, what the checkout says of it, and the approval that alone can buy it.
#pragma once

#include "core/sources/label_provider.h"
#include "precedents.h"

namespace postdesk {

struct Wish {
    LabelRequest request;
    Environment environment = Environment::Live;
    /// Nobody chose a service, so it is the cheapest in the request's packaging.
    bool takesCheapest = false;
    /// A second label is wanted, even if the same one exists or its outcome is unknown.
    bool another = false;
    /// A return label is to follow, so neither is bought unless both can be.
    bool withReturn = false;
    /// The live source is asked about a US address.
    bool checksAddress = false;
    /// What was shown when the purchase was agreed to.
    std::optional<Money> highestPrice;
    /// Those that the caller knows of, such as an order that is not paid.
    QList<Doubt> doubts;
    OrderLink order;
    /// Runs on the ledger's thread as the intent is stored. A failure stops the purchase.
    std::function<Result<void>(Ledger &)> isStillWanted;
    /// The review settles it, so that a change in Settings does not move the purchase.
    std::optional<Seller> seller;
    /// The sale that the label is for. `joinSale` runs in the transaction that stores the intent.
    QString saleId;
    std::function<Result<void>(Ledger &, const LabelRecord &intent)> joinSale;
};

/// The code of the error for a purchase with doubts that nobody has accepted.
constexpr auto heldForDoubts = "held-for-doubts";

struct Review {
    /// With the request as it will be sent.
    Wish wish;
    QString product;
    /// By the price book, unless the user was shown another. A return from abroad has none.
    std::optional<Money> price;
    /// Tidied, each beside its field.
    QList<Error> changes;
    QList<Doubt> doubts;
    /// It cannot be bought as asked.
    QList<Error> problems;
    QStringList tips;
    /// This very label exists, so buying gives that one and spends nothing.
    std::optional<LabelRecord> earlier;
    /// What the check of the address found, if there is anything to see.
    std::optional<AddressCheck> address;
    /// This very request has an unknown outcome, and buying finishes it.
    std::optional<LabelRecord> unfinished;
    /// False for a return that is charged only when it is used.
    bool isPaidNow = true;
    /// Set once the provider has given its own price, which `price` then is.
    std::optional<Preparation> prepared;

    /// How many labels it stands for, and what they cost together.
    int count() const
    {
        const auto *back = std::get_if<ReturnRequest>(&wish.request);
        return back ? back->boxes - back->box + 1 : 1;
    }
    /// It is for a customer at the counter, and has no price of the provider's own to agree to.
    bool keepsCostUnseen() const { return !wish.saleId.isEmpty() && !prepared; }
    Money total() const { return price.value_or(Money()) * count(); }
};

class Approval
{
public:
    const Review &review() const { return m_review; }

private:
    friend class Checkout;
    Approval(Review review, Accepted accepted)
        : m_review(std::move(review)), m_accepted(std::move(accepted))
    {}

    Review m_review;
    Accepted m_accepted;
    /// Shared by its copies.
    std::shared_ptr<bool> m_isUsed = std::make_shared<bool>(false);
};

} // namespace postdesk
