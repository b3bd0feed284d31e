#include "batch_output.h"

#include "console.h"
#include "core/model/quote_text.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace postdesk::cli {

namespace {

using namespace Qt::StringLiterals;

QJsonValue orNull(const QString &text)
{
    return text.isEmpty() ? QJsonValue() : text;
}

const QString &addresseeOf(const Order &order)
{
    return order.to.name.isEmpty() ? order.to.firm : order.to.name;
}

/// A quote does not need a size or a customs form, and holds nothing. It has always called a
/// missing house number a problem.
QString problemInQuote(const OrderVerdict &verdict)
{
    const auto street = std::ranges::find(verdict.holds, DoubtCode::HouseNumber, &Doubt::code);
    return verdict.problem.isEmpty() && street != verdict.holds.end() ? street->message
                                                                      : verdict.problem;
}

QJsonObject orderJson(const OrderLine &line, const QString &id, const QString &problem, bool buys)
{
    const OrderVerdict &verdict = line.verdict;
    const auto &quoted = verdict.price;
    const auto price = line.price();
    // In the order of their keys, which is quickest.
    QJsonObject json;
    json.insert("country"_L1, verdict.country.isEmpty() ? u"US"_s : verdict.country);
    if (const QString doubt = line.doubtText(); !doubt.isEmpty())
        json.insert("doubt"_L1, doubt);
    if (const QList<Doubt> holds = line.holds(); !holds.isEmpty())
        json.insert("doubts"_L1, QJsonArray::fromStringList(idsOf(codesOf(holds))));
    if (quoted && quoted->estimated && !line.label)
        json.insert("estimated"_L1, true);
    json.insert("id"_L1, id);
    json.insert("name"_L1, addresseeOf(line.order));
    if (!verdict.lack.isEmpty() && !buys)
        json.insert("needs"_L1, verdict.field);
    json.insert("packaging"_L1,
                quoted ? QLatin1String(nameOf(quoted->product.packaging).id) : QJsonValue());
    json.insert("price"_L1, price ? price->toString() : QJsonValue());
    json.insert("problem"_L1, orNull(problem));
    json.insert("service"_L1,
                quoted ? QLatin1String(nameOf(quoted->product.service).id) : QJsonValue());
    json.insert("zip"_L1, verdict.zip);
    if (buys) {
        json.insert("state"_L1, idOf(line.state()));
        json.insert("tracking"_L1, orNull(line.label ? line.label->issued.tracking : QString()));
    }
    if (line.label)
        json.insert("environment"_L1, idOf(environmentOf(*line.label)));
    if (line.label)
        json.insert("service"_L1, serviceOf(*line.label) == Service::Other
                                      ? QJsonValue()
                                      : idOf(serviceOf(*line.label)));
    return json;
}

} // namespace

BatchAnswer::BatchAnswer(const Invocation &call, BatchReport report)
    : m_report(std::move(report)), m_asJson(call.options.isSet("json"))
{
    if (call.options.isSet("out"))
        m_results.emplace(call.options.value("out"));
    if (call.options.isSet("failed"))
        m_toFix.emplace(call.options.value("failed"));
    m_rows.append(
        {Tr::tr("Order"), Tr::tr("Name"), Tr::tr("ZIP"), Tr::tr("Service"), Tr::tr("Price"), {}});
}

void BatchAnswer::add(const OrderLine &line)
{
    const bool buys = !m_report.source.isEmpty();
    const QString problem = buys ? line.trouble() : problemInQuote(line.verdict);
    ++m_count;
    m_troubled += problem.isEmpty() ? 0 : 1;
    m_totals.add(line);
    if (!line.order.questions.isEmpty() && !line.label)
        m_asked.merge(codesOf(line.order.questions));
    m_held += !buys && !line.verdict.holds.isEmpty() ? 1 : 0;
    const QString id = line.order.id.isEmpty() ? QString::number(m_count) : line.order.id;
    if (m_asJson)
        m_orders.append(m_count > 1 ? ",\n        " : "\n        ")
            .append(
                QJsonDocument(orderJson(line, id, problem, buys)).toJson(QJsonDocument::Compact));
    else if (!m_results || buys)
        m_rows.append(rowOf(line, id, problem));
    if (m_results)
        m_results->add(line);
    if (m_toFix)
        m_toFix->add(line);
}

QStringList BatchAnswer::rowOf(const OrderLine &line, const QString &id, const QString &problem)
{
    const auto &quoted = line.verdict.price;
    QString &product =
        m_products[quoted ? std::pair(quoted->product.service, quoted->product.packaging)
                          : std::pair(Service::Other, Packaging::Own)];
    if (product.isEmpty() && quoted)
        product = quoted->product.name();
    const auto price = line.price();
    return {excerpt(id),
            excerpt(addresseeOf(line.order)),
            line.verdict.country.isEmpty() ? excerpt(line.verdict.zip) : line.verdict.country,
            line.label ? line.label->product : product,
            price ? price->toString() : QString(),
            !problem.isEmpty()    ? "! " + problem
            : line.hasTestLabel() ? Tr::tr("%1 (test)").arg(line.label->issued.tracking)
            : line.label
                ? line.label->issued.tracking
                : joinFilled({line.verdict.field != u"size" ? line.verdict.lack : QString(),
                              line.doubtText()})};
}

QString BatchAnswer::summary() const
{
    const QString troubled =
        m_troubled > 0 ? Tr::tr("%n with a problem", nullptr, int(m_troubled)) : QString();
    return prefixedText({}, joinFilled({labelOf(m_report.layout), m_totals.text(), troubled,
                                        m_held > 0 ? Tr::tr("Held: %1").arg(m_held) : QString(),
                                        m_totals.lacking > 0
                                            ? Tr::tr("Not ready to buy: %1").arg(m_totals.lacking)
                                            : QString()},
                                       u" · "_s))
           + prefixedLines({}, m_report.explanations)
           + (m_asked.contains(DoubtCode::Column) || m_asked.contains(DoubtCode::Unit)
                      || m_asked.contains(DoubtCode::SizeUnit)
                  ? Tr::tr("Answer once for files with these headings, with --map: such as "
                           "street2=HEADING, ounces=HEADING, item-pounds=HEADING or "
                           "ignore=HEADING. For a size, use --size-unit.")
                        + u'\n'
                  : QString())
           + prefixedLines("! ", m_report.priceBook.warnings)
           + (m_totals.priced > 0 ? offlineSourceText(m_report.priceBook.pricesEffective,
                                                      m_report.priceBook.pricesAsFiled)
                                        + u'\n'
                                  : QString());
}

Result<Output> BatchAnswer::finish()
{
    Result<void> saved = m_results ? m_results->save() : Result<void>();
    const char *option = saved ? "failed" : "out";
    if (m_results && saved)
        m_rows.clear();
    if (m_toFix && saved)
        saved = m_toFix->save();
    // What was bought is shown whatever becomes of the files.
    if (!saved && m_report.source.isEmpty())
        return failureOf(saved, option);
    if (!saved) {
        printError(saved.error().message + u'\n');
        m_report.incomplete = true;
    }
    const Quote &priceBook = m_report.priceBook;
    return Output{{{"source", m_report.source.isEmpty() ? "offline" : m_report.source},
                   {"layout", idOf(m_report.layout)},
                   {"skipped", m_report.skipped},
                   {"told", m_report.told},
                   {"untold", m_report.untold},
                   {"notes", QJsonArray::fromStringList(m_report.explanations)},
                   {"total", (m_totals.total + m_totals.paid).toString()},
                   {"saving", m_totals.saving.toString()},
                   {"prices_effective", priceBook.pricesEffective.toString(Qt::ISODate)},
                   {"prices_expired", priceBook.pricesExpired},
                   {"warnings", QJsonArray::fromStringList(priceBook.warnings)}},
                  (m_rows.size() > 1 ? alignedTable(m_rows, {4}) + u'\n' : QString()) + summary(),
                  m_troubled > 0 || m_report.incomplete,
                  m_orders.append("\n    ]")};
}

} // namespace postdesk::cli
