#pragma once

#include "core/packing/placing/strip_tree.h"

namespace kerfplan::packing::placing {

/// Gives a tree's pieces positions that keep clear of defects and edges, within the widest strip and without slivers.
/// Strips go in from the origin. Of those still to come it takes one that fits as it is, and else the one that needs
/// the least scrap before it (as Libralesso and Fontan 2021 put scrap just past a defect). It never backs up, so it
/// may miss positions, but those that it finds keep every rule.
class Positioner {
public:
    explicit Positioner(const Shapes& shapes)
        : m_shapes(shapes)
    {
    }

    bool place(const StripTree& tree, const Board& board);

    // Of the last tree placed, which must still be as it was.
    std::vector<Piece> pieces() const;
    std::vector<Step> steps() const;
    std::int64_t reach(int axis) const { return m_spots[0].taken.high[axis]; }

private:
    struct Spot {
        Region taken; ///< around its pieces; along an inner node's own axis, up to where its last child's panel ends
        std::int64_t panelEnd = 0; ///< along its parent's axis. The panel begins where the one before it ends
    };

    /// The window is where it may lie. Past `free` it takes room that others could use.
    bool placeNode(int node, const Region& window, const Extent& free);
    bool placeChild(int child, int axis, const Region& window, const Extent& free, std::int64_t widest);
    bool placeLeaf(int node, const Region& window, const Extent& free);
    void dodge(Region piece, const Region& window, const Extent& limit, const Extent& free,
               std::optional<Region>& best);
    bool isSliver(std::int64_t gap) const { return gap > m_shapes.kerf && gap < m_board->leastGap; }
    bool leavesSliver(int node, int axis, std::int64_t end) const;
    void cut(int node, Region panel, std::vector<Step>& steps) const;
    void trim(Region& panel, int axis, std::int64_t from, std::int64_t to, std::vector<Step>& steps) const;

    const Shapes& m_shapes;
    std::span<const StripTree::Node> m_nodes;
    const Board* m_board = nullptr;
    Extent m_origin{};
    std::vector<Spot> m_spots; ///< by node
    std::vector<int> m_waiting; ///< the children still to place, of each node on the way down
    int m_triesLeft = 0; ///< of other children than the next
    int m_dodgesLeft = 0;
};

} // namespace kerfplan::packing::placing
