// What sells labels, as Source is what answers questions.
#pragma once

#include "core/model/doubt.h"
#include "core/model/pending.h"
#include "core/model/shipment.h"
#include "core/model/tr.h"

namespace postdesk {

struct LabelAbilities {
    bool outbound = false;
    /// ISO codes; an empty one is the US.
    QStringList returnsFrom;
    bool chargesReturnsWhenMade = false;
    /// It can say what became of a request whose reply was lost.
    bool inquiry = false;
    bool cancel = false;
    /// How many parcels one call tracks; 0 if it tracks none.
    qsizetype trackedAtOnce = 0;
    /// Preparing gives its own price. That costs a little, so it waits until a purchase is near.
    bool pricesFirst = false;
    /// A handle buys one label however often it is used, so a lost purchase is finished with it.
    bool sellsHandleOnce = false;
    bool changesPickups = false;
    bool tellsOfRefunds = false;
    bool tellsBalance = false;
};

enum class RefundNews { Pending, Paid, Refused };

/// What preparing gives. It has spent nothing.
struct Preparation {
    /// Stored with the intent, and used to buy.
    QString handle;
    /// Where the provider says its price before it sells.
    std::optional<Money> price;
    /// The parts of that price, and what else to know before buying.
    QStringList terms;
    /// Where only the provider can tell.
    std::optional<Environment> environment;
};

/// What became of a request whose reply was lost.
struct Fate {
    enum class Kind { Made, MadeButUnavailable, Cancelled, NotMade, NotYetKnown };

    Kind kind = Kind::NotYetKnown;
    IssuedLabel label;
    /// The provider's words, for any kind but Made.
    QString words;
};

/// Each provider works in one environment. It sorts every failure: `outcomeUnknown` if the work may
/// have been done, and otherwise its `scope`. Nothing above it reads a status or a vendor's code.
class LabelProvider
{
public:
    LabelProvider() = default;
    virtual ~LabelProvider() = default;
    Q_DISABLE_COPY_MOVE(LabelProvider)

    /// A record's `source`.
    virtual QString id() const = 0;
    virtual Environment environment() const = 0;
    virtual LabelAbilities abilities() const = 0;
    /// Refuses, at once, what it cannot sell as asked.
    virtual Result<void> check(const LabelRequest &request) const = 0;
    virtual QList<Doubt> doubtsAbout(const LabelRequest & /*request*/) const { return {}; }
    /// `key` is the id that the record will have.
    virtual Reply<Preparation> prepare(const LabelRequest &request, const QString &key) = 0;
    /// Sent once.
    virtual Reply<IssuedLabel> buy(const LabelRequest &request, const QString &handle) = 0;

    /// The files of a label that was issued without them: all, or those that came and why not the
    /// others.
    virtual Reply<IssuedLabel> fetchFiles(const LabelRecord & /*record*/)
    {
        return unable<IssuedLabel>();
    }
    /// Buys nothing.
    virtual Reply<Fate> inquire(const LabelRecord & /*record*/) { return unable<Fate>(); }
    /// A label that is canceled already is a success.
    virtual Reply<Cancellation> cancel(const LabelRecord & /*record*/)
    {
        return unable<Cancellation>();
    }
    virtual Reply<RefundNews> askAboutRefund(const LabelRecord & /*record*/)
    {
        return unable<RefundNews>();
    }
    virtual Reply<Money> balance() { return unable<Money>(); }
    virtual Reply<QList<Tracking>> track(const QStringList & /*numbers*/)
    {
        return unable<QList<Tracking>>();
    }
    /// Leaves out the labels that it will not take. The form has no file if that is all of them.
    /// `lostTogether` were on a request whose reply was lost.
    virtual Reply<ScanForm> makeScanForm(const Address & /*from*/, QDate /*date*/,
                                         const QList<LabelRecord> & /*labels*/,
                                         const QStringList & /*lostTogether*/)
    {
        return unable<ScanForm>();
    }
    /// Books, or changes the one that has a confirmation.
    virtual Reply<Pickup> bookPickup(const Pickup & /*pickup*/,
                                     const QList<LabelRecord> & /*labels*/)
    {
        return unable<Pickup>();
    }
    virtual Reply<void> cancelPickup(const Pickup & /*pickup*/) { return unable<void>(); }

private:
    template <typename T>
    static Reply<T> unable()
    {
        return readyReply<T>(badInput(Tr::tr("The service that made this label cannot do that.")));
    }
};

} // namespace postdesk
