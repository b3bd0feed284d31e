#include "sale_option.h"

#include "sender_dialog.h"
#include "ui/widgets/form_state.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include <QCheckBox>
#include <QPushButton>

namespace postdesk {

SaleOption::SaleOption(Workspace &workspace, bool hasSender, std::function<void()> changed)
    : m_workspace(workspace),
      m_changed([] {}),
      m_box(new QCheckBox(Tr::tr("It is for the customer at the counter"))),
      m_senderLine(namedLabel("sender")),
      m_hasSender(hasSender)
{
    m_box->setObjectName("forCustomer");
    leaveOutOfState(*this);
    QHBoxLayout *senderRow = row(space::small, {m_senderLine});
    senderRow->setStretch(0, 1);
    if (hasSender)
        senderRow->addWidget(actionButton("setSender", Tr::tr("Sender… (Ctrl+F)"),
                                          Qt::CTRL | Qt::Key_F,
                                          [this] { askForSender(*this, m_workspace); }));
    setLayout(column(space::tight, {m_box, senderRow}));
    m_senderLine->setVisible(hasSender);
    follow();
    // The owner is not built until now.
    m_changed = std::move(changed);
    connect(m_box, &QCheckBox::toggled, this, [this] {
        m_senderLine->setText(senderText(sender()));
        m_changed();
    });
    connect(m_box, &QCheckBox::clicked, this, [this](bool isChecked) {
        if (m_hasSender && !m_isBegun)
            m_workspace.settings.remember("ships_for_customers", isChecked);
    });
    connect(&workspace.sales, &SaleDesk::changed, this, &SaleOption::follow);
    connect(&workspace.settings, &Settings::changed, this, &SaleOption::follow);
}

void SaleOption::follow()
{
    const Sale &sale = m_workspace.sales.current();
    const bool isNewSender = std::exchange(m_sender, sale.sender) != sale.sender && m_hasSender;
    const bool usual = sale.isBegun() || isUsuallyOn();
    const bool isOtherSale = std::exchange(m_isBegun, sale.isBegun()) != sale.isBegun();
    if (std::exchange(m_usual, usual) != usual || isOtherSale || isNewSender)
        m_box->setChecked(usual);
    m_senderLine->setText(senderText(sender()));
    if (isNewSender)
        m_changed();
}

bool SaleOption::isOn() const
{
    return m_box->isChecked();
}

bool SaleOption::isUsuallyOn() const
{
    const Settings &settings = m_workspace.settings;
    return m_hasSender
           && settings.remembered("ships_for_customers")
                  .toBool(!settings.storePrices().markups.isEmpty());
}

void SaleOption::followQuote()
{
    if (m_isBegun || !m_workspace.settings.storePrices().markups.isEmpty())
        m_box->setChecked(true);
}

std::optional<Address> SaleOption::sender() const
{
    return isOn() ? m_sender : std::nullopt;
}

} // namespace postdesk
