#include "core/planner/replan.h"

#include "core/check/job_check.h"
#include "core/check/plan_check.h"
#include "core/model/score.h"
#include "core/model/text.h"
#include "core/planner/curve_recorder.h"
#include "core/planner/finishing.h"
#include "core/planner/messages.h"
#include "core/planner/replan_kept.h"
#include "core/planner/stopwatch.h"

#include <algorithm>
#include <utility>

namespace kerfplan {
namespace {

/// Solves the rest once for each way of keeping layouts, and holds the best whole plan.
class Replanning {
public:
    Replanning(const Job& job, const Settings& settings, const SolveOptions& options)
        : m_job(job)
        , m_settings(settings)
        , m_options(options)
    {
    }

    Outcome run(const Run& earlier, const Carried& carried)
    {
        m_bound = *earlier.job == m_job && earlier.plan.bound ? earlier.plan.bound : boundOfWholeJob();
        if (m_options.start && keepsAll(m_options.start->layouts, carried.kept))
            offer(m_options.start->layouts);
        offer(carried.whole);
        const std::vector<Layout> longer = runningOn(m_job, carried);
        if (longer != carried.kept)
            solveRest(longer, carried.whole, (m_settings.seconds - m_clock.seconds()) / 2);
        solveRest(carried.kept, carried.whole, m_settings.seconds - m_clock.seconds());

        if (m_refusal)
            return *m_refusal;
        if (!m_plan && m_obstacles.empty())
            m_obstacles.push_back(m_rejection);
        if (!m_plan) {
            m_obstacles.insert(m_obstacles.begin(), translate("Planner", "No plan keeps the pinned and done layouts."));
            return {.curve = m_curve, .messages = m_obstacles};
        }
        Outcome outcome{Outcome::Kind::Solved, *m_plan, curveWith({}), m_messages};
        outcome.plan->seconds = m_clock.seconds();
        return outcome;
    }

private:
    static bool keepsAll(const std::vector<Layout>& layouts, const std::vector<Layout>& kept)
    {
        return std::ranges::all_of(kept, [&](const Layout& wanted) {
            return std::ranges::any_of(layouts, [&](const Layout& layout) {
                return layout.pieces == wanted.pieces && layout.stock == wanted.stock && layout.count >= wanted.count
                    && layout.machine == wanted.machine && layout.done == wanted.done && layout.pinned == wanted.pinned;
            });
        });
    }

    /// The rest's bound holds only while the kept layouts stay, so it would call a poor pinned layout optimal.
    std::optional<double> boundOfWholeJob() const
    {
        // With a budget of iterations the clock must not cut in early, or the run would not repeat.
        const double share = m_settings.seconds / 8;
        const Settings brief{.seconds = m_settings.iterations ? share : std::min(share, 1.0),
                             .iterations = m_settings.iterations,
                             .threads = m_settings.threads,
                             .polish = false};
        const Outcome outcome = solve(m_job, brief, {.stop = m_options.stop});
        return outcome.plan ? outcome.plan->bound : std::nullopt;
    }

    /// Returns the plan's objective if it keeps to the rules.
    std::optional<double> offer(std::vector<Layout> layouts)
    {
        if (const auto violations = checkLayouts(m_job, layouts); !violations.empty()) {
            m_rejection = violations.front().message;
            return std::nullopt;
        }
        const Score score = scoreOf(m_job, layouts);
        if (m_plan && !score.betterThan(m_score))
            return score.objective;
        Plan plan = finishPlan(m_job, std::move(layouts), m_bound);
        plan.method = m_settings.method;
        plan.seed = m_settings.seed;
        plan.seconds = m_clock.seconds();
        if (const auto violations = checkPlan(m_job, plan); !violations.empty()) {
            m_rejection = violations.front().message;
            return std::nullopt;
        }
        m_plan = std::make_shared<const Plan>(std::move(plan));
        m_score = score;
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
            for (std::optional<double>* figure : {&sample.current, &sample.best})
                *figure = *figure ? std::optional(**figure + m_keptObjective) : std::nullopt;
            if (last.best && (!sample.best || (*sample.best > *last.best) != (m_job.goal == Goal::Fill)))
                sample.best = last.best;
            curve.push_back(sample);
        }
        if (curve.size() > CurveRecorder::mostSamples)
            std::erase_if(curve, [left = curve.size()](const Sample&) mutable { return --left % 2 == 1; });
        return curve;
    }

    void solveRest(const std::vector<Layout>& kept, const std::vector<Layout>& earlier, double timeLimit)
    {
        const Job rest = restOf(m_job, kept);
        if (rest.maxSetups == 0) {
            offer(kept);
            return;
        }
        const auto take = [&](const Plan& plan) {
            if (const auto objective = offer(joinRest(m_job, kept, plan.layouts)))
                m_keptObjective = *objective - plan.objective;
        };
        SolveOptions options{.stop = m_options.stop, .start = Plan()};
        std::ranges::copy_if(earlier, std::back_inserter(options.start->layouts),
                             [](const Layout& layout) { return !layout.pinned && layout.done == 0; });
        std::shared_ptr<const Plan> seen;
        const auto report = [&](const Progress& progress) {
            if (std::exchange(seen, progress.plan) != progress.plan && progress.plan)
                take(*progress.plan);
            std::vector<Sample> curve = curveWith(seen ? progress.curve : std::vector<Sample>());
            const Count iterations = curve.empty() ? 0 : curve.back().iteration;
            m_options.onProgress({m_clock.seconds(), iterations, std::move(curve), m_plan});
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
            take(*outcome.plan);
        (outcome.plan ? m_messages : m_obstacles) = outcome.messages;
        std::erase(m_messages, partialPlanMessage(true)); // proven only while the kept layouts stay
        m_curve = curveWith(outcome.curve);
    }

    const Job& m_job;
    const Settings& m_settings;
    const SolveOptions& m_options;
    const Stopwatch m_clock;
    std::optional<double> m_bound;
    std::shared_ptr<const Plan> m_plan;
    Score m_score;

    std::vector<Sample> m_curve; ///< of the solves that have ended
    double m_restStarted = 0; ///< seconds
    double m_keptObjective = 0; ///< what the whole plan's objective has over the rest's

    std::optional<Outcome> m_refusal;
    std::vector<std::string> m_messages; ///< that came with a plan
    std::vector<std::string> m_obstacles; ///< that came without one
    std::string m_rejection; ///< why the last whole plan was turned down
};

} // namespace

bool keepsAnything(const Plan& plan)
{
    return std::ranges::any_of(plan.layouts, [](const Layout& layout) { return layout.pinned || layout.done > 0; });
}

Outcome replan(const Job& job, const Run& earlier, const Settings& settings, const SolveOptions& options)
try {
    if (!keepsAnything(earlier.plan) || !blockingProblems(job).empty())
        return solve(job, settings, options);
    Carried carried = carryOver(job, earlier);
    if (carried.faults.empty())
        return Replanning(job, settings, options).run(earlier, carried);
    carried.faults.insert(carried.faults.begin(),
                          translate("Planner",
                                    "The pinned and done layouts no longer fit the job. Change the job to allow for "
                                    "them, or take their marks off."));
    return {.kind = Outcome::Kind::Refused, .messages = carried.faults};
} catch (...) {
    return {.messages = {failureMessage()}};
}

} // namespace kerfplan
