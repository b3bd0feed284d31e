#include "order_model.h"

#include "core/ledger/order_store.h"
#include "core/model/label_facts.h"
#include "core/model/tr.h"
#include "ui/widgets/look.h"

#include <QApplication>
#include <QPalette>

#include "core/model/quote_text.h"
#include <numeric>

namespace postdesk {

namespace {

using enum OrderModel::Column;

auto &fieldIn(auto &order, int column)
{
    auto &to = order.to;
    const std::array fields{
        &order.id,     to.name.isEmpty() && !to.firm.isEmpty() ? &to.firm : &to.name,
        &to.street,    &to.unit,
        &to.city,      &to.state,
        &to.zip,       &to.country,
        &order.weight, &order.size};
    return *fields.at(size_t(column - Id));
}

} // namespace

QString weightWithUnit(const QString &typed, Units units)
{
    return Weight::parse(typed, units == Units::Metric ? WeightUnit::Kilogram : WeightUnit::Pound)
        .map([units](Weight weight) { return typedWeight(weight, units); })
        .value_or(typed);
}

QString sizeWithUnit(const QString &typed, Units units)
{
    return Size::parse(typed, units).map(typedSize).value_or(typed);
}

OrderModel::OrderModel(OrderList &list, const Settings &settings, QObject *parent)
    : QAbstractTableModel(parent), m_list(list), m_settings(settings)
{
    connect(&list, &OrderList::replaced, this, &OrderModel::sortByState);
    connect(&list, &OrderList::changed, this, [this] {
        if (rowCount() > 0)
            emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    });
}

void OrderModel::sortByState()
{
    beginResetModel();
    m_indexes.resize(m_list.lines().size());
    std::iota(m_indexes.begin(), m_indexes.end(), 0);
    QList<int> ranks;
    for (const OrderLine &line : m_list.lines())
        ranks.append(
            2 * int(line.state())
            + (line.label || line.verdict.doubt.isEmpty() || !line.verdict.isReady() ? 1 : 0));
    std::ranges::stable_sort(m_indexes, {}, [&ranks](qsizetype index) { return ranks[index]; });
    endResetModel();
}

QVariant OrderModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{Tr::tr("Status"),  Tr::tr("Order"),  Tr::tr("Name"),  Tr::tr("Street"),
                       Tr::tr("Unit"),    Tr::tr("City"),   Tr::tr("State"), Tr::tr("ZIP"),
                       Tr::tr("Country"), Tr::tr("Weight"), Tr::tr("Size"),  Tr::tr("Service"),
                       Tr::tr("Price"),   Tr::tr("Shop")}
        .value(section);
}

int OrderModel::faultyColumn(int row) const
{
    static const QHash<QString, int> columns{
        {"name", Recipient},  {"firm", Recipient},      {"street", Street},
        {"unit", Unit},       {"city", City},           {"state", State},
        {"zip", ZipCode},     {"country", CountryName}, {"weight", ParcelWeight},
        {"size", ParcelSize}, {"service", ServiceName}};
    return lineAt(row).label ? Status : columns.value(lineAt(row).verdict.field, Status);
}

QString OrderModel::statusText(const OrderLine &line) const
{
    switch (line.state()) {
    case OrderLine::State::Bought:
        return QStringLiteral("✓ ")
               + (wasPrinted(*line.label) ? Tr::tr("Printed") : labelOf(line.state()));
    case OrderLine::State::Ready:
        return line.verdict.doubt.isEmpty() ? labelOf(line.state()) : "? " + Tr::tr("Check");
    case OrderLine::State::Unknown: return QStringLiteral("⚠ ") + Tr::tr("Unknown");
    default:
        if (line.isHeld() && line.refusal.isEmpty())
            return QStringLiteral("⚠ ") + Tr::tr("Held");
        return QStringLiteral("⚠ ")
               + (line.verdict.field == u"item" && line.verdict.problem.isEmpty()
                      ? Tr::tr("Customs")
                  : line.verdict.field == u"weight" && line.order.weight.isEmpty()
                      ? Tr::tr("Weigh")
                      : labelOf(line.state()));
    }
}

void OrderModel::setLinks(const QList<LinkedOrder> &links)
{
    m_links.clear();
    for (const LinkedOrder &link : links)
        m_links.insert(link.key, link);
    showLinks();
}

void OrderModel::setLink(const LinkedOrder &link)
{
    m_links.insert(link.key, link);
    showLinks();
}

void OrderModel::showLinks()
{
    if (rowCount() > 0)
        emit dataChanged(index(0, ShopState), index(rowCount() - 1, ShopState));
}

QList<LinkedOrder> OrderModel::linksOf(const OrderLine &line) const
{
    QList<LinkedOrder> links;
    for (const QString &key : QStringList{wholeOrderKey(line.order.key)} + line.order.otherKeys) {
        if (m_links.contains(key))
            links.append(m_links.value(key));
    }
    return links;
}

QString OrderModel::shopProblem(const OrderLine &line) const
{
    for (const LinkedOrder &link : linksOf(line)) {
        if (QString problem = link.problemWith(line.label ? line.label->id : QString());
            !problem.isEmpty())
            return problem;
    }
    return {};
}

QString OrderModel::shopText(const OrderLine &line) const
{
    const QList<LinkedOrder> links = linksOf(line);
    if (links.isEmpty())
        return {};
    if (line.label && environmentOf(*line.label) != Environment::Live)
        return Tr::tr("Not told");
    const auto hasItsNumber = [&line](const LinkedOrder &link) {
        const QString number = line.label ? line.label->issued.tracking : QString();
        return link.told.contains(number) && link.wanted.value_or(link.told).contains(number);
    };
    if (std::ranges::all_of(links, hasItsNumber))
        return QStringLiteral("✓ ") + Tr::tr("Told");
    if (!shopProblem(line).isEmpty())
        return QStringLiteral("⚠ ") + Tr::tr("Not told");
    return line.state() == OrderLine::State::Bought
                   || std::ranges::any_of(links, &LinkedOrder::isDue)
               ? Tr::tr("Waiting")
               : QString();
}

QString OrderModel::text(const OrderLine &line, int column) const
{
    const OrderVerdict &verdict = line.verdict;
    switch (column) {
    case Status: return statusText(line);
    case ShopState: return shopText(line);
    case ZipCode: return verdict.zip;
    case CountryName: return verdict.field == u"country" ? line.order.to.country : verdict.country;
    case ParcelWeight:
        if (const auto bought = line.label ? weightOf(*line.label) : std::nullopt)
            return typedWeight(*bought, m_settings.units());
        return verdict.weight ? typedWeight(*verdict.weight, m_settings.units())
                              : line.order.weight;
    case ParcelSize:
        return verdict.size ? verdict.size->display(m_settings.units())
                                  .replace(QStringLiteral(" × "), QStringLiteral("×"))
                            : line.order.size;
    case ServiceName: return shortProductName(line.productName());
    case Cost:
        return line.price()
                   ? (!line.label && verdict.price->estimated ? "~" : "") + line.price()->display()
                   : QString();
    default: {
        return fieldIn(line.order, column).left(longestAddress);
    }
    }
}

QVariant OrderModel::colour(const QModelIndex &cell, bool isGround) const
{
    const OrderLine &line = lineAt(cell.row());
    const bool troubled = line.state() < OrderLine::State::Ready;
    if (isGround)
        return troubled && cell.column() == faultyColumn(cell.row())
                   ? Colours(QApplication::palette()).badTint
                   : QVariant();
    if (cell.column() != Status
        || (line.state() == OrderLine::State::Ready && line.verdict.doubt.isEmpty()))
        return {};
    const Colours colours(QApplication::palette());
    return troubled ? colours.bad : line.label ? colours.good : colours.caution;
}

QVariant OrderModel::data(const QModelIndex &cell, int role) const
{
    if (!cell.isValid() || m_indexes[cell.row()] >= m_list.lines().size())
        return {};
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return text(lineAt(cell.row()), cell.column());
    if (role == Qt::ForegroundRole || role == Qt::BackgroundRole)
        return colour(cell, role == Qt::BackgroundRole);
    if (role == Qt::TextAlignmentRole && cell.column() == Cost)
        return int(Qt::AlignRight | Qt::AlignVCenter);
    return {};
}

Qt::ItemFlags OrderModel::flags(const QModelIndex &cell) const
{
    const bool editable = cell.column() >= Recipient && cell.column() <= ParcelSize && !m_readOnly
                          && !lineAt(cell.row()).label;
    return QAbstractTableModel::flags(cell) | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool OrderModel::setData(const QModelIndex &cell, const QVariant &value, int role)
{
    QString typed = value.toString().simplified();
    if (m_readOnly || typed == data(cell, role))
        return false;
    if (cell.column() == ParcelWeight || cell.column() == ParcelSize)
        typed = (cell.column() == ParcelWeight ? weightWithUnit : sizeWithUnit)(typed,
                                                                                m_settings.units());
    const auto outcome = m_list.edit({indexAt(cell.row())},
                                     [&](Order &order) { fieldIn(order, cell.column()) = typed; });
    emit edited(problemOf(outcome));
    return outcome.has_value();
}

} // namespace postdesk
