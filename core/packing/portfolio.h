#pragma once

#include "core/packing/plan/plan_exchange.h"
#include "core/search/random.h"

namespace kerfplan::packing {

/// One method's turn on a lane.
struct Turn {
    std::function<void(const PlanExchange&, Random&, double untilShare)> run;
    double until = 1; ///< the share of the lane's time by which it ends, if it has not stalled before
};

/// The methods that suit the job. The threads share their best plan through the plans.
struct Portfolio {
    std::vector<Turn> joint; ///< each keeps every thread busy by itself. They come first
    std::array<std::vector<Turn>, 2> lanes; ///< that run side by side
};

/// The plans must hold a first plan.
Portfolio portfolioFor(const PlanExchange& plans);

} // namespace kerfplan::packing
