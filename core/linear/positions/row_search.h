#pragma once

#include "core/linear/positions/end_kinds.h"

#include <span>
#include <unordered_map>

namespace kerfplan::linear {

/// Puts pieces in a row, each as far towards the bar's start as its neighbour, the edges and the defects let it. Only
/// their order and their ways are then open: a depth-first search, which leaves a state that it has reached no later.
class RowSearch {
public:
    /// Pieces that can stand in for each other.
    struct Lot {
        int shape = 0;
        Length length;
        Length from; ///< they lie between these two
        Length to;
        Count pieces = 0;
    };

    struct Placed {
        int lot = 0;
        EndKinds::Way way;
        Length at;
    };

    enum class Aim { AnyRow, ShortestRow };

    /// The defects must be in order.
    RowSearch(const EndKinds& ends, Length kerf, std::vector<Lot> lots, std::span<const Defect> defects, Aim aim);

    /// Empty if none was found.
    const std::vector<Placed>& row() const { return m_best; }

    /// Whether the search ran to its end, so that there is no row, or no shorter one.
    bool exhaustive() const { return m_exhaustive && m_nodesLeft >= 0; }
    std::int64_t nodes() const { return m_nodes; }

private:
    struct Move {
        Placed placed;
        Length waste;
    };

    void listMoves(Length end);
    Length spanOf(const Lot& lot) const;
    Length flawsAfter(Length at) const;
    void take(const Placed& placed, Count sign);
    void descend(Length end);

    const EndKinds& m_ends;
    Length m_kerf;
    std::vector<Lot> m_lots;
    std::span<const Defect> m_defects;
    Aim m_aim;
    Length m_limit; ///< no row may end later
    Length m_spanLeft;
    Count m_piecesLeft = 0;
    std::uint64_t m_key = 0; ///< of the pieces placed
    std::unordered_map<std::uint64_t, Length> m_reached;
    std::vector<Move> m_moves; ///< a stack, shared by all depths
    std::vector<Placed> m_path;
    std::vector<Placed> m_best;
    int m_nodesLeft;
    std::int64_t m_nodes = 0;
    bool m_exhaustive = true;
};

} // namespace kerfplan::linear
