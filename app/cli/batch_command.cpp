// postdesk-cli batch
#include "batch_output.h"
#include "batch_purchase.h"
#include "batch_shops.h"
#include "console.h"
#include "core/model/quote_text.h"
#include "core/orders/shop_keys.h"
#include "core/tables/files.h"
#include "label_output.h"
#include "purchase.h"
#include <future>

namespace postdesk::cli {

namespace {

Result<BatchTerms> readTerms(const Invocation &call)
{
    const Settings &settings = call.workspace.settings;
    const bool buys = call.options.isSet("buy");
    BatchTerms terms{settings.shopAddresses().value(0),
                     buys ? call.workspace.shipping.proposedMailingDate()
                          : call.workspace.service.today()};
    const auto presetSize = [&settings](const QString &name) -> Result<Size> {
        for (const Preset &preset : settings.presets()) {
            if (preset.name.compare(name, Qt::CaseInsensitive) == 0)
                return preset.size;
        }
        return badInput(Tr::tr("Settings has no saved box “%1”.").arg(excerpt(name)));
    };
    terms.datedByClock = !call.options.isSet("date");
    std::optional<Zip> from;
    const auto read = firstFailure(
        {call.read("shop", terms.from,
                   [&call](const QString &text) { return call.workspace.addresses.split(text); }),
         call.read("from", from, Zip::parse),
         call.read("weight", terms.weight, [](const QString &text) { return Weight::parse(text); }),
         call.read("preset", terms.size, presetSize),
         call.read("size", terms.size, [](const QString &text) { return Size::parse(text); }),
         call.read("service", terms.product, parseProduct), call.readId("form", terms.form),
         call.readAll("trait", terms.traits), call.read("date", terms.date, parseDate)});
    if (!read)
        return failureOf(read);
    if (buys && from && !terms.from.zip.isEmpty() && from->five() != terms.from.zip)
        return badInput(
            Tr::tr("Labels are priced from the shop's address, in %1. Give another with --shop.")
                .arg(terms.from.zip),
            "from");
    if (!buys && (from || (!call.options.isSet("shop") && !settings.originZip().isEmpty())))
        terms.from.zip = from ? from->five() : settings.originZip();
    return terms;
}

/// "zip=Postleitzahl", or "zip=5" for the fifth column.
Result<void> applyMapping(const QStringList &pairs, OrderColumns &columns)
{
    for (const QString &pair : pairs) {
        const auto field = fromId<OrderField>(pair.section(u'=', 0, 0), "map");
        if (!field && !pair.startsWith("ignore="))
            return failureOf(field);
        const QString name = pair.section(u'=', 1);
        const auto heading =
            std::ranges::find(std::as_const(columns.headings), headingKey(name), headingKey);
        const int column = heading == columns.headings.cend()
                               ? name.toInt() - 1
                               : int(heading - columns.headings.cbegin());
        if (column < 0 || name.isEmpty())
            return badInput(Tr::tr("The file has no column “%1”.").arg(excerpt(name)), "map");
        columns.assign(column, field ? std::optional(*field) : std::nullopt);
    }
    return {};
}

Result<OrderImport> readFileOfOrders(const Invocation &call, OrderMemory &memory, Ledger &ledger)
{
    const QString &path = call.words.first();
    auto table = OrderTable::fromFile(path, memory.columns);
    if (table && call.options.isSet("encoding"))
        table = table->inEncoding(call.options.value("encoding"));
    if (!table)
        return failureOf(table);
    OrderColumns &columns = table->columns();
    if (call.options.isSet("no-heading"))
        columns = {};
    if (call.options.isSet("size-unit"))
        columns.sizeUnit = call.options.value("size-unit");
    if (!QStringList{{}, "in", "cm", "mm"}.contains(columns.sizeUnit))
        return badInput(
            Tr::tr("“%1” is not one of: %2.").arg(excerpt(columns.sizeUnit), "in, cm, mm"),
            "size-unit");
    auto import = applyMapping(call.options.values("map"), columns).and_then([&table] {
        return readOrders(*table);
    });
    if (!import && import.error().field == u"map") {
        QStringList names;
        std::ranges::transform(columns.headings.mid(0, 30), std::back_inserter(names), excerpt);
        import.error().message +=
            u' '
            + Tr::tr("Name each as FIELD=HEADING, such as zip=Postcode. The headings are: %1.")
                  .arg(names.join(", "));
    }
    if (!import)
        return inFile(path, import.error());
    if (const auto stored = call.options.isSet("map") || call.options.isSet("size-unit")
                                ? memory.storeColumns(ledger, columns)
                                : Result<void>();
        !stored)
        printError(stored.error().message + u'\n');
    return import;
}

/// Before money is spent, and so that the user's file is never written over.
Result<void> checkOutputs(const Invocation &call)
{
    if (call.options.isSet("upload") && call.options.isSet("store"))
        return badInput(Tr::tr("A linked shop is told by itself, and needs no file."), "upload");
    for (const char *option : {"out", "failed", "labels", "upload"}) {
        if (call.options.isSet(option) && !call.words.isEmpty()
            && isSameFile(call.options.value(option), call.words.first()))
            return badInput(Tr::tr("That is the file of orders. Choose another name."), option);
    }
    for (const char *option : {"labels", "printer", "slips", "yes", "accept"}) {
        if (call.options.isSet(option) && !call.options.isSet("buy"))
            return badInput(Tr::tr("This goes with --buy."), option);
    }
    if (call.options.isSet("labels")
        && !call.options.value("labels").endsWith(".pdf", Qt::CaseInsensitive))
        return badInput(Tr::tr("The name must end in .pdf."), "labels");
    return checkPrintOptions(call);
}

void addLines(BatchAnswer &answer, qsizetype count,
              const std::function<OrderLine(qsizetype)> &lineAt)
{
    // One slice is written out while the next is checked.
    constexpr qsizetype sliceSize = 2000;
    std::future<void> writing;
    for (qsizetype start = 0; start < count; start += sliceSize) {
        QList<OrderLine> slice;
        const qsizetype end = std::min(start + sliceSize, count);
        slice.reserve(end - start);
        for (qsizetype index = start; index < end; ++index)
            slice.append(lineAt(index));
        if (writing.valid())
            writing.get();
        writing = std::async(std::launch::async | std::launch::deferred,
                             [&answer, lines = std::move(slice)]() mutable {
                                 for (const OrderLine &line : std::as_const(lines))
                                     answer.add(line);
                                 lines.clear();
                             });
    }
    if (writing.valid())
        writing.get();
}

Result<Output> runBatch(const Invocation &call)
{
    const bool isFromShop = call.options.isSet("store");
    if (call.words.size() != (isFromShop ? 0 : 1))
        return badInput(Tr::tr("Give one file of orders, or --store."));
    const bool buys = call.options.isSet("buy");
    const auto terms = checkOutputs(call).and_then([&call] { return readTerms(call); });
    const auto ledger = ledgerFor(call);
    if (!terms || !ledger)
        return terms ? failureOf(ledger) : failureOf(terms);
    auto memory = OrderMemory::load(**ledger);
    if (!memory && buys)
        return failureOf(memory);
    if (!memory)
        printError(Tr::tr("Remembered weights and rules were left out. %1")
                       .arg(std::exchange(memory, OrderMemory()).error().message)
                   + u'\n');
    if (const auto ready = buys ? checkBuying(call, *terms) : Result<void>(); !ready)
        return failureOf(ready);
    const auto checker = OrderChecker::create(call.workspace, *memory, *terms);
    auto import = checker.and_then([&](const auto &) {
        return isFromShop ? readShopOrders(call) : readFileOfOrders(call, *memory, **ledger);
    });
    if (!import)
        return failureOf(import);
    if (!isFromShop && (buys || call.options.isSet("failed") || call.options.isSet("upload"))) {
        const auto keyed = assignKeys(*import, **ledger, call.environment().value());
        if (!keyed && buys)
            return failureOf(keyed);
        // Quoting works without History.
        if (!keyed)
            assignKeys(import->orders);
    }
    BatchReport report{import->layout, import->skippedCount(),
                       isFromShop ? import->notes : import->explanations(),
                       (*checker)->priceBook()};
    const auto checked = [&checker](Order &order) {
        OrderVerdict verdict = (*checker)->check(order);
        return OrderLine{std::move(order), std::move(verdict)};
    };
    const QList<Order> forUpload = call.options.isSet("upload") ? import->orders : QList<Order>();
    QList<OrderLine> bought;
    if (buys) {
        std::ranges::transform(import->orders, std::back_inserter(bought), checked);
        buyAndPrint(call, **checker, bought, report);
    }
    if (call.options.isSet("upload"))
        writeUploadFile(call, forUpload, report);
    BatchAnswer answer(call, report);
    addLines(answer, import->orders.size(), [&](qsizetype index) {
        return buys ? bought.at(index) : checked(import->orders[index]);
    });
    return answer.finish();
}

} // namespace

Command batchCommand()
{
    return {
        .name = "batch",
        .usage = "(FILE | --store KIND) [--from ZIP] [--weight W] [--size LxWxH] [--out F] [--buy] "
                 "[OPTIONS]",
        .summary = Tr::tr(
            "Check and quote a shop's export of orders; with --buy, buy and print their labels."),
        .options =
            QList<QCommandLineOption>{
                {"from", Tr::tr("The ZIP code that you mail from; the one in Settings by default."),
                 "ZIP"},
                {"weight", Tr::tr("For orders that have none. A bare number is pounds."), "W"},
                {"size", Tr::tr("For orders that have none. Bare numbers are inches."), "LxWxH"},
                {"preset", Tr::tr("The same, from a saved box."), "NAME"},
                {"service", Tr::tr("For orders that no rule covers; the cheapest by default."),
                 "ID"},
                {"map",
                 Tr::tr("Repeatable and remembered: a field's heading, or its column's number. The "
                        "field “ignore” leaves a column out."),
                 "FIELD=HEADING"},
                {"size-unit", Tr::tr("Remembered: in, cm or mm, for sizes that have no unit."),
                 "U"},
                {"encoding", Tr::tr("For a file whose encoding cannot be told, such as GBK."),
                 "NAME"},
                {"store",
                 Tr::tr("In place of a file, the open orders of a linked shop: woocommerce or "
                        "shopify. With --buy, it gets the tracking numbers."),
                 "KIND"},
                {"upload",
                 Tr::tr("Save the file that gives Amazon, eBay or TCGplayer the tracking numbers."),
                 "F"},
                {"no-heading", Tr::tr("The first row is an order.")},
                {"out", Tr::tr("Save the results as CSV, or as a workbook if F ends in .xlsx."),
                 "F"},
                {"failed", Tr::tr("Save the orders that need a fix, to be read again."), "F"},
                {"buy", Tr::tr("Buy the labels. Run again, it buys only those that are missing.")},
                {"shop",
                 Tr::tr(
                     "The name and address that they come from; the one in Settings by default."),
                 "TEXT"},
                {"yes", Tr::tr("Buy above the spending limit too.")},
                {"labels", Tr::tr("Save every label of the file as one PDF."), "F"},
                {"slips", Tr::tr("Put a packing slip after each label.")}}
            + checkoutOptions() + printOptions(),
        .takesWords = true,
        .run = runBatch};
}

} // namespace postdesk::cli
