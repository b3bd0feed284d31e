#include "printer.h"

#include "core/labels/label_files.h"
#include "core/model/background.h"
#include "core/model/tr.h"
#include "printers.h"
#include <QBuffer>
#include <QNetworkProxy>
#include <QPainter>
#include <QPdfWriter>
#include <QTcpSocket>

namespace postdesk {

namespace {

constexpr int zplPort = 9100;

/// The job may have arrived all the same.
Error unanswered(const QString &message)
{
    Error error = serviceFailure(message).value();
    error.outcomeUnknown = true;
    return error;
}
template <typename T>
Reply<T> askQueue(const QString &queue, const std::function<Result<T>()> &work)
{
    return onTimeout(inBackground<T>(work), std::chrono::seconds(30),
                     unanswered(Tr::tr("The system does not answer for the printer “%1”. Look "
                                       "in its queue before you print again.")
                                    .arg(queue)));
}

Reply<void> sendZpl(const QByteArray &zpl, const QUrl &printer)
{
    auto reply = std::make_unique<Pending<void>>();
    auto *socket = new QTcpSocket(reply.get());
    Pending<void> *pending = reply.get();
    // A web proxy cannot reach a printer in the shop, and must not see its labels.
    socket->setProxy(QNetworkProxy::NoProxy);
    QObject::connect(socket, &QTcpSocket::connected, pending,
                     [socket, zpl] { socket->write(zpl); });
    QObject::connect(socket, &QTcpSocket::bytesWritten, pending, [socket, pending] {
        if (socket->bytesToWrite() > 0)
            return;
        pending->finish({});
        socket->disconnectFromHost();
    });
    QObject::connect(socket, &QTcpSocket::errorOccurred, pending, [socket, pending, printer] {
        pending->finish(serviceFailure(
            Tr::tr(
                "The printer at %1 did not take the label (%2). Check that it is on and connected.")
                .arg(printer.authority(), socket->errorString())));
    });
    socket->connectToHost(printer.host(), quint16(printer.port(zplPort)));
    // A printer takes a long job only as fast as it prints.
    return onTimeout(std::move(reply), std::chrono::seconds(15 + 3 * zpl.count("^XZ")),
                     unanswered(Tr::tr("The printer at %1 does not answer. Check that it is on.")
                                    .arg(printer.authority())));
}

/// How large a 4×6 label can be on the stock.
double shareOfLabel(const Stock &stock)
{
    return std::min({1.0, stock.printable.width() / 4, stock.printable.height() / 6});
}

QByteArray tunedZpl(QList<PrintPage> pages, const PrintTuning &tuning)
{
    for (PrintPage &page : pages) {
        // What comes in from beyond the edge is white.
        const QPoint shift = QPoint(tuning.right, tuning.down) * page.dpi / 100;
        if (!shift.isNull())
            page.dots = page.dots.copy(page.dots.rect().translated(-shift));
    }
    QByteArray zpl = asZpl(pages);
    return tuning.darkness == 0
               ? zpl
               : zpl.replace("^LH0,0", "^LH0,0^MD" + QByteArray::number(5 * tuning.darkness));
}

/// Each page in the middle of what the printer can reach, dot for dot if it fits.
QByteArray pdfFor(const Printer &printer, const QList<PrintPage> &pages)
{
    const bool isLetter = printer.paper == Paper::Letter;
    const QRectF room = isLetter ? QRectF(0, 0, 8.5, 11) : printer.stock.printable;
    const int dpi = isLetter ? pages.first().dpi : printer.dpi;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setResolution(dpi);
    writer.setPageSize(
        isLetter ? QPageSize(QPageSize::Letter)
                 : QPageSize(printer.stock.size, QPageSize::Inch, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter(&writer);
    painter.setRenderHint(QPainter::LosslessImageRendering);
    for (const PrintPage &page : pages) {
        if (&page != &pages.first())
            writer.newPage();
        QSizeF size = QSizeF(page.dots.size()) / page.dpi;
        if (size.width() > room.width() + 0.02 || size.height() > room.height() + 0.02)
            size.scale(room.size(), Qt::KeepAspectRatio);
        const QPointF corner = room.center() - QPointF(size.width(), size.height()) / 2
                               + QPointF(printer.tuning.right, printer.tuning.down) / 100;
        painter.drawImage(QRect((corner * dpi).toPoint(), (size * dpi).toSize()), page.dots);
    }
    painter.end();
    return buffer.data();
}

} // namespace

QString Printer::warning() const
{
    if (paper == Paper::Letter || shareOfLabel(stock) > 0.85)
        return {};
    return Tr::tr("The widest paper of “%1” takes a label at only %2% of its size. A carrier may "
                  "refuse that.")
        .arg(name)
        .arg(int(shareOfLabel(stock) * 100));
}

QString Printer::description() const
{
    return Tr::tr("%L1 × %L2 in, %3 dpi")
        .arg(stock.size.width(), 0, 'g', 3)
        .arg(stock.size.height(), 0, 'g', 3)
        .arg(dpi);
}

RenderOptions Printer::fit(RenderOptions options) const
{
    if (paper == Paper::FourBySix) {
        options.dpi = dpi;
        // CUPS rounds its measures to hundredths of a millimeter.
        options.room =
            shareOfLabel(stock) > 0.995 ? QSizeF(4, 6) : stock.printable.size().boundedTo({4, 6});
    }
    return options;
}

Stock stockForLabels(const QueueDescription &queue)
{
    // The paper that is loaded first, if a label fills it. Then the nearest in size.
    const auto rank = [&queue](const Stock &stock) {
        const bool isNear = stock.size.width() < 4.5 && stock.size.height() < 8.5;
        const bool fits = isNear && shareOfLabel(stock) > 0.85;
        return std::tuple(!fits, !(fits && stock.name == queue.usual.name), !isNear,
                          fits ? 0 : -shareOfLabel(stock),
                          std::abs(stock.size.width() - 4) + std::abs(stock.size.height() - 6));
    };
    QList<Stock> stocks = queue.stocks;
    // CUPS lists the limits of custom sizes among them.
    stocks.removeIf([](const Stock &stock) {
        return stock.name.startsWith("custom_m") || stock.printable.isEmpty();
    });
    if (stocks.isEmpty())
        return {"Custom.4x6in", {4, 6}, {0, 0, 4, 6}};
    return std::ranges::min(stocks, {}, rank);
}

Reply<Printer> findPrinter(const QString &name, Paper paper, const PrintSetup &setup)
{
    const bool isLetter = paper == Paper::Letter;
    const QRectF sheet(QPointF(), isLetter ? QSizeF(8.5, 11) : QSizeF(4, 6));
    const Printer known{name,
                        paper,
                        isLetter ? 300 : setup.dpi,
                        {isLetter ? "Letter" : "", sheet.size(), sheet},
                        isZplPrinter(name),
                        setup.tuningFor(name)};
    if (known.takesZpl && isLetter)
        return readyReply<Printer>(
            badInput(Tr::tr("A ZPL printer cannot take letter paper."), "printer"));
    if (name.isEmpty() || known.takesZpl)
        return readyReply<Printer>(known);
    return askQueue<Printer>(name, [known] {
        return describeQueue(known.name).map([&known](const QueueDescription &queue) {
            Printer printer = known;
            printer.takesZpl = queue.model.contains("ZPL");
            if (printer.paper == Paper::Letter)
                return printer;
            printer.stock = stockForLabels(queue);
            if (queue.dpi > 0 && (known.dpi == 203 || !queue.dpis.contains(known.dpi)))
                printer.dpi = std::min(queue.dpi, 600);
            return printer;
        });
    });
}

Reply<void> sendTo(const Printer &printer, const QList<PrintPage> &pages, const QByteArray &zpl)
{
    if (!zpl.isEmpty() && !printer.takesZpl)
        return readyReply<void>(badInput(Tr::tr("“%1” is not a ZPL printer, so it cannot print a "
                                                "ZPL file. Ask for the label as a PDF.")
                                             .arg(printer.name),
                                         "printer"));
    if (isZplPrinter(printer.name))
        return onSuccess(
            inBackground<QByteArray>([=] { return zpl + tunedZpl(pages, printer.tuning); }),
            [url = QUrl(printer.name)](const QByteArray &job) { return sendZpl(job, url); });
    return askQueue<void>(printer.name, [=, title = Tr::tr("Label")] {
        if (!zpl.isEmpty())
            return submitJob(printer.name, {title, zpl + tunedZpl(pages, printer.tuning), true});
        const int dpi = printer.paper == Paper::Letter ? 0 : printer.dpi;
        return submitJob(printer.name, {title, pdfFor(printer, pages), false, printer.stock.name,
                                        dpi, printer.tuning.darkness});
    });
}

Reply<void> sendPdf(const QString &queue, const QByteArray &pdf, const QString &stock, int copies)
{
    return askQueue<void>(queue, [=] {
        return submitJob(queue, {.title = "Postdesk",
                                 .content = pdf,
                                 .stock = stock,
                                 .copies = copies,
                                 .mayTurn = true});
    });
}

} // namespace postdesk
