#include "order_status.h"

#include "core/addresses/postal_words.h"
#include "core/tables/sheet.h"
#include <QRegularExpression>
#include <QStringList>

namespace postdesk {

Standing standingOf(const QString &status, bool isOfPayment)
{
    using enum Standing;
    // The first that matches the whole counts. Anything else is asked about.
    static const QList<std::pair<Standing, QRegularExpression>> meanings = [] {
        QList<std::pair<Standing, QRegularExpression>> all;
        const auto add = [&all](Standing standing, const QString &words) {
            all.emplace_back(standing, QRegularExpression("^(?:wc|order|is)?(?:" + words + ")$"));
        };
        add(Open, "un(?:fulfilled|shipped|sent)|not(?:yet)?(?:fulfilled|shipped|sent|dispatched)(?:"
                  "yet)?|(?:readyto|to|needsto|needto|waitingto|okto|tobe)(?:ship|shipped|pack|"
                  "send|fulfill?|dispatch)|(?:awaiting|pending|needs|readyfor)(?:shipment|shipping|"
                  "fulfill?ment|dispatch|packing|processing)|sellerfulfilled|merchant"
                  "|ready|paid(?:infull)?|fullypaid|processing|new|open|confirmed|approved|"
                  "accepted|acknowledged|created|placed|ordered|packed|authorized|captured|"
                  "succeeded|success(?:ful)?|settled|active|inprogress|payment(?:received|accepted|"
                  "complete|completed)|pagado|porenviar|nuevo");
        add(PartlyShipped, "partial|part(?:ial)?ly(?:shipped|fulfilled)");
        add(Shipped,
            "shipped|fulfilled|delivered|sent|dispatched|mailed|posted|intransit|outfordelivery|"
            "pickedup|label(?:created|printed|purchased)|awaitingcollection|enviado|entregado");
        add(PartlyRefunded, "part(?:ial)?(?:ly)?refund(?:ed)?");
        add(Canceled, "(?:buyer|seller|customer)?cancell?ed(?:by[a-z]+)?|(?:fully)?refunded|void(?:"
                      "ed)?|(?:payment)?(?:failed|declined)|returned|rejected|chargeback|deleted|"
                      "trash|cancelad[oa]|reembolsad[oa]");
        add(Unpaid,
            "unpaid|notpaid|notyet(?:paid)?|draft|checkoutdraft|incomplete|abandoned|nopagado");
        add(AwaitingPayment, "(?:awaiting|pending|waitingfor)payment|payment(?:pending|due)|part(?:"
                             "ial)?lypaid|expired|overdue|due");
        add(Pending, "pending|pendiente");
        add(OnHold,
            "(?:on)?hold|held|backorder(?:ed)?|preorder(?:ed)?|disputed|manualverificationrequired|"
            "(?:cancell?ation|cancel|refund|return)(?:requested|pending)|enespera");
        add(NothingToShip, "(?:readyfor|awaiting|for|local|store|instore|customer|curbside)?pickup|"
                           "willcall|digital(?:download|delivery|product|only)?|download(?:ed|able)"
                           "?|virtual|noshipping(?:required)?|notrequired");
        return all;
    }();
    static const QRegularExpression finished(
        "^(?:wc|order)?(?:completed?|done|closed|finished|completado)$");
    const QString key = headingKey(inPlainLetters(status.left(60)));
    if (key.contains(finished))
        return isOfPayment ? Open : Shipped;
    if (isOfPayment
        && QStringList{"yes", "y", "true", "1", "x", "si", "received", "collected", "cash", "check",
                       "card", "paypal", "venmo", "zelle"}
               .contains(key))
        return Open;
    if (isOfPayment && QStringList{"no", "n", "false", "0"}.contains(key))
        return Unpaid;
    const auto found = std::ranges::find_if(
        meanings, [&key](const auto &meaning) { return key.contains(meaning.second); });
    return found == meanings.end()                  ? Unknown
           : found->first == Pending && isOfPayment ? AwaitingPayment
                                                    : found->first;
}

bool isTellingStatus(const QString &cell)
{
    const Standing standing = standingOf(cell, false);
    return standing != Standing::Unknown && standing != Standing::Open;
}

bool needsNoLabel(const QString &method)
{
    static const QRegularExpression words(
        R"((?<!hold for )pick(?: it| them)?.?up\b(?! point)|^(?:digital|download|virtual|e-?mail|no shipping|in.person|will.call|local delivery))",
        QRegularExpression::CaseInsensitiveOption);
    return method.contains(words);
}

bool speaksAgainstShipping(const QString &note)
{
    static const QRegularExpression words(
        R"(\b(?:(?:do not|don.?t) (?:ship|send|mail)|cancel(?:l?ed)?|refunded|already (?:shipped|sent)|hold (?:until|this|order)|will pick (?:it |this )?up)\b)",
        QRegularExpression::CaseInsensitiveOption);
    return note.contains(words);
}

} // namespace postdesk
