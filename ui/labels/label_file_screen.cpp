#include "label_file_screen.h"

#include "label_view.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

#include "core/model/background.h"
#include <QFileInfo>
#include <QPushButton>
#include <QStackedLayout>

namespace postdesk {

LabelFileScreen::LabelFileScreen(Workspace &workspace)
    : m_view(new LabelView(workspace)),
      m_name(namedLabel("fileName")),
      m_pages(new QStackedLayout),
      m_open(actionButton(
          "openLabel", Tr::tr("Open a file (Ctrl+O)"), QKeySequence::Open,
          [this] { chooseLabel(); }, "primary"))
{
    m_pages->addWidget(
        promptCard(Tr::tr("Print a label from anywhere"),
                   Tr::tr("Drop PDFs, pictures or ZPL files on this window. Postdesk finds each "
                          "label, stands it upright, and checks that it scans.")));
    m_pages->addWidget(m_view);
    layOut(Tr::tr("Label file"), column(space::small, {m_open, m_name}), group(m_pages), 38);
}

void LabelFileScreen::enter()
{
    emit sourceChanged({});
    m_open->setFocus(Qt::TabFocusReason);
}

void LabelFileScreen::chooseLabel()
{
    chooseFiles(*this, Tr::tr("A label file"),
                [this](const QStringList &paths) { openFiles(paths); });
}

void LabelFileScreen::openFiles(const QStringList &paths)
{
    m_reading = inBackground<QList<NamedFile>>([paths] { return readLabelFiles(paths); });
    m_reading->then([this, paths](const Result<QList<NamedFile>> &files) {
        QStringList names;
        for (const QString &path : paths)
            names.append(fontMetrics().elidedText(QFileInfo(path).fileName(), Qt::ElideMiddle,
                                                  m_open->width()));
        if (paths.size() > 1)
            names.prepend(Tr::tr("%1 files, which print as one job").arg(paths.size()));
        const QString name = names.mid(0, 12).join(u'\n');
        showBar(m_name, files ? name : files.error().message, files ? "muted" : "errorBar");
        m_pages->setCurrentIndex(files ? 1 : 0);
        if (files)
            m_view->showFiles(*files);
    });
}

} // namespace postdesk
