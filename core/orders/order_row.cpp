#include "order_row.h"

#include "core/model/tr.h"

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
        {NoAddress, "no-address", QT_TRANSLATE_NOOP("Postdesk", "no address")}};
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

bool undoesTheSale(const QString &status)
{
    return status.contains(u"cancel") || status == u"refunded" || status == u"wcrefunded"
           || status == u"fullyrefunded" || status == u"voided" || status.endsWith(u"failed");
}

bool isCollectedInPerson(const QString &method)
{
    static const QRegularExpression words(
        R"((local|store|curbside).?pick.?up|^pick.?up( in store)?$)",
        QRegularExpression::CaseInsensitiveOption);
    return method.contains(u"pick", Qt::CaseInsensitive) && method.contains(words);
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
    const QString heading =
        headingKey(columns.headings.value(columns[OrderField::Length].value(0, -1)));
    m_lengthUnit =
        heading.endsWith(u"cm") || heading.endsWith(u"mm") ? heading.right(2) : QString();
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
    putStreetFirst(address);
    return address;
}

QString OrderRow::measure(OrderField field, const char *unit) const
{
    const QString text = (*this)[field];
    if (isZero(text))
        return {};
    return text.back().isDigit()
                   && !std::ranges::any_of(text, [](QChar letter) { return letter.isLetter(); })
               ? text + QLatin1String(unit)
               : text;
}

QString OrderRow::weight() const
{
    using enum OrderField;
    for (const QString &text : {joined(measure(Pounds, " lb"), measure(Ounces, " oz")),
                                joined(measure(Kilograms, " kg"), measure(Grams, " g"))}) {
        if (!text.isEmpty())
            return text;
    }
    return measure(OrderField::Weight, " lb");
}

QString OrderRow::size() const
{
    using enum OrderField;
    const QString sides = joined(joined(measure(OrderField::Length, ""), measure(Width, ""), u'x'),
                                 measure(Height, ""), u'x');
    return sides.isEmpty() ? (*this)[OrderField::Size] : joined(sides, m_lengthUnit);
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
        const double total = parts.value("total").toDouble();
        if (!parts.isEmpty())
            items.append({parts.value("sku"), parts.value("name"), quantity,
                          total > 0 ? QString::number(total / quantity, 'f', 2) : QString()});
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
    if (item.sku.isEmpty() && item.title.isEmpty())
        return {};
    item = {item.sku,
            item.title,
            quantityIn(row[OrderField::Quantity]),
            row[Value],
            joined(measure(ItemPounds, " lb"), measure(ItemOunces, " oz")),
            row[TariffCode],
            row[Origin]};
    // Etsy lists the SKUs in one cell and counts them in another.
    if (m_columns.layout != Layout::Etsy || item.sku.count(u',') + 1 != item.quantity)
        return {item};
    QList<OrderItem> items;
    for (const QString &sku : item.sku.split(u','))
        items.append(
            {.sku = sku.trimmed(), .value = item.quantity == 1 ? cell("ordervalue") : QString()});
    return items;
}

std::optional<SkipReason> OrderRow::orderSkip() const
{
    bool shipped = false;
    QString state;
    switch (m_columns.layout) {
    case Layout::Shopify:
        shipped = status("fulfillmentstatus") == u"fulfilled";
        state = cell("cancelledat").isEmpty() ? status("financialstatus") : "cancelled";
        break;
    case Layout::Etsy:
        shipped = !cell("dateshipped").isEmpty();
        state = status("status");
        break;
    case Layout::Ebay:
        shipped = !cell("shippedondate").isEmpty() || !cell("trackingnumber").isEmpty();
        break;
    case Layout::WooCommerce:
        state = status("status");
        shipped = state.endsWith(u"completed");
        if (state.contains(u"pending") || state.endsWith(u"onhold") || state.endsWith(u"draft"))
            return SkipReason::Unpaid;
        break;
    case Layout::Plain:
    case Layout::PirateShip:
        for (const char *heading :
             {"status", "orderstatus", "financialstatus", "paymentstatus", "fulfillmentstatus"}) {
            const QString said = status(heading);
            shipped = shipped || said == u"shipped" || said == u"fulfilled";
            state = undoesTheSale(said) ? said : state;
        }
        [[fallthrough]];
    // Postdesk's own results, and any sheet that keeps its tracking numbers.
    default: shipped = shipped || !cell("trackingnumber").isEmpty();
    }
    if (isCollectedInPerson((*this)[OrderField::Method]))
        return SkipReason::NothingToShip;
    if (undoesTheSale(state))
        return SkipReason::Cancelled;
    return shipped ? std::optional(SkipReason::Shipped) : std::nullopt;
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
    if (status("lineitemrequiresshipping") == u"false" || (!quantity.isEmpty() && isZero(quantity)))
        return SkipReason::NothingToShip;
    return {};
}

QString OrderRow::doubt() const
{
    return doubtAboutPayment({.payment = payment()}).value_or(Doubt()).message;
}

QString OrderRow::payment() const
{
    // "Pending" under these may only mean that it has not been shipped.
    static const QStringList awaiting{"onhold", "unpaid", "pendingpayment", "awaitingpayment"};
    const QString state = status("financialstatus") + status("paymentstatus");
    if (awaiting.contains(status("status")) || awaiting.contains(status("orderstatus"))
        || awaiting.contains(state) || state == u"pending" || state == u"unpaid"
        || state == u"partiallypaid" || state == u"expired")
        return "pending";
    return state == u"partiallyrefunded" ? "partially_refunded" : QString();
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
