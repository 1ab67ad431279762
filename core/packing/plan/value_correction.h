#pragma once

#include "core/packing/plan/plan_exchange.h"
#include "core/search/random.h"

namespace kerfplan::packing {

/// Sequential value correction (Mukhacheva and Zalgaller 1993): after each pass, pieces are charged their share of
/// the trim, so that awkward ones come earlier next time. Runs until the search has spent `untilShare`.
void correctValues(const PlanExchange& plans, Random& random, double untilShare);

} // namespace kerfplan::packing
