// What was typed and picked in a form, to put back after it was cleared or built anew.
#pragma once

#include <QMap>
#include <QVariant>

class QWidget;

namespace postdesk {

/// By the controls' object names.
using FormState = QMap<QString, QVariant>;

/// For a widget whose state is more than that of its controls.
class KeepsState
{
public:
    KeepsState() = default;
    virtual ~KeepsState() = default;
    Q_DISABLE_COPY_MOVE(KeepsState)

    virtual QVariant state() const = 0;
    virtual void setState(const QVariant &state) = 0;
};

/// Leaves a widget and its children out, because they show a setting or a result.
void leaveOutOfState(QWidget &widget);

FormState stateOfForm(const QWidget &form);
void restoreForm(QWidget &form, const FormState &state);

} // namespace postdesk
