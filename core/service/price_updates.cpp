#include "price_updates.h"

#include "core/model/background.h"

namespace postdesk {
namespace {

constexpr auto pricePageAddress = "https://pe.usps.com/PriceChange/Index";
constexpr auto lastCheckKey = "prices_checked";

bool hasEdition(const PriceBook &book, QDate effective)
{
    return std::ranges::count(book.editions(), effective, &Edition::effective) > 0;
}

/// The change in force, and those to come.
QList<AnnouncedPrices> stillOfUse(QList<AnnouncedPrices> changes, QDate today)
{
    QDate inForce;
    for (const AnnouncedPrices &change : std::as_const(changes)) {
        if (change.effective <= today && !change.link.isEmpty())
            inForce = change.effective;
    }
    changes.removeIf(
        [inForce](const AnnouncedPrices &change) { return change.effective < inForce; });
    return changes;
}

/// The first that the book lacks, or else the last, which USPS may have revised.
AnnouncedPrices mostWanted(const QList<AnnouncedPrices> &changes, const PriceBook &book)
{
    AnnouncedPrices wanted;
    for (const AnnouncedPrices &change : changes) {
        if (change.link.isEmpty())
            continue;
        wanted = change;
        if (!hasEdition(book, change.effective))
            break;
    }
    return wanted;
}

QStringList remarksOnOthers(const QList<AnnouncedPrices> &changes, QDate fetched,
                            const PriceBook &book)
{
    QStringList remarks;
    for (const AnnouncedPrices &change : changes) {
        if (change.effective == fetched || hasEdition(book, change.effective))
            continue;
        remarks.append(
            (change.link.isEmpty()
                 ? Tr::tr("USPS lists a change from %1 that has no CSV files. Look for its "
                          "workbook at pe.usps.com/PriceChange.")
                 : Tr::tr("USPS lists another change, from %1. Check again after this one."))
                .arg(displayDate(change.effective)));
    }
    return remarks;
}

Result<QUrl> addressOfLink(const QString &link)
{
    QUrl address = QUrl(pricePageAddress).resolved(QUrl(link));
    if (!address.isValid() || !(u'.' + address.host()).endsWith(".usps.com"))
        return serviceFailure(Tr::tr("The link to the price files leads away from usps.com."));
    address.setScheme("https");
    return address;
}

} // namespace

QString FoundPrices::headline() const
{
    return (import.isNews ? Tr::tr("USPS has published new prices from %1.")
                          : Tr::tr("Nothing is new in USPS's price files of %1."))
        .arg(displayDate(announced.effective));
}

PriceUpdates::PriceUpdates(Settings &settings, const PriceStore &prices, PostalService &service)
    : m_settings(settings), m_prices(prices), m_service(service)
{}

Reply<FoundPrices> PriceUpdates::check()
{
    auto found = onSuccess(download(QUrl(pricePageAddress)), [this](const QByteArray &page) {
        return onSuccess(inBackground<QList<AnnouncedPrices>>(
                             [page] { return parsePricePage(QString::fromUtf8(page)); }),
                         [this](const QList<AnnouncedPrices> &listed) { return fetch(listed); });
    });
    return onResult(std::move(found), [](const Result<FoundPrices> &result) -> Result<FoundPrices> {
        if (result)
            return result;
        return serviceFailure(
            Tr::tr("The check for new prices failed. %1 To get them by hand, open %2 in a browser, "
                   "download “Price Files - CSV”, and import that zip file.")
                .arg(result.error().message, pricePageAddress));
    });
}

Reply<FoundPrices> PriceUpdates::checkIfDue()
{
    const QDate today = m_service.today();
    const QDate last =
        QDate::fromString(m_settings.remembered(lastCheckKey).toString(), Qt::ISODate);
    if (!m_settings.checksPricesWeekly() || (last.isValid() && qAbs(last.daysTo(today)) < 7))
        return nullptr;
    m_settings.remember(lastCheckKey, today.toString(Qt::ISODate));
    return check();
}

Reply<QByteArray> PriceUpdates::download(const QUrl &address)
{
    HttpRequest request{.url = address};
    if (const QUrl &endpoint = m_service.live().endpoint(); !endpoint.isEmpty()) {
        request.url.setScheme(endpoint.scheme());
        request.url.setAuthority(endpoint.authority());
    }
    return onSuccess(m_service.live().http().send(request),
                     [name = address.fileName()](const HttpResponse &reply) -> Result<QByteArray> {
                         if (reply.succeeded())
                             return reply.body;
                         return serviceFailure(
                             Tr::tr("USPS's site answered with error %1 for “%2”.")
                                 .arg(reply.status)
                                 .arg(excerpt(name)));
                     });
}

Reply<FoundPrices> PriceUpdates::fetch(const QList<AnnouncedPrices> &listed)
{
    const QList<AnnouncedPrices> changes = stillOfUse(listed, m_service.today());
    const AnnouncedPrices wanted = mostWanted(changes, m_prices.book());
    const bool isAtEndpoint = !m_service.live().endpoint().isEmpty();
    const auto address = isAtEndpoint ? QUrl(pricePageAddress).resolved(QUrl(wanted.link))
                                      : addressOfLink(wanted.link);
    if (!address)
        return readyReply<FoundPrices>(failureOf(address));

    auto read = onSuccess(download(*address), [](const QByteArray &content) {
        return inBackground<PriceFiles>([content]() -> Result<PriceFiles> {
            if (!content.startsWith("PK"))
                return serviceFailure(
                    Tr::tr("USPS's site sent a web page in place of the zip file."));
            return readPriceArchive(content);
        });
    });
    return onSuccess(std::move(read), [this, wanted, changes](PriceFiles files) {
        files.asFiled = files.asFiled || wanted.proposed;
        return m_prices.review(files, {wanted.effective, wanted.lastDay})
            .map([&](const PriceImport &import) {
                return FoundPrices{wanted, files, import,
                                   remarksOnOthers(changes, wanted.effective, m_prices.book())};
            });
    });
}

} // namespace postdesk
