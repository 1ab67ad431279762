#pragma once

#include "core/linear/model/problem.h"
#include "core/model/score.h"

namespace kerfplan::linear {

// The engine minimises every measure, so under goal fill its scores hold the objective negated.
using Measure = Score::Measure;
using enum Score::Measure;

/// Whether a plan's measure is down to its bound, but for rounding.
bool meetsBound(double value, double bound);

/// What making so many of an item adds to each measure. Each is convex in `made`.
Score itemScore(const Problem& problem, const Item& item, Count made);

/// What so many runs of a pattern add at this price, without their setup.
Score runScore(const Problem& problem, const Pattern& pattern, const RunPrice& price, Count runs);

/// What one setup adds.
Score setupScore(const Problem& problem, double setupCost);

/// Under goal cost, it goes into the objective too.
void addCost(const Problem& problem, double cost, Score& score);

/// Roughly what a run takes: the unit in which minutes are weighed against runs.
double usualMinutesOf(const Machine& machine);

/// What a plan takes of the stock, the machines' time and the setups, whatever its patterns hold.
class Usage {
public:
    explicit Usage(const Problem& problem);

    void clear();

    /// Adds a layout's setup and runs, or with a sign of −1 takes them away.
    void change(const Feed& feed, Count runs, Count pieces, Count sign);

    Count used(int stock) const { return m_used[stock]; }
    Count setups() const { return m_setups; }
    double minutes(int machine) const { return m_minutes[machine]; }

    /// The most runs that the stock on hand and the machine's time leave for one more layout.
    Count runsLeft(const Feed& feed, Count pieces = 1) const;

    /// How far the machines' loads pass their limits.
    double minutesOver() const;

    /// How far these limits are passed, roughly in runs.
    double overuse() const;

protected:
    const Problem* m_problem;
    double m_gradeChangeCost = 0;

private:
    void changeGrade(const Feed& feed, Count sign);

    std::vector<Count> m_used;
    std::vector<int> m_layoutsOfGrade; ///< by machine and material; empty if a change takes no time
    std::vector<int> m_grades; ///< by machine
    Count m_badCounts = 0; ///< layouts whose runs are too few, or no multiple
    std::vector<double> m_minutes;
    Count m_setups = 0;
    Count m_stockOverdrawn = 0;
    double m_minutesPerRun = 1e-3; ///< of the slowest machine
};

/// A plan's totals, kept up as layouts come and go.
class Tally : public Usage {
public:
    explicit Tally(const Problem& problem, const PatternPlan& layouts = {});

    void add(const PatternRuns& layout) { count(layout, 1); }
    void remove(const PatternRuns& layout) { count(layout, -1); }

    Count made(int item) const { return m_made[item]; }

    /// The pieces short of the item's least. Of a parent: more are cut up than are made, or fewer if it is negative.
    Count lacking(int item) const
    {
        const Item& of = m_problem->items[item];
        return (of.isParent() ? used(of.parentStock) : of.least) - m_made[item];
    }

    /// The most runs up to these that are allowed and strand no item; 0 if there are none.
    Count runsThatStrandNothing(const Pattern& pattern, Count runs) const;

    /// Without lateness.
    Score score() const;

private:
    void count(const PatternRuns& layout, Count sign);

    std::vector<Count> m_made;
    std::vector<int> m_parents;
    std::array<long double, MeasureCount> m_sums{};
};

} // namespace kerfplan::linear
