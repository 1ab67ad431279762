#pragma once

#include "core/linear/model/tally.h"
#include "core/linear/simplex/simplex.h"

namespace kerfplan::linear {

/// Makes what a plan lacks in few layouts, from a list of patterns. A basic solution has about one layout for each
/// item, so a setup is saved wherever one layout finishes two. The dive fixes such layouts while a linear program, in
/// which each pattern spreads a setup over its longest run, says that the rest can still be made.
class FinishingDive {
public:
    /// What is left to make of an item.
    struct Need {
        Count least = 0;
        Count most = 0;
    };

    struct Style {
        double finishing = 0.5; ///< setups that an open item is taken to cost
        double noise = 0;
        bool shortRuns = false; ///< it may break the least runs, at a loss, for later dives to mend
        int rivals = 1; ///< moves that are tried out for each that is made
    };

    /// `kept` holds the rest of the plan. The runs may cost no more than `mostCost`.
    FinishingDive(const Problem& problem, const Usage& kept, std::vector<Need> needs, std::vector<Pattern> patterns,
                  double mostCost, const Style& style, Effort& effort);

    /// None if it finds no way with at most so many layouts.
    std::optional<PatternPlan> run(Count mostLayouts);

private:
    struct Move {
        int pattern = 0;
        Count runs = 0;
        double loss = 0; ///< in setups, as estimated
    };

    Count runsDown(const Feed& feed, Count runs) const { return m_style.shortRuns ? runs : feed.runsDown(runs); }
    double setupShareOf(int pattern) const;
    Count longestRun(const Pattern& pattern) const;
    void apply(const Move& move, Count sign);
    bool solve();
    double outlook() const;
    std::optional<Move> moveOf(int pattern, Count runs) const;
    std::vector<Move> listMoves(bool bold);
    std::optional<Move> chooseMove(bool bold);
    bool descend(std::size_t boldMoves, Count mostLayouts);

    const Problem& m_problem;
    Effort& m_effort;
    Style m_style;
    std::vector<Need> m_needs; ///< by item
    std::vector<Pattern> m_patterns;
    std::vector<int> m_itemRows; ///< −1 for an item that is in no pattern
    std::vector<int> m_stockRows;
    std::vector<std::vector<int>> m_holders; ///< by item: its patterns
    std::vector<Count> m_longest; ///< by pattern
    std::vector<Count> m_refused; ///< by pattern: runs that left no solution
    std::vector<Count> m_fixed; ///< by pattern
    std::optional<Simplex> m_simplex; ///< its first row is the cost
    double m_costUnit = 1e-9;
    std::vector<Move> m_moves;
    Count m_layouts = 0;
    Count m_open = 0; ///< items
};

} // namespace kerfplan::linear
