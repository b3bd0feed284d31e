#include "secret_store.h"

#include "core/model/tr.h"

#include <QDir>

#include <qt6keychain/keychain.h>

namespace postdesk {

namespace {

class Keychain : public SecretStore
{
public:
    explicit Keychain(QString key) : m_key(std::move(key)) {}

    Reply<QByteArray> read() override
    {
        return run<QByteArray>(
            new QKeychain::ReadPasswordJob(service), m_key,
            [](const QKeychain::ReadPasswordJob &job) { return job.textData().toUtf8(); });
    }

    Reply<void> write(const QByteArray &secrets) override { return writeEntry(m_key, secrets); }

    /// Some keychains answer a dismissed prompt with "not found", but a write then fails.
    Reply<void> unlock() override { return writeEntry("unlocked", "yes"); }

private:
    static constexpr auto service = "Postdesk";

    static Reply<void> writeEntry(const QString &key, const QByteArray &content)
    {
        auto *job = new QKeychain::WritePasswordJob(service);
        job->setTextData(QString::fromUtf8(content));
        return run<void>(job, key, [](const QKeychain::WritePasswordJob &written) -> Result<void> {
            if (written.error() != QKeychain::NoError)
                return storeFailure(written.errorString());
            return {};
        });
    }

    /// The job deletes itself when it has finished.
    template <typename T, typename Job, typename Value>
    static Reply<T> run(Job *job, const QString &key, Value valueOf)
    {
        auto reply = std::make_unique<Pending<T>>();
        job->setKey(key);
        job->setInsecureFallback(false);
        QObject::connect(
            job, &QKeychain::Job::finished, reply.get(), [job, valueOf, pending = reply.get()] {
                if (job->error() == QKeychain::NoError || job->error() == QKeychain::EntryNotFound)
                    pending->finish(valueOf(*job));
                else
                    pending->finish(storeFailure(job->errorString()));
            });
        job->start();
        return reply;
    }

    QString m_key;
};

} // namespace

std::shared_ptr<SecretStore> systemKeychain(const QString &home)
{
    return std::make_shared<Keychain>("accounts " + QDir(home).absolutePath());
}

} // namespace postdesk
