#include "order_columns.h"

#include "core/model/tr.h"

#include "column_judge.h"
#include <QCryptographicHash>
#include <QJsonArray>

namespace postdesk {

POSTDESK_NAMED_ENUM(OrderField)
{
    static const Name<OrderField> names[] = {
        {OrderField::Id, "id", QT_TRANSLATE_NOOP("Postdesk", "Order number")},
        {OrderField::Name, "name", QT_TRANSLATE_NOOP("Postdesk", "Name")},
        {OrderField::FirstName, "first-name", QT_TRANSLATE_NOOP("Postdesk", "First name")},
        {OrderField::LastName, "last-name", QT_TRANSLATE_NOOP("Postdesk", "Last name")},
        {OrderField::Firm, "firm", QT_TRANSLATE_NOOP("Postdesk", "Company")},
        {OrderField::Street, "street", QT_TRANSLATE_NOOP("Postdesk", "Street")},
        {OrderField::Street2, "street2", QT_TRANSLATE_NOOP("Postdesk", "Address line 2")},
        {OrderField::Street3, "street3", QT_TRANSLATE_NOOP("Postdesk", "Address line 3")},
        {OrderField::Urbanization, "urbanization", QT_TRANSLATE_NOOP("Postdesk", "Urbanization")},
        {OrderField::City, "city", QT_TRANSLATE_NOOP("Postdesk", "City")},
        {OrderField::State, "state", QT_TRANSLATE_NOOP("Postdesk", "State")},
        {OrderField::Zip, "zip", QT_TRANSLATE_NOOP("Postdesk", "ZIP code")},
        {OrderField::Country, "country", QT_TRANSLATE_NOOP("Postdesk", "Country")},
        {OrderField::Phone, "phone", QT_TRANSLATE_NOOP("Postdesk", "Phone")},
        {OrderField::Email, "email", QT_TRANSLATE_NOOP("Postdesk", "Email")},
        {OrderField::Weight, "weight", QT_TRANSLATE_NOOP("Postdesk", "Weight")},
        {OrderField::Pounds, "pounds", QT_TRANSLATE_NOOP("Postdesk", "Pounds")},
        {OrderField::Ounces, "ounces", QT_TRANSLATE_NOOP("Postdesk", "Ounces")},
        {OrderField::Kilograms, "kilograms", QT_TRANSLATE_NOOP("Postdesk", "Kilograms")},
        {OrderField::Grams, "grams", QT_TRANSLATE_NOOP("Postdesk", "Grams")},
        {OrderField::Size, "size", QT_TRANSLATE_NOOP("Postdesk", "Size")},
        {OrderField::Length, "length", QT_TRANSLATE_NOOP("Postdesk", "Length")},
        {OrderField::Width, "width", QT_TRANSLATE_NOOP("Postdesk", "Width")},
        {OrderField::Height, "height", QT_TRANSLATE_NOOP("Postdesk", "Height")},
        {OrderField::Service, "service", QT_TRANSLATE_NOOP("Postdesk", "Service")},
        {OrderField::Packaging, "packaging", QT_TRANSLATE_NOOP("Postdesk", "Packaging")},
        {OrderField::Method, "method", QT_TRANSLATE_NOOP("Postdesk", "Buyer's shipping method")},
        {OrderField::Sku, "sku", QT_TRANSLATE_NOOP("Postdesk", "SKU")},
        {OrderField::Item, "item", QT_TRANSLATE_NOOP("Postdesk", "Item")},
        {OrderField::Quantity, "quantity", QT_TRANSLATE_NOOP("Postdesk", "Quantity")},
        {OrderField::Value, "value", QT_TRANSLATE_NOOP("Postdesk", "Value (each)")},
        {OrderField::ItemPounds, "item-pounds", QT_TRANSLATE_NOOP("Postdesk", "Pounds (each)")},
        {OrderField::ItemOunces, "item-ounces", QT_TRANSLATE_NOOP("Postdesk", "Ounces (each)")},
        {OrderField::TariffCode, "tariff-code", QT_TRANSLATE_NOOP("Postdesk", "Tariff code")},
        {OrderField::Origin, "origin", QT_TRANSLATE_NOOP("Postdesk", "Made in")},
        {OrderField::Note, "note", QT_TRANSLATE_NOOP("Postdesk", "Note")},
        {OrderField::Key, "key", QT_TRANSLATE_NOOP("Postdesk", "Postdesk's key")},
        {OrderField::Insurance, "insurance", QT_TRANSLATE_NOOP("Postdesk", "Insurance")},
        {OrderField::InsuredValue, "insured-value", QT_TRANSLATE_NOOP("Postdesk", "Insured value")},
        {OrderField::Signature, "signature", QT_TRANSLATE_NOOP("Postdesk", "Signature")},
        {OrderField::Hazmat, "hazmat", QT_TRANSLATE_NOOP("Postdesk", "Hazardous materials")},
        {OrderField::Perishable, "perishable", QT_TRANSLATE_NOOP("Postdesk", "Perishable")},
        {OrderField::Extras, "extras", QT_TRANSLATE_NOOP("Postdesk", "Extra services")},
        {OrderField::Form, "form", QT_TRANSLATE_NOOP("Postdesk", "Box, soft pack or tube")},
        {OrderField::Traits, "traits", QT_TRANSLATE_NOOP("Postdesk", "Special contents")},
        {OrderField::Status, "status", QT_TRANSLATE_NOOP("Postdesk", "Status")},
        {OrderField::PaymentStatus, "payment-status",
         QT_TRANSLATE_NOOP("Postdesk", "Payment status")},
        {OrderField::Shipped, "shipped", QT_TRANSLATE_NOOP("Postdesk", "Shipped, if filled in")},
        {OrderField::Canceled, "canceled", QT_TRANSLATE_NOOP("Postdesk", "Canceled, if filled in")},
        {OrderField::Refund, "refund", QT_TRANSLATE_NOOP("Postdesk", "Amount refunded")},
        {OrderField::Currency, "currency", QT_TRANSLATE_NOOP("Postdesk", "Currency")},
        {OrderField::ItemWeight, "item-weight", QT_TRANSLATE_NOOP("Postdesk", "Weight (each)")},
        {OrderField::WeightUnit, "weight-unit", QT_TRANSLATE_NOOP("Postdesk", "Unit of weight")},
        {OrderField::SizeUnit, "size-unit", QT_TRANSLATE_NOOP("Postdesk", "Unit of size")},
        {OrderField::Questions, "questions", QT_TRANSLATE_NOOP("Postdesk", "Postdesk's questions")},
        {OrderField::Ties, "ties", QT_TRANSLATE_NOOP("Postdesk", "Postdesk's data for the shop")},
    };
    return names;
}

POSTDESK_NAMED_ENUM(Layout)
{
    static const Name<Layout> names[] = {
        {Layout::Shopify, "shopify", QT_TRANSLATE_NOOP("Postdesk", "Shopify")},
        {Layout::Etsy, "etsy", QT_TRANSLATE_NOOP("Postdesk", "Etsy")},
        {Layout::Ebay, "ebay", QT_TRANSLATE_NOOP("Postdesk", "eBay")},
        {Layout::Amazon, "amazon", QT_TRANSLATE_NOOP("Postdesk", "Amazon")},
        {Layout::PayPal, "paypal", QT_TRANSLATE_NOOP("Postdesk", "PayPal")},
        {Layout::WooCommerce, "woocommerce", QT_TRANSLATE_NOOP("Postdesk", "WooCommerce")},
        {Layout::ClickNShip, "click-n-ship", QT_TRANSLATE_NOOP("Postdesk", "Click-N-Ship")},
        {Layout::PirateShip, "pirate-ship", QT_TRANSLATE_NOOP("Postdesk", "Pirate Ship")},
        {Layout::Plain, "plain", QT_TRANSLATE_NOOP("Postdesk", "Spreadsheet")},
    };
    return names;
}

namespace {

/// Headings are spelt as headingKey() gives them. `columns` is like "field=heading,heading
/// field=heading".
struct LayoutSpec {
    Layout layout;
    const char *marks;
    const char *columns;
};

constexpr LayoutSpec layouts[] = {
    {Layout::Shopify, "lineitemquantity shippingzip",
     "id=orderid,name name=shippingname firm=shippingcompany street=shippingaddress1 "
     "street2=shippingaddress2 city=shippingcity state=shippingprovince zip=shippingzip "
     "country=shippingcountry phone=shippingphone,phone email=email method=shippingmethod "
     "sku=lineitemsku item=lineitemname quantity=lineitemquantity value=lineitemprice note=notes"},
    {Layout::Etsy, "shipzipcode street1",
     "id=orderid name=fullname street=street1 street2=street2 city=shipcity state=shipstate "
     "zip=shipzipcode country=shipcountry sku=sku quantity=numberofitems"},
    {Layout::Ebay, "salesrecordnumber shiptozip",
     "id=ordernumber,salesrecordnumber name=shiptoname street=shiptoaddress1 "
     "street2=shiptoaddress2 city=shiptocity state=shiptostate zip=shiptozip country=shiptocountry "
     "phone=shiptophone email=buyeremail method=shippingservice sku=customlabel item=itemtitle "
     "quantity=quantity value=soldfor note=buyernote"},
    {Layout::Amazon, "orderid shippostalcode",
     "id=orderid name=recipientname street=shipaddress1 street2=shipaddress2 street3=shipaddress3 "
     "city=shipcity state=shipstate zip=shippostalcode country=shipcountry "
     "phone=shipphonenumber,buyerphonenumber email=buyeremail method=shipservicelevel sku=sku "
     "item=productname quantity=quantitytoship,quantitypurchased"},
    {Layout::Amazon, "amazonorderid", "id=amazonorderid"},
    {Layout::PayPal, "transactionid gross",
     "id=transactionid name=name street=addressline1,shippingaddress "
     "street2=addressline2districtneighborhood city=towncity "
     "state=stateprovinceregioncountyterritoryprefecturerepublic zip=zippostalcode "
     "country=country,countrycode phone=contactphonenumber email=fromemailaddress sku=itemid "
     "item=itemtitle quantity=quantity note=note"},
    {Layout::WooCommerce, "ordernumber shippingpostcode",
     "id=ordernumber,orderid first-name=shippingfirstname last-name=shippinglastname "
     "firm=shippingcompany street=shippingaddress1 street2=shippingaddress2 city=shippingcity "
     "state=shippingstate zip=shippingpostcode country=shippingcountry "
     "phone=shippingphone,billingphone email=billingemail,customeremail method=shippingmethod "
     "note=customernote"},
    {Layout::ClickNShip, "recipientaddresstowncity",
     "id=referenceid first-name=recipientfirstname last-name=recipientlastname "
     "firm=recipientcompanyorgname street=recipientaddressline1 street2=recipientaddressline2 "
     "street3=recipientaddressline3 urbanization=recipienturbanizationcode "
     "city=recipientaddresstowncity state=recipientstate,recipientprovince zip=recipientzipcode "
     "country=recipientcountry phone=recipientphone email=recipientemail service=servicetype "
     "packaging=packagetype item=itemdescription quantity=itemquantity value=itemvalue "
     "item-pounds=itemweightlb item-ounces=itemweightoz tariff-code=hstariff "
     "origin=countryoforigin note=packagecomments"}};

void addColumns(OrderColumns &columns, const QString &spec, const QStringList &keys)
{
    for (const QString &entry : spec.split(u' ')) {
        const OrderField field = fromId<OrderField>(entry.section(u'=', 0, 0)).value();
        for (const QString &key : entry.section(u'=', 1).split(u',')) {
            if (const int column = int(keys.indexOf(key)); column >= 0 && !columns.fieldOf(column))
                columns[field].append(column);
        }
    }
}

/// An earlier release could not name the later fields, so a mapping from it did not reject their
/// columns.
void applyMemory(OrderColumns &columns, const QJsonObject &mapped)
{
    const OrderColumns recognized = columns;
    columns.places = {};
    for (int column = 0; column < columns.headings.size(); ++column) {
        if (const auto field = fromId<OrderField>(mapped[QString::number(column)].toString()))
            columns[*field].append(column);
    }
    // Which of several columns counts is not stored.
    for (size_t field = 0; field < columns.places.size(); ++field)
        std::ranges::stable_sort(columns.places[field], {}, [&](int column) {
            return recognized.places[field].indexOf(column);
        });
    for (const auto column : mapped["settled"].toArray())
        columns.settled.insert(column.toInt());
    columns.sizeUnit = mapped["size_unit"].toString();
    const size_t firstUnknown =
        mapped.contains("settled")
            ? columns.places.size()
            : size_t(mapped.contains("marks") ? OrderField::Status : OrderField::Insurance);
    for (size_t field = firstUnknown; field < columns.places.size(); ++field) {
        for (const int column : recognized.places[field]) {
            if (!columns.fieldOf(column))
                columns.places[field].append(column);
        }
    }
}

bool takesSeveralColumns(OrderField field)
{
    return field >= OrderField::Status && field <= OrderField::Refund;
}

qsizetype knownCount(const OrderColumns &columns)
{
    return std::ranges::count_if(columns.places,
                                 [](const QList<int> &places) { return !places.isEmpty(); });
}

} // namespace

std::optional<OrderField> OrderColumns::fieldOf(int column) const
{
    const auto found = std::ranges::find_if(
        places, [column](const QList<int> &list) { return list.contains(column); });
    return found == places.end() ? std::nullopt : std::optional(OrderField(found - places.begin()));
}

void OrderColumns::assign(int column, std::optional<OrderField> field)
{
    for (QList<int> &list : places)
        list.removeAll(column);
    settled.insert(column);
    if (field && !takesSeveralColumns(*field))
        (*this)[*field].clear();
    if (field)
        (*this)[*field].append(column);
}

void OrderColumns::confirm()
{
    for (const QList<int> &list : places)
        settled += QSet<int>(list.begin(), list.end());
}

QString OrderColumns::nameOf(int column) const
{
    const QString name = excerpt(joinFilled({groups.value(column), headings.value(column)}));
    return name.isEmpty() ? Tr::tr("Column %1").arg(column + 1) : name;
}

Result<void> OrderColumns::check() const
{
    using enum OrderField;
    if (!has(Street) && layout == Layout::Amazon)
        return badInput(Tr::tr("This Amazon report has no street addresses. Download the report of "
                               "unshipped orders."));
    if (!has(Street) && layout == Layout::PayPal)
        return badInput(Tr::tr("This PayPal download has no address columns. Choose them under "
                               "“Customize report fields”, and download it again."));
    QStringList missing;
    if (!has(Name) && !has(FirstName) && !has(LastName) && !has(Firm))
        missing.append(labelOf(Name));
    if (!has(Street))
        missing.append(labelOf(Street));
    // With neither, the street's column holds the whole address.
    if (!has(Zip) && (has(City) || !has(Street)))
        missing.append(labelOf(Zip));
    return missing.isEmpty()
               ? Result<void>()
               : badInput(Tr::tr("No column was found for: %1.").arg(missing.join(", ")), "map");
}

QString OrderColumns::signature() const
{
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const QString &heading : headings)
        hash.addData(headingKey(heading).append(u'\n').toUtf8());
    return QString::fromLatin1(hash.result().toHex().left(32));
}

QJsonObject OrderColumns::stored() const
{
    QList<int> decided = settled.values();
    std::ranges::sort(decided);
    QJsonArray list;
    std::ranges::copy(decided, std::back_inserter(list));
    QJsonObject json{{"marks", true}, {"settled", list}, {"size_unit", sizeUnit}};
    for (int column = 0; column < headings.size(); ++column) {
        if (const auto field = fieldOf(column))
            json[QString::number(column)] = idOf(*field);
    }
    return json;
}

OrderColumns columnsOf(const SheetRow &heading)
{
    return columnsOf(heading, {}, {});
}

OrderColumns columnsOf(const SheetRow &heading, const SheetRow &above, const Sheet &below)
{
    OrderColumns columns{.headingRow = heading.number,
                         .headings = heading.cells,
                         .groups = groupsIn(above.cells, heading.cells.size())};
    QStringList keys;
    std::ranges::transform(heading.cells, std::back_inserter(keys), headingKey);
    const auto *spec = std::ranges::find_if(layouts, [&keys](const LayoutSpec &candidate) {
        return std::ranges::all_of(QString(candidate.marks).split(u' '),
                                   [&keys](const QString &mark) { return keys.contains(mark); });
    });
    if (spec != std::end(layouts)) {
        columns.layout = spec->layout;
        addColumns(columns, spec->columns, keys);
    } else if (!keys.filter("overrideweight").isEmpty()
               || (keys.contains("address1") && keys.contains("zipcode"))) {
        columns.layout = Layout::PirateShip;
    }
    judgeColumns(columns, below);
    return columns;
}

OrderColumns findColumns(const Sheet &head, const ColumnMemory &memory)
{
    OrderColumns best;
    for (qsizetype at = 0; at < head.size(); ++at) {
        const SheetRow &row = head[at];
        OrderColumns columns = columnsOf(row, head.value(at - 1), head.mid(at + 1));
        if (const QJsonObject mapped = memory.value(columns.signature()); !mapped.isEmpty())
            applyMemory(columns, mapped);
        if (columns.isOfAShop() || columns.check())
            return columns;
        // A title is narrow, so the first wide row is the likeliest heading.
        if (best.headings.size() < 3 ? row.cells.size() > best.headings.size()
                                     : knownCount(columns) > knownCount(best) + 1)
            best = columns;
    }
    return best;
}

} // namespace postdesk
