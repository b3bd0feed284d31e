#include "form_state.h"

#include "choice.h"
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPointer>

namespace postdesk {

namespace {

constexpr auto leftOutProperty = "isLeftOutOfState";

/// The current row, and the rows that are checked.
QVariant stateOfList(const QListWidget &list)
{
    QVariantList rows{list.currentRow()};
    for (int row = 0; row < list.count(); ++row) {
        if (list.item(row)->checkState() == Qt::Checked)
            rows.append(row);
    }
    return rows;
}

void restoreList(QListWidget &list, const QVariantList &rows)
{
    list.setCurrentRow(rows.value(0).toInt());
    for (int row = 0; row < list.count(); ++row) {
        if (list.item(row)->data(Qt::CheckStateRole).isValid())
            list.item(row)->setCheckState(rows.mid(1).contains(row) ? Qt::Checked : Qt::Unchecked);
    }
}

/// Not valid for a widget that is no control.
QVariant stateOfControl(const QWidget &widget)
{
    if (const auto *own = dynamic_cast<const KeepsState *>(&widget))
        return own->state();
    if (const auto *edit = qobject_cast<const QLineEdit *>(&widget))
        return edit->text();
    if (const auto *box = qobject_cast<const QCheckBox *>(&widget))
        return box->isChecked();
    if (const auto *menu = qobject_cast<const QComboBox *>(&widget))
        return menu->currentIndex();
    if (const auto *choice = qobject_cast<const Choice *>(&widget))
        return choice->index();
    if (const auto *list = qobject_cast<const QListWidget *>(&widget))
        return stateOfList(*list);
    return {};
}

void restoreControl(QWidget &widget, const QVariant &state)
{
    if (auto *own = dynamic_cast<KeepsState *>(&widget))
        own->setState(state);
    else if (auto *edit = qobject_cast<QLineEdit *>(&widget))
        edit->setText(state.toString());
    else if (auto *box = qobject_cast<QCheckBox *>(&widget))
        box->setChecked(state.toBool());
    else if (auto *menu = qobject_cast<QComboBox *>(&widget); menu && state.toInt() < menu->count())
        menu->setCurrentIndex(state.toInt());
    else if (auto *choice = qobject_cast<Choice *>(&widget))
        choice->setIndex(state.toInt());
    else if (auto *list = qobject_cast<QListWidget *>(&widget))
        restoreList(*list, state.toList());
}

/// Setting one control may replace others, as a new country does the tags.
void visitControls(const QWidget &parent, const std::function<void(QWidget &)> &visit)
{
    const auto children = parent.findChildren<QWidget *>(Qt::FindDirectChildrenOnly);
    for (const QPointer<QWidget> &child :
         QList<QPointer<QWidget>>(children.begin(), children.end())) {
        if (!child || child->isWindow() || child->property(leftOutProperty).toBool())
            continue;
        if (!child->objectName().isEmpty() && stateOfControl(*child).isValid())
            visit(*child);
        else
            visitControls(*child, visit);
    }
}

} // namespace

void leaveOutOfState(QWidget &widget)
{
    widget.setProperty(leftOutProperty, true);
}

FormState stateOfForm(const QWidget &form)
{
    FormState state;
    visitControls(form, [&state](QWidget &control) {
        state.insert(control.objectName(), stateOfControl(control));
    });
    return state;
}

void restoreForm(QWidget &form, const FormState &state)
{
    visitControls(form, [&state](QWidget &control) {
        if (const QVariant wanted = state.value(control.objectName());
            wanted.isValid() && wanted != stateOfControl(control))
            restoreControl(control, wanted);
    });
}

} // namespace postdesk
