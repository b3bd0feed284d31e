// A labelled choice that shows and sets one setting.
#pragma once

#include "core/config/settings.h"
#include "ui/widgets/choice.h"
#include "ui/widgets/form_state.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

namespace postdesk {

template <typename Value>
QLayout *boundChoice(Settings &settings, Choice *choice, const QString &label,
                     Value (Settings::*value)() const, void (Settings::*setValue)(Value))
{
    leaveOutOfState(*choice);
    const auto show = [choice, &settings, value] { choice->setIndex(int((settings.*value)())); };
    show();
    QObject::connect(&settings, &Settings::changed, choice, show);
    QObject::connect(choice, &Choice::changed, &settings, [choice, &settings, setValue] {
        (settings.*setValue)(Value(choice->index()));
    });
    return column(space::tight, {plainLabel(label, "strong"), choice});
}

template <typename Enum>
QLayout *settingChoice(Settings &settings, const QString &name, const QString &label,
                       Enum (Settings::*value)() const, void (Settings::*setValue)(Enum))
{
    return boundChoice(settings, Choice::of<Enum>(name, label), label, value, setValue);
}

} // namespace postdesk
