#include "core/planner/replan.h"

#include "core/check/job_check.h"
#include "core/check/plan_check.h"
#include "core/check/verdict.h"
#include "core/model/own_fault.h"
#include "core/model/parents.h"
#include "core/model/score.h"
#include "core/model/text.h"
#include "core/planner/curve_recorder.h"
#include "core/planner/finishing.h"
#include "core/planner/messages.h"
#include "core/planner/replan_offcuts.h"
#include "core/planner/replan_rest.h"
#include "core/planner/stopwatch.h"

#include <algorithm>
#include <utility>

namespace kerfplan {
namespace {

/// Solves the rest once for each way of keeping layouts, and holds the best whole plan.
class Replanning {
public:
    Replanning(const Carried& carried, const Settings& settings, const SolveOptions& options, std::string now)
        : m_carried(carried)
        , m_job(carried.job)
        , m_settings(settings)
        , m_options(options)
        , m_now(std::move(now))
        , m_restBound(restBoundOf(carried, m_now))
    {
    }

    /// `known` holds for the plans that keep the same layouts.
    Outcome run(std::optional<double> known)
    {
        m_bound = known;
        if (m_restBound && m_restBound->relaxed)
            boundRelaxedRest(*m_restBound->relaxed);
        offer({m_job, m_carried.whole});
        const std::vector<Layout> longer = runningOn(m_carried);
        if (longer != m_carried.kept)
            solveRest(longer, (m_settings.seconds - m_clock.seconds()) / 2, false);
        solveRest(m_carried.kept, m_settings.seconds - m_clock.seconds(), m_restBound && !m_restBound->relaxed);

        if (m_refusal)
            return *m_refusal;
        if (!m_plan && m_obstacles.empty())
            m_obstacles.push_back(m_rejection);
        if (!m_plan) {
            m_obstacles.insert(m_obstacles.begin(), translate("Planner", "No plan keeps the pinned and done layouts."));
            return {.curve = m_curve, .messages = m_obstacles};
        }
        Outcome outcome{.kind = Outcome::Kind::Solved, .plan = *m_plan, .curve = curveWith({}), .messages = m_messages};
        outcome.job = m_planJob;
        outcome.plan->seconds = m_clock.seconds();
        return outcome;
    }

private:
    void boundRelaxedRest(const Job& relaxed)
    {
        // With a budget of iterations the clock must not cut in early, or the run would not repeat.
        const double share = m_settings.seconds / 8;
        const Settings brief{.seconds = m_settings.iterations ? share : std::min(share, 1.0),
                             .iterations = m_settings.iterations,
                             .threads = m_settings.threads,
                             .polish = false};
        if (const Outcome outcome = solve(relaxed, brief, {.stop = m_options.stop}); outcome.plan)
            takeRestBound(outcome.plan->bound);
    }

    void takeRestBound(std::optional<double> ofRest)
    {
        if (!ofRest)
            return;
        const double bound = *ofRest + m_restBound->added;
        if (m_bound && (m_job.goal == Goal::Fill ? bound >= *m_bound : bound <= *m_bound))
            return;
        m_bound = bound;
        if (m_plan)
            hold(*m_plan);
    }

    void hold(Plan plan)
    {
        if (!settle(*m_planJob, plan, m_bound))
            reportOwnFault("A re-plan beats its bound.");
        m_plan = std::make_shared<const Plan>(std::move(plan));
    }

    /// Returns the plan's objective if it keeps to the rules.
    std::optional<double> offer(WholePlan whole)
    {
        Job& job = whole.job;
        std::vector<Layout>& layouts = whole.layouts;
        preferEarlierLayouts(job, m_carried.whole, layouts);
        keepOutOfThePast(job, layouts, m_now);
        dropUnusedParents(job, layouts);
        dropUnusedOffcuts(job, layouts);
        Plan plan = finishPlan(job, std::move(layouts), std::nullopt);
        if (const auto violations = checkPlan(job, plan); !violations.empty()) {
            m_rejection = violations.front().message;
            return std::nullopt;
        }
        const Score score = scoreOf(job, plan.layouts);
        if (m_plan && !score.betterThan(m_score))
            return score.objective;
        plan.parents = parentsOf(job);
        plan.boundKeeps = !m_carried.kept.empty();
        plan.method = m_settings.method;
        plan.seed = m_settings.seed;
        plan.seconds = m_clock.seconds();
        m_planJob = std::make_shared<const Job>(std::move(job));
        m_score = score;
        hold(std::move(plan));
        return score.objective;
    }

    /// The curve so far and then the running solve's, in the figures of the whole job.
    std::vector<Sample> curveWith(const std::vector<Sample>& running) const
    {
        const Sample last = m_curve.empty() ? Sample{} : m_curve.back();
        std::vector<Sample> curve = m_curve;
        for (Sample sample : running) {
            sample.iteration += last.iteration;
            sample.seconds += m_restStarted;
            sample.bound = m_bound;
            for (std::optional<double>* figure : {&sample.current, &sample.best, &sample.fine})
                *figure = *figure ? std::optional(**figure + m_keptObjective) : std::nullopt;
            if (last.best && (!sample.best || (*sample.best > *last.best) != (m_job.goal == Goal::Fill)))
                sample.best = last.best;
            curve.push_back(sample);
        }
        if (curve.size() > CurveRecorder::mostSamples)
            std::erase_if(curve, [left = curve.size()](const Sample&) mutable { return --left % 2 == 1; });
        return curve;
    }

    /// The earlier layouts that are not kept, for the search to start from.
    Plan startOfRest() const
    {
        Plan start{.parents = parentsOf(m_job)};
        for (const Layout& layout : m_carried.whole) {
            if (std::ranges::find(m_carried.kept, layout.number, &Layout::number) == m_carried.kept.end())
                start.layouts.push_back({layout.stock, layout.machine, layout.count, layout.pieces, layout.offcuts,
                                         false, 0, layout.steps});
        }
        return start;
    }

    /// `bounds`: no plan that keeps what must be kept does better than these layouts and the bound of their rest.
    void solveRest(const std::vector<Layout>& kept, double timeLimit, bool bounds)
    {
        const Job rest = restOf(m_job, kept, m_now);
        if (rest.maxSetups == 0) {
            offer({m_job, kept});
            return;
        }
        const auto take = [&](const Job& restJob, const Plan& plan) {
            if (const auto objective = offer(joinRest(m_carried, kept, restJob, plan.layouts)))
                m_keptObjective = *objective - plan.objective;
            if (bounds)
                takeRestBound(plan.bound);
        };
        SolveOptions options{.stop = m_options.stop, .start = startOfRest()};
        std::shared_ptr<const Plan> seen;
        const auto report = [&](const Progress& progress) {
            if (std::exchange(seen, progress.plan) != progress.plan && progress.plan)
                take(*progress.job, *progress.plan);
            Progress whole{.seconds = m_clock.seconds(),
                           .curve = curveWith(seen ? progress.curve : std::vector<Sample>()),
                           .plan = m_plan};
            whole.job = m_planJob;
            whole.iterations = whole.curve.empty() ? 0 : whole.curve.back().iteration;
            m_options.onProgress(whole);
        };
        if (m_options.onProgress)
            options.onProgress = report;

        Settings settings = m_settings;
        settings.seconds = std::max(0.01, timeLimit);
        m_restStarted = m_clock.seconds();
        const Outcome outcome = solve(rest, settings, options);
        if (outcome.kind == Outcome::Kind::Refused)
            m_refusal = outcome;
        if (outcome.plan)
            take(*outcome.job, *outcome.plan);
        // What is proven of the rest holds only while the kept layouts stay.
        const bool silent = outcome.plan && outcome.proven && !kept.empty();
        (outcome.plan ? m_messages : m_obstacles) = silent ? std::vector<std::string>() : outcome.messages;
        m_curve = curveWith(outcome.curve);
    }

    const Carried& m_carried;
    const Job& m_job;
    const Settings& m_settings;
    const SolveOptions& m_options;
    const std::string m_now;
    const Stopwatch m_clock;
    const std::optional<RestBound> m_restBound;
    std::optional<double> m_bound;
    std::shared_ptr<const Plan> m_plan;
    std::shared_ptr<const Job> m_planJob;
    Score m_score;

    std::vector<Sample> m_curve; ///< of the solves that have ended
    double m_restStarted = 0; ///< seconds
    double m_keptObjective = 0; ///< what the whole plan's objective has over the rest's

    std::optional<Outcome> m_refusal;
    std::vector<std::string> m_messages; ///< that came with a plan
    std::vector<std::string> m_obstacles; ///< that came without one
    std::string m_rejection; ///< why the last whole plan was turned down
};

Outcome carryOn(const Job& job, const Solution& earlier, const Settings& settings, const SolveOptions& options,
                const std::string& now, std::optional<double> knownBound)
try {
    // The papers' methods take few kinds of stock.
    Carried carried = carryOver(job, earlier, settings.method == Settings().method);
    if (carried.faults.empty())
        return Replanning(carried, settings, options, now).run(knownBound);
    carried.faults.insert(carried.faults.begin(),
                          translate("Planner",
                                    "The pinned and done layouts no longer fit the job. Change the job to allow for "
                                    "them, or take their marks off."));
    return {.kind = Outcome::Kind::Refused, .messages = carried.faults};
} catch (...) {
    return {.messages = {failureMessage()}};
}

} // namespace

bool keepsAnything(const Plan& plan)
{
    return std::ranges::any_of(plan.layouts, [](const Layout& layout) { return layout.pinned || layout.done > 0; });
}

bool passesNamesOn(const Project& project, const Plan& plan)
{
    return keepsAnything(plan) || !project.printouts.empty();
}

Outcome replan(const Job& job, const Solution& earlier, const Settings& settings, const SolveOptions& options,
               const std::string& now)
{
    if (!keepsAnything(earlier.plan) || !blockingProblems(job).empty())
        return solve(job, settings, options);
    return carryOn(job, earlier, settings, options, now, std::nullopt);
}

Outcome improve(const Solution& earlier, const Settings& settings, const SolveOptions& options)
{
    std::string now;
    for (const Layout& layout : earlier.plan.layouts)
        now = std::max(now, layout.start);
    // Runs that were done since the bound was proven may have left offcuts, which can beat it.
    const auto leftOffcuts = [](const Layout& layout) { return layout.done > 0 && !layout.offcuts.empty(); };
    const bool holds = std::ranges::none_of(earlier.plan.layouts, leftOffcuts);
    return carryOn(*earlier.job, earlier, settings, options, now, holds ? earlier.plan.bound : std::nullopt);
}

} // namespace kerfplan
