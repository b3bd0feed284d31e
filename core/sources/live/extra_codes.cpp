#include "core/sources/live/extra_codes.h"

#include <array>

namespace postdesk {

namespace {

struct CodeRow {
    std::set<Extra> extras;
    /// In the order of CodeSet.
    std::array<QList<int>, 4> codes;
};

/// Combinations that USPS sells as one item come before their parts.
const QList<CodeRow> &codeRows()
{
    using enum Extra;
    static const QList<CodeRow> rows{
        {{Certified, AdultSignature, RestrictedDelivery}, {{{913}, {}, {172}}}},
        {{Certified, AdultSignature}, {{{912}, {}, {171}}}},
        {{Certified, RestrictedDelivery}, {{{911}, {}, {170}}}},
        {{AdultSignature, RestrictedDelivery}, {{{923}, {}, {120}}}},
        {{Signature, RestrictedDelivery}, {{{924}, {}, {173, 174}}}},
        {{Registered, RestrictedDelivery}, {{{941}, {}, {176}}}},
        {{CollectOnDelivery, RestrictedDelivery}, {{{917}, {}, {175}}}},
        {{Insurance, RestrictedDelivery}, {{{934}, {}, {177, 178, 179, 180}}}},
        {{Insurance}, {{{930, 931, 925}, {930, 931}, {100, 101, 125, 1}, {108, 107, 106, 1}}}},
        {{Certified}, {{{910}, {}, {105}}}},
        {{Registered}, {{{940}, {}, {109}, {103}}}},
        {{CollectOnDelivery}, {{{915}, {}, {103}}}},
        {{Signature}, {{{921, 981}, {}, {108, 156}}}},
        {{AdultSignature}, {{{922}, {}, {119}}}},
        {{ReturnReceipt}, {{{955}, {955}, {102, 118}, {105, 2}}}},
        {{ElectronicReturnReceipt}, {{{957}, {}, {110}}}},
        {{CertificateOfMailing}, {{{}, {}, {104, 160}, {100, 6}}}},
        {{SundayDelivery}, {{{991}}}},
        {{RestrictedDelivery}, {}},
    };
    return rows;
}

struct ContentRow {
    Trait trait;
    /// The code that declares the contents.
    int declared;
    /// Every code for such contents.
    QList<int> codes;
    /// In the name of a fee that comes with no code.
    QString word;
};

const QList<ContentRow> &contentRows()
{
    static const QList<ContentRow> rows = [] {
        // 810 to 832 are the classes of hazardous material.
        QList<int> hazardous{857};
        for (int code = 810; code <= 832; ++code)
            hazardous.append(code);
        return QList<ContentRow>{{Trait::Hazardous, 857, hazardous, "haz"},
                                 {Trait::Perishable, 853, {853, 972}, "perishable"}};
    }();
    return rows;
}

QList<int> contentCodesWith(int code)
{
    for (const ContentRow &row : contentRows()) {
        if (row.codes.contains(code))
            return row.codes;
    }
    return {};
}

int billingCodeOf(const ListedExtra &extra)
{
    for (const ContentRow &row : contentRows()) {
        if (extra.code == 0 && extra.name.contains(row.word, Qt::CaseInsensitive))
            return row.declared;
    }
    return extra.code;
}

const ListedExtra *listingOf(const WantedExtra &item, const QList<ListedExtra> &listed)
{
    const ListedExtra *found = nullptr;
    for (const int code : item.codes) {
        const auto entry = std::ranges::find(listed, code, &ListedExtra::code);
        if (!found && entry != listed.end())
            found = &*entry;
    }
    // The declaration itself can be listed at no charge, beside the fee.
    for (const ListedExtra &entry : listed) {
        if (item.billedAs.contains(billingCodeOf(entry)) && (!found || entry.price > found->price))
            found = &entry;
    }
    return found;
}

} // namespace

QList<WantedExtra> wantedExtras(const QuoteRequest &request, CodeSet codeSet, const QString &chosen)
{
    QList<WantedExtra> wanted;
    std::set<Extra> remaining = request.extras;
    for (const CodeRow &row : codeRows()) {
        if (!std::ranges::includes(remaining, row.extras))
            continue;
        wanted.append(WantedExtra{row.extras, row.codes[size_t(codeSet)]});
        std::erase_if(remaining, [&row](Extra extra) { return row.extras.contains(extra); });
    }
    for (WantedExtra &item : wanted) {
        // Registered Mail has a collection charge of its own.
        if (codeSet == CodeSet::Xml && request.wants(Extra::Registered)
            && item.extras == std::set{Extra::CollectOnDelivery})
            item.codes = {112};
    }
    for (const ContentRow &row : contentRows()) {
        if (codeSet == CodeSet::Json && request.parcel.has(row.trait)
            && request.parcel.shape == Shape::Parcel)
            wanted.append(
                WantedExtra{.codes = {row.declared}, .optional = true, .billedAs = row.codes});
    }
    for (const QString &text : chosen.split(u',', Qt::SkipEmptyParts)) {
        const int code = text.toInt();
        const auto ticked = std::ranges::find_if(
            wanted, [code](const WantedExtra &item) { return item.codes.contains(code); });
        if (ticked == wanted.end()) {
            wanted.append(
                WantedExtra{.codes = {code}, .byHand = true, .billedAs = contentCodesWith(code)});
        } else {
            ticked->codes.move(ticked->codes.indexOf(code), 0);
            ticked->byHand = true;
        }
    }
    return wanted;
}

QString codesToSend(const QList<WantedExtra> &wanted)
{
    QStringList codes;
    for (const WantedExtra &item : wanted) {
        if (!item.codes.isEmpty())
            codes.append(QString::number(item.codes.first()));
    }
    return codes.join(u',');
}

void applyJsonCodes(const QList<int> &codes, QuoteRequest &request)
{
    for (const CodeRow &row : codeRows()) {
        if (std::ranges::any_of(row.codes[size_t(CodeSet::Json)],
                                [&codes](int code) { return codes.contains(code); }))
            request.extras.insert(row.extras.begin(), row.extras.end());
    }
    for (const ContentRow &row : contentRows()) {
        if (std::ranges::find_first_of(codes, row.codes) != codes.end())
            request.parcel.traits.insert(row.trait);
    }
}

void addExtras(Price &price, const QList<WantedExtra> &wanted, const QList<ListedExtra> &listed)
{
    std::set<const ListedExtra *> charged;
    for (const WantedExtra &item : wanted) {
        const ListedExtra *found = listingOf(item, listed);
        if (found && !charged.insert(found).second)
            continue;
        if (found)
            price.charges.append({item.extras.empty() ? QString::number(billingCodeOf(*found))
                                                      : idOf(*item.extras.begin()),
                                  found->name, found->price});
        else if (!item.extras.empty())
            price.missingExtras.insert(item.extras.begin(), item.extras.end());
        else if (!item.optional)
            price.missingCodes.append(QString::number(item.codes.first()));
    }
}

} // namespace postdesk
