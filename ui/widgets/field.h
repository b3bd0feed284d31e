// A labelled text box with a line below it for what was understood, or what is wrong.
#pragma once

#include "core/model/result.h"

#include <QLabel>
#include <QLineEdit>

#include <optional>

namespace postdesk {

class Field : public QWidget
{
    Q_OBJECT

public:
    /// `name` is the text box's object name, and the field that errors blame.
    Field(const QString &name, const QString &label, const QString &example = {});

    QLineEdit *edit() const { return m_edit; }
    QString text() const { return m_edit->text().trimmed(); }
    void setText(const QString &text);
    /// The unit of a bare number, shown beside the label.
    void setUnit(const QString &unit);
    void setLabel(const QString &label);

    /// Keeps no room for the line below while it is empty.
    void setCompact();

    /// Gives up the line below, for a layout that has more room for it.
    QLabel *takeMessageLine();

    void showNote(const QString &note);
    /// Half-typed text is not wrong yet, so the message is quiet until the user moves on.
    void showError(const QString &message);
    /// The same, loud at once: the user has asked to go on.
    void showFault(const QString &message);

    const QString &message() const { return m_messageText; }
    bool hasError() const { return m_hasError; }

    /// The text as `parse` reads it. Empty text is no value and no error.
    template <typename Parse>
    auto read(Parse parse) -> std::optional<typename decltype(parse(QString()))::value_type>
    {
        showNote({});
        if (text().isEmpty())
            return {};
        const auto value = parse(text());
        if (value)
            return *value;
        showError(value.error().message);
        return {};
    }

signals:
    void changed();
    /// Enter was pressed.
    void entered();

private:
    void refreshMessage();

    QLineEdit *m_edit;
    QLabel *m_caption = nullptr;
    QLabel *m_unit;
    QLabel *m_message;
    QString m_messageText;
    bool m_hasError = false;
    bool m_typing = false;
    bool m_compact = false;
};

/// The message of the first field that is wrong, or empty.
QString firstErrorIn(const QList<Field *> &fields);

/// Shows the error at the field inside `form` that it blames. False if there is none.
bool showAtField(const QWidget &form, const Error &error, bool isFault = true);

/// Opens, scrolls to and focuses the field that the error blames, and shows it there. False if
/// there is none.
bool pointAtField(const QWidget &form, const Error &error);

/// Shows each error at its field, and points at the first that has one.
void pointAtFields(const QWidget &form, const QList<Error> &errors);

/// Opens the folds around `widget`, and scrolls it into sight.
void reveal(QWidget &widget);

/// Fields side by side, in these proportions, with their messages across the whole width below.
QLayout *fieldRow(std::initializer_list<std::pair<Field *, int>> fields);

} // namespace postdesk
