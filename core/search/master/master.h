#pragma once

#include "core/search/master/column_finder.h"
#include "core/search/search.h"

namespace kerfplan {

/// Chooses how often to run which layout on which machine, whatever the layouts look like: an engine supplies them.
/// It generates columns, fixes the most used and goes on with the rest, first for the whole job and then again and
/// again for a few layouts of the best plan. It proves no bound. One thread may use it.
class Master {
public:
    Master(Search& search, LayoutSource source, Random& random);

    /// Whether the job's goal is cost or fill, and its parts are few enough for a linear program to pay.
    static bool suits(const Rulebook& rules);

    /// Offers plans until the search has spent this share of its budget, is proven, or has long gained nothing.
    void run(double untilShare);

private:
    using Solution = std::vector<std::pair<RunColumn, double>>;

    /// What one dive starts from.
    struct Opening {
        Residual residual;
        std::vector<RunColumn> freed;
        double fixedCost = 0; ///< of the residual's layouts, on the tariff's scale
        double bestCost = LinearProgram::infinity; ///< of the whole best plan, likewise
    };

    bool over() const;
    Opening open(bool whole);
    std::vector<Count> runsToFree(const std::vector<Layout>& layouts);
    double shortageCostOf(const Residual& residual) const;
    void dive(Opening opening);
    bool generate(RunProgram& program, ColumnFinder& finder, int rounds, int mostEffort);
    double fix(Residual& residual, const Solution& solution, bool longRuns);
    void offer(const Residual& residual);

    Search& m_search;
    const Rulebook& m_rules;
    LayoutSource m_source;
    Random& m_random;
    Tariff m_tariff;
    LayoutPool m_pool;
    double m_untilShare = 1;
    int m_dives = 0;
    int m_idleDives = 0;
};

} // namespace kerfplan
