// The foot of the window: where the answer is from, the scale, the quota, and the way to undo.
#pragma once

#include "ui/station.h"
#include <QStatusBar>
#include <QTimer>

class QLabel;
class QPushButton;

namespace postdesk {

class StatusLine : public QStatusBar
{
    Q_OBJECT
public:
    explicit StatusLine(Station &station);

    /// Empty text names the prices in use.
    void showSource(const QString &text);
    void showKeys(const QString &keys);

    /// Empty text takes the offer away.
    void offerUndo(const QString &what);

signals:
    void undoRequested();

private:
    void showQuota();

    Workspace &m_workspace;
    QLabel *m_source, *m_quota, *m_keys, *m_undone;
    QPushButton *m_undo;
    QTimer m_undoShown;
};

} // namespace postdesk
