// postdesk-cli returns and refunds
#include "command.h"
#include "console.h"
#include "label_output.h"

#include "core/ledger/label_listing.h"
#include "core/model/label_facts.h"
#include "core/shipping/open_returns.h"

#include <QJsonArray>

namespace postdesk::cli {

namespace {

Result<QList<LabelRecord>> returnsToList(const Invocation &call, Environment environment)
{
    LabelOffice &office = call.workspace.labels;
    if (call.options.isSet("receive")) {
        return office.ledger(environment)
            .find(call.options.value("receive"))
            .and_then([&](const LabelRecord &label) {
                return waitFor(receiveReturn(office, label,
                                             call.options.isSet("note") ? call.options.value("note")
                                                                        : QString()));
            })
            .map([](const LabelRecord &label) { return QList{label}; });
    }
    if (call.options.isSet("note"))
        return badInput(Tr::tr("It goes with --receive."), "note");
    auto open = waitFor(openReturns(office, environment));
    if (!open || !call.options.isSet("track"))
        return open;
    return waitFor(call.workspace.shipping.track(*open)).and_then([&](const QList<LabelRecord> &) {
        return waitFor(openReturns(office, environment));
    });
}

Result<Output> runReturns(const Invocation &call)
{
    return call.environment()
        .and_then([&call](Environment environment) { return returnsToList(call, environment); })
        .map([&call](const QList<LabelRecord> &labels) {
            QJsonArray list;
            QList<QStringList> rows;
            for (const LabelRecord &label : labels) {
                const ReturnStage stage = stageOf(label, call.workspace.service.today());
                QJsonObject json = recordJson(label);
                json["stage"] = idOf(stage);
                json["note"] = receivedNoteOf(label);
                list.append(json);
                rows.append({label.createdAt.toLocalTime().date().toString(Qt::ISODate),
                             stageTextOf(label, call.workspace.service.today()),
                             label.issued.tracking, listedCustomerOf(label),
                             joinFilled({reasonOf(label), receivedNoteOf(label)}, "; ")});
            }
            return Output{{{"source", call.labelSource()}, {"returns", list}},
                          rows.isEmpty() ? Tr::tr("No return is open.") + u'\n'
                                         : alignedTable(rows)};
        });
}

QJsonArray recordsJson(const QList<LabelRecord> &labels)
{
    QJsonArray list;
    std::ranges::transform(labels, std::back_inserter(list), recordJson);
    return list;
}

Result<Output> runRefunds(const Invocation &call)
{
    RefundDesk &desk = call.workspace.refunds;
    const auto environment = call.environment();
    auto refunds =
        environment.and_then([&desk](Environment chosen) { return waitFor(desk.update(chosen)); });
    RefundOutcome outcome;
    if (refunds && call.options.isSet("claim")) {
        refunds = waitFor(desk.claim(refunds->unused)).and_then([&](const RefundOutcome &claimed) {
            outcome = claimed;
            return waitFor(desk.read(*environment));
        });
    }
    if (!refunds)
        return failureOf(refunds);

    printError(prefixedLines({}, outcome.left));
    QList<QStringList> rows;
    for (const LabelRecord &label : refunds->unused + refunds->pending)
        rows.append(
            {label.state == LabelState::Created ? Tr::tr("Never scanned") : labelOf(label.state),
             label.issued.tracking, postageOf({label}).display(), listedCustomerOf(label)});
    return Output{{{"source", call.labelSource()},
                   {"unused", recordsJson(refunds->unused)},
                   {"pending", recordsJson(refunds->pending)},
                   {"claimed", recordsJson(outcome.asked)}},
                  prefixedLines(Tr::tr("Voided") + ": ", trackingNumbersOf(outcome.asked))
                      + (rows.isEmpty()
                             ? Tr::tr("No refund is due or pending.") + u'\n'
                             : alignedTable(rows, {2}) + prefixedLines({}, refunds->summary())),
                  !outcome.left.isEmpty()};
}

} // namespace

Command returnsCommand()
{
    return {.name = "returns",
            .usage = "[--track] [--receive TRACKING [--note TEXT]]",
            .summary = Tr::tr("List the open returns, or mark one as received."),
            .options = {{"track", Tr::tr("Update their tracking first.")},
                        {"receive", Tr::tr("This return has come in."), "TRACKING"},
                        {"note", Tr::tr("Such as the state that it came in."), "TEXT"}},
            .run = runReturns};
}

Command refundsCommand()
{
    return {.name = "refunds",
            .usage = "[--claim]",
            .summary =
                Tr::tr("List the paid labels that were never scanned, and the pending refunds."),
            .options = {{"claim", Tr::tr("Void those labels, and ask for their refund.")}},
            .run = runRefunds};
}

} // namespace postdesk::cli
