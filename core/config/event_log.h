// A file of purchases and failures for a bug report. It holds no secret, name or address.
#pragma once

#include "core/model/clock.h"
#include "core/model/label.h"

namespace postdesk {

class EventLog
{
public:
    EventLog(const QString &home, Clock clock);

    /// A label was bought or canceled.
    void addLabel(const LabelRecord &record);
    /// Only its codes are kept, since a message may repeat an address.
    void addFailure(const QString &doing, const Error &error);

    /// A line of JSON for each event, oldest first.
    QByteArray text() const;
    /// The little that the log knows of the labels of one ledger, for restoring it.
    QList<LabelRecord> labels(bool ofPractice) const;

private:
    void add(QJsonObject event);

    QString m_path;
    Clock m_clock;
};

} // namespace postdesk
