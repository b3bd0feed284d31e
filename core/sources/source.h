// What every source of answers offers to the service layer.
#pragma once

#include "core/addresses/zip_directory.h"
#include "core/model/office.h"
#include "core/model/pending.h"
#include "core/model/quote.h"
#include "core/model/quote_request.h"
#include "core/model/tr.h"

namespace postdesk {

/// One parcel's error does not hide the others' prices.
using Quotes = QList<Result<Quote>>;

/// One line of "Test connection".
struct ApiAccess {
    QString id;
    QString name;
    bool allowed = false;
    /// What to do about one that is not.
    QString advice;
};

/// The code of the error for a key that may not use the Addresses API.
constexpr auto noAddressLicence = "no-address-licence";

/// A source answers the questions that it overrides, and refuses the others.
class Source
{
public:
    Source() = default;
    virtual ~Source() = default;
    Q_DISABLE_COPY_MOVE(Source)

    /// As `--source` names it.
    virtual QString id() const = 0;

    virtual Reply<Quote> quote(const QuoteRequest &request) = 0;

    /// In the order asked, with as few calls as the service allows.
    virtual Reply<Quotes> quoteAll(const QList<QuoteRequest> &requests)
    {
        std::vector<Reply<Quote>> replies;
        for (const QuoteRequest &request : requests)
            replies.push_back(quote(request));
        return gather(std::move(replies));
    }

    /// What a request to this source may set beyond the common fields.
    virtual QList<RequestTag> quoteTags(Reach /*reach*/) const { return {}; }

    virtual Reply<AddressChecks> checkAddresses(const QList<Address> & /*addresses*/,
                                                AddressQuestion /*question*/)
    {
        return refusal<AddressChecks>();
    }
    virtual Reply<Places> lookUpCities(const QList<Zip> & /*zips*/) { return refusal<Places>(); }

    virtual QList<RequestTag> officeFilters() const { return {}; }
    virtual Reply<OfficeResults> findOffices(const OfficeSearch & /*search*/)
    {
        return refusal<OfficeResults>();
    }

    virtual Reply<QList<ApiAccess>> testConnection()
    {
        return readyReply<QList<ApiAccess>>(QList<ApiAccess>{{"prices", Tr::tr("Prices"), true}});
    }

private:
    template <typename T>
    Reply<T> refusal() const
    {
        return readyReply<T>(
            badInput(Tr::tr("The connection “%1” cannot do this.").arg(id()), "source"));
    }
};

} // namespace postdesk
