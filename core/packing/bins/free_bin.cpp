#include "core/packing/bins/free_bin.h"

#include <algorithm>

namespace kerfplan::packing {
namespace {

/// Slides every piece toward 0 on one axis until it touches another.
void slide(std::vector<Placement>& pieces, int axis)
{
    std::ranges::sort(pieces, {}, [axis](const Placement& piece) { return piece.at[axis]; });
    const auto facing = [](const Placement& one, const Placement& other, int side) {
        return one.at[side] < other.at[side] + other.size[side] && other.at[side] < one.at[side] + one.size[side];
    };
    const int second = (axis + 1) % 3;
    const int third = (axis + 2) % 3;
    for (auto piece = pieces.begin(); piece != pieces.end(); ++piece) {
        std::int64_t stop = 0;
        for (auto other = pieces.begin(); other != piece; ++other) {
            if (facing(*piece, *other, second) && facing(*piece, *other, third))
                stop = std::max(stop, other->at[axis] + other->size[axis]);
        }
        piece->at[axis] = stop;
    }
}

} // namespace

void FreeBin::reset(const Instance& instance, const GridRules& type, const Vec& room, Random&)
{
    load(instance, type, room, {});
}

bool FreeBin::load(const Instance& instance, const GridRules&, const Vec& room, std::span<const Placement> pieces)
{
    m_instance = &instance;
    m_room = room;
    m_pieces.assign(pieces.begin(), pieces.end());
    m_spacesStale = true;
    return true;
}

void FreeBin::refresh(Random& random)
{
    if (m_spacesStale) {
        const int axes = m_instance->axes;
        const int first = random.below(axes);
        for (int turn = 0; turn < axes; ++turn) {
            const int axis = (first + turn) % axes;
            if (random.chance(0.5)) {
                for (Placement& piece : m_pieces)
                    piece.at[axis] = m_room[axis] - piece.at[axis] - piece.size[axis];
            }
            slide(m_pieces, axis);
        }
        m_spaces.assign(1, Box{{}, m_room});
        for (const Placement& piece : m_pieces)
            subtract(m_spaces, Box::at(piece.at, piece.size), m_instance->smallest);
        m_spacesStale = false;
    }
    m_gaps.clear();
    for (const Box& space : m_spaces)
        m_gaps.push_back({space.size(), volumeOf(space.size()), static_cast<int>(m_gaps.size())});
}

void FreeBin::insert(const Gap& gap, int item, const Vec& size, Random& random)
{
    const Box& space = m_spaces[gap.node];
    Vec at = nearestCorner(space, size, m_room);
    if (random.chance(0.2)) {
        const int axis = random.below(m_instance->axes);
        at[axis] = space.low[axis] + space.high[axis] - size[axis] - at[axis];
    }
    m_pieces.push_back({item, at, size});
    subtract(m_spaces, Box::at(at, size), m_instance->smallest);
}

void FreeBin::removeSome(bool cluster, Random& random, std::vector<int>& removed)
{
    const Placement chosen = m_pieces[random.below(m_pieces.size())];
    Box region = Box::at(chosen.at, chosen.size);
    for (int sides = cluster ? 1 + random.below(3) : 0; sides > 0; --sides) {
        const int axis = random.below(m_instance->axes);
        const std::int64_t reach = random.between(1, chosen.size[axis]);
        if (random.chance(0.5))
            region.low[axis] -= reach;
        else
            region.high[axis] += reach;
    }
    std::erase_if(m_pieces, [&](const Placement& piece) {
        const bool hit = region.overlap(Box::at(piece.at, piece.size)) > 0;
        if (hit)
            removed.push_back(piece.item);
        return hit;
    });
    m_spacesStale = true;
}

void FreeBin::removeItem(int item, std::vector<int>& removed)
{
    const std::size_t gone = std::erase_if(m_pieces, [&](const Placement& piece) { return piece.item == item; });
    removed.insert(removed.end(), gone, item);
    m_spacesStale = true;
}

std::vector<Placement> FreeBin::placements() const
{
    std::vector<Placement> placed = m_pieces;
    for (int turn = 0; turn < 2 * m_instance->axes; ++turn)
        slide(placed, turn % m_instance->axes);
    return placed;
}

} // namespace kerfplan::packing
