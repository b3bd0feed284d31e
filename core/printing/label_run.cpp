#include "label_run.h"

namespace postdesk {

LabelRun::LabelRun(Printer printer, SheetPosition start, OtherPaper otherPaper)
    : m_printer(std::move(printer)), m_sheets(start), m_otherPaper(std::move(otherPaper))
{}

Reply<QList<qsizetype>> LabelRun::add(qsizetype id, const RenderedLabel &label)
{
    const QList<PrintPage> ready = m_sheets.add(label.pages);
    QList<qsizetype> done = ready.isEmpty() ? QList<qsizetype>() : std::exchange(m_waiting, {});
    (m_sheets.isHolding() ? m_waiting : done).append(id);
    return send(ready, done);
}

Reply<QList<qsizetype>> LabelRun::finish()
{
    return send(m_sheets.finish(), std::exchange(m_waiting, {}));
}

Reply<QList<qsizetype>> LabelRun::send(const QList<PrintPage> &pages, const QList<qsizetype> &ids)
{
    const QList<PrintPage> own = RenderedLabel{pages}.pagesOn(m_printer.paper);
    QList<PrintPage> others = pages;
    others.removeIf([this](const PrintPage &page) { return page.paper == m_printer.paper; });
    // The label goes last, so that trying again after a failure cannot print it twice.
    auto sent =
        onResult(others.isEmpty() ? readyReply<void>({}) : m_otherPaper(others),
                 [own, printer = m_printer](const Result<void> &first) {
                     return first && !own.isEmpty() ? sendTo(printer, own) : readyReply(first);
                 });
    return onResult(std::move(sent),
                    [ids](const Result<void> &taken) { return taken.map([&ids] { return ids; }); });
}

} // namespace postdesk
