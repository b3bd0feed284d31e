#include "batch_shops.h"

#include "console.h"
#include "core/ledger/order_store.h"
#include "core/model/label_facts.h"
#include "core/model/tr.h"
#include "core/orders/shop_intake.h"
#include "core/orders/upload_files.h"
#include "core/shipping/precedents.h"
#include "core/tables/files.h"

namespace postdesk::cli {

Result<OrderImport> readShopOrders(const Invocation &call)
{
    const auto accounts = call.workspace.shops.ofKind(call.options.value("store"));
    const auto environment = call.environment();
    if (!accounts || !environment)
        return accounts ? failureOf(environment) : failureOf(accounts, "store");
    OrderImport import{fromId<Layout>(call.options.value("store")).value_or(Layout::Plain)};
    const auto progress = [shown = qsizetype(0)](qsizetype count) mutable {
        constexpr qsizetype step = 500;
        if (isInteractive() && count >= shown + step)
            printError(Tr::tr("Orders read: %1").arg(shown = count) + u'\n');
    };
    for (const ShopAccount &account : *accounts) {
        const auto intake = waitFor(
            getShopOrders(call.workspace, account, *environment,
                          call.options.isSet("buy") ? ShopUse::Buy : ShopUse::Quote, progress));
        if (!intake)
            return failureOf(intake);
        import.orders += intake->orders;
        import.notes += intake->said;
        import.leftOut += intake->leftOut;
    }
    return import;
}

QList<OrderLine> restOfTheirBatches(const Invocation &call, const QList<OrderLine> &lines)
{
    QSet<QString> batches;
    QSet<QString> known;
    QDateTime earliest = call.workspace.service.now();
    for (const OrderLine &line : lines) {
        if (!line.label)
            continue;
        batches.insert(batchOf(*line.label));
        known.insert(line.label->id);
        earliest = std::min(earliest, line.label->createdAt);
    }
    batches.remove({});
    QList<OrderLine> rest;
    if (batches.isEmpty())
        return rest;
    Ledger &ledger = call.workspace.labels.ledger(call.environment().value());
    const auto labels = ledger.search(
        {.state = LabelState::Created, .from = earliest.addDays(-1), .limit = LabelSearch::all});
    for (const LabelRecord &label : labels.value_or(QList<LabelRecord>())) {
        if (batches.contains(batchOf(label)) && !known.contains(label.id) && !wasPrinted(label))
            rest.prepend({.order = {.id = label.reference, .to = label.customer},
                          .label = std::make_shared<LabelRecord>(label)});
    }
    return rest;
}

Result<OutboxRound> tellShops(Workspace &workspace)
{
    auto round = waitFor(workspace.outbox.send());
    printError(prefixedLines({}, round ? round->sentences() : QStringList{round.error().message}));
    return round;
}

void writeUploadFile(const Invocation &call, const QList<Order> &orders, BatchReport &report)
{
    const Environment environment = call.environment().value();
    QStringList keys;
    std::ranges::transform(orders, std::back_inserter(keys), &Order::key);
    const auto written =
        OrderStore(call.workspace.labels.ledger(environment).database(), environment)
            .labelsOf(keys)
            .and_then([&](const QHash<QString, LabelRecord> &labels) {
                QList<OrderLine> lines;
                for (const Order &order : orders) {
                    const auto label = labels.find(order.key);
                    if (label == labels.end())
                        continue;
                    if (doubtAboutOwnLabel(*label, linkOf(order, false),
                                           call.workspace.service.now())) {
                        report.incomplete = true;
                        report.explanations.append(
                            Tr::tr("Order %1 is left out of the upload file, since its label %2 no "
                                   "longer "
                                   "fits its row. Correct the row, or give the shop that number by "
                                   "hand.")
                                .arg(excerpt(order.id), label->issued.tracking));
                    } else {
                        lines.append(
                            {.order = order, .label = std::make_shared<LabelRecord>(*label)});
                    }
                }
                return uploadFilesFor(lines, call.workspace.service.today());
            })
            .and_then([&call](const QList<UploadFile> &files) {
                const UploadFile &file = files.first();
                return writeFile(call.options.value("upload"), file.content).map([&file] {
                    return Tr::tr("Orders in the file for %1: %2.")
                        .arg(labelOf(file.marketplace))
                        .arg(file.orders);
                });
            });
    report.incomplete = report.incomplete || !written;
    report.explanations.append(written ? *written : written.error().message);
}

} // namespace postdesk::cli
