// Saves a label so that the file is what its name says.
#pragma once

#include "renderers.h"

namespace postdesk {

/// Fails for an ending that promises a format which Postdesk cannot write.
Result<void> checkLabelFileName(const QString &path);

/// The bytes themselves if they are in the format that `path` names, or if it names none. Otherwise
/// each page is converted whole, or for ZPL as `options` say. Gives the paths written.
Reply<QStringList> saveLabelFile(const QByteArray &bytes, const QString &path,
                                 const RenderOptions &options, const Renderer &render);

/// The bytes themselves if they are a PDF.
Reply<QByteArray> labelInPdf(const QByteArray &bytes, const Renderer &render);

/// saveRendered() on a thread of its own.
Reply<QStringList> saveInBackground(const RenderedLabel &label, const QString &path);

} // namespace postdesk
