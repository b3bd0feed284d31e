#include "choice.h"

#include "look.h"
#include "parts.h"

#include "flow_layout.h"
#include <QButtonGroup>
#include <QRadioButton>

namespace postdesk {

Choice::Choice(const QString &name, const QString &accessibleName, const QStringList &labels)
    : m_buttons(new QButtonGroup(this))
{
    setObjectName(name);
    setAccessibleName(accessibleName);
    auto *buttons = new FlowLayout(space::tight);
    for (int i = 0; i < labels.size(); ++i) {
        auto *button = new QRadioButton(labels[i]);
        button->setProperty("role", "choice");
        button->setChecked(i == 0);
        button->setFocusPolicy(i == 0 ? Qt::StrongFocus : Qt::ClickFocus);
        m_buttons->addButton(button, i);
        buttons->addWidget(button);
    }
    setLayout(buttons);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Minimum);
    connect(m_buttons, &QButtonGroup::idToggled, this, [this](int index, bool checked) {
        // Tab stops at the chosen one, so that the arrows start from it.
        m_buttons->button(index)->setFocusPolicy(checked ? Qt::StrongFocus : Qt::ClickFocus);
        if (checked)
            emit changed();
    });
}

int Choice::index() const
{
    return m_buttons->checkedId();
}

int Choice::count() const
{
    return int(m_buttons->buttons().size());
}

void Choice::setIndex(int index)
{
    m_buttons->button(index)->setChecked(true);
}

void Choice::focusChosen()
{
    m_buttons->checkedButton()->setFocus(Qt::TabFocusReason);
}

void Choice::setOffered(int index, bool offered)
{
    m_buttons->button(index)->setVisible(offered);
}

} // namespace postdesk
