#pragma once

#include "core/linear/model/blackboard.h"
#include "core/linear/model/tactic.h"
#include "core/linear/setups/run_length_proof.h"
#include "core/linear/setups/run_length_relaxation.h"

namespace kerfplan::linear {

/// Bounds the cost where setups have a price, for each number of setups in turn: first by the relaxation with run
/// lengths, and then, for a few setups, by ruling out one count of runs after another. It always works on the lowest.
class SetupBound final : public Tactic {
public:
    /// It leaves rules out, which keeps a bound true. But a second pass adds setups that make no item.
    static constexpr Features handles = modelled - Features{Feature::SecondPass};

    SetupBound(Blackboard& board, Effort& effort);

    double share() const override;
    void advance() override;

private:
    /// The plans with so many setups.
    struct Node {
        Count least = 0;
        Count most = 0;
        double bound = 0;
        bool relaxed = false; ///< the relaxation has no more to say
    };

    double boundOf(const Node& node) const;
    double rounded(const Node& node, double bound) const;
    void start(const ScoredPatterns& best);
    void relax(Node& node);
    void prove(Node& node);

    const Problem& m_problem;
    Blackboard& m_board;
    Effort& m_effort;
    double m_setupCost; ///< the lowest
    bool m_hopeful;
    double m_costStep = 0; ///< of what the relaxation's plans cost beyond that
    double m_wholeStep = 0; ///< of all that they cost
    std::optional<RunLengthRelaxation> m_relaxation;
    std::vector<Node> m_nodes;
    std::optional<RunLengthProof> m_proof;
    std::pair<Count, Count> m_question; ///< the proof's setups and runs
    std::int64_t m_work = 0;
};

} // namespace kerfplan::linear
