#include "repeats.h"

#include "core/addresses/postal_words.h"
#include "core/model/label_facts.h"
#include "intents.h"
#include <QRegularExpression>
#include <QSet>

namespace postdesk {

namespace {

QStringList plainWordsOf(const QString &text)
{
    static const QRegularExpression between("[^a-z0-9]+");
    return inPlainLetters(text).toLower().remove(u'\'').split(between, Qt::SkipEmptyParts);
}

bool isNamedAs(const Address &customer, const QStringList &beginnings)
{
    const QStringList words = plainWordsOf(customer.name + u' ' + customer.firm);
    return std::ranges::all_of(beginnings, [&words](const QString &beginning) {
        return std::ranges::any_of(
            words, [&beginning](const QString &word) { return word.startsWith(beginning); });
    });
}

} // namespace

Result<ReturnRequest> returnFor(const LabelRecord &label, const Address &shop)
{
    if (label.customer.street.isEmpty())
        return badInput(Tr::tr("History no longer has this label's address, so it must be typed."));
    if (!QStringList{{}, "CA", "AU"}.contains(label.customer.country))
        return badInput(
            Tr::tr("USPS takes returns from the United States, Canada and Australia only."));
    const Parcel parcel = termsKeptIn(label).parcel;
    return ReturnRequest{.customer = label.customer,
                         .weight = parcel.weight,
                         .rma = label.reference,
                         .shop = senderOf(label).value_or(shop),
                         .size = parcel.size,
                         .form = parcel.form,
                         .traits = parcel.traits,
                         .customs = {Contents::ReturnedGoods}};
}

QString offerNameOf(const LabelRecord &label)
{
    if (serviceOf(label) == Service::Other)
        return {};
    for (const auto &packaging : namesOf<Packaging>()) {
        if (label.product.endsWith(QString(", ") + packaging.label))
            return productName(serviceOf(label), packaging.value);
    }
    return productName(serviceOf(label), Packaging::Own);
}

Result<QList<Address>> earlierCustomers(Ledger &ledger, const QString &typed)
{
    constexpr qsizetype mostOffered = 7;
    constexpr qsizetype mostRead = 300;
    const QStringList beginnings = plainWordsOf(typed.left(longestTypedValue));
    if (beginnings.join(QString()).size() < 2)
        return QList<Address>();
    return ledger.search({.text = typed, .limit = mostRead})
        .map([&](const QList<LabelRecord> &records) {
            QList<Address> customers;
            QSet<QStringList> seen;
            for (const LabelRecord &record : records) {
                Address plain = record.customer;
                plain.zip4.clear();
                const QStringList key = plainWordsOf(plain.lines().join(u' '));
                if (customers.size() == mostOffered || plain.street.isEmpty()
                    || !isNamedAs(plain, beginnings) || seen.contains(key))
                    continue;
                seen.insert(key);
                customers.append(record.customer);
            }
            return customers;
        });
}

} // namespace postdesk
