#pragma once

#include "core/model/solution.h"

#include <functional>
#include <stop_token>

namespace kerfplan {

struct Method;

struct Progress {
    double seconds = 0;
    Count iterations = 0;
    std::vector<Sample> curve; ///< the whole curve so far, thinned to under 2,000 points
    /// The best so far, checked. Null if there is none, and the same pointer as last time if it is no better.
    std::shared_ptr<const Plan> plan;
    std::shared_ptr<const Job> job; ///< the plan's: with rows for its parents
};

struct Outcome {
    enum class Kind {
        Solved, ///< there is a plan, complete or partial
        Refused, ///< bad job, bad settings, or a job that the method cannot take
        NoPlan, ///< no plan was found; the message names the rule and says whether that is proven
    };
    Kind kind = Kind::NoPlan;
    std::optional<Plan> plan; ///< checked, in run order, with its steps and offcuts
    std::vector<Sample> curve;
    /// Why there is no plan. Beside a plan: what went wrong on the way (a solver failed, a plan was turned down), and
    /// whether a partial one could be completed.
    std::vector<std::string> messages;
    std::shared_ptr<const Job> job; ///< the plan's: with rows for its parents
    /// Of a complete plan: it is optimal. Of a partial one: no plan is complete. With no plan: there is none.
    bool proven = false;
};

struct SolveOptions {
    std::stop_token stop;
    /// Called on the thread that called solve(), ten times a second, and at first more often.
    std::function<void(const Progress&)> onProgress;
    /// A plan of this same job to improve on, with its own parents. The outcome is never worse.
    std::optional<Plan> start;
};

/// Checks the job, runs the method, and checks what it gives. Blocks, and does not throw.
Outcome solve(Job job, const Settings& settings, const SolveOptions& options = {});

/// The same with a method that need not be in the table.
Outcome solveWith(const Method& method, Job job, Settings settings, const SolveOptions& options = {});

} // namespace kerfplan
