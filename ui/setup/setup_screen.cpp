#include "setup_screen.h"

#include "ui/settings/account_parts.h"
#include "ui/settings/printers_page.h"
#include "ui/widgets/address_editor.h"
#include "ui/widgets/field.h"
#include "ui/widgets/form_state.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include <QDesktopServices>
#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>

namespace postdesk {

namespace {

QLayout *way(const QString &name, const QString &title, const QString &terms,
             const std::function<void()> &choose)
{
    return column(space::tight,
                  {row(0, {actionButton(name, title, {}, choose), Stretch()}), plainLabel(terms)});
}

/// Its address stays in sight, for a computer that opens no browser.
QLayout *numberedStep(int number, const QString &text, const QString &link = {})
{
    QVBoxLayout *step = column(space::tight, {plainLabel(QString::number(number) + ". " + text)});
    if (!link.isEmpty())
        step->addLayout(
            row(0, {actionButton(
                        "link" + QString::number(number), Tr::tr("Open %1").arg(link), {},
                        [link] { QDesktopServices::openUrl(QUrl("https://" + link)); }, "slim"),
                    Stretch()}));
    return step;
}

} // namespace

SetupScreen::SetupScreen(Workspace &workspace)
    : m_workspace(workspace),
      m_pages(new QStackedWidget),
      m_step(namedLabel("setupStep", "heading")),
      m_state(namedLabel("setupState")),
      m_summary(namedLabel("setupSummary")),
      m_next(actionButton(
          "setupNext", {}, Qt::Key_F9, [this] { goOn(); }, "primary")),
      m_shop(new AddressEditor(workspace.addresses))
{
    m_shop->setAsksForContact(true);
    m_shop->setBoxLines(3);
    connect(m_shop, &AddressEditor::entered, this, [this] { m_next->setFocus(); });
    for (QLayout *page : std::initializer_list<QLayout *>{
             createWays(), createEasyPostSteps(), createUspsSteps(),
             column(space::small,
                    {plainLabel(Tr::tr("It goes on every label, and returns come back to it. "
                                       "Customs forms and pickups use its phone number.")),
                     m_shop}),
             column(space::small,
                    {plainLabel(Tr::tr("Choose the printer for labels, and print a test page. With "
                                       "none, Postdesk asks when it first prints.")),
                     new PrintersPage(workspace.settings)}),
             column(0, {m_summary})})
        m_pages->addWidget(scrolling(column(0, {card(page), Stretch()})));
    leaveOutOfState(*m_pages);
    QVBoxLayout *all =
        column(space::small, {screenTitle(Tr::tr("Set up labels")), m_step, m_pages, m_state,
                              row(space::small, {m_next,
                                                 actionButton("setupBack", Tr::tr("Go back (Esc)"),
                                                              Qt::Key_Escape, [this] { goBack(); }),
                                                 Stretch()})});
    all->setStretchFactor(m_pages, 1);
    layOut(all);
}

QLayout *SetupScreen::createWays()
{
    return column(
        space::large,
        {way("connectEasyPost", Tr::tr("Connect EasyPost"),
             Tr::tr("Real USPS labels in about ten minutes. You sign up, and put money for postage "
                    "in its wallet. The first 3,000 labels a month have no fee."),
             [this] { turnTo(EasyPost); }),
         way("connectUsps", Tr::tr("Connect USPS directly"),
             Tr::tr("Real labels with no fee, and returns that are charged only when used. It "
                    "needs a USPS business account, a payment account and USPS's approval, which "
                    "can take weeks."),
             [this] { turnTo(Usps); }),
         way("tryPractice", Tr::tr("Try it in Practice"),
             Tr::tr(
                 "It is free, and needs no account. The labels are samples that cannot be mailed."),
             [this] {
                 m_workspace.settings.setSource(SourceKind::Practice);
                 emit finished();
             })});
}

QLayout *SetupScreen::createEasyPostSteps()
{
    m_key = new Field("easyPostKey", Tr::tr("API key"));
    m_key->edit()->setEchoMode(QLineEdit::Password);
    connect(m_key, &Field::entered, this, &SetupScreen::goOn);
    return column(space::medium,
                  {numberedStep(1, Tr::tr("Sign up at EasyPost. A USPS account comes with it."),
                                "www.easypost.com/signup"),
                   numberedStep(2, Tr::tr("Under Billing, put money in the wallet. That is free "
                                          "from a bank account, and costs 3.75% by card.")),
                   numberedStep(3,
                                Tr::tr("Under API Keys, copy the production key. The test key "
                                       "gives free labels that cannot be mailed."),
                                "www.easypost.com/account/settings"),
                   numberedStep(4, Tr::tr("Paste the key here.")), m_key});
}

QLayout *SetupScreen::createUspsSteps()
{
    Accounts &accounts = m_workspace.service.accounts();
    return column(
        space::medium,
        {numberedStep(1, Tr::tr("Make a free USPS business account, and add an app to it."),
                      "developers.usps.com"),
         numberedStep(2, Tr::tr("Paste the app's key and secret here. They are enough for live "
                                "prices and post offices.")),
         uspsKeyFields(accounts),
         numberedStep(3,
                      Tr::tr("For labels, enroll in USPS Ship, open a payment account, and ask "
                             "USPS to approve your app for labels."),
                      "gateway.usps.com"),
         numberedStep(4, Tr::tr("Once it is approved, enter the numbers that USPS gave you.")),
         uspsNumberFields(accounts)});
}

void SetupScreen::enter()
{
    emit sourceChanged({});
    turnTo(Ways);
}

void SetupScreen::turnTo(Page page)
{
    const QStringList steps{
        Tr::tr("Choose where labels come from"),  Tr::tr("Step 1 of 3: your EasyPost key"),
        Tr::tr("Step 1 of 3: your USPS account"), Tr::tr("Step 2 of 3: your shop's address"),
        Tr::tr("Step 3 of 3: your printer"),      Tr::tr("What works now")};
    m_testing.reset();
    m_state->hide();
    m_step->setText(steps[page]);
    m_pages->setCurrentIndex(page);
    m_next->setText(page == EasyPost || page == Usps ? Tr::tr("Test it and go on (F9)")
                    : page == Done                   ? Tr::tr("Finish (F9)")
                                                     : Tr::tr("Go on (F9)"));
    m_next->setVisible(page != Ways);
    if (page == EasyPost || page == Usps)
        m_workspace.service.accounts().load();
    if (page == EasyPost && Accounts::isFromEnvironment(Credential::EasyPostKey)) {
        m_key->edit()->setEnabled(false);
        m_key->showNote(Tr::tr("Set by %1").arg(variableOf(Credential::EasyPostKey)));
    }
    if (page == Shop && m_shop->address().street.isEmpty())
        m_shop->setAddress(m_workspace.settings.shopAddresses().value(
            0, {.zip = m_workspace.settings.originZip()}));
    if (page == Done)
        m_summary->setText(joinFilled(whatWorks(), "\n\n"));
    const QList<QWidget *> first{findChild<QWidget *>("connectEasyPost"),
                                 m_key,
                                 findChild<QWidget *>("clientId"),
                                 m_shop,
                                 m_next,
                                 m_next};
    first[page]->setFocus(Qt::TabFocusReason);
}

void SetupScreen::goBack()
{
    const auto page = Page(m_pages->currentIndex());
    if (page == Ways)
        emit finished();
    else
        turnTo(page > Shop ? Page(page - 1) : Ways);
}

void SetupScreen::showProblem(const QString &message)
{
    showBar(m_state, message, "errorBar");
}

void SetupScreen::goOn()
{
    // A field stores its text when it loses the focus.
    QWidget *typedIn = focusWidget();
    m_next->setFocus();
    switch (Page(m_pages->currentIndex())) {
    case EasyPost: testEasyPost(); break;
    case Usps: testUsps(); break;
    case Shop:
        if (const auto stored = m_workspace.storeShop(
                m_shop->address(), m_workspace.settings.shopAddresses().isEmpty() ? -1 : 0)) {
            m_shop->clear();
            turnTo(Printer);
        } else {
            showProblem(stored.error().message);
            (typedIn ? typedIn : m_shop)->setFocus();
        }
        break;
    case Printer: turnTo(Done); break;
    case Ways:
    case Done: emit finished();
    }
}

void SetupScreen::testEasyPost()
{
    if (m_testing)
        return;
    showBar(m_state, Tr::tr("Testing…"), "infoBar");
    m_testing = m_workspace.connectEasyPost(m_key->text());
    m_testing->then([this](const Result<QList<ApiAccess>> &apis) {
        m_testing.reset();
        if (apis) {
            m_access = *apis;
            m_key->setText({});
            turnTo(Shop);
        } else {
            m_key->setFocus();
        }
        showAccess(m_state, apis);
    });
}

void SetupScreen::testUsps()
{
    showBar(m_state, Tr::tr("Testing…"), "infoBar");
    m_testing = m_workspace.connectUsps();
    m_testing->then([this](const Result<QList<ApiAccess>> &apis) {
        if (apis) {
            m_access = *apis;
            turnTo(Shop);
        }
        showAccess(m_state, apis);
    });
}

QStringList SetupScreen::whatWorks() const
{
    const Settings &settings = m_workspace.settings;
    const LabelOffice &labels = m_workspace.labels;
    const auto forLabels = std::ranges::find(m_access, "labels", &ApiAccess::id);
    QString buying =
        Tr::tr("You can buy real labels and returns from %1.").arg(labelOf(labels.seller()));
    if (labels.lacksAccount()
        || (labels.seller() == Seller::Usps && forLabels != m_access.end() && !forLabels->allowed))
        buying = Tr::tr("Labels cannot be bought yet. They need USPS's approval and the numbers of "
                        "your account. EasyPost can sell them meanwhile.");
    else if (labels.environment() == Environment::Test)
        buying = Tr::tr("You can make test labels, which cost nothing and cannot be mailed. For "
                        "real ones, come back with the production key.");
    const QString printer = settings.printSetup().printerFor(settings.printSetup().paper);
    return {buying,
            labels.seller() == Seller::EasyPost
                ? Tr::tr("You see EasyPost's price before each purchase. It charges for a return "
                         "when the label is made.")
                : QString(),
            settings.source() == SourceKind::Offline
                ? Tr::tr("Quotes use the published prices. A free USPS key, in Settings, adds live "
                         "ones and post office hours.")
                : Tr::tr("Quotes and post offices are live."),
            settings.checksAddressesAtEasyPost()
                ? Tr::tr("EasyPost checks each address before you buy its label.")
                : QString(),
            printer.isEmpty() ? Tr::tr("No printer is set, so Postdesk will ask for one.")
                              : Tr::tr("Labels print on %1.").arg(printer),
            m_workspace.service.accounts().problem().isEmpty()
                ? QString()
                : Tr::tr("This computer has no keychain to keep the key in, so Postdesk will ask "
                         "for it again after it closes.")};
}

} // namespace postdesk
