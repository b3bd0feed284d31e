// Small pieces that screens are laid out from.
#pragma once

#include <QBoxLayout>
#include <QLabel>

#include <QKeySequence>
#include <functional>
#include <variant>

class QComboBox;
class QPushButton;
class QSpinBox;
class QScrollArea;

namespace postdesk {

/// A label that never reads its text as markup. `role` picks its look in style.qss.
QLabel *plainLabel(const QString &text = {}, const char *role = "");

/// An empty one, with a name to find it by.
QLabel *namedLabel(const QString &name, const char *role = "");

/// Sets the text, and hides the label while there is none.
void showText(QLabel *label, const QString &text);

/// The same for a bar whose role tells good news from bad.
void showBar(QLabel *label, const QString &text, const char *role);

/// Sets a property that the style sheet selects by.
void restyle(QWidget *widget, const char *property, const QVariant &value);

QPushButton *pushButton(const QString &name, const QString &text, const char *role = "");

/// The property of a button that holds its key, for the menu.
constexpr auto keyProperty = "key";

/// A button whose key works only while it is shown and enabled.
QPushButton *actionButton(const QString &name, const QString &text, const QKeySequence &key,
                          const std::function<void()> &action, const char *role = "");

/// Keeps the choice, if it is still there.
void setItems(QComboBox *menu, const QStringList &items);

/// A drop-down list that takes the width it is given, however long its items are.
/// The wheel scrolls past it, and never changes its value.
QComboBox *dropDown(const QString &name, const QString &accessibleName);
/// From `-most` to `most`.
QSpinBox *stepper(const QString &name, const QString &label, int most);

struct Stretch {
};
using LayoutPart = std::variant<QWidget *, QLayout *, Stretch>;

QVBoxLayout *column(int spacing, std::initializer_list<LayoutPart> parts);
QHBoxLayout *row(int spacing, std::initializer_list<LayoutPart> parts);

/// Side by side, and on further lines where they do not fit.
QLayout *flow(std::initializer_list<QWidget *> widgets);

/// A list or text pane that asks only for the room that it must have, and takes what is left.
template <typename View>
class Modest : public View
{
public:
    using View::View;
    QSize sizeHint() const override
    {
        return {View::sizeHint().width(), this->minimumSizeHint().height()};
    }
};

/// Side by side, equally wide, level at the top.
QHBoxLayout *equalRow(std::initializer_list<QWidget *> widgets);

/// `layout` in a rounded frame.
QFrame *card(QLayout *layout);

/// What an empty screen is for, with perhaps a button below.
QFrame *promptCard(const QString &title, const QString &text, QWidget *action = nullptr);

/// `layout` in a widget of its own, to show and hide as one.
QWidget *group(QLayout *layout);

/// `layout` in an area that scrolls up and down, and follows the focus.
QScrollArea *scrolling(QLayout *layout);

} // namespace postdesk
