#pragma once

#include "core/linear/improve/builder.h"

namespace kerfplan::linear {

/// Ruin and recreate under every goal and rule: takes a few batches out, has the Builder make up for them, and
/// anneals. Some rounds give up nothing that ranks before the setups, and so work on the ties.
class Rebuild final : public Tactic {
public:
    Rebuild(Blackboard& board, Effort& effort);

    double share() const override;
    void advance() override;

private:
    enum class Aim { Objective, Setups, Offcuts };

    void beginRound();
    void start(Batches batches);
    void ruin();
    void listItems();
    bool accepts(const Rank& rank);
    void step();

    const Problem& m_problem;
    Blackboard& m_board;
    Effort& m_effort;
    const Energy m_plain;
    Energy m_energy;
    Builder m_builder;
    bool m_setupsMatter;
    Aim m_aim = Aim::Objective;
    Batches m_batches;
    Tally m_tally;
    Rank m_rank{};
    Rank m_bestRank{};
    std::optional<Batches> m_unoffered;
    Batches m_removed;
    Batches m_built;
    std::vector<int> m_items;
    std::int64_t m_step = 0;
    std::int64_t m_steps = 0;
    int m_rounds = 0;
    double m_heat = 0;
};

} // namespace kerfplan::linear
