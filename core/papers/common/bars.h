#pragma once

#include "core/model/plan.h"

#include <span>

namespace kerfplan::papers {

/// Pieces by part.
using Pattern = std::vector<Count>;

struct PatternRun {
    Pattern pieces;
    Count count = 0;
    bool operator==(const PatternRun&) const = default;
};

/// The textbook problem, in cells of the job's grid: one stock length in any number, and a demand for each part.
struct Bars {
    Count room = 0;
    std::vector<Count> length; ///< by part
    std::vector<Count> demand; ///< by part

    std::size_t parts() const { return length.size(); }
    Count lengthOf(const Pattern& pattern) const;

    /// The parts' indices.
    std::vector<int> longestFirst() const;
};

/// The job must have one stock, which every part fits.
Bars barsOf(const Job& job);

Count stockUsedBy(std::span<const PatternRun> runs);

/// Runs the pattern as often as it makes no piece too many, and takes that off the demand.
PatternRun exhaust(Pattern pattern, std::vector<Count>& demand);

/// Its time does not grow with the demands.
std::vector<PatternRun> firstFitDecreasing(Bars bars);

/// Pieces past a part's most quantity are left out, which may split a layout in two.
std::vector<Layout> layoutsOf(const Job& job, std::vector<PatternRun> runs);

double objectiveOf(const Job& job, std::span<const Layout> layouts);

} // namespace kerfplan::papers
