// The real postdesk-cli, buying from a LabelHost.
#pragma once

#include "fixtures.h"
#include "label_host.h"
#include "live_program.h"

namespace postdesk::test {

struct LabelShop : LiveProgram {
    LabelHost host{server};

    /// A 2 lb parcel for Ann Lee in Reno, unless `options` say otherwise.
    Run ship(const QString &options = {}) const { return live("ship" + parcel + options); }
    Run makeReturn(const QString &options = {}) const { return live("return" + parcel + options); }
    /// `rows` follow the heading "order id,name,address,city,state,zip,weight,size" and `columns`.
    Run batch(const QByteArray &columns, const QByteArray &rows, const QString &options = {}) const
    {
        const QString file =
            written(files.filePath("orders.csv"),
                    "order id,name,address,city,state,zip,weight,size" + columns + '\n' + rows);
        return live("batch " + file + " --buy" + common + options);
    }
    QJsonArray history() const { return run("history --json").json().value("labels").toArray(); }
    /// Sets the clock of later runs to a time like "2026-12-22T00:05".
    void setClock(const QString &time) { environment["POSTDESK_NOW"] = time + ":00"; }
    void setSettings(const QByteArray &members) const
    {
        written(home.filePath("settings.json"), R"({"version":1,)" + members + '}');
    }

    QTemporaryDir files;
    const QString common =
        R"( --source usps --json --shop "Jo Poe, 1 Main St, New York NY 10001, 212-555-0142" )";
    const QString parcel =
        common
        + R"(--name "Ann Lee" --address "12 Oak St, Reno NV 89501" --weight 2lb --size 10x8x4 )";
};

} // namespace postdesk::test
