// Made-up orders for tests and benchmarks.
#pragma once

#include "core/orders/order_checker.h"
#include "core/orders/order_reader.h"

namespace postdesk::test {

constexpr auto testShop = "Test Shop, 2 Main St, New York NY 10001, 212-555-0100";

/// A CSV file of sound orders, numbered from 1, to real ZIP codes all over the country.
QByteArray ordersFile(int count);
Result<OrderImport> ordersIn(const QString &text);
void enterTestShop(Workspace &workspace);

} // namespace postdesk::test
