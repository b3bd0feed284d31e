// The End of day screen: the SCAN form, the pickup, and the report.
#pragma once

#include "core/workspace/workspace.h"
#include "ui/widgets/screen.h"

class QComboBox;
class QLabel;
class QStackedLayout;

namespace postdesk {

class Choice;
class Field;
class LabelView;
class PictureView;
class RefundPanel;
class SalesPanel;

class DayEndScreen : public Screen
{
public:
    explicit DayEndScreen(Workspace &workspace);

    void enter() override;
    bool isWorking() const override { return m_formCall || m_pickupCall; }

private:
    struct Day {
        QDate shipDate;
        qsizetype waiting = 0;
        QList<ScanForm> forms;
        QList<Pickup> pickups;
    };

    Environment environment() const { return m_workspace.labels.environment(); }
    void showDay(const Result<Day> &day);
    QLayout *createPickupPart();
    QWidget *createReport();
    void refresh();
    void drawReport();
    void makeForm();
    void showForm(const ScanForm &form);
    void fillContact();
    void fillPickup();
    void bookPickup();
    void followPickup(Reply<void> call);

    Workspace &m_workspace;
    QLabel *m_waiting, *m_formState, *m_pickupState;
    QPushButton *m_makeForm, *m_showForm, *m_book = nullptr, *m_cancel = nullptr;
    Field *m_date = nullptr, *m_instructions = nullptr, *m_contact = nullptr, *m_phone = nullptr;
    QComboBox *m_place = nullptr;
    Choice *m_period = nullptr;
    PictureView *m_report = nullptr;
    RefundPanel *m_refunds;
    SalesPanel *m_sales;
    LabelView *m_form;
    QStackedLayout *m_pages;
    Pickup m_pickup;
    /// The day for which the fields were last filled in.
    QDate m_filledOn;
    QDate m_shipDate;
    ScanForm m_lastForm;

    Reply<Day> m_reading;
    Reply<Spending> m_adding;
    Result<Spending> m_spending;
    Reply<ScanForm> m_formCall;
    Reply<void> m_pickupCall;
};

} // namespace postdesk
