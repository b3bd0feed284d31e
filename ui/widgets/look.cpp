#include "look.h"

#include "core/tables/files.h"

#include "control_style.h"
#include <QApplication>
#include <QPainter>
#include <QStyle>
#include <QSvgRenderer>
#include <QWidget>

namespace postdesk {
namespace {

bool isDark(const QPalette &palette)
{
    return palette.color(QPalette::Window).lightness() < 128;
}

QPalette paletteFor(bool dark)
{
    const auto pick = [dark](QRgb light, QRgb night) { return QColor(dark ? night : light); };
    QPalette palette(pick(0xffffff, 0x323843), pick(0xf5f6f8, 0x1c1f26));
    palette.setColor(QPalette::Base, pick(0xffffff, 0x262a33));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, pick(0x1b2230, 0xe8ebf1));
        palette.setColor(QPalette::Disabled, role, pick(0x98a0ad, 0x737b8a));
    }
    palette.setColor(QPalette::PlaceholderText, pick(0x858d9b, 0x838c9c));
    palette.setColor(QPalette::Highlight, pick(0x1f5fd1, 0x79a8ff));
    palette.setColor(QPalette::HighlightedText, pick(0xffffff, 0x10131a));
    return palette;
}

} // namespace

Colours::Colours(const QPalette &palette)
{
    const auto pick = [dark = isDark(palette)](QRgb light, QRgb night) {
        return QColor(dark ? night : light);
    };
    accent = pick(0x1f5fd1, 0x79a8ff);
    accentTint = pick(0xe4edfc, 0x2a3a58);
    muted = pick(0x596273, 0xa6aebd);
    line = pick(0xd5d9e1, 0x414857);
    sidebar = pick(0xe9ecf1, 0x15171d);
    good = pick(0x14652f, 0x8fdca6);
    goodTint = pick(0xdff4e5, 0x1f3a29);
    caution = pick(0x6e4700, 0xf2cc7b);
    cautionTint = pick(0xfdf1d6, 0x40351c);
    bad = pick(0xb3261e, 0xff9d94);
    badTint = pick(0xfde7e5, 0x4a2422);
}

void useControlStyle()
{
    if (!dynamic_cast<ControlStyle *>(QApplication::style()))
        QApplication::setStyle(new ControlStyle);
}

void applyLook(QWidget &window, Theme theme)
{
    // An empty palette gives the desktop's back.
    QApplication::setPalette(QPalette());
    const QPalette palette =
        paletteFor(theme == Theme::System ? isDark(QApplication::palette()) : theme == Theme::Dark);
    QApplication::setPalette(palette);

    const Colours colours(palette);
    const std::pair<const char *, QColor> names[] = {{"accentTint", colours.accentTint},
                                                     {"accent", colours.accent},
                                                     {"muted", colours.muted},
                                                     {"line", colours.line},
                                                     {"sidebar", colours.sidebar},
                                                     {"goodTint", colours.goodTint},
                                                     {"good", colours.good},
                                                     {"cautionTint", colours.cautionTint},
                                                     {"caution", colours.caution},
                                                     {"badTint", colours.badTint},
                                                     {"bad", colours.bad}};
    QString sheet = QString::fromUtf8(builtInFile("style.qss"));
    for (const auto &[name, colour] : names)
        sheet.replace(u'@' + QString(name), colour.name());
    const qreal points = QApplication::font().pointSizeF();
    sheet.replace("@titleSize", QString::number(qRound(points * 1.6)) + "pt");
    sheet.replace("@largeSize", QString::number(qRound(points * 1.25)) + "pt");
    window.setStyleSheet(sheet);
}

QIcon tintedIcon(const QString &name, const QColor &colour, int side)
{
    QSvgRenderer drawing(
        builtInFile("icons/" + name + ".svg").replace("currentColor", colour.name().toLatin1()));
    QPixmap pixmap(side, side);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    drawing.render(&painter);
    painter.end();
    return {pixmap};
}

bool isShortWindow(const QWidget &widget)
{
    return widget.window()->height() < widget.fontMetrics().height() * 40;
}

bool isNarrowWindow(const QWidget &widget)
{
    return widget.window()->width() < widget.fontMetrics().height() * 78;
}

} // namespace postdesk
