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

/// Empty content stands for an item that is not there.
class Exchange
{
public:
    Exchange(Ledger &ledger, Settings &settings, PriceStore &prices)
        : m_ledger(ledger), m_settings(settings), m_prices(prices)
    {}

    Result<QMap<QString, QByteArray>> localItems() const
    {
        QMap<QString, QByteArray> items;
        for (const Preset &preset : m_settings.presets())
            items.insert(
                presetPrefix + preset.name,
                QString(typedSize(preset.size) + u'\n' + typedWeight(preset.tare)).toUtf8());
        for (const QFileInfo &file : QDir(m_prices.folder()).entryInfoList(QDir::Files)) {
            if (!isPriceFile(file.fileName()))
                continue;
            const auto content = readFile(file.filePath(), 32 * megabyte);
            if (!content)
                return failureOf(content);
            items.insert(file.fileName(), *content);
        }
        return items;
    }

    Result<void> send(const QString &name, const QByteArray &content)
    {
        // The index comes last, so that it never names what is missing. It keeps a removal as an
        // empty hash.
        return m_ledger
            .setEntry("shared/" + name, "content",
                      QJsonObject{{"text", QString::fromUtf8(content)}})
            .and_then([&] {
                return m_ledger.setEntry(indexEntries, name,
                                         QJsonObject{{"hash", hashOf(content)}});
            });
    }

    Result<void> take(const QString &name, bool keepsOwn)
    {
        return m_ledger.entries("shared/" + name)
            .and_then([&](const QMap<QString, QJsonObject> &found) -> Result<void> {
                const QString text = found["content"]["text"].toString();
                if (!name.startsWith(presetPrefix))
                    return takeFile(m_prices.folder() + u'/' + name, text.toUtf8(), keepsOwn);
                takePreset(name.section(u'/', 1), text);
                return {};
            });
    }

private:
    Result<void> takeFile(const QString &path, const QByteArray &content, bool keepsOwn)
    {
        if (keepsOwn) {
            QFile::remove(path + ".replaced");
            QFile::copy(path, path + ".replaced");
        }
        if (content.isEmpty())
            QFile::remove(path);
        return (content.isEmpty() ? Result<void>() : writeFile(path, content)).map([this] {
            m_prices.load();
        });
    }

    void takePreset(const QString &name, const QString &text)
    {
        QList<Preset> presets = m_settings.presets();
        // Each counter keeps its own order, and so its keys.
        const qsizetype at = std::ranges::find(presets, name, &Preset::name) - presets.begin();
        presets.removeIf([&name](const Preset &preset) { return preset.name == name; });
        if (const auto size = Size::parse(text.section(u'\n', 0, 0)))
            presets.insert(at,
                           {name, *size, Weight::parse(text.section(u'\n', 1)).value_or(Weight())});
        m_settings.setPresets(presets);
    }

    Ledger &m_ledger;
    Settings &m_settings;
    PriceStore &m_prices;
};

} // namespace

Result<void> exchangeSharedItems(const QString &home, Ledger &ledger, Settings &settings,
                                 PriceStore &prices)
{
    Exchange exchange(ledger, settings, prices);
    // Another program of this counter may have exchanged since.
    settings.reload();
    const auto index = ledger.entries(indexEntries);
    const auto local = exchange.localItems();
    if (!index || !local)
        return index ? failureOf(local) : failureOf(index);
    const QJsonObject before =
        QJsonDocument::fromJson(
            readFile(statePath(home), megabyte).value_or(QByteArray()))["hashes"]
            .toObject();
    QJsonObject agreed = before;
    QStringList names = index->keys() + local->keys() + before.keys();
    names.removeDuplicates();
    Result<void> result;
    for (const QString &name : std::as_const(names)) {
        if (!result || (!name.startsWith(presetPrefix) && !isPriceFile(name)))
            continue;
        const QString ours = hashOf(local->value(name));
        const QString theirs = index->value(name).value("hash").toString();
        const QString last = before[name].toString();
        // An item that was changed here outlives its removal elsewhere.
        const bool sends =
            !index->contains(name) || theirs == last || (theirs.isEmpty() && ours != last);
        if (ours != theirs)
            result =
                sends ? exchange.send(name, local->value(name)) : exchange.take(name, ours != last);
        if (result)
            agreed[name] = sends ? ours : theirs;
    }
    if (agreed == before)
        return result;
    const auto saved = writeFile(
        statePath(home), QJsonDocument(QJsonObject{{"version", 1}, {"hashes", agreed}}).toJson());
    return result ? saved : result;
}

void forgetSharedItems(const QString &home)
{
    QFile::remove(statePath(home));
}

} // namespace postdesk
