#pragma once

#include "core/papers/common/bars.h"
#include "core/search/linear_program.h"

namespace kerfplan::papers::salles {

/// Gilmore and Gomory's linear program, the paper's P3: the least stock that covers the demand with these patterns.
class Relaxation {
public:
    /// The plan must cover the demand.
    Relaxation(Bars bars, std::span<const PatternRun> plan);

    /// False if it was stopped or failed.
    bool solve(const LinearProgram::Stop& stop);

    /// After solve(): adds the pattern of most dual value with at most `most` pieces of each part, if it would save
    /// stock.
    bool addProfitable(std::span<const Count> most);

    const std::vector<Pattern>& patterns() const { return m_patterns; }
    std::vector<double> frequencies() const { return m_program.values(); }
    double stockUsed() const { return m_program.objective(); }

private:
    bool add(const Pattern& pattern);

    Bars m_bars;
    LinearProgram m_program;
    std::vector<Pattern> m_patterns;
};

} // namespace kerfplan::papers::salles
