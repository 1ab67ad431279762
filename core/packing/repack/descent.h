#pragma once

#include "core/packing/plan/plan_exchange.h"
#include "core/search/random.h"

namespace kerfplan::packing {

/// Repacks the best plan toward a lower cost, or where not all can be cut toward more value, until the search has
/// spent `untilShare` or stalls. Bin is TreeBin or FreeBin.
template <typename Bin>
void descend(const PlanExchange& plans, Random& random, double untilShare);

/// Splits so many runs at a time off the repeated layouts, so that each lot can be repacked on its own, while the
/// pieces stay few.
std::vector<Pattern> inShortRuns(const Instance& instance, std::vector<Pattern> patterns, Count runs = 1);

/// Whether repacking may make more than is wanted: only where that saves setups that count, or meets a rule on runs.
bool overRuns(const Instance& instance);

/// Whether bins hold few enough pieces for repacking to pay.
bool suitsRepacking(const Instance& instance);

} // namespace kerfplan::packing
