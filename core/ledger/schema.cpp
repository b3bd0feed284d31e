#include "core/ledger/schema.h"

namespace postdesk {

const QList<QStringList> &migrations()
{
    static const QList<QStringList> steps{
        {"CREATE TABLE labels (id TEXT PRIMARY KEY, created_at BIGINT NOT NULL, kind TEXT NOT "
         "NULL, state TEXT NOT NULL, tracking TEXT NOT NULL, "
         "addressee TEXT NOT NULL, search TEXT NOT NULL, content TEXT NOT NULL)",
         "CREATE INDEX labels_by_time ON labels (created_at, search)",
         "CREATE INDEX labels_by_tracking ON labels (tracking)",
         "CREATE INDEX labels_by_addressee ON labels (addressee)",
         "CREATE TABLE label_files (label_id TEXT NOT NULL REFERENCES labels (id), place INTEGER "
         "NOT NULL, role TEXT NOT NULL, bytes BYTEA NOT NULL, PRIMARY KEY (label_id, place))",
         "CREATE TABLE entries (kind TEXT NOT NULL, name TEXT NOT NULL, content TEXT NOT NULL, "
         "PRIMARY KEY (kind, name))"},
        {"ALTER TABLE labels ADD COLUMN order_key TEXT NOT NULL DEFAULT ''",
         "CREATE INDEX labels_by_order ON labels (order_key, state)",
         "CREATE TABLE orders (order_key TEXT PRIMARY KEY, place BIGINT NOT NULL, revision INTEGER "
         "NOT NULL, content TEXT NOT NULL)",
         "CREATE INDEX orders_by_place ON orders (place, revision)"}};
    return steps;
}

const QList<LedgerTable> &ledgerTables()
{
    static const QList<LedgerTable> tables{
        {"labels",
         {"id", "created_at", "kind", "state", "tracking", "addressee", "search", "content",
          "order_key"}},
        {"label_files", {"label_id", "place", "role", "bytes"}, 2},
        {"entries", {"kind", "name", "content"}, 2},
        {"orders", {"order_key", "place", "revision", "content"}}};
    return tables;
}

} // namespace postdesk
