// Says what became of the labels in the watched folder. A failure stays until it is dealt with.
#pragma once

#include "core/printing/watched_folder.h"
#include <QMap>
#include <QWidget>

class QLabel;
class QPushButton;

namespace postdesk {

class DownloadNotice : public QWidget
{
    Q_OBJECT
public:
    explicit DownloadNotice(const WatchedFolder &folder);

signals:
    void openRequested(const QStringList &paths);

private:
    void refresh();
    void dismiss();

    /// Messages by path.
    QMap<QString, QString> m_failures;
    QString m_news;
    QLabel *m_text;
    QPushButton *m_open;
    QTimer m_newsShown;
};

} // namespace postdesk
