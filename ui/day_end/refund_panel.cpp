#include "refund_panel.h"

#include "core/ledger/label_listing.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/table.h"
#include <QLabel>
#include <QPushButton>

namespace postdesk {

RefundPanel::RefundPanel(Workspace &workspace)
    : m_workspace(workspace),
      m_balance(namedLabel("balance")),
      m_summary(namedLabel("refunds")),
      m_state(namedLabel("refundState")),
      m_list(table("unusedLabels", Tr::tr("Never scanned"),
                   {Tr::tr("Customer"), Tr::tr("Date"), Tr::tr("Price")}, 0)),
      m_claim(actionButton("claimRefunds", Tr::tr("Ask for the refunds…"), {},
                           [this] { askToClaim(); }))
{
    m_list->setHeaderHidden(true);
    QVBoxLayout *parts = column(space::small, {plainLabel(Tr::tr("Balance and refunds"), "heading"),
                                               m_balance, m_summary, m_list, m_claim, m_state});
    parts->setContentsMargins(0, space::medium, 0, 0);
    setLayout(parts);
    for (QWidget *part : std::initializer_list<QWidget *>{m_balance, m_list, m_claim, m_state})
        part->hide();
}

void RefundPanel::refresh()
{
    RefundDesk &desk = m_workspace.refunds;
    const Environment environment = m_workspace.labels.environment();
    m_reading = desk.read(environment);
    m_reading->then([this, environment](const Result<Refunds> &refunds) {
        showRefunds(refunds);
        const QDateTime now = m_workspace.service.now();
        if (!refunds || refunds->summary().isEmpty()
            || (m_askedAt.isValid() && m_askedAt.secsTo(now) < 1800))
            return;
        m_askedAt = now;
        m_updating = m_workspace.refunds.update(environment);
        m_updating->then([this](const Result<Refunds> &fresh) {
            if (fresh)
                showRefunds(fresh);
            else
                showBar(
                    m_state,
                    Tr::tr("This could not be brought up to date. %1").arg(fresh.error().message),
                    "cautionBar");
        });
    });
    if (environment == Environment::Test) {
        m_askingBalance.reset();
        showText(m_balance, Tr::tr("Test labels cost nothing, so there is no balance, and the "
                                   "report leaves them out."));
        return;
    }
    m_askingBalance = desk.balance(environment);
    m_askingBalance->then([this](const Result<std::optional<Money>> &balance) {
        showText(m_balance,
                 !balance   ? Tr::tr("The balance is not known. %1").arg(balance.error().message)
                 : *balance ? balanceText(**balance)
                            : QString());
    });
}

void RefundPanel::showRefunds(const Result<Refunds> &refunds)
{
    const Refunds known = refunds.value_or(Refunds());
    m_unused = known.unused;
    m_summary->setText(!refunds                    ? refunds.error().message
                       : known.summary().isEmpty() ? Tr::tr("No refund is due or pending.")
                                                   : known.summary().join(u'\n'));
    m_list->clear();
    for (const LabelRecord &label : std::as_const(m_unused)) {
        auto *item = new QTreeWidgetItem(
            m_list,
            {joinFilled({label.kind == LabelKind::Return ? labelOf(label.kind) : QString(),
                         listedCustomerOf(label)},
                        ": "),
             displayDate(label.createdAt.toLocalTime().date()), postageOf({label}).display()});
        item->setCheckState(0, Qt::Checked);
    }
    fitToRows(*m_list, 6);
    m_list->setVisible(!m_unused.isEmpty());
    m_claim->setVisible(!m_unused.isEmpty());
}

void RefundPanel::askToClaim()
{
    QList<LabelRecord> chosen;
    for (int row = 0; row < m_unused.size(); ++row) {
        if (m_list->topLevelItem(row)->checkState(0) == Qt::Checked)
            chosen.append(m_unused[row]);
    }
    if (chosen.isEmpty()) {
        showBar(m_state, Tr::tr("Check the labels that you want a refund for."), "cautionBar");
        return;
    }
    confirm(*this, Stake::Loss,
            Tr::tr("Void the checked labels (%1), and ask for %2 back? They must not be used "
                   "afterward, by you or by a customer. Any that has been scanned is left alone.")
                .arg(chosen.size())
                .arg(postageOf(chosen).display()),
            Tr::tr("Void them"), [this, chosen] { claim(chosen); });
}

void RefundPanel::claim(const QList<LabelRecord> &labels)
{
    if (m_claiming)
        return;
    m_updating.reset();
    showBar(m_state, Tr::tr("Asking…"), "infoBar");
    m_claiming = m_workspace.refunds.claim(labels);
    m_claiming->then([this](const Result<RefundOutcome> &outcome) {
        m_claiming.reset();
        if (outcome)
            showBar(
                m_state,
                joinFilled(QStringList{Tr::tr("Refunds asked for: %1.").arg(outcome->asked.size())}
                               + outcome->left,
                           "\n"),
                outcome->left.isEmpty() ? "goodBar" : "cautionBar");
        else
            showBar(m_state, outcome.error().message, "errorBar");
        refresh();
    });
}

} // namespace postdesk
