#include "delimited.h"

#include "core/model/tr.h"

#include <csv.h>

namespace postdesk {

namespace {

constexpr qsizetype mostColumns = 16'384;
constexpr std::array separators{'\t', ';', '|', ','};

/// `Listener` has cell(), endRow(), and `stopped`. False if a quote never closes.
template <typename Listener>
bool parse(QByteArrayView text, char separator, char quote, Listener &listener)
{
    const auto onCell = [](void *data, size_t size, void *self) {
        static_cast<Listener *>(self)->cell(
            QByteArrayView(static_cast<const char *>(data), qsizetype(size)));
    };
    const auto onRow = [](int /*terminator*/, void *self) {
        static_cast<Listener *>(self)->endRow();
    };
    csv_parser parser{};
    csv_init(&parser, CSV_REPALL_NL);
    csv_set_delim(&parser, static_cast<unsigned char>(separator));
    csv_set_quote(&parser, static_cast<unsigned char>(quote));
    // The default would take a tab separator for padding, and grow the buffer in small steps.
    csv_set_space_func(&parser, [](unsigned char letter) { return letter == ' ' ? 1 : 0; });
    csv_set_blk_size(&parser, size_t(text.size()) + 1);
    bool sound = true;
    for (qsizetype at = 0; at < text.size() && sound && !listener.stopped; at += 65'536) {
        const auto size = size_t(std::min<qsizetype>(65'536, text.size() - at));
        sound = csv_parse(&parser, text.data() + at, size, onCell, onRow, &listener) == size;
    }
    csv_set_opts(&parser, CSV_REPALL_NL | CSV_STRICT | CSV_STRICT_FINI);
    sound = listener.stopped || (sound && csv_fini(&parser, onCell, onRow, &listener) == 0);
    csv_free(&parser);
    return sound;
}

struct Collector {
    void cell(QByteArrayView text)
    {
        tooWide = tooWide || (!stopped && cells.size() == mostColumns);
        stopped = stopped || tooWide;
        if (!stopped)
            cells.append(text.isEmpty() ? QString() : QString::fromUtf8(text).trimmed());
    }

    void endRow()
    {
        ++number;
        const qsizetype width = cells.size();
        while (!cells.isEmpty() && cells.last().isEmpty())
            cells.removeLast();
        if (cells.isEmpty() || stopped)
            return;
        stopped = !visit({number, std::exchange(cells, {})});
        cells.reserve(width);
    }

    const RowVisitor &visit;
    QStringList cells;
    int number = 0;
    bool tooWide = false;
    bool stopped = false;
};

/// Counts the rows that fill a cell at or after column `from`.
struct RowCounter {
    void cell(QByteArrayView text) { filled = (column++ >= from && !text.isEmpty()) || filled; }

    void endRow()
    {
        rows += std::exchange(filled, false) ? 1 : 0;
        column = 0;
        stopped = rows > most;
    }

    qsizetype from = 0;
    qsizetype most = std::numeric_limits<qsizetype>::max();
    qsizetype rows = 0;
    qsizetype column = 0;
    bool filled = false;
    bool stopped = false;
};

/// The separator that splits the most rows. Commas lose ties, since they may be decimal signs.
char detectSeparator(QByteArrayView text)
{
    char best = ',';
    qsizetype bestScore = 0;
    for (const char separator : separators) {
        RowCounter counter{.from = 1};
        parse(text.first(std::min<qsizetype>(text.size(), 65'536)), separator, '"', counter);
        if (counter.rows > bestScore + bestScore / 4) {
            best = separator;
            bestScore = counter.rows;
        }
    }
    return best;
}

/// Where the cell that opens with a quote at `start` closes as a spreadsheet would close it, or -1.
qsizetype closingQuote(QByteArrayView text, qsizetype start)
{
    qsizetype end = text.indexOf('"', start + 1);
    while (end >= 0 && text.sliced(end).startsWith("\"\""))
        end = text.indexOf('"', end + 2);
    // TikTok Shop ends its numbers with a tab, so that spreadsheets keep them whole.
    if (end < 0
        || text.sliced(start, end - start > 2 ? end - start - 1 : end - start).contains('\t'))
        return -1;
    qsizetype next = end + 1;
    while (next < text.size() && text[next] == ' ')
        ++next;
    return next == text.size() || text[next] == '\t' || text[next] == '\n' ? end : -1;
}

/// Spreadsheets quote cells between tabs, and reports such as Amazon's do not: there, " means
/// inches.
char quoteOf(QByteArrayView text, char separator)
{
    if (separator != '\t')
        return '"';
    for (qsizetype at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
        const bool opensCell = at == 0 || text[at - 1] == '\t' || text[at - 1] == '\n';
        if (opensCell)
            at = closingQuote(text, at);
        if (at < 0)
            return '\0';
    }
    return '"';
}

} // namespace

DelimitedText::DelimitedText(QByteArray utf8) : m_bytes(std::move(utf8))
{
    // Excel's hint, alone on the first line.
    const bool hinted = m_bytes.startsWith("sep=") && m_bytes.indexOf('\n') == 5;
    m_separator = hinted ? m_bytes.at(4) : detectSeparator(m_bytes);
    if (hinted)
        m_bytes.remove(0, 5);
}

QList<DelimitedText> DelimitedText::readings() const
{
    QList<DelimitedText> all{*this};
    // Another separator would only make one huge cell of a first row that is too wide.
    const std::string_view text(m_bytes.constData(), m_bytes.size());
    if (std::ranges::count(text.substr(0, text.find('\n')), m_separator) >= mostColumns)
        return all;
    for (const char separator : separators) {
        if (separator != m_separator)
            all.emplace_back(*this).m_separator = separator;
    }
    return all;
}

Result<void> DelimitedText::forEachRow(const RowVisitor &visit) const
{
    Collector collector{visit};
    if (!parse(m_bytes, m_separator, quoteOf(m_bytes, m_separator), collector))
        return badInput(
            Tr::tr("Row %1 has a quotation mark that never closes.").arg(collector.number + 1));
    if (collector.tooWide)
        return badInput(Tr::tr("A row has more than %1 columns.").arg(mostColumns));
    return {};
}

bool DelimitedText::hasMoreRowsThan(qsizetype count) const
{
    if (m_bytes.count('\n') < count)
        return false;
    RowCounter counter{.most = count};
    parse(m_bytes, m_separator, quoteOf(m_bytes, m_separator), counter);
    return counter.rows > count;
}

} // namespace postdesk
