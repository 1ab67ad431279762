#pragma once

#include "core/packing/model/instance.h"
#include "core/search/search.h"

namespace kerfplan::packing {

/// Where the searches hand in their patterns and fetch the best so far, which the Search holds. Safe to use from any
/// thread.
class PlanExchange {
public:
    PlanExchange(const Instance& instance, Search& search);

    const Instance& instance() const { return m_instance; }
    Search& search() const { return m_search; }

    /// Makes a valid plan of any patterns that keep the stock on hand and the most quantities: tidies each layout,
    /// cuts optional pieces from the trim, and meets the machines' rules. True if it is the new best.
    bool submit(std::vector<Pattern> patterns, Search::Ties ties = Search::Ties::Keep) const;

    /// Hands in a lower limit on the runs' cost (see bound/bounds.h), and the bound that follows from it. `proof` is
    /// the instance that it was proven on.
    void proveRunsCost(const Instance& proof, double runsCost) const;

    /// Whether no complete plan spends less on its runs than these patterns.
    bool usesLeastStock(const std::vector<Pattern>& patterns) const;

    std::vector<Pattern> best() const;

    /// How many stocks the best plan cuts.
    double bestRuns() const;

    /// Whether the best plan leaves required pieces out, or there is none yet.
    bool partial() const;

    /// Whether the objective cannot be improved, so that only the ties are left.
    bool settled() const { return m_search.finished() || m_search.proven(); }

    /// Whether a method whose turn ends at this share of the budget must end.
    bool over(double untilShare) const { return settled() || m_search.spentShare() >= untilShare; }

private:
    const Instance& m_instance;
    Search& m_search;
    mutable std::atomic<double> m_leastRunsCost = 0;
};

/// By GridRules::runCost.
double stockCostOf(const Instance& instance, const std::vector<Pattern>& patterns);

/// By item.
std::vector<Count> madeBy(const Instance& instance, const std::vector<Pattern>& patterns);

} // namespace kerfplan::packing
