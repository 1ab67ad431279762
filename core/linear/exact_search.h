#pragma once

#include "core/linear/pattern_tree.h"

namespace kerfplan::linear {

/// Solves small jobs exactly, one measure after another, over every pattern. In larger jobs it takes the patterns
/// whose reduced costs leave them a chance of being in a better plan, if those are few.
class ExactSearch final : public Tactic {
public:
    ExactSearch(Board& board, Effort& effort);

    double share() const override;
    void advance() override;

    /// Whether every measure up to the setups is proven.
    bool done() const { return m_measure > Setups; }

private:
    std::optional<std::vector<Pattern>> promisingPatterns(const Rank& best);
    void plant();

    const Problem& m_problem;
    Board& m_board;
    Effort& m_effort;
    bool m_small;
    bool m_listed = false;
    std::optional<std::vector<Pattern>> m_all;
    std::optional<PatternTree> m_tree;
    Measure m_measure = Objective;
    bool m_wasIncomplete = false;
    double m_tooManyAt = Simplex::infinity; ///< the objective at which there were too many promising patterns
    bool m_stuck = false;
    std::int64_t m_work = 0;
};

/// Chooses anew how often to run the patterns of the best plans, on which machines, and with a piece more or less:
/// the one move that changes every batch at once, as tight machine loads need.
class Recount final : public Tactic {
public:
    Recount(Board& board, Effort& effort);

    double share() const override;
    void advance() override;

private:
    std::vector<Pattern> gatherPatterns(const RankedPlan& best);

    const Problem& m_problem;
    Board& m_board;
    Effort& m_effort;
    bool m_useful;
    int m_failures = 0;
};

} // namespace kerfplan::linear
