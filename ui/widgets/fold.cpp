#include "fold.h"

#include "look.h"
#include "parts.h"

#include <QPushButton>

namespace postdesk {

Fold::Fold(const QString &name, QString title, QLayout *content)
    : m_title(std::move(title)), m_button(pushButton(name, {}, "fold"))
{
    content->setContentsMargins(space::medium, 0, 0, space::tight);
    QWidget *body = group(content);
    body->hide();
    setLayout(column(space::tight, {m_button, body}));
    m_button->setCheckable(true);
    connect(m_button, &QPushButton::toggled, this, [this, body](bool open) {
        body->setVisible(open);
        refreshTitle();
    });
    refreshTitle();
}

void Fold::setOpen(bool open)
{
    m_button->setChecked(open);
}

void Fold::setTitle(const QString &title)
{
    m_title = title;
    refreshTitle();
}

void Fold::setChosenCount(int count)
{
    if (std::exchange(m_chosen, count) != count)
        refreshTitle();
}

void Fold::refreshTitle()
{
    const QString title =
        m_chosen == 0 ? m_title : Tr::tr("%1 (%2 selected)").arg(m_title).arg(m_chosen);
    m_button->setText((m_button->isChecked() ? QStringLiteral("▾ ") : QStringLiteral("▸ "))
                      + title);
    m_button->setAccessibleName(title);
}

} // namespace postdesk
