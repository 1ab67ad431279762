#pragma once

#include "core/linear/relax/relaxation.h"

namespace kerfplan::linear {

/// Makes the relaxation whole: fixes runs of its patterns, solves what is left, and backs up a limited number of
/// times where the bound shows that it has gone wrong (Sadykov and others 2019).
class Dive {
public:
    struct Style {
        Count holdBack = 0; ///< runs of each pattern that are not fixed wholesale
        double noise = 0;
        int discrepancies = 0;
        std::int64_t work = 0; ///< no backing up after so much
    };

    struct Result {
        PatternPlan layouts;
        double value = 0;
    };

    Dive(const Problem& problem, Relaxation& relaxation, Effort& effort, std::vector<Relaxation::Range> stockUse);

    /// The first plan whose value does not pass cutoff(), which may fall meanwhile.
    std::optional<Result> run(const Style& style, const std::function<double()>& cutoff);

    /// After a run without a result: the layouts fixed at the deepest point from which the rest could be made in
    /// fractions of runs. Only kept under least runs, which can block the last steps of a good dive.
    const PatternPlan& furthest() const { return m_furthest; }

private:
    enum class End { Found, Pruned, Failed };

    End descend(double known, int discrepancies);
    End fixNext(double known, int discrepancies);
    End branch(std::vector<Relaxation::FractionalRuns> shares, double value, int discrepancies);
    bool fix(const Pattern& pattern, Count runs);
    bool fixFewest(const Pattern& pattern);
    void unfixDownTo(std::size_t size);

    const Problem& m_problem;
    Relaxation& m_relaxation;
    Effort& m_effort;
    std::vector<Relaxation::Range> m_stockUse;
    Style m_style;
    std::function<double()> m_cutoff;
    std::int64_t m_until = 0;
    int m_depth = 0;
    Tally m_tally;
    PatternPlan m_fixed;
    PatternPlan m_furthest;
    Count m_furthestRuns = -1;
    double m_fixedCost = 0;
    double m_value = 0;
    std::vector<Pattern> m_tried;
};

} // namespace kerfplan::linear
