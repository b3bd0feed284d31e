#include "column_notes.h"

#include "core/model/tr.h"
#include <ranges>

namespace postdesk {

QStringList columnNotes(const OrderColumns &columns, const QSet<int> &filled,
                        const QSet<int> &holding)
{
    const auto namesOfColumns = [&columns](const QSet<int> &set) {
        constexpr qsizetype mostNamed = 8;
        QList<int> sorted = set.values();
        std::ranges::sort(sorted);
        QStringList names;
        for (const int column : sorted.mid(0, mostNamed))
            names.append(columns.nameOf(column));
        return QString(names.join(", ")
                       + (sorted.size() > mostNamed ? QStringLiteral("…") : QString()));
    };
    QSet<int> telling;
    using enum OrderField;
    for (const OrderField field :
         {Id, OrderField::Name, FirstName, LastName, Street, Street2, OrderField::Weight, Pounds,
          Ounces, Kilograms, Grams, ItemWeight, ItemPounds, ItemOunces, Status})
        telling.insert(columns[field].value(0, -1));
    telling.remove(-1);
    QSet<int> ignored = columns.settled;
    ignored.removeIf([&columns](int column) { return columns.fieldOf(column).has_value(); });
    ignored += filled - holding;
    const auto count = std::ranges::count_if(
        std::views::iota(0, int(columns.headings.size())),
        [&columns](int column) { return columns.fieldOf(column).has_value(); });
    QStringList notes;
    if (!columns.isOfAShop() && columns.headingRow > 0)
        notes.append(Tr::tr("Columns read: %1 of %2, among them %3.")
                         .arg(count)
                         .arg(columns.headings.size())
                         .arg(namesOfColumns(telling)));
    if (!holding.isEmpty())
        notes.append(Tr::tr("Not read, though they may matter: %1.").arg(namesOfColumns(holding)));
    if (!ignored.isEmpty())
        notes.append(Tr::tr("Ignored: %1.").arg(namesOfColumns(ignored)));
    return notes;
}

} // namespace postdesk
