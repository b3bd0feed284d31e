#include "renderers.h"

#include "core/model/address.h"
#include "core/model/tr.h"
#include "core/tables/files.h"
#include "render_messages.h"
#include <QCoreApplication>
#include <QFileInfo>
#include <QProcess>

namespace postdesk {

namespace {

QString helperProgram()
{
    // The tests' programs are not beside it.
    return qEnvironmentVariable("POSTDESK_RENDERER",
                                QCoreApplication::applicationDirPath() + "/postdesk-render");
}

void reportProgress(QProcess &helper, const RenderOptions &options, QTimer &deadline)
{
    while (helper.canReadLine()) {
        const QByteArrayList words = helper.readLine().trimmed().split(' ');
        if (words.first() + ' ' != renderProgressMark || words.size() != 3)
            continue;
        deadline.start();
        if (options.progress)
            options.progress(words[1].toInt(), words[2].toInt());
    }
}

Reply<RenderedLabel> renderFrom(qsizetype next, RenderedLabel done, const QList<NamedFile> &files,
                                const RenderOptions &options, const Renderer &render)
{
    for (; next < files.size() && formatOf(unwrapped(files[next].bytes)) == FileFormat::Zpl; ++next)
        done.zpl += unwrapped(files[next].bytes) + '\n';
    if (next == files.size())
        return readyReply<RenderedLabel>(done);

    RenderOptions own = options;
    if (files[next].isDocument)
        own = {.paper = Paper::Letter, .dpi = 300, .expectsBarcode = false};
    if (!files[next].tracking.isEmpty())
        own.tracking = files[next].tracking;
    own.crops.clear();
    for (auto crop = options.crops.lowerBound(int(done.pages.size())); crop != options.crops.end();
         ++crop)
        own.crops.insert(crop.key() - int(done.pages.size()), *crop);
    if (options.progress && files.size() > 1) {
        options.progress(int(next), int(files.size()));
        own.progress = {};
    }
    return onResult(render(files[next].bytes, own), [=](const Result<RenderedLabel> &one) {
        const auto named = [&name = files[next].name](const QString &text) {
            return name.isEmpty() || text.isEmpty() ? text : Tr::tr("%1: %2").arg(name, text);
        };
        if (!one) {
            Error error = one.error();
            error.message = named(error.message);
            return readyReply<RenderedLabel>(Failure(error));
        }
        RenderedLabel all = done;
        for (PrintPage page : one->pages) {
            page.file = int(next);
            all.pages.append(page);
        }
        std::ranges::transform(one->notes, std::back_inserter(all.notes), named);
        all.warning = joinFilled({all.warning, named(one->warning)}, "\n");
        return renderFrom(next + 1, all, files, options, render);
    });
}

} // namespace

Reply<RenderedLabel> renderApartWithin(const RenderLimits &limits, const QByteArray &bytes,
                                       const RenderOptions &options)
{
    auto reply = std::make_unique<Pending<RenderedLabel>>();
    Pending<RenderedLabel> *pending = reply.get();
    // It outlives the reply, since waiting for a process to end would hold the window.
    auto *helper = new QProcess(QCoreApplication::instance());
    auto *deadline = new QTimer(pending);
    helper->setReadChannel(QProcess::StandardError);
    QObject::connect(pending, &QObject::destroyed, helper, &QProcess::kill);
    QObject::connect(helper, &QProcess::readyReadStandardError, pending,
                     [=] { reportProgress(*helper, options, *deadline); });
    QObject::connect(deadline, &QTimer::timeout, helper, [pending, helper] {
        pending->finish(
            badInput(Tr::tr("The label file took too long to draw, so it was given up.")));
        helper->kill();
    });
    QObject::connect(helper, &QProcess::finished, pending, [pending, helper] {
        pending->finish(decodedAnswer(helper->readAllStandardOutput())
                            .value_or(badInput(Tr::tr("The label file could not be drawn. It is "
                                                      "damaged, or needs too much memory."))));
    });
    QObject::connect(
        helper, &QProcess::errorOccurred, pending, [pending, helper](QProcess::ProcessError error) {
            if (error == QProcess::FailedToStart)
                pending->finish(serviceFailure(
                    Tr::tr(
                        "%1 cannot be started, so labels cannot be drawn. Install Postdesk again.")
                        .arg(helper->program())));
        });
    QObject::connect(helper, &QProcess::stateChanged, helper,
                     [helper](QProcess::ProcessState state) {
                         if (state == QProcess::NotRunning)
                             helper->deleteLater();
                     });
    deadline->setSingleShot(true);
    deadline->start(limits.perPage);
    helper->start(limits.program.isEmpty() ? helperProgram() : limits.program, {});
    if (helper->state() != QProcess::NotRunning) {
        helper->write(
            encoded(RenderRequest{bytes, options, QLocale().language() == QLocale::Spanish}));
        helper->closeWriteChannel();
    }
    return reply;
}

Reply<RenderedLabel> renderApart(const QByteArray &bytes, const RenderOptions &options)
{
    return renderApartWithin({}, bytes, options);
}

Reply<RenderedLabel> renderFiles(const QList<NamedFile> &files, const RenderOptions &options,
                                 const Renderer &render)
{
    return renderFrom(0, {}, files, options, render);
}

QList<NamedFile> filesToPrint(const QList<LabelRecord> &records)
{
    QList<NamedFile> files;
    for (const LabelRecord &record : records) {
        files.append({records.size() > 1 ? record.issued.tracking : QString(),
                      record.printable().isEmpty() ? record.file(LabelFile::Role::UnreadReply)
                                                   : record.printable(),
                      false, record.issued.tracking});
        for (const LabelFile &file : record.issued.files) {
            if (file.role == LabelFile::Role::Form)
                files.append({labelOf(file.role), file.bytes, true});
        }
    }
    return files;
}

QString zplIsUnchecked()
{
    return Tr::tr(
        "A ZPL file goes to a ZPL printer as it is. Postdesk cannot show it or check its barcode.");
}

Result<QList<NamedFile>> readLabelFiles(const QStringList &paths)
{
    constexpr qsizetype mostFiles = 200;
    QList<NamedFile> files;
    qsizetype size = 0;
    for (const QString &path : paths) {
        if (paths.size() > mostFiles || size > 8 * largestLabelFile)
            return badInput(
                Tr::tr("One job takes up to 200 files, and 256 MB. Print them in parts."));
        const auto bytes = readFile(path, largestLabelFile);
        if (!bytes)
            return failureOf(bytes);
        size += bytes->size();
        files.append({paths.size() > 1 ? QFileInfo(path).fileName() : QString(), *bytes});
    }
    return files;
}

} // namespace postdesk
