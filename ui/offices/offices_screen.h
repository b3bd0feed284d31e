// The Post offices screen.
#pragma once

#include "core/workspace/workspace.h"
#include "ui/station.h"
#include "ui/widgets/screen.h"

class QFrame;
class QLabel;
class QPushButton;
class QStackedLayout;

namespace postdesk {

class Field;
class OfficeView;
class TagForm;

class OfficesScreen : public Screen
{
public:
    explicit OfficesScreen(Station &station);

    void enter() override;
    QString keys() const override;

    void searchNear(const Address &near);

private:
    void createPages();
    void takePlace(const Address &near);
    void startOver();
    std::optional<OfficeSearch> read();
    void followForm();
    void search();
    void ask(const OfficeSearch &wanted);
    void showAnswer(const Result<OfficeResults> &results, int radius);
    void importList(const QString &path);
    void useBuiltInList();
    void openDirections();
    void openInBrowser(const QUrl &url);

    Station &m_station;
    Workspace &m_workspace;
    Field *m_near, *m_radius, *m_count;
    TagForm *m_filters;
    QLabel *m_state;
    QPushButton *m_wider = nullptr;
    QPushButton *m_builtIn = nullptr;
    QFrame *m_needsLive = nullptr;
    OfficeView *m_view;
    QStackedLayout *m_pages;
    Reply<OfficeResults> m_call;
    /// Whose answer is on show, and the status bar's words for it.
    std::optional<SourceKind> m_source;
    QString m_sourceText;
    /// The last address that came from the Address screen.
    Address m_carried;
};

} // namespace postdesk
