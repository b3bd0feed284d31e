#include "headings.h"

#include "core/addresses/postal_words.h"
#include <QHash>
#include <QRegularExpression>

namespace postdesk {

namespace {

struct HeadingRule {
    OrderField field;
    QRegularExpression pattern;
};

QRegularExpression whole(const QString &pattern)
{
    return QRegularExpression("^(?:" + pattern + ")$");
}

constexpr auto poundWords = "(?:pounds?|lbs?|libras)";
constexpr auto ounceWords = "(?:ounces?|oz|onzas)";
constexpr auto kilogramWords = "(?:kilograms?|kilos?|kgs?)";
constexpr auto gramWords = "(?:grams?|gramos|g|gr)";
constexpr auto lengthWords = "(?:(?:in)?(?:inches|inch|in|cm|centimeters|mm|millimeters))?";

/// For the parts of an address, once the party is taken off. A field's better headings come first.
const QList<HeadingRule> &addressRules()
{
    using enum OrderField;
    static const QString line = "(?:street|address|addr|add|streetaddress|direccion)(?:line)?";
    static const QList<HeadingRule> rules{
        {Name, whole("fullname|firstandlastname|firstlastname|namefirstandlast|namefirstlast|"
                     "nombrecompleto")},
        {Name, whole("name|nombre|contactname|addressee|attentionname")},
        {FirstName, whole("firstname|first|givenname|fname|forename|namefirst")},
        {LastName, whole("lastname|last|surname|familyname|lname|namelast|apellidos?")},
        {Firm,
         whole("company(?:name|orgname)?|firm|organi[sz]ation(?:name)?|business(?:name)?|empresa")},
        {Street, whole(line + "(?:1|one)|line1")},
        {Street,
         whole("street(?:address|andnumber|name)?|calle|address(?:line)?street(?:address)?")},
        {Street,
         whole("(?:full|home|postal|complete)?(?:address|addr)(?:line)?|direccion|domicilio")},
        {Street2, whole(line + "(?:2|two)|line2")},
        {Street2, whole("(?:address)?(?:apt|apartment|suite|ste|unit|flat|floor|room|bldg|building|"
                        "or|etc)+(?:number|no|num)?|secondaryaddress")},
        {Street3, whole(line + "(?:3|three)|line3|attn|attention|co|careof")},
        {Urbanization, whole("urbanization(?:code)?")},
        {City, whole("(?:address)?(?:city|town|citytown|towncity|cityortown|ciudad)")},
        {City, whole("suburb|locality")},
        {State, whole("(?:address)?(?:state|st|province|prov|region|or|territory|county(?=[a-z])|"
                      "estado|provincia)+(?:code|abbreviation|abbr|abbrev|name)?")},
        {Zip,
         whole(
             "(?:address)?(?:(?:zip|postal|post(?=code))(?:code)?(?:or)?)+(?:5)?|codigopostal|cp")},
        {Country, whole("(?:address)?(?:country(?:region|name)?|pais)")},
        {Country, whole("country(?:code|iso)")},
        {Phone, whole("(?:contact|mobile|cell)?(?:phone|telephone|tel|mobile|cell|telefono)(?:"
                      "number|num|no)?1?")},
        {Email, whole("(?:contact)?email(?:address|id)?|correo(?:electronico)?")}};
    return rules;
}

const QList<HeadingRule> &orderRules()
{
    using enum OrderField;
    static const QString number = "(?:number|num|nbr|no|nr|id|code|ref|reference)";
    static const QString ofAll = "(?:override|package|parcel|pkg|total|shipping|shipment|ship|"
                                 "order|gross|actual|box|combined(?:product)?)*";
    static const QString ofOne = "(?:line)?(?:item|product|unit|variant|sku|each)";
    static const QString weight = "(?:weight|wt|wgt|peso)";
    const auto weighed = [](const char *unit) {
        return whole(ofAll + "(?:" + weight + "(?:total)?(?:in)?)?" + unit + "(?:" + weight + ")?");
    };
    const auto side = [](const QString &names) {
        return whole(ofAll + "(?:dimensions?|dims?|size)?(?:" + names + ')' + lengthWords);
    };
    static const QList<HeadingRule> rules{
        // The first release's order, which its keys depend on.
        {Id, whole("orderid")},
        {Id, whole("ordernumber")},
        {Id, whole("orderno")},
        {Id, whole("order")},
        {Id, whole("reference")},
        {Id, whole("referenceid")},
        {Id, whole("invoice")},
        {Id, whole("invoicenumber")},
        {Id, whole("id")},
        {Id, whole("pedido")},
        {Id, whole("(?:(?!sub|parent|original|related)[a-z]{0,12})order(?:" + number
                   + "|name)|(?:sales?|web|customer)order|numerodepedido")},
        {Id, whole("(?:invoice|receipt|sales?|salesrecord|purchase|po|ref|reference|confirmation|"
                   "booking|ticket|checkout|pledge|backer)"
                   + number + "|po|purchaseorder|ref|receipt")},
        {Id, whole("(?:transaction|txn)" + number)},
        {Key, whole("postdeskkey")},
        {Ties, whole("postdeskshopdata")},
        {Questions, whole("openquestions")},
        {Pounds, weighed(poundWords)},
        {Ounces, weighed(ounceWords)},
        {Kilograms, weighed(kilogramWords)},
        {Grams, weighed("(?:grams?|gramos)")},
        {Grams, whole(ofAll + weight + "(?:in)?" + gramWords)},
        {Weight, whole(ofAll + weight + "(?:value|total)?")},
        {ItemPounds, whole(ofOne + weight + "(?:in)?" + poundWords)},
        {ItemOunces, whole(ofOne + weight + "(?:in)?" + ounceWords)},
        {ItemWeight,
         whole("(?:" + ofOne + weight + '|' + weight
               + "(?:each|peritem|perunit))(?:(?:in)?(?:" + poundWords + '|' + ounceWords + '|'
               + kilogramWords + '|' + gramWords + "))?|variantgrams")},
        {WeightUnit,
         whole("(?:" + ofAll + '|' + ofOne + ')' + weight + "(?:units?|uom)|unitofweight")},
        {SizeUnit, whole(ofAll + "(?:dimensions?|dims?|size|length)(?:units?|uom)")},
        {Size, whole(ofAll + "(?:size|dimensions|dims|box|medidas)(?:lxwxh|lwh)?" + lengthWords
                     + "|lxwxh" + lengthWords)},
        {Length, side("length|largo|len|l")},
        {Width, side("width|ancho|w")},
        {Height, side("height|depth|alto|h")},
        {Service, whole("service|mailclass|servicetype|mailservice|uspsservice")},
        {Packaging, whole("packaging|packagetype|packagingtype")},
        {Method, whole("(?:requested|selected|buyer|customer)?(?:shipping|ship|delivery|fulfill?"
                       "ment)(?:method|option|speed|type|service|servicelevel|class|tier)(?:name|"
                       "title)?|method|shipping|delivery|shipvia|shipping(?:information|"
                       "description)|pickupor(?:ship|shipping|delivery)|(?:ship|shipping|delivery)"
                       "orpickup|requestedservice|servicelevel")},
        {Sku,
         whole(
             "(?:seller|merchant|item|lineitem|product|variant)?sku(?:code|number)?|customlabel")},
        {Item, whole("(?:line)?(?:item|product|listing)(?:name|title)")},
        {Item, whole("(?:line)?(?:item|product)s?(?:description)?|description|contents|producto")},
        {Quantity,
         whole("(?:line)?(?:item|product)?(?:quantity|qty)(?:ordered|purchased|sold)?|cantidad")},
        {Value, whole("itemvalue|unitprice|value|(?:line)?(?:item|product)(?:unit)?(?:price|cost)|"
                      "priceeach|skuunitoriginalprice")},
        {Value, whole("price")},
        {TariffCode, whole("tariffcode|hscode|hstariff|htscode|harmonizedcode")},
        {Origin, whole("countryoforigin|origin|origincountry")},
        {Note, whole("notes?|(?:buyer|customer|order|gift)(?:notes?|message|comments?)|notes?from(?"
                     ":customer|buyer)|comments?")},
        {Currency, whole("(?:order|presentment)?currency(?:code)?|moneda")},
        {PaymentStatus,
         whole(
             "(?:order)?(?:payment|financial|paid|pay|transaction|pledged?)(?:status|state)|"
             "billingstatus|(?:is|has|haveyou|havethey)?paid(?:yet)?|payment(?:received)?|pagado")},
        {Status,
         whole(
             "(?:order|fulfill?ment|shipping|shipment|ship|delivery|package|current|sale)?(?:sub)?"
             "status|(?:order|fulfill?ment|shipment)(?:state|stage)|stage|fulfill?ment(?:entity|"
             "channel)?|estatus")},
        {Shipped,
         whole("(?:usps|shipment|package)?tracking(?:" + number
               + "s?|url|link)?|(?:is|date|order|rewards?)?(?:shipped|fulfilled|dispatched|mailed|"
                 "sent|delivered)(?:on|at)?(?:date|time)?|enviado")},
        {Canceled, whole("(?:is|date|order)?(?:cancell?ed|voided)(?:on|at)?(?:date|time)?|cancell?"
                         "ationdate|canceldate|(?:is)?refunded")},
        {Refund, whole("(?:amount|total|quantity|qty|order)refund(?:ed)?(?:amount)?|refund(?:ed)?(?"
                       ":amount|total|quantity|qty)")},
        {Insurance, whole(ofAll + "(?:insurance|insure|insured|addinsurance)")},
        {InsuredValue,
         whole(ofAll + "(?:insuredvalue|insuredamount|insurancevalue|insuranceamount)(?:usd)?")},
        {Signature, whole(ofAll
                          + "(?:signature(?:required|confirmation|type|service)?|(?:requires?|"
                            "needs)signature)")},
        {Hazmat,
         whole(ofAll
               + "(?:hazmat(?:type)?|hazardous(?:materials?)?|containshazmat|dangerousgoods)")},
        {Perishable, whole("perishables?|liveanimals")},
        {Extras, whole("extraservices?|extras|specialservices")},
        {Form, whole("form")},
        {Traits, whole("traits?")}};
    return rules;
}

const QList<std::pair<Party, QString>> &partyWords()
{
    static const QList<std::pair<Party, QString>> words{
        {Party::Sender, "shipfrom|shipper|sender|from|returnto|return|origin|seller|store|"
                        "warehouse|merchant|vendor|remitente"},
        {Party::Billing, "billing|billperson|billto|bill|payer|soldto|cardholder"},
        {Party::Recipient, "shiptoperson|shipto|shippingto|shipping|ship|recipient|deliverto|"
                           "delivery|destination|dest|consignee|"
                           "receiver|sendto|mailto|mailing|to|destinatario"},
        {Party::Buyer, "buyer|customer|client|purchaser|contact|backer|member|retailer|cliente"}};
    return words;
}

/// Each way to take a party off the key, with what is left.
QList<std::pair<Party, QString>> readingsOf(const QString &key)
{
    QList<std::pair<Party, QString>> readings{{Party::Anyone, key}};
    for (const auto &[party, words] : partyWords()) {
        for (const QString &word : words.split(u'|')) {
            if (key.startsWith(word + u's'))
                readings.append({party, key.mid(word.size() + 1)});
            if (key.startsWith(word))
                readings.append({party, key.mid(word.size())});
            else if (key.endsWith(word) && word.size() > 4)
                readings.append({party, key.chopped(word.size())});
        }
    }
    // "Recipient's shipping address".
    for (qsizetype at = 1, count = readings.size(); at < count; ++at) {
        const auto [party, rest] = readings[at];
        for (const char *word : {"shipping", "mailing", "delivery", "address"}) {
            if (rest.startsWith(QLatin1String(word)) && rest.size() > qsizetype(qstrlen(word)) + 1)
                readings.append({party == Party::Buyer && *word != 'a' ? Party::Recipient : party,
                                 rest.mid(qsizetype(qstrlen(word)))});
        }
    }
    return readings;
}

std::optional<HeadingSense> senseOfKey(const QString &key)
{
    for (qsizetype rank = 0; rank < orderRules().size(); ++rank) {
        if (key.contains(orderRules()[rank].pattern))
            return HeadingSense{orderRules()[rank].field, Party::Anyone, rank};
    }
    for (const auto &[party, rest] : readingsOf(key)) {
        if (rest.isEmpty() && party != Party::Anyone && key != u"contact" && key != u"store"
            && key != u"return" && key != u"ship" && key != u"billing")
            return HeadingSense{OrderField::Name, party, addressRules().size()};
        for (qsizetype rank = 0; rank < addressRules().size(); ++rank) {
            if (rest.contains(addressRules()[rank].pattern))
                return HeadingSense{addressRules()[rank].field, party, rank};
        }
    }
    return {};
}

QString firstUnitIn(const QString &key,
                    std::initializer_list<std::pair<const char *, QString>> units)
{
    // A file may give the unit on every row.
    thread_local QHash<QString, QRegularExpression> compiled;
    for (const auto &[unit, pattern] : units) {
        if (!compiled.contains(pattern))
            compiled.insert(pattern, QRegularExpression(pattern));
        if (key.contains(compiled[pattern]))
            return unit;
    }
    return {};
}

} // namespace

QString plainHeading(const QString &heading)
{
    static const QRegularExpression polite(
        "^(?:please)?(?:enter|provide|type|whatis|whats)?(?:your(?=....)|the(?=name|address|"
        "recipient))?|(?<!signature|not)(?:required|optional|ifapplicable|ifany)$");
    return headingKey(inPlainLetters(heading.left(200))).remove(polite);
}

std::optional<HeadingSense> senseOfHeading(const QString &heading)
{
    // What stands in brackets is a unit or a party if it is understood, and else a remark.
    static const QRegularExpression remark(R"(\s*[(\[][^)\]]*[)\]])");
    if (const auto sense = senseOfKey(plainHeading(heading)); sense || !heading.contains(remark))
        return sense;
    const auto sense = senseOfKey(plainHeading(heading.left(200).remove(remark)));
    const bool isMeasure =
        sense && sense->field >= OrderField::Weight && sense->field <= OrderField::Height;
    return isMeasure || partyIn(plainHeading(heading)) > Party::Buyer ? std::nullopt : sense;
}

std::optional<Party> partyNamed(const QString &key)
{
    static const QRegularExpression rest = whole("(?:address|info|information|details)?");
    for (const auto &[party, left] : readingsOf(key)) {
        if (party != Party::Anyone && left.contains(rest))
            return party;
    }
    return {};
}

Party partyIn(const QString &key)
{
    return readingsOf(key).value(1, {Party::Anyone, {}}).first;
}

QString weightUnitIn(const QString &key)
{
    const QString end = u'$' + QString();
    return firstUnitIn(key, {{"lb", poundWords + end},
                             {"oz", ounceWords + end},
                             {"kg", kilogramWords + end},
                             {"g", "(?:^|weight|wt|in|variant)" + QString(gramWords) + end}});
}

QString sizeUnitIn(const QString &key)
{
    return firstUnitIn(key, {{"cm", "(?:cm|centimet(?:er|re)s?)$"},
                             {"mm", "(?:mm|millimet(?:er|re)s?)$"},
                             {"in", "(?:inches|inch|in)$"}});
}

bool namesWholeWeight(const QString &key)
{
    static const QRegularExpression words(
        "override|package|parcel|pkg|total|ship|order|gross|actual|box|combined");
    return key.contains(words);
}

bool isHarmlessHeading(const QString &key)
{
    static const QRegularExpression money(
        "tax|vat|discount|coupon|promo|subtotal|(?:fee|fees|cost|price|paid|charge|charged|rate|"
        "handling|amount|total|balance|gross|net)(?:usd|inctax|extax)?$|deposit|^giftcard");
    static const QRegularExpression others(
        "email|phone|fax$|username|userid|(?:customer|buyer|product|listing|variant|sku|item|"
        "package|transaction|txn|payment|user|store|shop|seller|device|location)(?:id|number|no)$|"
        "ipaddress|useragent"
        "|^(?:payment|card|pay)(?:method|type|reference|gateway|terms|id)|timestamp|^(?:date|time|"
        "created|updated|modified|ordered|placed|purchase|sale|order|paid|payments|reporting|"
        "promise)(?:date|time|at|on|created|placed|paid)*$|timezone"
        "|(?:ship|deliver|handle)by|(?:estimated|expected|earliest|latest|promised)|^delivery(?:"
        "date|time|start|end)|daysp"
        "|^(?:item|product)(?:location|zipcode|country|category)|variation|variant$|"
        "variantname|colou?r|^tags?$|vendor|feedback|^source$|channel|marketing|newsletter|(?:"
        "shirt|shoe|ring|hoodie|apparel|clothing)size"
        "|^(?:carrier|shippingprovider(?:name)?|shippingcarrier|fulfillmentservice|problem|doubt|"
        "addressstatus|shippingzone(?:name)?|currencyrate)$|verification|^value(?:ofproducts)$|^(?:"
        "total|number)(?:of)?(?:order)?(?:quantity|items)$|itemcount");
    static const QRegularExpression despiteMoney(
        "insur|declared|refund|weight|^paid$|unpaid|flatrate|cod|due$|outstanding");
    return key.contains(others) || (key.contains(money) && !key.contains(despiteMoney));
}

bool looksAsIfItMatters(const QString &key)
{
    static const QRegularExpression words(
        "addr|street|(?<!ad)apt|apartment|suite|building|floor|^door|^flat$|^room|housen|pobox|"
        "line[234]|^unit|^city|^"
        "town|^zip|postal|postcode|country|province|^state|recipient|shipto|deliverto"
        "|status|shipped|shipdate|shippingdate|dateofship|fulfilled|dispatch|tracking|cancel|"
        "refund|unpaid|onhold|^hold|pickup|digital|^done$|^completed?$|printed$|^label(?:made|"
        "bought|created)|(?:balance|amount|total)due|owe[ds]$|outstanding|^who(?!le)|gift(?:for|to)"
        "|weight|^wt|mass$|ounces|pounds|grams|dimension|length|width|height|girth|boxsize|"
        "packagesize"
        "|service|mailclass|shipping(?:class|method|speed|option|type)|expedit|express|overnight|"
        "priority|^rush|insur|signature|hazmat|hazard|lithium|perishable");
    return key.contains(words);
}

QString essence(const QString &text)
{
    QString key = headingKey(inPlainLetters(text));
    return key.remove(0, std::ranges::find_if(key, [](QChar letter) { return letter != u'0'; })
                             - key.begin());
}

} // namespace postdesk
