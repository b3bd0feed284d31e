#include "open_returns_screen.h"

#include "core/ledger/label_listing.h"
#include "core/model/label_facts.h"
#include "core/shipping/open_returns.h"
#include "ui/widgets/field.h"
#include "ui/widgets/form_state.h"
#include "ui/widgets/look.h"
#include "ui/widgets/result_bar.h"
#include "ui/widgets/table.h"
#include <QPushButton>

namespace postdesk {

namespace {

QString boxTextOf(const LabelRecord &label)
{
    return boxCountOf(label) > 1 ? Tr::tr("Box %1 of %2").arg(boxOf(label)).arg(boxCountOf(label))
                                 : QString();
}

} // namespace

OpenReturnsScreen::OpenReturnsScreen(Workspace &workspace)
    : m_workspace(workspace),
      m_list(table("returnList", Tr::tr("Open returns"),
                   {Tr::tr("Date"), Tr::tr("Customer"), Tr::tr("Status"), Tr::tr("Tracking number"),
                    Tr::tr("Reason and note")},
                   4)),
      m_state(namedLabel("returnsState")),
      m_count(namedLabel("returnsCount", "muted")),
      m_note(new Field("note", Tr::tr("Note on the received package"),
                       Tr::tr("Such as its condition. Enter keeps it."))),
      m_receive(actionButton(
          "receive", Tr::tr("Mark as received (F9)"), Qt::Key_F9,
          [this] {
              if (selected())
                  receive(LabelRecord(*selected()));
          },
          "primary"))
{
    m_note->setCompact();
    leaveOutOfState(*m_note);
    QVBoxLayout *page =
        column(space::small, {screenTitle(Tr::tr("Open returns")), m_state, m_list, m_count, m_note,
                              flow({m_receive,
                                    actionButton("trackReturns", Tr::tr("Update tracking (F5)"),
                                                 Qt::Key_F5, [this] { updateTracking(); }),
                                    actionButton("leaveReturns", Tr::tr("Go back (Esc)"),
                                                 Qt::Key_Escape, [this] { emit finished(); })})});
    page->setStretchFactor(m_list, 1);
    layOut(page);
    connect(m_list, &QTreeWidget::currentItemChanged, this, [this] {
        m_selectedId = m_labels.value(m_list->currentIndex().row()).id;
        showSelected();
    });
    connect(m_note->edit(), &QLineEdit::editingFinished, this, &OpenReturnsScreen::keepNote);
    connect(&workspace.labels, &LabelOffice::ledgerChanged, this, [this] {
        if (isVisible())
            refresh();
    });
}

void OpenReturnsScreen::enter()
{
    emit sourceChanged(m_workspace.labels.environment() == Environment::Practice
                           ? Tr::tr("History of PRACTICE labels")
                           : Tr::tr("History of your labels"));
    m_state->hide();
    m_list->setFocus();
    refresh();
}

QString OpenReturnsScreen::keys() const
{
    return Tr::tr("Scan a package to mark it as received");
}

const LabelRecord *OpenReturnsScreen::selected() const
{
    const auto found = std::ranges::find(m_labels, m_selectedId, &LabelRecord::id);
    return found == m_labels.end() ? nullptr : &*found;
}

void OpenReturnsScreen::refresh()
{
    m_reading = openReturns(m_workspace.labels, m_workspace.labels.environment());
    m_reading->then([this](const Result<QList<LabelRecord>> &labels) { showReturns(labels); });
}

void OpenReturnsScreen::showReturns(const Result<QList<LabelRecord>> &labels)
{
    if (!labels)
        showBar(m_state, labels.error().message, "errorBar");
    m_labels = labels.value_or(QList<LabelRecord>());
    if (!selected())
        m_selectedId = m_labels.value(0).id;
    const QSignalBlocker quiet(m_list);
    m_list->clear();
    for (const LabelRecord &label : std::as_const(m_labels)) {
        auto *item = new QTreeWidgetItem(
            m_list,
            {displayDate(label.createdAt.toLocalTime().date()), excerpt(listedCustomerOf(label)),
             stageTextOf(label, m_workspace.service.today()), label.issued.tracking,
             joinFilled({boxTextOf(label), reasonOf(label), receivedNoteOf(label)},
                        QStringLiteral(" · "))});
        if (label.id == m_selectedId)
            m_list->setCurrentItem(item);
    }
    showText(m_count, !labels ? QString()
                      : m_labels.isEmpty()
                          ? Tr::tr("No return is open.")
                          : Tr::tr("A return leaves this list on the day after it is received. End "
                                   "of day offers refunds for unused ones."));
    showSelected();
}

void OpenReturnsScreen::showSelected()
{
    const LabelRecord *label = selected();
    const bool isReceived = label && receivedAt(*label).isValid();
    m_receive->setEnabled(label && !isReceived);
    m_note->setEnabled(isReceived || m_storing);
    if (!m_note->edit()->isModified())
        m_note->setText(label ? receivedNoteOf(*label) : QString());
}

void OpenReturnsScreen::receive(const LabelRecord &label)
{
    keepNote();
    m_selectedId = label.id;
    m_storing = receiveReturn(m_workspace.labels, label, {});
    m_note->setEnabled(true);
    m_note->setFocus();
    m_storing->then(
        [this, before = receivedAt(label).toLocalTime()](const Result<LabelRecord> &stored) {
            if (!stored) {
                showBar(m_state, stored.error().message, "errorBar");
                return;
            }
            const QString who =
                joinFilled({listedCustomerOf(*stored), boxTextOf(*stored), reasonOf(*stored)},
                           QStringLiteral(" · "));
            if (before.isValid()) {
                showBar(m_state,
                        Tr::tr("This return was already received on %1: %2")
                            .arg(displayDate(before.date()), who),
                        "cautionBar");
                return;
            }
            showBar(m_state, Tr::tr("Received: %1").arg(who), "goodBar");
            offerUndo(Tr::tr("The return was marked as received."), [this, label = *stored] {
                m_state->hide();
                unreceiveReturn(m_workspace.labels, label);
            });
        });
}

void OpenReturnsScreen::keepNote()
{
    const LabelRecord *label = selected();
    if (!label || !m_note->edit()->isModified())
        return;
    m_note->edit()->setModified(false);
    // An empty note replaces the old one, which a null one would not.
    m_storing = receiveReturn(m_workspace.labels, *label,
                              m_note->text().isEmpty() ? QString("") : m_note->text());
    m_storing->then([this](const Result<LabelRecord> &stored) {
        showResult(m_state, stored.map([](const LabelRecord &) {}), Tr::tr("The note is kept."));
    });
}

void OpenReturnsScreen::updateTracking()
{
    showBar(m_state, Tr::tr("Asking…"), "infoBar");
    QList<LabelRecord> moving = m_labels;
    moving.removeIf([](const LabelRecord &label) {
        return receivedAt(label).isValid() || trackingOf(label).isDelivered();
    });
    m_tracking = m_workspace.shipping.track(moving);
    m_tracking->then([this](const Result<QList<LabelRecord>> &tracked) {
        showBar(m_state,
                tracked ? Tr::tr("Returns tracked: %1.").arg(tracked->size())
                        : tracked.error().message,
                tracked ? "goodBar" : "errorBar");
    });
}

} // namespace postdesk
