#pragma once

#include "core/packing/placing/shapes.h"

namespace kerfplan::packing::placing {

/// Which pieces share which strips, without positions: a Positioner finds those. Each node is as big as its contents,
/// and its depth is its stage. The nodes lie in pre-order, so that a copy is one block of memory.
class StripTree {
public:
    struct Node {
        Extent size{};
        int shape = -1; ///< set in leaves
        int axis = -1; ///< along which the children follow each other
        int span = 1; ///< the nodes of its subtree

        bool isLeaf() const { return shape >= 0; }
    };

    /// Where one more shape may go, if all else gives way: into an inner node, or beside a leaf.
    struct Opening {
        Extent room{};
        double bulk = 0;
        int node = 0;
        int axis = 0; ///< along which it follows the node's contents
        bool takesFronts = false;
    };

    /// A shape as it lies in a layout.
    struct Lying {
        int shape = 0;
        Region region;
    };

    void clear(int firstAxis);

    /// False if they cannot be cut within the stages.
    bool build(const Shapes& shapes, int firstAxis, std::span<Lying> pieces);

    /// Takes the same nodes with siblings in another order, and leaves its own in their place.
    void reorder(std::vector<Node>& nodes) { m_nodes.swap(nodes); }

    std::span<const Node> nodes() const { return m_nodes; }
    bool empty() const { return m_nodes.size() <= 1; }

    void listOpenings(const Shapes& shapes, const Board& board, std::vector<Opening>& openings) const;

    /// `first`: before the contents that are there, not after them.
    void insert(const Opening& opening, int shape, const Extent& size, int copies, bool first);

    /// Takes out a node other than the root, and appends its shapes.
    void remove(int node, std::vector<int>& removed);

    int parentOf(int node) const;

private:
    bool buildNode(const Shapes& shapes, int axis, int depth, std::span<Lying> pieces);
    void listBelow(const Shapes& shapes, int node, const Extent& room, std::int64_t widestChild, int depth,
                   std::vector<Opening>& openings) const;
    void resize(int node, int change);
    void measure(int node);

    std::vector<Node> m_nodes;
};

} // namespace kerfplan::packing::placing
