// Prints the labels of some orders one after another, or saves them as one PDF.
#pragma once

#include "core/labels/pdf_stream.h"
#include "core/orders/order_list.h"
#include "core/printing/label_run.h"
#include "ui/widgets/printing.h"

namespace postdesk {

class BatchPrinting : public QObject
{
    Q_OBJECT
public:
    using Ended = std::function<void(const Result<QString> &whereTheyWent)>;

    /// With no `pdfPath`, they go to the printer for labels.
    BatchPrinting(QWidget &parent, Workspace &workspace, OrderList &list, QList<qsizetype> indexes,
                  const QString &pdfPath, bool withSlips, Ended ended);

    qsizetype count() const { return m_indexes.size(); }
    qsizetype doneCount() const { return m_done; }
    /// Stops after the label that is under way.
    void cancel() { m_isCanceled = true; }

signals:
    void advanced();
    void leftOut(const QString &message);

private:
    void start(const Result<PrintTarget> &target);
    void next();
    void finish();
    void follow(Reply<void> step, void (BatchPrinting::*then)());
    Result<void> saveLetterPages();
    void end();
    Reply<void> deliver(qsizetype index, const Result<RenderedLabel> &label);
    Reply<void> markPrinted(QList<qsizetype> indexes);
    Reply<void> printLetterPages(const QList<PrintPage> &pages);

    QWidget &m_parent;
    Workspace &m_workspace;
    OrderList &m_list;
    QList<qsizetype> m_indexes;
    bool m_withSlips;
    Ended m_ended;
    PrintSetup m_setup;
    RenderOptions m_options;
    qsizetype m_done = 0;
    qsizetype m_delivered = 0;
    bool m_isCanceled = false;

    QString m_pdfPath;
    PdfStream m_pdf;
    HalfSheets m_sheets;
    std::optional<LabelRun> m_run;
    /// Asked for once, when the first letter-size page comes.
    std::optional<PrintTarget> m_letterTarget;
    PdfStream m_letterPdf;
    Reply<PrintTarget> m_asking;
    Reply<void> m_step;
};

} // namespace postdesk
