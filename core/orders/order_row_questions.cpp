// The part of OrderRow that says what a row leaves open.
#include "order_marks.h"
#include "order_row.h"

#include "core/addresses/country_directory.h"
#include "core/addresses/postal_words.h"

namespace postdesk {

namespace {

bool isBareNumber(const QString &text)
{
    return std::ranges::none_of(text, [](QChar letter) { return letter.isLetter(); })
           && hasDigit(text) && !meansNo(text);
}

/// Whether a whole address in one cell has nothing that the separate columns lack.
bool onlyRepeats(QString key, const Address &to)
{
    for (const QString &part : {to.name, to.firm, to.street, to.unit, to.city, to.state, to.zip,
                                to.country, QString("phone"), to.phone}) {
        if (const QString known = headingKey(part); key.startsWith(known))
            key.remove(0, known.size());
    }
    return key.isEmpty();
}

} // namespace

QList<Doubt> OrderRow::questions() const
{
    QList<Doubt> open;
    askAboutStatus(open);
    if (const QString note = (*this)[OrderField::Note];
        !note.isEmpty() && speaksAgainstShipping(note))
        open.append(
            {DoubtCode::Status,
             Tr::tr("Its note says “%1”, so it may not be meant to ship.").arg(excerpt(note))});
    askAboutMeasures(open);
    askAboutColumns(open);
    if (const QString earlier = (*this)[OrderField::Questions]; !earlier.isEmpty())
        open.append({DoubtCode::Column, earlier.left(500)});
    return open;
}

void OrderRow::askAboutStatus(QList<Doubt> &questions) const
{
    using enum Standing;
    if (m_standings == 0)
        return;
    const bool isPaid = std::ranges::any_of(m_statusColumns, [this](const StatusColumn &status) {
        return status.isOfPayment && status.known.value(cell(status.column)) == Open;
    });
    if (has(OnHold))
        questions.append(
            {DoubtCode::Status, Tr::tr("Its status is “%1”, so it may not be meant to ship yet.")
                                    .arg(excerpt(m_oddStatus))});
    else if (has(Unknown) || (has(Pending) && !isPaid))
        questions.append({DoubtCode::Status, Tr::tr("Postdesk does not know whether the status "
                                                    "“%1” means that it is paid and still to ship.")
                                                 .arg(excerpt(m_oddStatus))});
    else if (has(PartlyShipped) && cell("lineitemfulfillmentstatus").isEmpty())
        questions.append({DoubtCode::Status,
                          Tr::tr("Part of it has shipped, and the file does not say which.")});
}

void OrderRow::askAboutMeasures(QList<Doubt> &questions) const
{
    using enum OrderField;
    const OrderRow &row = *this;
    const QString own = weight();
    const bool hasOwn = !own.isEmpty();
    const bool hasNamedUnit = hasOwn
                              && (!meansNo(row[Pounds]) || !meansNo(row[Ounces])
                                  || !meansNo(row[Kilograms]) || !meansNo(row[Grams]));
    const OrderField field = hasOwn ? OrderField::Weight : ItemWeight;
    if (!hasNamedUnit && isBareNumber(row[field])
        && weightUnit(hasOwn ? m_weightUnit : m_itemWeightUnit).isEmpty())
        questions.append(
            {DoubtCode::Unit,
             Tr::tr("“%1” has no unit. Its price is for pounds until you say which it is.")
                 .arg(m_columns.nameOf(m_columns[field].first()))});
    else if (hasOwn && m_unsureWeight >= 0 && row[OrderField::Quantity].toDouble() > 1)
        questions.append(
            {DoubtCode::Unit,
             Tr::tr("“%1” may be for one item or for the whole package. Say which it is.")
                 .arg(m_columns.nameOf(m_unsureWeight))});

    const bool isMetric = m_isMetric || (hasOwn && own.endsWith(u'g'));
    const bool hasOddUnit = !row[SizeUnit].isEmpty();
    if (const QString sides = isMetric || hasOddUnit ? size() : QString();
        !sides.isEmpty() && sides.back().isDigit() && sizeUnit().isEmpty())
        questions.append(
            {DoubtCode::SizeUnit, Tr::tr("The size has no unit. Its price is for inches until you "
                                         "say whether it is in centimeters.")});
    if (const QString value =
            m_columns.has(Insurance) || m_columns.has(InsuredValue) ? insurance() : QString();
        hasDigit(value) && !isInDollars(value))
        questions.append({DoubtCode::Column,
                          Tr::tr("The value to insure is not in US dollars. Give it in dollars.")});
}

void OrderRow::askAboutColumns(QList<Doubt> &questions) const
{
    constexpr qsizetype mostRemembered = 10'000;
    const auto counts = [this](const QString &said) {
        if (m_counts.size() > mostRemembered)
            m_counts.clear();
        const auto known = m_counts.constFind(said);
        return known == m_counts.cend() ? *m_counts.insert(said, looksAsIfItCounts(said)) : *known;
    };
    const auto isReadElsewhere = [this](const QString &said) {
        const Address to = address();
        const QString key = headingKey(said);
        return key.size() > 2
               && (headingKey(to.name + to.street + to.unit + to.city + to.state + to.zip
                              + to.country)
                       .contains(key)
                   || onlyRepeats(key, to) || key == headingKey((*this)[OrderField::Method])
                   || (to.country.isEmpty() && CountryDirectory::isUnitedStates(said)));
    };
    for (const auto &[column, mayMatter] : m_unread) {
        const QString said = cell(column);
        if (meansNo(said))
            continue;
        m_filled.insert(column);
        if (!(mayMatter || counts(said)) || isReadElsewhere(said))
            continue;
        m_holding.insert(column);
        questions.append(
            {DoubtCode::Column,
             Tr::tr("The column “%1” says “%2”, and was not read. Match it or leave it out.")
                 .arg(m_columns.nameOf(column), excerpt(said))});
    }
    if (m_columns.headingRow > 0 && m_cells.size() > m_columns.headings.size()
        && !m_columns.fieldOf(int(m_cells.size()) - 1)
        && !m_columns.settled.contains(int(m_cells.size()) - 1) && !meansNo(m_cells.last()))
        questions.append(
            {DoubtCode::Column, Tr::tr("Its row has more cells than there are headings, so they "
                                       "may have slipped. The last says “%1”.")
                                    .arg(excerpt(m_cells.last()))});
    if (m_isBillingAddress)
        questions.append({DoubtCode::Column, Tr::tr("The file has only billing addresses. Match "
                                                    "their columns if packages go there.")});
}

} // namespace postdesk
