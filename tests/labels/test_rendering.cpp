#include "core/labels/drawn_pages.h"
#include "core/labels/label_files.h"
#include "core/model/tracking_number.h"
#include "tests/support/fixtures.h"
#include "tests/ui/counter.h"
#include "tests/ui/printed.h"

#include "app/cli/command.h"
#include "core/labels/half_sheets.h"
#include "core/labels/renderers.h"
#include "tests/support/program.h"
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QRandomGenerator>
#include <QTest>

namespace postdesk::test {

QByteArray sample(const QString &name)
{
    return contentOf(sharedPath("labels/" + name));
}

/// The page as poppler draws it, turned, as a 300 dpi picture.
QByteArray turned(const QString &name, int degrees)
{
    const QString path = sharedPath("labels/" + name);
    const bool isPdf = name.endsWith(".pdf");
    const QImage page =
        isPdf ? QImage::fromData(outputOf("pdftoppm", {"-r", "300", "-gray", path})) : QImage(path);
    return asPicture({page.transformed(QTransform().rotate(degrees)), isPdf ? 300 : 200}, "png");
}

QByteArray
pdfOf(int pages, QSizeF inches, const std::function<void(QPainter &)> &draw = [](QPainter &) {})
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setResolution(300);
    writer.setPageSize(QPageSize(inches, QPageSize::Inch));
    writer.setPageMargins({});
    QPainter painter(&writer);
    draw(painter);
    for (int page = 1; page < pages; ++page)
        writer.newPage();
    painter.end();
    return buffer.data();
}

class TestRendering : public QObject
{
    Q_OBJECT

private slots:
    void uspsLabelsComeOutUprightAndScan_data()
    {
        addRows({"name", "number"},
                {
                    {"usps_priority_4x6_sample.pdf", "9205590109769900012613"},
                    {"usps_merchant_return_letter_raster.pdf", "9202090140694100000410"},
                    {"usps_merchant_return_letter_g4.tif", "9202090140694100000410"},
                    {"usps_priority_letter_landscape_receipt.pdf", "9205590106145700000679"},
                    {"usps_ground_return_letter_landscape_receipt.pdf", "9202290109769900000018"},
                });
    }

    void uspsLabelsComeOutUprightAndScan()
    {
        QFETCH(QString, name);
        QFETCH(QString, number);
        NEEDS_SHARED();
        for (const int degrees : {0, 90, 180, 270}) {
            const QByteArray file = degrees == 0 ? sample(name) : turned(name, degrees);
            for (const auto &[dpi, size] :
                 {std::pair(203, QSize(812, 1218)), {300, {1200, 1800}}}) {
                const RenderedLabel label =
                    renderLabel(file, {.dpi = dpi, .tracking = number}).value();
                const QImage &dots = label.pages.first().dots;
                keepPicture(dots, QString("label-%1-%2-%3").arg(name).arg(degrees).arg(dpi));
                QCOMPARE(dots.size(), size);
                QCOMPARE(dots.depth(), 1);
                QCOMPARE(label.warning, "");
                // This one is wider than 4 in even inside its frame.
                QCOMPARE(label.notes.join(u' ').contains("shrunk to 97%"), name.contains("ground"));
                VERIFY_CONTAINS(zbarText(dots), number);
                // Upright and at full size: the bars run across the lower half, over 2½ in.
                const QRect bars = scanBarcodes(dots, false).first().bounds;
                QVERIFY(bars.center().y() > size.height() / 2 && bars.width() > 2.5 * dpi);
            }
        }
    }

    void everyLabelComesOutOnFourBySix_data()
    {
        addRows({"name", "count", "number"},
                {{"labels/canadapost_expedited_letter_receipt.pdf", "1",
                  "2KKT143702321000336262700100"},
                 {"labels/shippo_usps_100dpi.png", "1", "92055901755477000000000015"},
                 {"labels/shippo_usps_letter.pdf", "5", ""},
                 {"labels/ups_international_4x7.gif", "1", "1Z"},
                 {"labels/ups_international_page.gif", "1", "1Z"},
                 {"labels/amazon_return_a4.png", "1", ""},
                 {"labels/austrian_post_two_up.pdf", "2", "10"},
                 {"labels/usps_container_6x4_landscape_sample.pdf", "1", ""},
                 {"cases/labels/same-barcode-twice.pdf", "2", "93000"},
                 {"cases/labels/two-labels.pdf", "2", "93000"}});
    }

    void everyLabelComesOutOnFourBySix()
    {
        QFETCH(QString, name);
        QFETCH(QString, count);
        QFETCH(QString, number);
        NEEDS_SHARED();
        for (const int dpi : {203, 300}) {
            const RenderedLabel label =
                renderLabel(contentOf(sharedPath(name)), {.dpi = dpi}).value();
            QCOMPARE(label.pagesOn(Paper::FourBySix).size(), count.toInt());
            QCOMPARE(label.pages.size(), count.toInt());
            for (const PrintPage &page : label.pages) {
                VERIFY_CONTAINS(zbarText(page.dots), number);
                QVERIFY(inkOf(page.dots).height() > 4 * dpi);
            }
        }
    }

    void aSheetOfFourLabelsGivesFourThoughTwoAreAlike()
    {
        const QStringList numbers{"9400111206206406260787", "9205590109769900012613",
                                  "9205590109769900012613", "9202090140694100000410"};
        const QByteArray file = pdfOf(1, {8.5, 13}, [&numbers](QPainter &painter) {
            for (int index = 0; index < 4; ++index)
                painter.drawImage(
                    QRect(30 + index % 2 * 1290, 50 + index / 2 * 1950, 1200, 1800),
                    drawPracticeLabel({.tracking = numbers[index], .zip = "94105"}).dots);
        });
        const QList<PrintPage> pages = renderLabel(file, {})->pagesOn(Paper::FourBySix);
        QCOMPARE(pages.size(), 4);
        for (int index = 0; index < 4; ++index)
            VERIFY_CONTAINS(zbarText(pages[index].dots), numbers[index]);
    }

    void anUnframedLabelIsNeverCut_data()
    {
        addRows({"layout"}, {{"between instructions"}, {"blown up"}, {"screenshot"}});
    }

    void anUnframedLabelIsNeverCut()
    {
        QFETCH(QString, layout);
        NEEDS_SHARED();
        const QImage label =
            renderLabel(sample("ups_international_4x7.gif"), {.dpi = 300})->pages.first().dots;
        QImage page(2550, 3300, QImage::Format_RGB32);
        page.fill(layout == u"screenshot" ? Qt::darkGray : Qt::white);
        QPainter painter(&page);
        painter.drawImage(layout == u"blown up" ? QRect(225, 75, 2100, 3150)
                                                : QRect(200, 1000, 1200, 1800),
                          label);
        painter.setFont(QFont("Liberation Sans", 30));
        for (const int y :
             layout == u"between instructions" ? QList{700, 800, 900, 3000} : QList<int>())
            painter.drawText(150, y, QString("Tape this label to the parcel. ").repeated(4));
        painter.end();
        const QList<PrintPage> pages =
            renderLabel(asPicture({page, 300}, "png"), {.dpi = 300})->pagesOn(Paper::FourBySix);
        QCOMPARE(pages.size(), 1);
        VERIFY_CONTAINS(zbarText(pages.first().dots), "1ZY9319W5498415381");
        QVERIFY(std::abs(pages.first().crop->area.height() - (layout == u"blown up" ? 10.5 : 6))
                < 0.1);
    }

    void aSecondLabelThatDoesNotScanIsKeptAndToldOf()
    {
        const QImage label =
            drawPracticeLabel({.tracking = "9400111206206406260787", .zip = "94105"}).dots;
        const QRect bars = scanBarcodes(label, false).first().bounds;
        const QByteArray file = pdfOf(1, {8.5, 11}, [&](QPainter &painter) {
            painter.drawImage(QRect(30, 300, 1200, 1800), label);
            painter.drawImage(QRect(1320, 300, 1200, 1800), label);
            painter.fillRect(QRectF(1900, 290 + 1800.0 * bars.top() / label.height(), 30,
                                    20 + 1800.0 * bars.height() / label.height()),
                             Qt::black);
        });
        const RenderedLabel both = renderLabel(file, {}).value();
        QCOMPARE(both.pagesOn(Paper::FourBySix).size(), 2);
        VERIFY_CONTAINS(both.warning, "page 2 of the 2");
    }

    void labelsShareSheetsOfStickersFromEitherHalf()
    {
        const QByteArray file =
            asPdf({drawPracticeLabel({.tracking = "9400111206206406260787", .zip = "94105"})});
        const auto halvesFrom = [&file](SheetPosition start) {
            const PrintPage one = renderLabel(file, {Paper::Letter, 300, start})->pages.first();
            QString halves;
            for (const PrintPage &sheet : onHalfSheets({one, one, one}, start)) {
                for (const int top : {0, 1650})
                    halves += zbarText(sheet.dots.copy(0, top, 2550, 1650)).contains("9400") ? u'L'
                                                                                             : u'-';
            }
            return halves;
        };
        QCOMPARE(halvesFrom(SheetPosition::TopHalf), "LLL-");
        QCOMPARE(halvesFrom(SheetPosition::BottomHalf), "-LLL");
    }

    void aSavedFileIsWhatItsNameSays()
    {
        const Program program;
        for (const QString image : {"tif", "pdf"}) {
            for (const auto &[ending, start] : {std::pair("pdf", "%PDF"),
                                                {"tif", "II*"},
                                                {"PNG", "\x89PNG"},
                                                {"jpg", "\xFF\xD8"},
                                                {"zpl", "^XA"}}) {
                const QString path = program.home.filePath(image + u'.' + ending);
                const Run run = program.run(
                    "return --source practice --accept all --name " + image
                    + R"( --weight 1 --address "1 Oak St, Reno NV 89501" --shop "Acme, 2 Main St, Reno NV 89501" --image )"
                    + image + " --out " + path);
                QVERIFY2(contentOf(path).startsWith(start), qPrintable(path + run.err));
                if (const QImage picture(path); !picture.isNull() && !path.endsWith("pdf"))
                    VERIFY_CONTAINS(zbarText(picture), "420");
            }
        }
    }

    void aHelperThatCrashesOrHangsGivesAnError()
    {
        const QTemporaryDir folder;
        const auto failureWith = [&folder](const QByteArray &script,
                                           std::chrono::milliseconds limit) {
            const QString program = written(folder.filePath("helper"), "#!/bin/sh\n" + script);
            QFile::setPermissions(program, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
            return errorOf(cli::waitFor(renderApartWithin({program, limit}, "%PDF-", {})));
        };
        VERIFY_CONTAINS(failureWith("ulimit -c 0; kill -ABRT $$", std::chrono::minutes(1)),
                        "could not be drawn");
        VERIFY_CONTAINS(failureWith("exec sleep 600", std::chrono::milliseconds(50)), "too long");
        VERIFY_CONTAINS(
            errorOf(cli::waitFor(renderApartWithin({folder.filePath("none")}, "%PDF-", {}))),
            "cannot be started");
        VERIFY_CONTAINS(errorOf(cli::waitFor(renderApart("%PDF-", {}))), "damaged");
    }

    void whatIsLargerThanThePaperGoesOnLetter()
    {
        NEEDS_SHARED();
        QCOMPARE(renderLabel(sample("usps_scan_form_letter.pdf"), {})->pages.first().paper,
                 Paper::Letter);

        const RenderedLabel two = renderLabel(sample("two_pages_g4.tif"), {}).value();
        QCOMPARE(two.barcodes(),
                 (QStringList{"9202090140694100000410", "92750901097783000000088689"}));
        QCOMPARE(two.pages.last().paper, Paper::Letter);
        const QTemporaryDir folder;
        QCOMPARE(saveRendered(two, folder.filePath("a.zpl")).value().last(),
                 folder.filePath("a-letter.pdf"));
        QCOMPARE(saveRendered(two, folder.filePath("a.png")).value().size(), 2);
        QVERIFY(saveRendered(two, folder.filePath("a.pdf")));
        const QString sizes = outputOf("pdfinfo", {"-l", "2", folder.filePath("a.pdf")});
        VERIFY_CONTAINS(sizes, "288 x 432");
        VERIFY_CONTAINS(sizes, "612 x 792");
    }

    void onLetterPaperALabelKeepsItsSize()
    {
        NEEDS_SHARED();
        const QByteArray file = sample("usps_priority_4x6_sample.pdf");
        const int width = scanBarcodes(renderLabel(file, {.dpi = 300})->pages.first().dots, false)
                              .first()
                              .bounds.width();
        for (const SheetPosition position : {SheetPosition::TopHalf, SheetPosition::BottomHalf}) {
            const QImage sheet =
                renderLabel(file, {Paper::Letter, 300, position})->pages.first().dots;
            const QRect bars = scanBarcodes(sheet, true).first().bounds;
            QCOMPARE(sheet.size(), QSize(2550, 3300));
            QVERIFY(std::abs(bars.height() - width) <= 3);
            QCOMPARE(bars.center().y() > 1650, position == SheetPosition::BottomHalf);
        }
    }

    void anUnframedLabelIsTakenFromItsHalfOfTheSheet()
    {
        const QImage label =
            drawPracticeLabel({.tracking = "9400111206206406260787", .zip = "94105"})
                .dots.transformed(QTransform().rotate(90));
        const QByteArray file = pdfOf(1, {8.5, 11}, [&label](QPainter &painter) {
            painter.drawImage(QRect(300, 200, 1800, 1200), label);
            painter.drawText(300, 2500, "Receipt");
        });
        const PrintPage page = renderLabel(file, {})->pages.first();
        QCOMPARE(page.paper, Paper::FourBySix);
        VERIFY_CONTAINS(zbarText(page.dots), "9400111206206406260787");
    }

    void aBarcodeThatIsMissingOrWrongWarns()
    {
        NEEDS_SHARED();
        VERIFY_CONTAINS(renderLabel(sample("usps_container_6x4_landscape_sample.pdf"), {})->warning,
                        "No barcode");
        const QByteArray file = sample("usps_priority_4x6_sample.pdf");
        VERIFY_CONTAINS(renderLabel(file, {.tracking = "9400111206206406260787"})->warning,
                        "reads 9205590109769900012613");
        VERIFY_CONTAINS(renderLabel(file, {.crops = {{0, {{0, 0, 4, 2}}}}})->warning, "No barcode");
        QCOMPARE(renderLabel(file.toBase64().insert(76, "\r\n"), {})->warning, "");
    }

    void badFilesAreRefused()
    {
        const QByteArray picture = asPicture(drawTestPage(Paper::FourBySix, 203), "tiff");
        const QList<std::pair<QByteArray, QString>> files{
            {"", "not a label file"},
            {"^XA^XZ", "ZPL"},
            {"%PDF-1.4 and no more", "damaged"},
            {picture.left(300), "damaged"},
            {QByteArray(largestLabelFile + 1, 'x'), "32 MB"},
            {pdfOf(51, {4, 6}), "50 pages"},
            {pdfOf(1, {100, 150}), "cannot be a label"}};
        for (const auto &[bytes, words] : files)
            VERIFY_CONTAINS(errorOf(LabelDocument::open(bytes)), words);
        QVERIFY(LabelDocument::open(pdfOf(50, {4, 6})));
        keepPicture(QImage::fromData(picture), "test-page");
        VERIFY_CONTAINS(zbarText(QImage::fromData(picture)), "POSTDESK-TEST");
    }

    void trackingNumbers_data()
    {
        addRows({"scanned", "number"},
                {
                    {"9400 1112 0620 6406 2607 87", "9400111206206406260787"},
                    {"]C1420941059400111206206406260787", "9400111206206406260787"},
                    {"4209410512349400111206206406260787", "9400111206206406260787"},
                    {"4209410592750901097783000000088689", "92750901097783000000088689"},
                    {"4206060692055901755477000000000015", "92055901755477000000000015"},
                    {"cx 473 124 829 ca", "CX473124829CA"},
                    {"9434611206206407667131", "none"},
                    {"CX473124828CA", "none"},
                });
    }

    void trackingNumbers()
    {
        QFETCH(QString, scanned);
        QFETCH(QString, number);
        QCOMPARE(trackingNumberIn(scanned).value_or("none"), number);
    }

    void anEmailIsReadByPythonsParser()
    {
        LabelRecord record{.customer = {.name = "Zoë", .email = "zoe@example.com"},
                           .reference = "R1\r\nBcc: x@example.com"};
        record.issued = {
            "CX473124829CA",
            {},
            {},
            {{LabelFile::Role::Label, asPicture(drawTestPage(Paper::FourBySix, 203), "tiff")}}};
        const QTemporaryDir folder;
        const QString text =
            outputOf("/usr/bin/python3",
                     {"-c",
                      "import email, email.policy, sys; m = "
                      "email.message_from_file(open(sys.argv[1]), policy=email.policy.default);"
                      "print(m['to'], m['bcc'], next(m.iter_attachments()).get_content()[:4], "
                      "m.get_body().get_content(), m['date'].datetime.year > 2000, "
                      "m['from'].addresses[0].domain, "
                      "[d for p in m.walk() for d in p.defects + [e for h in p.values() for e in "
                      "h.defects]])",
                      written(folder.filePath("a.eml"), labelAsEmail(record, {}).value())});
        VERIFY_CONTAINS(text, "zoe@example.com None b'%PDF' Hello Zoë,");
        VERIFY_CONTAINS(text, "True postdesk.invalid []");
    }
};

TEST_SUITE(TestRendering)

} // namespace postdesk::test

#include "test_rendering.moc"
