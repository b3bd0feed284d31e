#include "core/ledger/search_index.h"

#include <algorithm>

namespace postdesk {

namespace {

/// Takes the text up to the separator from the front of `rest`.
std::string_view takePart(std::string_view &rest, char separator)
{
    const std::string_view part = rest.substr(0, rest.find(separator));
    rest.remove_prefix(std::min(part.size() + 1, rest.size()));
    return part;
}

} // namespace

void SearchIndex::refresh(Database &database)
{
    const QVariantList stamp = database.stamp();
    if (stamp == m_stamp)
        return;
    *this = {};
    if (stamp.isEmpty())
        return;
    // One row is read far faster than many. The byte FF is in no UTF-8 text.
    const auto joined = database.run(
        "SELECT CAST(group_concat(id) AS BLOB), CAST(group_concat(search, x'FF') AS BLOB) "
        "FROM (SELECT rowid AS id, search FROM labels ORDER BY created_at DESC)");
    if (!joined)
        return;
    const QByteArray rowIds = joined->value(0).value(0).toByteArray();
    m_words = joined->value(0).value(1).toByteArray();
    std::string_view rows(rowIds.constData(), size_t(rowIds.size()));
    std::string_view words(m_words.constData(), size_t(m_words.size()));
    while (!rows.empty())
        m_labels.push_back(
            {QByteArrayView(takePart(rows, ',')).toLongLong(), takePart(words, '\xFF')});
    m_stamp = stamp;
}

std::optional<QStringList> SearchIndex::rowsWith(const QStringList &words, qsizetype limit,
                                                 Database &database) const
{
    if (m_stamp.isEmpty() || database.stamp() != m_stamp)
        return {};
    std::vector<std::string> wanted;
    for (const QString &word : words)
        wanted.push_back(word.toStdString());
    QStringList rows;
    for (const Label &label : m_labels) {
        if (rows.size() >= limit)
            break;
        if (std::ranges::all_of(wanted, [&label](const std::string &word) {
                return label.words.find(word) != std::string_view::npos;
            }))
            rows.append(QString::number(label.row));
    }
    return rows;
}

} // namespace postdesk
