// The part of PriceStore that says what an import of prices would do.
#include "core/model/numbers.h"
#include "core/model/quote.h"
#include "price_store.h"

#include "core/model/quote_text.h"
#include <QDir>
#include <QRegularExpression>

namespace postdesk {
namespace {

QString surchargeNote(const ImportTerms &terms, const Edition &current, const FuelDue &fuel)
{
    const auto percent = [](qint64 amount) { return localDecimalText(amount, 1000, 3); };
    const qint64 kept = current.effective == terms.effective ? current.surcharge : 0;
    if (const qint64 own = terms.surcharge != 0 ? terms.surcharge : kept; own != 0)
        return Tr::tr("A surcharge of %1% is added to this price list's Ground Advantage, Priority "
                      "Mail and Express postage, in place of the fuel surcharge.")
            .arg(percent(own));
    if (fuel.ground.percent == 0 && fuel.air.percent == 0)
        return {};
    return Tr::tr("The fuel surcharge comes on top: %1% for ground and %2% for air. An import does "
                  "not change it.")
        .arg(percent(fuel.ground.percent), percent(fuel.air.percent));
}

} // namespace

QString PriceImport::headline() const
{
    if (edition.effective == comparedWith)
        return Tr::tr("Prices from %1, compared with those that Postdesk has for that day:")
            .arg(displayDate(comparedWith));
    return Tr::tr("Prices from %1, compared with those of %2:")
        .arg(displayDate(edition.effective), displayDate(comparedWith));
}

QString PriceImport::otherSheets() const
{
    QStringList names;
    for (const UnreadSheet &sheet : unread) {
        if (sheet.fault.isEmpty())
            names.append(sheet.name);
    }
    return names.isEmpty()
               ? QString()
               : Tr::tr("Postdesk does not read these sheets: %1.").arg(names.join(", "));
}

QStringList PriceImport::faults() const
{
    QStringList sentences;
    for (const UnreadSheet &sheet : unread) {
        if (!sheet.fault.isEmpty())
            sentences.append(Tr::tr("“%1” could not be read, so its prices are not imported. %2")
                                 .arg(sheet.name, sheet.fault));
    }
    return sentences;
}

Result<PriceImport> PriceStore::readPrices(const QStringList &files, const ImportTerms &terms) const
{
    if (const QDate likely = dateSuggestedBy(files.value(0));
        !terms.effective.isValid() && likely.isValid())
        return badInput(
            Tr::tr("Give the date that these prices take effect. By the file's name it may be %1.")
                .arg(typedDate(likely)),
            "effective");
    if (!files.isEmpty() && !terms.effective.isValid())
        return review({}, terms);
    return readPriceFiles(files).and_then(
        [&](const PriceFiles &read) { return review(read, terms); });
}

Result<PriceImport> PriceStore::review(const PriceFiles &files, const ImportTerms &terms) const
{
    if (!terms.effective.isValid())
        return badInput(Tr::tr("Give the date that these prices take effect."), "effective");
    if (terms.lastDay.isValid() && terms.lastDay < terms.effective)
        return badInput(Tr::tr("The last day cannot be before the first."), "until");

    const Edition &current = m_book.editionFor(terms.effective);
    const bool amends = current.effective == terms.effective;
    const bool isPartial =
        !std::ranges::all_of(files.unread, &QString::isEmpty, &UnreadSheet::fault);
    PriceImport import{.edition = {terms.effective, terms.lastDay, terms.surcharge, files.tables,
                                   files.asFiled || (amends && isPartial && current.asFiled)},
                       .comparedWith = current.effective,
                       .unread = files.unread};
    for (auto table = files.tables.cbegin(); table != files.tables.cend(); ++table)
        import.changes.append(
            compareTables(table.key(), current.tables.value(table.key()), *table));
    import.isNews = !amends || (current.asFiled && !amended(current, import.edition).asFiled)
                    || std::ranges::any_of(import.changes, [](const TableChanges &table) {
                           return !table.changes.isEmpty();
                       });

    import.notes
        << (amends
                ? Tr::tr("These replace the same tables in the prices of %1. Its other prices stay "
                         "as they are.")
                      .arg(displayDate(current.effective))
                : Tr::tr(
                      "All other prices carry over from another price list, marked with its date."))
        << surchargeNote(terms, current, m_fuel.on(terms.effective));
    if (files.asFiled)
        import.notes.append(
            Tr::tr("USPS calls these prices proposed, so they are marked “as filed”."));
    // USPS files its prices two or three months ahead.
    if (files.made.isValid() && files.made.addMonths(5) < terms.effective)
        import.notes.prepend(Tr::tr("These files were made on %1, long before that day. Check that "
                                    "they are the right ones.")
                                 .arg(displayDate(files.made)));
    import.notes += import.faults();
    import.notes.removeAll(QString());
    return import;
}

QDate PriceStore::dateSuggestedBy(const QString &path) const
{
    QList<QDate> named;
    for (const Edition &edition : m_book.editions()) {
        const QRegularExpression month(
            QLocale::c().toString(edition.effective, "MMM'[a-z]*[ _-]'yyyy"),
            QRegularExpression::CaseInsensitiveOption);
        if (QDir(path).dirName().contains(month))
            named.append(edition.effective);
    }
    return named.size() == 1 ? named.first() : QDate();
}

} // namespace postdesk
