#include "price_page.h"

#include "core/model/tr.h"

#include <QLocale>
#include <QRegularExpression>

namespace postdesk {
namespace {

constexpr qsizetype longestPricePage = 4'000'000;

QRegularExpression anyCase(const QString &pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

/// Each piece of `text` that follows a match of `opening`, up to the next.
QStringList piecesAfter(const QString &text, const QRegularExpression &opening)
{
    return text.split(opening).sliced(1);
}

QString withoutSpans(const QString &html, const QString &opening, const QString &closing)
{
    const QStringList pieces = html.split(opening, Qt::KeepEmptyParts, Qt::CaseInsensitive);
    QString kept = pieces.first();
    for (const QString &piece : pieces.sliced(1)) {
        if (const qsizetype end = piece.indexOf(closing, 0, Qt::CaseInsensitive); end >= 0)
            kept += piece.sliced(end + closing.size());
    }
    return kept;
}

QString withoutEntities(QString text)
{
    static const QRegularExpression dash = anyCase("&([nm]dash|#821[12]|#x201[34]|#45);|[–—]");
    static const QRegularExpression space = anyCase("&(nbsp|#160|#xa0|#32);");
    return text.replace(dash, "-").replace(space, " ").replace("&amp;", "&");
}

QString textOfMarkup(QString html)
{
    static const QRegularExpression tag("<[^<>]*+>");
    return withoutEntities(html.replace(tag, " ")).simplified();
}

/// What an element holds, given the markup that follows its name.
QString contentOf(const QString &piece, const QString &closing)
{
    const QString inside = piece.mid(piece.indexOf(u'>') + 1);
    return textOfMarkup(inside.left(inside.indexOf(closing, 0, Qt::CaseInsensitive)));
}

QDate dateInMatch(const QRegularExpressionMatch &match, int first)
{
    const QString month = match.captured(first).left(3);
    return QLocale::c().toDate(month.left(1).toUpper() + month.mid(1).toLower() + u' '
                                   + match.captured(first + 1) + u' ' + match.captured(first + 2),
                               "MMM d yyyy");
}

void readDates(const QString &section, AnnouncedPrices &change)
{
    static const QString date = R"((?:[a-z]{3,6}day,? )?([a-z]{3,9})\.? (\d{1,2}),? (\d{4}))";
    static const QRegularExpression dates =
        anyCase("(?:effective|starting):? " + date + "(?:,? through " + date + ")?");
    const auto match = dates.match(textOfMarkup(section));
    change.effective = dateInMatch(match, 1);
    change.lastDay = dateInMatch(match, 4);
    // Prices change as a Sunday begins, and USPS names that Sunday as the end of the old ones.
    if (change.lastDay.dayOfWeek() == Qt::Sunday)
        change.lastDay = change.lastDay.addDays(-1);
}

void readLink(const QString &section, AnnouncedPrices &change)
{
    static const QRegularExpression rowStart = anyCase(R"(<tr\b)");
    static const QRegularExpression linkStart = anyCase(R"(<a\b)");
    static const QRegularExpression target = anyCase(R"re(href\s*=\s*(?|"([^"]*)"|'([^']*)'))re");
    static const QRegularExpression wanted = anyCase(R"(price files ?- ?csv$)");
    for (const QString &row : section.split(rowStart)) {
        for (const QString &link : piecesAfter(row, linkStart)) {
            if (!contentOf(link, "</a").contains(wanted))
                continue;
            const bool proposed = textOfMarkup(row).contains("proposed", Qt::CaseInsensitive);
            if (!change.link.isEmpty() && (proposed || !change.proposed))
                break;
            change.link = target.match(link).captured(1).replace("&amp;", "&").trimmed();
            change.proposed = proposed;
            break;
        }
    }
}

} // namespace

Result<QList<AnnouncedPrices>> parsePricePage(const QString &html)
{
    static const QRegularExpression heading = anyCase(R"(<h1\b)");
    const Failure changed =
        serviceFailure(Tr::tr("USPS's page of price changes is not laid out as Postdesk expects."));
    if (html.size() > longestPricePage)
        return changed;

    QList<AnnouncedPrices> changes;
    const QString shown = withoutSpans(withoutSpans(html, "<!--", "-->"), "<script", "</script>");
    for (const QString &section : piecesAfter(shown, heading)) {
        AnnouncedPrices change{.title = contentOf(section, "</h1").left(120)};
        readDates(section, change);
        readLink(section, change);
        // Files with no date may be the very ones that are new.
        if (!change.effective.isValid() && !change.link.isEmpty())
            return changed;
        if (change.effective.isValid())
            changes.append(change);
    }
    if (std::ranges::all_of(changes, &QString::isEmpty, &AnnouncedPrices::link))
        return changed;
    std::ranges::stable_sort(changes, {}, &AnnouncedPrices::effective);
    return changes;
}

} // namespace postdesk
