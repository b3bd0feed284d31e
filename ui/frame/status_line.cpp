#include "status_line.h"

#include "core/model/quote_text.h"
#include "ui/widgets/parts.h"
#include <QPushButton>

namespace postdesk {

StatusLine::StatusLine(Station &station)
    : m_workspace(station.workspace),
      m_source(namedLabel("source")),
      m_quota(namedLabel("quota")),
      m_keys(plainLabel()),
      m_undone(namedLabel("undoNotice")),
      m_undo(actionButton(
          "undo", Tr::tr("Undo (Ctrl+Z)"), {}, [this] { emit undoRequested(); }, "slim"))
{
    QLabel *scale = namedLabel("scale");
    setSizeGripEnabled(false);
    setFixedHeight(fontMetrics().height() + 14);
    for (QLabel *label : {m_source, scale, m_quota, m_keys, m_undone}) {
        label->setWordWrap(false);
        addPermanentWidget(label, label == m_source ? 1 : 0);
    }
    addPermanentWidget(m_undo);
    m_undo->setFocusPolicy(Qt::NoFocus);
    // The hints give way in a narrow window.
    m_keys->setMinimumWidth(1);
    m_undoShown.setSingleShot(true);
    m_undoShown.setInterval(std::chrono::seconds(20));
    connect(&m_undoShown, &QTimer::timeout, this, [this] { offerUndo({}); });
    offerUndo({});

    connect(&station.scale, &Scale::changed, scale, [this, scale, &station] {
        showText(scale, station.scale.statusText(m_workspace.settings.units()));
    });
    connect(&m_workspace.service.quota(), &CallQuota::changed, this, &StatusLine::showQuota);
    connect(&m_workspace.settings, &Settings::changed, this, &StatusLine::showQuota);
    auto *minutes = new QTimer(this);
    connect(minutes, &QTimer::timeout, this, &StatusLine::showQuota);
    minutes->start(std::chrono::minutes(1));
    showQuota();
}

void StatusLine::showSource(const QString &text)
{
    const QDate today = m_workspace.service.today();
    const Edition &edition = m_workspace.prices.book().editionFor(today);
    QString standing = offlineSourceText(edition.effective, edition.asFiled);
    if (today > edition.lastDay)
        standing = Tr::tr("%1 · ended on %2").arg(standing, displayDate(edition.lastDay));
    m_source->setText(text.isEmpty() ? standing : text);
}

void StatusLine::showKeys(const QString &keys)
{
    m_keys->setText(joinFilled({keys, Tr::tr("F1 help")}, QStringLiteral("  ·  ")));
}

void StatusLine::offerUndo(const QString &what)
{
    m_keys->setVisible(what.isEmpty());
    showText(m_undone, what);
    m_undo->setHidden(what.isEmpty());
    if (!what.isEmpty())
        m_undoShown.start();
}

void StatusLine::showQuota()
{
    m_quota->setVisible(m_workspace.settings.source() == SourceKind::Usps);
    if (m_quota->isHidden())
        return;
    // The API with the fewest left is the one that will stop the clerk.
    const int allowed = m_workspace.settings.callsPerHour();
    int fewest = allowed;
    for (const int left : m_workspace.service.callsLeft())
        fewest = std::min(fewest, left);
    m_quota->setText(callsLeftText(fewest, allowed));
}

} // namespace postdesk
