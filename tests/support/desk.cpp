#include "desk.h"
#include "tests/support/postgres.h"

namespace postdesk::test {
namespace {

template <typename Entry>
const Entry *entryOf(const QList<Entry> &entries, const QString &product)
{
    const QString name = product.section(u'@', 0, 0);
    const QString packaging = name.contains(u'/') ? "flat-rate-" + name.section(u'/', 1) : "own";
    const auto found = std::ranges::find_if(entries, [&](const Entry &entry) {
        return idOf(entry.service) == name.section(u'/', 0, 0)
               && idOf(entry.packaging) == packaging;
    });
    return found == entries.end() ? nullptr : &*found;
}

} // namespace

Desk::Desk(const Connections &connections)
    : workspace(home.path(), [this] { return now; }, connections)
{
    if (Postgres *server = ledgerServerOfTests())
        workspace.settings.setLedgerServer(server->createDatabase());
}

std::unique_ptr<Ledger> Desk::otherLedger() const
{
    auto ledger = std::make_unique<Ledger>(home.filePath("ledger.sqlite"));
    ledger->database().useServer(workspace.settings.ledgerServer(), "postdesk", {});
    return ledger;
}

QuoteRequest Desk::request(const QString &terms) const
{
    QuoteRequest made{.from = *Zip::parse("10001"),
                      .to = Zone{8},
                      .parcel = {.weight = Weight::pounds(1)},
                      .mailingDate = now.date()};
    const QMap<QString, std::function<void(const QString &)>> setters{
        {"from", [&](const QString &v) { made.from = Zip::parse(v).value(); }},
        {"to", [&](const QString &v) { made.to = Zip::parse(v).value(); }},
        {"zone", [&](const QString &v) { made.to = Zone{v.toInt()}; }},
        {"country",
         [&](const QString &v) { made.to = workspace.service.countries().find(v).value(); }},
        {"weight", [&](const QString &v) { made.parcel.weight = Weight::parse(v).value(); }},
        {"size", [&](const QString &v) { made.parcel.size = Size::parse(v).value(); }},
        {"shape", [&](const QString &v) { made.parcel.shape = fromId<Shape>(v).value(); }},
        {"form", [&](const QString &v) { made.parcel.form = fromId<Form>(v).value(); }},
        {"trait", [&](const QString &v) { made.parcel.traits.insert(fromId<Trait>(v).value()); }},
        {"extra", [&](const QString &v) { made.extras.insert(fromId<Extra>(v).value()); }},
        {"value", [&](const QString &v) { made.value = Money::parse(v).value(); }},
        {"collect", [&](const QString &v) { made.amountToCollect = Money::parse(v).value(); }},
        {"date", [&](const QString &v) { made.mailingDate = QDate::fromString(v, Qt::ISODate); }}};
    for (const QString &term : terms.split(u' ', Qt::SkipEmptyParts)) {
        for (const QString &value : term.section(u'=', 1).split(u','))
            setters[term.section(u'=', 0, 0)](value);
    }
    return made;
}

Quote Desk::quote(const QString &terms) const
{
    const auto answer = workspace.service.quoteOffline(request(terms));
    if (!answer)
        qFatal("%s: %s", qPrintable(terms), qPrintable(answer.error().message));
    return *answer;
}

QString Desk::importPrices(const QStringList &files, const ImportTerms &terms)
{
    const auto done =
        workspace.prices.readPrices(files, terms).and_then([this](const PriceImport &read) {
            return workspace.prices.apply(read);
        });
    return done ? QString() : done.error().message;
}

QString Desk::importZones(const QStringList &files)
{
    const auto done = workspace.prices.readZones(files).and_then(
        [this](const ZoneImport &read) { return workspace.prices.apply(read); });
    return done ? QString() : done.error().message;
}

const Offer *offerOf(const Quote &quote, const QString &product)
{
    return entryOf(quote.offers, product);
}

const Price *priceOf(const Quote &quote, const QString &product)
{
    const Offer *offer = offerOf(quote, product);
    if (!offer)
        return nullptr;
    const auto &price = product.endsWith("@commercial") ? offer->commercial : offer->retail;
    return price ? &*price : nullptr;
}

QString totalOf(const Quote &quote, const QString &product)
{
    const Price *price = priceOf(quote, product);
    return price ? price->total().toString() : "none";
}

QString reasonFor(const Quote &quote, const QString &product)
{
    const Exclusion *exclusion = entryOf(quote.excluded, product);
    return exclusion ? exclusion->reason : QString();
}

} // namespace postdesk::test
