#pragma once

#include "core/model/run.h"

#include <functional>
#include <stop_token>

namespace kerfplan {

/// What fewer setups cost in stock: "two more rolls save five knife changes".
struct Tradeoff {
    /// Checked and complete plans of the job, fewest setups first. Each spends less on stock, trim and shortages than
    /// the one before it. The job's own setup costs and limit on setups do not steer the search, but the plans keep
    /// the limit and their objectives include the costs. Under goal deviation, each has less deviation instead.
    std::vector<Plan> plans;
    bool refused = false; ///< a bad job, or one that has no such curve
    std::vector<std::string> messages; ///< why there are no plans
};

struct TradeoffOptions {
    std::stop_token stop;
    /// Called on the calling thread, about ten times a second, with the plans so far and the share of time spent.
    std::function<void(const std::vector<Plan>& plans, double share)> onProgress;
};

/// For each number of setups worth having, the cheapest plan found. `settings.seconds` is for the whole curve, and
/// `settings.iterations` for each of its points. Blocks, and does not throw.
Tradeoff solveTradeoff(const Job& job, const Settings& settings, const TradeoffOptions& options = {});

} // namespace kerfplan
