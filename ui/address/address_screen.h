// The Address screen: an address, and what is wrong with it, as it is typed.
#pragma once

#include "core/workspace/workspace.h"
#include "ui/station.h"
#include "ui/widgets/screen.h"

class QLabel;
class QPlainTextEdit;
class QPushButton;
class QStackedLayout;

namespace postdesk {

class AddressComparison;
class AddressEditor;
class ZipPicker;

class AddressScreen : public Screen
{
public:
    explicit AddressScreen(Station &station);

    void enter() override;
    QString keys() const override;

private:
    QWidget *createResult();
    void checkOffline();
    void askLive(AddressQuestion question);
    void askCity(const Zip &zip);
    void showCheck(const AddressCheck &check);
    void copy();
    void carryToQuote();

    Station &m_station;
    Workspace &m_workspace;
    AddressEditor *m_editor;
    AddressComparison *m_comparison;
    QLabel *m_problem;
    QLabel *m_status;
    QLabel *m_state;
    QPlainTextEdit *m_findings;
    ZipPicker *m_zips;
    QWidget *m_liveButtons = nullptr;
    QStackedLayout *m_pages;
    QString m_sourceText;
    Reply<AddressChecks> m_call;
    Reply<CityAnswers> m_cityCall;
};

} // namespace postdesk
