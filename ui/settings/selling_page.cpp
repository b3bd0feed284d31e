#include "selling_page.h"

#include "core/counter/sale_lines.h"
#include "ui/widgets/field.h"
#include "ui/widgets/list_editor.h"
#include "ui/widgets/look.h"
#include "ui/widgets/measure_fields.h"
#include "ui/widgets/parts.h"
#include <QCheckBox>
#include <QComboBox>

namespace postdesk {

namespace {

void changePrices(Settings &settings, const std::function<void(StorePrices &)> &edit)
{
    StorePrices prices = settings.storePrices();
    edit(prices);
    settings.setStorePrices(prices);
}

template <typename Enum>
QComboBox *anyOrOneOf(const QString &name, const QString &any,
                      const std::function<bool(Enum)> &isListed)
{
    QComboBox *menu = dropDown(name, any);
    menu->addItem(any, -1);
    for (const auto &entry : namesOf<Enum>()) {
        if (isListed(entry.value))
            menu->addItem(labelOf(entry.value), int(entry.value));
    }
    return menu;
}

template <typename Enum>
std::optional<Enum> pickedIn(const QComboBox &menu)
{
    return menu.currentIndex() > 0 ? std::optional(Enum(menu.currentData().toInt())) : std::nullopt;
}

template <typename Enum>
void pickIn(QComboBox &menu, std::optional<Enum> value)
{
    menu.setCurrentIndex(menu.findData(value ? int(*value) : -1));
}

QWidget *markupEditor(Settings &settings)
{
    QComboBox *service =
        anyOrOneOf<Service>("markupService", Tr::tr("Any service"), [](Service one) {
            return one != Service::Other && mailClassOf(one) == one;
        });
    QComboBox *shape =
        anyOrOneOf<Shape>("markupShape", Tr::tr("Any shape"), [](Shape) { return true; });
    auto *percent = new Field("markupPercent", Tr::tr("Percent of USPS's price"), "0");
    auto *amount = new Field("markupAmount", Tr::tr("Amount for each piece"), "0.00");
    amount->setUnit(Tr::tr("dollars"));
    return new ListEditor(
        "markups", Tr::tr("Markups"),
        group(column(space::small,
                     {equalRow({service, shape}), fieldRow({{percent, 1}, {amount, 1}})})),
        {[&settings] {
             QStringList names;
             std::ranges::transform(settings.storePrices().markups, std::back_inserter(names),
                                    &Markup::text);
             return names;
         },
         [=, &settings](int index) {
             const Markup markup = settings.storePrices().markups.value(index);
             pickIn(*service, markup.service);
             pickIn(*shape, markup.shape);
             percent->setText(markup.rate.isZero() ? QString() : markup.rate.toString());
             amount->setText(markup.amount == Money() ? QString() : markup.amount.toString());
         },
         [=, &settings](int index) {
             const Markup markup{pickedIn<Service>(*service), pickedIn<Shape>(*shape),
                                 percent
                                     ->read([](const QString &text) {
                                         return Rate::parse(text, highestMarkupPercent);
                                     })
                                     .value_or(Rate()),
                                 amount->read(Money::parse).value_or(Money())};
             StorePrices prices = settings.storePrices();
             prices.markups = withItem(prices.markups, index, markup);
             const QString problem =
                 joinFilled({firstErrorIn({percent, amount}), problemOf(prices.check())});
             if (problem.isEmpty())
                 settings.setStorePrices(prices);
             return problem;
         },
         [&settings](int index) {
             changePrices(settings,
                          [index](StorePrices &prices) { prices.markups.removeAt(index); });
         }});
}

QWidget *itemEditor(Settings &settings)
{
    auto *name = new Field("storeItemName", Tr::tr("Name"));
    auto *price = new Field("storeItemPrice", Tr::tr("Price"));
    auto *size = new Field("storeItemSize", Tr::tr("Size, if it is a box"), "10x8x4");
    auto *tare = new Field("storeItemTare", Tr::tr("Weight when empty"), "4 oz");
    auto *taxable = new QCheckBox(Tr::tr("Taxable"));
    taxable->setObjectName("storeItemTaxable");
    price->setUnit(Tr::tr("dollars"));
    return new ListEditor(
        "storeItems", Tr::tr("Items that you sell"),
        group(column(space::small, {fieldRow({{name, 1}, {price, 1}}),
                                    fieldRow({{size, 1}, {tare, 1}}), taxable})),
        {[&settings] {
             QStringList names;
             std::ranges::transform(settings.storePrices().items, std::back_inserter(names),
                                    [](const StoreItem &item) {
                                        return QString(item.name + ", " + item.price.display());
                                    });
             return names;
         },
         [=, &settings](int index) {
             const StoreItem item = settings.storePrices().items.value(index);
             name->setText(item.name);
             price->setText(index < 0 ? QString() : item.price.toString());
             size->setText(item.size ? typedSize(*item.size) : QString());
             tare->setText(item.tare > Weight() ? typedWeight(item.tare, settings.units())
                                                : QString());
             taxable->setChecked(item.isTaxable);
             size->showNote({});
             tare->showNote({});
         },
         [=, &settings](int index) {
             const auto dollars = Money::parse(price->text());
             const StoreItem item{name->text().simplified(), dollars.value_or(Money()),
                                  taxable->isChecked(), readSize(*size, settings.units()),
                                  readWeight(*tare, settings.units()).value_or(Weight())};
             StorePrices prices = settings.storePrices();
             prices.items = withItem(prices.items, index, item);
             const QString problem =
                 joinFilled({problemOf(itemLine(item, 1)), problemOf(dollars),
                             firstErrorIn({size, tare}), problemOf(prices.check())});
             if (problem.isEmpty())
                 settings.setStorePrices(prices);
             return problem;
         },
         [&settings](int index) {
             changePrices(settings, [index](StorePrices &prices) { prices.items.removeAt(index); });
         }});
}

} // namespace

QLayout *sellingPage(Settings &settings)
{
    auto *tax = new Field("taxRate", Tr::tr("Tax on taxable lines"), "0");
    tax->setUnit("%");
    tax->setMaximumWidth(tax->fontMetrics().averageCharWidth() * 50);
    if (const Rate rate = settings.storePrices().taxRate; !rate.isZero())
        tax->setText(rate.toString());
    QObject::connect(tax, &Field::changed, tax, [tax, &settings] {
        const Rate rate =
            tax->read([](const QString &text) { return Rate::parse(text, highestTaxPercent); })
                .value_or(Rate());
        if (!tax->hasError())
            changePrices(settings, [rate](StorePrices &prices) { prices.taxRate = rate; });
    });
    return column(
        space::large,
        {plainLabel(Tr::tr(
             "A customer pays USPS's retail or commercial price, whichever your quotes show, plus "
             "the one markup that fits best. A Contract Postal Unit may add none.")),
         markupEditor(settings), itemEditor(settings), tax});
}

} // namespace postdesk
