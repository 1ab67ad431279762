#pragma once

#include "core/linear/improve/run_search.h"
#include "core/linear/model/blackboard.h"
#include "core/linear/model/effort.h"
#include "core/linear/model/tactic.h"

namespace kerfplan::linear {

/// Few setups for long runs. The searches for setups do best on quantities of some hundreds, so this gives them the
/// job scaled down to that size, scales each plan that they find up again, and fits its runs to the true quantities.
/// Each round takes another scale, since each rounds the quantities differently.
class ScaledSearch final : public Tactic {
public:
    /// Loads and dates do not survive the rounding.
    static constexpr Features handles = RunSearch::handles - Features{Feature::LoadBalance, Feature::LatenessCost};

    ScaledSearch(Blackboard& board, Effort& effort);
    ~ScaledSearch() override;

    double share() const override;
    void advance() override;

private:
    struct Round;

    Count setupsToTry() const;
    void beginRound();

    const Problem& m_problem;
    Blackboard& m_board;
    Effort& m_effort;
    Count m_largestQuantity;
    bool m_applies;

    std::unique_ptr<Round> m_round;
    int m_rounds = 0;
};

} // namespace kerfplan::linear
