#include "price_notice.h"

#include "core/service/coming_prices.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

#include <QPushButton>
#include <QTimer>

namespace postdesk {
namespace {

constexpr auto toldKey = "price_change_told";

} // namespace

PriceNotice::PriceNotice(Workspace &workspace)
    : m_workspace(workspace),
      m_text(namedLabel("priceNotice")),
      m_open(pushButton("openPriceNotice", {}, "slim"))
{
    QPushButton *close = pushButton("closePriceNotice", Tr::tr("Dismiss"), "slim");
    connect(close, &QPushButton::clicked, this, &PriceNotice::dismiss);
    connect(m_open, &QPushButton::clicked, this, [this] {
        const bool isFinding = !m_finding.isEmpty();
        dismiss();
        if (isFinding)
            emit checkRequested();
        else
            emit comparisonRequested();
    });
    QHBoxLayout *layout = row(space::small, {m_text, m_open, close});
    layout->setStretch(0, 1);
    layout->setContentsMargins(space::large, space::tight, space::large, space::tight);
    setLayout(layout);
    setObjectName("priceNoticeBar");
    setAttribute(Qt::WA_StyledBackground);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    hide();
}

void PriceNotice::watch()
{
    auto *hours = new QTimer(this);
    connect(hours, &QTimer::timeout, this, &PriceNotice::look);
    hours->start(std::chrono::hours(1));
    look();
}

void PriceNotice::look()
{
    refresh();
    auto checking = m_workspace.priceUpdates.checkIfDue();
    if (!checking)
        return;
    m_checking = std::move(checking);
    m_checking->then([this](const Result<FoundPrices> &found) {
        if (!found)
            m_finding = Tr::tr("The weekly check for new prices failed.");
        else
            m_finding = found->import.isNews ? found->headline() : found->remarks.value(0);
        refresh();
    });
}

void PriceNotice::refresh()
{
    const Edition *coming = comingEdition(m_workspace.prices.book(), m_workspace.service.today());
    const bool isUntold =
        coming
        && m_workspace.settings.remembered(toldKey) != coming->effective.toString(Qt::ISODate);
    m_coming = isUntold ? coming->effective : QDate();
    if (!m_finding.isEmpty()) {
        showText(m_text, m_finding);
        m_open->setText(Tr::tr("Take a look"));
    } else if (isUntold) {
        showText(m_text, comingPricesNotice(*coming));
        m_open->setText(Tr::tr("Compare prices"));
    }
    setVisible(isUntold || !m_finding.isEmpty());
}

void PriceNotice::dismiss()
{
    if (std::exchange(m_finding, {}).isEmpty())
        m_workspace.settings.remember(toldKey, m_coming.toString(Qt::ISODate));
    refresh();
}

} // namespace postdesk
