#pragma once

#include "core/linear/model/blackboard.h"
#include "core/linear/model/effort.h"
#include "core/linear/model/tactic.h"

namespace kerfplan::linear {

/// Chooses anew how often to run the patterns of the best plans, on which machines, and with a piece more or less:
/// the one move that changes every layout at once, as tight machine loads need.
class Recount final : public Tactic {
public:
    static constexpr Features handles = modelled;

    Recount(Blackboard& board, Effort& effort);

    double share() const override;
    void advance() override;

private:
    Pattern neighbourOf(Pattern pattern);
    std::vector<Pattern> gatherPatterns(const ScoredPatterns& best);

    const Problem& m_problem;
    Blackboard& m_board;
    Effort& m_effort;
    bool m_useful;
    int m_failures = 0;
};

} // namespace kerfplan::linear
