// The files that people import.
#include "core/orders/order_checker.h"
#include "core/orders/order_reader.h"
#include "core/pricing/edition_file.h"
#include "core/pricing/usps_extras_file.h"
#include "core/pricing/zone_files.h"
#include "core/tables/table_writer.h"
#include "core/tables/text_file.h"
#include "core/tables/workbook.h"
#include "tests/fuzz/families.h"

#include "core/pricing/price_page.h"
#include "core/pricing/usps_letters_file.h"
#include <quazip.h>
#include <quazipfile.h>

namespace postdesk::test {

void fuzzPriceFiles(Desk &desk, const QByteArray &bytes)
{
    const QString text = decodeText(bytes).value_or(QString());
    if (const auto edition = parseEdition(text + "\nend\n");
        edition && !parseEdition(editionText(*edition)))
        qFatal("Prices cannot be read back.");
    if (const auto sheet = parseSheet(text); sheet && !sheet->isEmpty()) {
        std::ignore = parseUspsPrices(*sheet);
        std::ignore = parseUspsExtras(*sheet);
        std::ignore = parseUspsLetters(*sheet);
        std::ignore = readSuspensionSheet(*sheet, {}, {}, [&desk](const QString &name) {
            return desk.workspace.service.countries().find(name);
        });
    }
    if (const auto rates = parseFuelRates(text);
        rates && parseFuelRates(fuelRatesText(*rates)) != *rates)
        qFatal("Fuel rates cannot be read back.");
    if (const auto list = parseSuspensions(text); list && !parseSuspensions(suspensionsText(*list)))
        qFatal("Suspensions cannot be read back.");
    std::ignore = parsePricePage(text);
    std::ignore = readPriceArchive(bytes);
}

void fuzzZoneFiles(Desk & /*desk*/, const QByteArray &bytes)
{
    // Whole rows are too long to come about by chance.
    const QString text =
        decodeText(bytes).value_or(QString()).replace(u'*', QString("4 ").repeated(998));
    for (const auto &zones : {parseUspsZones(text), parseStoredZones(text)}) {
        if (zones && !parseStoredZones(storedZonesText(*zones)))
            qFatal("Zones cannot be read back.");
    }
}

void fuzzOrderFiles(Desk &desk, const QByteArray &bytes)
{
    auto import = decodeText(bytes)
                      .and_then([](const QString &text) { return OrderTable::fromText(text); })
                      .and_then(readOrders);
    if (!import)
        return;
    assignKeys(import->orders);
    static const OrderMemory memory;
    static const auto checker =
        OrderChecker::create(desk.workspace, memory,
                             {{.zip = "10001"}, desk.now.date(), Weight::pounds(1)})
            .value();
    for (const Order &order : std::as_const(import->orders))
        std::ignore = csvOf({{order.to.name, checker->check(order).obstacle()}});
}

/// The bytes are a sheet's XML, since the archive around it is a library's to read.
void fuzzWorkbooks(Desk &desk, const QByteArray &bytes)
{
    QuaZip zip(desk.home.filePath("book.xlsx"));
    zip.open(QuaZip::mdCreate);
    for (const auto &[name, content] : std::map<QString, QByteArray>{
             {"xl/_rels/workbook.xml.rels", R"(<r Id="1" Target="sheet"/>)"},
             {"xl/workbook.xml", R"(<sheet id="1"/>)"},
             {"xl/sharedStrings.xml", "<si><t>Name</t></si>"},
             {"xl/sheet", bytes}}) {
        QuaZipFile file(&zip);
        file.open(QIODevice::WriteOnly, QuaZipNewInfo(name));
        file.write(content);
    }
    zip.close();
    std::ignore = readXlsx(zip.getZipName());
}

} // namespace postdesk::test
