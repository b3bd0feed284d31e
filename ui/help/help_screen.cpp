#include "help_screen.h"

#include "core/model/tr.h"
#include "core/tables/files.h"
#include "manual_view.h"
#include "ui/widgets/form_state.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include <QListWidget>
#include <QPushButton>

namespace postdesk {

HelpScreen::HelpScreen()
    : m_folder(QLocale().language() == QLocale::Spanish ? "docs/guide/es/" : "docs/guide/"),
      m_pages(new QListWidget),
      m_view(new ManualView)
{
    // The guide's own contents give the pages and their order.
    static const QRegularExpression entry(R"(\[([^\]]+)\]\(([\w-]+\.md)\))");
    for (const auto &match :
         entry.globalMatch(QString::fromUtf8(builtInFile(m_folder + "README.md"))))
        (new QListWidgetItem(match.captured(1), m_pages))->setData(Qt::UserRole, match.captured(2));
    m_pages->setObjectName("helpPages");
    m_pages->setAccessibleName(Tr::tr("Pages of the guide"));
    m_pages->setSpacing(space::tight / 2);
    m_pages->setWordWrap(true);
    m_pages->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_pages->setFixedWidth(fontMetrics().averageCharWidth() * 32);
    leaveOutOfState(*m_pages);
    QPushButton *back = actionButton("closeHelp", Tr::tr("Back to work (Esc)"), Qt::Key_Escape,
                                     [this] { emit finished(); });
    layOut(row(space::medium,
               {column(space::small, {screenTitle(Tr::tr("Help")), m_pages, back}), m_view}));

    connect(m_pages, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem *item) {
        if (item)
            showPage(item->data(Qt::UserRole).toString());
    });
    connect(m_view, &ManualView::pageShown, this, [this](const QString &path) {
        const QSignalBlocker quiet(m_pages);
        m_pages->setCurrentRow(-1);
        for (int place = 0; place < m_pages->count(); ++place) {
            if (path == u'/' + m_folder + m_pages->item(place)->data(Qt::UserRole).toString())
                m_pages->setCurrentRow(place);
        }
    });
}

void HelpScreen::enter()
{
    emit sourceChanged({});
    m_view->setFocus();
}

QString HelpScreen::keys() const
{
    return Tr::tr("Esc back");
}

void HelpScreen::showPage(const QString &page)
{
    // Pictures are scaled to the view, which has its width only once it is laid out.
    layout()->activate();
    m_view->showPage(QUrl("qrc:/" + m_folder + page));
}

} // namespace postdesk
