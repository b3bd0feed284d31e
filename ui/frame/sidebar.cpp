#include "sidebar.h"

#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include <QAbstractButton>
#include <QApplication>
#include <QPainter>

namespace postdesk {

namespace {

constexpr int iconSide = 18;

QFont boldOf(QFont font)
{
    font.setBold(true);
    return font;
}

class SidebarEntry : public QAbstractButton
{
public:
    SidebarEntry(QString icon, const QKeySequence &key)
        : m_icon(std::move(icon)), m_key(key.toString())
    {
        setCheckable(true);
        setFocusPolicy(Qt::NoFocus);
        setToolTip(m_key);
        setAttribute(Qt::WA_Hover);
        setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Maximum);
    }

    QSize sizeHint() const override
    {
        const int key =
            isNarrowWindow(*this) ? 0 : fontMetrics().horizontalAdvance(m_key) + space::medium;
        return {iconSide + QFontMetrics(boldOf(font())).horizontalAdvance(text()) + key
                    + 3 * space::small,
                fontMetrics().height() + 2 * space::small + space::tight};
    }

    QSize minimumSizeHint() const override { return {sizeHint().width(), iconSide + 2}; }

protected:
    /// The window marks the screen that is open.
    void nextCheckState() override {}

    void paintEvent(QPaintEvent * /*event*/) override
    {
        const QPalette palette = QApplication::palette();
        const Colours colours(palette);
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        if (isChecked() || underMouse()) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(isChecked() ? palette.color(QPalette::Base) : colours.line);
            painter.drawRoundedRect(rect(), 6, 6);
        }
        if (std::exchange(m_tint, colours.accent) != colours.accent)
            setIcon(tintedIcon(m_icon, m_tint, qRound(iconSide * devicePixelRatioF())));
        icon().paint(&painter, {space::small, (height() - iconSide) / 2, iconSide, iconSide});
        const QRect words = rect().adjusted(iconSide + 2 * space::small, 0, -space::small, 0);
        painter.setPen(colours.muted);
        if (!isNarrowWindow(*this))
            painter.drawText(words, Qt::AlignRight | Qt::AlignVCenter, m_key);
        painter.setPen(palette.color(QPalette::Text));
        if (isChecked())
            painter.setFont(boldOf(font()));
        painter.drawText(words, Qt::AlignVCenter, text());
    }

private:
    QString m_icon;
    QString m_key;
    QColor m_tint;
};

} // namespace

Sidebar::Sidebar()
{
    setObjectName("sidebar");
    setAttribute(Qt::WA_StyledBackground);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    setLayout(column(0, {}));
    layout()->setContentsMargins(space::small, 0, space::small, space::tight);
    layout()->setAlignment(Qt::AlignTop);
}

void Sidebar::addGroup(const QString &title)
{
    QLabel *heading = plainLabel(title, "muted");
    heading->setWordWrap(false);
    heading->setIndent(space::small);
    auto *list = static_cast<QBoxLayout *>(layout());
    list->addSpacerItem(
        new QSpacerItem(0, space::medium, QSizePolicy::Minimum, QSizePolicy::Maximum));
    list->addWidget(heading);
}

QAbstractButton *Sidebar::addEntry(const QString &name, const QString &title, const QString &icon,
                                   const QKeySequence &key)
{
    QAbstractButton *entry = m_entries.emplace_back(new SidebarEntry(icon, key));
    entry->setObjectName(name + "Button");
    entry->setText(title);
    layout()->addWidget(entry);
    return entry;
}

void Sidebar::markNone()
{
    for (QAbstractButton *entry : std::as_const(m_entries))
        entry->setChecked(false);
}

void Sidebar::fitWindow()
{
    for (QAbstractButton *entry : std::as_const(m_entries))
        entry->updateGeometry();
}

} // namespace postdesk
