#include "drawn_pages.h"

#include "core/model/tracking_number.h"

#include <QPainter>

namespace postdesk {

namespace {

constexpr auto practiceMark = "PRACTICE - NOT POSTAGE";

/// Draws in inches.
class Canvas
{
public:
    Canvas(Paper paper, int dpi)
        : m_paper(paper),
          m_dpi(dpi),
          m_image(((paper == Paper::Letter ? QSizeF(8.5, 11) : QSizeF(4, 6)) * dpi).toSize(),
                  QImage::Format_RGB32)
    {
        m_image.fill(Qt::white);
        m_painter.begin(&m_image);
    }

    void fill(const QRectF &area) { m_painter.fillRect(dots(area), Qt::black); }

    void text(const QRectF &area, const QString &text, double points, int flags = Qt::AlignLeft,
              Qt::GlobalColor colour = Qt::black)
    {
        QFont font("Liberation Sans");
        font.setPixelSize(qRound(points * m_dpi / 72));
        font.setBold(points >= 12);
        m_painter.setFont(font);
        m_painter.setPen(colour);
        m_painter.drawText(dots(area), flags | Qt::TextWordWrap, text);
    }

    void banner(const QRectF &area)
    {
        fill(area);
        text(area, practiceMark, 18, Qt::AlignCenter, Qt::white);
    }

    /// Whole dots to a module, so that every bar has its true width.
    void symbol(const QRectF &area, const QImage &modules)
    {
        const QRect room = dots(area);
        const int width = room.width() / modules.width() * modules.width();
        m_painter.drawImage(QRect(room.left() + (room.width() - width) / 2, room.top(), width,
                                  modules.height() > 1 ? width : room.height()),
                            modules);
    }

    PrintPage finish()
    {
        m_painter.end();
        return {blackAndWhite(m_image.convertToFormat(QImage::Format_Grayscale8)), m_dpi, m_paper};
    }

private:
    QRect dots(const QRectF &area) const
    {
        return QRectF(area.topLeft() * m_dpi, area.size() * m_dpi).toRect();
    }

    Paper m_paper;
    int m_dpi;
    QImage m_image;
    QPainter m_painter;
};

} // namespace

PrintPage drawPracticeLabel(const PracticeLabel &label)
{
    const QString fnc1(QChar(0x1D));
    Canvas canvas(Paper::FourBySix, 300);
    canvas.banner({0.1, 0.1, 3.8, 0.5});
    canvas.text({0.1, 0.65, 3.8, 0.45}, label.title, 12, Qt::AlignCenter);
    canvas.fill({0.1, 1.12, 3.8, 0.02});
    canvas.text({0.2, 1.2, 3.6, 0.85}, label.from.join(u'\n').toUpper(), 9);
    canvas.text({0.6, 2.1, 3.3, 1.25}, label.to.join(u'\n').toUpper(), 12);
    canvas.text({0.2, 3.35, 3.6, 0.2}, label.reference, 9);
    canvas.fill({0.1, 3.58, 3.8, 0.04});
    if (label.brokerId.isEmpty())
        canvas.symbol({0.25, 3.85, 3.5, 0.9},
                      code128(label.zip.isEmpty()
                                  ? label.tracking
                                  : fnc1 + "420" + label.zip + fnc1 + label.tracking));
    else
        canvas.symbol({1.4, 3.7, 1.2, 1.2}, qrCode(label.brokerId));
    canvas.text({0.1, 4.92, 3.8, 0.3},
                label.brokerId.isEmpty() ? spacedNumber(label.tracking) : label.brokerId, 12,
                Qt::AlignCenter);
    canvas.banner({0.1, 5.4, 3.8, 0.5});
    return canvas.finish();
}

PrintPage drawPracticeForm(const QString &title, const QStringList &lines, const QString &number)
{
    Canvas canvas(Paper::Letter, 200);
    canvas.banner({0.5, 0.5, 7.5, 0.5});
    canvas.text({0.5, 1.2, 7.5, 0.4}, title, 16);
    canvas.text({0.5, 1.8, 7.5, 6.4}, lines.join(u'\n'), 11);
    if (!number.isEmpty()) {
        canvas.symbol({2.25, 8.4, 4, 0.9}, code128(number));
        canvas.text({0.5, 9.4, 7.5, 0.3}, spacedNumber(number), 12, Qt::AlignCenter);
    }
    canvas.banner({0.5, 10, 7.5, 0.5});
    return canvas.finish();
}

PrintPage drawTestPage(Paper paper, int dpi)
{
    Canvas canvas(paper, dpi);
    // Laser printers cannot reach the edge.
    const double margin = paper == Paper::Letter ? 0.5 : 0;
    for (int eighth = 0; eighth <= 48; ++eighth) {
        const double at = margin + eighth / 8.0 - 0.005;
        const double length = 0.32 / (1 << (3 - std::countr_zero(unsigned(eighth) | 8))) + 0.03;
        canvas.fill({margin, at, length, 0.01});
        if (eighth <= 32)
            canvas.fill({at, margin, 0.01, length});
        if (eighth % 8 != 0 || eighth == 0 || eighth == 48)
            continue;
        canvas.text({margin + 0.38, at - 0.1, 0.2, 0.2}, QString::number(eighth / 8), 10,
                    Qt::AlignCenter);
        if (eighth < 32)
            canvas.text({at - 0.1, margin + 0.36, 0.2, 0.2}, QString::number(eighth / 8), 10,
                        Qt::AlignCenter);
    }
    canvas.text({margin + 0.8, margin + 0.9, 3, 0.4}, Tr::tr("Postdesk test page"), 16);
    canvas.text({margin + 0.8, margin + 1.4, 3, 1.9},
                Tr::tr("The numbered marks must be one inch apart. If they are not, turn off "
                       "scaling in the printer's settings, and check that it has %1 dpi.")
                    .arg(dpi),
                11);
    canvas.text({margin + 0.8, margin + 2.6, 3, 0.9},
                Tr::tr("If a corner is cut off, nudge the label in Settings. If the bars below are "
                       "faint or run together, change the darkness."),
                10);
    canvas.symbol({margin + 0.8, margin + 3.6, 2.9, 0.8}, code128("POSTDESK-TEST"));
    for (int bar = 0; bar < 60; ++bar)
        canvas.fill({margin + 0.95 + bar * 0.04, margin + 4.6, bar < 30 ? 0.01 : 0.03, 0.4});
    canvas.fill({margin + 3.97, margin + 5.5, 0.03, 0.5});
    canvas.fill({margin + 3.5, margin + 5.97, 0.5, 0.03});
    return canvas.finish();
}

PrintPage drawPracticeCustomsPage(const QStringList &lines)
{
    Canvas canvas(Paper::FourBySix, 300);
    canvas.banner({0.1, 0.1, 3.8, 0.45});
    canvas.text({0.2, 0.7, 3.6, 0.3}, Tr::tr("Customs declaration"), 14);
    canvas.text({0.2, 1.1, 3.6, 4.3}, lines.join(u'\n'), 8);
    canvas.banner({0.1, 5.45, 3.8, 0.45});
    return canvas.finish();
}

} // namespace postdesk
