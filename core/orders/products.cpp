#include "products.h"

#include "core/model/tr.h"
#include "core/tables/sheet.h"

#include <QHash>

namespace postdesk {

namespace {

QString nameKey(const QString &name)
{
    return headingKey(name).remove("usps").remove("mail").remove("flatrate");
}

Service counterpartOf(Service abroad)
{
    switch (abroad) {
    case Service::FirstClassPackageInternational: return Service::GroundAdvantage;
    case Service::PriorityInternational: return Service::Priority;
    case Service::PriorityExpressInternational: return Service::PriorityExpress;
    default: return abroad;
    }
}

std::optional<Product> productNamed(const QString &name)
{
    static const QHash<QString, Product> known = [] {
        QHash<QString, Product> all;
        for (const auto &service : namesOf<Service>()) {
            for (const auto &packaging : namesOf<Packaging>()) {
                const Product product{service.value, packaging.value};
                all.insert(nameKey(product.id()), product);
                all.insert(nameKey(QString(service.label)
                                   + (packaging.value == Packaging::Own ? "" : packaging.label)),
                           product);
            }
        }
        all.insert("ground", {Service::GroundAdvantage});
        all.insert("express", {Service::PriorityExpress});
        all.removeIf([](const auto &entry) {
            return entry.value().service == Service::Other
                   || entry.value().service == Service::FirstClass
                   || entry.value().service == Service::FirstClassInternational;
        });
        return all;
    }();
    const auto found = known.constFind(nameKey(name.left(200)));
    return found == known.cend() ? std::nullopt : std::optional(*found);
}

} // namespace

QString Product::id() const
{
    return idOf(service) + (packaging == Packaging::Own ? QString() : u'/' + idOf(packaging));
}

bool Product::allows(const Product &offered) const
{
    const Service parent = mailClassOf(offered.service);
    return (offered.service == service || parent == service || counterpartOf(parent) == service)
           && offered.packaging == packaging;
}

const QList<Product> &choosableProducts()
{
    using enum Packaging;
    static const QList<Product> all{{Service::GroundAdvantage},
                                    {Service::Priority},
                                    {Service::PriorityExpress},
                                    {Service::Media},
                                    {Service::Library},
                                    {Service::Priority, Envelope},
                                    {Service::Priority, LegalEnvelope},
                                    {Service::Priority, PaddedEnvelope},
                                    {Service::Priority, SmallBox},
                                    {Service::Priority, MediumBox},
                                    {Service::Priority, LargeBox},
                                    {Service::Priority, MilitaryBox},
                                    {Service::PriorityExpress, Envelope},
                                    {Service::PriorityExpress, LegalEnvelope},
                                    {Service::PriorityExpress, PaddedEnvelope}};
    return all;
}

Result<Product> parseProduct(const QString &text)
{
    if (const auto product = productNamed(text))
        return *product;
    return badInput(Tr::tr("“%1” is not a service that has labels. Type one like priority or "
                           "priority/flat-rate-small-box.")
                        .arg(excerpt(text)),
                    "service");
}

QString productIdIn(const QString &service, const QString &packaging)
{
    auto product = productNamed(service + packaging);
    if (!product)
        product = productNamed(packaging);
    if (!product)
        product = productNamed(service);
    return product ? product->id() : QString();
}

} // namespace postdesk
