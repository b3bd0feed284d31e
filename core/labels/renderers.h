// Where a label file is drawn: in this process, or in one that may crash in its place.
#pragma once

#include "core/model/label.h"
#include "core/model/pending.h"
#include "label_renderer.h"

namespace postdesk {

using Renderer =
    std::function<Reply<RenderedLabel>(const QByteArray &bytes, const RenderOptions &options)>;

/// For a command, which may wait.
Reply<RenderedLabel> renderHere(const QByteArray &bytes, const RenderOptions &options);

struct RenderLimits {
    /// Beside the running program unless it is given.
    QString program;
    std::chrono::milliseconds perPage{30'000};
};

/// In the program postdesk-render, with a deadline and a cap on its memory. Dropping the reply ends
/// it.
Reply<RenderedLabel> renderApartWithin(const RenderLimits &limits, const QByteArray &bytes,
                                       const RenderOptions &options);
Reply<RenderedLabel> renderApart(const QByteArray &bytes, const RenderOptions &options);

struct NamedFile {
    /// For messages. Empty if there is only the one file.
    QString name;
    QByteArray bytes;
    /// It goes on letter paper, and has no barcode to look for.
    bool isDocument = false;
    /// The number that its barcode must hold, where the files of a job differ in that.
    QString tracking;
};

/// What prints for these labels: each label, or else its QR code, and then its papers.
QList<NamedFile> filesToPrint(const QList<LabelRecord> &records);

/// Refuses more than one job can hold.
Result<QList<NamedFile>> readLabelFiles(const QStringList &paths);

/// The files as one job, one after another. ZPL passes through. A file that fails stops the job.
Reply<RenderedLabel> renderFiles(const QList<NamedFile> &files, const RenderOptions &options,
                                 const Renderer &render);

/// What to tell the user about a ZPL file.
QString zplIsUnchecked();

} // namespace postdesk
