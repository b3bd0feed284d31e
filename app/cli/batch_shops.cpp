#include "batch_shops.h"

#include "console.h"
#include "core/model/label_facts.h"
#include "core/model/tr.h"
#include "core/orders/shop_intake.h"
#include "core/orders/upload_files.h"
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
        if (intake->orders.isEmpty())
            import.notes.append(Tr::tr("%1 has no orders to ship.").arg(account.name()));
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

void warnOfUnlinkedShops(const Invocation &call, const LabelRecord &voided)
{
    const auto links = LinkedOrders(call.workspace.labels.ledger(environmentOf(voided))).asStored();
    for (const LinkedOrder &link : links.value_or(QList<LinkedOrder>())) {
        if (link.sent.contains(voided.issued.tracking) && !call.workspace.shops.has(link.shop))
            printError(
                Tr::tr("%1 is not linked here, so it still shows this number. It is corrected "
                       "the next time that Postdesk buys for it.")
                    .arg(link.shopName())
                + u'\n');
    }
}

void writeUploadFile(const Invocation &call, const QList<Order> &orders, BatchReport &report)
{
    const auto fail = [&report](const QString &message) {
        report.incomplete = true;
        report.explanations.append(message);
    };
    const Environment environment = call.environment().value();
    const auto uploads = uploadsFor(orders, call.workspace.labels.ledger(environment), environment,
                                    call.workspace.service.now());
    if (!uploads) {
        fail(uploads.error().message);
        return;
    }
    std::ranges::for_each(uploads->leftOut, fail);
    const QString asked = call.options.value("upload");
    for (const UploadFile &file : uploads->files) {
        // A file of orders to fix may have orders of several marketplaces.
        const QString path = &file == &uploads->files.first() ? asked : asked + u'-' + file.name();
        if (const auto saved = writeFile(path, file.content); !saved)
            fail(saved.error().message);
        else
            report.explanations.append(file.summary(path));
    }
}

} // namespace postdesk::cli
