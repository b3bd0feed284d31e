#include "system_printer.h"

#include "core/model/tr.h"
#include <QScopeGuard>
#include <cups/cups.h>

namespace postdesk {

namespace {

using CupsQueue = std::unique_ptr<cups_dest_t, void (*)(cups_dest_t *)>;

CupsQueue cupsQueueNamed(const QString &name)
{
    return {cupsGetNamedDest(CUPS_HTTP_DEFAULT, qUtf8Printable(name), nullptr),
            [](cups_dest_t *one) { cupsFreeDests(1, one); }};
}

QString optionOf(const cups_dest_t &destination, const char *name)
{
    return QString::fromUtf8(cupsGetOption(name, destination.num_options, destination.options));
}

Result<void> checkIsReady(const QString &name, const CupsQueue &destination)
{
    if (!destination) {
        const QStringList others = queueNames();
        return serviceFailure(
            others.isEmpty()
                ? Tr::tr("There is no printer called “%1”, and the system has no other.")
                      .arg(excerpt(name))
                : Tr::tr("There is no printer called “%1”. The system has: %2.")
                      .arg(excerpt(name), others.join(", ")));
    }
    if (optionOf(*destination, "printer-state").toInt() == IPP_PSTATE_STOPPED)
        return serviceFailure(Tr::tr("The printer “%1” is stopped. Check its paper and cable, and "
                                     "resume it in the system's printer settings.")
                                  .arg(name));
    if (optionOf(*destination, "printer-is-accepting-jobs") == u"false")
        return serviceFailure(Tr::tr("The printer “%1” takes no jobs. Let it accept them in the "
                                     "system's printer settings.")
                                  .arg(name));
    return {};
}

Stock stockOf(const cups_size_t &media)
{
    constexpr double unitsInInch = 2540;
    const QRectF sheet(0, 0, media.width / unitsInInch, media.length / unitsInInch);
    return {QString::fromUtf8(media.media), sheet.size(),
            sheet.marginsRemoved(QMarginsF(media.left, media.top, media.right, media.bottom)
                                 / unitsInInch)};
}

QList<int> resolutionsIn(ipp_attribute_t *attribute)
{
    QList<int> dpis;
    for (int index = 0; index < ippGetCount(attribute); ++index) {
        int down = 0;
        ipp_res_t unit = IPP_RES_PER_INCH;
        if (const int across = ippGetResolution(attribute, index, &down, &unit);
            across > 0 && unit == IPP_RES_PER_INCH)
            dpis.append(across);
    }
    return dpis;
}

/// Each driver has an option of its own for darkness, and ignores those of the others.
QList<std::pair<QByteArray, QByteArray>> darknessOptions(int steps)
{
    if (steps == 0)
        return {};
    const int place = steps + PrintTuning::mostDarkness;
    return {
        {"print-darkness", QByteArray::number(steps * 30)},
        {"Darkness", QByteArray::number(15 + steps * 5)},
        {"DymoPrintDensity", QByteArrayList{"Light", "Medium", "Normal", "Dark", "Dark"}[place]},
        {"PrintDensity",
         QByteArrayList{"1VeryLight", "2Light", "3Medium", "4Dark", "5VeryDark"}[place]}};
}

QList<std::pair<QByteArray, QByteArray>> optionsOf(const QueueJob &job)
{
    if (job.isRaw)
        return {{"raw", "true"}};
    // CUPS would otherwise shrink the page to its margins, or turn it.
    auto options = darknessOptions(job.darkness);
    options.emplace_back("print-scaling", "none");
    options.emplace_back("sides", "one-sided");
    options.emplace_back("copies", QByteArray::number(job.copies));
    if (!job.mayTurn)
        options.emplace_back("nopdfAutoRotate", "true");
    if (!job.stock.isEmpty())
        options.emplace_back("media", job.stock.toUtf8());
    if (job.dpi > 0)
        options.emplace_back("Resolution", QByteArray::number(job.dpi) + "dpi");
    return options;
}

} // namespace

QStringList queueNames()
{
    cups_dest_t *all = nullptr;
    const int count = cupsGetDests2(CUPS_HTTP_DEFAULT, &all);
    QStringList names;
    for (const cups_dest_t &one : std::span(all, size_t(count)))
        names.append(QString::fromUtf8(one.name));
    cupsFreeDests(count, all);
    names.removeDuplicates();
    return names;
}

Result<QueueDescription> describeQueue(const QString &name)
{
    const CupsQueue destination = cupsQueueNamed(name);
    if (const auto ready = checkIsReady(name, destination); !ready)
        return failureOf(ready);
    QueueDescription queue{optionOf(*destination, "printer-make-and-model")};
    cups_dinfo_t *info = cupsCopyDestInfo(CUPS_HTTP_DEFAULT, destination.get());
    if (!info)
        return queue;
    queue.dpis = resolutionsIn(
        cupsFindDestSupported(CUPS_HTTP_DEFAULT, destination.get(), info, "printer-resolution"));
    queue.dpi = resolutionsIn(cupsFindDestDefault(CUPS_HTTP_DEFAULT, destination.get(), info,
                                                  "printer-resolution"))
                    .value(0, queue.dpis.value(0));
    cups_size_t media{};
    if (cupsGetDestMediaDefault(CUPS_HTTP_DEFAULT, destination.get(), info, 0, &media) != 0)
        queue.usual = stockOf(media);
    for (int index = 0;
         cupsGetDestMediaByIndex(CUPS_HTTP_DEFAULT, destination.get(), info, index, 0, &media) != 0;
         ++index)
        queue.stocks.append(stockOf(media));
    cupsFreeDestInfo(info);
    return queue;
}

Result<void> submitJob(const QString &queue, const QueueJob &job)
{
    if (const auto ready = checkIsReady(queue, cupsQueueNamed(queue)); !ready)
        return ready;
    cups_option_t *options = nullptr;
    int count = 0;
    for (const auto &[name, value] : optionsOf(job))
        count = cupsAddOption(name.constData(), value.constData(), count, &options);
    const auto freeing = qScopeGuard([&] { cupsFreeOptions(count, options); });

    const QByteArray name = queue.toUtf8();
    const QByteArray title = job.title.toUtf8();
    const int id =
        cupsCreateJob(CUPS_HTTP_DEFAULT, name.constData(), title.constData(), count, options);
    const bool isTaken =
        id > 0
        && cupsStartDocument(CUPS_HTTP_DEFAULT, name.constData(), id, title.constData(),
                             job.isRaw ? CUPS_FORMAT_RAW : CUPS_FORMAT_PDF, 1)
               == HTTP_STATUS_CONTINUE
        && cupsWriteRequestData(CUPS_HTTP_DEFAULT, job.content.constData(),
                                size_t(job.content.size()))
               == HTTP_STATUS_CONTINUE
        && cupsFinishDocument(CUPS_HTTP_DEFAULT, name.constData()) <= IPP_STATUS_OK_CONFLICTING;
    if (isTaken)
        return {};
    const QString reason = QString::fromUtf8(cupsLastErrorString());
    if (id > 0)
        cupsCancelJob2(CUPS_HTTP_DEFAULT, name.constData(), id, 0);
    return serviceFailure(Tr::tr("The printer “%1” did not take the job: %2").arg(queue, reason));
}

} // namespace postdesk
