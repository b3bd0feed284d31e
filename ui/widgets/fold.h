// A section that stays out of the way until it is opened.
#pragma once

#include <QWidget>

class QPushButton;

namespace postdesk {

class Fold : public QWidget
{
public:
    Fold(const QString &name, QString title, QLayout *content);

    void setOpen(bool open);
    void setTitle(const QString &title);
    /// Shows in the title how many of the hidden controls are set.
    void setChosenCount(int count);

private:
    void refreshTitle();

    QString m_title;
    int m_chosen = 0;
    QPushButton *m_button;
};

} // namespace postdesk
