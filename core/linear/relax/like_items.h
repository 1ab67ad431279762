#pragma once

#include "core/linear/model/blackboard.h"
#include "core/linear/model/tactic.h"

namespace kerfplan::linear {

/// A problem in which parts that differ only in name are one item. Setups aside, it has the same plans and bounds,
/// and a long list of few lengths becomes small enough for the relaxation.
class LikeItems {
public:
    /// Handing pieces out splits layouts, and puts more parts in them.
    static constexpr Features handles =
        modelled - Features{Feature::MaxDifferent, Feature::MinRuns, Feature::RunMultiple, Feature::SecondPass};

    /// The whole problem must outlive this.
    explicit LikeItems(const Problem& whole);

    const Problem& problem() const { return m_merged; }

    /// Hands the pieces out to the parts in turn, splitting layouts where one part ends and the next begins.
    PatternPlan spread(const PatternPlan& layouts) const;
    Prices spread(const Prices& prices) const;

private:
    const Problem& m_whole;
    Problem m_merged;
    std::vector<std::vector<int>> m_members; ///< by merged item
};

} // namespace kerfplan::linear
