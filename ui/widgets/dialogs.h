// The system's dialogs, opened without blocking the window's work.
#pragma once

#include "core/config/settings.h"
#include "core/labels/label_renderer.h"
#include "core/model/pending.h"
#include "core/printing/slip.h"
#include "picture_view.h"

#include <functional>

class QWidget;

namespace postdesk {

void chooseFile(QWidget &parent, const QString &title,
                const std::function<void(const QString &)> &chosen);

/// The window's property that holds the home folder, whose own files are never saved over.
constexpr auto homeProperty = "home";
/// The name's ending becomes the default one.
void chooseSavePath(QWidget &parent, const QString &title, const QString &name,
                    const std::function<void(const QString &)> &chosen);

/// Prints on the printer for documents, or asks for one if Settings has none.
void printDocument(QWidget &parent, const Settings &settings, const Slip &slip);

/// The same for a picture, across a letter page.
void printPicture(QWidget &parent, const Settings &settings, const Picture &picture);

/// 4×6 goes to the printer for labels. Receipt printers are asked for once, and remembered.
Reply<void> printSlipOn(QWidget &parent, Settings &settings, const Slip &slip, SlipPaper paper);

/// Each page goes to the printer for its paper. One that Settings lacks is asked for.
Reply<void> printLabel(QWidget &parent, const PrintSetup &setup, const RenderedLabel &label);

/// Only for spending or cancelling money, and for what cannot be undone.
void confirm(QWidget &parent, const QString &question, const QString &yes,
             const std::function<void()> &confirmed);

} // namespace postdesk
