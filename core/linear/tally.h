#pragma once

#include "core/linear/problem.h"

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

/// What making so many of an item adds to each measure. Each is convex in `made`.
Rank itemRank(const Problem& problem, const Item& item, Count made);

/// What one run of a pattern adds.
Rank runRank(const Problem& problem, const Pattern& pattern);

/// What one setup on a machine adds.
Rank setupRank(const Problem& problem, const Machine& machine);

/// A plan's totals, kept up as batches come and go.
class Tally {
public:
    explicit Tally(const Problem& problem, const Batches& batches = {});

    void add(const Batch& batch) { change(batch, 1); }
    void remove(const Batch& batch) { change(batch, -1); }

    Count made(int item) const { return m_made[item]; }
    Count used(int stock) const { return m_used[stock]; }
    Count setups() const { return m_setups; }
    double minutes(int machine) const { return m_minutes[machine]; }

    /// The most runs that the stock on hand and the machine's time leave for one more batch.
    Count runsLeft(const Feed& feed) const;

    /// Minutes between the busiest machine and the idlest.
    double loadDifference() const;

    /// The part of the breach that stock, time and setups cause, whatever the patterns hold.
    double overuse() const;

    Rank rank() const;

private:
    void change(const Batch& batch, Count sign);

    const Problem* m_problem;
    std::vector<Count> m_made;
    std::vector<Count> m_used;
    std::vector<double> m_minutes;
    Count m_setups = 0;
    Count m_stockOverdrawn = 0;
    double m_minutesPerRun = 0; ///< of the slowest machine
    std::array<long double, MeasureCount> m_sums{};
};

} // namespace kerfplan::linear
