#pragma once

#include "core/linear/model/blackboard.h"
#include "core/linear/relax/pricer.h"
#include "core/linear/simplex/simplex.h"

#include <set>

namespace kerfplan::linear {

/// The plan with fractions of runs and free setups, solved by column generation (Gilmore and Gomory 1961).
/// Pieces may go missing at a high price, so that it always has a solution.
class Relaxation {
public:
    /// Minimises Cost (of runs and shortages), MissingValue, or the Objective of goal fill.
    Relaxation(const Problem& problem, Measure measure, Effort& effort);

    static bool fits(const Problem& problem);

    struct Outcome {
        bool finished = false;
        double value = 0;
        double bound = -Simplex::infinity; ///< safe against rounding
    };

    struct Goalposts {
        double cutoff = Simplex::infinity; ///< it is enough to prove a bound above this
        double known = -Simplex::infinity; ///< a bound that the caller already has
        std::int64_t until = std::numeric_limits<std::int64_t>::max(); ///< of the effort spent
    };

    struct FractionalRuns {
        Pattern pattern;
        double runs = 0;
    };

    struct Range {
        Count least = 0;
        Count most = 0;
    };

    void add(const Pattern& pattern);

    /// Leaves only what these fixed layouts leave to do, with each stock's use, theirs included, in its range.
    /// `forBound` keeps every plan in: any number of setups may still add to a machine's load, and a second pass may
    /// make short runs and take on what the first could cut.
    void restrict(const Tally& fixed, std::span<const Range> stockUse, bool forBound);

    /// Values and bounds leave out the fixed layouts' run costs.
    Outcome solve(const Goalposts& goalposts);

    std::vector<FractionalRuns> support() const;

    /// Whether the last solution makes every least quantity.
    bool missesNothing() const;
    bool countsStock(int stock) const { return m_stockRow[stock] >= 0; }

    /// Of the last solve that went as far as pricing.
    const Prices& prices() const { return m_prices; }

    /// The pattern cut down to what is left to make, with the most runs that may be of use; none if it is of no use.
    std::optional<PatternRuns> usable(const Pattern& pattern) const;

    double runCost(const Pattern& pattern) const { return m_measure == Cost ? m_problem.runCost(pattern) : 0; }

    /// Of so many runs in stacks, without their setup.
    double costOf(const PatternRuns& layout) const;

    /// Every value of a whole plan is a multiple of this, unless it is 0.
    double costStep() const { return m_costStep; }

private:
    int numberRows();
    void addItemVariables();
    void addLimitVariables();
    std::vector<Simplex::Entry> loadEntries(int machine, double minutes) const;
    std::vector<Simplex::Entry> feedEntries(const Feed& feed, Count pieces) const;
    void restrictItem(int row, const Tally& fixed, bool secondPassIsOver);
    Count fewestRunsOn(const Feed& feed) const { return m_forBound ? feed.fewestRuns() : feed.usefulRuns; }
    bool isOpen(const Pattern& pattern) const;
    double priceAndBound(std::vector<Pattern>& found);
    void dropIdleColumns();

    const Problem& m_problem;
    Measure m_measure;
    Effort& m_effort;
    bool m_covers; ///< surplus pieces can be left out, so rows need no upper limit
    bool m_forBound = true;
    std::vector<int> m_stockRow;
    std::vector<int> m_timeRow;
    std::vector<int> m_balanceRow;
    Simplex m_simplex;
    Pricer m_pricer;
    double m_unit = 0; ///< of the measure, in the simplex
    double m_minute = 1e-9; ///< minutes in a unit of the machines' rows
    double m_offset = 0;
    double m_costStep = 0;
    double m_mostRuns = 0;
    std::vector<Count> m_targets;
    std::vector<Count> m_caps;
    std::vector<bool> m_feedOpen;
    int m_firstPadding = 0;
    int m_firstPattern = 0;
    std::vector<Pattern> m_patterns;
    std::set<Pattern> m_known;
    Prices m_prices;
};

} // namespace kerfplan::linear
