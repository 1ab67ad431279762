#pragma once

#include "core/packing/plan/plan_exchange.h"
#include "core/search/random.h"

namespace kerfplan::packing {

/// Repacks the best plan on the same stock for more of the optional pieces, less free stock, fewer layouts and a bigger
/// offcut, until the search has spent `untilShare` or that stalls. Bin is TreeBin or FreeBin.
template <typename Bin>
void polish(const PlanExchange& plans, Random& random, double untilShare);

} // namespace kerfplan::packing
