#include "day_end_screen.h"

#include "core/model/postal_calendar.h"
#include "core/model/quote_text.h"
#include "core/tables/files.h"
#include "core/tables/table_writer.h"
#include "spending_chart.h"
#include "ui/labels/label_view.h"
#include "ui/widgets/choice.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/field.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/picture_view.h"
#include "ui/widgets/result_bar.h"

#include "refund_panel.h"
#include "sales_panel.h"
#include "ui/widgets/printing.h"
#include "ui/widgets/shop_dialog.h"
#include <QComboBox>
#include <QPainter>
#include <QPushButton>
#include <QStackedLayout>

namespace postdesk {

DayEndScreen::DayEndScreen(Workspace &workspace)
    : m_workspace(workspace),
      m_waiting(namedLabel("waiting")),
      m_formState(namedLabel("formState")),
      m_pickupState(namedLabel("pickupState")),
      m_makeForm(actionButton(
          "makeForm", Tr::tr("Make and print the SCAN form (F9)"), Qt::Key_F9,
          [this] { makeForm(); }, "primary")),
      m_showForm(actionButton("showForm", Tr::tr("Show the last form"), {},
                              [this] { showForm(m_lastForm); })),
      m_refunds(new RefundPanel(workspace)),
      m_sales(new SalesPanel(workspace)),
      m_form(new LabelView(workspace)),
      m_pages(new QStackedLayout)
{
    m_pages->addWidget(createReport());
    m_pages->addWidget(m_form);
    layOut(
        Tr::tr("End of day"),
        column(space::small, {m_sales, plainLabel(Tr::tr("SCAN form"), "heading"), m_waiting,
                              m_makeForm, m_showForm, m_formState, m_refunds, createPickupPart()}),
        group(m_pages), 48);
    addCommand(Tr::tr("Show the report"), Qt::Key_Escape, [this] { m_pages->setCurrentIndex(0); });
}

QLayout *DayEndScreen::createPickupPart()
{
    m_date = new Field("pickup-date", Tr::tr("Pickup day"));
    m_instructions = new Field("instructions", Tr::tr("Note for the carrier"));
    m_instructions->setCompact();
    m_contact = new Field("contact", Tr::tr("Contact name"), Tr::tr("First and last"));
    m_phone = new Field("phone", Tr::tr("Phone or email"));
    for (Field *field : {m_contact, m_phone})
        connect(field, &Field::changed, field, [field] { field->showNote({}); });
    m_place = dropDown("place", Tr::tr("Where the packages will be"));
    for (const auto &name : namesOf<PickupPlace>())
        m_place->addItem(labelOf(name.value));
    m_book = actionButton("bookPickup", {}, {}, [this] { bookPickup(); });
    m_cancel = actionButton("cancelPickup", Tr::tr("Cancel pickup"), {}, [this] {
        confirm(
            *this, Stake::Loss, Tr::tr("Cancel the pickup on %1?").arg(displayDate(m_pickup.date)),
            Tr::tr("Cancel pickup"), [this] {
                followPickup(m_workspace.dayEnd.cancelPickup(m_pickup.confirmation, environment()));
            });
    });
    m_date->setCompact();
    QVBoxLayout *part =
        column(space::small, {plainLabel(Tr::tr("Pickup"), "heading"), m_pickupState, m_date,
                              plainLabel(Tr::tr("Where the packages will be"), "strong"), m_place,
                              fieldRow({{m_contact, 1}, {m_phone, 1}}), m_instructions,
                              flow({m_book, m_cancel})});
    part->setContentsMargins(0, space::medium, 0, 0);
    return part;
}

QWidget *DayEndScreen::createReport()
{
    m_period = new Choice("period", Tr::tr("Period"), {Tr::tr("7 days"), Tr::tr("31 days")});
    m_report = new PictureView("report", Tr::tr("Postage by day and service"));
    connect(m_period, &Choice::changed, this, &DayEndScreen::drawReport);
    QPushButton *save = actionButton("exportReport", Tr::tr("Export…"), {}, [this] {
        chooseSavePath(*this, Tr::tr("Export…"), "spending.csv", [this](const QString &path) {
            const auto saved = m_spending.and_then([&path](const Spending &spending) {
                return writeFile(path, csvOf(exportRows(spending)));
            });
            showResult(m_formState, saved, Tr::tr("Saved as %1.").arg(path));
        });
    });
    return group(column(
        space::small,
        {row(space::small,
             {m_period, Stretch(), save,
              actionButton(
                  "printReport", Tr::tr("Print (Ctrl+P)"), QKeySequence::Print,
                  [this] { printPicture(*this, m_workspace.settings, m_report->picture()); })}),
         m_report}));
}

void DayEndScreen::enter()
{
    emit sourceChanged(environment() == Environment::Practice ? Tr::tr("History of PRACTICE labels")
                                                              : Tr::tr("History of your labels"));
    m_pages->setCurrentIndex(0);
    m_formState->hide();
    m_makeForm->setEnabled(true);
    m_makeForm->setFocus(Qt::TabFocusReason);
    m_refunds->refresh();
    refresh();
}

void DayEndScreen::refresh()
{
    m_reading = m_workspace.dayEnd.read(
        environment(), [today = m_workspace.service.today()](DayRecords records) -> Result<Day> {
            const QDate date = records.dayToClose(today).value_or(today);
            const auto labels = records.labelsWaiting(date);
            const auto forms = labels.and_then(
                [&](const QList<LabelRecord> &) { return records.scanForms(date); });
            return forms.and_then([&](const QList<ScanForm> &) { return records.pickups(today); })
                .map([&](const QList<Pickup> &pickups) {
                    return Day{date, labels->size(), *forms, pickups};
                });
        });
    m_reading->then([this](const Result<Day> &day) { showDay(day); });
    drawReport();
}

void DayEndScreen::showDay(const Result<Day> &day)
{
    const Day known = day.value_or(Day{m_workspace.service.today()});
    m_shipDate = known.shipDate;
    restyle(m_waiting, "role", day ? "" : "errorBar");
    if (!day)
        m_waiting->setText(day.error().message);
    else if (known.waiting == 0)
        m_waiting->setText(
            Tr::tr("No label of %1 is waiting for a SCAN form.").arg(displayDate(m_shipDate)));
    else if (m_shipDate != m_workspace.service.today())
        m_waiting->setText(Tr::tr("%n label(s) will ship on %1, with no SCAN form yet.", nullptr,
                                  int(known.waiting))
                               .arg(displayDate(m_shipDate)));
    else
        m_waiting->setText(
            Tr::tr("%n label(s) for today on no form yet. One scan of the form accepts them all.",
                   nullptr, int(known.waiting)));
    if (known.waiting == 0 && m_makeForm->hasFocus())
        m_date->setFocus(Qt::TabFocusReason);
    m_makeForm->setEnabled(known.waiting > 0);
    m_lastForm = known.forms.value(known.forms.size() - 1);
    m_showForm->setVisible(!known.forms.isEmpty());

    // What was typed stays, unless the pickup or the day has changed.
    const Pickup before = std::exchange(m_pickup, known.pickups.value(0));
    if (m_filledOn != m_workspace.service.today() || before.confirmation != m_pickup.confirmation)
        fillPickup();
    const bool booked = !m_pickup.confirmation.isEmpty();
    showBar(m_pickupState,
            booked ? Tr::tr("Pickup on %1, confirmation %2")
                         .arg(displayDate(m_pickup.date), m_pickup.confirmation)
                   : Tr::tr("No pickup is booked."),
            booked ? "goodBar" : "muted");
    m_pickupState->setVisible(day.has_value());
    m_book->setText(booked ? Tr::tr("Change pickup") : Tr::tr("Book a pickup"));
    m_cancel->setVisible(booked);
}

void DayEndScreen::drawReport()
{
    const QDate last = m_workspace.service.today();
    const QDate first = last.addDays(m_period->index() == 0 ? -6 : -30);
    m_sales->refresh(first);
    m_adding = m_workspace.dayEnd.read(
        environment(), [first, last](DayRecords records) { return records.spending(first, last); });
    m_adding->then([this, first, last, practice = environment() == Environment::Practice](
                       const Result<Spending> &spending) {
        m_spending = spending;
        m_report->setPicture([spending, first, last, practice](QPainter &painter,
                                                               const QRectF &area) {
            if (spending) {
                paintSpending(painter, area, *spending, first, last, practice);
                return;
            }
            // A ledger that cannot be read is not a week without postage.
            painter.fillRect(area, Qt::white);
            painter.drawText(area, Qt::AlignCenter | Qt::TextWordWrap, spending.error().message);
        });
    });
}

void DayEndScreen::makeForm()
{
    if (m_formCall)
        return;
    showBar(m_formState, Tr::tr("Asking…"), "infoBar");
    m_formCall = m_workspace.dayEnd.makeScanForm(std::max(m_shipDate, m_workspace.service.today()),
                                                 environment());
    m_formCall->then([this](const Result<ScanForm> &form) {
        m_formCall.reset();
        refresh();
        if (!form) {
            showBar(m_formState, form.error().message, "errorBar");
            return;
        }
        showForm(*form);
        m_form->print();
    });
}

void DayEndScreen::showForm(const ScanForm &form)
{
    QString text = Tr::tr("%n label(s) on the form.", nullptr, int(form.included.size()));
    if (!form.leftOut.isEmpty())
        text += u' '
                + Tr::tr("Left out, to be scanned one by one or put on another form: %1")
                      .arg(form.leftOut.join(", "));
    showBar(m_formState, joinFilled({text, form.unstored}),
            form.leftOut.isEmpty() && form.unstored.isEmpty() ? "goodBar" : "cautionBar");
    m_form->showDocument(form.file);
    m_pages->setCurrentIndex(1);
}

void DayEndScreen::fillContact()
{
    const Settings &settings = m_workspace.settings;
    const Address shop = settings.shopAddresses().value(0);

    if (m_contact->text().isEmpty())
        m_contact->setText(settings.remembered("pickup_contact").toString(shop.name));
    if (m_phone->text().isEmpty())
        m_phone->setText(settings.remembered("pickup_phone")
                             .toString(shop.phone.isEmpty() ? shop.email : shop.phone));
}

void DayEndScreen::fillPickup()
{
    fillContact();
    const bool isFirst = !std::exchange(m_filledOn, m_workspace.service.today()).isValid();
    if (isFirst && !m_date->text().isEmpty())
        return;
    m_date->setText(typedDate(m_pickup.confirmation.isEmpty()
                                  ? nextMailingDay(m_workspace.service.now(), QTime(0, 0))
                                  : m_pickup.date));
    m_place->setCurrentIndex(int(m_pickup.place));
    m_instructions->setText(m_pickup.instructions);
}

void DayEndScreen::bookPickup()
{
    Settings &settings = m_workspace.settings;
    if (settings.shopAddresses().isEmpty() && m_pickup.address.street.isEmpty()) {
        askForShop(*this, m_workspace, [this] { fillContact(); });
        return;
    }
    Pickup pickup = m_pickup;
    pickup.date = m_date->read(parseDate).value_or(QDate());
    pickup.place = PickupPlace(m_place->currentIndex());
    pickup.instructions = m_instructions->text();
    pickup.address = withContact(pickup.address.street.isEmpty() ? settings.shopAddresses().first()
                                                                 : pickup.address,
                                 m_contact->text(), m_phone->text());
    for (Field *field : {m_contact, m_phone})
        field->showNote({});
    settings.remember("pickup_contact", m_contact->text());
    settings.remember("pickup_phone", m_phone->text());
    if (!m_date->hasError() && !m_pickupCall)
        followPickup(onSuccess(m_workspace.dayEnd.bookPickup(pickup, environment()),
                               [](const Pickup &made) -> Result<void> {
                                   if (made.unstored.isEmpty())
                                       return {};
                                   return storeFailure(made.unstored);
                               }));
}

void DayEndScreen::followPickup(Reply<void> call)
{
    showBar(m_pickupState, Tr::tr("Asking…"), "infoBar");
    m_pickupCall = std::move(call);
    m_pickupCall->then([this](const Result<void> &done) {
        m_pickupCall.reset();
        if (done || pointAtField(*this, done.error())) {
            refresh();
        } else {
            showBar(m_pickupState, done.error().message, "errorBar");
            reveal(*m_pickupState);
        }
    });
}

} // namespace postdesk
