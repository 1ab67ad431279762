#pragma once

#include "core/packing/placing/strip_tree.h"

namespace kerfplan::packing::placing {

/// Gives a tree's pieces positions that keep clear of defects and edges, within the widest strip and without slivers.
/// Strips go in from the origin, with scrap just past a defect where they need it (Libralesso and Fontan 2021). Where
/// the tree's own order fails, a bounded search tries others. It may miss positions, but those that it finds keep every
/// rule.
class Positioner {
public:
    explicit Positioner(const Shapes& shapes)
        : m_shapes(shapes)
    {
    }

    /// Whether it finds positions. If so, the tree's strips are left in the order that has them.
    bool arrange(StripTree& tree, const Board& board);

    /// Positions for a tree in its own order.
    bool place(const StripTree& tree, const Board& board);

    // Of the last tree placed, which must still be as it was.
    std::vector<Piece> pieces() const;
    std::vector<Step> steps() const;
    std::int64_t reach(int axis) const { return m_spots[0].taken.high[axis]; }

private:
    struct Spot {
        Region taken; ///< around its pieces; along an inner node's own axis, up to where its last child's panel ends
        std::int64_t panelEnd = 0; ///< along its parent's axis. The panel begins where the one before it ends
        bool plain = false; ///< nothing is in the way of its pieces as they are, so that they need no spots yet
    };

    /// An inner node whose children are being placed.
    struct Row {
        int node = 0;
        std::size_t end = 0; ///< of its children in m_waiting
        Region slot; ///< the window that is left
        Extent free{};
        std::int64_t spare = 0; ///< of the slot along the node's axis, beyond the children still to place
        Region taken;
        int lastClear = -1; ///< the child before, if no defect lies across its whole slot
    };

    bool search(const StripTree& tree, const Board& board, int tries);
    void copyInOrder(int node);
    void spread(int node);
    std::vector<int> childrenInOrder(int node) const;

    /// The window is where it may lie. Past `free` it takes room that others could use.
    bool placeNode(int node, const Region& window, const Extent& free);
    bool placeRest(const Row& row, std::size_t next);
    bool placeChild(int child, int axis, const Region& window, const Extent& free, std::int64_t widest);
    bool placeLeaf(int node, const Region& window, const Extent& free);
    void dodge(Region piece, const Region& window, const Extent& limit, const Extent& free,
               std::optional<Region>& best);
    bool isClear(const Region& region) const;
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
    std::vector<StripTree::Node> m_ordered;
    bool m_onlyDefects = false; ///< stand in the way of pieces
    int m_triesLeft = 0; ///< of other children than the next
    int m_dodgesLeft = 0;
};

} // namespace kerfplan::packing::placing
