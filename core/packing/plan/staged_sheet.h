#pragma once

#include "core/packing/plan/plan_exchange.h"
#include "core/search/random.h"

namespace kerfplan::packing {

/// One sheet in two or three stages, strip by strip. Scarce items carry a charge, which subgradient steps move until
/// the best strips together keep to the order (Lagrangian relaxation). Runs until the search has spent `untilShare`
/// or that stalls.
void fillStagedSheet(const PlanExchange& plans, Random& random, double untilShare);

bool suitsStagedSheet(const Instance& instance);

} // namespace kerfplan::packing
