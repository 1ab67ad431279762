#include "core/linear/model/blackboard.h"

#include "core/linear/model/direct_cuts.h"
#include "core/linear/model/levelling.h"
#include <algorithm>
#include <cmath>

namespace kerfplan::linear {
namespace {

constexpr double noBound = -std::numeric_limits<double>::infinity();

} // namespace

Blackboard::Blackboard(const Problem& problem, Search& search)
    : m_problem(problem)
    , m_search(search)
    , m_runOrder(problem)
    , m_best(scored(problem.patternPlanOf(search.bestLayouts())))
    , m_leastRunCost(noBound)
{
    for (std::size_t measure = 0; measure < MeasureCount; ++measure)
        m_bounds[measure] = noBound;
    m_bounds[MissingValue] = m_bounds[MissingPieces] = m_bounds[Deviation] = 0;
    m_bounds[Objective] = problem.job->goal == Goal::Fill ? -search.bound() : search.bound();
}

std::shared_ptr<const ScoredPatterns> Blackboard::scored(PatternPlan layouts) const
{
    Score score = Tally(m_problem, layouts).score();
    addCost(m_problem, m_runOrder.arrange(layouts), score);
    return std::make_shared<const ScoredPatterns>(ScoredPatterns{std::move(layouts), score});
}

bool Blackboard::handIn(const PatternPlan& layouts)
{
    std::vector<Layout> placed;
    placed.reserve(layouts.size());
    for (const auto& [pattern, runs] : layouts) {
        std::optional<Layout> layout = m_problem.layoutOf(pattern, runs);
        if (!layout)
            return false;
        placed.push_back(std::move(*layout));
    }
    return m_search.offer(std::move(placed));
}

bool Blackboard::offer(PatternPlan layouts)
{
    // A layout that is set up twice may be what balances the loads.
    const auto unmerged = m_problem.isBalanced() ? scored(layouts) : nullptr;
    mergeEqualPatterns(layouts);
    auto plan = scored(std::move(layouts));
    const auto prefer = [&](const std::shared_ptr<const ScoredPatterns>& other) {
        if (other && other->score.betterThan(plan->score))
            plan = other;
    };
    prefer(unmerged);
    if (m_problem.has(Feature::SecondPass)) {
        const auto direct = scored(withDirectCuts(m_problem, plan->layouts));
        plan = firstDifference(direct->score, plan->score) > Setups ? direct : plan;
        prefer(direct);
    }
    if (plan->score[Breach] > 0 && m_problem.machines.size() > 1
        && m_problem.features.hasAny({Feature::LoadBalance, Feature::AvailableMinutes}))
        prefer(scored(levelled(m_problem, plan->layouts)));
    if (!plan->score.betterThan(best()->score) || (plan->score[Breach] == 0 && !handIn(plan->layouts)))
        return false;
    const std::scoped_lock lock(m_mutex);
    if (plan->score.betterThan(m_best->score))
        m_best = plan;
    return true;
}

void Blackboard::offerNothing()
{
    if (const auto plan = best(); plan->layouts.empty() && plan->score[Breach] == 0)
        m_search.offer({});
}

std::shared_ptr<const ScoredPatterns> Blackboard::best() const
{
    const std::scoped_lock lock(m_mutex);
    return m_best;
}

std::shared_ptr<const ScoredPatterns> Blackboard::sketch() const
{
    const std::scoped_lock lock(m_mutex);
    return m_sketch;
}

void Blackboard::setSketch(PatternPlan layouts)
{
    mergeEqualPatterns(layouts);
    auto plan = scored(std::move(layouts));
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
        if (!m_takesProofs || !(bound > m_bounds[measure]))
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
    if (!m_takesProofs)
        return;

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
    if (!m_takesProofs)
        return;

    {
        const std::scoped_lock lock(m_mutex);
        m_leastRunCost = std::max(m_leastRunCost.load(), least);
    }
    combineBounds();
}

double Blackboard::leastSetupCost() const
{
    return std::ranges::min_element(m_problem.feeds, {}, &Feed::setupCost)->setupCost() * real(leastSetups());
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
    const Score& score = m_best->score;
    const auto reached = [&](Measure measure) { return meetsBound(score[measure], m_bounds[measure]); };
    if (score[Breach] > 0)
        return m_bounds[MissingValue] == -noBound;
    return score[MissingPieces] == 0 ? reached(Objective) : m_incomplete && reached(MissingValue);
}

} // namespace kerfplan::linear
