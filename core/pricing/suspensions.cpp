#include "suspensions.h"

#include "core/model/quote.h"
#include "core/model/quote_text.h"
#include "core/tables/files.h"
#include "usps_sheet.h"
#include "word_lines.h"

namespace postdesk {

namespace {

constexpr QStringView suspensionsFormat = u"postdesk-suspensions 1";
constexpr qsizetype mostSuspensionRows = 2000;

struct SuspensionColumns {
    qsizetype name = -1;
    qsizetype code = -1;
    qsizetype status = -1;
    qsizetype date = -1;

    explicit SuspensionColumns(const SheetRow &headings)
    {
        for (qsizetype i = 0; i < headings.cells.size(); ++i) {
            const QString key = headingKey(headings.cells[i]);
            if (key == u"country" || key == u"countryname" || key == u"name")
                name = i;
            else if (key.startsWith("iso") || key == u"code" || key == u"countrycode")
                code = i;
            else if (key == u"status")
                status = i;
            else if (key == u"asof" || key == u"date")
                date = i;
        }
    }

    bool found() const { return name >= 0 || code >= 0; }
};

Result<void> readSuspensionRow(const SheetRow &row, const SuspensionColumns &columns,
                               const CountryFinder &find, Suspensions &list)
{
    // In a bare list, the comma of "Congo, Republic of the" has split the name.
    const QString name = columns.found() ? row.cells.value(columns.name) : row.cells.join(", ");
    const QString code = row.cells.value(columns.code);
    const auto country = find(code.isEmpty() ? name : code);
    if (!country && !columns.found() && row.cells.size() > 1)
        return badRow(row, Tr::tr("A list with several columns needs the heading “country”."));
    if (!country)
        return badRow(row, country.error().message);
    const QString status = row.cells.value(columns.status).toLower();
    if (status == u"uncertain")
        list.countries.insert(country->code, Suspensions::Status::Uncertain);
    else if (status.isEmpty() || status == u"suspended")
        list.countries.insert(country->code, Suspensions::Status::Suspended);
    else
        return badRow(row, Tr::tr("The status must be “suspended” or “uncertain”. Leave out a "
                                  "country that USPS serves."));
    if (row.cells.value(columns.date).isEmpty())
        return {};
    const auto date = dateInCell(row.cells[columns.date]);
    if (!date)
        return badRow(row, date.error().message);
    list.asOf = std::max(list.asOf, *date);
    return {};
}

QStringList namesOnlyIn(const Suspensions &list, const Suspensions &other,
                        const CountryFinder &find)
{
    QStringList names;
    for (const QString &code : list.countries.keys()) {
        if (!other.countries.contains(code))
            names.append(find(code).value_or(Country{.name = code}).name);
    }
    names.sort();
    return names;
}

} // namespace

Suspensions Suspensions::builtIn()
{
    return parseSuspensions(QString::fromUtf8(builtInFile("prices/built-in.suspensions"))).value();
}

QString Suspensions::warningFor(const Country &country) const
{
    const auto listed = countries.constFind(country.code);
    if (listed == countries.cend())
        return {};
    return (*listed == Status::Suspended
                ? Tr::tr("USPS had suspended mail to %1 as of %2. Check its service alerts before "
                         "you accept this.")
                : Tr::tr("USPS may have suspended mail to %1: reports as of %2 disagree. Check its "
                         "service alerts before you accept this."))
        .arg(shortCountryName(country.name), displayDate(asOf));
}

QString SuspensionImport::headline() const
{
    return Tr::tr("Suspended countries as of %1: %2.")
        .arg(displayDate(list.asOf))
        .arg(list.countries.size());
}

Result<Suspensions> parseSuspensions(const QString &text)
{
    Suspensions list;
    const auto readLine = [&list](const QStringList &words) {
        if (words.size() != 2)
            return false;
        if (words[0] == u"as-of") {
            list.asOf = QDate::fromString(words[1], Qt::ISODate);
            return list.asOf.isValid();
        }
        const bool sure = words[0] == u"suspended";
        list.countries.insert(words[1], sure ? Suspensions::Status::Suspended
                                             : Suspensions::Status::Uncertain);
        return (sure || words[0] == u"uncertain") && words[1].size() == 2;
    };
    if (const auto read = readWordLines(text, suspensionsFormat, readLine); !read)
        return failureOf(read);
    if (!list.asOf.isValid())
        return badInput(Tr::tr("The file is cut short."));
    return list;
}

QString suspensionsText(const Suspensions &list)
{
    QStringList lines{suspensionsFormat.toString(), "as-of " + list.asOf.toString(Qt::ISODate)};
    for (auto entry = list.countries.begin(); entry != list.countries.end(); ++entry)
        lines.append((*entry == Suspensions::Status::Suspended ? "suspended " : "uncertain ")
                     + entry.key());
    return lines.join(u'\n') + "\nend\n";
}

Result<SuspensionImport> readSuspensionSheet(const Sheet &sheet, QDate asOf,
                                             const Suspensions &current, const CountryFinder &find)
{
    if (sheet.isEmpty())
        return badInput(Tr::tr("The file is empty."));
    if (sheet.size() > mostSuspensionRows)
        return badInput(Tr::tr("A list of countries has at most %1 rows.").arg(mostSuspensionRows));

    // Titles may stand above the headings. With no headings, it is a bare list of names.
    const auto headings = std::ranges::find_if(
        sheet, [](const SheetRow &row) { return SuspensionColumns(row).found(); });
    const SuspensionColumns columns(headings == sheet.end() ? SheetRow() : *headings);
    SuspensionImport import;
    for (const SheetRow &row : sheet.sliced(columns.found() ? headings - sheet.begin() + 1 : 0)) {
        if (const auto read = readSuspensionRow(row, columns, find, import.list); !read)
            return failureOf(read);
    }
    if (asOf.isValid())
        import.list.asOf = asOf;
    if (!import.list.asOf.isValid())
        return badInput(Tr::tr("The file has no date. Give the day that USPS's list was read."),
                        "as-of");

    Suspensions unchanged = current;
    unchanged.countries.removeIf([&import](const auto &entry) {
        return entry.value() == Suspensions::Status::Uncertain
               && import.list.countries.value(entry.key(), entry.value()) != entry.value();
    });
    import.added = namesOnlyIn(import.list, unchanged, find);
    import.removed = namesOnlyIn(current, import.list, find);
    if (!import.added.isEmpty())
        import.notes.append(Tr::tr("Newly suspended: %1.").arg(import.added.join("; ")));
    if (!import.removed.isEmpty())
        import.notes.append(Tr::tr("No longer suspended: %1.").arg(import.removed.join("; ")));
    if (import.list.asOf < current.asOf)
        import.notes.append(Tr::tr("This list is older than the one in use, of %1.")
                                .arg(displayDate(current.asOf)));
    return import;
}

} // namespace postdesk
