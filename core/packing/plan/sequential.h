#pragma once

#include "core/packing/plan/plan_exchange.h"

namespace kerfplan::packing {

/// Fills one bin of a type from a pool. It gives an empty layout only where nothing fits, or once the search is over.
using Filler = std::function<Pattern(int type, const Pool& pool)>;

/// How often the layouts of a plan should be run.
struct RunAim {
    double layouts = 0; ///< above 0: often enough that about so many will do
    Count stack = 1; ///< in whole stacks of up to so many, where that is cheaper
};

/// Fills a bin, repeats it as often as the order allows, and goes on with the rest, after the runs in `patterns`.
std::vector<Pattern> fillInSequence(const Instance& instance, std::vector<Pattern> patterns,
                                    std::span<const double> values, const Filler& filler, const RunAim& aim = {});

/// What a piece is first taken to be worth: its value, or where all must be cut, its volume to the power of
/// 1 + `bigFirst`, so that big pieces go first.
std::vector<double> startingValues(const PlanExchange& plans, double bigFirst);

/// Hands in a plan from the slab filler at its fastest, however little time is left.
void submitFirstPlan(const PlanExchange& plans);

/// Completes a plan with the slab filler, and hands it in. True if it is the new best.
bool submitWithRest(const PlanExchange& plans, std::vector<Pattern> patterns);

} // namespace kerfplan::packing
