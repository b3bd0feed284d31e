// The practice counter's labels, in the shapes of both services.
#pragma once

#include "core/labels/drawn_pages.h"
#include "core/net/http.h"

#include <QJsonArray>
#include <QJsonObject>

namespace postdesk {

/// Remembers which keys it has issued labels for, as USPS does, in a file with a line for each
/// event.
class PracticeLabels
{
public:
    explicit PracticeLabels(QString journalPath) : m_journalPath(std::move(journalPath)) {}

    Result<QJsonObject> issue(const HttpRequest &request, const std::optional<double> &postage);
    Result<QJsonObject> reprint(const HttpRequest &request) const;
    Result<QJsonObject> cancel(const HttpRequest &request);

    /// A label counts as accepted once it is on a SCAN form.
    QJsonObject scanForm(const QJsonObject &body);
    QJsonArray track(const QJsonArray &asked,
                     const QDateTime &now = QDateTime::currentDateTime()) const;

    QByteArray merchantReturn(const QString &xml);

private:
    void note(const QString &event, const QString &key, const QString &tracking);

    /// The words of the last line that names this key or tracking number.
    QStringList lastEvent(const QString &keyOrTracking) const;

    QString m_journalPath;
};

/// A number with a right check digit that is nobody's: its mailer ID is zero, or its country ZZ.
QString practiceTrackingNumber(bool international);

} // namespace postdesk
