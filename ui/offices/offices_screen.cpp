#include "offices_screen.h"

#include "core/model/office_text.h"
#include "office_view.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/field.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/tag_form.h"

#include "ui/widgets/printing.h"
#include <QDesktopServices>
#include <QPushButton>
#include <QStackedLayout>

namespace postdesk {

namespace {

enum Page { Prompt, NeedsLiveSource, Results, Nothing };

} // namespace

OfficesScreen::OfficesScreen(Station &station)
    : m_station(station),
      m_workspace(station.workspace),
      m_near(new Field("near", Tr::tr("Near"), Tr::tr("ZIP code, city or address"))),
      m_radius(new Field("radius", Tr::tr("Miles"), "10")),
      m_count(new Field("count", Tr::tr("How many"), "10")),
      m_filters(new TagForm("filters", Tr::tr("Filters"))),
      m_state(namedLabel("liveState")),
      m_view(new OfficeView(m_workspace.service)),
      m_pages(new QStackedLayout)
{
    m_near->edit()->setProperty("role", "large");
    createPages();
    QPushButton *import = actionButton("importOffices", Tr::tr("Import USPS's list…"), {}, [this] {
        chooseFile(*this, Tr::tr("USPS's ZIP Locale Detail"),
                   [this](const QString &path) { importList(path); });
    });
    m_builtIn = actionButton("builtInOffices", Tr::tr("Go back to the built-in list"), {},
                             [this] { useBuiltInList(); });
    QPushButton *locator = actionButton("locator", Tr::tr("USPS's locator in the browser"), {},
                                        [this] { openInBrowser(uspsLocatorUrl()); });
    layOut(Tr::tr("Post offices"),
           column(space::small, {m_near, equalRow({m_radius, m_count}), m_filters,
                                 actionButton(
                                     "search", Tr::tr("Search (F5)"), Qt::Key_F5,
                                     [this] { search(); }, "primary"),
                                 locator, import, m_builtIn}),
           group(column(space::small, {m_state, m_pages})), 38);

    for (Field *field : {m_near, m_radius, m_count}) {
        connect(field, &Field::changed, this, &OfficesScreen::followForm);
        connect(field, &Field::entered, this, &OfficesScreen::search);
    }
    connect(m_filters, &TagForm::changed, this, &OfficesScreen::followForm);
    addCommand(Tr::tr("Clear the form"), Qt::Key_Escape, [this] {
        clearForm([this] {
            m_filters->clear();
            for (Field *field : {m_radius, m_count, m_near})
                field->setText({});
        });
        m_near->setFocus();
    });
    addCommand(Tr::tr("Go to the list"), Qt::Key_F6, [this] { m_view->focusList(); });
}

void OfficesScreen::createPages()
{
    m_pages->addWidget(
        promptCard(Tr::tr("Find a post office"),
                   Tr::tr("Type a ZIP code, a city or an address, and press Enter.")));
    m_needsLive = promptCard(Tr::tr("This filter needs a connection to USPS"), {},
                             actionButton(
                                 "openLocator", Tr::tr("USPS's locator in the browser"), {},
                                 [this] { openInBrowser(uspsLocatorUrl()); }, "primary"));
    m_pages->addWidget(m_needsLive);
    m_pages->addWidget(group(column(
        space::small,
        {m_view, flow({actionButton("directions", Tr::tr("Directions in the browser (F8)"),
                                    Qt::Key_F8, [this] { openDirections(); }),
                       actionButton("printSlip", Tr::tr("Print a slip (Ctrl+P)"),
                                    QKeySequence::Print, [this] {
                                        printDocument(*this, m_workspace.settings, m_view->slip());
                                    })})})));
    m_wider = actionButton(
        "wider", {}, {},
        [this] {
            m_radius->setText(m_wider->property("radius").toString());
            m_near->setFocus();
            search();
        },
        "primary");
    m_pages->addWidget(promptCard(Tr::tr("No post office was found"),
                                  Tr::tr("Look further, or use fewer filters."), m_wider));
}

void OfficesScreen::enter()
{
    if (m_source != m_workspace.settings.source())
        startOver();
    else
        emit sourceChanged(m_sourceText);
    if (m_station.checkedAddress != m_carried)
        takePlace(m_carried = m_station.checkedAddress);
    m_near->setFocus();
    m_near->edit()->selectAll();
}

void OfficesScreen::takePlace(const Address &near)
{
    const QString place = joinFilled({near.deliveryLine(), near.lastLine()}, ", ");
    if (m_workspace.offices.placeNamed(place))
        changeForm(Tr::tr("The address was filled in."), [&] { m_near->setText(place); });
}

void OfficesScreen::searchNear(const Address &near)
{
    takePlace(near);
    search();
}

void OfficesScreen::startOver()
{
    m_source = m_workspace.settings.source();
    m_filters->setTags(m_workspace.offices.filtersToShow(m_workspace.settings.source()));
    m_builtIn->setVisible(m_workspace.offices.list().exists());
    // The list loads while the place is being typed.
    if (isVisible() && m_workspace.settings.source() == SourceKind::Offline)
        std::ignore = m_workspace.offices.list().prepare();
    followForm();
    m_near->setFocus(Qt::TabFocusReason);
}

QString OfficesScreen::keys() const
{
    return Tr::tr("Esc clear  ·  F6 list");
}

std::optional<OfficeSearch> OfficesScreen::read()
{
    const auto near =
        m_near->read([this](const QString &text) { return m_workspace.offices.placeNamed(text); });
    OfficeSearch wanted{near.value_or(Address())};
    wanted.radiusMiles = m_radius->read(parseRadius).value_or(wanted.radiusMiles);
    wanted.count = m_count->read(parseOfficeCount).value_or(wanted.count);
    wanted.filters = m_filters->read();
    if (near)
        m_near->showNote(near->lastLine());
    return near && !m_radius->hasError() && !m_count->hasError() ? std::optional(wanted)
                                                                 : std::nullopt;
}

void OfficesScreen::followForm()
{
    m_call.reset();
    showText(m_state, {});
    m_sourceText.clear();
    emit sourceChanged({});
    const auto wanted = read();
    const SourceKind source = m_workspace.settings.source();
    const auto possible =
        m_workspace.offices.checkFiltersAreLive({.filters = m_filters->read()}, source);
    m_needsLive->findChild<QLabel *>("promptText")->setText(problemOf(possible));
    m_pages->setCurrentIndex(possible ? Prompt : NeedsLiveSource);
    if (!wanted || !possible || source != SourceKind::Offline)
        return;
    if (m_workspace.offices.list().isLoaded())
        showAnswer(m_workspace.offices.findOffline(*wanted), wanted->radiusMiles);
    else
        ask(*wanted);
}

void OfficesScreen::search()
{
    const auto wanted = read();
    if (m_near->text().isEmpty())
        m_near->showError(m_workspace.offices.placeNamed({}).error().message);
    if (wanted && !m_call && m_pages->currentIndex() != NeedsLiveSource)
        ask(*wanted);
}

void OfficesScreen::ask(const OfficeSearch &wanted)
{
    showBar(m_state, Tr::tr("Searching…"), "infoBar");
    m_call = m_workspace.offices.find(wanted);
    m_call->then([this, radius = wanted.radiusMiles](const Result<OfficeResults> &results) {
        m_call.reset();
        showAnswer(results, radius);
    });
}

void OfficesScreen::showAnswer(const Result<OfficeResults> &results, int radius)
{
    if (!results) {
        showBar(m_state, showAtField(*this, results.error()) ? QString() : results.error().message,
                "errorBar");
        return;
    }
    const QString &reason = results->from.fallbackReason;
    showBar(m_state, joinFilled(QStringList{reason} + results->notes),
            reason.isEmpty() ? "infoBar" : "cautionBar");
    m_view->showResults(*results);
    const int wider = std::min(widestRadius, std::max(10, radius * 3));
    m_wider->setText(Tr::tr("Search within %1 mi").arg(wider));
    m_wider->setProperty("radius", wider);
    m_wider->setVisible(wider > radius);
    m_pages->setCurrentIndex(results->offices.isEmpty() ? Nothing : Results);
    m_sourceText = officeResultsSourceText(*results);
    if (isVisible())
        emit sourceChanged(m_sourceText);
}

void OfficesScreen::importList(const QString &path)
{
    const auto import = readOfficeFile(path);
    const auto applied = import.and_then(
        [this](const OfficeImport &list) { return m_workspace.offices.list().apply(list); });
    startOver();
    showBar(m_state, applied ? import->headline() : applied.error().message,
            applied ? "goodBar" : "errorBar");
}

void OfficesScreen::useBuiltInList()
{
    const auto done = m_workspace.offices.list().useBuiltIn();
    startOver();
    showBar(m_state,
            done ? Tr::tr("The built-in list of post offices is in use.") : done.error().message,
            done ? "goodBar" : "errorBar");
}

void OfficesScreen::openDirections()
{
    if (m_view->isPractice())
        showBar(m_state, Tr::tr("A practice office does not exist, so there is no way there."),
                "cautionBar");
    else
        openInBrowser(directionsUrl(*m_view->chosen()));
}

void OfficesScreen::openInBrowser(const QUrl &url)
{
    if (!QDesktopServices::openUrl(url))
        showBar(m_state, Tr::tr("No browser could be opened."), "errorBar");
}

} // namespace postdesk
