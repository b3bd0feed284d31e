// Shows the pages of the manual that is built into the program.
#pragma once

#include <QTextBrowser>

namespace postdesk {

class ManualView : public QTextBrowser
{
    Q_OBJECT
public:
    ManualView();

    /// `page` is a resource's path, perhaps with a heading after "#".
    void showPage(const QUrl &page);

signals:
    void pageShown(const QString &path);

protected:
    QVariant loadResource(int type, const QUrl &name) override;

private:
    void follow(const QUrl &link);
    void restyleBlocks();

    QUrl m_page;
};

/// What a link calls a heading: "Buying and printing" is "buying-and-printing".
QString anchorOf(const QString &heading);

} // namespace postdesk
