#pragma once

#include "core/packing/plan/plan_exchange.h"
#include "core/search/random.h"

namespace kerfplan::packing {

/// Column generation (Gilmore and Gomory 1965) with diving, until the search has spent `untilShare` or that stalls.
/// Proves the linear program's bound where the stage table is exact.
void planLongRuns(const PlanExchange& plans, Random& random, double untilShare);

/// Whether the parts are few enough, and the plan long enough, for the linear program to pay.
bool suitsLongRuns(const PlanExchange& plans);

} // namespace kerfplan::packing
