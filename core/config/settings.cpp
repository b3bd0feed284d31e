#include "settings.h"

#include "core/model/label.h"
#include "core/net/json_reply.h"
#include "core/tables/files.h"
#include "core/tables/text_file.h"

#include <QDir>
#include <QJsonDocument>
#include <QSysInfo>

namespace postdesk {
namespace {

constexpr int formatVersion = 1;
constexpr auto needsCheckKey = "needs_check";

QJsonObject valuesIn(const QByteArray &bytes)
{
    return QJsonDocument::fromJson(decodeText(bytes).value_or(QString()).toUtf8()).object();
}

/// What decides whether a purchase is real, and where it is recorded, is never left to a default.
bool areSound(const QJsonObject &values)
{
    const int version = values["version"].toInt();
    const auto holds = [&values](const char *key, bool isSound) {
        return isSound || !values.contains(key);
    };
    return version > formatVersion
           || (version > 0
               && holds("source", fromId<SourceKind>(values["source"].toString()).has_value())
               && holds("seller", fromId<Seller>(values["seller"].toString()).has_value())
               && holds("spending_limit",
                        Money::fromFigure(textOf(values["spending_limit"])).has_value())
               && holds("usps_test_host", values["usps_test_host"].isBool())
               && holds("ledger_server", values["ledger_server"].isObject()));
}

} // namespace

POSTDESK_NAMED_ENUM(Theme)
{
    static const Name<Theme> names[] = {
        {Theme::System, "system", QT_TRANSLATE_NOOP("Postdesk", "System default")},
        {Theme::Light, "light", QT_TRANSLATE_NOOP("Postdesk", "Light")},
        {Theme::Dark, "dark", QT_TRANSLATE_NOOP("Postdesk", "Dark")},
    };
    return names;
}

POSTDESK_NAMED_ENUM(SourceKind)
{
    static const Name<SourceKind> names[] = {
        {SourceKind::Offline, "offline", QT_TRANSLATE_NOOP("Postdesk", "Offline")},
        {SourceKind::Usps, "usps", QT_TRANSLATE_NOOP("Postdesk", "USPS")},
        {SourceKind::WebTools, "webtools", QT_TRANSLATE_NOOP("Postdesk", "XML gateway")},
        {SourceKind::WebTools2007, "webtools-2007",
         QT_TRANSLATE_NOOP("Postdesk", "XML gateway, 2007")},
        {SourceKind::Practice, "practice", QT_TRANSLATE_NOOP("Postdesk", "Practice")},
        {SourceKind::EasyPost, "easypost", QT_TRANSLATE_NOOP("Postdesk", "EasyPost")},
    };
    return names;
}

POSTDESK_NAMED_ENUM(Units)
{
    static const Name<Units> names[] = {
        {Units::Us, "us", QT_TRANSLATE_NOOP("Postdesk", "Pounds and inches")},
        {Units::Metric, "metric", QT_TRANSLATE_NOOP("Postdesk", "Kilograms and centimeters")},
    };
    return names;
}

Settings::Settings(QString path) : m_path(std::move(path))
{
    load();
}

QString Settings::lastGoodPath() const
{
    return QFileInfo(m_path).dir().filePath(QFileInfo(m_path).completeBaseName()
                                            + ".last-good.json");
}

void Settings::load()
{
    if (!QFile::exists(m_path)) {
        if (QFile::exists(lastGoodPath()))
            replaceDamaged();
        return;
    }
    const auto bytes = readFile(m_path, megabyte);
    m_isUnread = !bytes;
    if (!bytes) {
        m_mayWrite = false;
        m_problem = Tr::tr("Settings will not be saved. %1").arg(bytes.error().message);
        return;
    }
    const QJsonObject values = valuesIn(*bytes);
    if (!areSound(values)) {
        replaceDamaged();
        return;
    }
    m_values = values;
    m_mayWrite = values["version"].toInt() <= formatVersion;
    if (!m_mayWrite)
        m_problem = Tr::tr("The settings are from a newer Postdesk, so changes will not be saved.");
    else if (readFile(lastGoodPath(), megabyte).value_or(QByteArray()) != *bytes)
        std::ignore = writeFile(lastGoodPath(), *bytes);
}

void Settings::replaceDamaged()
{
    if (const QJsonObject lastGood =
            valuesIn(readFile(lastGoodPath(), megabyte).value_or(QByteArray()));
        areSound(lastGood))
        m_values = lastGood;
    m_values[needsCheckKey] = true;
    const bool isThere = QFile::exists(m_path);
    QString aside = m_path + ".damaged";
    for (int copy = 2; QFile::exists(aside); ++copy)
        aside = m_path + ".damaged-" + QString::number(copy);
    // A copy, so that the file is never missing.
    m_mayWrite = !isThere || QFile::copy(m_path, aside);
    if (m_mayWrite)
        save();
    if (!m_mayWrite)
        m_problem = Tr::tr("%1 is damaged, so settings will not be saved.")
                        .arg(QDir::toNativeSeparators(m_path));
    else if (isThere)
        m_problem = Tr::tr("The settings file was damaged. It was kept as %1.")
                        .arg(QDir::toNativeSeparators(aside));
}

void Settings::save()
{
    m_values["version"] = formatVersion;
    const QByteArray bytes = QJsonDocument(m_values).toJson();
    m_problem = problemOf(writeFile(m_path, bytes));
    if (m_problem.isEmpty())
        std::ignore = writeFile(lastGoodPath(), bytes);
}

QString Settings::reasonToHold() const
{
    if (m_isUnread)
        return Tr::tr("Nothing is bought, since %1 cannot be read. Make it readable, and start "
                      "Postdesk again.")
            .arg(QDir::toNativeSeparators(m_path));
    if (!m_values[needsCheckKey].toBool())
        return {};
    return Tr::tr(
        "The settings were damaged, and the last good ones may be out of date. Nothing is bought "
        "until you check the connection, the spending limit and the shared History in Settings, "
        "and confirm them. On the command line: postdesk-cli settings");
}

void Settings::confirmChecked()
{
    set(needsCheckKey, false);
}

SourceKind Settings::source() const
{
    const SourceKind chosen = choice("source", SourceKind::Offline);
    return chosen == SourceKind::EasyPost ? SourceKind::Offline : chosen;
}

void Settings::setSource(SourceKind source)
{
    // A file that was written by hand may name EasyPost here, for all that it can do.
    if (text("source") == idOf(SourceKind::EasyPost)) {
        setSeller(seller());
        setChecksAddressesAtEasyPost(checksAddressesAtEasyPost());
    }
    set("source", idOf(source));
}

Seller Settings::seller() const
{
    return choice("seller",
                  text("source") == idOf(SourceKind::EasyPost) ? Seller::EasyPost : Seller::Usps);
}

bool Settings::checksAddressesAtEasyPost() const
{
    return m_values["easypost_addresses"].toBool(text("source") == idOf(SourceKind::EasyPost));
}

SourceKind Settings::addressSource() const
{
    return checksAddressesAtEasyPost() && source() != SourceKind::Practice ? SourceKind::EasyPost
                                                                           : source();
}

Money Settings::spendingLimit() const
{
    return Money::fromFigure(textOf(m_values["spending_limit"])).value_or(Money::dollars(100));
}

void Settings::reload()
{
    const QJsonObject before = m_values;
    // Choices that could not be saved would be lost.
    if (m_mayWrite && m_problem.isEmpty())
        load();
    if (m_values != before)
        emit changed();
}

void Settings::set(const QString &key, const QJsonValue &value)
{
    if (m_values.value(key) == value)
        return;
    // Another window may have saved other keys since.
    if (m_mayWrite)
        load();
    m_values[key] = value;
    if (m_mayWrite)
        save();
    emit changed();
}

PrintSetup Settings::printSetup() const
{
    const QJsonValue json = m_values["printing"];
    return {
        json["label_printer"].toString(),
        json["document_printer"].toString(),
        fromId<Paper>(json["paper"].toString()).value_or(Paper::FourBySix),
        parseDpi(textOf(json["dpi"])).value_or(203),
        fromId<SheetPosition>(json["position"].toString()).value_or(SheetPosition::AsItIs),
        {std::clamp(json["nudge_right"].toInt(), -PrintTuning::mostNudge, PrintTuning::mostNudge),
         std::clamp(json["nudge_down"].toInt(), -PrintTuning::mostNudge, PrintTuning::mostNudge),
         std::clamp(json["darkness"].toInt(), -PrintTuning::mostDarkness,
                    PrintTuning::mostDarkness)}};
}

void Settings::setPrintSetup(const PrintSetup &setup)
{
    set("printing", QJsonObject{{"label_printer", setup.labelPrinter},
                                {"document_printer", setup.documentPrinter},
                                {"paper", idOf(setup.paper)},
                                {"dpi", setup.dpi},
                                {"position", idOf(setup.position)},
                                {"nudge_right", setup.tuning.right},
                                {"nudge_down", setup.tuning.down},
                                {"darkness", setup.tuning.darkness}});
}

QList<Address> Settings::shopAddresses() const
{
    QList<Address> addresses;
    std::ranges::transform(objectsIn(m_values["shop_addresses"]), std::back_inserter(addresses),
                           addressFromStored);
    return addresses;
}

void Settings::setShopAddresses(const QList<Address> &addresses)
{
    QJsonArray list;
    std::ranges::transform(addresses, std::back_inserter(list), storedAddress);
    set("shop_addresses", list);
}

QStringList Settings::shopNames() const
{
    QStringList names;
    for (const Address &shop : shopAddresses())
        names.append(shop.lines().join(", "));
    return names;
}

ScaleSetup Settings::scaleSetup() const
{
    const QJsonValue json = m_values["scale"];
    return {fromId<ScaleKind>(json["kind"].toString()).value_or(ScaleKind::None),
            json["port"].toString(), json["kilograms"].toBool(), json["baud"].toInt(9600),
            fromId<SerialFraming>(json["framing"].toString()).value_or(SerialFraming::SevenEven)};
}

void Settings::setScaleSetup(const ScaleSetup &setup)
{
    set("scale", QJsonObject{{"kind", idOf(setup.kind)},
                             {"port", setup.port},
                             {"kilograms", setup.inKilograms},
                             {"baud", setup.baud},
                             {"framing", idOf(setup.framing)}});
}

QList<Preset> Settings::presets() const
{
    QList<Preset> all;
    for (const QJsonObject &json : objectsIn(m_values["presets"])) {
        if (const auto size = Size::parse(json["size"].toString()))
            all.append({json["name"].toString(), *size,
                        Weight::parse(json["tare"].toString()).value_or(Weight())});
    }
    return all;
}

void Settings::setPresets(const QList<Preset> &presets)
{
    QJsonArray list;
    for (const Preset &preset : presets)
        list.append(QJsonObject{{"name", preset.name},
                                {"size", typedSize(preset.size)},
                                {"tare", typedWeight(preset.tare)}});
    set("presets", list);
}

StorePrices Settings::storePrices() const
{
    if (!m_values.contains("store_prices") && handlingCharge() > Money())
        return {{Markup{.shape = Shape::Parcel, .amount = handlingCharge()}}};
    return pricesFromStored(m_values["store_prices"].toObject());
}

QList<std::pair<QString, QString>> Settings::linkedShops() const
{
    QList<std::pair<QString, QString>> shops;
    for (const QJsonObject &shop : objectsIn(m_values["linked_shops"]))
        shops.append({shop["kind"].toString(), shop["url"].toString()});
    return shops;
}

void Settings::setLinkedShops(const QList<std::pair<QString, QString>> &shops)
{
    QJsonArray list;
    for (const auto &[kind, url] : shops)
        list.append(QJsonObject{{"kind", kind}, {"url", url}});
    set("linked_shops", list);
}

QTime Settings::cutOff() const
{
    const QTime time = QTime::fromString(text("cut_off"), "HH:mm");
    return time.isValid() ? time : QTime(17, 0);
}

void Settings::remember(const QString &key, const QJsonValue &value)
{
    QJsonObject window = m_values.value("window").toObject();
    window[key] = value;
    set("window", window);
}

LedgerServer Settings::ledgerServer() const
{
    const QJsonValue json = m_values["ledger_server"];
    return {json["host"].toString(), json["port"].toInt(5432), json["database"].toString(),
            json["user"].toString(), json["certificate"].toString()};
}

void Settings::setLedgerServer(const LedgerServer &server)
{
    set("ledger_server", QJsonObject{{"host", server.host},
                                     {"port", server.port},
                                     {"database", server.database},
                                     {"user", server.user},
                                     {"certificate", server.certificate}});
}

QString Settings::counterName() const
{
    return text("counter_name").isEmpty() ? QSysInfo::machineHostName() : text("counter_name");
}

} // namespace postdesk
