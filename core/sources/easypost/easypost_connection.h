// Calls to EasyPost's API with the user's key, and downloads without it.
#pragma once

#include "core/model/label.h"
#include "core/net/http_client.h"
#include <QJsonObject>
#include <functional>

namespace postdesk {

struct EasyPostCall {
    /// After "/v2".
    QString path;
    /// Makes the call a POST.
    std::optional<QJsonObject> body;
    /// Asking twice is harmless, and costs nothing.
    bool isRead = true;
    /// Its reply settles whether the key is one for tests.
    bool tellsMode = false;
    /// In place of the account's, to try it.
    QString key;
};

class EasyPostConnection
{
public:
    struct Account {
        /// Finishes when the key is at hand.
        std::function<Reply<void>()> unlock;
        std::function<QString()> key;
        /// Replaces the scheme and host of the API and of every download.
        QUrl endpoint;
    };

    /// `modePath` is the file that remembers whether the key is one for tests.
    EasyPostConnection(HttpClient &http, Account account, QString modePath);

    QDateTime now() const { return m_http.now(); }
    QUrl host() const;
    /// What EasyPost last said of this key, or else what the key looks like. A reply overrules it.
    Environment expectedEnvironment() const;

    /// Succeeds only with a status of 2xx and a JSON object. A failure is sorted.
    Reply<QJsonObject> send(const EasyPostCall &call);
    /// Succeeds only with a picture or a PDF.
    Reply<QByteArray> download(const QString &url);

private:
    struct Mode {
        QString keyMark;
        Environment environment = Environment::Live;
    };

    const Mode &knownMode() const;
    void noteMode(const QString &key, const QJsonObject &reply);

    HttpClient &m_http;
    Account m_account;
    QString m_modePath;
    mutable std::optional<Mode> m_mode;
};

} // namespace postdesk
