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

} // namespace

POSTDESK_NAMED_ENUM(Theme)
{
    static const Name<Theme> names[] = {
        {Theme::System, "system", QT_TRANSLATE_NOOP("Postdesk", "As the desktop")},
        {Theme::Light, "light", QT_TRANSLATE_NOOP("Postdesk", "Light")},
        {Theme::Dark, "dark", QT_TRANSLATE_NOOP("Postdesk", "Dark")},
    };
    return names;
}

POSTDESK_NAMED_ENUM(SourceKind)
{
    static const Name<SourceKind> names[] = {
        {SourceKind::Offline, "offline", QT_TRANSLATE_NOOP("Postdesk", "Price book")},
        {SourceKind::Usps, "usps", QT_TRANSLATE_NOOP("Postdesk", "USPS")},
        {SourceKind::WebTools, "webtools", QT_TRANSLATE_NOOP("Postdesk", "XML gateway")},
        {SourceKind::WebTools2007, "webtools-2007",
         QT_TRANSLATE_NOOP("Postdesk", "XML gateway, 2007")},
        {SourceKind::Practice, "practice", QT_TRANSLATE_NOOP("Postdesk", "Practice")},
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

void Settings::load()
{
    if (!QFile::exists(m_path))
        return;
    const auto bytes = readFile(m_path, megabyte);
    if (!bytes) {
        m_mayWrite = false;
        m_problem = Tr::tr("Settings will not be saved. %1").arg(bytes.error().message);
        return;
    }
    const QJsonObject values =
        QJsonDocument::fromJson(decodeText(*bytes).value_or(QString()).toUtf8()).object();
    const int version = values["version"].toInt();
    if (version > 0) {
        m_values = values;
        m_mayWrite = version <= formatVersion;
        if (!m_mayWrite)
            m_problem =
                Tr::tr("The settings are from a newer Postdesk, so changes will not be saved.");
        return;
    }
    QString aside = m_path + ".damaged";
    for (int copy = 2; QFile::exists(aside); ++copy)
        aside = m_path + ".damaged-" + QString::number(copy);
    m_mayWrite = QFile::rename(m_path, aside);
    m_problem = m_mayWrite ? Tr::tr("The settings file was damaged. It was kept as %1.")
                                 .arg(QDir::toNativeSeparators(aside))
                           : Tr::tr("%1 is damaged, so settings will not be saved.")
                                 .arg(QDir::toNativeSeparators(m_path));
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
    if (m_mayWrite) {
        m_values["version"] = formatVersion;
        const auto written = writeFile(m_path, QJsonDocument(m_values).toJson());
        m_problem = written ? QString() : written.error().message;
    }
    emit changed();
}

PrintSetup Settings::printSetup() const
{
    const QJsonValue json = m_values["printing"];
    return {json["label_printer"].toString(), json["document_printer"].toString(),
            fromId<Paper>(json["paper"].toString()).value_or(Paper::FourBySix),
            parseDpi(textOf(json["dpi"])).value_or(203),
            fromId<SheetPosition>(json["position"].toString()).value_or(SheetPosition::AsItIs)};
}

void Settings::setPrintSetup(const PrintSetup &setup)
{
    set("printing", QJsonObject{{"label_printer", setup.labelPrinter},
                                {"document_printer", setup.documentPrinter},
                                {"paper", idOf(setup.paper)},
                                {"dpi", setup.dpi},
                                {"position", idOf(setup.position)}});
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
            json["port"].toString(), json["kilograms"].toBool()};
}

void Settings::setScaleSetup(const ScaleSetup &setup)
{
    set("scale", QJsonObject{{"kind", idOf(setup.kind)},
                             {"port", setup.port},
                             {"kilograms", setup.inKilograms}});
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
