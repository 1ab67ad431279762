#pragma once

#include "core/linear/model/problem.h"

namespace kerfplan::linear {

/// What plans are ranked by, most important first. Lower is better in each.
enum Measure : std::size_t {
    Breach, ///< how far the limits that layouts share are passed, roughly in runs; 0 in a valid plan
    MissingValue,
    MissingPieces,
    Objective, ///< negated under goal fill
    Cost,
    Deviation,
    Material,
    Setups,
    Scatter, ///< minus Σ runs · remnant²
    MeasureCount
};

using Rank = std::array<double, MeasureCount>;

/// The first measure in which two ranks differ by more than rounding, or MeasureCount.
std::size_t firstDifference(const Rank& first, const Rank& second);

bool ranksBefore(const Rank& first, const Rank& second);

/// Whether the plan keeps every limit and leaves nothing uncut.
bool isComplete(const Rank& rank);
/// Whether a plan's measure is down to its bound, but for rounding.
bool meetsBound(double value, double bound);

/// What making so many of an item adds to each measure. Each is convex in `made`.
Rank itemRank(const Problem& problem, const Item& item, Count made);

/// What one run of a pattern adds.
Rank runRank(const Problem& problem, const Pattern& pattern);

/// What one setup on a machine adds.
Rank setupRank(const Problem& problem, const Machine& machine);

/// What a plan takes of the stock, the machines' time and the setups, whatever its patterns hold.
class Usage {
public:
    explicit Usage(const Problem& problem);

    void clear();

    /// Adds a batch's setup and runs, or with a sign of −1 takes them away.
    void change(const Feed& feed, Count runs, Count sign);

    Count used(int stock) const { return m_used[stock]; }
    Count setups() const { return m_setups; }
    double minutes(int machine) const { return m_minutes[machine]; }

    /// The most runs that the stock on hand and the machine's time leave for one more batch.
    Count runsLeft(const Feed& feed) const;

    /// How far these limits are passed, roughly in runs.
    double overuse() const;

protected:
    const Problem* m_problem;

private:
    std::vector<Count> m_used;
    std::vector<double> m_minutes;
    Count m_setups = 0;
    Count m_stockOverdrawn = 0;
    double m_minutesPerRun = 1e-3; ///< of the slowest machine
};

/// A plan's totals, kept up as batches come and go.
class Tally : public Usage {
public:
    explicit Tally(const Problem& problem, const Batches& batches = {});

    void add(const Batch& batch) { count(batch, 1); }
    void remove(const Batch& batch) { count(batch, -1); }

    Count made(int item) const { return m_made[item]; }
    Rank rank() const;

private:
    void count(const Batch& batch, Count sign);

    std::vector<Count> m_made;
    std::array<long double, MeasureCount> m_sums{};
};

} // namespace kerfplan::linear
