#include "core/planner/coordinator.h"

#include "core/check/plan_check.h"
#include "core/check/verdict.h"
#include "core/model/own_fault.h"
#include "core/model/parents.h"
#include "core/model/text.h"
#include "core/planner/finishing.h"
#include "core/planner/messages.h"
#include "core/planner/shop_floor.h"

#include <algorithm>
#include <cmath>
#include <future>

namespace kerfplan {
namespace {

// What a method's bounder may take. Under a budget of iterations, they stand in for the seconds, so that a solve
// repeats.
constexpr double bounderShare = 0.1;
constexpr double bounderSeconds = 0.2;
constexpr Count bounderIterations = 5000;

double stronger(const Job& job, double bound, double other)
{
    return job.goal == Goal::Fill ? std::min(bound, other) : std::max(bound, other);
}

} // namespace

Coordinator::Coordinator(std::shared_ptr<const Job> job, const Method& method, Settings settings,
                         const SolveOptions& options, const std::optional<Plan>& start)
    : m_job(std::move(job))
    , m_split(splitJob(m_job))
    , m_method(method)
    , m_settings(std::move(settings))
    , m_options(options)
    , m_recorder(m_split.subjobs.size(), m_split.fixedObjective)
    , m_subsearches(m_split.subjobs.size())
    , m_turns(m_split.subjobs.size(), m_settings, method.resumes, [this](std::size_t index) { return gainOf(index); })
{
    for (std::size_t index = 0; index < m_subsearches.size(); ++index)
        prepare(index, start);
}

void Coordinator::prepare(std::size_t index, const std::optional<Plan>& start)
{
    const Subjob& subjob = m_split.subjobs[index];
    Subsearch& own = m_subsearches[index];
    const auto check = [this, index](const std::vector<Layout>& layouts) { return vet(index, layouts); };
    const auto record = [this, index, &own, plainBound = trivialBound(*subjob.job)](Sample sample) {
        if (sample.bound)
            sample.bound = m_split.boundsHold ? stronger(*m_job, *sample.bound, own.outsideBound) : plainBound;
        m_recorder.record(index, sample, m_clock.seconds());
    };
    own.search =
        std::make_unique<Search>(*subjob.job, m_settings, m_stop.get_token(),
                                 Search::Hooks{check, record, [this](const std::string& text) { note(text); }});
    own.outsideBound = own.search->bound();
    if (!start)
        return;
    own.search->offerBlind(subjob.pick(start->layouts), allFeatures());
    if (m_subsearches.size() == 1 && start->bound && !start->boundKeeps)
        own.search->proveBound(*start->bound - m_split.fixedObjective);
}

std::optional<std::string> Coordinator::vet(std::size_t index, const std::vector<Layout>& layouts)
{
    const Stopwatch checking;
    const std::vector<Violation> violations = checkLayouts(*m_split.subjobs[index].job, layouts, m_settings.threads);
    Subsearch& own = m_subsearches[index];
    const double seconds = checking.seconds();
    m_checkSeconds += seconds - own.checkSeconds.exchange(seconds);
    own.search->endWithin(m_settings.seconds - m_clock.seconds() - secondsToFinish());
    return violations.empty() ? std::nullopt : std::optional(violations.front().message);
}

/// What is kept back for ordering, sawing and checking the last plan. The search always has half the time.
double Coordinator::secondsToFinish() const
{
    constexpr double checksPerFinish = 7; // measured on 100,000 rows of panels and of bars
    return std::min(checksPerFinish * m_checkSeconds, m_settings.seconds / 2);
}

Outcome Coordinator::solve()
{
    const std::stop_callback passOnStop(m_options.stop, [this] { m_stop.request_stop(); });
    std::vector<std::future<void>> running;
    running.reserve(m_turns.workers());
    try {
        for (int worker = 0; worker < m_turns.workers(); ++worker)
            running.push_back(std::async(std::launch::async, [this] { work(); }));
        // Most gains come in the first moments, and a replay should show them.
        double usualPause = 0.002;
        std::chrono::duration<double> pause(usualPause);
        for (const std::future<void>& worker : running) {
            while (worker.wait_for(pause) != std::future_status::ready) {
                const Stopwatch reporting;
                reportProgress();
                usualPause = std::min(0.1, 1.2 * usualPause);
                // A plan too big to collect ten times a second is collected less often, to leave the cores free.
                pause = std::chrono::duration<double>(std::clamp(10 * reporting.seconds(), usualPause, 1.0));
            }
        }
        collect();
    } catch (...) {
        m_stop.request_stop();
        running.clear();
        note(failureMessage());
        for (Subsearch& subsearch : m_subsearches)
            subsearch.failed = true;
    }
    return outcome();
}

void Coordinator::work()
{
    while (const std::optional<Turn> turn =
               m_turns.next(m_clock.seconds() + secondsToFinish(), m_stop.stop_requested())) {
        Subsearch& own = m_subsearches[turn->subjob];
        const Stopwatch taking;
        try {
            take(*turn);
        } catch (...) {
            own.failed = true;
            note(failureMessage());
        }
        // A solver that hands back much of its time has nothing left to gain.
        const bool idle = (own.search->proven() && !m_settings.polish) || taking.seconds() < 0.75 * turn->seconds;
        m_turns.end(*turn, own.failed || idle);
    }
}

void Coordinator::take(const Turn& turn)
{
    const Stopwatch bounding;
    if (m_method.bounder && !turn.firstPlanOnly)
        runBounder(turn);
    Settings settings = m_settings;
    settings.seconds = turn.seconds - bounding.seconds();
    settings.threads = turn.threads;
    settings.seed += turn.repeat;
    Search& search = *m_subsearches[turn.subjob].search;
    search.renew(std::move(settings));
    m_method.solve(search);
}

void Coordinator::runBounder(const Turn& turn)
{
    Settings brief{.seconds = bounderShare * turn.seconds, .threads = 1, .polish = false};
    if (m_settings.iterations)
        brief.iterations = std::min(*m_settings.iterations, bounderIterations);
    else
        brief.seconds = std::min(brief.seconds, bounderSeconds);
    Search search(*m_split.subjobs[turn.subjob].job, brief, m_stop.get_token());
    m_method.bounder(search);
    m_subsearches[turn.subjob].outsideBound = search.bound();
}

double Coordinator::boundOf(std::size_t index) const
{
    return stronger(*m_job, m_subsearches[index].search->bound(), m_subsearches[index].outsideBound);
}

double Coordinator::gainOf(std::size_t index) const
{
    const std::optional<Score> score = m_subsearches[index].search->bestScore();
    if (!score || !score->complete())
        return std::numeric_limits<double>::infinity();
    return std::abs(score->objective - boundOf(index));
}

void Coordinator::note(const std::string& message)
{
    constexpr std::size_t mostMessages = 5;
    const std::scoped_lock lock(m_mutex);
    if (m_messages.size() < mostMessages && std::ranges::find(m_messages, message) == m_messages.end())
        m_messages.push_back(message);
}

void Coordinator::collect()
{
    Count improvements = 0;
    double bound = m_split.fixedObjective;
    bool allHavePlans = true;
    for (std::size_t index = 0; index < m_subsearches.size(); ++index) {
        const Search& search = *m_subsearches[index].search;
        m_recorder.advance(index, search.allIterations(), m_clock.seconds());
        allHavePlans &= search.improvements() > 0;
        improvements += search.improvements();
        bound += boundOf(index);
    }
    if (!allHavePlans || std::pair(improvements, bound) == m_collected)
        return;
    m_collected = {improvements, bound};
    const std::optional<double> proven = m_split.boundsHold ? std::optional(bound) : std::nullopt;
    if (improvements != m_planImprovements)
        return collectLayouts(proven);
    // Only the bound is new: the layouts are in order, sawn and checked already.
    Plan plan = *m_plan;
    if (!settle(*m_planJob, plan, proven) && proven)
        reportOwnFault(beatenBoundMessage(plan.objective, *proven));
    plan.seconds = m_clock.seconds();
    m_plan = std::make_shared<const Plan>(std::move(plan));
}

void Coordinator::collectLayouts(std::optional<double> bound)
{
    std::vector<Layout> layouts;
    for (std::size_t index = 0; index < m_subsearches.size(); ++index)
        std::ranges::move(m_split.subjobs[index].lift(m_subsearches[index].search->bestLayouts()),
                          std::back_inserter(layouts));
    skipIdlePasses(*m_job, layouts);
    finishSooner(*m_job, layouts);
    std::shared_ptr<const Job> job = m_job;
    if (hasSecondPass(*m_job)) {
        Job used = *m_job;
        dropUnusedParents(used, layouts);
        job = std::make_shared<const Job>(std::move(used));
    }
    Plan plan = finishPlan(*job, std::move(layouts), bound, m_settings.threads);
    plan.method = m_method.name;
    plan.seed = m_settings.seed;
    plan.seconds = m_clock.seconds();
    if (const std::vector<Violation> violations = checkPlan(*job, plan, m_settings.threads); !violations.empty()) {
        const std::string message = rejectedPlanMessage(violations.front().message);
        reportOwnFault(message);
        note(message);
        return;
    }
    m_plan = std::make_shared<const Plan>(std::move(plan));
    m_planJob = std::move(job);
    m_planImprovements = m_collected.first;
}

void Coordinator::reportProgress()
{
    if (!m_options.onProgress)
        return;
    collect();
    std::vector<Sample> curve = m_recorder.curve();
    const Count iterations = curve.empty() ? 0 : curve.back().iteration;
    m_options.onProgress({m_clock.seconds(), iterations, std::move(curve), m_plan, m_planJob});
}

Outcome Coordinator::outcome() const
{
    Outcome outcome{.curve = m_recorder.curve(), .messages = m_messages, .job = m_planJob};
    bool blamed = false;
    for (const Subsearch& subsearch : m_subsearches) {
        const std::optional<Score> score = subsearch.search->bestScore();
        if (subsearch.failed || (score && (score->complete() || !m_plan)))
            continue;
        const std::optional<Obstacle> obstacle = subsearch.search->obstacle();
        if (!score)
            outcome.messages.push_back(noPlanMessage(obstacle.value_or(Obstacle{})));
        blamed |= obstacle.has_value();
        outcome.proven |= obstacle && obstacle->proven && m_split.boundsHold;
    }
    if (!m_plan)
        return outcome;
    if (blamed)
        outcome.messages.push_back(partialPlanMessage(outcome.proven));
    outcome.proven |= m_split.leavesPartsOut || m_plan->status == Status::Optimal;
    outcome.kind = Outcome::Kind::Solved;
    outcome.plan = *m_plan;
    outcome.plan->seconds = m_clock.seconds();
    return outcome;
}

} // namespace kerfplan
