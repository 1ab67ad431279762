#include "core/drawing/taken_places.h"

#include <algorithm>
#include <cmath>

namespace kerfplan {

void TakenPlaces::take(const QRectF& rect)
{
    for (const Cell& cell : cellsUnder(rect))
        m_rects.emplace(cell, rect);
}

bool TakenPlaces::isFree(const QRectF& rect) const
{
    return std::ranges::none_of(cellsUnder(rect), [&](const Cell& cell) {
        const auto [first, last] = m_rects.equal_range(cell);
        return std::any_of(first, last, [&](const auto& taken) { return taken.second.intersects(rect); });
    });
}

std::vector<TakenPlaces::Cell> TakenPlaces::cellsUnder(const QRectF& rect) const
{
    std::vector<Cell> cells;
    for (auto x = std::llround(rect.left() / m_cell); x <= std::llround(rect.right() / m_cell); ++x) {
        for (auto y = std::llround(rect.top() / m_cell); y <= std::llround(rect.bottom() / m_cell); ++y)
            cells.emplace_back(x, y);
    }
    return cells;
}

} // namespace kerfplan
