#include "quote_view.h"

#include "core/model/quote_text.h"
#include "core/shipping/shipping_rules.h"
#include "offer_delegate.h"
#include "offer_model.h"
#include "ui/widgets/choice.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/text_pane.h"

#include "core/counter/sale_lines.h"
#include <QKeyEvent>
#include <QListView>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QStackedLayout>

namespace postdesk {

QuoteView::QuoteView(Settings &settings)
    : m_settings(settings), m_pages(new QStackedLayout(this)), m_model(new OfferModel(this))
{
    setObjectName("prices");
    m_pages->addWidget(createPrompt());
    m_pages->addWidget(createResults());
}

QWidget *QuoteView::createPrompt()
{
    QFrame *prompt = promptCard({}, {});
    m_promptTitle = prompt->findChild<QLabel *>("promptTitle");
    m_promptText = prompt->findChild<QLabel *>("promptText");
    return prompt;
}

QWidget *QuoteView::createResults()
{
    m_heading = namedLabel("heading", "title");
    m_level = Choice::of<PriceLevel>("level", Tr::tr("Price level"));
    m_level->setToolTip(Tr::tr(
        "Retail is the price at a post office. Commercial is the price of a label bought here."));
    connect(m_level, &Choice::changed, this,
            [this] { m_settings.setPriceLevel(PriceLevel(m_level->index())); });
    m_warnings = namedLabel("warnings", "cautionBar");
    m_savings = namedLabel("savings", "goodBar");
    m_sizeNote = namedLabel("sizeNote", "muted");

    m_list = new Modest<QListView>;
    m_list->setMinimumHeight(fontMetrics().lineSpacing() * 7);
    m_list->setObjectName("offers");
    m_list->setAccessibleName(Tr::tr("Services and prices"));
    m_list->setModel(m_model);
    m_list->setItemDelegate(new OfferDelegate(*m_model, *m_list));
    m_list->setResizeMode(QListView::Adjust);
    m_list->setWordWrap(true);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_list->installEventFilter(this);
    connect(m_list, &QListView::clicked, this, &QuoteView::toggleIfAsked);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this](const QModelIndex &index) {
                if (!m_refreshing && index.isValid()
                    && m_model->row(index.row()).kind != OfferRow::Kind::Toggle)
                    m_pickedName = m_model->row(index.row()).name;
                showDetails();
            });

    m_detailName = namedLabel("detailName", "strong");
    m_breakdown = namedLabel("breakdown", "");
    m_basis = namedLabel("basis", "muted");
    m_offerButtons = column(space::tight, {});
    QHBoxLayout *details = row(
        space::small, {column(space::tight, {m_detailName, m_breakdown, m_basis}), m_offerButtons});
    details->setStretch(0, 1);
    m_details = card(details);

    m_liveState = namedLabel("liveState", "infoBar");
    m_facts = textPane("facts", Tr::tr("Details"));
    m_facts->hide();
    m_factsButton =
        actionButton("showFacts", Tr::tr("Details (F7)"), Qt::Key_F7, [this] { toggleFacts(); });

    QHBoxLayout *header = row(space::medium, {m_heading, m_factsButton, m_level});
    header->setStretch(0, 1);
    QVBoxLayout *results = column(space::small, {header, m_liveState, m_warnings, m_list, m_facts,
                                                 m_sizeNote, m_savings, m_details});
    results->setStretchFactor(m_list, 1);
    results->setStretchFactor(m_facts, 1);
    return group(results);
}

void QuoteView::showQuote(const Quote &quote)
{
    m_quote = quote;
    if (m_onlyLabels)
        m_quote.offers.removeIf(std::not_fn(canBeBought));
    m_factsButton->setVisible(quote.answeredAt.isValid() || !quote.details.isEmpty());
    showFacts(false);
    refresh();
    m_pages->setCurrentIndex(1);
}

void QuoteView::showPrompt(const QString &title, const QString &text)
{
    m_quote = {};
    if (!m_onlyLabels)
        m_pickedName.clear();
    m_model->show(m_quote, level());
    m_promptTitle->setText(title);
    m_promptText->setText(text);
    m_pages->setCurrentIndex(0);
}

Quote QuoteView::asShown() const
{
    if (!m_onlyLabels)
        return m_settings.storePrices().forCustomer(m_quote);
    return m_isForCustomer ? atCustomersPrices(m_quote, m_settings) : m_quote;
}

std::optional<Offer> QuoteView::chosenOffer() const
{
    const auto shown = shownOffer();
    const auto own = std::ranges::find_if(m_quote.offers, [&shown](const Offer &offer) {
        return shown && offer.name == shown->name && offer.uspsName == shown->uspsName
               && offer.restriction == shown->restriction;
    });
    return own == m_quote.offers.end() ? std::nullopt : std::optional(*own);
}

std::optional<Offer> QuoteView::shownOffer() const
{
    const QModelIndex current = m_list->currentIndex();
    if (!current.isValid() || m_model->row(current.row()).kind != OfferRow::Kind::Offer)
        return {};
    return m_model->row(current.row()).offer;
}

void QuoteView::addOfferButton(QWidget *button)
{
    m_offerButtons->addWidget(button);
}

void QuoteView::showOnlyLabels()
{
    m_onlyLabels = true;
    m_level->hide();
}

void QuoteView::focusOffers()
{
    if (m_list->isVisible())
        m_list->setFocus(Qt::TabFocusReason);
}

void QuoteView::showLiveState(const QString &text, const char *role)
{
    showBar(m_liveState, text, role);
}

void QuoteView::toggleFacts()
{
    if (!m_factsButton->isVisible())
        return;
    const Offer offer = shownOffer().value_or(Offer());
    m_facts->setPlainText((destinationText(m_quote) + u'\n' + factsText(m_quote.details) + u'\n'
                           + offer.name + u'\n' + factsText(factsOf(offer)))
                              .trimmed());
    showFacts(m_facts->isHidden());
    (m_facts->isHidden() ? static_cast<QWidget *>(m_list) : m_facts)->setFocus(Qt::TabFocusReason);
}

bool QuoteView::showsFacts() const
{
    return m_facts->isVisible();
}

void QuoteView::setState(const QVariant &state)
{
    pick(state.toString());
    if (m_pages->currentIndex() == 1)
        refresh();
}

void QuoteView::showFacts(bool shown)
{
    m_facts->setVisible(shown);
    m_list->setVisible(!shown);
    m_factsButton->setText(shown                          ? Tr::tr("Prices (F7)")
                           : m_quote.answeredAt.isValid() ? Tr::tr("Details (F7)")
                                                          : Tr::tr("Prohibitions (F7)"));
}

void QuoteView::refresh()
{
    const QScopedValueRollback refreshing(m_refreshing, true);
    const PriceLevel level = this->level();
    // Labels are always at commercial prices, which is not the user's choice for quotes.
    const QSignalBlocker quiet(m_level);
    m_level->setIndex(int(level));
    m_heading->setText(destinationText(m_quote));
    QStringList warnings = m_quote.warnings;
    if (m_quote.ranked(level).isEmpty())
        warnings.prepend(Tr::tr("No USPS service can carry this. The reasons are below."));
    const Quote shown = asShown();
    QStringList savings;
    for (const Saving &saving : shown.savings) {
        if (saving.level == level)
            savings.append(Tr::tr("Tip: %1.").arg(saving.text(m_settings.units())));
    }
    showText(m_savings, savings.join(u'\n'));

    showText(m_sizeNote, m_onlyLabels ? QString() : largeBoxText(shown, level));
    m_model->show(shown, level); // A label is never swapped for another, and is in USPS's packaging
                                 // only if someone chose that.
    const Offer *usual = m_onlyLabels ? cheapestLabel(shown, Packaging::Own) : nullptr;
    const QString wanted = usual && m_pickedName.isEmpty() ? usual->name : m_pickedName;
    int picked = m_onlyLabels ? -1 : 0;
    for (int i = 0; i < m_model->rowCount(); ++i) {
        if (m_model->row(i).name == wanted)
            picked = i;
    }
    if (picked < 0 && !m_pickedName.isEmpty())
        warnings.prepend(Tr::tr("%1 cannot carry this. Choose another service.").arg(m_pickedName));
    showText(m_warnings, warnings.join(u'\n'));
    m_list->setCurrentIndex(m_model->index(picked));
    showDetails();
}

void QuoteView::showDetails()
{
    const Offer offer = shownOffer().value_or(Offer());
    const PriceLevel level = this->level();
    const Price *price = offer.payable(level);
    m_details->setVisible(price != nullptr);
    emit offerChosen();
    if (!price)
        return;
    QStringList basis{destinationText(m_quote)};
    if (price->billedWeight)
        basis.append(Tr::tr("billed as %1").arg(price->billedWeight->display()));
    basis.append(offer.fromPriceBook ? Tr::tr("published price") : sourceText(m_quote));
    if (offer.commercialPlus)
        basis.prepend(Tr::tr("Commercial Plus %1").arg(offer.commercialPlus->total().display()));
    m_detailName->setText(offer.name);
    const bool isRetail = offer.retail && price == &*offer.retail;
    m_breakdown->setText(
        joinFilled({breakdownText(*price),
                    m_quantity > 1 ? QStringLiteral("%1 × %2 = %3")
                                         .arg(QString::number(m_quantity), price->total().display(),
                                              (price->total() * m_quantity).display())
                                   : QString(),
                    isRetail ? offer.stamps : QString()},
                   "\n"));
    m_basis->setText(joinFilled(
        offer.notes + QStringList{m_quote.notes.join(u' '), basis.join(QStringLiteral(" · "))},
        "\n"));
}

void QuoteView::toggleIfAsked(const QModelIndex &index)
{
    if (!index.isValid() || m_model->row(index.row()).kind != OfferRow::Kind::Toggle)
        return;
    const int toggle = index.row();
    m_model->toggleExcluded();
    m_list->setCurrentIndex(m_model->index(toggle));
    m_list->scrollTo(m_model->index(toggle), QAbstractItemView::PositionAtTop);
}

bool QuoteView::eventFilter(QObject *watched, QEvent *event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event)->key() : 0;
    if (key != Qt::Key_Space && key != Qt::Key_Return && key != Qt::Key_Enter)
        return QWidget::eventFilter(watched, event);
    toggleIfAsked(m_list->currentIndex());
    return true;
}

} // namespace postdesk
