#include "core/search/search.h"

#include "core/model/own_fault.h"
#include "core/model/rules.h"
#include "core/model/text.h"
#include "core/model/totals.h"

#include <algorithm>
#include <exception>
#include <thread>

namespace kerfplan {
namespace {

/// The objective less what the emptiest stock's unused share costs.
std::optional<double> fineMeasureOf(const Job& job, const ScoredPlan& plan)
{
    if (job.goal != Goal::Cost || !plan.score.complete())
        return std::nullopt;
    double unused = 0;
    for (const Layout& layout : plan.layouts) {
        const Stock& stock = job.stock[layout.stock];
        if (stock.byLength || !layout.offcuts.empty())
            continue; // the objective follows these closely already
        double filled = 0;
        for (const Piece& piece : layout.pieces)
            filled += measureOf(job, piece.size);
        unused = std::max(unused, costOf(job, stock) * (1 - filled / measureOf(job, stock.size)));
    }
    return plan.score.objective - unused;
}

/// Whether a plan can be priced or checked only once it is realised.
bool needsSteps(const Rulebook& rules)
{
    const auto timesCuts = [](const Machine& machine) { return machine.minutesPerCut > 0; };
    return rules.pricesPositions() || rules.features().has(Feature::MinWaste)
        || (isSawnInSteps(rules.job()) && std::ranges::any_of(rules.job().machines, timesCuts));
}

} // namespace

Search::Search(const Job& job, Settings settings, std::stop_token stop, Hooks hooks)
    : m_job(job)
    , m_rules(job)
    , m_stop(std::move(stop))
    , m_hooks(std::move(hooks))
    , m_bound(trivialBound(job))
{
    renew(std::move(settings));
}

void Search::renew(Settings settings)
{
    m_settings = std::move(settings);
    if (m_settings.threads <= 0)
        m_settings.threads = static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
    m_start = std::chrono::steady_clock::now();
    m_deadline = m_settings.seconds;
    m_earlierIterations += m_iterations.exchange(0);
    m_finished = false;
}

bool Search::finished() const
{
    // The deadline may move back. A proof that it has cut short must not then pass for a whole one.
    if (seconds() >= m_deadline)
        m_finished = true;
    return m_finished || m_stop.stop_requested() || (m_proven && !m_settings.polish)
        || iterations() >= m_settings.iterations.value_or(unlimited);
}

double Search::seconds() const
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count();
}

double Search::spentShare() const
{
    const double share = m_settings.iterations
        ? static_cast<double>(iterations()) / static_cast<double>(std::max<Count>(1, *m_settings.iterations))
        : seconds() / std::max(1e-9, m_settings.seconds);
    return std::min(1.0, share);
}

ScoredPlan Search::arrange(std::vector<Layout> layouts) const
{
    ScoredPlan plan{mergeWithinRules(m_rules, std::move(layouts))};
    if (m_rules.features().hasAny({Feature::LatenessCost, Feature::GradeChange}))
        putInCheapestOrder(m_job, m_rules.features(), plan.layouts);
    plan.score = scoreOf(m_job, plan.layouts);
    return plan;
}

bool Search::offerBlind(std::vector<Layout> layouts, Features blindTo, Ties ties)
{
    const bool blind = m_rules.features().hasAny(blindTo);
    const auto turnDown = [&](const std::string& why) {
        if (!blind)
            reportFault(rejectedPlanMessage(why));
        return false;
    };
    std::erase_if(layouts, [](const Layout& layout) { return layout.count <= 0 || layout.pieces.empty(); });
    const bool needed = blind || needsSteps(m_rules);
    const auto realise = [&](Layout& layout) {
        if (!needed && layout.steps.empty())
            layout.offcuts.clear(); // so that the run order may still move a bar's pieces
        return !needed || !layout.steps.empty() || m_rules.realise({&layout, 1});
    };
    if (!std::ranges::all_of(layouts, realise))
        return turnDown(translate("Planner", "One of its layouts cannot be cut."));

    auto plan = std::make_shared<const ScoredPlan>(arrange(std::move(layouts)));
    const auto improves = [&] {
        return !m_best
            || (ties == Ties::Keep ? plan->score.betterThan(m_best->score) : !m_best->score.betterThan(plan->score));
    };
    std::unique_lock lock(m_mutex);
    if (!improves())
        return false;
    lock.unlock();
    if (const auto broken = m_hooks.vet ? m_hooks.vet(plan->layouts) : std::nullopt)
        return turnDown(*broken);
    const std::optional<double> fine = m_hooks.record ? fineMeasureOf(m_job, *plan) : std::nullopt;
    lock.lock();
    if (!improves())
        return false;
    m_best.swap(plan);
    m_fine = fine;
    ++m_improvements;
    noteChange();
    return true;
}

void Search::reportFault(const std::string& message) const
{
    reportOwnFault(message);
    if (m_hooks.fault)
        m_hooks.fault(message);
}

void Search::proveBound(double bound)
{
    const std::scoped_lock lock(m_mutex);
    if (m_job.goal == Goal::Fill ? bound < m_bound : bound > m_bound) {
        m_bound = bound;
        noteChange();
    }
}

void Search::blame(Obstacle obstacle)
{
    const std::scoped_lock lock(m_mutex);
    if (!m_obstacle || !m_obstacle->proven)
        m_obstacle = std::move(obstacle);
}

void Search::trace(double current, std::optional<double> temperature, bool breaksRule)
{
    const std::scoped_lock lock(m_mutex);
    const bool aheadOfBest = !m_best || beats(m_job, current, m_best->score.objective);
    record({.current = current, .temperature = temperature, .breaksRule = breaksRule || aheadOfBest});
}

void Search::noteChange()
{
    const bool complete = m_best && m_best->score.complete();
    if (complete && beats(m_job, m_best->score.objective, m_bound)) {
        reportFault(beatenBoundMessage(m_best->score.objective, m_bound));
        m_bound = trivialBound(m_job);
    }
    m_proven = complete && nearlyEqual(m_best->score.objective, m_bound);
    record({});
}

void Search::record(Sample sample) const
{
    if (!m_hooks.record)
        return;
    sample.iteration = allIterations();
    sample.seconds = seconds();
    sample.fine = m_fine;
    if (m_best)
        sample.best = m_best->score.objective;
    if (!m_best || m_best->score.complete())
        sample.bound = m_bound;
    m_hooks.record(sample);
}

std::shared_ptr<const ScoredPlan> Search::best() const
{
    const std::scoped_lock lock(m_mutex);
    return m_best;
}

std::optional<Score> Search::bestScore() const
{
    const std::scoped_lock lock(m_mutex);
    return m_best ? std::optional(m_best->score) : std::nullopt;
}

std::vector<Layout> Search::bestLayouts() const
{
    const std::shared_ptr<const ScoredPlan> plan = best();
    return plan ? plan->layouts : std::vector<Layout>();
}

double Search::bound() const
{
    const std::scoped_lock lock(m_mutex);
    return m_bound;
}

std::optional<Obstacle> Search::obstacle() const
{
    const std::scoped_lock lock(m_mutex);
    return m_obstacle;
}

void Search::inParallel(const std::function<void(int)>& work)
{
    std::vector<std::exception_ptr> failures(m_settings.threads);
    const auto guarded = [&](int worker) {
        try {
            work(worker);
        } catch (...) {
            failures[worker] = std::current_exception();
            finish();
        }
    };
    std::vector<std::jthread> others;
    try {
        for (int worker = 1; worker < m_settings.threads; ++worker)
            others.emplace_back(guarded, worker);
    } catch (...) {
        finish(); // those that did start are waited for
        throw;
    }
    guarded(0);
    others.clear();
    for (const std::exception_ptr& failure : failures) {
        if (failure)
            std::rethrow_exception(failure);
    }
}

bool beats(const Job& job, double objective, double other)
{
    return !nearlyEqual(objective, other) && (objective > other) == (job.goal == Goal::Fill);
}

std::string rejectedPlanMessage(const std::string& violation)
{
    return translate("Planner", "A plan failed the check and was turned down. %1").with(violation);
}

std::string beatenBoundMessage(double objective, double bound)
{
    return translate("Planner", "A plan with objective %1 beats the bound %2, so that bound was dropped.")
        .with(formatNumber(objective, 6), formatNumber(bound, 6));
}

} // namespace kerfplan
