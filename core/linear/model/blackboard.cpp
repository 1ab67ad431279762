#include "core/linear/model/blackboard.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::linear {
namespace {

constexpr double noBound = -std::numeric_limits<double>::infinity();

std::shared_ptr<const RankedPlan> ranked(const Problem& problem, Batches batches)
{
    const Rank rank = Tally(problem, batches).rank();
    return std::make_shared<const RankedPlan>(RankedPlan{std::move(batches), rank});
}

} // namespace

Blackboard::Blackboard(const Problem& problem, Search& search)
    : m_problem(problem)
    , m_search(search)
    , m_best(ranked(problem, {}))
    , m_leastRunCost(noBound)
{
    m_bounds.fill(noBound);
    m_bounds[MissingValue] = m_bounds[MissingPieces] = m_bounds[Deviation] = 0;
    m_bounds[Objective] = problem.job->goal == Goal::Fill ? -search.bound() : search.bound();
}

bool Blackboard::offer(Batches batches)
{
    // A layout that is set up twice may be what balances the loads.
    const auto unmerged = m_problem.job->maxLoadDifference ? ranked(m_problem, batches) : nullptr;
    mergeBatches(batches);
    auto plan = ranked(m_problem, std::move(batches));
    if (unmerged && ranksBefore(unmerged->rank, plan->rank))
        plan = unmerged;
    {
        const std::scoped_lock lock(m_mutex);
        if (!ranksBefore(plan->rank, m_best->rank))
            return false;
        m_best = plan;
    }
    if (plan->rank[Breach] == 0)
        m_search.offer(m_problem.layoutsOf(plan->batches));
    return true;
}

void Blackboard::offerNothing()
{
    if (const auto plan = best(); plan->batches.empty() && plan->rank[Breach] == 0)
        m_search.offer({});
}

std::shared_ptr<const RankedPlan> Blackboard::best() const
{
    const std::scoped_lock lock(m_mutex);
    return m_best;
}

std::shared_ptr<const RankedPlan> Blackboard::sketch() const
{
    const std::scoped_lock lock(m_mutex);
    return m_sketch;
}

void Blackboard::setSketch(Batches batches)
{
    mergeBatches(batches);
    auto plan = ranked(m_problem, std::move(batches));
    const std::scoped_lock lock(m_mutex);
    m_sketch = std::move(plan);
}

std::shared_ptr<const Prices> Blackboard::prices() const
{
    const std::scoped_lock lock(m_mutex);
    return m_prices;
}

void Blackboard::setPrices(Prices prices)
{
    const std::scoped_lock lock(m_mutex);
    m_prices = std::make_shared<const Prices>(std::move(prices));
}

void Blackboard::prove(Measure measure, double bound)
{
    {
        const std::scoped_lock lock(m_mutex);
        if (!(bound > m_bounds[measure]))
            return;
        m_bounds[measure] = bound;
    }
    if (measure == Objective)
        m_search.proveBound(m_problem.job->goal == Goal::Fill ? 0 - bound : bound); // −bound could be −0
    else if (measure <= MissingPieces && bound > 1e-6)
        proveIncomplete();
}

double Blackboard::bound(Measure measure) const
{
    const std::scoped_lock lock(m_mutex);
    return m_bounds[measure];
}

void Blackboard::proveSetups(Count least)
{
    {
        const std::scoped_lock lock(m_mutex);
        m_leastSetups = std::max(m_leastSetups.load(), least);
    }
    if (least > m_problem.maxSetups)
        proveIncomplete();
    combineBounds();
}

void Blackboard::proveRunCost(double least)
{
    {
        const std::scoped_lock lock(m_mutex);
        m_leastRunCost = std::max(m_leastRunCost.load(), least);
    }
    combineBounds();
}

double Blackboard::leastSetupCost() const
{
    return std::ranges::min(m_problem.machines, {}, &Machine::setupCost).setupCost * real(leastSetups());
}

void Blackboard::combineBounds()
{
    if (m_problem.job->goal == Goal::Cost)
        prove(Objective, leastRunCost() + leastSetupCost());
    else if (m_problem.job->goal == Goal::Setups)
        prove(Objective, real(leastSetups()));
}

bool Blackboard::settled() const
{
    const std::scoped_lock lock(m_mutex);
    const Rank& rank = m_best->rank;
    const auto reached = [&](Measure measure) { return meetsBound(rank[measure], m_bounds[measure]); };
    if (rank[Breach] > 0)
        return m_bounds[MissingValue] == -noBound;
    return rank[MissingPieces] == 0 ? reached(Objective) : m_incomplete && reached(MissingValue);
}

} // namespace kerfplan::linear
