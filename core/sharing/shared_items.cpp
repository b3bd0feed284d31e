#include "shared_items.h"

#include "core/tables/files.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonDocument>
#include <QRegularExpression>

namespace postdesk {

namespace {

constexpr auto indexEntries = "shared-index";
constexpr auto presetPrefix = "preset/";
constexpr auto storePricesItem = "store-prices";

QString statePath(const QString &home)
{
    return home + "/shared.json";
}

/// Names come from the server, and become paths.
bool isPriceFile(const QString &name)
{
    static const QRegularExpression pattern(
        R"(\A(\d{4}-\d\d-\d\d(\.prices|-(ground|air)\.fuel)|imported\.(zones|suspensions))\z)");
    return name.contains(pattern);
}

QString hashOf(const QByteArray &content)
{
    return content.isEmpty()
               ? QString()
               : QString::fromLatin1(
                     QCryptographicHash::hash(content, QCryptographicHash::Sha1).toHex());
}

Result<SharedItems> localItems(const Settings &settings, const PriceStore &prices)
{
    SharedItems items;
    for (const Preset &preset : settings.presets())
        items.insert(presetPrefix + preset.name,
                     QString(typedSize(preset.size) + u'\n' + typedWeight(preset.tare)).toUtf8());
    if (const QJsonObject own = storedPrices(settings.storePrices()); own != storedPrices({}))
        items.insert(storePricesItem, QJsonDocument(own).toJson(QJsonDocument::Compact));
    for (const QFileInfo &file : QDir(prices.folder()).entryInfoList(QDir::Files)) {
        if (!isPriceFile(file.fileName()))
            continue;
        const auto content = readFile(file.filePath(), 32 * megabyte);
        if (!content)
            return failureOf(content);
        items.insert(file.fileName(), *content);
    }
    return items;
}

Result<void> sendItem(Ledger &ledger, const QString &name, const QByteArray &content)
{
    // The index comes last, so that it never names what is missing. It keeps a removal as an empty
    // hash.
    return ledger
        .setEntry("shared/" + name, "content", QJsonObject{{"text", QString::fromUtf8(content)}})
        .and_then([&] {
            return ledger.setEntry(indexEntries, name, QJsonObject{{"hash", hashOf(content)}});
        });
}

Result<void> takeFile(PriceStore &prices, const QString &name, const QByteArray &content,
                      bool keepsOwn)
{
    const QString path = prices.folder() + u'/' + name;
    if (keepsOwn) {
        QFile::remove(path + ".replaced");
        QFile::copy(path, path + ".replaced");
    }
    if (content.isEmpty())
        QFile::remove(path);
    return (content.isEmpty() ? Result<void>() : writeFile(path, content)).map([&prices] {
        prices.load();
    });
}

void takePreset(Settings &settings, const QString &name, const QString &text)
{
    QList<Preset> presets = settings.presets();
    // Each counter keeps its own order, and so its keys.
    const qsizetype at = std::ranges::find(presets, name, &Preset::name) - presets.begin();
    presets.removeIf([&name](const Preset &preset) { return preset.name == name; });
    if (const auto size = Size::parse(text.section(u'\n', 0, 0)))
        presets.insert(at, {name, *size, Weight::parse(text.section(u'\n', 1)).value_or(Weight())});
    settings.setPresets(presets);
}

} // namespace

Result<ItemExchange> ItemExchange::begin(const QString &home, Settings &settings,
                                         const PriceStore &prices)
{
    // Another program of this counter may have exchanged since.
    settings.reload();
    return localItems(settings, prices).map([&home](const SharedItems &local) {
        ItemExchange exchange;
        exchange.m_home = home;
        exchange.m_local = local;
        exchange.m_before =
            QJsonDocument::fromJson(
                readFile(statePath(home), megabyte).value_or(QByteArray()))["hashes"]
                .toObject();
        exchange.m_agreed = exchange.m_before;
        return exchange;
    });
}

Result<ItemExchange> ItemExchange::meet(Ledger &ledger) const
{
    const auto index = ledger.entries(indexEntries);
    if (!index)
        return failureOf(index);
    ItemExchange met = *this;
    QStringList names = index->keys() + m_local.keys() + m_before.keys();
    names.removeDuplicates();
    for (const QString &name : std::as_const(names)) {
        if (!name.startsWith(presetPrefix) && !isPriceFile(name) && name != storePricesItem)
            continue;
        const QString ours = hashOf(m_local.value(name));
        const QString theirs = index->value(name).value("hash").toString();
        const QString last = m_before[name].toString();
        // An item that was changed here outlives its removal elsewhere.
        const bool sends =
            !index->contains(name) || theirs == last || (theirs.isEmpty() && ours != last);
        if (ours == theirs || sends) {
            if (const auto sent =
                    ours == theirs ? Result<void>() : sendItem(ledger, name, m_local.value(name));
                !sent)
                return failureOf(sent);
            met.m_agreed[name] = ours;
            continue;
        }
        const auto found = ledger.entries("shared/" + name);
        if (!found)
            return failureOf(found);
        met.m_taken.insert(name, found->value("content").value("text").toString().toUtf8());
    }
    return met;
}

Result<void> ItemExchange::finish(Settings &settings, PriceStore &prices) const
{
    const auto now = m_taken.isEmpty() ? m_local : localItems(settings, prices);
    Result<void> result = now.map([](const SharedItems &) {});
    QJsonObject agreed = m_agreed;
    for (auto item = m_taken.cbegin(); result && item != m_taken.cend(); ++item) {
        const QString &name = item.key();
        // What was changed here meanwhile waits for the next exchange.
        if (now->value(name) != m_local.value(name))
            continue;
        if (name.startsWith(presetPrefix))
            takePreset(settings, name.section(u'/', 1), QString::fromUtf8(*item));
        else if (name == storePricesItem)
            settings.setStorePrices(pricesFromStored(QJsonDocument::fromJson(*item).object()));
        else
            result = takeFile(prices, name, *item,
                              hashOf(m_local.value(name)) != m_before[name].toString());
        if (result)
            agreed[name] = hashOf(*item);
    }
    if (agreed == m_before)
        return result;
    const auto saved = writeFile(
        statePath(m_home), QJsonDocument(QJsonObject{{"version", 1}, {"hashes", agreed}}).toJson());
    return result ? saved : result;
}

Result<void> exchangeSharedItems(const QString &home, Ledger &ledger, Settings &settings,
                                 PriceStore &prices)
{
    return ItemExchange::begin(home, settings, prices)
        .and_then([&ledger](const ItemExchange &exchange) { return exchange.meet(ledger); })
        .and_then([&](const ItemExchange &exchange) { return exchange.finish(settings, prices); });
}

void forgetSharedItems(const QString &home)
{
    QFile::remove(statePath(home));
}

} // namespace postdesk
