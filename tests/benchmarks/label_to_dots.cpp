// From a label file to scanned dots as a whole process, against pdftoppm drawing the same page.
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/cost.h"
#include "tests/support/fixtures.h"
#include "tests/support/timing.h"
#include <QTemporaryDir>

namespace postdesk::test {

namespace {

int run()
{
    Ratios ratios;
    const QTemporaryDir folder;

    for (const char *name : {"usps_priority_4x6_sample", "usps_merchant_return_letter_raster",
                             "usps_priority_letter_landscape_receipt",
                             "usps_ground_return_letter_landscape_receipt"}) {
        const QString path = sharedPath(QString("labels/%1.pdf").arg(name));
        for (const int dpi : {203, 300}) {
            const QList<Cost> costs =
                medianCosts({{programPath("postdesk-cli"), "label", path, "--paper", "4x6", "--dpi",
                              QString::number(dpi), "--out", folder.filePath("a.zpl")},
                             {"pdftoppm", "-r", QString::number(dpi), "-gray", path}},
                            folder.filePath("home"), 15);
            if (costs[0].status != 0 || costs[0].errors.contains("No barcode"))
                qFatal("The label does not scan.");
            ratios.report(QString("%1 at %2 dpi, against pdftoppm").arg(name).arg(dpi),
                          costs[0].seconds / costs[1].seconds, 1.5);
        }
    }
    return ratios.met ? 0 : 1;
}

} // namespace

} // namespace postdesk::test

int postdesk::test::benchmarkLabels()
{
    return hasShared() ? run() : 0;
}
