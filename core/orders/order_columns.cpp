#include "order_columns.h"

#include "core/model/tr.h"

#include <QCryptographicHash>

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

constexpr auto addressHeadings =
    "id=orderid,ordernumber,orderno,order,reference,referenceid,invoice,invoicenumber,id,pedido "
    "name=name,fullname,recipient,recipientname,customer,customername,buyername,contactname,nombre "
    "first-name=firstname last-name=lastname,surname "
    "firm=company,companyname,firm,organization,empresa "
    "street=address1,addressline1,street1,streetaddress,street,address,fulladdress,addr1,dirección,"
    "direccion "
    "street2=address2,addressline2,street2,apt,apartment,suite,unit,addr2 "
    "street3=address3,addressline3 urbanization=urbanization "
    "city=city,town,towncity,ciudad "
    "state=state,province,stateprovince,stateorprovince,region,st,estado "
    "zip=zip,zipcode,postalcode,postcode,zippostalcode,postal,zip5,códigopostal,codigopostal "
    "country=country,countrycode,país,pais "
    "phone=phone,phonenumber,telephone,teléfono email=email,emailaddress "
    "service=service,mailclass,servicetype,mailservice,uspsservice packaging=packaging,packagetype "
    "method=shippingmethod,method,shipping,shippingoption,shippingspeed,shipvia,requestedservice "
    "sku=sku item=item,itemname,product,description,contents,items "
    "quantity=quantity,qty value=itemvalue,unitprice,value item-pounds=itemweight,itemweightlb "
    "item-ounces=itemweightoz tariff-code=tariffcode,hscode,hstariff origin=countryoforigin,origin "
    "note=note,notes key=postdeskkey";

/// People add these to any shop's file.
constexpr auto parcelHeadings =
    "weight=weight,peso pounds=weightpounds,weightlb,weightlbs,weightinpounds,pounds,lb,lbs "
    "ounces=weightounces,weightoz,weightinounces,ounces,oz "
    "kilograms=weightkg,weightkilograms,kilograms,kg grams=weightg,weightgrams,grams "
    "size=size,dimensions,box length=length,lengthin,lengthinches,lengthcm,lengthmm "
    "width=width,widthin,widthinches,widthcm,widthmm "
    "height=height,heightin,heightinches,heightcm,heightmm";

constexpr auto markHeadings =
    "insurance=insurance,insure,insured,addinsurance "
    "insured-value=insuredvalue,insuredamount,insurancevalue,insuranceamount,insuredvalueusd "
    "signature=signature,signaturerequired,signatureconfirmation,signaturetype,requiresignature,"
    "requiressignature,needssignature,signatureservice "
    "hazmat=hazmat,hazardous,hazardousmaterial,hazardousmaterials,hazmattype,containshazmat,"
    "dangerousgoods "
    "perishable=perishable,perishables,liveanimals "
    "extras=extraservices,extraservice,extras,specialservices form=form traits=traits,trait";

constexpr LayoutSpec layouts[] = {
    {Layout::Shopify, "lineitemquantity shippingzip",
     "id=name name=shippingname firm=shippingcompany street=shippingaddress1 "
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

/// "Ship To City" and "Override Weight" say no more than "City" and "Weight".
QString withoutPrefix(const QString &key, std::initializer_list<const char *> prefixes)
{
    const auto *prefix = std::ranges::find_if(
        prefixes, [&key](const char *start) { return key.startsWith(QLatin1String(start)); });
    return prefix == prefixes.end() ? key : key.mid(qsizetype(qstrlen(*prefix)));
}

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

void addPlainColumns(OrderColumns &columns, const QStringList &keys)
{
    // Where a file has the buyer's address too, the one to ship to counts.
    QStringList shipping;
    for (const QString &key : keys) {
        const QString bare =
            withoutPrefix(key, {"shipto", "shipping", "ship", "recipient", "delivery", "to"});
        shipping.append(bare == key ? QString() : bare);
    }
    addColumns(columns, addressHeadings, shipping);
    OrderColumns others;
    addColumns(others, addressHeadings, keys);
    for (size_t field = 0; field < columns.places.size(); ++field) {
        if (columns.places[field].isEmpty())
            columns.places[field] = others.places[field];
    }
}

/// A mapping that the first release stored could not name these columns, so it did not reject them.
void keepMarks(OrderColumns &columns, const OrderColumns &recognized, const QJsonObject &mapped)
{
    for (size_t field = size_t(OrderField::Insurance);
         field < columns.places.size() && !mapped.contains("marks"); ++field) {
        for (const int column : recognized.places[field]) {
            if (!columns.fieldOf(column))
                columns.places[field].append(column);
        }
    }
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
    if (field)
        (*this)[*field] = {column};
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
    QJsonObject json{{"marks", true}};
    for (int column = 0; column < headings.size(); ++column) {
        if (const auto field = fieldOf(column))
            json[QString::number(column)] = idOf(*field);
    }
    return json;
}

OrderColumns columnsOf(const SheetRow &heading)
{
    OrderColumns columns{.headingRow = heading.number, .headings = heading.cells};
    QStringList keys;
    std::ranges::transform(heading.cells, std::back_inserter(keys), headingKey);
    const auto *spec = std::ranges::find_if(layouts, [&keys](const LayoutSpec &candidate) {
        return std::ranges::all_of(QString(candidate.marks).split(u' '),
                                   [&keys](const QString &mark) { return keys.contains(mark); });
    });
    if (spec != std::end(layouts)) {
        columns.layout = spec->layout;
        addColumns(columns, spec->columns, keys);
        addColumns(columns, "service=service,mailclass packaging=packaging", keys);
    } else {
        addPlainColumns(columns, keys);
        if (!keys.filter("overrideweight").isEmpty()
            || (keys.contains("address1") && keys.contains("zipcode")))
            columns.layout = Layout::PirateShip;
    }
    for (QString &key : keys)
        key = withoutPrefix(key, {"override", "package", "parcel", "total", "shipping", "order"});
    addColumns(columns, parcelHeadings, keys);
    // PayPal's "Insurance Amount" is what the buyer paid for it.
    if (columns.layout != Layout::PayPal)
        addColumns(columns, markHeadings, keys);
    return columns;
}

OrderColumns findColumns(const Sheet &head, const ColumnMemory &memory)
{
    OrderColumns best;
    for (const SheetRow &row : head) {
        OrderColumns columns = columnsOf(row);
        if (const QJsonObject mapped = memory.value(columns.signature()); !mapped.isEmpty()) {
            columns.places = {};
            for (int column = 0; column < row.cells.size(); ++column) {
                if (const auto field =
                        fromId<OrderField>(mapped[QString::number(column)].toString()))
                    columns[*field].append(column);
            }
            keepMarks(columns, columnsOf(row), mapped);
        }
        if (columns.layout != Layout::Plain || columns.check())
            return columns;
        // A title is narrow, so the first wide row is the likeliest heading.
        if (best.headings.size() < 3 ? row.cells.size() > best.headings.size()
                                     : knownCount(columns) > knownCount(best) + 1)
            best = columns;
    }
    return best;
}

} // namespace postdesk
