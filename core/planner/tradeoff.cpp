#include "core/planner/tradeoff.h"

#include "core/check/job_check.h"
#include "core/check/plan_check.h"
#include "core/model/text.h"
#include "core/model/totals.h"
#include "core/planner/finishing.h"
#include "core/planner/messages.h"
#include "core/planner/planner.h"
#include "core/planner/stopwatch.h"

#include <algorithm>
#include <set>

namespace kerfplan {
namespace {

constexpr double cheapestPlanShare = 0.25; ///< of the time
constexpr int mostPasses = 4;
constexpr Count mostPoints = 60; ///< a longer curve is sampled

/// Solves the job again and again, with free setups but a limit on their number.
class CurveSearch {
public:
    CurveSearch(const Job& job, const Settings& settings, const TradeoffOptions& options)
        : m_job(job)
        , m_free(job)
        , m_settings(settings)
        , m_options(options)
    {
        for (Machine& machine : m_free.machines)
            machine.setupCost = 0;
    }

    Tradeoff run()
    {
        const Outcome cheapest = solveWithin(m_job.maxSetups, cheapestPlanShare * m_settings.seconds, true);
        if (m_plans.empty()) {
            Tradeoff none{.refused = cheapest.kind == Outcome::Kind::Refused, .messages = cheapest.messages};
            if (cheapest.plan && !cheapest.plan->uncut.empty())
                none.messages.insert(none.messages.begin(), cheapest.plan->uncut.front().reason);
            return none;
        }
        // The first pass finds how far down the curve goes. Later ones spend what is left on the unproven points.
        for (int pass = 0; pass < (m_settings.iterations ? 1 : mostPasses) && !isOver(); ++pass)
            sweep(pass);
        return {.plans = m_plans};
    }

private:
    static Count setupsOf(const Plan& plan) { return std::ssize(plan.layouts); }

    bool isOver() const { return m_options.stop.stop_requested() || m_clock.seconds() >= m_settings.seconds; }

    /// Lower is better.
    double priceOf(const Plan& plan) const
    {
        const double objective = totalsOf(m_free, plan.layouts).objective(m_free.goal);
        return m_free.goal == Goal::Fill ? -objective : objective;
    }

    void sweep(int pass)
    {
        const Count top = setupsOf(m_plans.back());
        const Count stride = 1 + top / mostPoints;
        int misses = 0;
        for (Count limit = top - 1; limit >= m_fewest && misses < 2 && !isOver(); limit -= stride) {
            if (m_proven.contains(limit))
                continue;
            const Count floor = pass == 0 ? top / 3 : setupsOf(m_plans.front()) - 1;
            const Count points = std::max<Count>(0, limit - floor) / stride + (pass == 0 ? 3 : 1);
            const double allowed =
                (m_settings.seconds - m_clock.seconds()) / static_cast<double>(points) * (pass == 0 ? 0.6 : 1);
            ++m_settings.seed;
            const Outcome outcome = solveWithin(limit, allowed, false);
            if (outcome.plan && outcome.plan->status == Status::Optimal)
                m_proven.insert(limit);
            if (setupsOf(m_plans.front()) <= limit)
                continue;
            ++misses;
            // A solver that gives up early has proven that there is no such plan.
            if (outcome.plan && outcome.plan->seconds < 0.5 * allowed && !m_settings.iterations)
                m_fewest = limit + 1;
        }
    }

    Outcome solveWithin(std::optional<Count> setups, double allowed, bool polish)
    {
        m_free.maxSetups = setups;
        Settings settings = m_settings;
        settings.seconds = allowed;
        settings.polish = polish;
        SolveOptions options{.stop = m_options.stop, .onProgress = [&](const Progress&) { report(); }};
        for (const Plan& plan : m_plans) {
            if (setupsOf(plan) <= setups.value_or(unlimited))
                options.start = Plan{.layouts = plan.layouts};
        }
        Outcome outcome = solve(m_free, settings, options);
        if (outcome.plan && outcome.plan->uncut.empty()) {
            // Setups cost nothing or more, so the bound with free setups holds for the job itself.
            if (m_plans.empty())
                m_bound = outcome.plan->bound;
            keep(*outcome.plan);
        }
        report();
        return outcome;
    }

    void keep(const Plan& found)
    {
        Plan plan = finishPlan(m_job, found.layouts, m_bound);
        plan.method = found.method;
        plan.seed = found.seed;
        plan.seconds = found.seconds;
        const auto outdoes = [&](const Plan& first, const Plan& second) {
            const double price = priceOf(first);
            const double rival = priceOf(second);
            return setupsOf(first) <= setupsOf(second) && (price < rival || nearlyEqual(price, rival));
        };
        if (std::ranges::any_of(m_plans, [&](const Plan& kept) { return outdoes(kept, plan); })
            || !checkPlan(m_job, plan).empty())
            return;
        std::erase_if(m_plans, [&](const Plan& kept) { return outdoes(plan, kept); });
        m_plans.push_back(std::move(plan));
        std::ranges::sort(m_plans, {}, setupsOf);
    }

    void report() const
    {
        if (m_options.onProgress)
            m_options.onProgress(m_plans, std::min(1.0, m_clock.seconds() / std::max(1e-9, m_settings.seconds)));
    }

    const Job& m_job;
    Job m_free; ///< with setups that cost nothing
    Settings m_settings;
    const TradeoffOptions& m_options;
    const Stopwatch m_clock;
    std::vector<Plan> m_plans;
    std::optional<double> m_bound;
    std::set<Count> m_proven; ///< limits on setups under which the best plan is proven
    Count m_fewest = 1; ///< no plan has fewer setups
};

} // namespace

Tradeoff solveTradeoff(const Job& job, const Settings& settings, const TradeoffOptions& options)
try {
    Tradeoff refusal{.refused = true};
    for (Problem& problem : blockingProblems(job))
        refusal.messages.push_back(std::move(problem.message));
    if (job.goal == Goal::Setups)
        refusal.messages.push_back(translate("Planner", "A trade-off needs a goal other than fewest setups."));
    return refusal.messages.empty() ? CurveSearch(job, settings, options).run() : refusal;
} catch (...) {
    return {.messages = {failureMessage()}};
}

} // namespace kerfplan
