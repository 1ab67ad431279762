#pragma once

#include "core/linear/model/tactic.h"
#include "core/linear/relax/dive.h"
#include "core/linear/relax/like_items.h"

namespace kerfplan::linear {

/// The least stock, or the most value, with setups left aside. It solves the relaxation, branches on how many of
/// each stock are used, and dives wherever the bound leaves room for a better plan.
class StockSearch final : public Tactic {
public:
    static constexpr Features handles = modelled;

    /// The measure is one that a Relaxation takes. `problem` is the board's own, or, under the goals that have no
    /// relaxation, the same with exact quantities: then it gives prices and plans, but no bounds.
    StockSearch(const Problem& problem, Measure measure, Blackboard& board, Effort& effort);

    /// Searches the merged problem, and hands in plans, prices and bounds for the board's own.
    StockSearch(const LikeItems& like, Measure measure, Blackboard& board, Effort& effort);

    double share() const override;
    void advance() override;

private:
    struct Node {
        std::vector<Relaxation::Range> stockUse;
        double bound = -Simplex::infinity;
        int dives = 0;
        bool leaf = false;
    };

    bool boundsHold() const { return m_like || &m_problem == &m_board.problem(); }
    double bestValue() const;
    double cutoff() const;
    void solveRoot();
    void expand(Node node);
    bool dive(std::vector<Relaxation::Range> stockUse, int attempt);
    void publishBound();

    const Problem& m_problem;
    const LikeItems* m_like = nullptr;
    Measure m_measure;
    Blackboard& m_board;
    Effort& m_effort;
    std::optional<Relaxation> m_relaxation;
    Node m_root;
    bool m_rootSolved = false;
    std::vector<Node> m_nodes;
    double m_ownBest = Simplex::infinity;
    std::int64_t m_expandWork = 0;
    std::int64_t m_diveWork = 0;
    int m_failures = 0;
};

} // namespace kerfplan::linear
