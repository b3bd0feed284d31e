#include "usps_letters_file.h"

#include "core/model/numbers.h"
#include "core/model/tr.h"
#include "usps_sheet.h"

namespace postdesk {
namespace {

constexpr qint64 heaviestFlatOunces = 13;
constexpr std::array<qint64, 4> letterLimits{1000, 2000, 3000, 3500};
constexpr std::array<std::pair<const char *, const char *>, 3> namedLetterRows{
    {{"postcard", "postcard"},
     {"single piece additional ounce", "additional-ounce"},
     {"nonmachinable surcharge", "nonmachinable"}}};

/// By thousandths of an ounce.
using OuncePrices = QMap<qint64, Figure>;

/// Letters stand in the first two columns, and large envelopes beside them.
class LettersReader
{
public:
    void read(const SheetRow &row)
    {
        const QString label = wordsOf(row.cells.first());
        if (label == u"letters" || label == u"letters metered")
            m_letters = label == u"letters" ? &m_stamped : &m_metered;
        if (!m_letters)
            return;
        take(row, 0, *m_letters);
        take(row, 2, m_flats);
        for (const auto &[words, key] : namedLetterRows) {
            // A row that ends in a weight and a price has a large envelope's in it.
            const bool hasFlat = numberIn(row.cells.value(2)) && numberIn(row.cells.value(3));
            const bool standsApart = row.cells.value(1).isEmpty() && !hasFlat;
            const auto price = priceIn(standsApart ? row.cells.last() : row.cells.value(1), row);
            if (price && label.startsWith(words) && !m_named.contains(key))
                m_named.insert(key, *price);
        }
    }

    Result<PriceTables> finish() const
    {
        PriceTable letters{"up-to", {"stamped", "metered"}};
        for (const qint64 limit : letterLimits) {
            if (!m_stamped.contains(limit) || !m_metered.contains(limit))
                return incompleteFile("letters: " + keyOf(limit));
            letters.rows.append({keyOf(limit), {m_stamped[limit], m_metered[limit]}, limit});
        }
        PriceTable flats = priceList("up-to");
        for (qint64 limit = 1000; limit <= heaviestFlatOunces * 1000; limit += 1000) {
            if (!m_flats.contains(limit))
                return incompleteFile("flats: " + keyOf(limit));
            flats.rows.append({keyOf(limit), {m_flats[limit]}, limit});
        }
        PriceTable other = priceList("item");
        for (const auto &[words, key] : namedLetterRows) {
            if (!m_named.contains(key))
                return incompleteFile(words);
            other.rows.append({key, {m_named[key]}});
        }
        if (!addsUp())
            return badInput(
                Tr::tr("Its First-Class prices do not add up, so its layout may have changed."));
        return PriceTables{{"first-class.letter", letters},
                           {"first-class.flat", flats},
                           {"first-class.other", other}};
    }

private:
    static QString keyOf(qint64 limit) { return decimalText(limit, 1000, 3) + "oz"; }

    /// The first price for a weight counts: other products follow further down.
    static void take(const SheetRow &row, qsizetype column, OuncePrices &prices)
    {
        const auto ounces = numberIn(row.cells.value(column));
        const auto price = priceIn(row.cells.value(column + 1), row);
        if (ounces && price && !prices.contains(*ounces))
            prices.insert(*ounces, *price);
    }

    bool addsUp() const
    {
        const qint64 step = m_stamped[2000].thousandths - m_stamped[1000].thousandths;
        const auto rises = [](const OuncePrices &prices, qint64 limit) {
            return std::is_sorted(prices.begin(), prices.upperBound(limit),
                                  [](Figure a, Figure b) { return a.thousandths < b.thousandths; });
        };
        return step == m_named["additional-ounce"].thousandths
               && m_named["postcard"].thousandths <= m_stamped[1000].thousandths
               && rises(m_stamped, letterLimits.back()) && rises(m_metered, letterLimits.back())
               && rises(m_flats, heaviestFlatOunces * 1000);
    }

    OuncePrices m_stamped;
    OuncePrices m_metered;
    OuncePrices m_flats;
    OuncePrices *m_letters = nullptr;
    QMap<QString, Figure> m_named;
};

} // namespace

Result<PriceTables> parseUspsLetters(const Sheet &sheet)
{
    LettersReader reader;
    for (const SheetRow &row : sheet)
        reader.read(row);
    return reader.finish();
}

} // namespace postdesk
