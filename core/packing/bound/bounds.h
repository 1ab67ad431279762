#pragma once

#include "core/packing/model/instance.h"

namespace kerfplan::packing {

// Under goal cost, a plan's "runs' cost" is the sum of LeastPrice::perRun over its runs: with no other prices, what
// its stock costs.

/// A lower limit on the runs' cost from volumes and dual feasible functions. Takes a few milliseconds.
double quickRunsCost(const Instance& instance);
/// Rounds a lower limit on the runs' cost up to what their sums can reach.
double roundRunsCostUp(const Instance& instance, double runsCost);
/// The least that any complete plan costs in all, given a lower limit on its runs' cost.
double costBound(const Instance& instance, double runsCost);

/// Goal fill: the most value that the stock has room for by volume.
double quickValueBound(const Instance& instance);
/// Goal fill: rounds a limit down to what sums of the parts' values can reach.
double roundValueDown(const Instance& instance, double value);

} // namespace kerfplan::packing
