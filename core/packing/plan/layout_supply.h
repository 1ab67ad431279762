#pragma once

#include "core/packing/plan/plan_exchange.h"
#include "core/search/random.h"

namespace kerfplan::packing {

/// Lets the shared master choose run counts and machines among layouts from the fillers, until the search has spent
/// `untilShare` or that stalls.
void supplyMaster(const PlanExchange& plans, Random& random, double untilShare);

} // namespace kerfplan::packing
