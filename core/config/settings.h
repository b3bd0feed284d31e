// The user's choices, kept in one JSON file. See docs/formats.md.
#pragma once

#include "core/model/address.h"
#include "core/model/catalog.h"
#include "core/model/counter_setup.h"
#include "core/model/ledger_server.h"
#include "core/model/print_setup.h"
#include "core/model/quantity.h"

#include "core/model/label.h"
#include "core/model/store_prices.h"
#include <QJsonObject>

namespace postdesk {

enum class Theme { System, Light, Dark };

enum class SourceKind { Offline, Usps, WebTools, WebTools2007, Practice, EasyPost };

POSTDESK_NAMED_ENUM(Theme);
POSTDESK_NAMED_ENUM(SourceKind);
POSTDESK_NAMED_ENUM(Units);

class Settings : public QObject
{
    Q_OBJECT

public:
    explicit Settings(QString path);

    /// What went wrong with the last read or write, or empty.
    const QString &problem() const { return m_problem; }

    /// Why nothing may be bought until a person has looked at the settings, or empty.
    QString reasonToHold() const;
    /// A person has looked.
    void confirmChecked();
    /// Takes in what another program saved.
    void reload();

    QString originZip() const { return text("origin_zip"); }
    void setOriginZip(const QString &zip) { set("origin_zip", zip); }
    Units units() const { return choice("units", Units::Us); }
    void setUnits(Units units) { set("units", idOf(units)); }
    PriceLevel priceLevel() const { return choice("price_level", PriceLevel::Retail); }
    void setPriceLevel(PriceLevel level) { set("price_level", idOf(level)); }
    Theme theme() const { return choice("theme", Theme::System); }
    void setTheme(Theme theme) { set("theme", idOf(theme)); }

    /// Where prices and post offices come from, which is never EasyPost. Practice stands in for
    /// address checks and labels too.
    SourceKind source() const;
    void setSource(SourceKind source);
    Seller seller() const;
    void setSeller(Seller seller) { set("seller", idOf(seller)); }
    bool checksAddressesAtEasyPost() const;
    void setChecksAddressesAtEasyPost(bool checks) { set("easypost_addresses", checks); }
    SourceKind addressSource() const;
    /// What the shop adds to the mail that carries a return label, in English or Spanish.
    QString returnInstructions(Language language) const
    {
        return text("return_instructions_" + idOf(language));
    }
    void setReturnInstructions(Language language, const QString &words)
    {
        set("return_instructions_" + idOf(language), words);
    }

    bool usesTestHost() const { return m_values["usps_test_host"].toBool(); }
    void setUsesTestHost(bool uses) { set("usps_test_host", uses); }

    /// What USPS allows the key, for each API.
    int callsPerHour() const { return std::max(1, m_values["calls_per_hour"].toInt(60)); }
    void setCallsPerHour(int calls) { set("calls_per_hour", calls); }

    /// The address of the XML sources' server; empty for USPS's own.
    QString gateway() const { return text("gateway"); }
    void setGateway(const QString &address) { set("gateway", address); }

    PrintSetup printSetup() const;
    void setPrintSetup(const PrintSetup &setup);

    /// The first is the usual one.
    QList<Address> shopAddresses() const;
    void setShopAddresses(const QList<Address> &addresses);

    QStringList shopNames() const;

    Language language() const { return choice("language", Language::System); }
    void setLanguage(Language language) { set("language", idOf(language)); }

    ScaleSetup scaleSetup() const;
    void setScaleSetup(const ScaleSetup &setup);

    /// Labels that are downloaded into it print by themselves. Empty if none is watched.
    QString watchedFolder() const { return text("watched_folder"); }
    void setWatchedFolder(const QString &folder) { set("watched_folder", folder); }

    QList<Preset> presets() const;
    void setPresets(const QList<Preset> &presets);

    /// Until they are first stored, the handling charge stands for a markup on packages.
    StorePrices storePrices() const;
    void setStorePrices(const StorePrices &prices) { set("store_prices", storedPrices(prices)); }

    /// The first release's one markup.
    Money handlingCharge() const
    {
        return Money::fromFigure(text("handling_charge")).value_or(Money());
    }
    void setHandlingCharge(Money amount) { set("handling_charge", amount.toString()); }

    /// A label that costs more is bought only after a second question.
    Money spendingLimit() const;
    void setSpendingLimit(Money amount) { set("spending_limit", amount.toString()); }

    bool checksPricesWeekly() const { return m_values["check_prices_weekly"].toBool(); }
    void setChecksPricesWeekly(bool checks) { set("check_prices_weekly", checks); }
    /// When the day's last parcels leave.
    QTime cutOff() const;
    void setCutOff(QTime time) { set("cut_off", time.toString("HH:mm")); }

    /// The kind and the address of each online shop. Their keys are in the keychain.
    QList<std::pair<QString, QString>> linkedShops() const;
    void setLinkedShops(const QList<std::pair<QString, QString>> &shops);

    /// Not set while this counter keeps a ledger of its own.
    LedgerServer ledgerServer() const;
    void setLedgerServer(const LedgerServer &server);

    /// What this counter's labels record.
    QString counterName() const;
    void setCounterName(const QString &name) { set("counter_name", name.simplified().left(40)); }

    /// The window's own memory: its size, its screen and small choices.
    QJsonValue remembered(const QString &key) const { return m_values["window"][key]; }
    void remember(const QString &key, const QJsonValue &value);

signals:
    void changed();

private:
    QString text(const QString &key) const { return m_values[key].toString(); }
    template <typename Enum>
    Enum choice(const QString &key, Enum otherwise) const
    {
        return m_values.contains(key) ? fromId<Enum>(text(key)).value_or(otherwise) : otherwise;
    }
    void set(const QString &key, const QJsonValue &value);
    void load();
    void replaceDamaged();
    void save();
    QString lastGoodPath() const;

    QString m_path;
    /// Keys that this version does not know are kept.
    QJsonObject m_values;
    QString m_problem;
    bool m_mayWrite = true;
    bool m_isUnread = false;
};

} // namespace postdesk
