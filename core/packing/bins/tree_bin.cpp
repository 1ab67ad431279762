#include "core/packing/bins/tree_bin.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace kerfplan::packing {

void TreeBin::reset(const Instance& instance, const GridRules& type, const Vec& room, Random& random)
{
    m_instance = &instance;
    m_room = room;
    m_widestStrip = type.widestStrip;
    m_hasFronts = instance.hasFronts();
    m_nodes.assign(1, {.axis = instance.firstAxis >= 0 ? instance.firstAxis : random.below(instance.axes)});
    m_spare = none;
    m_pieces = 0;
}

bool TreeBin::load(const Instance& instance, const GridRules& type, const Vec& room, std::span<const Placement> pieces)
{
    Random unused(0);
    std::vector<Placement> sorted(pieces.begin(), pieces.end());
    int bestAxis = none;
    int fewestRounds = Instance::anyStages;
    const auto tryAxis = [&](int axis) {
        reset(instance, type, room, unused);
        m_nodes[0].axis = axis;
        return build(0, sorted, 1);
    };
    for (int axis = 0; axis < instance.axes; ++axis) {
        if ((instance.firstAxis < 0 || axis == instance.firstAxis) && tryAxis(axis)
            && m_nodes[0].rounds < fewestRounds) {
            bestAxis = axis;
            fewestRounds = m_nodes[0].rounds;
        }
    }
    if (bestAxis == none) {
        reset(instance, type, room, unused);
        return false;
    }
    tryAxis(bestAxis);
    m_pieces = static_cast<int>(pieces.size());
    return true;
}

bool TreeBin::build(int node, std::span<Placement> pieces, int depth)
{
    const int axis = m_nodes[node].axis;
    std::ranges::sort(pieces, {}, [axis](const Placement& piece) { return piece.at[axis]; });
    for (std::size_t first = 0, last = 0; first < pieces.size(); first = last) {
        std::int64_t reach = pieces[first].at[axis] + 1;
        for (; last < pieces.size() && pieces[last].at[axis] < reach; ++last)
            reach = std::max(reach, pieces[last].at[axis] + pieces[last].size[axis]);
        const std::span<Placement> slab = pieces.subspan(first, last - first);
        if (depth == 1 && reach - slab[0].at[axis] > m_widestStrip)
            return false;
        if (slab.size() == 1) {
            if (depth + m_instance->items[slab[0].item].roundsAfter(axis) > m_instance->stages)
                return false;
            adopt(node, make({.size = slab[0].size, .item = slab[0].item}));
            continue;
        }
        if (depth == m_instance->stages || (node != 0 && slab.size() == pieces.size()))
            return false;
        const std::size_t mark = m_nodes.size();
        bool built = false;
        for (int inner = 0; inner < m_instance->axes && !built; ++inner) {
            m_nodes.resize(mark);
            built = inner != axis && build(make({.axis = inner}), slab, depth + 1);
        }
        if (!built)
            return false;
        adopt(node, static_cast<int>(mark));
    }
    measure(node);
    return true;
}

int TreeBin::make(const Node& node)
{
    if (m_spare == none) {
        m_nodes.push_back(node);
        return static_cast<int>(m_nodes.size()) - 1;
    }
    const int index = std::exchange(m_spare, m_nodes[m_spare].next);
    m_nodes[index] = node;
    return index;
}

/// A child that runs the same way as its parent hands over its own children instead.
void TreeBin::adopt(int parent, int child)
{
    if (m_nodes[child].axis == m_nodes[parent].axis) {
        while (m_nodes[child].child != none) {
            const int inner = m_nodes[child].child;
            m_nodes[child].child = m_nodes[inner].next;
            adopt(parent, inner);
        }
        release(child, nullptr);
        return;
    }
    m_nodes[child].parent = parent;
    m_nodes[child].next = std::exchange(m_nodes[parent].child, child);
}

void TreeBin::detach(int node)
{
    int* link = &m_nodes[m_nodes[node].parent].child;
    while (*link != node)
        link = &m_nodes[*link].next;
    *link = m_nodes[node].next;
}

void TreeBin::release(int node, std::vector<int>* removed)
{
    for (int child = m_nodes[node].child; child != none;)
        release(std::exchange(child, m_nodes[child].next), removed);
    if (m_nodes[node].item != none) {
        removed->push_back(m_nodes[node].item);
        --m_pieces;
    }
    m_nodes[node] = {.next = std::exchange(m_spare, node)};
}

void TreeBin::measure(int node)
{
    Node& self = m_nodes[node];
    Vec size{};
    std::int64_t length = 0;
    self.rounds = 0;
    for (int child = self.child; child != none; child = m_nodes[child].next) {
        const Node& inner = m_nodes[child];
        size = {std::max(size[0], inner.size[0]), std::max(size[1], inner.size[1]), std::max(size[2], inner.size[2])};
        length += inner.size[self.axis];
        self.rounds = std::max(self.rounds, roundsAfter(inner, self.axis) + 1);
    }
    self.size = size;
    self.size[self.axis] = length;
}

void TreeBin::measureUpFrom(int node)
{
    for (; node != none; node = m_nodes[node].parent)
        measure(node);
}

void TreeBin::dissolveIfSingle(int node)
{
    const int only = m_nodes[node].child;
    const int parent = m_nodes[node].parent;
    if (node == 0 || m_nodes[only].next != none) {
        measureUpFrom(node);
        return;
    }
    detach(node);
    m_nodes[node].child = none;
    release(node, nullptr);
    adopt(parent, only);
    measureUpFrom(parent);
}

void TreeBin::removeSome(bool cluster, Random& random, std::vector<int>& removed)
{
    int node = 0;
    while (m_nodes[node].item == none)
        node = random.below(m_nodes.size());
    for (bool climb = cluster; climb && m_nodes[node].parent != 0; climb = random.chance(0.3))
        node = m_nodes[node].parent;
    remove(node, removed);
}

void TreeBin::removeItem(int item, std::vector<int>& removed)
{
    for (int node = 0; node < std::ssize(m_nodes); ++node) {
        if (m_nodes[node].item == item)
            remove(node, removed);
    }
}

void TreeBin::remove(int node, std::vector<int>& removed)
{
    const int parent = m_nodes[node].parent;
    detach(node);
    release(node, &removed);
    dissolveIfSingle(parent);
}

void TreeBin::insert(const Gap& gap, int item, const Vec& size, Random&)
{
    const int leaf = make({.size = size, .item = item});
    ++m_pieces;
    if (gap.kind == AfterChildren) {
        adopt(gap.node, leaf);
        measureUpFrom(gap.node);
        return;
    }
    const int parent = gap.kind == BesideChild ? m_nodes[gap.node].parent : gap.node;
    if (gap.kind == BesideChild)
        detach(gap.node);
    const int below = gap.kind == BesideChild ? gap.node : gatherLowChildren(gap, size);
    const int stack = make({.axis = gap.axis});
    adopt(stack, below);
    adopt(stack, leaf);
    adopt(parent, stack);
    measure(stack);
    dissolveIfSingle(parent);
}

/// Detaches as few children as the piece must bridge, the highest first, and returns them as one node.
int TreeBin::gatherLowChildren(const Gap& gap, const Vec& size)
{
    const int along = m_nodes[gap.node].axis;
    const std::int64_t ceiling = gap.neighbour[gap.axis];
    std::int64_t span = gap.size[along] - gap.neighbour[along];
    const int group = make({.axis = along});
    int members = 0;
    int highest = none;
    while (members == 0 || span < size[along]) {
        highest = none;
        for (int child = m_nodes[gap.node].child; child != none; child = m_nodes[child].next) {
            const std::int64_t height = m_nodes[child].size[gap.axis];
            if (height <= ceiling && (highest == none || height > m_nodes[highest].size[gap.axis]))
                highest = child;
        }
        span += m_nodes[highest].size[along];
        detach(highest);
        adopt(group, highest);
        ++members;
    }
    if (members > 1) {
        measure(group);
        return group;
    }
    m_nodes[group].child = none;
    release(group, nullptr);
    return highest;
}

void TreeBin::refresh(Random&)
{
    m_gaps.clear();
    findGaps(0, m_room, 1);
}

/// `round` is the round of cuts that would free the piece.
void TreeBin::addGap(const Vec& size, int node, int axis, Kind kind, const Vec& neighbour, int round)
{
    if (fits(m_instance->smallest, size)) {
        const bool takesFronts = axis == 0 || round < m_instance->stages;
        m_gaps.push_back({size, volumeOf(size), node, static_cast<std::int16_t>(axis), kind, takesFronts, neighbour});
    }
}

/// `room` is the most that the node could grow to while all others keep their size.
void TreeBin::findGaps(int node, const Vec& room, int depth)
{
    const Node& self = m_nodes[node];
    const int along = self.axis;
    const std::int64_t slack = room[along] - self.size[along];
    Vec inner = room;
    const std::int64_t widest = node == 0 ? m_widestStrip : unlimited;
    inner[along] = std::min(widest, slack);
    addGap(inner, node, along, AfterChildren, self.size, depth);
    for (int child = self.child; child != none; child = m_nodes[child].next) {
        const Node& one = m_nodes[child];
        inner[along] = std::min(widest, slack + one.size[along]);
        if (one.item == none)
            findGaps(child, inner, depth + 1);
        for (int across = 0; across < m_instance->axes; ++across) {
            if (across == along || across == one.axis || depth + roundsAfter(one, across) >= m_instance->stages)
                continue;
            Vec size = inner;
            size[across] -= one.size[across];
            addGap(size, child, across, BesideChild, one.size, depth + 1);
        }
    }
    for (int across = 0; across < m_instance->axes && depth + 2 <= m_instance->stages; ++across) {
        if (across != along && room[along] <= widest)
            findGapsAcross(node, room, depth, across);
    }
}

/// Gaps that bridge all the children up to some height.
void TreeBin::findGapsAcross(int node, const Vec& room, int depth, int across)
{
    const Node& self = m_nodes[node];
    const std::int64_t highestUseful = room[across] - m_instance->smallest[across];
    for (std::int64_t below = 0;;) {
        std::int64_t ceiling = highestUseful + 1;
        for (int child = self.child; child != none; child = m_nodes[child].next) {
            if (const std::int64_t height = m_nodes[child].size[across]; height > below)
                ceiling = std::min(ceiling, height);
        }
        if (ceiling > highestUseful)
            return;
        Vec bridged = self.size;
        bridged[across] = below = ceiling;
        int members = 0;
        for (int child = self.child; child != none; child = m_nodes[child].next) {
            const Node& one = m_nodes[child];
            if (one.size[across] > ceiling)
                bridged[self.axis] -= one.size[self.axis];
            else if (++members, depth + 2 + roundsAfter(one, self.axis) > m_instance->stages)
                return;
        }
        Vec size = room;
        size[self.axis] -= self.size[self.axis] - bridged[self.axis];
        size[across] -= ceiling;
        if (members > 1)
            addGap(size, node, across, AcrossLowChildren, bridged, depth + 1);
    }
}

std::vector<Placement> TreeBin::placements() const
{
    std::vector<Placement> placed;
    placed.reserve(m_pieces);
    place(0, {}, placed);
    return placed;
}

void TreeBin::place(int node, Vec at, std::vector<Placement>& placed) const
{
    const Node& self = m_nodes[node];
    if (self.item != none) {
        placed.push_back({self.item, at, self.size});
        return;
    }
    std::vector<int> children;
    for (int child = self.child; child != none; child = m_nodes[child].next)
        children.push_back(child);
    std::ranges::sort(children, std::greater(), [&](int child) {
        const Node& one = m_nodes[child];
        const int item = one.item != none ? one.item : m_nodes[one.child].item;
        return std::tuple(volumeOf(one.size) / static_cast<double>(one.size[self.axis]), one.size[self.axis], -item,
                          child);
    });
    for (const int child : children) {
        place(child, at, placed);
        at[self.axis] += m_nodes[child].size[self.axis];
    }
}

} // namespace kerfplan::packing
