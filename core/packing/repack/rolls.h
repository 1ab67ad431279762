#pragma once

#include "core/packing/plan/plan_exchange.h"
#include "core/search/random.h"

namespace kerfplan::packing {

/// Roll goods: looks for the same pieces on less length, until the search has spent `untilShare` or that stalls. It
/// treats a length as a sheet to be filled, and takes turns among the searches that suit that.
void shortenRolls(const PlanExchange& plans, Random& random, double untilShare);

} // namespace kerfplan::packing
