#include "shop_desk.h"

#include "core/orders/order_intake.h"
#include "core/orders/shop_intake.h"
#include "core/tables/files.h"
#include "order_grid.h"
#include "order_model.h"
#include "ui/widgets/dialogs.h"
#include <QClipboard>
#include <QGuiApplication>

namespace postdesk {

ShopDesk::ShopDesk(Workspace &workspace, OrderList &list, OrderModel &model, OrderGrid &grid)
    : QObject(&grid), m_workspace(workspace), m_list(list), m_model(model), m_grid(grid)
{
    m_pause.setSingleShot(true);
    m_pause.setInterval(300);
    const auto readSoon = [this] {
        if (!m_pause.isActive())
            m_pause.start();
    };
    connect(&m_pause, &QTimer::timeout, this, &ShopDesk::readWhatWasTold);
    connect(&workspace.outbox, &ShopOutbox::changed, this, [this](const LinkedOrder &link) {
        if (m_list.environment() != Environment::Practice)
            m_model.setLink(link);
    });
    connect(&workspace.outbox, &ShopOutbox::finished, this, readSoon);
    connect(&list, &OrderList::replaced, this, readSoon);
}

void ShopDesk::readWhatWasTold()
{
    if (m_reading) {
        m_pause.start();
        return;
    }
    m_reading = m_workspace.labels.front(m_list.environment()).aside([](Ledger &ledger) {
        return LinkedOrders(ledger).all();
    });
    m_reading->then([this](const Result<QList<LinkedOrder>> &links) {
        m_reading.reset();
        m_model.setLinks(links.value_or(QList<LinkedOrder>()));
        m_grid.showShopColumn(links && !links->isEmpty());
    });
}

Reply<QStringList> ShopDesk::getOrders()
{
    const auto told = std::make_shared<QStringList>();
    const auto failures = std::make_shared<QStringList>();
    const auto getFrom = [this, told, failures](const ShopAccount &account) {
        const auto progress = [this, name = account.name()](qsizetype count) {
            emit said(
                Tr::tr("Getting orders from %1… %2 so far.").arg(name, QString::number(count)),
                "infoBar");
        };
        return onResult(
            getShopOrders(m_workspace, account, m_list.environment(), ShopUse::List, progress),
            [told, failures](const Result<ShopIntake> &intake) {
                if (intake)
                    told->append(intake->said.join(u' '));
                else
                    failures->append(intake.error().message);
                return Result<void>();
            });
    };
    // The list may still be Practice's, or the other way around.
    auto fetched = onResult(m_list.refresh(), [this, getFrom](const Result<void> &) {
        return forEachInTurn(m_workspace.shops.all(), getFrom);
    });
    auto listed =
        onResult(std::move(fetched), [this](const Result<void> &) { return m_list.refresh(); });
    return onResult(std::move(listed),
                    [this, told, failures](const Result<void> &read) -> Result<QStringList> {
                        // An order may have had its label before it was linked.
                        m_workspace.outbox.watch();
                        if (!read || !failures->isEmpty())
                            return serviceFailure(
                                joinFilled(*failures + QStringList{problemOf(read)} + *told, "\n"));
                        return QStringList{told->join(u'\n')};
                    });
}

void ShopDesk::saveUploadFiles(const std::optional<OrderTable> &lastFile)
{
    const Environment environment = m_list.environment();
    m_gathering = m_workspace.labels.front(environment)
                      .aside([lastFile, environment, lines = m_list.lines(),
                              now = m_workspace.service.now()](Ledger &ledger) {
                          return ordersWithFile(lines, lastFile, ledger, environment)
                              .and_then([&](const QList<Order> &orders) {
                                  return uploadsFor(orders, ledger, environment, now);
                              });
                      });
    m_gathering->then([this](const Result<Uploads> &uploads) {
        if (uploads)
            save(*uploads, {});
        else
            emit said(uploads.error().message, "cautionBar");
    });
}

void ShopDesk::save(Uploads uploads, const QStringList &done)
{
    constexpr qsizetype mostLeftOut = 5;
    const UploadFile file = uploads.files.takeFirst();
    chooseSavePath(
        m_grid, Tr::tr("Save the tracking numbers for %1").arg(labelOf(file.marketplace)),
        file.name(), [=, this](const QString &path) {
            const auto saved = writeFile(path, file.content);
            const QStringList news =
                done + QStringList{saved ? file.summary(path) : saved.error().message};
            QStringList lines = news + uploads.leftOut.mid(0, mostLeftOut);
            if (uploads.leftOut.size() > mostLeftOut)
                lines.append(
                    Tr::tr("Numbers that are not in the file: %1.").arg(uploads.leftOut.size()));
            emit said(lines.join(u' '), !saved                      ? "errorBar"
                                        : uploads.leftOut.isEmpty() ? "goodBar"
                                                                    : "cautionBar");
            if (saved && !uploads.files.isEmpty())
                QTimer::singleShot(0, this, [=, this] { save(uploads, news); });
        });
}

void ShopDesk::copyNextNumber()
{
    const auto isByHand = [this](const OrderLine &line) {
        return hasNumberForShop(line) && line.order.uploadRows.isEmpty() && !m_model.isLinked(line);
    };
    const OrderLine *current = m_grid.currentLine();
    const bool stays = current && isByHand(*current) && current->order.key != m_copied;
    const int before = m_grid.currentIndex().row();
    if (!stays && !m_grid.goToNext(isByHand)) {
        emit said(
            Tr::tr("No order has a real label whose number must be given to its shop by hand."),
            "cautionBar");
        return;
    }
    // Going on from the top would give numbers a second time.
    if (!stays && m_grid.currentIndex().row() <= before && !std::exchange(m_copied, {}).isEmpty()) {
        emit said(Tr::tr("That was the last one."), "infoBar");
        return;
    }
    const OrderLine &line = *m_grid.currentLine();
    m_copied = line.order.key;
    QGuiApplication::clipboard()->setText(line.label->issued.tracking);
    emit said(
        Tr::tr("Copied the number for order %1, %2: %3")
            .arg(excerpt(line.order.id), excerpt(line.order.to.name), line.label->issued.tracking),
        "goodBar");
}

} // namespace postdesk
