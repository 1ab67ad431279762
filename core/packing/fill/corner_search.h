#pragma once

#include "core/packing/model/box.h"
#include "core/search/random.h"

#include <bitset>

namespace kerfplan::packing {

/// Looks for a free layout of a block that uses every piece and leaves no trim. In such a layout each inner corner of
/// the empty room is the corner of a piece, so this depth-first search always fills the corner with fewest choices.
class CornerSearch {
public:
    /// Whether the pieces are few, and have exactly the bin's volume.
    static bool suits(const Instance& instance, int type);

    CornerSearch(const Instance& instance, int type, Random& random);

    /// One start with a fresh random order. Returns the layout, or an empty one after so many nodes.
    Pattern attempt(Count nodes);

    /// Whether the last attempt ended before its nodes did.
    bool exhausted() const { return m_nodesLeft >= 0; }

private:
    static constexpr int mostCells = 511;

    /// A cell of the empty room. Bit a of `sides` is set where the room ends above it on axis a, not below.
    struct Corner {
        Vec cell;
        int sides;
    };

    bool descend(const std::vector<Box>& spaces);
    bool everyPieceFits(const std::vector<Box>& spaces) const;
    void findSums();
    std::vector<Placement> choicesAt(const Corner& corner, const std::vector<Box>& spaces) const;
    std::vector<Placement> fewestChoices(const std::vector<Box>& spaces) const;

    const Instance& m_instance;
    Random& m_random;
    Pattern m_pattern;
    std::vector<Count> m_left;
    std::bitset<mostCells + 1> m_sums; ///< lengths that the pieces left can add up to
    Count m_nodesLeft = 0;
};

} // namespace kerfplan::packing
