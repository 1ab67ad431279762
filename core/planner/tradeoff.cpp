#include "core/planner/tradeoff.h"

#include "core/check/job_check.h"
#include "core/check/plan_check.h"
#include "core/model/limits.h"
#include "core/model/machine_time.h"
#include "core/model/own_fault.h"
#include "core/model/parents.h"
#include "core/model/rules.h"
#include "core/model/text.h"
#include "core/model/totals.h"
#include "core/planner/finishing.h"
#include "core/planner/messages.h"
#include "core/planner/planner.h"
#include "core/planner/stopwatch.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace kerfplan {
namespace {

constexpr double cheapestPlanShare = 0.25; ///< of the time
constexpr int mostPasses = 4;
constexpr Count mostPoints = 60; ///< a longer curve is sampled

/// The prices of an hour that are tried, against what the cheapest plan spends on stock in one.
constexpr std::array hourWeights{1.0, 8.0, 0.25, 3.0, 0.5, 30.0, 0.08};

/// Solves the job again and again with free setups: under a limit on their number, or with a price on machine time.
class CurveSearch {
public:
    CurveSearch(const Job& job, const Settings& settings, const TradeoffOptions& options)
        : m_job(job)
        , m_free(job)
        , m_settings(settings)
        , m_options(options)
    {
        for (Machine& machine : m_free.machines) {
            machine.setupCost = 0;
            machine.costPerHour = byTime() ? 0 : machine.costPerHour;
        }
    }

    Tradeoff solve()
    {
        const Outcome cheapest = solveFree(cheapestPlanShare * m_settings.seconds, true, nullptr);
        if (m_curve.plans.empty()) {
            Tradeoff none{.refused = cheapest.kind == Outcome::Kind::Refused, .messages = cheapest.messages};
            if (cheapest.plan && !cheapest.plan->uncut.empty())
                none.messages.insert(none.messages.begin(), cheapest.plan->uncut.front().reason);
            return none;
        }
        if (byTime())
            sweepHourlyRates();
        // The first pass finds how far down the curve goes. Later ones spend what is left on the unproven points.
        for (int pass = 0; !byTime() && pass < (m_settings.iterations ? 1 : mostPasses) && !isOver(); ++pass)
            sweepSetups(pass);
        return m_curve;
    }

private:
    bool byTime() const { return m_options.axis == TradeoffAxis::SawTime; }
    double effortOf(const TradeoffPoint& point) const
    {
        return byTime() ? point.minutes : static_cast<double>(point.setups);
    }

    bool isOver() const { return m_options.stop.stop_requested() || m_clock.seconds() >= m_settings.seconds; }

    void sweepSetups(int pass)
    {
        const Count top = m_curve.points.back().setups;
        const Count stride = 1 + top / mostPoints;
        int misses = 0;
        for (Count limit = top - 1; limit >= m_fewest && misses < 2 && !isOver(); limit -= stride) {
            if (m_proven.contains(limit))
                continue;
            const Count floor = pass == 0 ? top / 3 : m_curve.points.front().setups - 1;
            const Count points = std::max<Count>(0, limit - floor) / stride + (pass == 0 ? 3 : 1);
            const double allowed =
                (m_settings.seconds - m_clock.seconds()) / static_cast<double>(points) * (pass == 0 ? 0.6 : 1);
            const auto within =
                std::ranges::upper_bound(m_curve.points, limit, {}, &TradeoffPoint::setups) - m_curve.points.begin();
            m_free.maxSetups = limit;
            const Outcome outcome = solveFree(allowed, false, within == 0 ? nullptr : &m_curve.plans[within - 1]);
            if (outcome.proven)
                m_proven.insert(limit);
            if (m_curve.points.front().setups <= limit)
                continue;
            ++misses;
            if (outcome.proven)
                m_fewest = limit + 1;
        }
    }

    void sweepHourlyRates()
    {
        const TradeoffPoint cheapest = m_curve.points.back();
        for (Stock& stock : m_free.stock)
            stock.cost = costOf(m_job, stock);
        for (std::size_t index = 0; index < hourWeights.size() && cheapest.minutes > 0 && !isOver(); ++index) {
            const double perMinute = hourWeights[index] * std::max(1.0, cheapest.price) / cheapest.minutes;
            for (Machine& machine : m_free.machines)
                machine.costPerHour = std::min(limits::amount, 60 * perMinute);
            const auto costOfPoint = [&](const TradeoffPoint& point) {
                return point.price + perMinute * point.minutes;
            };
            const auto start = std::ranges::min_element(m_curve.points, {}, costOfPoint) - m_curve.points.begin();
            const double allowed =
                (m_settings.seconds - m_clock.seconds()) / static_cast<double>(hourWeights.size() - index);
            solveFree(allowed, false, &m_curve.plans[start]);
        }
    }

    Outcome solveFree(double allowed, bool polish, const Plan* start)
    {
        Settings settings = m_settings;
        settings.seconds = allowed;
        settings.polish = polish;
        ++m_settings.seed;
        SolveOptions options{.stop = m_options.stop, .onProgress = [&](const Progress&) { report(); }};
        if (start)
            options.start = Plan{.layouts = start->layouts, .parents = start->parents};
        Outcome outcome = kerfplan::solve(m_free, settings, options);
        if (outcome.plan && outcome.plan->uncut.empty()) {
            // What is left out costs nothing or more, so the first bound holds for the job itself.
            if (m_curve.plans.empty())
                m_bound = outcome.plan->bound;
            keep(*outcome.plan);
        }
        report();
        return outcome;
    }

    void keep(const Plan& found)
    {
        const Job job = withParents(m_job, found.parents);
        Plan plan = finishPlan(job, found.layouts, m_bound);
        plan.method = found.method;
        plan.seed = found.seed;
        plan.seconds = found.seconds;
        const TradeoffPoint point = tradeoffPointOf(job, plan, m_options.axis);
        const auto outdoes = [&](const TradeoffPoint& first, const TradeoffPoint& second) {
            return (effortOf(first) < effortOf(second) || nearlyEqual(effortOf(first), effortOf(second)))
                && !beats(m_job, second.price, first.price);
        };
        if (std::ranges::any_of(m_curve.points, [&](const TradeoffPoint& kept) { return outdoes(kept, point); }))
            return;
        if (const std::vector<Violation> violations = checkPlan(job, plan); !violations.empty()) {
            reportOwnFault(rejectedPlanMessage(violations.front().message));
            return;
        }
        std::ptrdiff_t place = 0;
        for (std::ptrdiff_t index = std::ssize(m_curve.points) - 1; index >= 0; --index) {
            if (outdoes(point, m_curve.points[index])) {
                m_curve.points.erase(m_curve.points.begin() + index);
                m_curve.plans.erase(m_curve.plans.begin() + index);
            } else {
                place += effortOf(m_curve.points[index]) < effortOf(point);
            }
        }
        m_curve.points.insert(m_curve.points.begin() + place, point);
        m_curve.plans.insert(m_curve.plans.begin() + place, std::move(plan));
    }

    void report() const
    {
        if (m_options.onProgress)
            m_options.onProgress(m_curve.plans, std::min(1.0, m_clock.seconds() / std::max(1e-9, m_settings.seconds)));
    }

    const Job& m_job;
    Job m_free; ///< as it is solved next
    Settings m_settings;
    const TradeoffOptions& m_options;
    const Stopwatch m_clock;
    Tradeoff m_curve;
    std::optional<double> m_bound;
    std::set<Count> m_proven; ///< limits on setups under which the best plan is proven
    Count m_fewest = 1; ///< no plan has fewer setups
};

} // namespace

TradeoffPoint tradeoffPointOf(const Job& job, const Plan& plan, TradeoffAxis axis)
{
    const Totals totals = totalsOf(plan.parents.empty() ? job : withParents(job, plan.parents), plan.layouts);
    const double leftOut =
        job.goal == Goal::Cost ? totals.setupCost + (axis == TradeoffAxis::SawTime ? totals.machineCost : 0) : 0;
    return {totals.setups, std::accumulate(totals.load.begin(), totals.load.end(), 0.0),
            totals.objective(job.goal) - leftOut, leftOut};
}

Tradeoff solveTradeoff(const Job& job, const Settings& settings, const TradeoffOptions& options)
try {
    Tradeoff refusal{.refused = true};
    for (Problem& problem : blockingProblems(job))
        refusal.messages.push_back(std::move(problem.message));
    if (job.goal == Goal::Setups)
        refusal.messages.push_back(translate("Planner", "A trade-off needs a goal other than fewest setups."));
    const auto takesTime = [](const Machine& machine) { return minutesOf(machine, 1, 1, 1) > 0; };
    if (options.axis == TradeoffAxis::SawTime
        && (job.goal != Goal::Cost || std::ranges::none_of(job.machines, takesTime)))
        refusal.messages.push_back(translate(
            "Planner", "A trade-off against saw time needs the goal of least cost, and a machine with its minutes."));
    return refusal.messages.empty() ? CurveSearch(job, settings, options).solve() : refusal;
} catch (...) {
    return {.messages = {failureMessage()}};
}

} // namespace kerfplan
