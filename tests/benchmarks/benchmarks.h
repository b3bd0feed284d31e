// Each prints its figures, and gives 1 if a target is missed.
#pragma once

namespace postdesk::test {

int benchmarkBatches();
int benchmarkKeystrokes();
int benchmarkLabels();
int benchmarkLargeLedger();
int benchmarkLimits();
int benchmarkShopOrders();

} // namespace postdesk::test
