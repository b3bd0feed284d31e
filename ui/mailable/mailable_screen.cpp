#include "mailable_screen.h"

#include "core/mailability/mail_answer.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/suggesting_field.h"
#include <QDesktopServices>
#include <QPushButton>
#include <QUrl>

namespace postdesk {

namespace {

const char *barFor(const QString &mailable)
{
    if (mailable == idOf(Mailable::Yes))
        return "goodBar";
    return mailable == idOf(Mailable::No) ? "errorBar" : "cautionBar";
}

QLayout *linkRow(const QString &title, const QString &link)
{
    QPushButton *button = actionButton(
        "openRule", title, {}, [link] { QDesktopServices::openUrl(QUrl(link)); }, "slim");
    button->setToolTip(link);
    return flow({button});
}

void addWords(QBoxLayout &layout, const QString &name, const QString &text, const char *role = "")
{
    if (text.isEmpty())
        return;
    QLabel *label = namedLabel(name, role);
    label->setText(text);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    layout.addWidget(label);
}

QWidget *cardFor(const ThingAnswer &answer, const QString &place)
{
    const Thing &thing = *answer.thing;
    QVBoxLayout *parts = column(space::tight, {});
    addWords(*parts, "thing", thing.name(), "heading");
    for (const Fact &ruling : rulingsOf(answer, place)) {
        // Once a place is named, its ruling alone stands out.
        const bool isAsked = !answer.there || parts->count() == 1;
        addWords(*parts, "ruling", Tr::tr("%1: %2").arg(ruling.label, ruling.text),
                 isAsked ? barFor(ruling.id) : "");
    }
    addWords(*parts, "condition", thing.condition());
    addWords(*parts, "countryEntries", entriesText(answer.entries), "infoBar");
    addWords(*parts, "rule", ruleText(thing), "muted");
    if (!thing.link.isEmpty())
        parts->addLayout(linkRow(Tr::tr("Read the rule at usps.com"), thing.link));
    return card(parts);
}

} // namespace

MailableScreen::MailableScreen(Workspace &workspace)
    : m_workspace(workspace),
      m_words(
          new Field("goods", Tr::tr("What is it?"), Tr::tr("such as perfume, wine or a laptop"))),
      m_to(new SuggestingField("place", Tr::tr("To"), Tr::tr("Country or ZIP (optional)"),
                               countrySuggestions(workspace.service.countries()))),
      m_cards(column(space::small, {}))
{
    layOut(Tr::tr("Can I mail it?"), column(space::small, {m_words, m_to}),
           group(column(0, {m_cards, Stretch()})), 40);
    for (Field *field : {m_words, m_to}) {
        field->edit()->setProperty("role", "large");
        connect(field, &Field::changed, this, &MailableScreen::answer);
    }
    connect(m_words, &Field::entered, this, [this] { m_to->setFocus(Qt::TabFocusReason); });
    addCommand(Tr::tr("Clear the form"), Qt::Key_Escape, [this] {
        clearForm([this] {
            m_words->setText({});
            m_to->setText({});
            m_words->setFocus();
        });
    });
    answer();
}

void MailableScreen::enter()
{
    emit sourceChanged(
        Tr::tr("USPS's rules as of %1 · offline").arg(displayDate(MailRules::builtIn().date)));
    m_words->setFocus(Qt::TabFocusReason);
}

QString MailableScreen::keys() const
{
    return Tr::tr("Esc clear");
}

void MailableScreen::answer()
{
    constexpr qsizetype mostCards = 12;
    while (const std::unique_ptr<QLayoutItem> item{m_cards->takeAt(0)})
        delete item->widget();
    const auto to = m_to->read([this](const QString &typed) {
        return mailableDestination(typed, m_workspace.service.countries());
    });
    if (m_words->text().isEmpty() || m_to->hasError()) {
        m_cards->addWidget(promptCard(
            Tr::tr("Can I mail it?"),
            m_to->hasError() ? m_to->message()
                             : Tr::tr("Type an everyday word for it. You see whether it may go by "
                                      "ground, by air, to a military address and abroad.")));
        return;
    }
    const MailAnswer found = mayItBeMailed(m_words->text(), to);
    for (const ThingAnswer &thing : found.things.mid(0, mostCards))
        m_cards->addWidget(cardFor(thing, found.place));
    QVBoxLayout *rest = column(space::small, {});
    addWords(*rest, "otherEntries", entriesText(found.otherEntries), "cautionBar");
    addWords(*rest, "mailableNotes", found.notes.join(u'\n'),
             found.things.isEmpty() ? "cautionBar" : "muted");
    if (!found.countryLink.isEmpty())
        rest->addLayout(linkRow(Tr::tr("Read the country's page at usps.com"), found.countryLink));
    m_cards->addWidget(group(rest));
}

} // namespace postdesk
