#include "batch_printing.h"

#include "core/printing/order_pages.h"

namespace postdesk {

BatchPrinting::BatchPrinting(QWidget &parent, Workspace &workspace, OrderList &list,
                             QList<qsizetype> indexes, const QString &pdfPath, bool withSlips,
                             Ended ended)
    : m_parent(parent),
      m_workspace(workspace),
      m_list(list),
      m_indexes(std::move(indexes)),
      m_withSlips(withSlips),
      m_ended(std::move(ended)),
      m_setup(workspace.settings.printSetup()),
      m_options(renderOptionsOf(m_setup)),
      m_sheets(m_options.position),
      m_asking(pdfPath.isEmpty() ? targetFor(parent, m_setup, m_setup.paper)
                                 : readyReply<PrintTarget>(PrintTarget{.file = pdfPath}))
{
    m_asking->then([this](const Result<PrintTarget> &target) { start(target); });
}

void BatchPrinting::start(const Result<PrintTarget> &target)
{
    if (!target) {
        m_ended(failureOf(target));
        return;
    }
    m_pdfPath = target->file;
    if (m_pdfPath.isEmpty()) {
        if (const QString warning = target->printer.warning(); !warning.isEmpty()) {
            m_ended(serviceFailure(warning));
            return;
        }
        m_options = target->printer.fit(m_options);
        m_run.emplace(target->printer, m_options.position,
                      [this](const QList<PrintPage> &pages) { return printLetterPages(pages); });
    }
    next();
}

void BatchPrinting::follow(Reply<void> step, void (BatchPrinting::*then)())
{
    m_step = std::move(step);
    m_step->then([this, then](const Result<void> &done) {
        if (done) {
            (this->*then)();
            return;
        }
        // The labels that did print need their customs pages.
        Error error = done.error();
        error.message = joinFilled({error.message, problemOf(saveLetterPages())});
        m_ended(Failure(error));
    });
}

void BatchPrinting::next()
{
    emit advanced();
    if (m_isCanceled || m_done == count()) {
        finish();
        return;
    }
    const qsizetype index = m_indexes[m_done++];
    const OrderLine &line = m_list.lines()[index];
    auto drawn = onSuccess(m_workspace.labels.withFiles(*line.label),
                           [this, order = line.order](const LabelRecord &label) {
                               return orderPages(order, label, m_options, m_withSlips, renderApart);
                           });
    follow(onResult(
               std::move(drawn),
               [this, index](const Result<RenderedLabel> &label) { return deliver(index, label); }),
           &BatchPrinting::next);
}

Reply<void> BatchPrinting::deliver(qsizetype index, const Result<RenderedLabel> &label)
{
    if (!label || !label->warning.isEmpty()) {
        emit leftOut(Tr::tr("%1 was left out. %2")
                         .arg(excerpt(m_list.lines()[index].order.to.name),
                              label ? label->warning : label.error().message));
        return readyReply<void>({});
    }
    ++m_delivered;
    if (m_run)
        return onSuccess(m_run->add(index, *label),
                         [this](const QList<qsizetype> &taken) { return markPrinted(taken); });
    m_pdf.add(m_sheets.add(label->pages));
    return readyReply<void>({});
}

Reply<void> BatchPrinting::markPrinted(QList<qsizetype> indexes)
{
    if (indexes.isEmpty())
        return readyReply<void>({});
    const qsizetype index = indexes.takeFirst();
    return onSuccess(m_workspace.labels.markPrinted(*m_list.lines()[index].label),
                     [this, index, indexes](const LabelRecord &marked) {
                         if (marked.state == LabelState::Created)
                             m_list.take(index, marked);
                         return markPrinted(indexes);
                     });
}

Reply<void> BatchPrinting::printLetterPages(const QList<PrintPage> &pages)
{
    return onSuccess(m_letterTarget ? readyReply<PrintTarget>(*m_letterTarget)
                                    : targetFor(m_parent, m_setup, Paper::Letter),
                     [this, pages](const PrintTarget &target) {
                         m_letterTarget = target;
                         if (target.file.isEmpty())
                             return sendTo(target.printer, pages);
                         m_letterPdf.add(pages);
                         return readyReply<void>({});
                     });
}

void BatchPrinting::finish()
{
    m_pdf.add(m_sheets.finish());
    follow(m_run ? onSuccess(m_run->finish(),
                             [this](const QList<qsizetype> &taken) { return markPrinted(taken); })
                 : readyReply<void>({}),
           &BatchPrinting::end);
}

Result<void> BatchPrinting::saveLetterPages()
{
    return m_letterTarget && !m_letterPdf.isEmpty() ? m_letterPdf.saveAs(m_letterTarget->file)
                                                    : Result<void>();
}

void BatchPrinting::end()
{
    Result<void> saved = m_pdf.isEmpty() ? Result<void>() : m_pdf.saveAs(m_pdfPath);
    if (saved)
        saved = saveLetterPages();
    m_ended(saved.map([this] {
        return m_delivered == 0 ? QString()
               : m_run          ? Tr::tr("Sent to the printer.")
                                : Tr::tr("Saved as %1.").arg(m_pdfPath);
    }));
}

} // namespace postdesk
