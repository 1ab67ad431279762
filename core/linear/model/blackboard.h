#pragma once

#include "core/linear/model/run_order.h"
#include "core/linear/model/tally.h"
#include "core/search/search.h"

namespace kerfplan::linear {

/// What the linear program says that things are worth, in cost.
struct Prices {
    std::vector<double> item; ///< one piece
    std::vector<double> feed; ///< one run's share of scarce stock and time
    std::vector<double> piece; ///< by feed: what cutting one piece costs, scarce time included
    std::vector<Count> caps; ///< the most pieces of each item in the patterns that were priced
    double costStep = 0; ///< of what a plan costs, setups aside
    double bound = 0; ///< setups aside, a complete plan costs at least this plus any of its patterns' reduced cost
};

struct ScoredPatterns {
    PatternPlan layouts;
    Score score;
};

/// What the workers share: the bounds, the prices, and the patterns of the search's best plan. Any thread may call any
/// member.
class Blackboard {
public:
    Blackboard(const Problem& problem, Search& search);

    const Problem& problem() const { return m_problem; }
    Search& search() const { return m_search; }

    const RunOrder& runOrder() const { return m_runOrder; }

    /// Hands a plan to the search, levelled if its loads need that. True if it is the new best. A plan that breaks a
    /// shared limit is only kept here, until there is a valid one.
    bool offer(PatternPlan layouts);

    /// Hands in the empty plan, if that is valid and still the best.
    void offerNothing();
    /// Never null.
    std::shared_ptr<const ScoredPatterns> best() const;

    /// The plan with the cheapest runs, which may break a rule on setups: a place to start from. May be null.
    std::shared_ptr<const ScoredPatterns> sketch() const;
    void setSketch(PatternPlan layouts);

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
    void proveIncomplete() { m_incomplete = m_incomplete || m_takesProofs; }
    bool incomplete() const { return m_incomplete; }

    /// For a problem that lacks some of the job's plans. Call it before the workers start.
    void takeNoMoreProofs() { m_takesProofs = false; }
    bool takesProofs() const { return m_takesProofs; }

    /// Whether only the ties are left to work on, or it is proven that no plan is valid.
    bool settled() const;

private:
    std::shared_ptr<const ScoredPatterns> scored(PatternPlan layouts) const;
    bool handIn(const PatternPlan& layouts);
    void combineBounds();

    const Problem& m_problem;
    Search& m_search;
    RunOrder m_runOrder;
    bool m_takesProofs = true;
    mutable std::mutex m_mutex;
    std::shared_ptr<const ScoredPatterns> m_best;
    std::shared_ptr<const ScoredPatterns> m_sketch;
    std::shared_ptr<const Prices> m_prices;
    Score m_bounds{};
    std::atomic<Count> m_leastSetups = 0;
    std::atomic<double> m_leastRunCost;
    std::atomic<bool> m_incomplete = false;
};

} // namespace kerfplan::linear
