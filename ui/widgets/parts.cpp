#include "parts.h"

#include "look.h"

#include "flow_layout.h"
#include <QComboBox>
#include <QCoreApplication>
#include <QPushButton>
#include <QScrollArea>
#include <QShortcut>
#include <QSpinBox>
#include <QStyle>
#include <QWheelEvent>

namespace postdesk {
namespace {

/// As tall as a field, and deaf to the wheel that scrolls its form.
template <typename Control>
class Steady : public Control
{
public:
    QSize sizeHint() const override
    {
        return Control::sizeHint().expandedTo({0, this->fontMetrics().height() + 16});
    }

protected:
    void wheelEvent(QWheelEvent *event) override { event->ignore(); }
};

template <typename Box>
Box *filled(int spacing, std::initializer_list<LayoutPart> parts)
{
    auto *box = new Box;
    box->setSpacing(spacing);
    box->setContentsMargins({});
    for (const LayoutPart &part : parts) {
        if (const auto *widget = std::get_if<QWidget *>(&part))
            box->addWidget(*widget);
        else if (const auto *layout = std::get_if<QLayout *>(&part))
            box->addLayout(*layout);
        else
            box->addStretch(1);
    }
    return box;
}

} // namespace

QLabel *plainLabel(const QString &text, const char *role)
{
    auto *label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setProperty("role", role);
    label->setText(text);
    return label;
}

void showText(QLabel *label, const QString &text)
{
    label->setText(text);
    label->setVisible(!text.isEmpty());
}

void restyle(QWidget *widget, const char *property, const QVariant &value)
{
    if (widget->property(property) == value)
        return;
    widget->setProperty(property, value);
    widget->style()->unpolish(widget);
    widget->style()->polish(widget);
    // Padding follows only this event.
    QEvent restyled(QEvent::StyleChange);
    QCoreApplication::sendEvent(widget, &restyled);
}

QPushButton *pushButton(const QString &name, const QString &text, const char *role)
{
    auto *button = new QPushButton(text);
    button->setObjectName(name);
    button->setProperty("role", role);
    // Lets Enter press the button that has the focus.
    button->setAutoDefault(true);
    return button;
}

QVBoxLayout *column(int spacing, std::initializer_list<LayoutPart> parts)
{
    return filled<QVBoxLayout>(spacing, parts);
}

QHBoxLayout *row(int spacing, std::initializer_list<LayoutPart> parts)
{
    return filled<QHBoxLayout>(spacing, parts);
}

QLayout *flow(std::initializer_list<QWidget *> widgets)
{
    auto *layout = new FlowLayout(space::small);
    for (QWidget *widget : widgets)
        layout->addWidget(widget);
    return layout;
}

QFrame *card(QLayout *layout)
{
    auto *frame = new QFrame;
    frame->setProperty("role", "card");
    layout->setContentsMargins(space::medium, space::medium, space::medium, space::medium);
    frame->setLayout(layout);
    return frame;
}

QWidget *group(QLayout *layout)
{
    auto *widget = new QWidget;
    widget->setLayout(layout);
    return widget;
}

QScrollArea *scrolling(QLayout *layout)
{
    auto *area = new QScrollArea;
    area->setWidget(group(layout));
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

QLabel *namedLabel(const QString &name, const char *role)
{
    QLabel *label = plainLabel({}, role);
    label->setObjectName(name);
    return label;
}

QComboBox *dropDown(const QString &name, const QString &accessibleName)
{
    auto *menu = new Steady<QComboBox>;
    menu->setFocusPolicy(Qt::StrongFocus);
    menu->setObjectName(name);
    menu->setAccessibleName(accessibleName);
    menu->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    return menu;
}

QSpinBox *stepper(const QString &name, const QString &label, int most)
{
    auto *box = new Steady<QSpinBox>;
    box->setObjectName(name);
    box->setAccessibleName(label);
    box->setRange(-most, most);
    box->setFocusPolicy(Qt::StrongFocus);
    return box;
}

QHBoxLayout *equalRow(std::initializer_list<QWidget *> widgets)
{
    QHBoxLayout *box = row(space::medium, {});
    for (QWidget *widget : widgets)
        box->addWidget(widget, 1, Qt::AlignTop);
    return box;
}

void showBar(QLabel *label, const QString &text, const char *role)
{
    restyle(label, "role", role);
    showText(label, text);
}

QFrame *promptCard(const QString &title, const QString &text, QWidget *action)
{
    QLabel *heading = namedLabel("promptTitle", "heading");
    QLabel *words = namedLabel("promptText", "muted");
    heading->setText(title);
    words->setText(text);
    heading->setAlignment(Qt::AlignCenter);
    words->setAlignment(Qt::AlignCenter);
    QVBoxLayout *layout = column(space::small, {Stretch(), heading, words, Stretch()});
    if (action)
        layout->insertWidget(3, action, 0, Qt::AlignHCenter);
    return card(layout);
}

QPushButton *actionButton(const QString &name, const QString &text, const QKeySequence &key,
                          const std::function<void()> &action, const char *role)
{
    QPushButton *button = pushButton(name, text, role);
    QObject::connect(button, &QPushButton::clicked, button, action);
    button->setProperty(keyProperty, key);
    if (!key.isEmpty())
        QObject::connect(new QShortcut(key, button), &QShortcut::activated, button, action);
    return button;
}

void setItems(QComboBox *menu, const QStringList &items)
{
    const QSignalBlocker quiet(menu);
    const QString chosen = menu->currentText();
    menu->clear();
    menu->addItems(items);
    menu->setCurrentIndex(std::max(0, menu->findText(chosen)));
}

} // namespace postdesk
