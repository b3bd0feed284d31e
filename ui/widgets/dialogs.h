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

/// Asks for a printer once, for a run of labels. Gives nothing if the user cancels.
struct ChosenPrinter {
    QString name;
    /// Set if the user chose to print to a file.
    QString file;
};
void askForPrinter(QWidget &parent, Paper paper,
                   const std::function<void(const std::optional<ChosenPrinter> &)> &answered);

enum class Stake { Money, Loss };

/// Only for spending money, and for what cannot be undone. `yes` says what will happen.
void confirm(QWidget &parent, Stake stake, const QString &question, const QString &yes,
             const std::function<void()> &confirmed);

/// Plain text under one of Postdesk's icons.
void inform(QWidget &parent, const QString &icon, const QString &title, const QString &text);

} // namespace postdesk
