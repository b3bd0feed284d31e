#include "account_parts.h"

#include "ui/widgets/field.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

namespace postdesk {

Field *credentialField(Accounts &accounts, Credential credential, const QString &name,
                       const QString &label, bool hidden)
{
    auto *field = new Field(name, label);
    field->edit()->setEchoMode(hidden ? QLineEdit::Password : QLineEdit::Normal);
    if (Accounts::isFromEnvironment(credential)) {
        field->edit()->setEnabled(false);
        field->showNote(Tr::tr("Set by %1").arg(variableOf(credential)));
    }
    const auto show = [field, &accounts, credential] {
        if (!field->edit()->isModified())
            field->setText(accounts.value(credential));
    };
    show();
    QObject::connect(&accounts, &Accounts::changed, field, show);
    QObject::connect(field->edit(), &QLineEdit::editingFinished, field,
                     [field, &accounts, credential] {
                         if (field->edit()->isModified())
                             accounts.set(credential, field->text());
                     });
    return field;
}

QLayout *uspsKeyFields(Accounts &accounts)
{
    return equalRow({credentialField(accounts, Credential::UspsClientId, "clientId",
                                     Tr::tr("Consumer key"), false),
                     credentialField(accounts, Credential::UspsClientSecret, "clientSecret",
                                     Tr::tr("Consumer secret"), true)});
}

QLayout *uspsNumberFields(Accounts &accounts)
{
    return column(space::small,
                  {equalRow({credentialField(accounts, Credential::UspsCrid, "crid",
                                             Tr::tr("Customer ID (CRID)"), false),
                             credentialField(accounts, Credential::UspsMid, "mid",
                                             Tr::tr("Mailer ID (MID)"), false)}),
                   equalRow({credentialField(accounts, Credential::UspsManifestMid, "manifestMid",
                                             Tr::tr("Manifest MID (optional)"), false),
                             credentialField(accounts, Credential::UspsAccount, "paymentAccount",
                                             Tr::tr("Payment (EPS) account"), false)})});
}

void showAccess(QLabel *label, const Result<QList<ApiAccess>> &apis)
{
    QStringList allowed;
    QStringList lines{problemOf(apis)};
    for (const ApiAccess &api : apis.value_or(QList<ApiAccess>())) {
        if (api.allowed)
            allowed.append(api.name);
        else
            lines.append(Tr::tr("Not allowed: %1. %2").arg(api.name, api.advice));
    }
    if (!allowed.isEmpty())
        lines.prepend(Tr::tr("Connected. This account may use: %1.").arg(allowed.join(", ")));
    showBar(label, joinFilled(lines, "\n"), allowed.isEmpty() ? "errorBar" : "goodBar");
}

} // namespace postdesk
