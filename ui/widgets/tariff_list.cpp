#include "tariff_list.h"

#include "core/model/background.h"
#include "core/model/tr.h"
#include "form_state.h"
#include "look.h"
#include "parts.h"
#include <QListWidget>

namespace postdesk {

TariffList::TariffList() : m_note(namedLabel("tariffNote", "muted")), m_list(new QListWidget)
{
    m_list->setObjectName("tariffCodes");
    m_list->setAccessibleName(Tr::tr("Suggested tariff codes"));
    m_list->setWordWrap(true);
    m_list->setSpacing(space::tight / 2);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setFixedHeight(fontMetrics().lineSpacing() * 9);
    setLayout(column(space::tight, {m_note, m_list}));
    leaveOutOfState(*this);
    hide();
    // Picking empties the list, which is still in the middle of its click.
    const auto pickSoon = [this](const QListWidgetItem *item) {
        QTimer::singleShot(0, this, [this, code = item->text().left(6)] { emit picked(code); });
    };
    connect(m_list, &QListWidget::itemClicked, this, pickSoon);
    connect(m_list, &QListWidget::itemActivated, this, pickSoon);
}

void TariffList::suggestFor(const QString &words)
{
    if (m_code.isEmpty() && m_words == words)
        return;
    m_words = words;
    m_code.clear();
    refresh();
}

void TariffList::explain(const QString &code)
{
    m_words.clear();
    m_code = code;
    refresh();
}

bool TariffList::focusList()
{
    if (!m_list->isVisible())
        return false;
    m_list->setFocus(Qt::TabFocusReason);
    m_list->setCurrentRow(0);
    return true;
}

void TariffList::refresh()
{
    using Directory = std::shared_ptr<const TariffDirectory>;
    const bool isWanted = !m_words.isEmpty() || !m_code.isEmpty();
    setVisible(isWanted && m_directory);
    if (isWanted && !m_loading) {
        m_loading =
            inBackground<Directory>([] { return std::make_shared<const TariffDirectory>(); });
        m_loading->then([this](const Result<Directory> &read) {
            m_directory = read.value_or(nullptr);
            refresh();
        });
    }
    if (!isWanted || !m_directory)
        return;
    m_list->clear();
    for (const TariffCode &found : m_directory->search(m_words, 20))
        m_list->addItem(found.code + "  " + found.description);
    m_list->setVisible(m_list->count() > 0);
    if (const auto known = m_directory->find(m_code))
        m_note->setText(known->description);
    else if (!m_code.isEmpty())
        m_note->setText(Tr::tr("The tariff of 2022 has no code that begins like this. Check it."));
    else if (m_list->count() == 0)
        m_note->setText(Tr::tr("No code was found. Try another word for it, or its material."));
    else
        m_note->setText(
            Tr::tr("Pick the tariff code that fits. Adding the material narrows the list."));
}

} // namespace postdesk
