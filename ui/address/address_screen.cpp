#include "address_screen.h"

#include "core/model/office_text.h"
#include "core/model/quote_text.h"
#include "ui/widgets/address_comparison.h"
#include "ui/widgets/address_editor.h"
#include "ui/widgets/field.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/text_pane.h"

#include "core/addresses/address_checker.h"
#include "core/addresses/address_layouts.h"
#include "ui/widgets/form_state.h"
#include "ui/widgets/zip_picker.h"
#include <QClipboard>
#include <QGuiApplication>
#include <QPushButton>
#include <QStackedLayout>

namespace postdesk {

AddressScreen::AddressScreen(Station &station)
    : m_station(station),
      m_workspace(station.workspace),
      m_editor(new AddressEditor(m_workspace.addresses)),
      m_comparison(new AddressComparison),
      m_problem(namedLabel("addressMessage", "errorBar")),
      m_status(namedLabel("status")),
      m_state(namedLabel("liveState")),
      m_findings(textPane("findings", Tr::tr("What the check found"))),
      m_zips(new ZipPicker),
      m_pages(new QStackedLayout)
{
    m_pages->addWidget(
        promptCard(Tr::tr("Check an address"),
                   Tr::tr("Paste it from anywhere, with or without a name and phone. A ZIP code "
                          "alone gives its city, and a city its ZIP codes.")));
    m_pages->addWidget(createResult());
    m_liveButtons =
        group(row(space::small, {actionButton(
                                     "checkLive", Tr::tr("Check live (F5)"), Qt::Key_F5,
                                     [this] { askLive(AddressQuestion::Verify); }, "primary"),
                                 actionButton("findZip", Tr::tr("Find ZIP only (F4)"), Qt::Key_F4,
                                              [this] { askLive(AddressQuestion::FindZip); }),
                                 Stretch()}));
    layOut(Tr::tr("Address"), column(space::medium, {m_editor, m_problem, m_liveButtons}),
           group(m_pages), 62);

    connect(m_editor, &AddressEditor::changed, this, &AddressScreen::checkOffline);
    connect(m_editor, &AddressEditor::entered, this, [this] { askLive(AddressQuestion::Verify); });
    connect(
        m_zips, &ZipPicker::picked, this,
        [this](const QString &zip) {
            Address address = m_editor->address();
            address.zip = zip;
            m_editor->setAddress(address);
        },
        Qt::QueuedConnection);
    addCommand(Tr::tr("Clear the form"), Qt::Key_Escape, [this] {
        clearForm([this] { m_editor->clear(); });
        m_editor->setFocus();
    });
    addCommand(Tr::tr("Switch between the typed and corrected address"), Qt::Key_F2,
               [this] { m_comparison->chooseOther(); });
}

QWidget *AddressScreen::createResult()
{
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 1.25);
    large.setBold(true);
    m_status->setFont(large);
    return group(column(
        space::small,
        {m_status, m_state, m_zips, m_comparison,
         flow({actionButton("copyAddress", Tr::tr("Copy (F8)"), Qt::Key_F8, [this] { copy(); }),
               actionButton("quoteAddress", Tr::tr("Quote to here (F9)"), Qt::Key_F9,
                            [this] { carryToQuote(); }),
               actionButton("shipAddress", Tr::tr("Ship to here"), {},
                            [this] { emit shipRequested(m_comparison->chosen(), {}, {}); }),
               actionButton("officesNear", Tr::tr("Post offices near here"), {},
                            [this] { emit officesRequested(m_comparison->chosen()); })}),
         m_findings}));
}

void AddressScreen::enter()
{
    // A live answer cost a call, so it stays while the address does.
    if (m_pages->currentIndex() == 0
        || m_liveButtons->isHidden() == m_workspace.addresses.asksLive())
        checkOffline();
    else
        emit sourceChanged(m_sourceText);
    m_editor->setFocus();
}

QString AddressScreen::keys() const
{
    return Tr::tr("Esc clear  ·  F2 other address");
}

void AddressScreen::checkOffline()
{
    m_call.reset();
    m_cityCall.reset();
    m_editor->clearMessages();
    m_liveButtons->setVisible(m_workspace.addresses.asksLive());
    showText(m_problem, m_editor->problem());
    const Address address = m_editor->address();
    if (address.lines().isEmpty() || !m_editor->problem().isEmpty()) {
        m_pages->setCurrentIndex(0);
        m_station.checkedAddress = {};
        emit sourceChanged(addressSourceText({}));
        return;
    }
    showCheck(m_workspace.addresses.checkOffline(
        address, address.street.isEmpty() ? AddressQuestion::FindZip : AddressQuestion::Verify));
}

void AddressScreen::askLive(AddressQuestion question)
{
    const Address address = m_editor->address();
    if (address.lines().isEmpty() && m_editor->problem().isEmpty())
        showText(m_problem, Tr::tr("Type or paste an address."));
    if (m_pages->currentIndex() == 0 || !m_workspace.addresses.asksLive() || m_call)
        return;
    showBar(m_state, Tr::tr("Asking…"), "infoBar");
    if (const auto zip = Zip::parse(address.zip); zip && address.street.isEmpty()) {
        askCity(*zip);
        return;
    }
    m_call = m_workspace.addresses.check({address}, question);
    m_call->then([this](const Result<AddressChecks> &checks) {
        m_call.reset();
        m_liveButtons->setVisible(m_workspace.addresses.asksLive());
        if (const auto check =
                checks.and_then([](const AddressChecks &all) { return all.first(); }))
            showCheck(*check);
        else
            showBar(m_state, check.error().message, "errorBar");
    });
}

void AddressScreen::askCity(const Zip &zip)
{
    m_cityCall = m_workspace.addresses.cities({zip});
    m_cityCall->then([this](const Result<CityAnswers> &answers) {
        const auto place =
            answers.and_then([](const CityAnswers &all) { return all.places.first(); });
        if (!place || !answers->from.fallbackReason.isEmpty())
            showBar(m_state, place ? answers->from.fallbackReason : place.error().message,
                    "errorBar");
        else
            showBar(m_state, Tr::tr("USPS has %1 for %2.").arg(place->display(), place->zip),
                    "goodBar");
    });
}

void AddressScreen::showCheck(const AddressCheck &check)
{
    using enum AddressStatus;
    const QMap<AddressStatus, const char *> roles{{Deliverable, "goodBar"},
                                                  {Plausible, "infoBar"},
                                                  {NeedsUnit, "cautionBar"},
                                                  {Ambiguous, "cautionBar"}};
    showBar(m_status, headlineOf(check), roles.value(check.status, "errorBar"));
    showBar(m_state, check.from.fallbackReason, "cautionBar");
    m_comparison->compare(m_editor->address(), check.address);
    m_station.checkedAddress = check.address;
    m_zips->setEntries(check.zips);
    m_zips->setVisible(check.zips.size() > 1 && check.status != Implausible);
    QStringList notes = check.notes;
    if (check.status == Plausible && check.address.country.isEmpty())
        notes.append(Tr::tr("Only USPS can say whether the street and number exist."));
    QString text;
    for (const QString &note : std::as_const(notes))
        text += QStringLiteral("• ") + note + u'\n';
    m_findings->setPlainText(text + u'\n' + factsText(check.details) + sourceTextOf(check));
    m_pages->setCurrentIndex(1);
    m_sourceText = sourceTextOf(check);
    if (isVisible())
        emit sourceChanged(m_sourceText);
}

void AddressScreen::copy()
{
    QGuiApplication::clipboard()->setText(printedLines(m_comparison->chosen()).join(u'\n'));
    showBar(m_state, Tr::tr("Copied."), "goodBar");
}

void AddressScreen::carryToQuote()
{
    if (const Address &to = m_comparison->chosen(); !to.country.isEmpty())
        emit shipRequested(to, {}, {});
    else if (to.zip.isEmpty() && to.state.isEmpty())
        showBar(m_state, Tr::tr("Add the ZIP code, or the city and state."), "errorBar");
    else
        emit quoteRequested(m_comparison->chosen());
}

} // namespace postdesk
