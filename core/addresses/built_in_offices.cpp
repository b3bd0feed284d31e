#include "core/addresses/built_in_offices.h"

#include "core/tables/files.h"

namespace postdesk {

namespace {

QByteArray builtInOfficeFile()
{
    return builtInFile("places/offices.tsv");
}

} // namespace

QList<OfficeImport::Row> builtInOffices()
{
    QList<OfficeImport::Row> rows;
    QString state;
    const QString text = QString::fromUtf8(builtInOfficeFile());
    for (const QStringView line : text.tokenize(u'\n', Qt::SkipEmptyParts)) {
        if (line.startsWith(u'#'))
            continue;
        const QList<QStringView> cells = line.split(u'\t');
        const auto cell = [&cells](int index, const QString &usual = {}) {
            const QStringView value = cells.value(index);
            if (value.isEmpty())
                return usual;
            return value == u"-" ? QString() : value.toString();
        };
        const QString name = cell(2);
        state = cell(4, state);
        rows.append(
            {name, cell(1), cell(3, name), state, cell(0), cell(5, QStringLiteral("9998"))});
    }
    return rows;
}

QDate builtInOfficesDate()
{
    const QString heading = QString::fromUtf8(builtInOfficeFile().left(100));
    return QDate::fromString(heading.section("# date ", 1).left(10), Qt::ISODate);
}

} // namespace postdesk
