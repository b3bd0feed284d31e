#include "account_page.h"

#include "core/model/whole_number.h"
#include "setting_choice.h"
#include "shop_lists.h"
#include "ui/widgets/field.h"
#include "ui/widgets/fold.h"

#include "account_parts.h"
#include "ui/widgets/form_state.h"
#include "ui/widgets/screen.h"
#include <QCheckBox>
#include <QPushButton>
#include <QScrollArea>

namespace postdesk {

namespace {

constexpr std::array mainSources{SourceKind::Offline, SourceKind::Usps, SourceKind::Practice};

Result<int> parseCallLimit(const QString &typed)
{
    return parseWholeNumber(typed, 100'000);
}

} // namespace

AccountPage::AccountPage(Workspace &workspace)
    : m_workspace(workspace),
      m_source(new Choice("sourceChoice", Tr::tr("Connection"),
                          {labelOf(SourceKind::Offline), labelOf(SourceKind::Usps),
                           labelOf(SourceKind::Practice), labelOf(SourceKind::WebTools)})),
      m_seller(namedLabel("sellerState", "strong")),
      m_keychain(namedLabel("keychain", "cautionBar")),
      m_outcome(namedLabel("connection")),
      m_test(pushButton("testConnection", Tr::tr("Test connection"), "primary"))
{
    using enum SourceKind;
    QVBoxLayout *parts = column(
        space::medium,
        {column(space::tight,
                {plainLabel(Tr::tr("Prices and post offices come from"), "strong"), m_source})});
    m_parts = {
        {{Offline},
         plainLabel(
             Tr::tr("USPS's published prices, built in. They need no account and no network."))},
        {{WebTools, WebTools2007}, plainLabel(Tr::tr("The gateway is set under Advanced."))},
        {{Practice},
         plainLabel(Tr::tr("Try Postdesk and train staff with sample labels, at the published "
                           "prices. Nothing is sent to USPS, and nothing is paid for."))}};
    for (const auto &part : std::as_const(m_parts))
        parts->addWidget(part.second);
    m_uspsPart = createUspsPart();
    parts->addWidget(m_uspsPart);
    parts->addLayout(column(space::small, {m_keychain, row(0, {m_test, Stretch()}), m_outcome}));
    parts->addWidget(m_seller);
    parts->addLayout(row(0, {actionButton("setUpLabels", Tr::tr("Set up labels…"), {},
                                          [this] { emit Screen::of(*this).setupRequested(); }),
                             Stretch()}));
    for (QWidget *fold : {createLabelPart(), createAdvancedPart()}) {
        connect(fold->findChild<QPushButton *>(), &QPushButton::toggled, this, [this] {
            m_wantsKeychain = true;
            followSource();
        });
        parts->addWidget(fold);
    }
    parts->addStretch();
    setLayout(column(0, {scrolling(column(0, {card(parts)}))}));
    leaveOutOfState(*this);

    connect(m_source, &Choice::changed, this, [this] {
        if (m_source->index() < int(mainSources.size()))
            m_workspace.settings.setSource(mainSources[size_t(m_source->index())]);
    });
    connect(m_test, &QPushButton::clicked, this,
            [this] { testConnection(m_workspace.settings.source(), m_outcome); });
    connect(&workspace.settings, &Settings::changed, this, &AccountPage::followSource);
    connect(&workspace.service.accounts(), &Accounts::changed, this, &AccountPage::followSource);
    followSource();
}

QWidget *AccountPage::createLabelPart()
{
    Settings &settings = m_workspace.settings;
    Accounts &accounts = m_workspace.service.accounts();
    m_uspsNumbers = group(
        column(space::small,
               {plainLabel(Tr::tr("US labels need the USPS key, approved for labels, and these "
                                  "numbers from USPS's Business Customer Gateway."),
                           "muted"),
                uspsNumberFields(accounts)}));
    m_easyPostAddresses = new QCheckBox(Tr::tr("Check addresses with EasyPost"));
    m_easyPostAddresses->setObjectName("easyPostAddresses");
    connect(m_easyPostAddresses, &QCheckBox::clicked, &settings,
            &Settings::setChecksAddressesAtEasyPost);
    QLabel *outcome = namedLabel("easyPostConnection");
    outcome->hide();
    m_easyPostPart = group(column(
        space::small,
        {credentialField(accounts, Credential::EasyPostKey, "easyPostKey", Tr::tr("API key"), true),
         m_easyPostAddresses,
         plainLabel(Tr::tr("One check comes free with each label. More cost 2¢ each."), "muted"),
         row(0, {actionButton("testEasyPost", Tr::tr("Test the key"), {},
                              [this, outcome] { testConnection(SourceKind::EasyPost, outcome); }),
                 Stretch()}),
         outcome}));
    return new Fold(
        "labelAccounts", Tr::tr("Accounts for labels"),
        column(space::small, {settingChoice(settings, "seller", Tr::tr("Labels come from"),
                                            &Settings::seller, &Settings::setSeller),
                              m_uspsNumbers, m_easyPostPart}));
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
    QLayout *host =
        boundChoice(settings,
                    new Choice("uspsHost", Tr::tr("Server"),
                               {Tr::tr("Production"), Tr::tr("USPS's test host")}),
                    Tr::tr("Server"), &Settings::usesTestHost, &Settings::setUsesTestHost);
    return group(column(space::small, {steps, uspsKeyFields(m_workspace.service.accounts()),
                                       equalRow({group(column(0, {host, Stretch()})), limit})}));
}

QWidget *AccountPage::createAdvancedPart()
{
    Settings &settings = m_workspace.settings;
    Accounts &accounts = m_workspace.service.accounts();
    m_gateway = new Choice(
        "gatewayChoice", labelOf(SourceKind::WebTools),
        {Tr::tr("No gateway"), labelOf(SourceKind::WebTools), labelOf(SourceKind::WebTools2007)});
    connect(m_gateway, &Choice::changed, this, [this, &settings] {
        settings.setSource(std::array{SourceKind::Offline, SourceKind::WebTools,
                                      SourceKind::WebTools2007}[size_t(m_gateway->index())]);
    });
    auto *gateway = new Field("gateway", Tr::tr("Gateway address"), retiredGateway);
    gateway->setText(settings.gateway());
    connect(gateway, &Field::changed, this, [gateway] { gateway->read(parseServerAddress); });
    // Not while typing: half an address is another server's.
    connect(gateway->edit(), &QLineEdit::editingFinished, this, [gateway, &settings] {
        if (!gateway->hasError())
            settings.setGateway(gateway->text());
    });
    return new Fold(
        "advanced", Tr::tr("Advanced"),
        column(
            space::small,
            {plainLabel(Tr::tr(
                 "USPS retired its own Web Tools server on Jan 25, 2026. Use this with a gateway "
                 "that "
                 "still speaks the protocol; its operator gives you the address and a user ID.")),
             m_gateway, gateway,
             equalRow({credentialField(accounts, Credential::WebToolsUserId, "userId",
                                       Tr::tr("User ID"), false),
                       credentialField(accounts, Credential::WebToolsPassword, "password",
                                       Tr::tr("Password"), true)}),
             merchantAccountEditor(accounts)}));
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
    const Settings &settings = m_workspace.settings;
    const bool sellsAtUsps = settings.seller() == Seller::Usps;
    m_uspsPart->setVisible(source == SourceKind::Usps
                           || (sellsAtUsps && m_uspsNumbers->parentWidget()->isVisibleTo(this)));
    const Environment environment = m_workspace.labels.environment();
    const QString seller = Tr::tr("Labels come from %1").arg(labelOf(settings.seller()));
    showText(m_seller, sellsAtUsps || environment == Environment::Practice ? QString()
                       : environment == Environment::Test ? Tr::tr("%1 (test)").arg(seller)
                                                          : seller);
    m_uspsNumbers->setVisible(sellsAtUsps);
    m_easyPostPart->setVisible(!sellsAtUsps || settings.checksAddressesAtEasyPost());
    m_easyPostAddresses->setChecked(settings.checksAddressesAtEasyPost());

    const QSignalBlocker quiet(m_source);
    const QSignalBlocker quietToo(m_gateway);
    const int main = int(std::ranges::find(mainSources, source) - mainSources.begin());
    m_source->setOffered(int(mainSources.size()), main == int(mainSources.size()));
    m_source->setIndex(main);
    m_gateway->setIndex(source == SourceKind::WebTools       ? 1
                        : source == SourceKind::WebTools2007 ? 2
                                                             : 0);
    showText(m_keychain, hasAccount || m_wantsKeychain ? accounts.problem() : QString());
    m_test->setVisible(hasAccount);
    if (std::exchange(m_shown, source) != source) {
        m_testing.reset();
        showText(m_outcome, {});
    }
}

void AccountPage::testConnection(SourceKind source, QLabel *outcome)
{
    showBar(outcome, Tr::tr("Testing…"), "muted");
    m_testing = m_workspace.service.testConnection(source);
    m_testing->then([this, outcome](const Result<QList<ApiAccess>> &apis) {
        showAccess(outcome, apis);
        QTimer::singleShot(
            0, this, [this, outcome] { findChild<QScrollArea *>()->ensureWidgetVisible(outcome); });
    });
}

} // namespace postdesk
