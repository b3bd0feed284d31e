#include "price_output.h"

#include "console.h"
#include "quote_output.h"

#include <QJsonArray>

namespace postdesk::cli {
namespace {

QJsonValue moneyJson(std::optional<Money> money)
{
    return money ? QJsonValue(money->toString()) : QJsonValue();
}

} // namespace

Output priceReviewOutput(const PriceImport &import)
{
    QJsonArray tables;
    QList<QStringList> rows;
    for (const TableChanges &table : import.changes) {
        QJsonArray changes;
        for (const PriceChange &change : table.changes)
            changes.append(QJsonObject{{"row", change.row},
                                       {"column", change.column},
                                       {"before", moneyJson(change.before)},
                                       {"after", moneyJson(change.after)}});
        tables.append(
            QJsonObject{{"table", table.table}, {"prices", table.prices}, {"changes", changes}});
        rows.append({"  " + table.title(), table.summary(),
                     table.changes.isEmpty() ? QString() : table.changes.first().text()});
    }
    QJsonArray unread;
    for (const UnreadSheet &sheet : import.unread)
        unread.append(QJsonObject{{"name", sheet.name},
                                  {"fault", sheet.fault.isEmpty() ? QJsonValue() : sheet.fault}});
    QStringList notes = import.notes + QStringList{import.otherSheets()};
    notes.removeAll(QString());
    return {{{"effective", dateJson(import.edition.effective)},
             {"compared_with", dateJson(import.comparedWith)},
             {"as_filed", import.edition.asFiled},
             {"tables", tables},
             {"unread", unread},
             {"notes", QJsonArray::fromStringList(notes)}},
            import.headline() + u'\n' + alignedTable(rows) + prefixedLines({}, notes)};
}

} // namespace postdesk::cli
