#pragma once

#include "core/packing/plan/plan_exchange.h"
#include "core/search/random.h"

namespace kerfplan::packing {

/// Looks for run counts that cost less in setups and cycles: gives a few layouts other counts, and repacks until every
/// piece is in again. Runs until the search has spent `untilShare` or that stalls. Bin is TreeBin or FreeBin.
template <typename Bin>
void recount(const PlanExchange& plans, Random& random, double untilShare);

} // namespace kerfplan::packing
