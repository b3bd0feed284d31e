#include "returns_screen.h"

#include "core/model/quote_text.h"
#include "core/shipping/return_rules.h"
#include "ui/labels/purchase_panel.h"
#include "ui/widgets/address_editor.h"
#include "ui/widgets/choice.h"
#include "ui/widgets/field.h"
#include "ui/widgets/fold.h"
#include "ui/widgets/look.h"
#include "ui/widgets/measure_fields.h"
#include "ui/widgets/parcel_helpers.h"
#include "ui/widgets/parts.h"

#include "core/counter/sale_lines.h"
#include "core/model/numbers.h"
#include "core/model/whole_number.h"
#include "core/shipping/purchase_rules.h"
#include "ui/sale/sale_option.h"
#include "ui/ship/customs_editor.h"
#include "ui/widgets/contents_question.h"
#include "ui/widgets/customer_list.h"
#include "ui/widgets/parcel_kind.h"
#include "ui/widgets/shop_dialog.h"
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace postdesk {

namespace {

const QStringList &countryCodes()
{
    static const QStringList codes{"", "CA", "AU"};
    return codes;
}

constexpr std::array returnServices{Service::GroundAdvantage, Service::Priority,
                                    Service::PriorityExpress};

} // namespace

ReturnsScreen::ReturnsScreen(Station &station)
    : m_workspace(station.workspace),
      m_editor(new AddressEditor(m_workspace.addresses)),
      m_country(new Choice("country", Tr::tr("Country"),
                           {Tr::tr("United States"), Tr::tr("Canada"), Tr::tr("Australia")})),
      m_image(Choice::of<ImageFormat>("image", Tr::tr("File format"))),
      m_shopPhone(actionButton("shopPhone", {}, {},
                               [this] {
                                   Address customer = m_editor->address();
                                   customer.phone =
                                       m_workspace.settings.shopAddresses().value(0).phone;
                                   m_editor->setAddress(customer);
                               })),
      m_create(actionButton(
          "create", {}, Qt::Key_F9, [this] { create(); }, "primary")),
      m_goesTo(namedLabel("goesTo")),
      m_price(namedLabel("returnPrice", "infoBar")),
      m_panel(new PurchasePanel(
          m_workspace,
          group(
              column(space::small,
                     {m_goesTo, m_price,
                      promptCard(Tr::tr("Make a return label"),
                                 Tr::tr("Paste the customer's address, type the weight, and press "
                                        "F9. You can then print the label or email it."),
                                 actionButton("openReturns", Tr::tr("Open returns (F7)"), {},
                                              [this] { emit openReturnsRequested(); }))}))))
{
    m_editor->setAsksForContact(true);
    m_editor->setBoxLines(3);
    new CustomerList(*m_editor, m_workspace.labels);
    QLayout *parcel = fieldRow({{addField("weight", Tr::tr("Weight")), 1},
                                {addField("rma", Tr::tr("RMA or order number")), 1}});
    QLayout *about = fieldRow({{addField("reason", Tr::tr("Reason"), Tr::tr("Optional")), 3},
                               {addField("boxes", Tr::tr("Boxes"), "1"), 1}});
    m_customs = new CustomsEditor(m_workspace, Contents::ReturnedGoods);
    connect(m_customs, &CustomsEditor::changed, this, [this] { review(false); });
    m_inside = new ContentsQuestion([this] { review(false); });
    m_sale = new SaleOption(m_workspace, false, [this] { review(false); });
    m_domestic = createDomesticOptions();
    m_foreign = createForeignOptions();
    m_options = new Fold("options", Tr::tr("Service, QR code and more"),
                         column(space::small, {m_domestic, m_foreign, m_image}));
    layOut(Tr::tr("Returns"),
           column(space::small,
                  {plainLabel(Tr::tr("The customer who sends it back"), "strong"), m_editor,
                   m_shopPhone, m_country, parcel, about, m_customs, m_inside, m_sale, m_options}),
           m_panel, 62, m_create);

    connect(m_editor, &AddressEditor::changed, this, [this] {
        const Address customer = m_editor->address();
        if (!customer.country.isEmpty() || customer.zip.size() == 5)
            m_country->setIndex(
                int(std::max<qsizetype>(0, countryCodes().indexOf(customer.country))));
        review(false);
    });
    connect(m_editor, &AddressEditor::entered, this, [this] { m_fields["weight"]->setFocus(); });
    for (const Choice *choice : findChildren<Choice *>()) {
        if (!m_panel->isAncestorOf(choice))
            connect(choice, &Choice::changed, this, [this] { review(false); });
    }
    connect(m_panel, &PurchasePanel::failed, this,
            [this](const QList<Error> &errors) { pointAtFields(*this, errors); });
    bindToScale(*m_fields["weight"], station);
    connect(&m_workspace.service.accounts(), &Accounts::changed, this, &ReturnsScreen::listChoices);
    connect(&m_workspace.service.accounts(), &Accounts::loaded, this, [this] {
        if (!m_panel->showsLabel())
            review(false);
    });
    connect(m_shop, &QComboBox::activated, this, [this] { review(false); });
    addCommand(Tr::tr("Answer the question about the contents"), Qt::Key_F3,
               [this] { m_inside->takeNextAnswer(); });
    connect(&m_workspace.sales, &SaleDesk::ended, this,
            [this] { clearForNextCustomer([this] { clearForm([this] { clear(); }); }); });
    addCommand(Tr::tr("Open returns"), Qt::Key_F7, [this] { emit openReturnsRequested(); });
    connect(m_broker, &QCheckBox::toggled, this, [this] { review(false); });
    addCommand(Tr::tr("Clear the form"), Qt::Key_Escape,
               [this] { clearForm([this] { clear(); }); });
}

Field *ReturnsScreen::addField(const QString &name, const QString &label, const QString &example)
{
    auto *field = new Field(name, label, example);
    field->setCompact();
    connect(field, &Field::changed, this, [this] { review(false); });
    return *m_fields.insert(name, field);
}

QWidget *ReturnsScreen::createDomesticOptions()
{
    m_service = new Choice("service", Tr::tr("Service"),
                           {Tr::tr("Ground Advantage"), Tr::tr("Priority"), Tr::tr("Express")});
    m_shop = dropDown("shop", Tr::tr("Return to"));
    m_broker = new QCheckBox(Tr::tr("A QR code, for a customer with no printer"));
    m_broker->setObjectName("labelBroker");
    m_kind = new ParcelKind([this] { review(false); });
    return group(
        column(space::small, {m_service, m_broker,
                              addField("size", Tr::tr("Size"), Tr::tr("such as 10x8x4 (optional)")),
                              plainLabel(Tr::tr("Return to"), "strong"), m_shop, m_kind}));
}

QWidget *ReturnsScreen::createForeignOptions()
{
    m_account = dropDown("account", Tr::tr("Merchant account"));
    m_askedBy = new Choice("askedBy", Tr::tr("Asked for by"),
                           {Tr::tr("By a clerk or call center"), Tr::tr("By the customer")});
    return group(
        column(space::small, {plainLabel(Tr::tr("Merchant account"), "strong"), m_account,
                              addField("description", Tr::tr("What is being returned")), m_askedBy,
                              plainLabel(Tr::tr("To have the service email the label:"), "muted"),
                              equalRow({addField("recipient-email", Tr::tr("To this address")),
                                        addField("recipient-name", Tr::tr("Their name"))}),
                              equalRow({addField("sender-email", Tr::tr("From this address")),
                                        addField("sender-name", Tr::tr("Your name"))}),
                              addField("bcc", Tr::tr("Blind copy"))}));
}

void ReturnsScreen::listChoices()
{
    setItems(m_shop, m_workspace.settings.shopNames());
    QStringList accounts;
    std::ranges::transform(m_workspace.service.accounts().merchants(), std::back_inserter(accounts),
                           &MerchantAccount::name);
    setItems(m_account, accounts);
}

void ReturnsScreen::enter()
{
    m_workspace.labels.lookForAccount();
    listChoices();
    m_editor->setFocus();
    const bool practice = m_workspace.labels.environment() == Environment::Practice;
    emit sourceChanged(
        practice ? liveSourceText("practice", {}, {})
                 : Tr::tr("Labels come from %1").arg(labelOf(m_workspace.labels.seller())));
    if (!m_panel->showsLabel())
        review(false);
}

QString ReturnsScreen::keys() const
{
    return Tr::tr("Esc clear  ·  F7 open returns");
}

void ReturnsScreen::start(const ReturnRequest &request)
{
    changeForm(Tr::tr("The form was filled in."), [&] {
        clear();
        m_editor->setAddress(request.customer);
        m_fields["weight"]->setText(request.weight > Weight()
                                        ? typedWeight(request.weight, m_workspace.settings.units())
                                        : QString());
        m_fields["size"]->setText(request.size ? typedSize(*request.size) : QString());
        m_fields["rma"]->setText(request.rma);
        m_kind->set(request.parcel());
        m_inside->setAnswer(insideOf(request.traits));
        const QList<Address> shops = m_workspace.settings.shopAddresses();
        m_shop->setCurrentIndex(int(std::max<qsizetype>(0, shops.indexOf(request.shop))));
    });
    review(false);
    m_fields[request.weight > Weight() ? "reason" : "weight"]->setFocus();
}

ReturnRequest ReturnsScreen::read()
{
    const auto text = [this](const char *name) { return m_fields[name]->text(); };
    const Units units = m_workspace.settings.units();
    ReturnRequest request{
        .customer = m_editor->address(),
        .weight = readWeight(*m_fields["weight"], units).value_or(Weight()),
        .rma = text("rma"),
        .image = ImageFormat(m_image->index()),
        .shop = m_workspace.settings.shopAddresses().value(m_shop->currentIndex()),
        .size = readSize(*m_fields["size"], units),
        .service = returnServices[size_t(m_service->index())],
        .labelBroker = m_broker->isChecked(),
        .merchantAccount = m_account->currentText(),
        .description = text("description"),
        .byCallCenter = m_askedBy->index() == 0,
        .senderName = text("sender-name"),
        .senderEmail = text("sender-email"),
        .recipientName = text("recipient-name"),
        .recipientEmail = text("recipient-email"),
        .recipientBcc = text("bcc"),
        .reason = text("reason"),
        .boxes = m_fields["boxes"]
                     ->read([](const QString &count) { return parseWholeNumber(count, mostBoxes); })
                     .value_or(1),
        .inside = m_inside->answer()};
    // A country that has no button stays, to be refused.
    if (m_country->index() > 0 || countryCodes().contains(request.customer.country))
        request.customer.country = countryCodes()[m_country->index()];
    followRoute(request);
    return request;
}

void ReturnsScreen::followRoute(ReturnRequest &request)
{
    const auto from = Zip::parse(request.customer.zip);
    const auto to = Zip::parse(request.shop.zip);
    const bool isRouted = from && to && !request.isFromAbroad();
    if (!request.isFromAbroad()) {
        request.form = m_kind->form();
        request.traits = m_kind->traits();
    }
    const QuoteRequest terms =
        isRouted ? QuoteRequest{*from, *to, request.parcel()} : QuoteRequest();
    m_customs->setVisible(customsNeedOf(terms) != CustomsNeed::None);
    if (m_customs->isHidden())
        return;
    m_customs->setParcel(terms);
    request.customs = m_customs->form();
}

bool ReturnsScreen::isWorking() const
{
    return m_panel->isBusy();
}

bool ReturnsScreen::review(bool withFaults)
{
    m_editor->clearMessages();
    for (Field *field : std::as_const(m_fields))
        field->showNote({});
    m_panel->reset();
    const ReturnRequest typed = read();
    m_domestic->setVisible(!typed.isFromAbroad());
    m_foreign->setVisible(typed.isFromAbroad());
    m_options->setChosenCount(
        typed.isFromAbroad() ? 0
                             : int(m_service->index() != 0) + int(typed.labelBroker)
                                   + int(typed.size.has_value()) + int(m_kind->chosen().size()));
    if (typed.isFromAbroad() && m_workspace.labels.environment() != Environment::Practice)
        m_workspace.service.accounts().load();

    Review prepared = m_workspace.checkout.check({typed, m_workspace.labels.environment()});
    if (const QString unread = joinFilled({m_editor->problem(), firstErrorIn(m_fields.values())});
        !unread.isEmpty())
        prepared.problems = {{.message = unread}};
    showTerms(prepared);
    for (const Error &change : std::as_const(prepared.changes))
        showAtField(*this, change, false);
    const QString shopPhone =
        northAmericanPhone(m_workspace.settings.shopAddresses().value(0).phone);
    const bool phoneIsForeign =
        typed.customer.country == u"AU" && northAmericanPhone(typed.customer.phone).isEmpty();
    m_shopPhone->setText(Tr::tr("Use the shop's phone, %1").arg(shopPhone));
    m_shopPhone->setVisible(phoneIsForeign && !shopPhone.isEmpty());
    QStringList elsewhere;
    for (const Error &fault : std::as_const(prepared.problems)) {
        if ((withFaults || (phoneIsForeign && fault.field == u"phone"))
            && !showAtField(*this, fault))
            elsewhere.append(fault.message);
    }
    if (withFaults && !prepared.problems.isEmpty()) {
        m_panel->showProblem(elsewhere.isEmpty()
                                 ? Tr::tr("Nothing was sent. See the marked fields.")
                                 : elsewhere.join(u'\n'));
        pointAtFields(*this, prepared.problems);
        if (std::ranges::count(prepared.problems, "shop", &Error::field) > 0
            && m_shop->count() == 0)
            askForShop(*this, m_workspace, [this] { enter(); });
    }
    return prepared.problems.isEmpty();
}

void ReturnsScreen::showTerms(const Review &review)
{
    const auto &request = std::get<ReturnRequest>(review.wish.request);
    const QStringList shop = request.shop.lines();
    showText(m_goesTo,
             request.isFromAbroad()
                 ? Tr::tr("A return from abroad needs a USPS merchant account, which you enter in "
                          "Settings under Advanced. The package goes to that account's address.")
             : shop.isEmpty()
                 ? Tr::tr("The package goes to your shop. Postdesk will ask for its address.")
                 : Tr::tr("The package goes to: %1").arg(shop.join(", ")));
    const bool lacksAccount = !request.isFromAbroad() && m_workspace.labels.lacksAccount();
    QString terms = joinFilled(
        {returnPriceText(review), lacksAccount ? QString() : whenReturnIsCharged(review)});
    if (m_sale->isOn()) {
        const auto line = returnLine(request, m_workspace.service);
        terms = line ? Tr::tr("%1: the customer pays %2.")
                           .arg(line->name, (line->each() * request.boxes).display())
                     : line.error().message;
    }
    showText(m_price,
             review.problems.isEmpty() && (review.price || m_sale->isOn()) ? terms : QString());
    m_create->setText(lacksAccount        ? Tr::tr("Set up labels (F9)")
                      : request.boxes > 1 ? Tr::tr("Make %1 labels (F9)").arg(request.boxes)
                                          : Tr::tr("Make the label (F9)"));
}

void ReturnsScreen::create()
{
    if (m_country->index() == 0 && m_workspace.labels.lacksAccount()) {
        emit setupRequested();
        return;
    }
    if (m_panel->isBusy() || (m_customs->isVisible() && !m_customs->addTypedItem())
        || !review(true))
        return;
    Wish wish{read(), m_workspace.labels.environment()};
    const Review checked = m_workspace.checkout.check(wish);
    if (const auto line =
            returnLine(std::get<ReturnRequest>(checked.wish.request), m_workspace.service);
        line && m_sale->isOn())
        m_workspace.sales.attach(wish, *line);
    m_panel->start(wish);
}

void ReturnsScreen::clear()
{
    for (const char *name : {"weight", "rma", "reason", "boxes", "size", "description",
                             "recipient-email", "recipient-name"})
        m_fields[name]->setText({});
    m_service->setIndex(0);
    m_broker->setChecked(false);
    m_kind->set({});
    m_inside->setAnswer(Inside::NotAsked);
    m_customs->clear();
    m_editor->clear();
    m_country->setIndex(0);
    m_editor->setFocus();
}

} // namespace postdesk
