#pragma once

#include "core/linear/model/effort.h"
#include "core/linear/model/pattern.h"
#include "core/linear/positions/row_search.h"

namespace kerfplan::linear {

enum class Fit {
    Yes,
    No,
    Unsure, ///< the search gave up. No plan may use the pattern, and no bound may leave it out
};

/// Finds positions for a pattern's pieces, where mitres, defects or distances from the edge make their order matter.
class Placer {
public:
    /// The job must outlive it.
    explicit Placer(const Job& job);

    const EndKinds& ends() const { return m_ends; }

    /// The worker's effort remembers the answers.
    Fit fitOf(const Feed& feed, std::span<const Item> items, std::span<const Portion> portions, Effort& effort) const;

    /// Empty unless they fit.
    std::vector<Piece> place(const Feed& feed, std::span<const Item> items, std::span<const Portion> portions) const;

private:
    bool onlyEndsMatter(const Feed& feed, std::span<const Item> items, std::span<const Portion> portions) const;
    std::vector<RowSearch::Lot> lotsByShape(std::span<const Item> items, std::span<const Portion> portions) const;
    RowSearch searchRow(const Feed& feed, std::span<const Item> items, std::span<const Portion> portions) const;

    const Job& m_job;
    EndKinds m_ends;
    std::vector<std::vector<Defect>> m_defects; ///< by stock, in order
};

} // namespace kerfplan::linear
