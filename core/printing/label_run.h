// Prints the labels of a batch as they are drawn, and says which the printer has taken.
#pragma once

#include "core/labels/half_sheets.h"
#include "printer.h"

namespace postdesk {

class LabelRun
{
public:
    /// Takes pages that are not on the label printer's paper, such as a customs form.
    using OtherPaper = std::function<Reply<void>(const QList<PrintPage> &pages)>;

    LabelRun(Printer printer, SheetPosition start, OtherPaper otherPaper);

    /// Gives the ids of the labels that are now printed in full. One on half a sheet waits for the
    /// next.
    Reply<QList<qsizetype>> add(qsizetype id, const RenderedLabel &label);
    Reply<QList<qsizetype>> finish();

private:
    Reply<QList<qsizetype>> send(const QList<PrintPage> &pages, const QList<qsizetype> &ids);

    Printer m_printer;
    HalfSheets m_sheets;
    OtherPaper m_otherPaper;
    QList<qsizetype> m_waiting;
};

} // namespace postdesk
