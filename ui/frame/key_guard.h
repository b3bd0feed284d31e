// Sends Esc and Ctrl+Z to the innermost thing that can use them.
#pragma once

#include <QObject>
#include <functional>

namespace postdesk {

class KeyGuard : public QObject
{
public:
    /// `canUndo` says whether the screen has something to bring back.
    KeyGuard(QObject *parent, std::function<bool()> canUndo);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    std::function<bool()> m_canUndo;
};

} // namespace postdesk
