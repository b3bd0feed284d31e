// The labels' words in memory, where they are searched several times faster than in SQLite.
#pragma once

#include "database.h"

#include <string_view>
#include <vector>

namespace postdesk {

class SearchIndex
{
public:
    /// Reads the words, unless the ledger is as it was. A server does its own searching.
    void refresh(Database &database);

    /// The row ids of the newest labels that have all the words.
    /// Nothing if the ledger has changed since refresh().
    std::optional<QStringList> rowsWith(const QStringList &words, qsizetype limit,
                                        Database &database) const;

private:
    struct Label {
        qint64 row;
        std::string_view words;
    };

    QVariantList m_stamp;
    QByteArray m_words;
    /// Newest first.
    std::vector<Label> m_labels;
};

} // namespace postdesk
