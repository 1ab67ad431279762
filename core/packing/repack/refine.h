#pragma once

#include "core/packing/plan/plan_exchange.h"
#include "core/packing/repack/layout_annealer.h"

namespace kerfplan::packing {

/// Sweeps over the best plan, annealing a few layouts at a time, until the search has spent `untilShare` or that
/// stalls. It takes any valid plan, and leaves alone the layouts that it cannot better.
template <typename Bin>
void refine(const PlanExchange& plans, Random& random, Saving saving, double untilShare);

} // namespace kerfplan::packing
