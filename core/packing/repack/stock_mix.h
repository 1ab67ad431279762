#pragma once

#include "core/packing/plan/plan_exchange.h"
#include "core/search/random.h"

namespace kerfplan::packing {

/// A few stocks of several sizes: picks a mix that costs less than the best plan's and has much room, fills it by beam
/// search, and repacks for the pieces left over. Runs until the search has spent `untilShare` or that stalls.
void fillStockMixes(const PlanExchange& plans, Random& random, double untilShare);

bool suitsStockMix(const PlanExchange& plans);

} // namespace kerfplan::packing
