// Plays EasyPost's recordings behind a loopback server, with ids of its own, and keeps a list of
// what it has sold. As at EasyPost, a shipment is sold once.
#pragma once

#include "label_host.h"
#include "live_program.h"

namespace postdesk::test {

constexpr auto testEasyPostKey = "EZAK4711secret";

/// The body of a recording, such as "real/shipment-buy".
QJsonObject easyPostBody(const QString &name);
/// That recording, with its status.
Responder easyPostRecording(const QString &name);
Responder easyPostRefusal(int status, const QString &code);

class EasyPostHost : public LabelHost
{
public:
    using LabelHost::LabelHost;

    QString mode = "production";
    /// The requests that made them, by id.
    QMap<QString, QJsonObject> shipments;
    /// What a voided label's refund has come to.
    QString refundStatus = "submitted";
    /// The recording that tracks a number, if it is not "tracker-pre-transit".
    QMap<QString, QString> trackers;

protected:
    Responder answer(const Received &request) override;

private:
    Sale *soldAs(const QString &id);
    QJsonObject shipment(const QString &id);
    Responder onShipment(const QString &id, const QString &action);
    Responder makeScanForm(const Received &request);
    QJsonObject scanForm() const;
    Responder onPickup(const QString &action);
    Responder track(const Received &request) const;

    QHash<QString, qsizetype> m_sold;
    QSet<QString> m_withCode;
};

/// The real postdesk-cli, buying from it.
struct EasyPostShop : LiveProgram {
    EasyPostShop() { environment = {{"POSTDESK_EASYPOST_KEY", testEasyPostKey}}; }

    Run ask(const QString &line) const { return live(line + " --source easypost --json"); }
    Run ship(const QString &options = {}) const { return ask("ship" + parcel + options); }
    QJsonObject lastSent(const QString &ending) const
    {
        return server.received(ending).last().json();
    }
    QJsonValue lastShipment() const { return lastSent("/shipments").value("shipment"); }
    QJsonValue newest() const { return ask("history").json().value("labels")[0]; }

    EasyPostHost host{server};
    QTemporaryDir files;
    const QString shop =
        R"( --shop "Jo Poe, 388 Townsend St, San Francisco CA 94107, 415-555-0142" )";
    const QString parcel =
        shop
        + R"(--name "Ann Lee" --address "179 N Harbor Dr, Redondo Beach CA 90277" --weight 15.4oz --size 10x8x4 )";
};

} // namespace postdesk::test
