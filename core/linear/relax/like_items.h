#pragma once

#include "core/linear/model/blackboard.h"

namespace kerfplan::linear {

/// A problem in which parts that differ only in name are one item. Setups aside, it has the same plans and bounds,
/// and a long list of few lengths becomes small enough for the relaxation.
class LikeItems {
public:
    /// The whole problem must outlive this.
    explicit LikeItems(const Problem& whole);

    const Problem& problem() const { return m_merged; }

    /// Hands the pieces out to the parts in turn, splitting batches where one part ends and the next begins.
    Batches spread(const Batches& batches) const;
    Prices spread(const Prices& prices) const;

private:
    const Problem& m_whole;
    Problem m_merged;
    std::vector<std::vector<int>> m_members; ///< by merged item
};

} // namespace kerfplan::linear
