#include "shop_lists.h"

#include "core/model/quote_text.h"
#include "core/shipping/return_rules.h"
#include "ui/widgets/address_editor.h"
#include "ui/widgets/field.h"
#include "ui/widgets/list_editor.h"
#include "ui/widgets/look.h"
#include "ui/widgets/measure_fields.h"
#include "ui/widgets/parts.h"

namespace postdesk {

QWidget *shopAddressEditor(Workspace &workspace)
{
    Settings &settings = workspace.settings;
    auto *form = new AddressEditor(workspace.addresses);
    form->setAsksForContact(true);
    form->setBoxLines(3);
    return new ListEditor(
        "shops", Tr::tr("Addresses that you ship from and take returns at"), form,
        {[&settings] { return settings.shopNames(); },
         [&settings, form](int index) { form->setAddress(settings.shopAddresses().value(index)); },
         [&workspace, form](int index) {
             const auto stored = workspace.storeShop(form->address(), index);
             return stored ? QString() : stored.error().message;
         },
         [&settings](int index) {
             settings.setShopAddresses(withoutItem(settings.shopAddresses(), index));
         }});
}

QWidget *merchantAccountEditor(Accounts &accounts)
{
    const QList<Field *> fields{new Field("merchantName", Tr::tr("Name")),
                                new Field("merchantId", Tr::tr("Merchant ID")),
                                new Field("merchantMid", Tr::tr("MID"))};
    auto *editor = new ListEditor(
        "merchants", Tr::tr("Merchant accounts, for returns from Canada and Australia"),
        group(equalRow({fields[0], fields[1], fields[2]})),
        {[&accounts] {
             QStringList names;
             std::ranges::transform(accounts.storedMerchants(), std::back_inserter(names),
                                    &MerchantAccount::name);
             return names;
         },
         [&accounts, fields](int index) {
             const MerchantAccount account = accounts.storedMerchants().value(index);
             fields[0]->setText(account.name);
             fields[1]->setText(account.merchantId);
             fields[2]->setText(account.mid);
         },
         [&accounts, fields](int index) {
             const MerchantAccount account{fields[0]->text(), fields[1]->text(), fields[2]->text()};
             const auto sound = account.name.isEmpty() || account.mid.isEmpty()
                                    ? badInput(Tr::tr("Fill in all three."))
                                    : checkMerchantAccount(account);
             if (sound)
                 accounts.setMerchants(withItem(accounts.storedMerchants(), index, account));
             return sound ? QString() : sound.error().message;
         },
         [&accounts](int index) {
             accounts.setMerchants(withoutItem(accounts.storedMerchants(), index));
         }});
    QObject::connect(&accounts, &Accounts::loaded, editor, &ListEditor::refresh);
    return editor;
}

QWidget *presetEditor(Settings &settings)
{
    auto *name = new Field("presetName", Tr::tr("Name"));
    auto *size = new Field("presetSize", Tr::tr("Size"), "10x8x4");
    auto *tare = new Field("presetTare", Tr::tr("Weight when empty"), "4 oz");
    return new ListEditor(
        "presets", Tr::tr("Saved boxes"), group(fieldRow({{name, 1}, {size, 1}, {tare, 1}})),
        {[&settings] {
             QStringList names;
             for (const Preset &preset : settings.presets())
                 names.append(preset.name + ", " + preset.size.display(settings.units()));
             return names;
         },
         [=, &settings](int index) {
             const auto preset =
                 index < 0 ? std::nullopt : std::optional(settings.presets()[index]);
             name->setText(preset ? preset->name : QString());
             size->setText(preset ? typedSize(preset->size) : QString());
             tare->setText(preset && preset->tare > Weight()
                               ? typedWeight(preset->tare, settings.units())
                               : QString());
         },
         [=, &settings](int index) {
             const auto sides = readSize(*size, settings.units());
             const auto empty = readWeight(*tare, settings.units());
             if (name->text().isEmpty() || !sides || tare->hasError())
                 return Tr::tr("Give a name and three sides.");
             settings.setPresets(withItem(settings.presets(), index,
                                          {name->text(), *sides, empty.value_or(Weight())}));
             return QString();
         },
         [&settings](int index) { settings.setPresets(withoutItem(settings.presets(), index)); }});
}

QLayout *shopRules(Settings &settings)
{
    auto *limit = new Field("limit", Tr::tr("Confirm labels that cost over"));
    limit->setUnit(Tr::tr("dollars"));
    limit->setText(settings.spendingLimit().toString());
    QObject::connect(limit, &Field::changed, limit, [limit, &settings] {
        if (const Money amount = limit->read(Money::parse).value_or(Money()); !limit->hasError())
            settings.setSpendingLimit(amount);
    });
    auto *cutOff = new Field("cutOff", Tr::tr("Last pickup or drop-off of the day"));
    cutOff->setText(typedTime(settings.cutOff()));
    QObject::connect(cutOff, &Field::changed, cutOff, [cutOff, &settings] {
        if (const auto time = cutOff->read(parseTime))
            settings.setCutOff(*time);
    });
    return fieldRow({{limit, 1}, {cutOff, 1}});
}

} // namespace postdesk
