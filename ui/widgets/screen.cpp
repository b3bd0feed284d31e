#include "screen.h"

#include "core/model/tr.h"
#include "form_state.h"
#include "look.h"
#include "parts.h"
#include <QAction>
#include <QScrollArea>

namespace postdesk {

Screen &Screen::of(QWidget &widget)
{
    QWidget *holder = &widget;
    while (!qobject_cast<Screen *>(holder))
        holder = holder->parentWidget();
    return static_cast<Screen &>(*holder);
}

void Screen::layOut(const QString &title, QLayout *form, QWidget *results, int letters,
                    QWidget *footer)
{
    m_formColumn = column(space::medium, {screenTitle(title), form, Stretch()});
    m_results = results;
    QWidget *left = group(column(0, {scrolling(m_formColumn)}));
    if (footer) {
        m_footer = group(column(0, {footer}));
        left->layout()->addWidget(m_footer);
    }
    const int width = fontMetrics().averageCharWidth() * letters + 2 * space::large;
    left->setMaximumWidth(width);
    QHBoxLayout *both = row(0, {left, scrolling(column(0, {results}))});
    both->setStretch(0, 45);
    both->setStretch(1, 55);
    setLayout(both);
    fitMargins();
}

void Screen::layOut(QLayout *page)
{
    setLayout(page);
    fitMargins();
}

QLabel *Screen::screenTitle(const QString &title)
{
    m_title = plainLabel(title, "title");
    m_title->setWordWrap(false);
    return m_title;
}

void Screen::fitMargins()
{
    const int margin = m_isShort ? space::small : space::large;
    if (!m_formColumn) {
        setContentsMargins(margin, margin, margin, std::min(margin, space::medium));
        return;
    }
    m_formColumn->setContentsMargins(margin, margin, space::small, space::small);
    m_results->setContentsMargins(space::small, margin, margin, margin);
    if (m_footer)
        m_footer->setContentsMargins(margin, space::small, space::small, margin);
}

void Screen::resizeEvent(QResizeEvent *event)
{
    QWidget::resizeEvent(event);
    if (const bool isShort = isShortWindow(*this); std::exchange(m_isShort, isShort) != isShort) {
        if (m_title)
            m_title->setHidden(isShort);
        fitMargins();
    }
}

QAction *Screen::addCommand(const QString &title, const QKeySequence &key,
                            const std::function<void()> &command)
{
    QAction *action = addAction(title, key);
    connect(action, &QAction::triggered, this, command);
    return action;
}

void Screen::offerUndo(const QString &what, const std::function<void()> &bringBack)
{
    constexpr qsizetype mostSteps = 20;
    m_undoSteps.append(bringBack);
    if (m_undoSteps.size() > mostSteps)
        m_undoSteps.removeFirst();
    emit undoOffered(what);
}

void Screen::undo()
{
    emit undoOffered({});
    if (!m_undoSteps.isEmpty())
        m_undoSteps.takeLast()();
}

bool Screen::changeForm(const QString &what, const std::function<void()> &change)
{
    const FormState before = stateOfForm(*this);
    change();
    const FormState after = stateOfForm(*this);
    if (before == after)
        return false;
    offerUndo(what, [this, before, after] {
        const auto restore = [this, &before] { restoreForm(*this, before); };
        // What was typed since is not lost either.
        if (stateOfForm(*this) == after)
            restore();
        else
            changeForm(Tr::tr("The earlier form is back."), restore);
    });
    return true;
}

bool Screen::clearForm(const std::function<void()> &clear)
{
    scrollToTop();
    return changeForm(Tr::tr("The form was cleared."), clear);
}

void Screen::clearForNextCustomer(const std::function<void()> &clear)
{
    QWidget *focus = window()->focusWidget();
    clear();
    scrollToTop();
    if (!isVisible() && focus)
        focus->setFocus();
}

void Screen::scrollToTop()
{
    if (auto *area = findChild<QScrollArea *>())
        area->ensureVisible(0, 0);
}

} // namespace postdesk
