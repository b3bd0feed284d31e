// The system's dialogs, opened without blocking the window's work.
#pragma once

#include "core/model/tr.h"
#include <functional>

class QWidget;

namespace postdesk {

void chooseFile(QWidget &parent, const QString &title,
                const std::function<void(const QString &)> &chosen);

void chooseFiles(QWidget &parent, const QString &title,
                 const std::function<void(const QStringList &)> &chosen);

/// The window's property that holds the home folder, whose own files are never saved over.
constexpr auto homeProperty = "home";
/// The name's ending becomes the default one.
void chooseSavePath(QWidget &parent, const QString &title, const QString &name,
                    const std::function<void(const QString &)> &chosen);

/// A price with nothing doubtful about it is the one question that Enter says yes to.
enum class Stake { Money, Loss, Price };

/// Only for spending money, and for what cannot be undone. `yes` says what will happen.
void confirm(QWidget &parent, Stake stake, const QString &question, const QString &yes,
             const std::function<void()> &confirmed);

/// Plain text under one of Postdesk's icons.
void inform(QWidget &parent, const QString &icon, const QString &title, const QString &text);

} // namespace postdesk
