// Labels from EasyPost, in its production or its test mode.
#pragma once

#include "core/sources/label_provider.h"
#include "easypost_connection.h"

namespace postdesk {

/// A handle is the ids of a shipment and of its rate.
class EasyPostProvider : public LabelProvider
{
public:
    EasyPostProvider(EasyPostConnection &connection, Environment environment)
        : m_connection(connection), m_environment(environment)
    {}

    QString id() const override { return idOf(Seller::EasyPost); }
    Environment environment() const override { return m_environment; }
    LabelAbilities abilities() const override;

    Result<void> check(const LabelRequest &request) const override;
    QList<Doubt> doubtsAbout(const LabelRequest &request) const override;
    Reply<Preparation> prepare(const LabelRequest &request, const QString &key) override;
    Reply<IssuedLabel> buy(const LabelRequest &request, const QString &handle) override;
    Reply<IssuedLabel> fetchFiles(const LabelRecord &record) override;
    Reply<Fate> inquire(const LabelRecord &record) override;
    Reply<Cancellation> cancel(const LabelRecord &record) override;
    Reply<RefundNews> askAboutRefund(const LabelRecord &record) override;

    // In easypost_closing.cpp.
    Reply<Money> balance() override;
    Reply<QList<Tracking>> track(const QStringList &numbers) override;
    Reply<ScanForm> makeScanForm(const Address &from, QDate date, const QList<LabelRecord> &labels,
                                 const QStringList &lostTogether) override;
    Reply<Pickup> bookPickup(const Pickup &pickup, const QList<LabelRecord> &labels) override;
    Reply<void> cancelPickup(const Pickup &pickup) override;

private:
    static QString shipmentIdOf(const LabelRecord &record);
    Reply<QJsonObject> shipmentOf(const LabelRecord &record);
    Reply<IssuedLabel> sendPurchase(const QString &shipment, const QJsonObject &body);
    Reply<IssuedLabel> addQrCode(const LabelRecord &record, const IssuedLabel &label);
    Reply<IssuedLabel> download(IssuedLabel label);
    bool mayStillBeBought(const LabelRecord &record) const;
    Reply<Cancellation> refund(const LabelRecord &record);

    Reply<QJsonObject> formHolding(QList<LabelRecord> labels, const Error &otherwise);
    Reply<QJsonObject> whenMade(const QJsonObject &form, int triesLeft);
    Reply<QJsonObject> changePickup(const QString &id, const QString &action,
                                    const QJsonObject &body, const QString &status);

    EasyPostConnection &m_connection;
    Environment m_environment;
};

} // namespace postdesk
