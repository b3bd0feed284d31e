// A printer as it describes itself, and the way to send it pages.
#pragma once

#include "core/labels/label_renderer.h"
#include "core/model/pending.h"
#include "system_printer.h"

namespace postdesk {

struct Printer {
    /// A queue's name, or "zpl://host:port". Empty for none.
    QString name;
    Paper paper = Paper::FourBySix;
    int dpi = 203;
    Stock stock;
    bool takesZpl = false;
    PrintTuning tuning;

    /// Why its labels may be refused, or empty. To be heard before paper is used.
    QString warning() const;

    /// "4.11 × 6.28 in, 300 dpi".
    QString description() const;

    /// `options` with its resolution, and the room on its labels.
    RenderOptions fit(RenderOptions options) const;
};

/// Asks a system printer for its paper and resolution. `setup` says them for a ZPL printer, or for
/// no `name`. A resolution other than 203 in `setup` was chosen, and wins if the printer has it.
Reply<Printer> findPrinter(const QString &name, Paper paper, const PrintSetup &setup);

/// The stock that takes a 4×6 label best.
Stock stockForLabels(const QueueDescription &queue);

/// As one job. Success means that the printer or its queue took it, not that it came out.
Reply<void> sendTo(const Printer &printer, const QList<PrintPage> &pages,
                   const QByteArray &zpl = {});

/// For a slip or a chart. `stock` is a name that CUPS knows, or empty.
Reply<void> sendPdf(const QString &queue, const QByteArray &pdf, const QString &stock,
                    int copies = 1);

} // namespace postdesk
