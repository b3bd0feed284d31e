#include "spending_chart.h"

#include "core/printing/page_painter.h"

namespace postdesk {

namespace {

constexpr qsizetype mostProducts = 7;

QColor colourOf(qsizetype product)
{
    static const QList<QColor> colours{0x1f5fd1, 0xf1a340, 0x1b7837, 0x92d0e8,
                                       0x762a83, 0xb8d98a, 0xb2182b, 0x888888};
    return colours[std::min(product, mostProducts)];
}

/// The products, the dearest first, each with its sums.
QList<Spending::Row> byProduct(const Spending &spending)
{
    QMap<QString, Spending::Row> sums;
    for (const Spending::Row &row : spending.rows)
        sums[row.product] = {{},
                             row.product,
                             sums[row.product].labels + row.labels,
                             sums[row.product].postage + row.postage};
    QList<Spending::Row> products = sums.values();
    std::ranges::stable_sort(products, std::greater(), &Spending::Row::postage);
    return products;
}

} // namespace

void paintSpending(QPainter &painter, const QRectF &area, const Spending &spending, QDate first,
                   QDate last, bool practice)
{
    PagePainter page(painter, area, {800, 720});
    const QString title = Tr::tr("Postage from %1 to %2: %3")
                              .arg(displayDate(first), displayDate(last), spending.total.display());
    page.text({20, 10, 760, 40},
              practice ? Tr::tr("PRACTICE") + QStringLiteral(" · ") + title : title, 24,
              Qt::AlignLeft, true);
    const QList<Spending::Row> products = byProduct(spending);
    QMap<QDate, Money> days;
    for (const Spending::Row &row : spending.rows)
        days[row.day] = days[row.day] + row.postage;
    const double highest =
        days.isEmpty() ? 1 : double(std::max<qint64>(1, std::ranges::max(days).cents()));
    const qint64 count = first.daysTo(last) + 1;
    const double width = 760.0 / double(count);
    constexpr double base = 350;
    QMap<QDate, double> tops;
    for (const Spending::Row &row : spending.rows) {
        const double height = 260 * double(row.postage.cents()) / highest;
        tops[row.day] += height;
        page->fillRect(QRectF(20 + width * (double(first.daysTo(row.day)) + 0.15),
                              base - tops[row.day], width * 0.7, height),
                       colourOf(std::ranges::find(products, row.product, &Spending::Row::product)
                                - products.begin()));
    }
    page->fillRect(QRectF(20, base, 760, 1), Qt::gray);
    for (QDate day = first; day <= last; day = day.addDays(1)) {
        const double left = 20 + width * double(first.daysTo(day));
        page.text({left, base + 4, width, 22}, QLocale().toString(day, count > 7 ? "d" : "ddd d"),
                  16, Qt::AlignHCenter);
        if (days.contains(day))
            page.text({left, base - tops[day] - 24, width, 22}, days[day].display(), 16,
                      Qt::AlignHCenter);
    }
    for (qsizetype i = 0; i < std::min<qsizetype>(products.size(), 10); ++i) {
        const double top = 400 + 28 * double(i);
        page->fillRect(QRectF(20, top + 4, 18, 18), colourOf(i));
        page.text({48, top, 510, 26}, products[i].product, 18);
        page.text({560, top, 100, 26}, QString::number(products[i].labels) + QStringLiteral(" ×"),
                  18, Qt::AlignRight);
        page.text({670, top, 110, 26}, products[i].postage.display(), 18, Qt::AlignRight, true);
    }
    page.text(
        {20, 688, 760, 22},
        Tr::tr("Voided labels are left out. Refunds that were requested and are still counted: %1.")
            .arg(spending.refundsRequested.display()),
        15);
}

} // namespace postdesk
