#include "core/planner/solve_run.h"

#include "core/model/text.h"
#include "core/planner/finishing.h"
#include "core/planner/messages.h"

#include <algorithm>
#include <future>
#include <thread>

namespace kerfplan {
namespace {

/// Materials run side by side up to this many, so that each has a first plan at once and one that ends early leaves
/// its time to the others. More than this take turns, a core each.
constexpr int mostSideBySide = 32;

// What a method's bounder may take. Under a budget of iterations, they stand in for the seconds, so that a run repeats.
constexpr double bounderShare = 0.1;
constexpr double bounderSeconds = 0.2;
constexpr Count bounderIterations = 5000;

} // namespace

SolveRun::SolveRun(const Job& job, const Method& method, Settings settings, const SolveOptions& options)
    : m_job(job)
    , m_split(splitJob(job))
    , m_method(method)
    , m_settings(std::move(settings))
    , m_options(options)
    , m_hasStart(options.start && checkLayouts(job, options.start->layouts).empty())
    , m_recorder(m_split.subjobs.size(), m_split.fixedObjective)
    , m_shares(m_split.subjobs.size())
{
}

Outcome SolveRun::run()
{
    const std::stop_callback passOnStop(m_options.stop, [this] { m_stop.request_stop(); });
    const int subjobs = static_cast<int>(m_shares.size());
    const int workers = m_settings.threads == 1 || subjobs > mostSideBySide ? std::min(subjobs, cores()) : subjobs;
    std::vector<std::future<void>> running;
    running.reserve(workers);
    try {
        for (int worker = 0; worker < workers; ++worker)
            running.push_back(std::async(std::launch::async, [this, workers] { work(workers); }));
        std::chrono::duration<double> pause(0.1);
        for (const std::future<void>& worker : running) {
            while (worker.wait_for(pause) != std::future_status::ready) {
                const Stopwatch reporting;
                reportProgress();
                // A plan too big to collect ten times a second is collected less often, to leave the cores free.
                pause = std::chrono::duration<double>(std::clamp(10 * reporting.seconds(), 0.1, 1.0));
            }
        }
        collect();
    } catch (...) {
        m_stop.request_stop();
        running.clear();
        note(failureMessage());
        for (Share& share : m_shares)
            share.failed = true;
    }
    return outcome();
}

void SolveRun::reportProgress()
{
    if (!m_options.onProgress)
        return;
    collect();
    std::vector<Sample> curve = m_recorder.curve();
    const Count iterations = curve.empty() ? 0 : curve.back().iteration;
    m_options.onProgress({m_clock.seconds(), iterations, std::move(curve), m_plan});
}

Outcome SolveRun::outcome() const
{
    Outcome outcome{.curve = m_recorder.curve(), .messages = m_messages};
    std::optional<bool> provenPartial;
    for (const Share& share : m_shares) {
        if (share.failed)
            continue;
        const std::optional<Obstacle> obstacle = share.search->obstacle();
        if (!share.search->bestScore())
            outcome.messages.push_back(noPlanMessage(obstacle.value_or(Obstacle{})));
        else if (obstacle && !share.search->bestScore()->complete())
            provenPartial = provenPartial.value_or(false) || obstacle->proven;
    }
    if (!m_plan)
        return outcome;
    if (provenPartial)
        outcome.messages.push_back(partialPlanMessage(*provenPartial));
    outcome.kind = Outcome::Kind::Solved;
    outcome.plan = *m_plan;
    outcome.plan->seconds = m_clock.seconds();
    return outcome;
}

int SolveRun::cores() const
{
    return m_settings.threads > 0 ? m_settings.threads
                                  : std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

void SolveRun::work(int workers)
{
    for (std::size_t index = m_nextSubjob++; index < m_shares.size(); index = m_nextSubjob++) {
        try {
            const std::size_t turnsLeft = (m_shares.size() - index - 1) / workers + 1;
            Settings settings = m_settings;
            settings.seconds = (m_settings.seconds - m_clock.seconds()) / static_cast<double>(turnsLeft);
            settings.threads = std::max(1, cores() / workers);
            solveSubjob(index, std::move(settings));
        } catch (...) {
            m_shares[index].failed = true; // read only once the workers have ended
            note(failureMessage());
        }
    }
}

std::optional<double> SolveRun::outsideBoundFor(const Job& job, const Settings& settings) const
{
    if (!m_method.bounder)
        return std::nullopt;
    Settings brief{.seconds = bounderShare * settings.seconds, .threads = 1, .polish = false};
    if (settings.iterations)
        brief.iterations = std::min(*settings.iterations, bounderIterations);
    else
        brief.seconds = std::min(brief.seconds, bounderSeconds);
    Search search(job, brief, m_stop.get_token());
    m_method.bounder(search);
    return search.bound();
}

void SolveRun::solveSubjob(std::size_t index, Settings settings)
{
    const Subjob& subjob = m_split.subjobs[index];
    const Stopwatch bounding;
    const std::optional<double> outsideBound = outsideBoundFor(subjob.job, settings);
    settings.seconds -= bounding.seconds();

    const auto vet = [this, &subjob](const std::vector<Layout>& layouts) {
        return accepts(checkLayouts(subjob.job, layouts));
    };
    const auto record = [this, index, outsideBound](Sample sample) {
        if (sample.bound)
            sample.bound = stronger(*sample.bound, outsideBound);
        m_recorder.record(index, sample, m_clock.seconds());
    };
    Share& share = m_shares[index];
    {
        const std::scoped_lock lock(m_mutex);
        share.outsideBound = outsideBound;
        share.search =
            std::make_unique<Search>(subjob.job, std::move(settings), m_stop.get_token(), Search::Hooks{vet, record});
    }
    if (m_hasStart) {
        share.search->offer(subjob.pick(m_options.start->layouts));
        if (m_shares.size() == 1 && m_options.start->bound)
            share.search->proveBound(*m_options.start->bound - m_split.fixedObjective);
    }
    m_method.solve(*share.search);
}

double SolveRun::stronger(double bound, std::optional<double> other) const
{
    const double rival = other.value_or(bound);
    return m_job.goal == Goal::Fill ? std::min(bound, rival) : std::max(bound, rival);
}

bool SolveRun::accepts(const std::vector<Violation>& violations)
{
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
    {
        const std::scoped_lock lock(m_mutex);
        if (std::ranges::any_of(m_shares, [](const Share& share) { return !share.search; }))
            return;
    }
    Count improvements = 0;
    double bound = m_split.fixedObjective;
    bool allHavePlans = true;
    for (std::size_t index = 0; index < m_shares.size(); ++index) {
        const Search& search = *m_shares[index].search;
        m_recorder.advance(index, search.iterations(), m_clock.seconds());
        allHavePlans &= search.improvements() > 0;
        improvements += search.improvements();
        bound += stronger(search.bound(), m_shares[index].outsideBound);
    }
    if (!allHavePlans || std::pair(improvements, bound) == m_collected)
        return;
    m_collected = {improvements, bound};

    std::vector<Layout> layouts;
    for (std::size_t index = 0; index < m_shares.size(); ++index)
        std::ranges::move(m_split.subjobs[index].lift(m_shares[index].search->bestLayouts()),
                          std::back_inserter(layouts));
    Plan plan = finishPlan(m_job, std::move(layouts), bound);
    plan.method = m_method.name;
    plan.seed = m_settings.seed;
    plan.seconds = m_clock.seconds();
    if (accepts(checkPlan(m_job, plan)))
        m_plan = std::make_shared<const Plan>(std::move(plan));
}

} // namespace kerfplan
