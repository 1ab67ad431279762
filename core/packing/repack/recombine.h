#pragma once

#include "core/packing/plan/plan_exchange.h"
#include "core/search/random.h"

namespace kerfplan::packing {

/// Takes turns between ruin and recreate, which comes across many good layouts, and a linear program that joins them
/// into a new start. That changes the mix of stock, and which big pieces share one, as no small move does.
void recombine(const PlanExchange& plans, Random& random, double untilShare);

bool suitsRecombining(const PlanExchange& plans);

} // namespace kerfplan::packing
