#include "column_judge.h"

#include "core/addresses/country_directory.h"
#include "core/addresses/postal_words.h"
#include "core/model/size.h"
#include "core/model/tracking_number.h"
#include "headings.h"
#include "order_marks.h"
#include "order_status.h"
#include <QRegularExpression>

namespace postdesk {

namespace {

bool isAddressField(OrderField field)
{
    return field >= OrderField::Name && field <= OrderField::Email;
}

bool isNameField(OrderField field)
{
    return field >= OrderField::Name && field <= OrderField::Firm;
}

QString keyOfColumn(const OrderColumns &columns, int column)
{
    return plainHeading(columns.headings.value(column));
}

std::optional<HeadingSense> senseOfColumn(const OrderColumns &columns, int column)
{
    auto sense = senseOfHeading(columns.headings.value(column));
    if (const auto party = partyNamed(plainHeading(columns.groups.value(column)));
        sense && party && isAddressField(sense->field))
        sense->party = *party;
    return sense;
}

Party partyOfColumn(const OrderColumns &columns, int column)
{
    if (const auto sense = senseOfColumn(columns, column))
        return sense->party;
    return partyNamed(plainHeading(columns.groups.value(column)))
        .value_or(partyIn(keyOfColumn(columns, column)));
}

class ColumnJudge
{
public:
    ColumnJudge(OrderColumns &columns, const Sheet &rows) : m_columns(columns), m_rows(rows) {}

    void run()
    {
        const bool hasItsAddress = m_columns.isOfAShop();
        for (int column = 0; column < m_columns.headings.size(); ++column) {
            const auto sense =
                m_columns.fieldOf(column) ? std::nullopt : senseOfColumn(m_columns, column);
            if (sense && (!hasItsAddress || isAddedToShopsFile(sense->field)))
                addCandidate(column, *sense);
            // In Shopify's and Etsy's own files, “Shipping” is what the buyer paid for it.
            else if (sense && sense->field == OrderField::Method
                     && (valuesOf(column).isEmpty() ? keyOfColumn(m_columns, column) == u"shipping"
                                                    : mostly(column, isAmount)))
                m_columns.harmless.insert(column);
        }
        std::ranges::stable_sort(
            m_candidates, {}, [](const Candidate &one) { return std::pair(one.party, one.rank); });
        mapAddress();
        for (const Candidate &candidate : std::as_const(m_candidates)) {
            if (!isAddressField(candidate.field) && isWanted(candidate))
                m_columns[candidate.field].append(candidate.column);
        }
        if (!hasItsAddress)
            findStateByContents();
        settleMeasures();
    }

private:
    struct Candidate : HeadingSense {
        int column = 0;
    };

    /// PayPal's statuses and insurance are those of payments, which its own rules read.
    bool isAddedToShopsFile(OrderField field) const
    {
        using enum OrderField;
        if (field == Currency || (field >= Weight && field <= Packaging) || field == WeightUnit
            || field == SizeUnit)
            return true;
        return m_columns.layout != Layout::PayPal && field >= Insurance;
    }

    QStringList valuesOf(int column) const
    {
        QStringList values;
        for (const SheetRow &row : m_rows) {
            if (const QString &cell = row.cells.value(column);
                !cell.isEmpty() && cell != m_columns.headings[column] && row.cells.size() > 2)
                values.append(cell.left(200));
        }
        return values;
    }

    /// Whether more than half of its filled cells pass the test.
    bool mostly(int column, const std::function<bool(const QString &)> &test) const
    {
        const QStringList values = valuesOf(column);
        return std::ranges::count_if(values, test) * 2 > values.size();
    }

    static bool isAmount(const QString &cell)
    {
        static const QRegularExpression amount(R"(^\p{Sc}? ?-?[\d.,]+ ?\p{Sc}?$)");
        return cell.contains(amount);
    }

    /// What a column holds outranks what it is called.
    void addCandidate(int column, HeadingSense sense)
    {
        using enum OrderField;
        const QString key = keyOfColumn(m_columns, column);
        const auto isStatus = [](const QString &cell) {
            return cell.size() > 2 && standingOf(cell, false) != Standing::Unknown;
        };
        if (sense.field == State && mostly(column, isStatus))
            sense.field = Status;
        else if (sense.field == Street2 && mostly(column, [](const QString &cell) {
                     return !hasDigit(cell) && cell.size() > 1 && headingKey(cell).size() <= 9
                            && !weightUnitIn(headingKey(cell)).isEmpty();
                 }))
            sense.field = WeightUnit;
        else if (sense.field == Name
                 && mostly(column,
                           [](const QString &cell) {
                               return !cell.contains(u' ') && hasDigit(cell.right(1));
                           })
                 && key == u"name")
            sense = {Id, Party::Anyone, 100};
        else if (sense.field == Name && key.endsWith("to")
                 && mostly(column, [](const QString &cell) {
                        return cell.count(u',') + cell.count(u'\n') > 0 && hasDigit(cell);
                    }))
            sense.field = Street;
        const bool isNoAddress = isAddressField(sense.field) && sense.field != Email
                                 && mostly(column, [](const QString &cell) {
                                        return cell.contains(u'@') && !cell.contains(u' ');
                                    });
        static const QRegularExpression sides(R"(\d ?[xX×*] ?\d)");
        const bool isNoBox =
            sense.field == Size && (key == u"size" || key == u"box")
            && !std::ranges::any_of(
                valuesOf(column),
                [](const QString &cell) { return cell.contains(sides) || Size::parse(cell); })
            && !valuesOf(column).isEmpty();
        const bool isMoney = (sense.field == Method || sense.field == PaymentStatus)
                             && mostly(column, isAmount) && !key.endsWith("paid");
        const bool isHowPaid = key == u"payment" && !mostly(column, isStatus)
                               && std::ranges::none_of(valuesOf(column), [](const QString &cell) {
                                      return isTellingStatus(cell) || meansNo(cell);
                                  });
        const bool isGoods =
            sense.field == Id && key == u"order" && mostly(column, [](const QString &cell) {
                return cell.contains(u' ') && !hasDigit(cell.right(1));
            });
        if (isNoBox || isMoney || isHowPaid)
            m_columns.harmless.insert(column);
        else if (!isNoAddress && !isGoods)
            m_candidates.append({sense, column});
    }

    bool has(OrderField field, Party party) const
    {
        return std::ranges::any_of(m_candidates, [=](const Candidate &one) {
            return one.field == field && one.party == party;
        });
    }

    bool hasName(Party party) const
    {
        return has(OrderField::Name, party) || has(OrderField::FirstName, party)
               || has(OrderField::LastName, party);
    }

    /// All of it comes from the one party that has a street, but for what that party lacks.
    void mapAddress()
    {
        using enum OrderField;
        const auto street = std::ranges::find(m_candidates, Street, &Candidate::field);
        if (street == m_candidates.end() ? m_columns.has(Street) : street->party == Party::Sender)
            return;
        const Party owner = street == m_candidates.end() ? Party::Anyone : street->party;
        Party named = owner;
        for (const Party party :
             {Party::Billing, Party::Buyer, Party::Anyone, owner, Party::Recipient}) {
            // "Name" beside "Customer" is as likely the product's.
            const bool isOutranked = party == Party::Anyone && named == Party::Buyer
                                     && hasName(Party::Buyer) && owner == Party::Recipient;
            if (hasName(party) && !isOutranked && (party != Party::Billing || owner == party))
                named = party;
        }
        for (const Candidate &one : std::as_const(m_candidates)) {
            const bool isSpare =
                one.party <= Party::Buyer && !has(Street, one.party) && !has(one.field, owner);
            const bool belongs =
                one.field == Phone || one.field == Email      ? one.party != Party::Sender
                : isNameField(one.field) && one.field != Firm ? one.party == named
                                                              : one.party == owner || isSpare;
            // A second column for a line is a question, but a second for a state or a country is
            // its other spelling.
            const bool takesAnother = one.field >= State && one.field != Zip;
            if (isAddressField(one.field) && belongs && (takesAnother || !m_columns.has(one.field)))
                m_columns[one.field].append(one.column);
        }
    }

    bool isWanted(const Candidate &candidate) const
    {
        using enum OrderField;
        const OrderField field = candidate.field;
        const QString key = keyOfColumn(m_columns, candidate.column);
        // Postdesk's own results give the postage as the price, and its own states as the status.
        const bool isOwnFile = m_columns.headings.contains("Problem", Qt::CaseInsensitive)
                               && m_columns.headings.contains("Traits", Qt::CaseInsensitive);
        if ((key == u"price" && !m_columns.has(Item) && !m_columns.has(Sku))
            || (isOwnFile && (key == u"price" || key == u"status")))
            return false;
        const bool isOneOfAKind = (field >= Weight && field <= Packaging) || field == ItemWeight
                                  || (field >= Insurance && field <= Traits);
        return !m_columns.has(field) || !isOneOfAKind;
    }

    void findStateByContents()
    {
        const Party owner = partyOfColumn(m_columns, m_columns[OrderField::Street].value(0, -1));
        for (int column = 0;
             column < m_columns.headings.size() && !m_columns.has(OrderField::State); ++column) {
            const QStringList values = m_columns.fieldOf(column) || senseOfColumn(m_columns, column)
                                               || partyOfColumn(m_columns, column) != owner
                                           ? QStringList()
                                           : valuesOf(column);
            if (!values.isEmpty() && std::ranges::none_of(values, [](const QString &cell) {
                    return stateOf(cell).isEmpty();
                }))
                m_columns[OrderField::State] = {column};
        }
    }

    void settleMeasures()
    {
        using enum OrderField;
        // One or two sides are a product's, or too few.
        if (!m_columns.has(Length) || !m_columns.has(Width) || !m_columns.has(Height))
            m_columns[Length] = m_columns[Width] = m_columns[Height] = {};
        // A bare weight right among the columns of an item is that item's.
        const int weight = m_columns[Weight].value(0, -1);
        const int price = m_columns[Value].value(0, -9);
        if (weight >= 0 && keyOfColumn(m_columns, weight) == u"weight" && m_columns.has(Quantity)
            && !m_columns.has(Key) && !m_columns.has(ItemWeight) && qAbs(weight - price) == 1)
            m_columns[ItemWeight] = std::exchange(m_columns[Weight], {});
    }

    OrderColumns &m_columns;
    const Sheet &m_rows;
    QList<Candidate> m_candidates;
};

} // namespace

QStringList groupsIn(const QStringList &above, qsizetype width)
{
    QStringList groups;
    QString group;
    for (qsizetype column = 0; column < width && !above.isEmpty(); ++column) {
        if (const QString &cell = above.value(column); !cell.isEmpty())
            group = partyNamed(plainHeading(cell)) ? cell : QString();
        groups.append(group);
    }
    // A title in the first cell, such as "Shipping", names no group.
    return above.size() > 1 && !groups.join(QString()).isEmpty() ? groups : QStringList();
}

void judgeColumns(OrderColumns &columns, const Sheet &rows)
{
    ColumnJudge(columns, rows).run();
}

QList<UnreadColumn> unreadColumnsOf(const OrderColumns &columns)
{
    // OrderRow reads these by their names.
    static const QRegularExpression readByName(
        R"(^(?:lineitem(?:\d+|fulfillmentstatus)|(?:lineitem)?requiresshipping|adultsignature(?:required)?|(?:delivery)?confirmation|declaredvalue|packagevalue|quantity(?:purchased|shipped))$)");
    static const QRegularExpression ofPayments("status|type|insurance|address|tracking");
    const Party owner = partyOfColumn(columns, columns[OrderField::Street].value(0, -1));
    const bool isShopsOwn = columns.isOfAShop();
    const bool isOwnFile = columns.has(OrderField::Traits)
                           && columns.headings.contains("Problem", Qt::CaseInsensitive);
    QList<UnreadColumn> unread;
    for (int column = 0; column < columns.headings.size(); ++column) {
        if (columns.fieldOf(column) || columns.settled.contains(column)
            || columns.harmless.contains(column))
            continue;
        const QString key = keyOfColumn(columns, column);
        const auto sense = senseOfColumn(columns, column);
        const bool isOfAddress = sense && isAddressField(sense->field);
        const Party party = partyOfColumn(columns, column);
        const bool isAnothers =
            party > owner
            && (party >= Party::Billing
                || (isOfAddress
                    && (isShopsOwn || party == Party::Buyer || isNameField(sense->field))));
        const bool isSpare =
            sense
            && ((isShopsOwn && isOfAddress && sense->field != OrderField::Street2
                 && sense->field != OrderField::Street3)
                || sense->field == OrderField::Id
                || (sense->field >= OrderField::Sku && sense->field <= OrderField::Note
                    && sense->field != OrderField::ItemPounds
                    && sense->field != OrderField::ItemOunces));
        if (isAnothers || isSpare || key.contains(readByName) || (isOwnFile && key == u"status")
            || ((!sense || sense->field == OrderField::Phone || sense->field == OrderField::Email)
                && isHarmlessHeading(key))
            || (columns.layout == Layout::PayPal && key.contains(ofPayments)))
            continue;
        unread.append({column, sense.has_value() || looksAsIfItMatters(key)});
    }
    return unread;
}

bool looksAsIfItCounts(const QString &cell)
{
    static const QRegularExpression telling(
        R"(^(?:(?:apt|apartment|suite|ste|unit|flat|bldg|building|floor|fl|room|rm|pmb|lot|trlr)\.? ?#?(?:\d\S*|[a-z]\d*)$|# ?\d{1,3}[a-z]?$|\d{1,4}-?[a-f]$|p\.? ?o\.? box \d|\d+ \S+.* (?:st|street|ave|avenue|rd|road|dr|drive|blvd|ln|lane)\.?$)"
        R"(|[\d.,]+ ?(?:lbs?|pounds?|oz|ounces?|kg)\b(?: [\d.]+ ?oz)?$|[\d.]+ ?[x×] ?[\d.]+ ?[x×] ?[\d.]+ ?(?:in|cm)?$|1Z[0-9A-Z]{16}$|9[1-5]\d{18,}$)"
        R"(|(?:usps )?(?:priority mail|priority express|express(?: mail| shipping)?$|overnight|next.day|expedited|(?:2|two).day|media mail|signature|insured)))",
        QRegularExpression::CaseInsensitiveOption);
    thread_local const CountryDirectory countries;
    static const QRegularExpression withinText(R"(\bweight ?[:=] ?0*\.?0*[1-9]|\bpick.?up\b)",
                                               QRegularExpression::CaseInsensitiveOption);
    if (cell.contains(withinText) || speaksAgainstShipping(cell))
        return true;
    if (cell.size() > 60 || cell.size() < 2)
        return false;
    if (cell.contains(telling) || (cell.size() > 12 && trackingNumberIn(cell)))
        return true;
    return cell.size() > 3 && !hasDigit(cell)
           && (isTellingStatus(cell) || countries.isAbroad(cell));
}

QList<int> columnsInQuestion(const OrderColumns &columns, const Sheet &rows,
                             const QSet<int> &holding)
{
    QList<int> asked;
    for (const UnreadColumn &unread : unreadColumnsOf(columns)) {
        const auto tells = [&](const SheetRow &row) {
            const QString cell = row.cells.value(unread.column);
            return row.number > columns.headingRow && !meansNo(cell)
                   && (unread.mayMatter || looksAsIfItCounts(cell));
        };
        if (holding.contains(unread.column) || std::ranges::any_of(rows, tells))
            asked.append(unread.column);
    }
    return asked;
}

} // namespace postdesk
