#include "order_summary.h"

#include "core/model/quote_text.h"
#include "core/model/tracking_number.h"
#include "core/orders/order_marks.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include <QLabel>

namespace postdesk {

void showSummary(QLabel *bar, const OrderLine &line, const QString &shopProblem)
{
    QStringList goods;
    for (const OrderItem &item : line.order.items.mid(0, 4))
        goods.append(QStringLiteral("%1 × %2").arg(
            QString::number(item.quantity), excerpt(item.title.isEmpty() ? item.sku : item.title)));
    const QString trouble = joinFilled({line.trouble(), shopProblem});
    const QString news = !trouble.isEmpty() ? trouble
                         : line.label
                             ? joinFilled(QStringList{spacedNumber(line.label->issued.tracking)}
                                              + line.label->issued.notes,
                                          QStringLiteral(" · "))
                             : line.verdict.doubt;
    bar->setText(joinFilled(
        {news, joinFilled({excerpt(line.order.id), excerpt(line.order.to.name),
                           excerpt(line.order.to.firm), goods.join(", "),
                           excerpt(line.order.method), line.productName(), marksText(line.order)},
                          QStringLiteral(" · "))},
        "\n"));
    restyle(bar, "role",
            !trouble.isEmpty()             ? "errorBar"
            : news.isEmpty() || line.label ? "infoBar"
                                           : "cautionBar");
}

} // namespace postdesk
