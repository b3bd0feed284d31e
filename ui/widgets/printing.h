// Printing from the window. A printer that Settings lacks is asked for. A reply says where the
// pages went.
#pragma once

#include "core/config/settings.h"
#include "core/labels/renderers.h"
#include "core/printing/printer.h"
#include "core/printing/slip.h"
#include "picture_view.h"

class QLabel;

namespace postdesk {

struct PrintTarget {
    Printer printer;
    /// Set if the user chose to print to a file.
    QString file;
    int copies = 1;
};

/// The printer that `setup` has for the paper.
Reply<PrintTarget> targetFor(QWidget &parent, const PrintSetup &setup, Paper paper);
Reply<QString> sendToTarget(const PrintTarget &target, const QList<PrintPage> &pages,
                            const QByteArray &zpl = {});

/// The error's field if the user canceled, and if only a warning stands in the way.
constexpr auto printingCanceled = "canceled";
constexpr auto printingWarned = "warned";

struct PrintJob {
    QList<NamedFile> files;
    RenderOptions options;
    /// As `options` draw it, if that has been done. It is drawn again for a printer that needs
    /// other dots.
    RenderedLabel drawn;
    bool despiteWarnings = false;
};

/// Each page goes to the printer for its paper.
Reply<QString> printJob(QWidget &parent, const PrintSetup &setup, const PrintJob &job);

/// 4×6 goes to the printer for labels. A receipt printer is asked for once, and remembered.
Reply<QString> printSlipOn(QWidget &parent, Settings &settings, const Slip &slip, SlipPaper paper);

// These go to the printer for documents, and tell of a failure themselves.
void printDocument(QWidget &parent, Settings &settings, const Slip &slip);
void printDocuments(QWidget &parent, const Settings &settings, const QList<Slip> &slips);
void printPicture(QWidget &parent, const Settings &settings, const Picture &picture);

void showPrinted(QLabel *label, const Result<QString> &outcome);

} // namespace postdesk
