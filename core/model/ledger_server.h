// The PostgreSQL server that several counters share.
#pragma once

#include "result.h"

namespace postdesk {

struct LedgerServer {
    /// A name or address, or the folder of a local socket. Empty for no server.
    QString host;
    int port = 5432;
    QString database;
    QString user;
    /// The file of the certificate that the server's must lead to; else the system's are trusted.
    QString certificate;

    bool isSet() const { return !host.isEmpty(); }
    bool isLocalSocket() const { return host.startsWith(u'/'); }

    /// "user@host:5432/database".
    QString toString() const;

    /// Reads that, with or without "postgresql://" and the port. A socket is
    /// "user@/database?host=/folder".
    static Result<LedgerServer> parse(const QString &typed, const QString &certificate = {});

    bool operator==(const LedgerServer &) const = default;
};

} // namespace postdesk
