#include "core/packing/placing/positioner.h"

#include <algorithm>
#include <utility>

namespace kerfplan::packing::placing {
namespace {

constexpr int mostTries = 40; ///< for a tree
constexpr int mostDodges = 500; ///< for a piece

std::int64_t overshoot(const Extent& end, const Extent& free)
{
    std::int64_t past = 0;
    for (int axis = 0; axis < 3; ++axis)
        past += std::max<std::int64_t>(0, end[axis] - free[axis]);
    return past;
}

} // namespace

bool Positioner::arrange(StripTree& tree, const Board& board)
{
    if (!search(tree, board, mostTries))
        return false;
    if (m_triesLeft == mostTries)
        return true;
    m_ordered.clear();
    copyInOrder(0);
    tree.reorder(m_ordered);
    return true;
}

bool Positioner::place(const StripTree& tree, const Board& board)
{
    if (!search(tree, board, 0))
        return false;
    spread(0);
    return true;
}

std::vector<int> Positioner::childrenInOrder(int node) const
{
    std::vector<int> children;
    for (int child = node + 1; child < node + m_nodes[node].span; child += m_nodes[child].span)
        children.push_back(child);
    std::ranges::sort(children, {}, [&](int child) { return m_spots[child].panelEnd; });
    return children;
}

void Positioner::copyInOrder(int node)
{
    if (m_spots[node].plain) {
        std::ranges::copy(m_nodes.subspan(node, m_nodes[node].span), std::back_inserter(m_ordered));
        return;
    }
    m_ordered.push_back(m_nodes[node]);
    for (const int child : childrenInOrder(node))
        copyInOrder(child);
}

/// Gives the pieces of plain nodes their spots.
void Positioner::spread(int node)
{
    const StripTree::Node& self = m_nodes[node];
    Extent at = m_spots[node].taken.low;
    for (int child = node + 1; child < node + self.span; child += m_nodes[child].span) {
        if (m_spots[node].plain) {
            const Region taken = regionOf(at, m_nodes[child].size);
            at[self.axis] = taken.high[self.axis];
            m_spots[child] = {taken, at[self.axis], true};
        }
        spread(child);
    }
}

bool Positioner::search(const StripTree& tree, const Board& board, int tries)
{
    m_onlyDefects = board.leastGap == 0 && !m_shapes.rules.features().has(Feature::KeepFromEdge);
    m_nodes = tree.nodes();
    m_board = &board;
    m_spots.resize(m_nodes.size());
    m_origin = board.usable.low;
    m_triesLeft = tries;
    for (int attempt = 0; attempt <= m_shapes.axes; ++attempt) {
        m_waiting.clear();
        if (!placeNode(0, {m_origin, board.usable.high}, board.usable.high))
            return false;
        int axis = 0;
        while (axis < m_shapes.axes && (tree.empty() || !leavesSliver(0, axis, board.usable.high[axis])))
            ++axis;
        if (axis == m_shapes.axes)
            return true;
        // A sliver at the far edge may be thin enough for a cut at each edge to eat it.
        if (m_origin[axis] != board.usable.low[axis] || board.usable.high[axis] - reach(axis) > 2 * m_shapes.kerf)
            return false;
        m_origin[axis] += m_shapes.kerf;
    }
    return false;
}

bool Positioner::isClear(const Region& region) const
{
    return m_onlyDefects
        && std::ranges::none_of(m_board->defects, [&](const Region& defect) { return region.meets(defect); });
}

bool Positioner::placeNode(int node, const Region& window, const Extent& free)
{
    const StripTree::Node& self = m_nodes[node];
    Spot& spot = m_spots[node];
    spot.taken = regionOf(window.low, self.size);
    spot.plain = node != 0 && isClear(spot.taken);
    if (spot.plain)
        return true;
    if (self.isLeaf())
        return placeLeaf(node, window, free);
    const std::size_t first = m_waiting.size();
    for (int child = node + 1; child < node + self.span; child += m_nodes[child].span)
        m_waiting.push_back(child);
    const std::int64_t spare = window.high[self.axis] - spot.taken.high[self.axis];
    const bool placed = placeRest({node, m_waiting.size(), window, free, spare, {window.high, window.low}}, first);
    m_waiting.resize(first);
    return placed;
}

/// Depth first over the order of the children.
bool Positioner::placeRest(const Row& row, std::size_t next)
{
    const int axis = m_nodes[row.node].axis;
    if (next == row.end) {
        m_spots[row.node].taken = row.taken;
        m_spots[row.node].taken.high[axis] = row.slot.low[axis];
        return true;
    }
    bool first = true;
    for (std::size_t other = next; other < row.end; ++other) {
        const int child = m_waiting[other];
        Region slot = row.slot;
        slot.high[axis] = slot.low[axis] + m_nodes[child].size[axis];
        const bool clear = isClear(slot);
        if (clear && child < row.lastClear)
            continue; // the two come to the same in the other order
        if (!std::exchange(first, false) && --m_triesLeft <= 0)
            break;
        Row rest = row;
        rest.lastClear = clear ? child : -1;
        rest.free[axis] = slot.high[axis];
        rest.slot.high[axis] = rest.free[axis] + row.spare;
        if (!placeChild(child, axis, rest.slot, rest.free, row.node == 0 ? m_board->widestStrip : unlimited))
            continue;
        const Spot& spot = m_spots[child];
        rest.spare -= spot.panelEnd - rest.free[axis];
        rest.slot.low[axis] = spot.panelEnd;
        for (int each = 0; each < 3; ++each) {
            rest.taken.low[each] = std::min(rest.taken.low[each], spot.taken.low[each]);
            rest.taken.high[each] = std::max(rest.taken.high[each], spot.taken.high[each]);
            rest.free[each] = std::max(rest.free[each], spot.taken.high[each]);
        }
        std::swap(m_waiting[next], m_waiting[other]);
        if (placeRest(rest, next + 1))
            return true;
        std::swap(m_waiting[next], m_waiting[other]);
    }
    return false;
}

/// A panel that would leave a sliver beside one of its pieces is widened until that is scrap that may be cut.
bool Positioner::placeChild(int child, int axis, const Region& window, const Extent& free, std::int64_t widest)
{
    if (!placeNode(child, window, free))
        return false;
    Spot& spot = m_spots[child];
    spot.panelEnd = spot.taken.high[axis];
    if (spot.panelEnd - spot.taken.low[axis] > widest) {
        const int shape = m_nodes[child].shape;
        if (axis != 0 || shape < 0 || !m_shapes.all[shape].isFront() || m_shapes.all[shape].longestMember > widest)
            return false;
    }
    if (leavesSliver(child, axis, spot.panelEnd))
        spot.panelEnd += m_board->leastGap;
    return spot.panelEnd <= window.high[axis];
}

bool Positioner::leavesSliver(int node, int axis, std::int64_t end) const
{
    if (m_board->leastGap == 0)
        return false;
    const StripTree::Node& self = m_nodes[node];
    const Region& taken = m_spots[node].taken;
    if (self.isLeaf() && axis == 1 && m_shapes.all[self.shape].isFront()) {
        return std::ranges::any_of(m_shapes.all[self.shape].members, [&](const Shape::Member& member) {
            return isSliver(end - taken.low[1] - member.size[1]);
        });
    }
    if (self.isLeaf() || self.axis == axis)
        return isSliver(end - taken.high[axis]);
    for (int child = node + 1; child < node + self.span; child += m_nodes[child].span) {
        if (leavesSliver(child, axis, end))
            return true;
    }
    return false;
}

bool Positioner::placeLeaf(int node, const Region& window, const Extent& free)
{
    const StripTree::Node& self = m_nodes[node];
    const std::int64_t margin = m_shapes.all[self.shape].margin;
    Region piece{window.low};
    Extent limit = window.high;
    for (int axis = 0; axis < m_shapes.axes && margin > 0; ++axis) {
        if (margin > window.low[axis])
            piece.low[axis] = std::max(margin, window.low[axis] + m_board->leastGap);
        limit[axis] = std::min(limit[axis], m_board->whole[axis] - margin);
    }
    for (int axis = 0; axis < 3; ++axis)
        piece.high[axis] = piece.low[axis] + self.size[axis];
    std::optional<Region> best;
    m_dodgesLeft = mostDodges;
    dodge(piece, window, limit, free, best);
    if (best)
        m_spots[node].taken = *best;
    return best.has_value();
}

/// Moves the piece past the defects that it meets, along each axis in turn, and keeps the place of least overshoot.
void Positioner::dodge(Region piece, const Region& window, const Extent& limit, const Extent& free,
                       std::optional<Region>& best)
{
    if (!goesInto(piece.high, limit) || (best && overshoot(piece.high, free) >= overshoot(best->high, free)))
        return;
    const auto defect = std::ranges::find_if(m_board->defects, [&](const Region& flaw) { return piece.meets(flaw); });
    if (defect == m_board->defects.end()) {
        best = piece;
        return;
    }
    for (int axis = 0; axis < m_shapes.axes && --m_dodgesLeft > 0; ++axis) {
        Region moved = piece;
        moved.low[axis] = std::max(defect->high[axis], window.low[axis] + m_board->leastGap);
        moved.high[axis] += moved.low[axis] - piece.low[axis];
        dodge(moved, window, limit, free, best);
    }
}

std::vector<Piece> Positioner::pieces() const
{
    std::vector<Piece> pieces;
    const std::int64_t kerf = m_shapes.kerf;
    for (std::size_t node = 0; node < m_nodes.size(); ++node) {
        if (!m_nodes[node].isLeaf())
            continue;
        const Shape& shape = m_shapes.all[m_nodes[node].shape];
        Extent at = m_spots[node].taken.low;
        for (const Shape::Member& member : shape.members) {
            const Extent& size = shape.isFront() ? member.size : m_nodes[node].size;
            pieces.push_back({member.part, m_shapes.positionOf(at),
                              m_shapes.positionOf({size[0] - kerf, size[1] - kerf, size[2] - kerf})});
            at[0] += size[0];
        }
    }
    return pieces;
}

std::vector<Step> Positioner::steps() const
{
    std::vector<Step> steps;
    Region panel = m_board->usable;
    for (int axis = 0; axis < m_shapes.axes; ++axis)
        trim(panel, axis, m_origin[axis], panel.high[axis], steps);
    cut(0, panel, steps);
    return steps;
}

/// Cuts the panel down to this stretch of an axis.
void Positioner::trim(Region& panel, int axis, std::int64_t from, std::int64_t to, std::vector<Step>& steps) const
{
    if (from > panel.low[axis])
        steps.push_back({m_shapes.positionOf(panel.low), axis, Length{from - m_shapes.kerf}});
    panel.low[axis] = from;
    if (to < panel.high[axis])
        steps.push_back({m_shapes.positionOf(panel.low), axis, Length{to - m_shapes.kerf}});
    panel.high[axis] = to;
}

void Positioner::cut(int node, Region panel, std::vector<Step>& steps) const
{
    const StripTree::Node& self = m_nodes[node];
    const auto cutOff = [&](int axis, std::int64_t end) {
        Region slice = panel;
        trim(slice, axis, slice.low[axis], end, steps);
        panel.low[axis] = end;
        return slice;
    };
    if (self.isLeaf()) {
        const Region& taken = m_spots[node].taken;
        const Shape& shape = m_shapes.all[self.shape];
        trim(panel, 0, taken.low[0], panel.high[0], steps);
        for (const Shape::Member& member : shape.members) {
            const Extent& size = shape.isFront() ? member.size : self.size;
            Region slice = cutOff(0, panel.low[0] + size[0]);
            for (int axis = 1; axis < m_shapes.axes; ++axis)
                trim(slice, axis, taken.low[axis], taken.low[axis] + size[axis], steps);
        }
        return;
    }
    const std::vector<int> children = childrenInOrder(node);
    std::vector<Region> slices;
    slices.reserve(children.size());
    for (const int child : children)
        slices.push_back(cutOff(self.axis, m_spots[child].panelEnd));
    for (std::size_t index = 0; index < children.size(); ++index)
        cut(children[index], slices[index], steps);
}

} // namespace kerfplan::packing::placing
