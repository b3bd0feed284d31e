// Address checks from EasyPost. Its prices cost money, so it gives none.
#pragma once

#include "core/sources/source.h"
#include "easypost_connection.h"

namespace postdesk {

class EasyPostSource : public Source
{
public:
    explicit EasyPostSource(EasyPostConnection &connection) : m_connection(connection) {}

    QString id() const override { return idOf(Seller::EasyPost); }
    static QString pricesAreForPurchases();
    Reply<Quote> quote(const QuoteRequest &request) override;
    Reply<AddressChecks> checkAddresses(const QList<Address> &addresses,
                                        AddressQuestion question) override;
    /// Also learns whether the key is one for tests.
    Reply<QList<ApiAccess>> testConnection() override { return testKey({}); }
    Reply<QList<ApiAccess>> testKey(const QString &key);

private:
    Reply<AddressChecks> checkRest(const QList<Address> &addresses, const AddressChecks &done);

    EasyPostConnection &m_connection;
};

} // namespace postdesk
