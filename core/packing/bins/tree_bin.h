#pragma once

#include "core/packing/bins/gap.h"
#include "core/search/random.h"
#include <algorithm>

namespace kerfplan::packing {

/// A guillotine layout as a tree whose depth is the stage. Every node is only as big as its contents, so slack belongs
/// to no strip and a piece may widen any of them (after Fleszar 2013).
class TreeBin {
public:
    /// Empties the bin.
    void reset(const Instance& instance, const GridRules& type, const Vec& room, Random& random);

    /// False if the pieces cannot be cut within the stages and the widest strip; the bin is then empty.
    bool load(const Instance& instance, const GridRules& type, const Vec& room, std::span<const Placement> pieces);

    /// Valid after refresh().
    const std::vector<Gap>& gaps() const { return m_gaps; }
    void refresh(Random& random);

    void insert(const Gap& gap, int item, const Vec& size, Random& random);

    /// Takes out one piece, or with `cluster` all of one strip or stack, and appends their items.
    void removeSome(bool cluster, Random& random, std::vector<int>& removed);

    /// Takes out every piece of this item.
    void removeItem(int item, std::vector<int>& removed);

    bool holds(int item) const { return std::ranges::find(m_nodes, item, &Node::item) != m_nodes.end(); }
    int pieceCount() const { return m_pieces; }

    /// Pushed to the origin, thick strips first and equal parts side by side.
    std::vector<Placement> placements() const;

private:
    static constexpr int none = -1;

    struct Node {
        Vec size{};
        int item = none; ///< set in leaves
        int parent = none;
        int child = none;
        int next = none;
        int axis = none; ///< along which the children follow each other
        int rounds = 0; ///< of cuts that free everything inside
    };

    enum Kind : std::int8_t { AfterChildren, BesideChild, AcrossLowChildren };

    /// The rounds of cuts that a node needs after one along this axis.
    int roundsAfter(const Node& node, int axis) const
    {
        return m_hasFronts && node.item != none ? m_instance->items[node.item].roundsAfter(axis) : node.rounds;
    }
    int make(const Node& node);
    void remove(int node, std::vector<int>& removed);
    void adopt(int parent, int child);
    void detach(int node);
    void release(int node, std::vector<int>* removed);
    void dissolveIfSingle(int node);
    void measureUpFrom(int node);
    void measure(int node);
    bool build(int node, std::span<Placement> pieces, int depth);
    void findGaps(int node, const Vec& room, int depth);
    void findGapsAcross(int node, const Vec& room, int depth, int across);
    void addGap(const Vec& size, int node, int axis, Kind kind, const Vec& neighbour, int round);
    int gatherLowChildren(const Gap& gap, const Vec& size);

    void place(int node, Vec at, std::vector<Placement>& placed) const;

    const Instance* m_instance = nullptr;
    Vec m_room{};
    std::int64_t m_widestStrip = 0;
    bool m_hasFronts = false;
    std::vector<Node> m_nodes; ///< the root is first
    std::vector<Gap> m_gaps;
    int m_spare = none; ///< unused nodes, linked by `next`
    int m_pieces = 0;
};

} // namespace kerfplan::packing
