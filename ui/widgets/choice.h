// One of a few values, side by side; the arrow keys move between them.
#pragma once

#include "core/model/names.h"

#include <QWidget>

class QButtonGroup;

namespace postdesk {

class Choice : public QWidget
{
    Q_OBJECT

public:
    Choice(const QString &name, const QString &accessibleName, const QStringList &labels);

    /// A choice among all values of `Enum`, which must count from zero.
    template <typename Enum>
    static Choice *of(const QString &name, const QString &accessibleName)
    {
        QStringList labels;
        for (const auto &entry : namesOf<Enum>())
            labels.append(labelOf(entry.value));
        return new Choice(name, accessibleName, labels);
    }

    int count() const;
    int index() const;
    void setIndex(int index);
    void focusChosen();
    void setOffered(int index, bool offered);

signals:
    void changed();

private:
    QButtonGroup *m_buttons;
};

} // namespace postdesk
