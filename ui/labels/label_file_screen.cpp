#include "label_file_screen.h"

#include "core/tables/files.h"
#include "label_view.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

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
                   Tr::tr("Drop a PDF or picture on this window. Postdesk finds the label on the "
                          "page, stands it upright, and checks that it scans.")));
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
    chooseFile(*this, Tr::tr("A label file"), [this](const QString &path) { openFile(path); });
}

void LabelFileScreen::openFile(const QString &path)
{
    const auto bytes = readFile(path, largestLabelFile);
    showBar(m_name,
            bytes ? fontMetrics().elidedText(QFileInfo(path).fileName(), Qt::ElideMiddle,
                                             m_open->width())
                  : bytes.error().message,
            bytes ? "muted" : "errorBar");
    m_pages->setCurrentIndex(bytes ? 1 : 0);
    if (bytes)
        m_view->showFile(*bytes);
}

} // namespace postdesk
