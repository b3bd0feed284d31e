#include "sales_panel.h"

#include "core/tables/files.h"
#include "core/tables/table_writer.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/printing.h"
#include "ui/widgets/result_bar.h"
#include <QPushButton>

namespace postdesk {

SalesPanel::SalesPanel(Workspace &workspace)
    : m_workspace(workspace),
      m_sales(namedLabel("salesToday")),
      m_dropOffs(namedLabel("dropOffsToday")),
      m_state(namedLabel("salesState"))
{
    const auto print = [this] {
        const QString title = Tr::tr("The counter today");
        printDocument(*this, m_workspace.settings,
                      {m_today.isPractice ? Tr::tr("PRACTICE: %1").arg(title) : title,
                       QStringList{displayDate(m_workspace.service.today())} + m_today.summary(),
                       m_today.dropOffFacts(m_workspace.settings.units())});
    };
    m_dropOffs->setTextInteractionFlags(Qt::TextSelectableByMouse);
    setLayout(column(space::small,
                     {plainLabel(Tr::tr("The counter today"), "heading"), m_sales, m_dropOffs,
                      flow({actionButton("printSales", Tr::tr("Print"), {}, print),
                            actionButton("exportSales", Tr::tr("Export sales…"), {},
                                         [this] {
                                             chooseSavePath(
                                                 *this, Tr::tr("Export sales…"), "sales.csv",
                                                 [this](const QString &path) { save(path); });
                                         })}),
                      m_state}));
    layout()->setContentsMargins(0, 0, 0, space::medium);
    hide();
}

void SalesPanel::refresh(QDate first)
{
    m_first = first;
    m_reading = m_workspace.sales.read(
        m_workspace.labels.environment(),
        [first, today = m_workspace.service.today()](SaleStore store) {
            return store.hasAnySince(first).and_then([&](bool hasAny) {
                return SalesReport::of(today, today, store)
                    .map([hasAny](const SalesReport &report) { return std::pair(report, hasAny); });
            });
        });
    m_reading->then([this](const Result<std::pair<SalesReport, bool>> &read) {
        setVisible(!read || read->second);
        showToday(read.map([](const auto &both) { return both.first; }));
    });
}

void SalesPanel::showToday(const Result<SalesReport> &report)
{
    constexpr qsizetype mostShown = 5;
    m_today = report.value_or(SalesReport());
    showBar(m_state, problemOf(report), "errorBar");
    showText(m_sales, report && m_today.all.sales == 0
                          ? Tr::tr("Nothing was sold today.")
                          : m_today.summary().join(u'\n').replace(u'\t', ": "));
    QStringList lines;
    for (const Fact &carrier : m_today.dropOffFacts(m_workspace.settings.units())) {
        const QStringList numbers = carrier.text.split(u'\n');
        lines << carrier.label << numbers.mid(0, mostShown).replaceInStrings("\t", ", ");
        if (numbers.size() > mostShown)
            lines << Tr::tr("The printed page has them all.");
    }
    showText(m_dropOffs, lines.join(u'\n'));
}

void SalesPanel::save(const QString &path)
{
    m_saving = m_workspace.sales.read(
        m_workspace.labels.environment(),
        [path, first = m_first, today = m_workspace.service.today()](SaleStore store) {
            return SalesReport::of(first, today, store)
                .and_then([&path](const SalesReport &report) {
                    return writeFile(path, csvOf(report.exportRows()));
                });
        });
    m_saving->then([this, path](const Result<void> &saved) {
        showResult(m_state, saved, Tr::tr("Saved as %1.").arg(path));
    });
}

} // namespace postdesk
