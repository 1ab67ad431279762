#include "core/packing/plan/plan_exchange.h"

#include "core/packing/plan/machine_choice.h"
#include "core/packing/plan/tidying.h"

#include "core/model/stretches.h"
#include "core/model/totals.h"
#include "core/packing/bound/bounds.h"
#include "core/packing/bound/least_price.h"
#include <algorithm>

namespace kerfplan::packing {

PlanExchange::PlanExchange(const Instance& instance, Search& search)
    : m_instance(instance)
    , m_search(search)
{
}

bool PlanExchange::submit(std::vector<Pattern> patterns, Search::Ties ties) const
{
    dropWhatDoesNotPay(m_instance, patterns);
    dropSurplus(m_instance, patterns);
    cutExtrasFromTrim(m_instance, patterns);
    std::vector<Layout> layouts(patterns.size());
    const int threads = m_search.best() ? 1 : m_search.settings().threads; // later, the others are searching
    inStretches(patterns.size(), threads, [&](std::size_t first, std::size_t end) {
        for (std::size_t index = first; index < end; ++index) {
            tidy(m_instance, patterns[index]);
            layouts[index] = m_instance.toLayout(patterns[index]);
        }
    });
    return m_search.offer(fitToMachines(m_instance.rules, std::move(layouts)), ties);
}

void PlanExchange::proveRunsCost(const Instance& proof, double runsCost) const
{
    runsCost = roundRunsCostUp(proof, runsCost);
    for (double known = m_leastRunsCost; runsCost > known && !m_leastRunsCost.compare_exchange_weak(known, runsCost);) {
    }
    m_search.proveBound(costBound(proof, runsCost));
}

bool PlanExchange::usesLeastStock(const std::vector<Pattern>& patterns) const
{
    double cost = 0;
    for (const Pattern& pattern : patterns)
        cost += static_cast<double>(pattern.count) * leastPriceOf(m_instance, m_instance.types[pattern.type]).perRun;
    return !m_instance.uses(Feature::ByLength) && nearlyEqual(cost, m_leastRunsCost);
}

std::vector<Pattern> PlanExchange::best() const
{
    std::vector<Pattern> patterns;
    for (const Layout& layout : m_search.bestLayouts())
        patterns.push_back(m_instance.toPattern(layout));
    return patterns;
}

double PlanExchange::bestRuns() const
{
    const std::shared_ptr<const ScoredPlan> plan = m_search.best();
    if (!plan)
        return 0;
    double runs = 0;
    for (const Layout& layout : plan->layouts)
        runs += static_cast<double>(layout.count);
    return runs;
}

bool PlanExchange::partial() const
{
    const std::optional<Score> score = m_search.bestScore();
    return !score || !score->complete();
}

double stockCostOf(const Instance& instance, const std::vector<Pattern>& patterns)
{
    double cost = 0;
    for (const Pattern& pattern : patterns)
        cost += static_cast<double>(pattern.count) * instance.types[pattern.type].runCost;
    return cost;
}

std::vector<Count> madeBy(const Instance& instance, const std::vector<Pattern>& patterns)
{
    std::vector<Count> made(instance.items.size());
    for (const Pattern& pattern : patterns) {
        for (const Placement& piece : pattern.pieces)
            made[piece.item] += pattern.count;
    }
    return made;
}

} // namespace kerfplan::packing
