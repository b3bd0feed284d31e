#include "shop_links_page.h"

#include "ui/widgets/choice.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/field.h"
#include "ui/widgets/form_state.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/result_bar.h"
#include <QPushButton>

namespace postdesk {

ShopLinksPage::ShopLinksPage(Workspace &workspace)
    : m_workspace(workspace), m_rows(column(space::tight, {})), m_state(namedLabel("linkState"))
{
    leaveOutOfState(*this);
    QStringList names;
    QList<QWidget *> forms;
    QVBoxLayout *stack = column(0, {});
    for (const ShopKind &kind : shopKinds()) {
        names.append(kind.name);
        stack->addWidget(forms.emplace_back(formFor(kind)));
    }
    auto *choice = new Choice("shopKind", Tr::tr("Kind of shop"), names);
    setLayout(column(space::medium,
                     {plainLabel(Tr::tr("Linked shops"), "heading"), m_rows,
                      plainLabel(Tr::tr("Link a shop"), "heading"), choice, stack, m_state}));
    const auto showChosen = [this, forms, choice] {
        m_state->hide();
        for (qsizetype at = 0; at < forms.size(); ++at)
            forms[at]->setVisible(at == choice->index());
    };
    connect(choice, &Choice::changed, this, showChosen);
    showChosen();
    list();
}

QWidget *ShopLinksPage::formFor(const ShopKind &kind)
{
    QStringList steps;
    for (const QString &step : kind.steps)
        steps.append(QString::number(steps.size() + 1) + ". " + step);
    QLabel *guide = plainLabel(steps.join(u'\n'));
    guide->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto *address = new Field("shopAddress", Tr::tr("The shop's web address"), kind.exampleAddress);
    address->setCompact();
    QHBoxLayout *keys = row(space::small, {});
    QMap<QString, Field *> fields;
    for (const ShopKind::Field &wanted : kind.fields) {
        Field *field = fields[wanted.key] = new Field("shop-" + wanted.key, wanted.label);
        field->edit()->setEchoMode(QLineEdit::Password);
        field->setCompact();
        keys->addWidget(field, 1);
    }
    const auto connectShop = [=, this] {
        QMap<QString, QString> secrets;
        for (const auto &[key, field] : fields.asKeyValueRange())
            secrets.insert(key, field->text());
        follow(m_workspace.shops.connect(kind, address->text(), secrets),
               Tr::tr("The shop is linked. In Orders, press Get orders."), [address, fields] {
                   address->setText({});
                   for (Field *field : fields)
                       field->setText({});
               });
    };
    for (Field *field : std::as_const(fields))
        connect(field, &Field::entered, this, connectShop);
    return group(column(space::small, {guide, address, keys,
                                       flow({actionButton("connectShop", Tr::tr("Test and link"),
                                                          {}, connectShop, "primary")})}));
}

void ShopLinksPage::list()
{
    while (const std::unique_ptr<QLayoutItem> item{m_rows->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    ShopAccounts &shops = m_workspace.shops;
    for (const ShopAccount &account : shops.all()) {
        const auto test = [this, &shops, account] {
            follow(onSuccess(shops.open(account.id()),
                             [](const std::shared_ptr<OnlineShop> &shop) {
                                 return keeping(shop, shop->test());
                             }),
                   Tr::tr("The link to %1 works.").arg(account.name()));
        };
        const auto remove = [this, &shops, account] {
            confirm(*this, Stake::Loss,
                    Tr::tr("Unlink %1? It gets no more tracking numbers until you link it again.")
                        .arg(account.name()),
                    Tr::tr("Unlink"), [this, &shops, account] {
                        shops.disconnect(account.id());
                        list();
                    });
        };
        QLabel *name = namedLabel("linkedShop");
        name->setText(Tr::tr("%1: %2").arg(shopKindNamed(account.kind)->name, account.name()));
        // Its key stays behind when the settings are copied, or there is no keychain.
        auto *opening = shops.open(account.id()).release();
        opening->setParent(name);
        opening->then(
            [name, shopName = account.name()](const Result<std::shared_ptr<OnlineShop>> &shop) {
                if (!shop)
                    showBar(name, Tr::tr("%1 has no key here. Link it again below.").arg(shopName),
                            "cautionBar");
            });
        QHBoxLayout *parts =
            row(space::small, {name, actionButton("testShop", Tr::tr("Test"), {}, test),
                               actionButton("unlinkShop", Tr::tr("Unlink"), {}, remove)});
        parts->setStretch(0, 1);
        m_rows->addWidget(group(parts));
    }
    if (shops.all().isEmpty())
        m_rows->addWidget(plainLabel(Tr::tr("No shop is linked. A linked shop gives Postdesk its "
                                            "orders, and gets their tracking numbers."),
                                     "muted"));
}

void ShopLinksPage::follow(Reply<void> call, const QString &success,
                           const std::function<void()> &done)
{
    showBar(m_state, Tr::tr("Asking…"), "infoBar");
    m_call = std::move(call);
    m_call->then([this, success, done](const Result<void> &outcome) {
        if (const QString problem = m_workspace.service.accounts().problem();
            outcome && !problem.isEmpty())
            showBar(m_state, joinFilled({success, problem}), "cautionBar");
        else
            showResult(m_state, outcome, success);
        reveal(*m_state);
        if (!outcome || !done)
            return;
        done();
        list();
        m_workspace.outbox.watch();
    });
}

} // namespace postdesk
