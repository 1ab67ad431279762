#include "core/linear/board.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace kerfplan::linear {
namespace {

constexpr double noBound = -std::numeric_limits<double>::infinity();

std::shared_ptr<const RankedPlan> ranked(const Problem& problem, Batches batches)
{
    const Rank rank = Tally(problem, batches).rank();
    return std::make_shared<const RankedPlan>(RankedPlan{std::move(batches), rank});
}

} // namespace

Board::Board(const Problem& problem, Search& search)
    : m_problem(problem)
    , m_search(search)
    , m_best(ranked(problem, {}))
    , m_leastRunCost(noBound)
{
    m_bounds.fill(noBound);
    m_bounds[MissingValue] = m_bounds[MissingPieces] = m_bounds[Deviation] = 0;
    m_bounds[Objective] = problem.job->goal == Goal::Fill ? -search.bound() : search.bound();
    if (m_best->rank[Breach] == 0)
        search.offer({});
}

bool Board::offer(Batches batches)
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

std::shared_ptr<const RankedPlan> Board::best() const
{
    const std::scoped_lock lock(m_mutex);
    return m_best;
}

std::shared_ptr<const RankedPlan> Board::sketch() const
{
    const std::scoped_lock lock(m_mutex);
    return m_sketch;
}

void Board::setSketch(Batches batches)
{
    mergeBatches(batches);
    auto plan = ranked(m_problem, std::move(batches));
    const std::scoped_lock lock(m_mutex);
    m_sketch = std::move(plan);
}

std::shared_ptr<const Prices> Board::prices() const
{
    const std::scoped_lock lock(m_mutex);
    return m_prices;
}

void Board::setPrices(Prices prices)
{
    const std::scoped_lock lock(m_mutex);
    m_prices = std::make_shared<const Prices>(std::move(prices));
}

void Board::prove(Measure measure, double bound)
{
    {
        const std::scoped_lock lock(m_mutex);
        if (!(bound > m_bounds[measure]))
            return;
        m_bounds[measure] = bound;
    }
    if (measure == Objective)
        m_search.proveBound(m_problem.job->goal == Goal::Fill ? 0 - bound : bound);
    else if (measure <= MissingPieces && bound > 1e-6)
        proveIncomplete();
}

double Board::bound(Measure measure) const
{
    const std::scoped_lock lock(m_mutex);
    return m_bounds[measure];
}

void Board::proveSetups(Count least)
{
    {
        const std::scoped_lock lock(m_mutex);
        m_leastSetups = std::max(m_leastSetups.load(), least);
    }
    if (least > m_problem.maxSetups)
        proveIncomplete();
    combineBounds();
}

void Board::proveRunCost(double least)
{
    {
        const std::scoped_lock lock(m_mutex);
        m_leastRunCost = std::max(m_leastRunCost.load(), least);
    }
    combineBounds();
}

double Board::leastSetupCost() const
{
    return std::ranges::min(m_problem.machines, {}, &Machine::setupCost).setupCost * static_cast<double>(leastSetups());
}

void Board::combineBounds()
{
    if (m_problem.job->goal == Goal::Cost)
        prove(Objective, leastRunCost() + leastSetupCost());
    else if (m_problem.job->goal == Goal::Setups)
        prove(Objective, static_cast<double>(leastSetups()));
}

bool Board::settled() const
{
    const std::scoped_lock lock(m_mutex);
    const Rank& rank = m_best->rank;
    const auto reached = [&](Measure measure) {
        return rank[measure] <= m_bounds[measure] + 1e-9 + 1e-11 * std::abs(rank[measure]);
    };
    if (rank[Breach] > 0)
        return m_bounds[MissingValue] == -noBound;
    return rank[MissingPieces] == 0 ? reached(Objective) : m_incomplete && reached(MissingValue);
}

double grainOf(std::span<const double> amounts)
{
    for (const double scale : {1.0, 1e2, 1e4, 1e6}) {
        std::int64_t divisor = 0;
        const bool whole = std::ranges::all_of(amounts, [&](double amount) {
            const double scaled = std::abs(amount) * scale;
            if (scaled > 1e13 || std::abs(scaled - std::round(scaled)) > 1e-14 * scaled)
                return false;
            divisor = std::gcd(divisor, std::llround(scaled));
            return true;
        });
        if (whole)
            return divisor == 0 ? 1 : static_cast<double>(divisor) / scale;
    }
    return 0;
}

double roundUpTo(double grain, double bound)
{
    return grain > 0 ? grain * std::ceil(bound / grain - 1e-6 - 1e-13 * std::abs(bound / grain)) : bound;
}

double cutoffBelow(double grain, double best)
{
    if (std::isinf(best))
        return best;
    const double rounding = 1e-9 + 1e-12 * std::abs(best);
    return best
        - std::max(grain * (1 - 1e-5) - rounding, std::min(0.5 * grain + (grain > 0 ? 0 : 1e-5), 500 * rounding));
}

} // namespace kerfplan::linear
