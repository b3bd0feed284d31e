#include "field.h"

#include "fold.h"
#include "look.h"
#include "parts.h"
#include <QScrollArea>
#include <QTimer>

namespace postdesk {

Field::Field(const QString &name, const QString &label, const QString &example)
    : m_edit(new QLineEdit), m_unit(plainLabel({}, "muted")), m_message(plainLabel({}, "muted"))
{
    m_edit->setObjectName(name);
    m_edit->setAccessibleName(label);
    m_edit->setPlaceholderText(example);
    m_message->setObjectName(name + "Message");
    m_unit->setWordWrap(false);
    setFocusProxy(m_edit);

    m_caption = plainLabel(label, "strong");
    m_caption->setWordWrap(false);
    setLayout(column(space::tight / 2,
                     {row(space::small, {m_caption, Stretch(), m_unit}), m_edit, m_message}));

    connect(m_edit, &QLineEdit::textEdited, this, [this] {
        m_typing = true;
        refreshMessage();
    });
    connect(m_edit, &QLineEdit::textChanged, this, &Field::changed);
    connect(m_edit, &QLineEdit::returnPressed, this, &Field::entered);
    connect(m_edit, &QLineEdit::editingFinished, this, [this] {
        m_typing = false;
        refreshMessage();
    });
}

void Field::setLabel(const QString &label)
{
    m_caption->setText(label);
    m_edit->setAccessibleName(label);
}

void Field::setText(const QString &text)
{
    m_edit->setText(text);
    // A long text shows its beginning.
    if (!m_edit->hasFocus())
        m_edit->setCursorPosition(0);
}

void Field::setUnit(const QString &unit)
{
    m_unit->setText(unit);
}

void Field::setCompact()
{
    m_compact = true;
    refreshMessage();
}

QLabel *Field::takeMessageLine()
{
    layout()->removeWidget(m_message);
    setCompact();
    return m_message;
}

void Field::showNote(const QString &note)
{
    m_messageText = note;
    m_hasError = false;
    refreshMessage();
}

void Field::showError(const QString &message)
{
    m_messageText = message;
    m_hasError = true;
    refreshMessage();
}

void Field::showFault(const QString &message)
{
    m_typing = false;
    showError(message);
}

void Field::refreshMessage()
{
    const bool loud = m_hasError && !m_typing;
    m_message->setText(loud ? QStringLiteral("⚠ ") + m_messageText : m_messageText);
    if (m_compact)
        m_message->setHidden(m_messageText.isEmpty());
    m_edit->setAccessibleDescription(m_messageText);
    if (loud != m_edit->property("invalid").toBool()) {
        restyle(m_edit, "invalid", loud);
        restyle(m_message, "role", loud ? "error" : "muted");
    }
}

QString firstErrorIn(const QList<Field *> &fields)
{
    const auto field = std::ranges::find_if(fields, &Field::hasError);
    return field == fields.end() ? QString() : (*field)->message();
}

bool showAtField(const QWidget &form, const Error &error, bool isFault)
{
    for (Field *field : form.findChildren<Field *>()) {
        if (field->edit()->objectName() == error.field && field->isVisibleTo(&form)) {
            (field->*(isFault ? &Field::showError : &Field::showNote))(error.message);
            return true;
        }
    }
    return false;
}

void reveal(QWidget &widget)
{
    for (QWidget *holder = widget.parentWidget(); holder; holder = holder->parentWidget()) {
        if (auto *fold = dynamic_cast<Fold *>(holder))
            fold->setOpen(true);
    }
    // A message that has just appeared has its place only once the layouts have run.
    QTimer::singleShot(0, &widget, [&widget] {
        QWidget *holder = widget.parentWidget();
        for (; holder && !qobject_cast<QScrollArea *>(holder); holder = holder->parentWidget())
            QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        if (auto *area = qobject_cast<QScrollArea *>(holder))
            area->ensureWidgetVisible(&widget, 0, 4 * widget.fontMetrics().lineSpacing());
    });
}

bool pointAtField(const QWidget &form, const Error &error)
{
    // These name a part of the form, which begins with that field.
    static const QHash<QString, QString> firstFields{{"address", "street"},
                                                     {"item", "itemDescription"}};
    for (Field *field : form.findChildren<Field *>()) {
        if (field->edit()->objectName() != firstFields.value(error.field, error.field)
            || field->isHidden())
            continue;
        reveal(*field);
        if (!field->isVisibleTo(&form))
            continue;
        field->setFocus(Qt::TabFocusReason);
        field->showFault(error.message);
        return true;
    }
    return false;
}

void pointAtFields(const QWidget &form, const QList<Error> &errors)
{
    bool hasPointed = false;
    for (const Error &error : errors) {
        if (hasPointed)
            showAtField(form, error);
        else
            hasPointed = pointAtField(form, error);
    }
}

QLayout *fieldRow(std::initializer_list<std::pair<Field *, int>> fields)
{
    QHBoxLayout *line = row(space::small, {});
    QVBoxLayout *whole = column(space::tight / 2, {line});
    for (const auto &[field, weight] : fields) {
        line->addWidget(field, weight, Qt::AlignTop);
        whole->addWidget(field->takeMessageLine());
    }
    return whole;
}

} // namespace postdesk
