#pragma once

#include "core/packing/model/instance.h"

namespace kerfplan::packing {

/// A limit on the objective from volumes and dual feasible functions. Takes a few milliseconds.
double quickBound(const Instance& instance);

/// Goal cost: the least that any complete plan costs, given that its stock alone costs at least `stockCost`.
double boundFromStockCost(const Instance& instance, double stockCost);

/// Goal fill: rounds a limit down to what sums of the parts' values can reach.
double roundValueDown(const Instance& instance, double value);

} // namespace kerfplan::packing
