#include "ui/orders/rules_page.h"

#include "core/model/tr.h"
#include "parcel_bar.h"
#include "ui/widgets/field.h"
#include "ui/widgets/list_editor.h"
#include "ui/widgets/look.h"
#include "ui/widgets/measure_fields.h"
#include "ui/widgets/parts.h"

#include <QComboBox>
#include <QPushButton>

namespace postdesk {

QWidget *rulesPage(OrderList &list, const std::function<void()> &close)
{
    auto *method = new Field("ruleMethod", Tr::tr("If the buyer's shipping method has"), "express");
    auto *sku = new Field("ruleSku", Tr::tr("and every SKU has"), "BOOK");
    auto *weight = new Field("ruleWeight", Tr::tr("and it weighs more than"), "5 lb");
    QComboBox *service = productMenu("ruleService");
    const auto save = [&list](const QList<OrderRule> &rules) {
        const auto stored = list.setRules(rules);
        return stored ? QString() : stored.error().message;
    };
    const ListEditor::Owner owner{
        [&list] {
            QStringList names;
            std::ranges::transform(list.memory().rules, std::back_inserter(names),
                                   &OrderRule::text);
            return names;
        },
        [=, &list](int index) {
            const OrderRule rule = list.memory().rules.value(index);
            method->setText(rule.methodContains);
            sku->setText(rule.skuContains);
            weight->setText(rule.heavierThan ? typedWeight(*rule.heavierThan) : QString());
            weight->showNote({});
            service->setCurrentIndex(std::max(0, service->findData(rule.product)));
        },
        [=, &list](int index) {
            const OrderRule rule{method->text(), sku->text(), readWeight(*weight, Units::Us),
                                 service->currentData().toString()};
            return weight->hasError() ? weight->message()
                                      : save(withItem(list.memory().rules, index, rule));
        },
        [save, &list](int index) { save(withoutItem(list.memory().rules, index)); }};
    QWidget *form = group(column(space::tight, {fieldRow({{method, 3}, {sku, 2}, {weight, 2}}),
                                                plainLabel(Tr::tr("then ship it by")), service}));
    QWidget *page = card(column(
        space::medium, {new ListEditor("rules", Tr::tr("Rules"), form, owner),
                        plainLabel(Tr::tr("The first rule that applies counts. Orders that no rule "
                                          "covers go the cheapest way."),
                                   "muted"),
                        Stretch(),
                        row(0, {Stretch(), actionButton("closeRules", Tr::tr("Done"),
                                                        Qt::Key_Escape, close, "primary")})}));
    page->setFocusProxy(method->edit());
    return page;
}

} // namespace postdesk
