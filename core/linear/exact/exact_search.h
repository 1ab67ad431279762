#pragma once

#include "core/linear/exact/pattern_tree.h"
#include "core/linear/model/tactic.h"

namespace kerfplan::linear {

/// Solves small jobs exactly, one measure after another, over every pattern. In larger jobs it takes the patterns
/// whose reduced costs leave them a chance of being in a better plan, if those are few.
class ExactSearch final : public Tactic {
public:
    static constexpr Features handles = modelled;

    ExactSearch(Blackboard& board, Effort& effort);

    double share() const override;
    void advance() override;

    /// Whether every measure up to the setups is proven.
    bool done() const { return m_measure > Setups; }

private:
    std::optional<std::vector<Pattern>> promisingPatterns(const Score& best);
    void plant();

    const Problem& m_problem;
    Blackboard& m_board;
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

} // namespace kerfplan::linear
