#include "order_marks.h"

#include "core/tables/sheet.h"

#include <QRegularExpression>

namespace postdesk {
namespace {

bool meansYes(const QString &cell)
{
    static const QStringList words{"yes", "y",  "true", "1",        "x",
                                   "on",  "si", "sí",   "required", "verdadero"};
    return words.contains(headingKey(cell)) && !cell.contains(u'$');
}

Failure notUnderstood(const QString &cell, const QString &column)
{
    return badInput(
        Tr::tr("“%1” under “%2” is not understood. Fix it in the file.").arg(excerpt(cell), column),
        "service");
}

/// By its id or its name.
template <typename Enum>
Result<void> addListed(const QString &cell, const QString &column, std::set<Enum> &values)
{
    static const QRegularExpression separator("[,;|+]");
    for (const QString &word : cell.split(separator, Qt::SkipEmptyParts)) {
        const auto names = namesOf<Enum>();
        const auto name =
            std::ranges::find_if(names, [key = headingKey(word)](const Name<Enum> &one) {
                return key == headingKey(one.id) || key == headingKey(one.label);
            });
        if (name != names.end())
            values.insert(name->value);
        else if (!meansNo(word))
            return notUnderstood(word, column);
    }
    return {};
}

Result<void> addSignature(const QString &cell, std::set<Extra> &extras)
{
    const QString key = headingKey(cell);
    if (key.contains("adult") || key.contains("21"))
        extras.insert(Extra::AdultSignature);
    else if (meansYes(cell) || key.startsWith("signature") || key == u"directsignature"
             || key == u"standard" || key == u"restricted")
        extras.insert(Extra::Signature);
    else if (!meansNo(cell))
        return notUnderstood(cell, Tr::tr("Signature"));
    if (key.contains("restricted"))
        extras.insert(Extra::RestrictedDelivery);
    return {};
}

Result<void> addInsurance(const QString &cell, const std::function<Money()> &goodsValue,
                          QuoteRequest &terms)
{
    if (meansNo(cell) && !terms.wants(Extra::Insurance))
        return {};
    const auto value = meansNo(cell) || meansYes(cell) ? goodsValue() : Money::parse(cell);
    if (!value)
        return notUnderstood(cell, Tr::tr("Insured value"));
    if (*value == Money())
        return badInput(Tr::tr("Insurance needs the value of the contents."), "item");
    terms.extras.insert(Extra::Insurance);
    terms.value = *value;
    return {};
}

/// 2 is Express, 1 is Priority Mail, and 0 is ground.
int speedOf(Service service)
{
    const Service mailClass = mailClassOf(service);
    if (mailClass == Service::PriorityExpress || mailClass == Service::PriorityExpressInternational)
        return 2;
    return mailClass == Service::Priority || mailClass == Service::PriorityInternational ? 1 : 0;
}

int speedPaidFor(const QString &method)
{
    static const QRegularExpression overnight(
        R"(express|overnight|(next|same|one).?day|(?<![\d-])1.?(business.?)?day|\b1 ?(-|–|to) ?2\b)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression quick(
        R"(priority|expedit|\brush|(second|two|2nd).?day|(?<![\d–-])[23].?(business.?)?day|\b[12] ?(-|–|to) ?3\b)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression slow("standard|ground|economy|media",
                                         QRegularExpression::CaseInsensitiveOption);
    const QString words = method.left(200);
    if (words.contains(slow) && !words.contains("overnight", Qt::CaseInsensitive))
        return 0;
    return words.contains(overnight) ? 2 : words.contains(quick) ? 1 : 0;
}

} // namespace

bool meansNo(const QString &cell)
{
    static const QStringList words{"no", "n",           "false",       "none",   "off",
                                   "na", "notrequired", "nosignature", "waived", "falso"};
    static const QRegularExpression nothing(R"(\A[-–\s$0.,]*\z)");
    return cell.isEmpty() || cell.contains(nothing) || words.contains(headingKey(cell));
}

Result<void> applyMarks(const Order &order, const std::function<Money()> &goodsValue,
                        QuoteRequest &terms)
{
    if (!meansNo(order.hazmat))
        terms.parcel.traits.insert(Trait::Hazardous);
    if (!meansNo(order.perishable))
        terms.parcel.traits.insert(Trait::Perishable);
    if (order.form.isEmpty() && order.traits.isEmpty() && order.extras.isEmpty()
        && order.signature.isEmpty() && order.insurance.isEmpty())
        return {};
    std::set<Form> forms;
    return addListed(order.form, Tr::tr("Form"), forms)
        .and_then([&] {
            return addListed(order.traits, Tr::tr("Special contents"), terms.parcel.traits);
        })
        .and_then([&] { return addListed(order.extras, Tr::tr("Extra services"), terms.extras); })
        .and_then([&] { return addSignature(order.signature, terms.extras); })
        .and_then([&] { return addInsurance(order.insurance, goodsValue, terms); })
        .map([&] { terms.parcel.form = forms.empty() ? terms.parcel.form : *forms.rbegin(); });
}

QString marksText(const Order &order)
{
    const auto named = [](const QString &name, const QString &cell) {
        return cell.isEmpty() ? cell : meansYes(cell) ? name : name + ": " + excerpt(cell);
    };
    return joinFilled({named(labelOf(Extra::Insurance), order.insurance),
                       named(Tr::tr("Signature"), order.signature),
                       named(Tr::tr("Perishable"), order.perishable), excerpt(order.extras),
                       excerpt(order.form), excerpt(order.traits)},
                      ", ");
}

std::optional<Doubt> doubtAboutSpeed(const QString &method, Service service)
{
    if (method.isEmpty() || speedOf(service) >= speedPaidFor(method))
        return {};
    return Doubt{
        DoubtCode::SlowerService,
        Tr::tr("The buyer chose “%1”, and %2 is slower. Choose its service, or add a rule.")
            .arg(excerpt(method), labelOf(service))};
}

bool isFasterMethod(const QString &method, const QString &other)
{
    return speedPaidFor(method) > speedPaidFor(other);
}

std::optional<Doubt> doubtAboutPayment(const Order &order)
{
    if (order.payment.isEmpty())
        return {};
    return order.payment == u"pending"
               ? Doubt{DoubtCode::Unpaid, Tr::tr("The shop shows its payment as pending.")}
               : Doubt{DoubtCode::Refunded, Tr::tr("Part of its payment was refunded.")};
}

bool mayNotShip(const Order &order)
{
    return doubtAboutPayment(order)
           || std::ranges::count(order.questions, DoubtCode::Status, &Doubt::code) > 0;
}

} // namespace postdesk
