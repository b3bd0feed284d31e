#include "price_book_page.h"

#include "coming_prices_card.h"
#include "fuel_editor.h"
#include "import_review.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

#include "ui/widgets/dialogs.h"
#include "ui/widgets/form_state.h"
#include <QCheckBox>
#include <QFileDialog>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QStackedLayout>
#include <QTimer>

namespace postdesk {

PriceBookPage::PriceBookPage(Workspace &workspace)
    : m_workspace(workspace),
      m_pages(new QStackedLayout(this)),
      m_review(new ImportReview(workspace)),
      m_coming(new ComingPricesCard(workspace))
{
    QWidget *editions = createEditions();
    auto *fuel = new FuelEditor(workspace.prices);
    m_overview = scrolling(column(space::medium, {editions, fuel, m_coming, Stretch()}));
    m_pages->addWidget(m_overview);
    m_pages->addWidget(m_review);
    leaveOutOfState(*m_review);
    connect(fuel, &FuelEditor::saved, this, [this] {
        list();
        emit pricesChanged();
    });
    connect(m_review, &ImportReview::finished, this,
            [this](const QString &done) { finish({}, done); });
    showText(m_outcome, workspace.prices.problems().join(u'\n'));
}

QWidget *PriceBookPage::createEditions()
{
    m_editions = new QListWidget;
    m_editions->setObjectName("editions");
    m_editions->setAccessibleName(Tr::tr("Prices and zones in use"));
    m_editions->setSpacing(space::tight / 2);
    m_editions->setFixedHeight(fontMetrics().height() * 10);
    m_outcome = namedLabel("importOutcome", "errorBar");

    m_check = pushButton("checkPrices", Tr::tr("Check for new prices"), "primary");
    m_importPrices = pushButton("importPrices", Tr::tr("Import prices…"));
    QPushButton *zones = pushButton("importZones", Tr::tr("Import zones…"));
    QPushButton *suspensions =
        pushButton("importSuspensions", Tr::tr("Import suspended countries…"));
    m_remove = pushButton("removeImport", Tr::tr("Remove the selected entry"));
    connect(m_check, &QPushButton::clicked, this, &PriceBookPage::checkForPrices);
    connect(m_importPrices, &QPushButton::clicked, this, [this] {
        chooseFiles(Tr::tr("USPS's price zip, workbook or CSV files"), &ImportReview::reviewPrices);
    });
    connect(zones, &QPushButton::clicked, this, [this] {
        chooseFiles(Tr::tr("USPS's zone chart and exceptions"), &ImportReview::reviewZones);
    });
    connect(suspensions, &QPushButton::clicked, this, [this] {
        chooseFiles(Tr::tr("A list of suspended countries"), &ImportReview::reviewSuspensions);
    });
    connect(m_remove, &QPushButton::clicked, this, [this] {
        confirm(*this, Stake::Loss, Tr::tr("Remove “%1”?").arg(m_editions->currentItem()->text()),
                Tr::tr("Remove it"), [this, remove = m_removals.value(m_editions->currentRow())] {
                    finish(remove(), Tr::tr("The entry was removed."));
                });
    });
    connect(m_editions, &QListWidget::currentRowChanged, this,
            [this](int index) { m_remove->setEnabled(bool(m_removals.value(index))); });

    auto *weekly = new QCheckBox(Tr::tr("Check once a week, and tell me what is new"));
    weekly->setObjectName("checkWeekly");
    weekly->setChecked(m_workspace.settings.checksPricesWeekly());
    connect(weekly, &QCheckBox::toggled, &m_workspace.settings, &Settings::setChecksPricesWeekly);

    return card(column(
        space::small,
        {plainLabel(Tr::tr("Prices and zones in use"), "heading"),
         plainLabel(
             Tr::tr(
                 "The ship date picks the prices. When USPS changes them, check for new prices, or "
                 "drop its zip file from pe.usps.com here. You see the changes before they apply."),
             "muted"),
         m_editions, flow({m_check, m_importPrices, zones, suspensions, m_remove}), weekly,
         m_outcome}));
}

void PriceBookPage::importPrices(const QStringList &files)
{
    m_pages->setCurrentWidget(m_review);
    m_review->reviewPrices(files);
}

void PriceBookPage::checkForPrices()
{
    m_pages->setCurrentWidget(m_overview);
    m_check->setEnabled(false);
    showBar(m_outcome, Tr::tr("Looking for new prices at pe.usps.com…"), "infoBar");
    m_checking = m_workspace.priceUpdates.check();
    m_checking->then([this](const Result<FoundPrices> &found) {
        m_check->setEnabled(true);
        if (!found) {
            showBar(m_outcome, found.error().message, "errorBar");
            return;
        }
        const QStringList doubts = found->remarks + found->import.faults();
        showBar(m_outcome, (QStringList{found->headline()} + doubts).join(u'\n'),
                doubts.isEmpty() ? "goodBar" : "cautionBar");
        // An import that the user began meanwhile keeps its place.
        if (found->import.isNews && m_pages->currentWidget() != m_review) {
            m_pages->setCurrentWidget(m_review);
            m_review->reviewPrices(*found);
        }
    });
}

void PriceBookPage::showComingPrices()
{
    m_pages->setCurrentWidget(m_overview);
    // The card has its place only once the page is laid out.
    QTimer::singleShot(0, this,
                       [this] { m_overview->verticalScrollBar()->setValue(m_coming->y()); });
}

void PriceBookPage::showEvent(QShowEvent *event)
{
    list();
    QWidget::showEvent(event);
}

void PriceBookPage::list()
{
    PriceStore &prices = m_workspace.prices;
    m_editions->clear();
    m_removals.clear();
    for (const Edition &edition : prices.book().editions()) {
        const Removal removal = [&prices, first = edition.effective] {
            return prices.removePrices(first);
        };
        addEntry(prices.describe(edition),
                 prices.isImported(edition.effective) ? removal : Removal());
    }
    const Removal zones = [&prices] { return prices.removeZones(); };
    addEntry(prices.describeZones(),
             prices.zones().imported().published.isValid() ? zones : Removal());
    const Removal suspensions = [&prices] { return prices.removeSuspensions(); };
    addEntry(prices.describeSuspensions(),
             prices.hasImportedSuspensions() ? suspensions : Removal());
    // The newest first, since there may be one for every week.
    for (auto rate = prices.fuel().all().crbegin(); rate != prices.fuel().all().crend(); ++rate) {
        const Removal removal = [&prices, own = *rate] { return prices.removeFuelRate(own); };
        addEntry(rate->text(), rate->builtIn ? Removal() : removal);
    }
    m_remove->setEnabled(false);
    m_coming->refresh();
}

void PriceBookPage::addEntry(const QString &text, Removal removal)
{
    m_removals.append(std::move(removal));
    m_editions->addItem(text);
}

void PriceBookPage::chooseFiles(const QString &title,
                                void (ImportReview::*review)(const QStringList &))
{
    auto *dialog = new QFileDialog(this, title);
    dialog->setFileMode(review == &ImportReview::reviewSuspensions ? QFileDialog::ExistingFile
                                                                   : QFileDialog::ExistingFiles);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QFileDialog::accepted, this, [this, dialog, review] {
        m_pages->setCurrentWidget(m_review);
        (m_review->*review)(dialog->selectedFiles());
    });
    dialog->open();
}

void PriceBookPage::finish(const Result<void> &outcome, const QString &done)
{
    showBar(m_outcome, outcome ? done : outcome.error().message, outcome ? "goodBar" : "errorBar");
    m_pages->setCurrentWidget(m_overview);
    m_importPrices->setFocus();
    list();
    emit pricesChanged();
}

} // namespace postdesk
