// Colours, spacing and icons.
#pragma once

#include "core/config/settings.h"

#include <QIcon>
#include <QPalette>

class QWidget;

namespace postdesk {

namespace space {
constexpr int tight = 4;
constexpr int small = 8;
constexpr int medium = 12;
constexpr int large = 20;
} // namespace space

/// The colours that a palette has no role for.
struct Colours {
    explicit Colours(const QPalette &palette);

    QColor accent, accentTint, muted, line, sidebar;
    QColor good, goodTint, caution, cautionTint, bad, badTint;
};

/// Cheapest before the first widget is made.
void useControlStyle();

/// Gives the window its palette and style sheet.
void applyLook(QWidget &window, Theme theme);

QIcon tintedIcon(const QString &name, const QColor &colour, int side = 96);

/// Whether the widget's window is as small as a laptop's at 150%, where the extras give way.
bool isShortWindow(const QWidget &widget);
bool isNarrowWindow(const QWidget &widget);

} // namespace postdesk
