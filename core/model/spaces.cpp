#include "core/model/spaces.h"

#include "core/model/rules.h"

#include <algorithm>

namespace kerfplan {
namespace {

bool liesWithin(const Space& inner, const Space& outer)
{
    for (std::size_t axis = 0; axis < inner.low.size(); ++axis) {
        if (inner.low[axis] < outer.low[axis] || inner.high[axis] > outer.high[axis])
            return false;
    }
    return true;
}

bool spacesMeet(const Space& first, const Space& second, int axes)
{
    for (int axis = 0; axis < axes; ++axis) {
        if (first.high[axis] <= second.low[axis] || second.high[axis] <= first.low[axis])
            return false;
    }
    return true;
}

} // namespace

double anchorSquared(const Space& space)
{
    double sum = 0;
    for (const Length along : space.low)
        sum += static_cast<double>(along.nm) * static_cast<double>(along.nm);
    return sum;
}

EmptySpaces::EmptySpaces(const Space& whole, int axes, Length kerf, Length leastSide)
    : m_whole(whole)
    , m_axes(axes)
    , m_kerf(kerf)
    , m_leastSide(leastSide)
    , m_spaces{whole}
{
}

void EmptySpaces::take(const Size& at, const Size& size)
{
    Space taken;
    for (int axis = 0; axis < m_axes; ++axis) {
        taken.low[axis] = at[axis] - m_kerf;
        taken.high[axis] = at[axis] + size[axis] + m_kerf;
    }
    m_split.clear();
    std::erase_if(m_spaces, [&](const Space& space) {
        if (!spacesMeet(space, taken, m_axes))
            return false;
        for (int axis = 0; axis < m_axes; ++axis) {
            if (taken.low[axis] - space.low[axis] >= m_leastSide)
                m_split.emplace_back(space).high[axis] = taken.low[axis];
            if (space.high[axis] - taken.high[axis] >= m_leastSide)
                m_split.emplace_back(space).low[axis] = taken.high[axis];
        }
        return true;
    });
    // An untouched space was maximal before, so only the new ones can lie inside another.
    for (auto fresh = m_split.begin(); fresh != m_split.end(); ++fresh) {
        const auto holdsIt = [&](const Space& other) { return liesWithin(*fresh, other); };
        if (std::none_of(fresh + 1, m_split.end(), holdsIt) && std::ranges::none_of(m_spaces, holdsIt))
            m_spaces.push_back(*fresh);
    }
}

const Space* EmptySpaces::nearest(std::span<const Size> sizes) const
{
    const Space* best = nullptr;
    for (const Space& space : m_spaces) {
        const Size room = space.size();
        if (std::ranges::any_of(sizes, [&](const Size& size) { return fitsInside(size, room); })
            && (!best || anchorSquared(space) < anchorSquared(*best)))
            best = &space;
    }
    return best;
}

std::vector<Space> emptySpacesOf(const Job& job, const Stock& stock, std::span<const Piece> pieces)
{
    Space usable;
    for (int axis = 0; axis < job.axes(); ++axis) {
        usable.low[axis] = stock.edgeTrim[axis].low;
        usable.high[axis] = stock.size[axis] - stock.edgeTrim[axis].high;
    }
    EmptySpaces spaces(usable, job.axes(), job.kerf);
    for (const Piece& piece : pieces)
        spaces.take(piece.at, piece.size);
    return spaces.all();
}

} // namespace kerfplan
