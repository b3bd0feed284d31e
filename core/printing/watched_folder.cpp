#include "watched_folder.h"

#include "core/labels/half_sheets.h"
#include "core/model/background.h"
#include "core/model/tr.h"
#include "core/model/tracking_number.h"
#include "core/tables/files.h"
#include <QCryptographicHash>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

namespace postdesk {

namespace {

constexpr int watchedMemoryVersion = 1;
constexpr qsizetype mostRemembered = 5000;

/// Hashes, so that the file holds no customer's tracking number.
QStringList fingerprintsOf(const PrintPage &page)
{
    QStringList prints;
    for (const QString &text : page.barcodes) {
        if (isShippingBarcode(text))
            prints.append(QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256)
                              .toHex()
                              .left(24));
    }
    return prints;
}

Result<QStringList> readPrinted(const QString &path)
{
    if (!QFile::exists(path))
        return QStringList();
    return readFile(path, megabyte)
        .and_then([&path](const QByteArray &bytes) -> Result<QStringList> {
            const QJsonObject json = QJsonDocument::fromJson(bytes).object();
            if (json["version"].toInt() != watchedMemoryVersion)
                return storeFailure(Tr::tr("%1 is damaged, so Postdesk cannot tell what it has "
                                           "printed. Delete that file.")
                                        .arg(path));
            return json["printed"].toVariant().toStringList();
        });
}

Result<void> writePrinted(const QString &path, const QStringList &prints)
{
    const QJsonArray newest = QJsonArray::fromStringList(
        prints.mid(std::max<qsizetype>(0, prints.size() - mostRemembered)));
    return writeFile(
        path, QJsonDocument(QJsonObject{{"version", watchedMemoryVersion}, {"printed", newest}})
                  .toJson());
}

} // namespace

bool isShippingBarcode(const QString &text)
{
    // UPS; FedEx's 22 or 34 digits; DHL Express; and the long numbers of other posts.
    static const QRegularExpression others(
        R"(\A(1Z[0-9A-Z]{16}|JJ?D\d{16,}|[0-9A-Z]{0,4}\d{20,34})\z)");
    return trackingNumberIn(text) || text.contains(others);
}

WatchedFolder::WatchedFolder(QString memoryPath, Renderer render)
    : m_memoryPath(std::move(memoryPath)), m_render(std::move(render))
{
    // Asking again and again also works on a network drive, which sends no notices.
    m_timer.setInterval(std::chrono::milliseconds(700));
    connect(&m_timer, &QTimer::timeout, this, &WatchedFolder::look);
}

void WatchedFolder::watch(const QString &folder, const PrintSetup &setup)
{
    m_setup = setup;
    if (std::exchange(m_folder, folder) == folder)
        return;
    m_settled.reset();
    m_changing.clear();
    m_due.clear();
    m_listing.reset();
    m_wasMissing = false;
    m_timer.stop();
    if (folder.isEmpty())
        return;
    m_timer.start();
    look();
}

void WatchedFolder::look()
{
    if (m_listing)
        return;
    m_listing = inBackground<Listing>([folder = m_folder]() -> Result<Listing> {
        if (!QFileInfo(folder).isDir() || !QFileInfo(folder).isReadable())
            return storeFailure(
                Tr::tr("The watched folder %1 cannot be read, so no label prints from it.")
                    .arg(folder));
        Listing files;
        for (const QFileInfo &file : QDir(folder).entryInfoList(
                 {"*.pdf", "*.png", "*.tif", "*.tiff", "*.jpg", "*.jpeg", "*.gif"}, QDir::Files,
                 QDir::Unsorted))
            files.insert(file.filePath(), {file.size(), file.lastModified()});
        return files;
    });
    m_listing->then([this](const Result<Listing> &files) {
        m_listing.reset();
        if (files)
            take(*files);
        else if (!m_wasMissing)
            emit failed({}, files.error().message);
        m_wasMissing = !files;
    });
}

void WatchedFolder::take(const Listing &files)
{
    if (!m_settled)
        m_settled = files;
    QList<std::pair<QDateTime, QString>> arrived;
    for (auto file = files.cbegin(); file != files.cend(); ++file) {
        // A file is whole once two looks find it the same.
        if (m_settled->value(file.key()) == *file
            || std::exchange(m_changing[file.key()], *file) != *file)
            continue;
        m_settled->insert(file.key(), m_changing.take(file.key()));
        if (file->first > 0 && file->first <= largestLabelFile)
            arrived.append({file->second, file.key()});
    }
    std::ranges::sort(arrived);
    for (const auto &file : std::as_const(arrived))
        m_due.append(file.second);
    tryNext();
}

void WatchedFolder::tryNext()
{
    if (m_printing || m_due.isEmpty())
        return;
    const QString path = m_due.takeFirst();
    auto read = inBackground<QByteArray>(
        [path] { return readFile(path, largestLabelFile).value_or(QByteArray()); });
    m_printing = onSuccess(std::move(read), [this, path](const QByteArray &bytes) {
        return onResult(findPrinter(m_setup.printerFor(m_setup.paper), m_setup.paper, m_setup),
                        [this, path, bytes](const Result<Printer> &printer) {
                            return printIfLabel(path, bytes, printer);
                        });
    });
    m_printing->then([this, path](const Result<QString> &outcome) {
        m_printing.reset();
        if (!outcome)
            emit failed(path, Tr::tr("%1 was not printed. %2")
                                  .arg(QFileInfo(path).fileName(), outcome.error().message));
        else if (!outcome->isEmpty())
            emit printed(path, *outcome);
        tryNext();
    });
}

Reply<QString> WatchedFolder::printIfLabel(const QString &path, const QByteArray &bytes,
                                           const Result<Printer> &printer)
{
    // Only on 4×6 does a label stand out from a form or an invoice that quotes its number.
    const bool isSmall = m_setup.paper == Paper::FourBySix;
    const RenderOptions asLabel = printer && isSmall ? printer->fit({}) : RenderOptions();
    return onResult(m_render(bytes, asLabel), [=, this](const Result<RenderedLabel> &label) {
        const QList<PrintPage> small = label.value_or(RenderedLabel()).pagesOn(Paper::FourBySix);
        if (std::ranges::all_of(
                small, [](const PrintPage &page) { return fingerprintsOf(page).isEmpty(); }))
            return readyReply<QString>(
                label && std::ranges::any_of(label->barcodes(), isShippingBarcode)
                    ? Tr::tr("%1 has a tracking barcode but no 4×6 label, so it was not printed.")
                          .arg(QFileInfo(path).fileName())
                    : QString());
        if (!printer || printer->name.isEmpty() || !printer->warning().isEmpty())
            return readyReply<QString>(serviceFailure(
                !printer                  ? printer.error().message
                : printer->name.isEmpty() ? Tr::tr("Choose a printer for labels in Settings.")
                                          : printer->warning()));
        return onSuccess(isSmall ? readyReply(label) : m_render(bytes, renderOptionsOf(m_setup)),
                         [=, this](const RenderedLabel &drawn) {
                             return printOnce(QFileInfo(path).fileName(), drawn, *printer);
                         });
    });
}

Reply<QString> WatchedFolder::printOnce(const QString &name, const RenderedLabel &label,
                                        const Printer &printer)
{
    const auto before = readPrinted(m_memoryPath);
    if (!before)
        return readyReply<QString>(failureOf(before));
    QList<PrintPage> pages;
    QStringList fresh;
    // A page with no barcode, such as a customs form, goes with the label before it.
    bool isNew = true;
    for (const PrintPage &page : label.pagesOn(printer.paper)) {
        if (const QStringList prints = fingerprintsOf(page); !prints.isEmpty()) {
            isNew = std::ranges::any_of(
                prints, [&before](const QString &print) { return !before->contains(print); });
            fresh += isNew ? prints : QStringList();
        }
        if (isNew)
            pages.append(page);
    }
    if (std::ranges::none_of(label.barcodes(), isShippingBarcode))
        return readyReply<QString>(serviceFailure(label.warning));
    if (fresh.isEmpty())
        return readyReply<QString>(
            Tr::tr("%1 was printed before, so it was not printed again.").arg(name));
    // Remembered first: after a crash, a missing label is noticed, and a second one may not be.
    if (const auto stored = writePrinted(m_memoryPath, *before + fresh); !stored)
        return readyReply<QString>(failureOf(stored));
    const bool hasOthers = label.pagesOn(printer.paper).size() < label.pages.size();
    return onResult(sendTo(printer, onHalfSheets(pages, m_setup.position)),
                    [=, this](const Result<void> &sent) -> Result<QString> {
                        if (!sent) {
                            if (!sent.error().outcomeUnknown)
                                std::ignore = writePrinted(m_memoryPath, *before);
                            return failureOf(sent);
                        }
                        return hasOthers ? Tr::tr("The label in %1 was printed. Its letter-size "
                                                  "pages were not: open it under Label file.")
                                               .arg(name)
                                         : Tr::tr("%1 was printed.").arg(name);
                    });
}

} // namespace postdesk
