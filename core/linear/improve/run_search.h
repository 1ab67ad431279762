#pragma once

#include "core/linear/improve/run_fill.h"
#include "core/linear/model/blackboard.h"
#include "core/linear/model/tactic.h"

namespace kerfplan::linear {

/// Few setups, by a search over run lengths. It fixes a number of setups and allows only runs that would beat the
/// best plan; then it anneals the runs, having RunFill fill a few patterns anew at each step, until nothing is short.
class RunSearch final : public Tactic {
public:
    static constexpr Features handles = modelled - Features{Feature::SecondPass};

    RunSearch(Blackboard& board, Effort& effort);

    double share() const override;
    void advance() override;

private:
    using Slot = RunFill::Slot;

    static constexpr double noLimit = std::numeric_limits<double>::infinity();

    /// The search for one number of setups.
    struct Chain {
        std::vector<Slot> slots;
        std::vector<Count> made;
        double penalty = 0;
        double usualPenalty = 0;
        double record = noLimit;
        int staleTurns = 0;
    };

    bool isForTies() const;
    std::vector<Count> setupsWorthTrying(const Score& best, bool ties) const;
    void setDemands();
    std::vector<Slot> sourceSlots() const;
    void aim();
    Chain chainOf(Count setups, std::vector<Slot> slots);
    double costOf(std::span<const Slot> slots) const;
    void use(const Slot& slot);
    double overuseOf(std::span<const Slot> slots);
    void pickSlots(Chain& chain);
    void changeRuns();
    bool keepLimits(const Chain& chain);
    void step(Chain& chain, double heat);
    void offer(const Chain& chain);

    const Problem& m_problem;
    Blackboard& m_board;
    Effort& m_effort;
    RunFill m_fill;
    bool m_applies;
    bool m_squares;
    bool m_limited = false; ///< by stock on hand or machine time
    double m_piece = 1; ///< the penalty for one usual piece
    std::shared_ptr<const ScoredPatterns> m_source;
    bool m_ties = false;
    double m_mostCost = 0; ///< of the stock and the setups
    double m_toBeat = 0; ///< the penalty below which a chain's plan is offered
    double m_piecesPerPattern = 5;
    std::vector<Chain> m_chains;
    std::vector<Slot> m_trial; ///< in place of the last slots of the chain
    std::vector<Count> m_made;
    double m_price = 0; ///< of a cell in a run, to begin with
    Usage m_usage;
    bool m_repairs = false; ///< the trial overuses stock or time less than its chain
};

} // namespace kerfplan::linear
