#pragma once

#include "core/linear/model/tally.h"
#include "core/search/search.h"

namespace kerfplan::linear {

/// What the linear program says that things are worth, in cost.
struct Prices {
    std::vector<double> item; ///< one piece
    std::vector<double> feed; ///< one run's share of scarce stock and time
    std::vector<Count> caps; ///< the most pieces of each item in the patterns that were priced
    double costStep = 0; ///< of what a plan costs, setups aside
    double bound = 0; ///< setups aside, a complete plan costs at least this plus any of its patterns' reduced cost
};

struct RankedPlan {
    Batches batches;
    Rank rank{};
};

/// What the workers share: the best plan, the bounds and the prices. Any thread may call any member.
class Blackboard {
public:
    Blackboard(const Problem& problem, Search& search);

    const Problem& problem() const { return m_problem; }
    Search& search() const { return m_search; }

    /// True if it is the new best. A plan that breaks a shared limit is kept until there is a valid one.
    bool offer(Batches batches);

    /// Hands in the empty plan, if that is valid and still the best.
    void offerNothing();
    /// Never null.
    std::shared_ptr<const RankedPlan> best() const;

    /// The plan with the cheapest runs, which may break a rule on setups: a place to start from. May be null.
    std::shared_ptr<const RankedPlan> sketch() const;
    void setSketch(Batches batches);

    /// May be null.
    std::shared_ptr<const Prices> prices() const;
    void setPrices(Prices prices);

    /// No valid plan that is as good as the best in the measures before this one is below `bound` in it.
    /// The objective's bound holds for complete plans.
    void prove(Measure measure, double bound);
    double bound(Measure measure) const;

    /// No complete plan has fewer setups, or spends less on runs and shortages.
    void proveSetups(Count least);
    void proveRunCost(double least);
    Count leastSetups() const { return m_leastSetups; }
    double leastRunCost() const { return m_leastRunCost; }

    /// The least that a complete plan pays for its setups.
    double leastSetupCost() const;

    /// No complete plan exists.
    void proveIncomplete() { m_incomplete = true; }
    bool incomplete() const { return m_incomplete; }

    /// Whether only the ties are left to work on, or it is proven that no plan is valid.
    bool settled() const;

private:
    void combineBounds();

    const Problem& m_problem;
    Search& m_search;
    mutable std::mutex m_mutex;
    std::shared_ptr<const RankedPlan> m_best;
    std::shared_ptr<const RankedPlan> m_sketch;
    std::shared_ptr<const Prices> m_prices;
    Rank m_bounds{};
    std::atomic<Count> m_leastSetups = 0;
    std::atomic<double> m_leastRunCost;
    std::atomic<bool> m_incomplete = false;
};

} // namespace kerfplan::linear
