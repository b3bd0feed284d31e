#include "purchase_panel.h"

#include "label_view.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

#include "core/model/label_facts.h"
#include "ui/widgets/screen.h"
#include <QPushButton>
#include <QStackedLayout>

namespace postdesk {

namespace {

QString whatWasMade(const Purchase &purchase)
{
    const LabelRecord &record = purchase.record;
    const QDateTime made = record.createdAt.toLocalTime();
    if (purchase.repeated)
        return Tr::tr("This label was made on %1 at %2, so no second one was bought.")
            .arg(displayDate(made.date()), displayTime(made.time()));
    // A customer at the counter may see the screen.
    return joinFilled({record.product, record.customer.name,
                       record.issued.price && saleIdOf(record).isEmpty()
                           ? record.issued.price->display()
                           : QString()},
                      QStringLiteral(" · "));
}

} // namespace

PurchasePanel::PurchasePanel(Workspace &workspace, QWidget *before)
    : m_workspace(workspace),
      m_state(namedLabel("purchaseState")),
      m_again(actionButton("again", Tr::tr("Buy another…"), {},
                           [this] {
                               confirm(*this, Stake::Money,
                                       Tr::tr("Buy a second label? You may be charged for both."),
                                       Tr::tr("Buy a second label"), [this] {
                                           m_wish.another = true;
                                           start(Wish(m_wish), Accepted(m_accepted));
                                       });
                           })),
      m_download(actionButton("download", Tr::tr("Download it again"), {}, [this] { download(); })),
      m_view(new LabelView(workspace)),
      m_pages(new QStackedLayout)
{
    m_pages->addWidget(before);
    m_pages->addWidget(m_view);
    QHBoxLayout *top = row(space::small, {m_state, m_again, m_download});
    top->setStretch(0, 1);
    connect(m_view, &LabelView::printingFailed, this, &PurchasePanel::printingFailed);
    connect(m_view, &LabelView::printed, this, &PurchasePanel::printed);
    m_needsAccount =
        group(flow({actionButton("setUpLabels", Tr::tr("Set up labels…"), {},
                                 [this] { emit Screen::of(*this).setupRequested(); }),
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
    m_download->hide();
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
    m_download->hide();
    m_needsAccount->hide();
    showBar(m_state, Tr::tr("Checking…"), "infoBar");
    m_reviewing = m_workspace.checkout.review(wish);
    m_reviewing->then([this, stopsAt](const Result<Review> &review) {
        m_reviewing.reset();
        showText(m_state, {});
        if (!review || !review->problems.isEmpty())
            showFailure(review ? review->problems : QList<Error>{review.error()});
        else if (!stopsAt || !stopsAt(*review))
            rate(*review);
    });
}

void PurchasePanel::rate(const Review &review)
{
    showBar(m_state, Tr::tr("Checking…"), "infoBar");
    m_reviewing = m_workspace.checkout.rate(review);
    m_reviewing->then([this](const Result<Review> &rated) {
        m_reviewing.reset();
        showText(m_state, {});
        if (rated)
            follow(*rated);
        else
            showFailure({rated.error()});
    });
}

void PurchasePanel::follow(const Review &review)
{
    const QList<Doubt> open = unaccepted(review.doubts, m_accepted);
    const QStringList terms = Checkout::termsOf(review);
    m_wish.environment = review.wish.environment;
    if (open.isEmpty() && terms.isEmpty()) {
        buy(review);
        return;
    }
    const Address &customer = std::holds_alternative<ShipRequest>(review.wish.request)
                                  ? std::get<ShipRequest>(review.wish.request).to
                                  : std::get<ReturnRequest>(review.wish.request).customer;
    const QString what = std::holds_alternative<ShipRequest>(review.wish.request)
                             ? Tr::tr("%1, to %2")
                             : Tr::tr("%1, a return from %2");
    const QString heading =
        terms.isEmpty() ? QString() : what.arg(review.product, customer.lines().join(", "));
    confirm(*this, open.isEmpty() ? Stake::Price : Stake::Money,
            joinFilled({heading, terms.join(u'\n'), messagesOf(open).join(u'\n')}, "\n\n"),
            review.isPaidNow && !review.earlier && !review.keepsCostUnseen()
                ? Tr::tr("Buy for %1").arg(review.total().display())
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
    m_call = approval ? m_workspace.checkout.buyBoxes(*approval)
                      : readyReply<Checkout::Boxes>(failureOf(approval));
    m_call->then([this, review](const Result<Checkout::Boxes> &boxes) {
        if (boxes)
            emit bought(review, boxes->bought.first());
        finish(boxes);
    });
}

void PurchasePanel::download()
{
    if (isBusy())
        return;
    showBar(m_state, Tr::tr("Working…"), "infoBar");
    std::vector<Reply<LabelRecord>> labels;
    for (const Purchase &purchase : std::as_const(m_bought.bought))
        labels.push_back(m_workspace.labels.withFiles(purchase.record));
    m_call = onSuccess(
        gather(std::move(labels)),
        [boxes = m_bought](const QList<Result<LabelRecord>> &records) -> Result<Checkout::Boxes> {
            Checkout::Boxes whole = boxes;
            for (qsizetype i = 0; i < records.size(); ++i)
                whole.bought[i].record = records[i].value_or(boxes.bought[i].record);
            return whole;
        });
    m_call->then([this](const Result<Checkout::Boxes> &boxes) { finish(boxes); });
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

void PurchasePanel::finish(const Result<Checkout::Boxes> &boxes)
{
    m_call.reset();
    if (!boxes) {
        showFailure({boxes.error()});
        return;
    }
    m_bought = *boxes;
    QList<LabelRecord> records;
    QStringList lines;
    QStringList notes{boxes->failure.value_or(Error()).message};
    for (const Purchase &purchase : boxes->bought) {
        records.append(purchase.record);
        lines.append(whatWasMade(purchase));
        notes += purchase.record.issued.notes;
    }
    notes.removeAll(QString());
    notes.removeDuplicates();
    if (lines.removeDuplicates(); records.size() > 1 && m_wish.saleId.isEmpty())
        lines.prepend(Tr::tr("%1 labels, for %2 in all.")
                          .arg(records.size())
                          .arg(postageOf(records).display()));
    const bool isRepeat = std::ranges::all_of(boxes->bought, &Purchase::repeated);
    const bool isWhole = std::ranges::none_of(records, awaitsFiles);
    showBar(m_state, joinFilled(lines + notes, "\n"),
            !isWhole || boxes->failure     ? "errorBar"
            : isRepeat || !notes.isEmpty() ? "cautionBar"
                                           : "infoBar");
    m_again->setVisible(isRepeat && isWhole && !boxes->failure);
    m_download->setVisible(!isWhole);
    if (!isWhole && std::ranges::any_of(records, [](const LabelRecord &record) {
            return record.printable().isEmpty();
        }))
        return;
    m_view->showRecords(records);
    m_pages->setCurrentIndex(1);
    const LabelRecord &record = records.first();
    if (isRepeat || !isWhole || record.file(LabelFile::Role::Label).isEmpty())
        return;
    // A return label is as often emailed as printed, unless it goes into a parcel.
    if (record.kind == LabelKind::Outbound || m_isForParcel)
        m_view->print();
    else
        m_view->printIfReady();
}

} // namespace postdesk
