#include "app/cli/batch_output.h"

#include "console.h"
#include "core/model/quote_text.h"

#include <QJsonArray>

namespace postdesk::cli {

namespace {

using namespace Qt::StringLiterals;

QJsonValue orNull(const QString &text)
{
    return text.isEmpty() ? QJsonValue() : text;
}

/// A quote does not need a size or a customs form.
QString shownProblem(const OrderLine &line, const BatchReport &report)
{
    return report.source.isEmpty() ? line.verdict.problem : line.trouble();
}

/// An order with no number goes by its place.
QString shownId(const OrderLine &line, const BatchReport &report)
{
    return line.order.id.isEmpty() ? QString::number(&line - report.lines.constData() + 1)
                                   : line.order.id;
}

QJsonObject orderJson(const OrderLine &line, const BatchReport &report)
{
    const OrderVerdict &verdict = line.verdict;
    const auto &quoted = verdict.price;
    const auto price = line.price();
    // In the order of their keys, which is quickest.
    QJsonObject json;
    json.insert("country"_L1, verdict.country.isEmpty() ? u"US"_s : verdict.country);
    if (!verdict.doubt.isEmpty())
        json.insert("doubt"_L1, verdict.doubt);
    if (quoted && quoted->estimated && !line.label)
        json.insert("estimated"_L1, true);
    json.insert("id"_L1, shownId(line, report));
    json.insert("name"_L1, line.order.to.name.isEmpty() ? line.order.to.firm : line.order.to.name);
    if (!verdict.lack.isEmpty() && report.source.isEmpty())
        json.insert("needs"_L1, verdict.field);
    json.insert("packaging"_L1,
                quoted ? QLatin1String(nameOf(quoted->product.packaging).id) : QJsonValue());
    json.insert("price"_L1, price ? price->toString() : QJsonValue());
    json.insert("problem"_L1, orNull(shownProblem(line, report)));
    json.insert("service"_L1,
                quoted ? QLatin1String(nameOf(quoted->product.service).id) : QJsonValue());
    json.insert("zip"_L1, verdict.zip);
    if (!report.source.isEmpty()) {
        json.insert("state"_L1, idOf(line.state()));
        json.insert("tracking"_L1, orNull(line.label ? line.label->issued.tracking : QString()));
    }
    if (line.label)
        json.insert("service"_L1, line.label->extra["service"]);
    return json;
}

QString table(const BatchReport &report)
{
    QList<QStringList> rows{
        {Tr::tr("Order"), Tr::tr("Name"), Tr::tr("ZIP"), Tr::tr("Service"), Tr::tr("Price"), {}}};
    std::map<std::pair<Service, Packaging>, QString> names;
    for (const OrderLine &line : report.lines) {
        const auto &quoted = line.verdict.price;
        QString &name = names[quoted ? std::pair(quoted->product.service, quoted->product.packaging)
                                     : std::pair(Service::Other, Packaging::Own)];
        if (name.isEmpty() && quoted)
            name = quoted->product.name();
        const QString problem = shownProblem(line, report);
        const QString &who = line.order.to.name.isEmpty() ? line.order.to.firm : line.order.to.name;
        const auto price = line.price();
        rows.append(
            {excerpt(shownId(line, report)), excerpt(who),
             line.verdict.country.isEmpty() ? excerpt(line.verdict.zip) : line.verdict.country,
             line.label ? line.label->product : name, price ? price->toString() : QString(),
             !problem.isEmpty() ? "! " + problem
             : line.label       ? line.label->issued.tracking
                                : line.verdict.doubt});
    }
    return report.lines.isEmpty() ? QString() : alignedTable(rows, {4}) + u'\n';
}

} // namespace

Result<Output> deliverReport(const Invocation &call, const BatchReport &report)
{
    const BatchTotals totals(report.lines);
    const qsizetype troubled =
        std::ranges::count_if(report.lines, [&report](const OrderLine &line) {
            return !shownProblem(line, report).isEmpty();
        });
    Output output{{{"source", report.source.isEmpty() ? "offline" : report.source},
                   {"layout", idOf(report.layout)},
                   {"skipped", report.skipped},
                   {"notes", QJsonArray::fromStringList(report.explanations)},
                   {"total", (totals.total + totals.paid).toString()},
                   {"saving", totals.saving.toString()},
                   {"prices_effective", report.priceBook.pricesEffective.toString(Qt::ISODate)},
                   {"prices_expired", report.priceBook.pricesExpired},
                   {"warnings", QJsonArray::fromStringList(report.priceBook.warnings)}},
                  {},
                  troubled > 0 || report.incomplete};
    if (call.options.isSet("json")) {
        QJsonArray orders;
        for (const OrderLine &line : report.lines)
            orders.append(orderJson(line, report));
        output.json.insert("orders", orders);
    } else {
        output.text =
            (call.options.isSet("out") ? QString() : table(report))
            + prefixedText(
                {}, joinFilled({labelOf(report.layout), totals.text(),
                                troubled > 0 ? Tr::tr("%n with a problem", nullptr, int(troubled))
                                             : QString()},
                               u" · "_s))
            + prefixedLines({}, report.explanations)
            + prefixedLines("! ", report.priceBook.warnings)
            + (totals.priced > 0 ? offlineSourceText(report.priceBook.pricesEffective) + u'\n'
                                 : QString());
    }
    for (const auto &[option, write] :
         {std::pair("out", &writeResults), {"failed", &writeOrdersToFix}}) {
        if (const auto written = call.options.isSet(option)
                                     ? write(call.options.value(option), report.lines)
                                     : Result<void>();
            !written)
            return failureOf(written, option);
    }
    return output;
}

} // namespace postdesk::cli
