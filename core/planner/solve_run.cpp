#include "core/planner/solve_run.h"

#include "core/check/plan_check.h"
#include "core/model/text.h"
#include "core/planner/finishing.h"

#include <algorithm>
#include <future>
#include <thread>

namespace kerfplan {
namespace {

/// Materials run side by side up to this many, so that each has a first plan at once and one that ends early leaves
/// its time to the others.
constexpr int mostWorkers = 32;

} // namespace

SolveRun::SolveRun(const Job& job, Split split, const Method& method, Settings settings, const SolveOptions& options)
    : m_job(job)
    , m_split(std::move(split))
    , m_method(method)
    , m_settings(std::move(settings))
    , m_options(options)
    , m_recorder(m_split.subjobs.size(), m_split.fixedObjective)
    , m_searches(m_split.subjobs.size())
{
}

Outcome SolveRun::run()
{
    const int workers = m_settings.threads == 1 ? 1 : std::min(mostWorkers, static_cast<int>(m_split.subjobs.size()));
    std::vector<std::future<void>> running;
    running.reserve(workers);
    for (int worker = 0; worker < workers; ++worker)
        running.push_back(std::async(std::launch::async, [this, workers] { work(workers); }));
    // A plan too big to collect ten times a second is collected less often, to leave the cores to the solver.
    std::chrono::duration<double> pause(0.1);
    for (const std::future<void>& worker : running) {
        while (worker.wait_for(pause) != std::future_status::ready) {
            if (!m_options.onProgress)
                continue;
            const double before = seconds();
            collect();
            pause = std::chrono::duration<double>(std::clamp(10 * (seconds() - before), 0.1, 1.0));
            std::vector<Sample> curve = m_recorder.curve();
            const Count iterations = curve.empty() ? 0 : curve.back().iteration;
            m_options.onProgress({seconds(), iterations, std::move(curve), m_plan});
        }
    }
    collect();

    Outcome outcome{.curve = m_recorder.curve(), .messages = m_messages};
    if (m_plan) {
        outcome.kind = Outcome::Kind::Solved;
        outcome.plan = *m_plan;
        outcome.plan->seconds = seconds();
        return outcome;
    }
    for (const auto& search : m_searches) {
        if (!search || search->bestScore())
            continue;
        const Obstacle obstacle = search->obstacle().value_or(Obstacle{});
        const Phrase verdict = obstacle.proven
            ? translate("Planner", "No plan can meet the rules; this is proven. %1")
            : translate("Planner", "No plan was found before time ran out; one may still exist. %1");
        outcome.messages.push_back(verdict.with(obstacle.rule));
    }
    return outcome;
}

void SolveRun::work(int workers)
{
    const int cores =
        m_settings.threads > 0 ? m_settings.threads : static_cast<int>(std::thread::hardware_concurrency());
    for (std::size_t index = m_nextSubjob++; index < m_searches.size(); index = m_nextSubjob++) {
        const std::size_t turnsLeft = (m_searches.size() - index - 1) / workers + 1;
        Settings settings = m_settings;
        settings.seconds = (m_settings.seconds - seconds()) / static_cast<double>(turnsLeft);
        settings.threads = std::max(1, cores / workers);
        try {
            solveSubjob(index, settings);
        } catch (const std::bad_alloc&) {
            note(translate("Planner", "The solver ran out of memory and was stopped."));
        } catch (const std::exception& failure) {
            note(translate("Planner", "The solver failed and was stopped: %1").with(failure.what()));
        }
    }
}

void SolveRun::solveSubjob(std::size_t index, const Settings& settings)
{
    const Subjob& subjob = m_split.subjobs[index];
    Search::Hooks hooks{.vet = [this, &subjob](const std::vector<Layout>& layouts) { return vet(subjob.job, layouts); },
                        .record = [this, index](const Sample& sample) { m_recorder.record(index, sample, seconds()); }};
    std::unique_lock lock(m_mutex);
    m_searches[index] = std::make_unique<Search>(subjob.job, settings, m_options.stop, std::move(hooks));
    Search& search = *m_searches[index];
    lock.unlock();

    if (m_options.start && checkLayouts(m_job, m_options.start->layouts).empty()) {
        search.offer(subjob.pick(m_options.start->layouts));
        if (m_searches.size() == 1 && m_options.start->bound)
            search.proveBound(*m_options.start->bound - m_split.fixedObjective);
    }
    m_method.solve(search);
}

bool SolveRun::vet(const Job& job, const std::vector<Layout>& layouts)
{
    const std::vector<Violation> violations = checkLayouts(job, layouts);
    if (!violations.empty())
        note(translate("Planner", "A plan failed the check and was turned down. %1").with(violations.front().message));
    return violations.empty();
}

void SolveRun::note(std::string message)
{
    constexpr std::size_t mostMessages = 5;
    const std::scoped_lock lock(m_mutex);
    if (m_messages.size() < mostMessages && std::ranges::find(m_messages, message) == m_messages.end())
        m_messages.push_back(std::move(message));
}

void SolveRun::collect()
{
    std::unique_lock lock(m_mutex);
    if (std::ranges::any_of(m_searches, [](const auto& search) { return !search; }))
        return;
    lock.unlock();

    std::pair<Count, double> state{0, m_split.fixedObjective};
    bool allHavePlans = true;
    for (std::size_t index = 0; index < m_searches.size(); ++index) {
        const Search& search = *m_searches[index];
        m_recorder.advance(index, search.iterations(), seconds());
        allHavePlans &= search.improvements() > 0;
        state.first += search.improvements();
        state.second += search.bound();
    }
    if (!allHavePlans || state == m_collected)
        return;
    m_collected = state;

    std::vector<Layout> layouts;
    for (std::size_t index = 0; index < m_searches.size(); ++index)
        std::ranges::move(m_split.subjobs[index].lift(m_searches[index]->bestLayouts()), std::back_inserter(layouts));
    Plan plan = finishPlan(m_job, std::move(layouts), state.second);
    plan.method = m_method.name;
    plan.seed = m_settings.seed;
    plan.seconds = seconds();
    if (const std::vector<Violation> violations = checkPlan(m_job, plan); violations.empty())
        m_plan = std::make_shared<const Plan>(std::move(plan));
    else
        note(translate("Planner", "A plan failed the check and was turned down. %1").with(violations.front().message));
}

double SolveRun::seconds() const
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count();
}

} // namespace kerfplan
