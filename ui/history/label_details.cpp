#include "label_details.h"

#include "core/ledger/label_listing.h"
#include "core/ledger/order_store.h"
#include "core/model/label_facts.h"
#include "core/model/tracking_number.h"
#include "core/shipping/intents.h"
#include "core/shipping/repeats.h"
#include "ui/labels/label_view.h"
#include "ui/sale/sender_dialog.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/screen.h"
#include "ui/widgets/text_pane.h"
#include <QPushButton>

namespace postdesk {

LabelDetails::LabelDetails(Workspace &workspace)
    : m_workspace(workspace),
      m_summary(namedLabel("summary")),
      m_timeline(textPane("timeline", Tr::tr("Tracking"))),
      m_view(new LabelView(workspace)),
      m_recover(actionButton(
          "recover", {}, {},
          [this] {
              follow(awaitsFiles(m_record) ? m_workspace.labels.toTheEnd(
                                                 "download", m_workspace.labels.withFiles(m_record))
                                           : m_workspace.labels.recover(m_record));
          },
          "primary")),
      m_dismiss(actionButton("dismiss", Tr::tr("Dismiss"), {},
                             [this] { follow(m_workspace.labels.giveUpOn(m_record)); })),
      m_void(actionButton("cancelLabel", Tr::tr("Void label…"), {}, [this] { askToVoid(); })),
      m_erase(actionButton("erase", Tr::tr("Erase customer…"), {}, [this] { askToErase(); })),
      m_return(actionButton("makeReturn", Tr::tr("Make a return"), Qt::CTRL | Qt::Key_R,
                            [this] { makeReturn(); })),
      m_again(actionButton("shipAgain", Tr::tr("Ship again"), Qt::CTRL | Qt::Key_D,
                           [this] {
                               emit Screen::of(*this).shipRequested(
                                   m_record.customer, termsKeptIn(m_record), offerNameOf(m_record));
                           })),
      m_receipt(actionButton("openReceipt", Tr::tr("Receipt"), {},
                             [this] { emit Screen::of(*this).salesRequested(saleIdOf(m_record)); }))
{
    m_summary->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_timeline->setFixedHeight(fontMetrics().lineSpacing() * 6);
    QVBoxLayout *parts = column(
        space::small, {m_summary, m_timeline,
                       flow({m_recover, m_dismiss, m_return, m_again, m_receipt, m_void, m_erase}),
                       m_view, Stretch()});
    parts->setStretchFactor(m_view, 1000);
    setLayout(parts);
}

void LabelDetails::showRecord(const LabelRecord &record)
{
    m_record = record;
    const bool isSettling = m_workspace.labels.isBeingMade(record);
    const QString facts = joinFilled({record.product, listedStatusOf(record, isSettling),
                                      m_workspace.sharing.isOn() ? record.counter : QString()},
                                     QStringLiteral(" · "));
    m_summary->setText(joinFilled(
        QStringList{record.customer.lines().join(", "), facts, spacedNumber(record.issued.tracking),
                    walkInOf(record) ? senderText(walkInOf(record)) : QString(),
                    insideOf(record) == Inside::NotAsked
                        ? QString()
                        : contentsQuestion() + u' ' + labelOf(insideOf(record)),
                    reasonOf(record).isEmpty()
                        ? QString()
                        : Tr::tr("%1: %2").arg(Tr::tr("Reason"), reasonOf(record)),
                    receivedNoteOf(record).isEmpty()
                        ? QString()
                        : Tr::tr("%1: %2").arg(Tr::tr("Note"), receivedNoteOf(record))}
            + record.issued.notes,
        "\n"));
    m_timeline->setPlainText(trackingOf(record).timeline());
    m_timeline->setVisible(!m_timeline->toPlainText().isEmpty());

    const bool unknown = record.state == LabelState::Unknown;
    const bool usable = unknown || record.state == LabelState::Created;
    const LabelAbilities can = m_workspace.labels.abilitiesFor(record);
    m_recover->setText(Tr::tr("Get it from %1").arg(labelOf(sellerOf(record))));
    m_recover->setVisible((unknown && can.inquiry && !isSettling) || awaitsFiles(record));
    m_return->setVisible(!record.customer.street.isEmpty());
    m_again->setVisible(!record.customer.street.isEmpty());
    m_receipt->setVisible(!saleIdOf(record).isEmpty());
    m_dismiss->setVisible(unknown && !isSettling && !isKnownToExist(record));
    m_void->setVisible(usable && can.cancel && !isSettling && !receivedAt(record).isValid());
    m_erase->setVisible(!unknown && !record.customer.lines().isEmpty());
    m_view->setVisible(usable && !isCancelUnsettled(record) && !record.issued.files.isEmpty());
    if (!m_view->isHidden())
        m_view->showRecords({record});
}

void LabelDetails::makeReturn()
{
    if (const auto request = returnFor(m_record, m_workspace.settings.shopAddresses().value(0)))
        emit Screen::of(*this).returnRequested(*request);
    else
        emit said(request.error().message, "errorBar");
}

void LabelDetails::askToVoid()
{
    confirm(*this, Stake::Loss,
            Tr::tr("Void the label for %1? USPS is asked to refund any postage, and the label must "
                   "not be used afterward.")
                    .arg(listedCustomerOf(m_record))
                + (saleIdOf(m_record).isEmpty()
                       ? QString()
                       : "\n\n"
                             + Tr::tr("Its price comes off its sale. If the customer has paid, the "
                                      "receipt then shows what to give back."))
                + (m_workspace.shops.all().isEmpty() || orderKeyOf(m_record).isEmpty()
                           || environmentOf(m_record) != Environment::Live
                       ? QString()
                       : "\n\n"
                             + Tr::tr("If a linked shop has its number, the number is taken back "
                                      "there, and the buyer may get an email about that.")),
            Tr::tr("Void label"),
            [this, record = m_record] { follow(m_workspace.labels.cancel(record)); });
}

void LabelDetails::askToErase()
{
    confirm(*this, Stake::Loss,
            Tr::tr("Erase the name, address and label pictures of %1 from every label? This cannot "
                   "be undone, and backups keep theirs.")
                .arg(m_record.customer.lines().first()),
            Tr::tr("Erase customer"), [this, record = m_record] {
                follow(onSuccess(
                    m_workspace.care.eraseCustomer(environmentOf(record), record.customer),
                    [](int count) -> Result<QString> {
                        return Tr::tr("Labels that the customer's data was erased from: %1.")
                            .arg(count);
                    }));
            });
}

void LabelDetails::follow(Reply<LabelRecord> call)
{
    follow(onSuccess(std::move(call), [](const LabelRecord &changed) -> Result<QString> {
        if (awaitsFiles(changed))
            return serviceFailure(changed.issued.notes.join(u' '));
        return joinFilled({listedCustomerOf(changed), labelOf(changed.state)}, ": ");
    }));
}

void LabelDetails::follow(Reply<QString> work)
{
    setEnabled(false);
    emit said(Tr::tr("Working…"), "infoBar");
    m_work = std::move(work);
    m_work->then([this](const Result<QString> &outcome) {
        setEnabled(true);
        emit said(outcome ? *outcome : outcome.error().message, outcome ? "goodBar" : "errorBar");
    });
}

} // namespace postdesk
