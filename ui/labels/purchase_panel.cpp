#include "purchase_panel.h"

#include "label_view.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

#include "ui/widgets/screen.h"
#include <QPushButton>
#include <QStackedLayout>

namespace postdesk {

PurchasePanel::PurchasePanel(Workspace &workspace, QWidget *before)
    : m_workspace(workspace),
      m_state(namedLabel("purchaseState")),
      m_again(actionButton("again", Tr::tr("Buy another…"), {},
                           [this] {
                               confirm(*this, Stake::Money,
                                       Tr::tr("Buy a second label? USPS may charge for both."),
                                       Tr::tr("Buy a second label"), [this] {
                                           m_wish.another = true;
                                           start(Wish(m_wish), Accepted(m_accepted));
                                       });
                           })),
      m_view(new LabelView(workspace)),
      m_pages(new QStackedLayout)
{
    m_pages->addWidget(before);
    m_pages->addWidget(m_view);
    QHBoxLayout *top = row(space::small, {m_state, m_again});
    top->setStretch(0, 1);
    connect(m_view, &LabelView::printingFailed, this, &PurchasePanel::printingFailed);
    connect(m_view, &LabelView::printed, this, &PurchasePanel::printed);
    m_needsAccount =
        group(flow({actionButton("tryPractice", Tr::tr("Try it in Practice"), {},
                                 [this] {
                                     m_workspace.settings.setSource(SourceKind::Practice);
                                     reset();
                                     Screen::of(*this).enter();
                                 }),
                    actionButton("openAccount", Tr::tr("Open the account settings"), {},
                                 [this] { emit Screen::of(*this).accountRequested(); })}));
    QVBoxLayout *all = column(space::small, {top, m_needsAccount, m_pages});
    all->setStretchFactor(m_pages, 1);
    setLayout(all);
    reset();
}

void PurchasePanel::reset()
{
    m_reviewing.reset();
    if (isBusy())
        return;
    showText(m_state, {});
    m_again->hide();
    m_needsAccount->hide();
    m_pages->setCurrentIndex(0);
}

bool PurchasePanel::showsLabel() const
{
    return m_pages->currentWidget() == m_view
           && m_wish.environment == m_workspace.labels.environment();
}

void PurchasePanel::showProblem(const QString &message)
{
    showBar(m_state, message, "errorBar");
}

void PurchasePanel::start(const Wish &wish, const Accepted &accepted,
                          const std::function<bool(const Review &)> &stopsAt)
{
    if (isBusy() || m_reviewing)
        return;
    m_isForParcel = m_isForParcel || wish.withReturn;
    m_wish = wish;
    m_accepted = accepted;
    m_again->hide();
    m_needsAccount->hide();
    showBar(m_state, Tr::tr("Checking…"), "infoBar");
    m_reviewing = m_workspace.checkout.review(wish);
    m_reviewing->then([this, stopsAt](const Result<Review> &review) {
        m_reviewing.reset();
        showText(m_state, {});
        if (!review || !review->problems.isEmpty())
            showFailure(review ? review->problems : QList<Error>{review.error()});
        else if (!stopsAt || !stopsAt(*review))
            follow(*review);
    });
}

void PurchasePanel::follow(const Review &review)
{
    const QList<Doubt> open = unaccepted(review.doubts, m_accepted);
    if (open.isEmpty()) {
        buy(review);
        return;
    }
    const bool paysNow = std::holds_alternative<ShipRequest>(review.wish.request);
    confirm(*this, Stake::Money, messagesOf(open).join(u'\n'),
            paysNow ? Tr::tr("Buy for %1").arg(review.price.value().display())
                    : Tr::tr("Make the label"),
            [this, review] {
                m_accepted.merge(codesOf(review.doubts));
                buy(review);
            });
}

void PurchasePanel::buy(const Review &review)
{
    if (isBusy())
        return;
    showBar(m_state, Tr::tr("Making the label…"), "infoBar");
    const auto approval = Checkout::approve(review, m_accepted);
    m_call =
        approval ? m_workspace.checkout.buy(*approval) : readyReply<Purchase>(failureOf(approval));
    m_call->then([this, review](const Result<Purchase> &purchase) {
        if (purchase)
            emit bought(review);
        finish(purchase);
    });
}

void PurchasePanel::showFailure(const QList<Error> &errors)
{
    QStringList messages;
    std::ranges::transform(errors, std::back_inserter(messages), &Error::message);
    showProblem(messages.join(u'\n'));
    emit failed(errors);
    m_needsAccount->setVisible(errors.first().scope == Error::Scope::Account);
    m_again->setVisible(errors.first().outcomeUnknown
                        || errors.first().serviceCode == QLatin1String(earlierOutcomeUnknown));
}

void PurchasePanel::finish(const Result<Purchase> &purchase)
{
    m_call.reset();
    if (!purchase) {
        showFailure({purchase.error()});
        return;
    }
    const LabelRecord &record = purchase->record;
    const QString made =
        purchase->repeated
            ? Tr::tr("This label was made on %1 at %2, so no second one was bought.")
                  .arg(displayDate(record.createdAt.toLocalTime().date()),
                       displayTime(record.createdAt.toLocalTime().time()))
            : joinFilled({record.product, record.customer.name,
                          record.issued.price ? record.issued.price->display() : QString()},
                         QStringLiteral(" · "));
    showBar(m_state, joinFilled(QStringList{made} + record.issued.notes, "\n"),
            purchase->repeated || !record.issued.notes.isEmpty() ? "cautionBar" : "infoBar");
    m_again->setVisible(purchase->repeated);
    m_view->showRecord(record);
    m_pages->setCurrentIndex(1);
    if (purchase->repeated || record.file(LabelFile::Role::Label).isEmpty())
        return;
    // A return label is as often emailed as printed, unless it goes into a parcel.
    if (record.kind == LabelKind::Outbound || m_isForParcel)
        m_view->print();
    else
        m_view->printIfReady();
}

} // namespace postdesk
