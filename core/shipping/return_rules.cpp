#include "return_rules.h"

#include "core/addresses/address_checker.h"
#include "core/addresses/foreign_address.h"
#include "core/addresses/postal_words.h"
#include "core/service/address_service.h"
#include "core/sources/live/address_findings.h"

#include <QRegularExpression>

namespace postdesk {

namespace {

QString latinOnly()
{
    return Tr::tr("A label can print only Latin letters. Spell this in them.");
}

class ForeignReturn
{
public:
    explicit ForeignReturn(Prepared<ReturnRequest> &prepared)
        : m_prepared(prepared), m_request(prepared.request), m_customer(m_request.customer)
    {}

    void prepare()
    {
        if (m_customer.country != u"CA" && m_customer.country != u"AU") {
            fault("country",
                  Tr::tr("USPS takes returns from the United States, Canada and Australia only."));
            return;
        }
        m_customer = withoutSymbols(m_customer);
        // The service has one line for a name and two for the rest.
        m_customer.unit = joinFilled({m_customer.unit, m_customer.attention,
                                      m_customer.name.isEmpty() ? QString() : m_customer.firm},
                                     ", ");
        if (m_customer.name.isEmpty())
            m_customer.name = m_customer.firm;
        m_customer.firm = m_customer.attention = QString();
        text("name", m_customer.name, 32, true);
        text("street", m_customer.street, 32, true);
        text("unit", m_customer.unit, 32);
        text("city", m_customer.city, 20, true);
        checkPlace();
        checkPhone();
        if (m_request.weight <= Weight() || m_request.weight > Weight::grams(30'000))
            fault("weight", Tr::tr("The weight must be from 1 g to 30 kg."));
        text("rma", m_request.rma, 25);
        text("description", m_request.description, 255);
        checkEmail();
    }

private:
    void fault(const QString &field, const QString &message)
    {
        m_prepared.faults.append({.message = message, .field = field});
    }

    void change(const QString &field, QString &value, const QString &sent)
    {
        if (std::exchange(value, sent).simplified() != sent)
            m_prepared.changes.append(
                {.message = Tr::tr("Will be sent as “%1”").arg(sent), .field = field});
    }

    /// The service fails on #, & and <, and so on whatever XML writes with an &.
    void text(const QString &field, QString &value, int limit, bool required = false)
    {
        static const QRegularExpression numberSign("\\s*#\\s*");
        static const QRegularExpression control("\\p{Cc}");
        QString plain = inPlainLetters(value.left(longestAddress)).replace(control, " ");
        change(field, value,
               plain.replace(numberSign, " No. ")
                   .replace(u'&', " and ")
                   .replace(u'<', u'(')
                   .replace(u'>', u')')
                   .replace(u'"', u'\'')
                   .simplified());
        if (required && value.isEmpty())
            fault(field, Tr::tr("Fill this in."));
        else if (!isPlainAscii(value))
            fault(field, latinOnly());
        else if (const auto fits = checkLengths({{field, value, limit}}); !fits)
            m_prepared.faults.append(fits.error());
    }

    void checkPlace()
    {
        const QString &country = m_customer.country;
        const QString code = foreignPostalCode(m_customer.zip, country);
        const QStringList possible =
            code.isEmpty() ? QStringList() : provincesOfPostalCode(code, country);
        const QString province = m_customer.state.isEmpty() && possible.size() == 1
                                     ? possible.first()
                                     : provinceOf(m_customer.state, country);
        if (province.isEmpty())
            fault("state", country == u"CA"
                               ? Tr::tr("Give a Canadian province, such as QC or Ontario.")
                               : Tr::tr("Give an Australian state, such as NSW or Victoria."));
        else if (!code.isEmpty() && !possible.contains(province))
            fault("zip", Tr::tr("The postal code %1 is in %2, not %3. Check both.")
                             .arg(code, possible.first(), province));
        if (code.isEmpty())
            fault("zip", country == u"CA" ? Tr::tr("A Canadian postal code is like H2V 4G9.")
                                          : Tr::tr("An Australian postcode has four digits."));
        else
            change("zip", m_customer.zip, code);
        // The guide wants three letters or more for Australia.
        static const QHash<QString, QString> inFull{
            {"WA", "Western Australia"}, {"SA", "South Australia"}, {"NT", "Northern Territory"}};
        if (!province.isEmpty())
            change("state", m_customer.state,
                   country == u"AU" ? inFull.value(province, province) : province);
    }

    void checkPhone()
    {
        if (const QString phone = northAmericanPhone(m_customer.phone); !phone.isEmpty())
            change("phone", m_customer.phone, phone);
        else if (m_customer.country == u"AU")
            fault("phone", Tr::tr("The service takes only North American phone numbers, so an "
                                  "Australian one does not fit. Give the shop's."));
        else
            fault("phone", Tr::tr("Give a phone number of ten digits, like 514-555-0142."));
    }

    void checkEmail()
    {
        static const QRegularExpression pattern(
            R"(\A[\w.-]+@(\[(\d{1,3}\.){3}\d{1,3}\]|([A-Za-z0-9-]+\.)+([A-Za-z]{2,4}|\d{1,3}))\z)");
        text("sender-name", m_request.senderName, 255);
        text("recipient-name", m_request.recipientName, 255);
        for (const auto &[field, email] : {std::pair("sender-email", m_request.senderEmail),
                                           {"recipient-email", m_request.recipientEmail},
                                           {"bcc", m_request.recipientBcc}}) {
            if (!email.isEmpty() && (email.size() > 254 || !email.contains(pattern)))
                fault(field,
                      Tr::tr(
                          "The service takes no such email address: no plus sign, and an ending of "
                          "at most four letters. Leave it out, and save the label as an email."));
        }
        if (m_request.recipientEmail.isEmpty()
            && !(m_request.senderEmail + m_request.recipientBcc).isEmpty())
            fault("recipient-email",
                  Tr::tr("Give the recipient's email address too, or leave out the sender's."));
    }

    Prepared<ReturnRequest> &m_prepared;
    ReturnRequest &m_request;
    Address &m_customer;
};

bool crossesCustoms(const Address &address)
{
    const auto zip = Zip::parse(address.zip);
    return zip && zip->isBeyondCustoms();
}

void prepareDomestic(Prepared<ReturnRequest> &prepared, const ZipDirectory &zips)
{
    ReturnRequest &request = prepared.request;
    QList<Error> &faults = prepared.faults;
    request.customer = labelAddress(request.customer, zips, faults, {}, request.addressIsForced);
    if (request.shop.lines().isEmpty())
        faults.append(
            {.message = Tr::tr(
                 "A US return needs the address that it goes to. Enter the shop's in Settings."),
             .field = "shop"});
    else
        request.shop = labelAddress(request.shop, zips, faults, "shop");
    if (request.weight >= Weight::pounds(1) && request.customs.items.isEmpty()
        && (crossesCustoms(request.customer) || crossesCustoms(request.shop)))
        faults.append({.message = Tr::tr("This package needs a customs form. List what is in it."),
                       .field = "item"});
    if (request.weight <= Weight() || request.weight > Weight::pounds(70))
        faults.append({.message = Tr::tr("The weight must be more than zero, and at most 70 lb."),
                       .field = "weight"});
    if (request.service != Service::GroundAdvantage && request.service != Service::Priority
        && request.service != Service::PriorityExpress)
        faults.append(
            {.message = Tr::tr("Returns go by ground-advantage, priority or priority-express."),
             .field = "service"});
    request.rma = inPlainLetters(request.rma).simplified();
    if (const auto fits = checkLengths({{"rma", request.rma, 30}}); !fits)
        faults.append(fits.error());
}

} // namespace

QString northAmericanPhone(const QString &typed)
{
    static const QRegularExpression dressing("(?:x|ext).*|[\\s().-]",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression number(R"(^(?:\+?1)?([2-9]\d\d)(\d{3})(\d{4})$)");
    const auto match = number.match(inPlainLetters(typed).remove(dressing));
    return match.hasMatch() ? match.capturedTexts().mid(1).join(u'-') : QString();
}

Result<void> checkLabelLines(const Address &address)
{
    // A name of one word is sent on the firm's line.
    const QString firm =
        address.name.contains(u' ') ? QString() : joinFilled({address.name, address.firm}, ", ");
    return checkSendable(address).and_then([&] {
        return checkLengths({{"name", address.name, 50},
                             {"unit", joinFilled({address.unit, address.attention}), 50},
                             {"firm", firm, 50}});
    });
}

std::optional<Doubt> doubtAboutStreet(const Address &typed, const ZipDirectory &zips)
{
    const AddressCheck check = checkAddressOffline(typed, AddressQuestion::Verify, zips);
    if (!typed.country.isEmpty() || check.status == AddressStatus::Plausible
        || check.address.street.isEmpty())
        return {};
    Address elsewhere = typed;
    elsewhere.street = "1 Main St";
    if (checkAddressOffline(elsewhere, AddressQuestion::Verify, zips).status
        != AddressStatus::Plausible)
        return {};
    return Doubt{DoubtCode::HouseNumber, check.notes.join(u' ')};
}

Address labelAddress(const Address &typed, const ZipDirectory &zips, QList<Error> &faults,
                     const QString &field, bool anyStreet)
{
    const auto fault = [&](const QString &part, const QString &message) {
        faults.append({.message = message, .field = field.isEmpty() ? part : field});
    };
    const AddressCheck check = checkAddressOffline(typed, AddressQuestion::Verify, zips);
    Address address = addressToSend(typed, check);
    address.zip = check.address.zip;
    if (address.name.isEmpty() && address.firm.isEmpty())
        fault("name", Tr::tr("A label needs a name or a company."));
    if (!isPlainAscii(address.lines().join(u' ')))
        fault(isPlainAscii(address.name) ? "address" : "name", latinOnly());
    else if ((check.status != AddressStatus::Plausible
              && !(anyStreet && doubtAboutStreet(typed, zips)))
             || address.zip.isEmpty() || address.city.isEmpty())
        fault("address", check.notes.join(u' '));
    if (const auto fits = checkLabelLines(address); !fits)
        fault(fits.error().field, fits.error().message);
    return address;
}

Prepared<ReturnRequest> prepareReturn(const ReturnRequest &typed, const ZipDirectory &zips)
{
    Prepared<ReturnRequest> prepared{typed};
    if (typed.isFromAbroad())
        ForeignReturn(prepared).prepare();
    else
        prepareDomestic(prepared, zips);
    return prepared;
}

} // namespace postdesk
