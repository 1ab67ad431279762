#pragma once

#include "core/model/solution.h"

#include <functional>
#include <stop_token>

namespace kerfplan {

/// What is traded against stock.
enum class TradeoffAxis { Setups, SawTime };

/// Where a plan stands on the chart.
struct TradeoffPoint {
    Count setups = 0;
    double minutes = 0; ///< of all machines
    double price = 0; ///< the objective without the cost of setups, and against saw time also without that of minutes
    double leftOut = 0; ///< what the plan's objective has on top of `price`
};

/// What fewer setups or less saw time cost in stock: "two more rolls save five knife changes".
struct Tradeoff {
    /// Checked and complete plans of the job, fewest setups or minutes first. Each has a better price than the one
    /// before it. The costs that the price leaves out do not steer the search, but the plans keep the job's limits and
    /// their objectives include those costs.
    std::vector<Plan> plans;
    std::vector<TradeoffPoint> points; ///< by plan
    bool refused = false; ///< a bad job, or one that has no such curve
    std::vector<std::string> messages; ///< why there are no plans
};

struct TradeoffOptions {
    std::stop_token stop;
    /// Called on the calling thread, about ten times a second, with the plans so far and the share of time spent.
    std::function<void(const std::vector<Plan>& plans, double share)> onProgress;
    TradeoffAxis axis = TradeoffAxis::Setups;
};

/// `job` is the job that was solved, with or without the plan's parents.
TradeoffPoint tradeoffPointOf(const Job& job, const Plan& plan, TradeoffAxis axis);

/// For each number of setups or minutes worth having, the cheapest plan found. `settings.seconds` is for the whole
/// curve, and `settings.iterations` for each of its points. Blocks, and does not throw.
Tradeoff solveTradeoff(const Job& job, const Settings& settings, const TradeoffOptions& options = {});

} // namespace kerfplan
