#include "core/model/spaces.h"

#include "core/model/rules.h"

#include <algorithm>

namespace kerfplan {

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
    // On an axis that the job lacks, all is flat, and the box reaches past both sides.
    constexpr Length hair{1};
    Space taken{{-hair, -hair, -hair}, {hair, hair, hair}};
    for (int axis = 0; axis < m_axes; ++axis) {
        taken.low[axis] = at[axis] - m_kerf;
        taken.high[axis] = at[axis] + size[axis] + m_kerf;
    }
    subtract(m_spaces, taken, {m_leastSide, m_leastSide, m_leastSide});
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
