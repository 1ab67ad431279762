#pragma once

#include "core/linear/model/problem.h"

namespace kerfplan::linear {

/// Decides whether so many runs in so many layouts can make the least quantities, on a problem's one feed and by the
/// widths alone. It tries every way to split the runs. With the runs fixed and a price on each layout's room the items
/// part company, which rules out most splits at once (Lagrange), and bounds a search over the items for the others.
class RunLengthProof {
public:
    enum class Answer { Open, Impossible, Possible, TooHard };

    /// There must be no fewer runs than setups.
    RunLengthProof(const Problem& problem, Count setups, Count runs, Effort& effort);

    static bool suits(const Problem& problem, Count setups, Count runs);

    /// Goes on for about so much work.
    Answer advance(std::int64_t work);

    /// Once the answer is Possible. It may break the rules that are not about widths.
    PatternPlan plan() const;

private:
    /// A price for each layout's room, and what follows from it.
    struct Pricing {
        std::vector<double> prices; ///< of a cell, by layout
        std::vector<double> least; ///< by item: what its pieces take, for each cell of their width
        double spare = 0; ///< the worth of all room, less what the items take at least
    };

    bool nextSplit();
    void evaluate(Pricing& pricing);
    bool isRuledOutByPrices();
    bool place(int item, std::size_t layout, Count made, std::array<double, 2> spare);

    const Problem& m_problem;
    Effort& m_effort;
    std::int64_t m_room;
    Count m_mostNeeded = 0;
    std::vector<Count> m_runs; ///< falling
    std::array<Pricing, 2> m_pricings; ///< by the runs alone, and adjusted
    std::vector<double> m_table; ///< the least price of making exactly so many pieces
    std::vector<int> m_lastLayout; ///< likewise: where the last of them lies
    std::vector<Count> m_cheapestFrom; ///< the count from this one on that costs least
    std::vector<double> m_loads; ///< by layout, where each item takes what is cheapest
    std::vector<double> m_surcharges; ///< by layout: kept from one split to the next
    std::vector<std::int64_t> m_free; ///< by layout
    std::vector<Count> m_pieces; ///< by item and layout
    std::int64_t m_nodesLeft = 0;
};

} // namespace kerfplan::linear
