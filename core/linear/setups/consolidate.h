#pragma once

#include "core/linear/model/blackboard.h"
#include "core/linear/model/tactic.h"
#include "core/linear/relax/pricer.h"
#include "core/linear/setups/finishing_dive.h"

namespace kerfplan::linear {

/// Few setups, or long enough runs, where a pattern holds few pieces and little may be wasted, so that good patterns
/// are rare enough to be listed. It takes many layouts of one group out, lists the patterns that fill the stock as
/// well, and makes a FinishingDive. It leaves a second pass as it is.
class Consolidate final : public Tactic {
public:
    static constexpr Features handles = modelled;

    Consolidate(Blackboard& board, Effort& effort);

    double share() const override;
    void advance() override;

private:
    PatternPlan takeOut(PatternPlan& layouts, int group, bool wasteful);
    std::vector<FinishingDive::Need> needsLeftBy(const Tally& kept, const Tally& all, int group) const;
    Count pickExtraRuns(const Feed& feed, const Tally& all);
    void pickCurrent();
    bool mendsShortRuns() const;
    std::optional<std::vector<Pattern>> listPatterns(const PatternPlan& removed,
                                                     std::span<const FinishingDive::Need> needs, const Tally& kept,
                                                     Count extraRuns);

    const Problem& m_problem;
    Blackboard& m_board;
    Effort& m_effort;
    Pricer m_pricer;
    bool m_applies;
    double m_piecesPerPattern;
    ScoredPatterns m_current;
    std::shared_ptr<const ScoredPatterns> m_source; ///< the best plan when it last looked
    std::shared_ptr<const ScoredPatterns> m_sketch; ///< likewise
    int m_failures = 0; ///< since the current plan last changed
    double m_mostTaken; ///< layouts: follows what leaves few enough patterns to list
};

} // namespace kerfplan::linear
