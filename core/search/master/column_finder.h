#pragma once

#include "core/search/master/layout_source.h"
#include "core/search/master/run_program.h"
#include "core/search/random.h"

namespace kerfplan {

/// Finds the columns that a RunProgram lacks: in the pool first, then from the engine.
class ColumnFinder {
public:
    ColumnFinder(const Residual& residual, const Tariff& tariff, LayoutPool& pool, Random& random, bool longRuns);

    /// Adds the column as far as the residual still allows it: with fewer runs, and with fewer pieces.
    void carryOver(RunProgram& program, const RunColumn& column);

    // Each gives the number of columns added. The program must be solved.
    int searchPool(RunProgram& program);
    int ask(RunProgram& program, const LayoutSource& source, int effort);

private:
    Count mostRunsOf(const PooledLayout& entry) const;

    /// The run length of least reduced cost, with that cost. No runs if the residual allows none.
    std::pair<double, RunColumn> bestColumnOf(const RunProgram& program, const PooledLayout& entry,
                                              Count mostRuns) const;
    std::vector<Count> runLengthsFor(const LayoutRules& feed);
    void limitPieces(Count runs);

    const Residual& m_residual;
    const Tariff& m_tariff;
    LayoutPool& m_pool;
    Random& m_random;
    bool m_longRuns; ///< false: a column is one stack, and is used many times
    std::vector<Count> m_wanted; ///< by part
    std::vector<Count> m_allowed;
    std::vector<int> m_openParts;
    std::vector<const LayoutRules*> m_openFeeds;
    std::vector<RunColumn> m_usable; ///< of the pool, each with its most runs
    std::size_t m_sifted = 0; ///< the entries of the pool that have been looked at for those
    std::vector<Count> m_most; ///< pieces in a layout, by part
};

} // namespace kerfplan
