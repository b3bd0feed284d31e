// A shop's export, from the file to printed labels.
#pragma once

#include "core/orders/order_list.h"
#include "ui/station.h"
#include "ui/widgets/screen.h"

class QLabel;
class QStackedWidget;

namespace postdesk {

class BatchBar;
class CombineButton;
class ItemsPage;
class MappingPage;
class OrderGrid;
class OrderModel;
class ParcelBar;
class ShopDesk;

class OrdersScreen : public Screen
{
    Q_OBJECT

public:
    explicit OrdersScreen(Station &station);
    ~OrdersScreen() override;
    Q_DISABLE_COPY_MOVE(OrdersScreen)

    void enter() override;
    QString keys() const override;
    bool isWorking() const override;
    void windDown() override;
    bool canUndo() const override;
    void undo() override;

    void chooseOrders();
    void openFile(const QString &path);
    /// Opens the order whose packing slip was scanned.
    void openSlip(const QString &code);

private:
    using TableOpener = std::function<Result<OrderTable>(const ColumnMemory &)>;

    QWidget *createActions();
    void addCommands();
    void addPackage();
    void getOrders();
    void showItems();
    void showMapping();
    void printForPacking(bool asSlips);
    void removeSelected();
    /// The list is on show, and nothing else is changing it.
    bool takesCommands() const;
    bool isBusy() const;
    void open(const TableOpener &opener);
    Reply<QStringList> read(const OrderTable &table);
    void refresh();
    void follow(Reply<QStringList> work, const QString &doing);
    void showPage(QWidget *page);
    void showList();
    void showCurrent();
    void showProblem(const QString &problem);
    void report(const Result<void> &outcome) { showProblem(problemOf(outcome)); }
    void save(const QString &title, const QString &name,
              Result<void> (*write)(const QString &, const QList<OrderLine> &));

    Workspace &m_workspace;
    OrderList m_list;
    OrderModel *m_model;
    OrderGrid *m_grid;
    ParcelBar *m_parcel;
    BatchBar *m_batch;
    MappingPage *m_mapping;
    ItemsPage *m_items;
    QLabel *m_state, *m_current;
    QPushButton *m_editItems, *m_remap;
    CombineButton *m_combine;
    ShopDesk *m_shops;
    QStackedWidget *m_pages;
    QWidget *m_actions = nullptr, *m_empty = nullptr, *m_listPage = nullptr;
    Reply<QStringList> m_work;
    /// What was asked for while other work was under way.
    std::function<void()> m_waiting;
    /// The last that was read, to map its columns anew.
    std::optional<OrderTable> m_table;
    /// Its columns that hold orders. Unset until it has been read.
    std::optional<QSet<int>> m_holding;
    bool m_needsMapping = false;
    /// A slip that was scanned while the list was being read.
    QString m_scanned;
    Reply<bool> m_looking;
};

} // namespace postdesk
