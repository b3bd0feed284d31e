#include "printers_page.h"

#include "core/labels/drawn_pages.h"
#include "core/printing/printers.h"
#include "ui/widgets/choice.h"
#include "ui/widgets/field.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

#include "core/model/background.h"
#include "ui/widgets/fold.h"
#include "ui/widgets/form_state.h"
#include "ui/widgets/printing.h"
#include <QComboBox>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QSpinBox>

namespace postdesk {

namespace {

const QList<int> &resolutions()
{
    static const QList<int> dpis{203, 300, 600};
    return dpis;
}

constexpr auto onNetwork = "zpl://";

QLayout *captioned(QSpinBox *box)
{
    return column(space::tight, {plainLabel(box->accessibleName(), "strong"), box});
}

/// A printer that is off today stays in the list.
void fill(QComboBox &menu, QStringList names, const QString &chosen)
{
    if (!chosen.isEmpty() && !isZplPrinter(chosen) && !names.contains(chosen))
        names.append(chosen);
    menu.clear();
    menu.addItem(Tr::tr("Ask each time"), QString());
    for (const QString &name : std::as_const(names))
        menu.addItem(name == QLatin1String(onNetwork)
                         ? Tr::tr("Zebra or other ZPL printer on the network")
                         : name,
                     name);
    menu.setCurrentIndex(std::max(0, menu.findData(isZplPrinter(chosen) ? onNetwork : chosen)));
}

} // namespace

PrintersPage::PrintersPage(Settings &settings)
    : m_settings(settings),
      m_labels(dropDown("labelPrinter", Tr::tr("Printer for labels"))),
      m_documents(dropDown("documentPrinter", Tr::tr("Printer for documents"))),
      m_address(new Field("printer", Tr::tr("Printer's address"), "192.168.1.50:9100")),
      m_paper(Choice::of<Paper>("labelPaper", Tr::tr("Label paper"))),
      m_dpi(new Choice(
          "dpi", Tr::tr("Dots per inch"),
          {Tr::tr("%1 dpi").arg(203), Tr::tr("%1 dpi").arg(300), Tr::tr("%1 dpi").arg(600)})),
      m_position(Choice::of<SheetPosition>("position", Tr::tr("Place on the sheet"))),
      m_right(stepper("nudgeRight", Tr::tr("Nudge right"), PrintTuning::mostNudge)),
      m_down(stepper("nudgeDown", Tr::tr("Nudge down"), PrintTuning::mostNudge)),
      m_darkness(stepper("darkness", Tr::tr("Darkness"), PrintTuning::mostDarkness)),
      m_description(namedLabel("printerDescription", "muted")),
      m_state(namedLabel("printerState"))
{
    leaveOutOfState(*this);
    setLayout(column(
        space::small,
        {equalRow(
             {group(column(space::small,
                           {plainLabel(Tr::tr("Printer for labels"), "strong"), m_labels, m_address,
                            m_description, m_paper, m_dpi, m_position})),
              group(column(
                  space::small,
                  {plainLabel(Tr::tr("Printer for documents"), "strong"), m_documents,
                   plainLabel(
                       Tr::tr("For customs forms, slips, and labels that are larger than 4×6."),
                       "muted")}))}),
         new Fold(
             "tuning", Tr::tr("Position and darkness"),
             column(space::small,
                    {row(space::medium,
                         {captioned(m_right), captioned(m_down), captioned(m_darkness), Stretch()}),
                     plainLabel(Tr::tr("Nudges are in hundredths of an inch, and darkness goes "
                                       "from -2 to 2. Below zero is left, up or lighter."),
                                "muted")})),
         row(0, {actionButton("testPage", Tr::tr("Print a test page"), {},
                              [this] { printTestPage(); }),
                 Stretch()}),
         m_state}));
    for (const QComboBox *menu : {m_labels, m_documents})
        connect(menu, &QComboBox::currentIndexChanged, this, &PrintersPage::store);
    for (const Choice *choice : {m_paper, m_dpi, m_position})
        connect(choice, &Choice::changed, this, &PrintersPage::store);
    for (const QSpinBox *box : {m_right, m_down, m_darkness})
        connect(box, &QSpinBox::valueChanged, this, &PrintersPage::store);
    connect(m_address->edit(), &QLineEdit::editingFinished, this, &PrintersPage::store);
}

void PrintersPage::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    showSetup();
    // The system may search its network for printers, so the page does not wait for it.
    QTimer::singleShot(std::chrono::milliseconds(100), this, [this] {
        m_listing = inBackground<QStringList>([] { return queueNames(); });
        m_listing->then([this](const Result<QStringList> &names) {
            if (const QStringList found = names.value_or(QStringList());
                std::exchange(m_names, found) != found)
                listPrinters(m_labels->currentData().toString(),
                             m_documents->currentData().toString());
        });
    });
}

void PrintersPage::listPrinters(const QString &forLabels, const QString &forDocuments)
{
    const QScopedValueRollback filling(m_filling, true);
    fill(*m_labels, m_names + QStringList{onNetwork}, forLabels);
    fill(*m_documents, m_names, forDocuments);
}

void PrintersPage::showSetup()
{
    {
        const QScopedValueRollback filling(m_filling, true);
        const PrintSetup setup = m_settings.printSetup();
        listPrinters(setup.labelPrinter, setup.documentPrinter);
        m_address->setText(isZplPrinter(setup.labelPrinter) ? setup.labelPrinter.section("//", 1)
                                                            : QString());
        m_paper->setIndex(int(setup.paper));
        m_dpi->setIndex(int(std::max<qsizetype>(0, resolutions().indexOf(setup.dpi))));
        m_position->setIndex(int(setup.position));
        m_right->setValue(setup.tuning.right);
        m_down->setValue(setup.tuning.down);
        m_darkness->setValue(setup.tuning.darkness);
    }
    store();
}

void PrintersPage::store()
{
    if (m_filling)
        return;
    PrintSetup setup{m_labels->currentData().toString(),
                     m_documents->currentData().toString(),
                     Paper(m_paper->index()),
                     resolutions()[m_dpi->index()],
                     SheetPosition(m_position->index()),
                     {m_right->value(), m_down->value(), m_darkness->value()}};
    const bool zpl = isZplPrinter(setup.labelPrinter);
    if (zpl) {
        setup.labelPrinter = m_address->read(parseZplPrinter).value_or(QString());
        setup.paper = Paper::FourBySix;
    }
    m_address->setVisible(zpl);
    m_paper->setVisible(!zpl);
    // A queue says its own resolution, unless another was chosen before.
    const bool isQueue = !zpl && !setup.labelPrinter.isEmpty();
    m_dpi->setVisible(setup.paper == Paper::FourBySix
                      && (!isQueue || setup.dpi != PrintSetup().dpi));
    describePrinter(isQueue ? setup : PrintSetup());
    m_position->setVisible(setup.paper == Paper::Letter);
    showText(m_state, {});
    // Only showing the page must not write the settings.
    if (setup != m_settings.printSetup())
        m_settings.setPrintSetup(setup);
}

void PrintersPage::describePrinter(const PrintSetup &setup)
{
    m_describing.reset();
    if (setup.labelPrinter.isEmpty()) {
        m_description->hide();
        return;
    }
    m_describing = findPrinter(setup.labelPrinter, setup.paper, setup);
    m_describing->then([this](const Result<Printer> &printer) {
        showBar(m_description,
                printer ? joinFilled({printer->description(), printer->warning()}, "\n")
                        : printer.error().message,
                printer && printer->warning().isEmpty() ? "muted" : "cautionBar");
    });
}

void PrintersPage::printTestPage()
{
    const PrintSetup setup = m_settings.printSetup();
    m_printing = onSuccess(targetFor(*this, setup, setup.paper), [](const PrintTarget &target) {
        return sendToTarget(target, {drawTestPage(target.printer.paper, target.printer.dpi)});
    });
    m_printing->then([this](const Result<QString> &printed) { showPrinted(m_state, printed); });
}

} // namespace postdesk
