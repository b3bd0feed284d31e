#include "list_editor.h"

#include "core/model/tr.h"
#include "look.h"
#include "parts.h"

#include "dialogs.h"
#include <QListWidget>
#include <QPushButton>
#include <QTimer>

namespace postdesk {

ListEditor::ListEditor(const QString &name, const QString &title, QWidget *form, Owner owner)
    : m_owner(std::move(owner)), m_list(new QListWidget), m_state(namedLabel(name + "State"))
{
    m_list->setObjectName(name);
    m_list->setAccessibleName(title);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setFixedHeight(fontMetrics().lineSpacing() * 7);
    QPushButton *save = actionButton(
        name + "Save", Tr::tr("Save"), {},
        [this] {
            if (!isCurrent())
                return;
            const QString problem = m_owner.store(index());
            if (problem.isEmpty())
                refresh();
            showBar(m_state, problem.isEmpty() ? Tr::tr("Saved.") : problem,
                    problem.isEmpty() ? "goodBar" : "errorBar");
        },
        "primary");
    QPushButton *remove = actionButton(name + "Remove", Tr::tr("Remove"), {}, [this] {
        if (!isCurrent() || index() < 0)
            return;
        confirm(*this, Stake::Loss, Tr::tr("Remove “%1”?").arg(m_names[index()]),
                Tr::tr("Remove it"), [this] {
                    if (!isCurrent())
                        return;
                    m_owner.remove(index());
                    refresh();
                });
    });
    setLayout(column(
        space::tight,
        {plainLabel(title, "strong"),
         equalRow({m_list,
                   group(column(space::small, {form, row(space::small, {save, remove, Stretch()}),
                                               m_state}))})}));
    connect(m_list, &QListWidget::currentRowChanged, this, [this] {
        if (!isCurrent())
            return;
        m_owner.show(index());
        showText(m_state, {});
    });
    refresh();
}

bool ListEditor::isCurrent()
{
    if (m_owner.names() == m_names)
        return true;
    // Not at once, since the list may be in the middle of a click.
    QTimer::singleShot(0, this, [this] {
        refresh();
        showBar(m_state,
                Tr::tr("The list was changed elsewhere, so nothing was changed here. Try again."),
                "cautionBar");
    });
    return false;
}

int ListEditor::index() const
{
    return m_list->currentRow() == m_list->count() - 1 ? -1 : m_list->currentRow();
}

void ListEditor::refresh()
{
    {
        const QSignalBlocker quiet(m_list);
        m_list->clear();
        m_names = m_owner.names();
        m_list->addItems(m_names + QStringList{Tr::tr("+ New")});
    }
    m_list->setCurrentRow(m_list->count() - 1);
}

} // namespace postdesk
