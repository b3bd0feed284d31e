#include "suggesting_field.h"

#include "core/model/quote_text.h"
#include "core/service/quote_destination.h"
#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QStringListModel>

namespace postdesk {

namespace {

constexpr qsizetype mostSuggestions = 7;

} // namespace

SuggestingField::SuggestingField(const QString &name, const QString &label, const QString &example,
                                 Suggest suggest)
    : Field(name, label, example), m_suggest(std::move(suggest))
{
    connect(edit(), &QLineEdit::textEdited, this, &SuggestingField::list);
}

void SuggestingField::list()
{
    const Suggestions found = m_suggest(text());
    if (found.names.isEmpty()) {
        if (m_completer)
            m_completer->popup()->hide();
        return;
    }
    if (!m_completer) {
        m_completer = new QCompleter(new QStringListModel(this), this);
        m_completer->setWidget(edit());
        m_completer->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
        m_completer->popup()->installEventFilter(this);
        connect(m_completer, qOverload<const QString &>(&QCompleter::activated), this,
                &Field::setText);
    }
    static_cast<QStringListModel *>(m_completer->model())->setStringList(found.names);
    m_completer->complete();
    m_completer->popup()->setCurrentIndex(
        found.marksFirst ? m_completer->completionModel()->index(0, 0) : QModelIndex());
}

/// Tab and Enter take the marked suggestion and move on, as they do with no list open.
bool SuggestingField::eventFilter(QObject *watched, QEvent *event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event)->key() : 0;
    if (key != Qt::Key_Tab && key != Qt::Key_Return && key != Qt::Key_Enter)
        return Field::eventFilter(watched, event);
    QAbstractItemView *list = m_completer->popup();
    if (list->isVisible() && list->currentIndex().isValid())
        setText(list->currentIndex().data().toString());
    list->hide();
    QCoreApplication::sendEvent(edit(), event);
    return true;
}

SuggestingField::Suggest countrySuggestions(const CountryDirectory &countries)
{
    return [&countries](const QString &typed) {
        Suggestions found;
        for (const Country &country : countries.nearMatches(typed, mostSuggestions))
            found.names.append(shortCountryName(country.name));
        // A sole match may be by another name, as "alem" is Germany's.
        const bool isSole = found.names.size() == 1
                            && !found.names.first().contains(u' ' + typed, Qt::CaseInsensitive);
        found.marksFirst = isSole || beginsOnlyTheFirst(typed, found.names);
        const bool isSettled = (found.names.size() == 1 && countries.find(typed))
                               || CountryDirectory::isUnitedStates(typed);
        return isSettled ? Suggestions() : found;
    };
}

SuggestingField::Suggest citySuggestions(const PostalService &service)
{
    return [&service](const QString &typed) {
        const QStringList names = citiesSuggestedBy(typed, service.zips(), mostSuggestions);
        return names.contains(typed, Qt::CaseInsensitive)
                   ? Suggestions()
                   : Suggestions{names,
                                 beginsOnlyTheFirst(typed, names) && !namesRegion(typed, service)};
    };
}

} // namespace postdesk
