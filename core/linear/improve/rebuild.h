#pragma once

#include "core/linear/improve/builder.h"
#include "core/linear/model/tactic.h"

namespace kerfplan::linear {

/// Ruin and recreate under every goal and rule: takes a few layouts out, has the Builder make up for them, and
/// anneals. Some rounds give up nothing that ranks before the setups, and so work on the ties.
class Rebuild final : public Tactic {
public:
    static constexpr Features handles = modelled;

    Rebuild(Blackboard& board, Effort& effort);

    double share() const override;
    void advance() override;

private:
    enum class Aim { Objective, Setups, Offcuts };

    void beginRound();
    void start(PatternPlan layouts);
    void takeOut(std::size_t place);
    void ruin();
    void takeOutSpareParents();
    Score scoreWith(const PatternPlan& built);
    void listItems();
    bool buildUrgentFirst(const Builder::Style& style);
    bool accepts(const Score& score);
    void step();

    const Problem& m_problem;
    Blackboard& m_board;
    Effort& m_effort;
    const Energy m_plain;
    Energy m_energy;
    Builder m_builder;
    bool m_setupsMatter;
    Aim m_aim = Aim::Objective;
    PatternPlan m_layouts;
    Tally m_tally;
    Score m_score{};
    Score m_bestScore{};
    std::optional<PatternPlan> m_unoffered;
    PatternPlan m_removed;
    PatternPlan m_built;
    std::vector<int> m_items;
    std::int64_t m_step = 0;
    std::int64_t m_steps = 0;
    int m_rounds = 0;
    double m_heat = 0;
};

} // namespace kerfplan::linear
