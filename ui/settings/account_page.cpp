#include "account_page.h"

#include "core/model/whole_number.h"
#include "setting_choice.h"
#include "shop_lists.h"
#include "ui/widgets/field.h"
#include "ui/widgets/fold.h"

#include "ui/widgets/form_state.h"
#include <QPushButton>
#include <QScrollArea>

namespace postdesk {

namespace {

Result<int> parseCallLimit(const QString &typed)
{
    return parseWholeNumber(typed, 100'000);
}

} // namespace

AccountPage::AccountPage(Workspace &workspace)
    : m_workspace(workspace),
      m_keychain(namedLabel("keychain", "cautionBar")),
      m_outcome(namedLabel("connection")),
      m_test(pushButton("testConnection", Tr::tr("Test connection"), "primary"))
{
    using enum SourceKind;
    QVBoxLayout *parts = column(
        space::medium, {settingChoice(workspace.settings, "sourceChoice", Tr::tr("Connection"),
                                      &Settings::source, &Settings::setSource)});
    m_parts = {
        {{Offline},
         plainLabel(Tr::tr("USPS's published prices, built in. No account is needed, and "
                           "Postdesk opens no connection."))},
        {{Usps}, createUspsPart()},
        {{WebTools, WebTools2007}, createGatewayPart()},
        {{Practice},
         plainLabel(Tr::tr("Try Postdesk and train staff with sample labels, at the published "
                           "prices. Nothing is sent to USPS, and nothing is paid for."))}};
    for (const auto &part : std::as_const(m_parts))
        parts->addWidget(part.second);
    parts->addLayout(column(space::small, {m_keychain, row(0, {m_test, Stretch()}), m_outcome}));
    auto *labels = new Fold(
        "labelAccounts", Tr::tr("Accounts for labels"),
        column(space::small,
               {plainLabel(Tr::tr("US labels need the USPS key, approved for labels, and these "
                                  "numbers from USPS's Business Customer Gateway."),
                           "muted"),
                equalRow({credentialField(Credential::UspsCrid, "crid",
                                          Tr::tr("Customer ID (CRID)"), false),
                          credentialField(Credential::UspsMid, "mid", Tr::tr("Mailer ID (MID)"),
                                          false)}),
                equalRow({credentialField(Credential::UspsManifestMid, "manifestMid",
                                          Tr::tr("Manifest MID (optional)"), false),
                          credentialField(Credential::UspsAccount, "paymentAccount",
                                          Tr::tr("Payment (EPS) account"), false)}),
                merchantAccountEditor(workspace.service.accounts())}));
    connect(labels->findChild<QPushButton *>("labelAccounts"), &QPushButton::toggled, this, [this] {
        m_wantsKeychain = true;
        followSource();
    });
    parts->addWidget(labels);
    parts->addStretch();
    QScrollArea *area = scrolling(column(0, {card(parts)}));
    setLayout(column(0, {area}));
    leaveOutOfState(*this);

    connect(m_test, &QPushButton::clicked, this, &AccountPage::testConnection);
    connect(&workspace.settings, &Settings::changed, this, &AccountPage::followSource);
    connect(&workspace.service.accounts(), &Accounts::changed, this, &AccountPage::followSource);
    followSource();
}

Field *AccountPage::credentialField(Credential credential, const QString &name,
                                    const QString &label, bool hidden)
{
    Accounts &accounts = m_workspace.service.accounts();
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
    connect(&accounts, &Accounts::changed, field, show);
    connect(field->edit(), &QLineEdit::editingFinished, this, [field, &accounts, credential] {
        if (field->edit()->isModified())
            accounts.set(credential, field->text());
    });
    return field;
}

QWidget *AccountPage::createUspsPart()
{
    Settings &settings = m_workspace.settings;
    QLabel *steps = plainLabel(
        Tr::tr("1. Sign in at developers.usps.com with a free USPS business account.\n2. Add an "
               "app there.\n3. Copy the app's consumer key and secret to the fields below."));
    steps->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto *limit = new Field("callsPerHour", Tr::tr("Calls per hour that USPS allows each API"));
    limit->setText(QString::number(settings.callsPerHour()));
    connect(limit, &Field::changed, this, [limit, &settings] {
        if (const auto calls = limit->read(parseCallLimit))
            settings.setCallsPerHour(*calls);
    });
    Field *key =
        credentialField(Credential::UspsClientId, "clientId", Tr::tr("Consumer key"), false);
    Field *secret = credentialField(Credential::UspsClientSecret, "clientSecret",
                                    Tr::tr("Consumer secret"), true);
    QLayout *host =
        boundChoice(settings,
                    new Choice("uspsHost", Tr::tr("Server"),
                               {Tr::tr("Production"), Tr::tr("USPS's test host")}),
                    Tr::tr("Server"), &Settings::usesTestHost, &Settings::setUsesTestHost);
    return group(column(space::small, {steps, equalRow({key, secret}),
                                       equalRow({group(column(0, {host, Stretch()})), limit})}));
}

QWidget *AccountPage::createGatewayPart()
{
    Settings &settings = m_workspace.settings;
    auto *gateway = new Field("gateway", Tr::tr("Gateway address"), retiredGateway);
    gateway->setText(settings.gateway());
    connect(gateway, &Field::changed, this, [gateway] { gateway->read(parseServerAddress); });
    // Not while typing: half an address is another server's.
    connect(gateway->edit(), &QLineEdit::editingFinished, this, [gateway, &settings] {
        if (!gateway->hasError())
            settings.setGateway(gateway->text());
    });
    return group(column(
        space::small,
        {plainLabel(Tr::tr(
             "USPS retired its own Web Tools server on Jan 25, 2026. Use this with a gateway that "
             "still speaks the protocol; its operator gives you the address and a user ID.")),
         gateway,
         equalRow({credentialField(Credential::WebToolsUserId, "userId", Tr::tr("User ID"), false),
                   credentialField(Credential::WebToolsPassword, "password", Tr::tr("Password"),
                                   true)})}));
}

void AccountPage::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    followSource();
}

void AccountPage::followSource()
{
    const SourceKind source = m_workspace.settings.source();
    const bool hasAccount = source != SourceKind::Offline && source != SourceKind::Practice;
    Accounts &accounts = m_workspace.service.accounts();
    if ((hasAccount || m_wantsKeychain) && isVisible())
        accounts.load();
    for (const auto &[sources, part] : std::as_const(m_parts))
        part->setVisible(sources.contains(source));
    showText(m_keychain, hasAccount || m_wantsKeychain ? accounts.problem() : QString());
    m_test->setVisible(hasAccount);
    if (std::exchange(m_shown, source) != source) {
        m_testing.reset();
        showText(m_outcome, {});
    }
}

void AccountPage::testConnection()
{
    showOutcome(Tr::tr("Testing…"), "muted");
    m_testing = m_workspace.service.testConnection(m_workspace.settings.source());
    m_testing->then([this](const Result<QList<ApiAccess>> &apis) {
        if (!apis) {
            showOutcome(apis.error().message, "errorBar");
            return;
        }
        QStringList allowed;
        QStringList lines;
        for (const ApiAccess &api : *apis) {
            if (api.allowed)
                allowed.append(api.name);
            else
                lines.append(Tr::tr("Not allowed: %1. %2").arg(api.name, api.advice));
        }
        if (!allowed.isEmpty())
            lines.prepend(Tr::tr("Connected. This account may use: %1.").arg(allowed.join(", ")));
        showOutcome(lines.join(u'\n'), allowed.isEmpty() ? "errorBar" : "goodBar");
    });
}

void AccountPage::showOutcome(const QString &text, const char *role)
{
    showBar(m_outcome, text, role);
    QTimer::singleShot(0, this,
                       [this] { findChild<QScrollArea *>()->ensureWidgetVisible(m_outcome); });
}

} // namespace postdesk
