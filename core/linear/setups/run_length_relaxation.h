#pragma once

#include "core/linear/model/problem.h"
#include "core/linear/simplex/simplex.h"
#include "core/search/knapsack.h"

namespace kerfplan::linear {

/// A relaxation that sees setups: each column is a pattern with its runs, pays one setup, and counts for no more of an
/// item than is needed (Vanderbeck 2000). Of the rules it keeps the widths, the groups and the stock on hand.
class RunLengthRelaxation {
public:
    RunLengthRelaxation(const Problem& problem, Effort& effort);

    /// Whether a round of pricing is quick, and no run pays out.
    static bool suits(const Problem& problem);

    void add(const PatternRuns& layout);

    struct Round {
        double value = Simplex::infinity; ///< no later round has a bound above this
        double bound = -Simplex::infinity; ///< on the cost of complete plans
        double setups = 0;
        bool finished = false;
    };

    /// Solves and prices once, for the plans with so many setups.
    Round improve(Count leastSetups, Count mostSetups);

private:
    /// A count of runs for the feeds of one group.
    struct Case {
        int group = 0;
        Count runs = 0;
    };

    static std::vector<Case> casesOf(const Problem& problem);
    void listGoods(const Case& runs, std::span<const double> duals, int shift);
    double priceOf(int feed, Count runs, std::span<const double> duals) const;
    double fractionalValue(std::int64_t room);
    double gainOf(const Case& runs, std::span<const double> duals, int& added);

    const Problem& m_problem;
    Effort& m_effort;
    std::vector<Case> m_cases;
    std::vector<std::vector<int>> m_feeds; ///< by group, the roomiest first
    std::vector<double> m_runCosts; ///< by feed
    std::vector<int> m_stockRows;
    int m_setupsRow;
    Simplex m_simplex;
    double m_unit = 0;
    int m_firstLayout = 0;
    std::vector<KnapsackItem> m_goods;
    std::vector<int> m_items; ///< by good
    KnapsackTable m_table;
};

} // namespace kerfplan::linear
