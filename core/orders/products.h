// The services and packagings that an order can be told to go by.
#pragma once

#include "core/model/catalog.h"

namespace postdesk {

struct Product {
    Service service = Service::Other;
    Packaging packaging = Packaging::Own;

    /// "priority" or "priority/flat-rate-small-box".
    QString id() const;
    QString name() const { return productName(service, packaging); }

    /// A class of mail stands for the cheapest way to go by it in just that packaging, at home or
    /// abroad.
    bool allows(const Product &offered) const;
};

/// Those that can be chosen.
const QList<Product> &choosableProducts();

/// From an id, or a name such as "Priority Mail".
Result<Product> parseProduct(const QString &text);

/// The id that a file's cells stand for, or nothing.
QString productIdIn(const QString &service, const QString &packaging);

} // namespace postdesk
