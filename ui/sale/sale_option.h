// Whether a label is for the customer at the counter, and so joins the sale.
#pragma once

#include "core/workspace/workspace.h"
#include <QWidget>

class QCheckBox;
class QLabel;

namespace postdesk {

/// It is on from the moment that a sale begins, and between sales as the user last left it.
class SaleOption : public QWidget
{
public:
    SaleOption(Workspace &workspace, bool hasSender, std::function<void()> changed);

    bool isOn() const;
    /// A price that was shown with a markup stays the same.
    void followQuote();
    /// Unset if the shop is the sender.
    std::optional<Address> sender() const;

private:
    void follow();
    bool isUsuallyOn() const;

    Workspace &m_workspace;
    std::function<void()> m_changed;
    QCheckBox *m_box;
    QLabel *m_senderLine;
    bool m_hasSender;
    /// As they last were.
    bool m_isBegun = false;
    bool m_usual = false;
    std::optional<Address> m_sender;
};

} // namespace postdesk
