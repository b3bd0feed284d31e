#include "import_review.h"

#include "core/model/background.h"
#include "core/model/quote_text.h"
#include "ui/widgets/field.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

#include <QDir>
#include <QHeaderView>
#include <QPushButton>
#include <QScrollArea>
#include <QTreeWidget>

namespace postdesk {

ImportReview::ImportReview(Workspace &workspace)
    : m_workspace(workspace),
      m_origin(namedLabel("importOrigin", "muted")),
      m_problem(namedLabel("importProblem", "errorBar")),
      m_summary(namedLabel("importSummary")),
      m_effective(new Field("effective", Tr::tr("First day"), Tr::tr("such as 1/17/2027"))),
      m_until(new Field("until", Tr::tr("Last day"), Tr::tr("If USPS has named one"))),
      m_surcharge(new Field("surcharge", Tr::tr("Surcharge"),
                            Tr::tr("Only in place of the fuel surcharge"))),
      m_asOf(new Field("as-of", Tr::tr("Date of the list"), Tr::tr("If the file has none"))),
      m_changes(new Modest<QTreeWidget>),
      m_apply(pushButton("applyImport", Tr::tr("Apply the import"), "primary"))
{
    m_surcharge->setUnit("%");
    m_terms = group(equalRow({m_effective, m_until, m_surcharge}));
    for (Field *field : {m_effective, m_until, m_surcharge, m_asOf})
        connect(field, &Field::changed, this, &ImportReview::preview);

    m_changes->setObjectName("changes");
    m_changes->setAccessibleName(Tr::tr("What changes"));
    m_changes->setHeaderLabels({Tr::tr("Table"), Tr::tr("What changes")});
    m_changes->setUniformRowHeights(true);
    m_changes->header()->setSectionResizeMode(QHeaderView::Stretch);

    QPushButton *cancel = pushButton("cancelImport", Tr::tr("Cancel"));
    connect(m_apply, &QPushButton::clicked, this, &ImportReview::apply);
    connect(cancel, &QPushButton::clicked, this, [this] {
        m_reading.reset();
        emit finished({});
    });
    QVBoxLayout *layout =
        column(space::small, {plainLabel(Tr::tr("Check the import before it applies"), "heading"),
                              m_origin, m_terms, m_asOf, m_problem, m_summary, m_changes,
                              row(space::small, {m_apply, cancel, Stretch()})});
    layout->setStretchFactor(m_changes, 1000);
    layout->addStretch(1);
    setLayout(column(0, {scrolling(column(0, {card(layout)}))}));
}

void ImportReview::reviewPrices(const QStringList &files)
{
    begin(Kind::Prices, files);
    m_effective->setText(typedDate(m_workspace.prices.dateSuggestedBy(files.value(0))));
    m_effective->setFocus();
    m_reading = inBackground<PriceFiles>([files] { return readPriceFiles(files); });
    m_reading->then([this](const Result<PriceFiles> &read) {
        m_priceFiles = read;
        preview();
    });
}

void ImportReview::reviewPrices(const FoundPrices &found)
{
    begin(Kind::Prices, {});
    m_origin->setText(
        (QStringList{Tr::tr("From pe.usps.com: %1").arg(found.announced.title)} + found.remarks)
            .join(u'\n'));
    m_effective->setText(typedDate(found.announced.effective));
    m_until->setText(typedDate(found.announced.lastDay));
    m_priceFiles = found.files;
    preview();
    m_apply->setFocus();
}

void ImportReview::reviewZones(const QStringList &files)
{
    begin(Kind::Zones, files);
    m_apply->setFocus();
}

void ImportReview::reviewSuspensions(const QStringList &files)
{
    begin(Kind::Suspensions, files);
    m_asOf->setFocus();
}

void ImportReview::begin(Kind kind, const QStringList &files)
{
    m_kind = kind;
    m_files = files;
    m_reading.reset();
    m_priceFiles.reset();
    // The last import's dates and surcharge must not slip into this one.
    for (Field *field : {m_effective, m_until, m_surcharge, m_asOf})
        field->setText({});
    QStringList names;
    for (const QString &file : files)
        names.append(QDir(file).dirName());
    showText(m_origin, names.join(", "));
    m_origin->show();
    m_terms->setVisible(kind == Kind::Prices);
    m_asOf->setVisible(kind == Kind::Suspensions);
    preview();
}

void ImportReview::preview()
{
    m_import = {};
    m_changes->clear();
    showText(m_problem, {});
    showText(m_summary, {});
    const PriceStore &prices = m_workspace.prices;
    if (m_kind == Kind::Prices) {
        previewPrices();
    } else if (m_kind == Kind::Zones) {
        previewList(prices.readZones(m_files));
    } else if (const auto asOf = m_asOf->read(parseDate); !m_asOf->hasError()) {
        previewList(prices.readSuspensions(
            m_files.value(0), asOf.value_or(QDate()),
            [this](const QString &name) { return m_workspace.service.countries().find(name); }));
    }
    m_changes->setVisible(m_changes->topLevelItemCount() > 0);
    m_apply->setEnabled(!std::holds_alternative<std::monostate>(m_import));
}

void ImportReview::previewPrices()
{
    const ImportTerms terms{m_effective->read(parseDate).value_or(QDate()),
                            m_until->read(parseDate).value_or(QDate()),
                            m_surcharge->read(parseSurcharge).value_or(0)};
    if (m_effective->text().isEmpty())
        m_effective->showNote(
            Tr::tr("From USPS's announcement. The date inside the files is not it."));
    else if (!m_files.isEmpty() && terms.effective.isValid()
             && terms.effective == m_workspace.prices.dateSuggestedBy(m_files.first()))
        m_effective->showNote(Tr::tr("This fits the file's name. Check it."));

    if (!m_priceFiles) {
        showText(m_summary, Tr::tr("Reading the files…"));
        return;
    }
    const Result<PriceFiles> &files = *m_priceFiles;
    showText(m_problem, problemOf(files));
    if (!files || !terms.effective.isValid() || m_until->hasError() || m_surcharge->hasError())
        return;
    const auto import = m_workspace.prices.review(*files, terms);
    showText(m_problem, problemOf(import));
    if (!import)
        return;
    m_import = *import;
    showText(m_summary, (import->notes + QStringList{import->headline()}).join(u'\n'));
    listChanges(*import);
}

void ImportReview::listChanges(const PriceImport &import)
{
    if (!import.unread.isEmpty()) {
        auto *item = new QTreeWidgetItem(m_changes, {Tr::tr("Sheets that were not read"),
                                                     QString::number(import.unread.size())});
        for (const UnreadSheet &sheet : import.unread)
            new QTreeWidgetItem(
                item, {sheet.name, sheet.fault.isEmpty()
                                       ? Tr::tr("Postdesk does not read this kind of sheet.")
                                       : sheet.fault});
    }
    for (const TableChanges &table : import.changes) {
        auto *item = new QTreeWidgetItem(m_changes, {table.title(), table.summary()});
        for (const PriceChange &change : table.changes)
            new QTreeWidgetItem(item, {QString(), change.text()});
    }
}

template <typename Import>
void ImportReview::previewList(const Result<Import> &import)
{
    showText(m_problem, problemOf(import));
    if (!import)
        return;
    m_import = *import;
    showText(m_summary, (QStringList{import->headline()} + import->notes).join(u'\n'));
}

void ImportReview::apply()
{
    PriceStore &store = m_workspace.prices;
    Result<void> applied;
    QString done;
    if (const auto *prices = std::get_if<PriceImport>(&m_import)) {
        applied = store.apply(*prices);
        done = Tr::tr("The prices were imported.");
    } else if (const auto *zones = std::get_if<ZoneImport>(&m_import)) {
        applied = store.apply(*zones);
        done = Tr::tr("The zones were imported.");
    } else if (const auto *list = std::get_if<SuspensionImport>(&m_import)) {
        applied = store.apply(*list);
        done = Tr::tr("The list of suspended countries was imported.");
    }
    showText(m_problem, problemOf(applied));
    if (applied)
        emit finished(done);
}

} // namespace postdesk
