#include "core/packing/placing/strip_tree.h"

#include <algorithm>

namespace kerfplan::packing::placing {

void StripTree::clear(int firstAxis)
{
    m_nodes.assign(1, {.axis = firstAxis});
}

bool StripTree::build(const Shapes& shapes, int firstAxis, std::span<Lying> pieces)
{
    m_nodes.clear();
    return buildNode(shapes, firstAxis, 1, pieces);
}

bool StripTree::buildNode(const Shapes& shapes, int axis, int depth, std::span<Lying> pieces)
{
    if (depth > shapes.stages)
        return false;
    const std::size_t self = m_nodes.size();
    m_nodes.push_back({.axis = axis});
    std::ranges::sort(pieces, {}, [axis](const Lying& piece) { return piece.region.low[axis]; });
    for (std::span<Lying> rest = pieces; !rest.empty();) {
        std::size_t count = 1;
        for (std::int64_t end = rest[0].region.high[axis]; count < rest.size() && rest[count].region.low[axis] < end;
             ++count)
            end = std::max(end, rest[count].region.high[axis]);
        const std::size_t mark = m_nodes.size();
        bool built = count == 1 && (axis == 0 || depth < shapes.stages || !shapes.all[rest[0].shape].isFront());
        if (built) {
            const auto& [low, high] = rest[0].region;
            m_nodes.push_back({{high[0] - low[0], high[1] - low[1], high[2] - low[2]}, rest[0].shape});
        }
        for (int across = 0; across < shapes.axes && !built && count > 1 && (depth == 1 || count < pieces.size());
             ++across) {
            m_nodes.resize(mark);
            built = across != axis && buildNode(shapes, across, depth + 1, rest.first(count));
        }
        if (!built)
            return false;
        rest = rest.subspan(count);
    }
    m_nodes[self].span = static_cast<int>(m_nodes.size() - self);
    measure(static_cast<int>(self));
    return true;
}

void StripTree::measure(int node)
{
    Node& self = m_nodes[node];
    Extent size{};
    for (int child = node + 1; child < node + self.span; child += m_nodes[child].span) {
        for (int axis = 0; axis < 3; ++axis)
            size[axis] = axis == self.axis ? size[axis] + m_nodes[child].size[axis]
                                           : std::max(size[axis], m_nodes[child].size[axis]);
    }
    self.size = size;
}

int StripTree::parentOf(int node) const
{
    int parent = node - 1;
    while (parent + m_nodes[parent].span <= node)
        --parent;
    return parent;
}

/// So many nodes have come into this node's subtree, or left it.
void StripTree::resize(int node, int change)
{
    for (int above = node; above >= 0; --above) {
        if (above + m_nodes[above].span > node) {
            m_nodes[above].span += change;
            measure(above);
        }
    }
}

void StripTree::insert(const Opening& opening, int shape, const Extent& size, int copies, bool first)
{
    const int node = opening.node;
    const Node old = m_nodes[node];
    const int wrapping = old.isLeaf() ? 1 : 0;
    m_nodes.insert(m_nodes.begin() + node, wrapping, {.axis = opening.axis});
    m_nodes.insert(m_nodes.begin() + node + (first ? 1 : old.span + wrapping), copies, {size, shape});
    resize(node, copies + wrapping);
}

void StripTree::remove(int node, std::vector<int>& removed)
{
    const int parent = parentOf(node);
    const int span = m_nodes[node].span;
    for (const Node& gone : nodes().subspan(node, span)) {
        if (gone.isLeaf())
            removed.push_back(gone.shape);
    }
    m_nodes.erase(m_nodes.begin() + node, m_nodes.begin() + node + span);
    resize(parent, -span);
    if (parent == 0 || m_nodes[parent + 1].span + 1 < m_nodes[parent].span)
        return;
    // An only child takes its parent's place, and if it runs the same way as its new parent, its children take its own.
    const int above = parentOf(parent);
    const int dissolved = m_nodes[parent + 1].axis == m_nodes[above].axis ? 2 : 1;
    m_nodes.erase(m_nodes.begin() + parent, m_nodes.begin() + parent + dissolved);
    resize(above, -dissolved);
}

void StripTree::listOpenings(const Shapes& shapes, const Board& board, std::vector<Opening>& openings) const
{
    openings.clear();
    listBelow(shapes, 0, board.room, board.widestStrip, 1, openings);
}

void StripTree::listBelow(const Shapes& shapes, int node, const Extent& room, std::int64_t widestChild, int depth,
                          std::vector<Opening>& openings) const
{
    // A front's own cuts divide axis 0, so among siblings along another axis it needs a stage more.
    const auto takesFronts = [&](int axis, int stage) { return stage + (axis == 0 ? 0 : 1) <= shapes.stages; };
    const auto open = [&](Extent free, int at, int axis, int stage) {
        free[axis] -= m_nodes[at].size[axis];
        if (goesInto(shapes.smallest, free))
            openings.push_back({free, bulkOf(free), at, axis, takesFronts(axis, stage)});
    };
    const Node& self = m_nodes[node];
    open(room, node, self.axis, depth);
    if (depth == shapes.stages)
        return;
    for (int child = node + 1; child < node + self.span; child += m_nodes[child].span) {
        const Node& inner = m_nodes[child];
        Extent grown = room;
        grown[self.axis] = std::min(widestChild, room[self.axis] - self.size[self.axis] + inner.size[self.axis]);
        if (!inner.isLeaf()) {
            listBelow(shapes, child, grown, unlimited, depth + 1, openings);
            continue;
        }
        for (int axis = 0; axis < shapes.axes && inner.size[self.axis] <= widestChild; ++axis) {
            if (axis != self.axis && (takesFronts(axis, depth + 1) || !shapes.all[inner.shape].isFront()))
                open(grown, child, axis, depth + 1);
        }
    }
}

} // namespace kerfplan::packing::placing
