// Where secrets rest between runs.
#pragma once

#include "core/model/pending.h"

namespace postdesk {

class SecretStore
{
public:
    SecretStore() = default;
    virtual ~SecretStore() = default;
    Q_DISABLE_COPY_MOVE(SecretStore)

    /// Empty if nothing was stored.
    virtual Reply<QByteArray> read() = 0;
    virtual Reply<void> write(const QByteArray &secrets) = 0;
    /// Succeeds only if the store is open, after which an empty read means that nothing was stored.
    virtual Reply<void> unlock() { return readyReply<void>({}); }
};

/// The system keychain, with one entry for each home folder.
std::shared_ptr<SecretStore> systemKeychain(const QString &home);

} // namespace postdesk
