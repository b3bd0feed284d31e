#include "order_row.h"

#include "core/model/tr.h"

#include "core/addresses/postal_words.h"
#include "core/model/money.h"
#include "headings.h"
#include "order_marks.h"
#include <QRegularExpression>

namespace postdesk {

POSTDESK_NAMED_ENUM(SkipReason)
{
    using enum SkipReason;
    static const Name<SkipReason> names[] = {
        {Shipped, "shipped", QT_TRANSLATE_NOOP("Postdesk", "already shipped or fulfilled")},
        {Cancelled, "cancelled", QT_TRANSLATE_NOOP("Postdesk", "canceled or refunded")},
        {Unpaid, "unpaid", QT_TRANSLATE_NOOP("Postdesk", "not paid for")},
        {NothingToShip, "nothing-to-ship", QT_TRANSLATE_NOOP("Postdesk", "nothing to ship")},
        {NotASale, "not-a-sale", QT_TRANSLATE_NOOP("Postdesk", "not a completed payment to you")},
        {NoAddress, "no-address", QT_TRANSLATE_NOOP("Postdesk", "no address")},
        {Hidden, "hidden", QT_TRANSLATE_NOOP("Postdesk", "hidden in the workbook")}};
    return names;
}

namespace {

bool isZero(QStringView number)
{
    return std::ranges::all_of(
        number, [](QChar letter) { return letter == u'0' || letter == u'.' || letter == u','; });
}

/// "2", "2.0" or "2,0". One if the cell says nothing usable.
int quantityIn(QString text)
{
    return std::max(1, int(std::min(text.replace(u',', u'.').toDouble(), 1e6)));
}

QString joined(const QString &first, const QString &second, QChar separator = u' ')
{
    return first.isEmpty() ? second : second.isEmpty() ? first : first + separator + second;
}

/// A cell can hold two lines of an address.
void takeSecondLine(Address &address)
{
    const qsizetype end = address.street.indexOf(u'\n');
    if (end < 0 || address.city.isEmpty())
        return;
    address.unit = joinFilled({address.street.mid(end).simplified(), address.unit});
    address.street = address.street.left(end).trimmed();
}

/// Some buyers put a firm or a building on the first line, and the street on the second.
void putStreetFirst(Address &address)
{
    const auto isStreet = [](const QString &line) {
        static const QRegularExpression street(R"(^(\d+\S* +\S+ +\S|p\.? ?o\.? ?box ))",
                                               QRegularExpression::CaseInsensitiveOption);
        return line.contains(street);
    };
    if (address.unit.isEmpty()
        || (!address.street.isEmpty()
            && (address.street[0].isDigit() || isStreet(address.street)
                || !isStreet(address.unit))))
        return;
    address.attention = joined(address.street, address.attention);
    address.street = std::exchange(address.unit, {});
}

} // namespace

OrderRow::OrderRow(const OrderColumns &columns) : m_columns(columns)
{
    for (int column = 0; column < columns.headings.size(); ++column)
        m_byHeading.emplace(headingKey(columns.headings[column]).toStdString(), column);
    using enum OrderField;
    const auto keyOf = [&columns](OrderField field) {
        return plainHeading(columns.headings.value(columns[field].value(0, -1)));
    };
    m_lengthUnit = columns.sizeUnit.isEmpty()
                       ? sizeUnitIn(keyOf(columns.has(Length) ? Length : OrderField::Size))
                       : columns.sizeUnit;
    // Postdesk's own files have weights as they were typed, where a bare number is pounds.
    m_weightUnit = columns.has(Key) ? "lb" : weightUnitIn(keyOf(OrderField::Weight));
    m_itemWeightUnit = columns.has(Key) ? "lb" : weightUnitIn(keyOf(ItemWeight));
    m_isMetric = columns.has(Kilograms) || columns.has(Grams);
    const bool hasItemWeights =
        columns.has(ItemWeight) || columns.has(ItemPounds) || columns.has(ItemOunces);
    for (const OrderField field : {Grams, Kilograms, Ounces, Pounds, OrderField::Weight}) {
        if (columns.has(field) && columns.has(OrderField::Quantity) && !hasItemWeights
            && !columns.settled.contains(columns[field].first()) && !namesWholeWeight(keyOf(field)))
            m_unsureWeight = columns[field].first();
    }
    const int street = columns[Street].value(0, -1);
    m_isBillingAddress =
        !columns.settled.contains(street)
        && partyNamed(plainHeading(columns.groups.value(street))).value_or(partyIn(keyOf(Street)))
               == Party::Billing;
    m_unread = unreadColumnsOf(columns);
    for (const int column : columns[Status] + columns[PaymentStatus]) {
        const QString key = plainHeading(columns.headings.value(column));
        m_statusColumns.append(
            {column, columns[PaymentStatus].contains(column),
             key.contains("fulfil") || key.contains("ship") || key.contains("deliver"),
             key.contains("paid") && !key.contains("stat")});
    }
}

void OrderRow::setCells(QStringList cells)
{
    m_cells = std::move(cells);
    m_standings = 0;
    for (StatusColumn &status : m_statusColumns) {
        const QString said = cell(status.column);
        if (said.isEmpty() && status.isCheckMark && !(*this)[OrderField::Street].isEmpty())
            m_standings |= 1U << int(Standing::AwaitingPayment);
        if (said.isEmpty())
            continue;
        auto known = status.known.constFind(said);
        if (known == status.known.cend())
            known = status.known.insert(said, standingOf(said, status.isOfPayment));
        const Standing standing =
            *known == Standing::Pending && status.isOfShipping ? Standing::Open : *known;
        m_standings |= 1U << int(standing);
        if (standing == Standing::Unknown || standing == Standing::Pending
            || standing == Standing::OnHold || standing == Standing::PartlyShipped)
            m_oddStatus = said;
    }
}

QString OrderRow::cell(int column) const
{
    if (column >= m_cells.size() || m_cells[column].isEmpty())
        return {};
    const QString &text = m_cells[column];
    if (text.size() > 1 && text[0] == u'\'' && !text[1].isLetter())
        return text.mid(1);
    return text.startsWith(u"=\"") && text.endsWith(u'"') ? text.mid(2, text.size() - 3) : text;
}

QString OrderRow::cell(std::string_view heading) const
{
    const auto found = m_byHeading.find(heading);
    return found == m_byHeading.end() ? QString() : cell(found->second);
}

QString OrderRow::operator[](OrderField field) const
{
    for (const int column : m_columns[field]) {
        if (QString text = cell(column); !text.isEmpty())
            return text;
    }
    return {};
}

Address OrderRow::address() const
{
    using enum OrderField;
    const OrderRow &row = *this;
    Address address{.name = row[OrderField::Name],
                    .firm = row[Firm],
                    .attention = row[Street3],
                    .urbanization = row[Urbanization],
                    .street = row[Street],
                    .unit = row[Street2],
                    .city = row[City],
                    .state = row[State],
                    .zip = row[OrderField::Zip],
                    .country = row[OrderField::Country],
                    .phone = row[Phone],
                    .email = row[Email]};
    if (address.name.isEmpty())
        address.name = joined(row[FirstName], row[LastName]);
    if (m_columns.layout == Layout::WooCommerce && address.street.isEmpty())
        address = {.name = joined(cell("billingfirstname"), cell("billinglastname")),
                   .firm = cell("billingcompany"),
                   .street = cell("billingaddress1"),
                   .unit = cell("billingaddress2"),
                   .city = cell("billingcity"),
                   .state = cell("billingstate"),
                   .zip = cell("billingpostcode"),
                   .country = cell("billingcountry"),
                   .phone = address.phone,
                   .email = address.email};
    takeSecondLine(address);
    putStreetFirst(address);
    return address;
}

QString OrderRow::measure(OrderField field, const QString &unit) const
{
    const QString text = (*this)[field];
    if (isZero(text))
        return {};
    return text.back().isDigit()
                   && !std::ranges::any_of(text, [](QChar letter) { return letter.isLetter(); })
               ? joined(text, unit)
               : text;
}

/// Empty if the file does not give it.
QString OrderRow::weightUnit(const QString &ofHeading) const
{
    const QString said = (*this)[OrderField::WeightUnit];
    return said.isEmpty() ? ofHeading : weightUnitIn(headingKey(said));
}

QString OrderRow::sizeUnit() const
{
    const QString said = (*this)[OrderField::SizeUnit];
    return said.isEmpty() ? m_lengthUnit : sizeUnitIn(headingKey(said));
}

QString OrderRow::weight() const
{
    using enum OrderField;
    for (const QString &text :
         {joined(measure(Pounds, QStringLiteral("lb")), measure(Ounces, QStringLiteral("oz"))),
          joined(measure(Kilograms, QStringLiteral("kg")), measure(Grams, QStringLiteral("g")))}) {
        if (!text.isEmpty())
            return text;
    }
    // Pounds stand in until the question about the unit is answered.
    const QString unit = weightUnit(m_weightUnit);
    return measure(OrderField::Weight, unit.isEmpty() ? QStringLiteral("lb") : unit);
}

QString OrderRow::size() const
{
    using enum OrderField;
    const QString sides = joined(joined(measure(OrderField::Length, {}), measure(Width, {}), u'x'),
                                 measure(Height, {}), u'x');
    const QString size = sides.isEmpty() ? (*this)[OrderField::Size] : sides;
    const QString unit = size.isEmpty() || !size.back().isDigit() ? QString() : sizeUnit();
    return unit == u"in" ? size : joined(size, unit);
}

/// WooCommerce's "name:Mug|product_id:7|sku:MUG|quantity:2|total:10.00", one to a column.
QList<OrderItem> OrderRow::packedItems() const
{
    QList<OrderItem> items;
    for (int number = 1; m_byHeading.contains("lineitem" + std::to_string(number)); ++number) {
        QMap<QString, QString> parts;
        for (const QString &part :
             cell("lineitem" + std::to_string(number)).split(u'|', Qt::SkipEmptyParts))
            parts.insert(part.section(u':', 0, 0).toLower(), part.section(u':', 1));
        const int quantity = quantityIn(parts.value("quantity"));
        const Money total = Money::parse(inDollars(parts.value("total"))).value_or(Money());
        if (!parts.isEmpty())
            items.append(
                {parts.value("sku"), parts.value("name"), quantity,
                 total > Money()
                     ? Money::fromCents((total.cents() + quantity / 2) / quantity).toString()
                     : QString()});
    }
    return items;
}

QList<OrderItem> OrderRow::items() const
{
    using enum OrderField;
    if (m_columns.layout == Layout::WooCommerce)
        return packedItems();
    const OrderRow &row = *this;
    OrderItem item{row[Sku], row[Item]};
    if (item.sku.isEmpty() && item.title.isEmpty() && row[ItemWeight].isEmpty()
        && row[ItemPounds].isEmpty() && row[ItemOunces].isEmpty())
        return {};
    item = {item.sku,
            item.title,
            quantityIn(row[OrderField::Quantity]),
            inDollars(row[Value]),
            m_columns.has(ItemWeight) ? measure(ItemWeight, weightUnit(m_itemWeightUnit))
                                      : joined(measure(ItemPounds, QStringLiteral("lb")),
                                               measure(ItemOunces, QStringLiteral("oz"))),
            row[TariffCode],
            row[Origin]};
    // Etsy lists the SKUs in one cell and counts them in another.
    if (m_columns.layout != Layout::Etsy || item.sku.count(u',') + 1 != item.quantity)
        return {item};
    QList<OrderItem> items;
    for (const QString &sku : item.sku.split(u','))
        items.append({.sku = sku.trimmed(),
                      .value = item.quantity == 1 ? inDollars(cell("ordervalue")) : QString()});
    return items;
}

bool OrderRow::isInDollars(const QString &amount) const
{
    static const QRegularExpression foreign(R"([^\d\s.,$-](?<![USDusd]))");
    const QString currency = headingKey((*this)[OrderField::Currency]);
    return (currency.isEmpty() || currency == u"usd" || currency.startsWith(u"usdollar"))
           && !amount.contains(foreign) && !amount.startsWith(u"S$");
}

QString OrderRow::inDollars(const QString &amount) const
{
    return amount.isEmpty() || isInDollars(amount) ? amount : QString();
}

/// Whether any of the field's columns says more than no.
bool OrderRow::isMarked(OrderField field) const
{
    return std::ranges::any_of(m_columns[field], [this](int column) {
        const QString said = cell(column);
        return !meansNo(said) && !said.startsWith(u"0000-00-00")
               && (hasDigit(said) || standingOf(said, true) != Standing::AwaitingPayment)
               && !said.startsWith(u"not", Qt::CaseInsensitive);
    });
}

std::optional<SkipReason> OrderRow::orderSkip() const
{
    if (const QString method = (*this)[OrderField::Method];
        has(Standing::NothingToShip) || (!method.isEmpty() && needsNoLabel(method)))
        return SkipReason::NothingToShip;
    if (has(Standing::Canceled) || isMarked(OrderField::Canceled))
        return SkipReason::Cancelled;
    if (has(Standing::Shipped) || (isMarked(OrderField::Shipped) && !has(Standing::PartlyShipped)))
        return SkipReason::Shipped;
    // WooCommerce puts an order on hold, or calls it pending, until it is paid.
    const bool waits =
        m_columns.layout == Layout::WooCommerce
        && (has(Standing::Pending) || has(Standing::AwaitingPayment) || has(Standing::OnHold));
    return has(Standing::Unpaid) || waits ? std::optional(SkipReason::Unpaid) : std::nullopt;
}

std::optional<SkipReason> OrderRow::rowSkip() const
{
    if (m_columns.layout == Layout::PayPal) {
        const bool isSale = status("status") == u"completed" && !cell("gross").startsWith(u'-')
                            && status("balanceimpact") != u"debit"
                            && status("balanceimpact") != u"memo"
                            && status("type") != u"shoppingcartitem";
        return isSale ? std::nullopt : std::optional(SkipReason::NotASale);
    }
    if (status("lineitemfulfillmentstatus") == u"fulfilled")
        return SkipReason::Shipped;
    const QString quantity = (*this)[OrderField::Quantity];
    const QString ships = cell("lineitemrequiresshipping") + cell("requiresshipping");
    if ((!ships.isEmpty() && meansNo(ships)) || (!quantity.isEmpty() && isZero(quantity)))
        return SkipReason::NothingToShip;
    return {};
}

QString OrderRow::doubt() const
{
    const QString value = (*this)[OrderField::Value];
    return !value.isEmpty() && !isInDollars(value)
               ? Tr::tr("Its prices are not in US dollars, so they were left out.")
           : m_standings == 0 && !m_columns.has(OrderField::Refund)
               ? QString()
               : doubtAboutPayment({.payment = payment()}).value_or(Doubt()).message;
}

QString OrderRow::payment() const
{
    if (has(Standing::AwaitingPayment))
        return "pending";
    return has(Standing::PartlyRefunded) || isMarked(OrderField::Refund) ? "partially_refunded"
                                                                         : QString();
}

QString OrderRow::insurance() const
{
    const QString wanted = (*this)[OrderField::Insurance];
    if (!wanted.isEmpty() && meansNo(wanted))
        return {};
    if (QString value = (*this)[OrderField::InsuredValue]; !meansNo(value))
        return value;
    const bool isAmount = std::ranges::any_of(wanted, [](QChar letter) { return letter.isDigit(); })
                          && wanted != u"1";
    const QString declared =
        wanted.isEmpty() || isAmount ? QString() : cell("declaredvalue") + cell("packagevalue");
    return meansNo(declared) ? wanted : declared;
}

QString OrderRow::signature() const
{
    if (!meansNo(cell("adultsignature")) || !meansNo(cell("adultsignaturerequired")))
        return "adult";
    // Under these headings, anything else means only tracking.
    for (const char *heading : {"confirmation", "deliveryconfirmation"}) {
        if (QString said = cell(heading);
            said.contains(u"signature", Qt::CaseInsensitive) && !meansNo(said))
            return said;
    }
    const QString wanted = (*this)[OrderField::Signature];
    return meansNo(wanted) ? QString() : wanted;
}

QString OrderRow::refundedId() const
{
    return m_columns.layout == Layout::PayPal
                   && (status("type").contains(u"refund") || status("type").contains(u"reversal"))
               ? cell("referencetxnid")
               : QString();
}

QString OrderRow::amount() const
{
    // Equal for "-1,250.00", "1250,0" and "1250".
    static const QRegularExpression dressing(R"([-\s]|[.,](?=\d{3})|[.,]0*$|(?<=[.,]\d)0$)");
    return m_columns.layout == Layout::PayPal ? cell("gross").remove(dressing).replace(u',', u'.')
                                              : QString();
}

} // namespace postdesk
