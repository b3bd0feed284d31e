#include "diagnostics_page.h"

#include "core/model/quote_text.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/text_pane.h"

#include "core/tables/files.h"
#include "ui/widgets/dialogs.h"
#include <QClipboard>
#include <QFontDatabase>
#include <QGuiApplication>
#include <QPushButton>

namespace postdesk {

DiagnosticsPage::DiagnosticsPage(PostalService &service, const EventLog &log)
    : m_service(service), m_text(textPane("traffic", Tr::tr("Recent requests and replies")))
{
    m_text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_text->setWordWrapMode(QTextOption::WrapAnywhere);
    m_text->setPlaceholderText(Tr::tr("No calls have been made since Postdesk started."));
    QPushButton *copy = pushButton("copyTraffic", Tr::tr("Copy all"), "primary");
    QPushButton *clear = pushButton("clearTraffic", Tr::tr("Clear"));
    QLabel *saved = namedLabel("logState");
    saved->hide();
    QPushButton *save = actionButton(
        "saveLog", Tr::tr("Save the log of purchases and failures…"), {}, [this, &log, saved] {
            chooseSavePath(*this, Tr::tr("Save the log, which has no keys and no addresses"),
                           "postdesk-log.txt", [&log, saved](const QString &path) {
                               const auto written = writeFile(path, log.text());
                               showBar(saved,
                                       written ? Tr::tr("Saved as %1.").arg(path)
                                               : written.error().message,
                                       written ? "goodBar" : "errorBar");
                           });
        });
    setLayout(column(
        space::small,
        {plainLabel(Tr::tr("Recent requests and replies. Keys, passwords and tokens are removed; "
                           "names and addresses are not, so read it before you send it."),
                    "muted"),
         row(space::small, {copy, clear, Stretch(), save}), saved, m_text}));
    connect(copy, &QPushButton::clicked, this,
            [this] { QGuiApplication::clipboard()->setText(m_text->toPlainText()); });
    connect(clear, &QPushButton::clicked, &service.trafficLog(), &TrafficLog::clear);
    connect(&service.trafficLog(), &TrafficLog::changed, this, &DiagnosticsPage::refresh);
}

void DiagnosticsPage::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    refresh();
}

void DiagnosticsPage::refresh()
{
    if (!isVisible())
        return;
    const QString traffic = m_service.trafficLog().text();
    QStringList lines{"Postdesk " + QCoreApplication::applicationVersion() + ", Qt " + qVersion()
                      + ", " + QSysInfo::prettyProductName()};
    const QMap<QString, int> left = m_service.callsLeft();
    for (const auto &[api, count] : left.asKeyValueRange())
        lines.append(api + ": " + callsLeftText(count, m_service.quota().callsPerHour()));
    m_text->setPlainText(traffic.isEmpty() ? traffic : lines.join(u'\n') + "\n\n" + traffic);
}

} // namespace postdesk
