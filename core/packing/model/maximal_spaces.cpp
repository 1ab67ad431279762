#include "core/packing/model/maximal_spaces.h"

#include <algorithm>

namespace kerfplan::packing {

void subtract(std::vector<Box>& spaces, const Box& taken, const Vec& smallest)
{
    // The pieces of the spaces that are hit go to the end; the untouched spaces close up at the front.
    const std::size_t before = spaces.size();
    std::size_t kept = 0;
    for (std::size_t i = 0; i < before; ++i) {
        const Box space = spaces[i];
        if (!space.meets(taken)) {
            spaces[kept++] = space;
            continue;
        }
        for (int axis = 0; axis < 3; ++axis) {
            if (taken.low[axis] - space.low[axis] >= smallest[axis])
                spaces.emplace_back(space).high[axis] = taken.low[axis];
            if (space.high[axis] - taken.high[axis] >= smallest[axis])
                spaces.emplace_back(space).low[axis] = taken.high[axis];
        }
    }
    for (std::size_t i = before; i < spaces.size(); ++i) {
        const Box space = spaces[i];
        const auto covers = [&](const Box& other) { return other.contains(space); };
        if (std::none_of(spaces.begin() + i + 1, spaces.end(), covers)
            && std::none_of(spaces.begin(), spaces.begin() + kept, covers))
            spaces[kept++] = space;
    }
    spaces.resize(kept);
}

Vec nearestCorner(const Box& space, const Vec& size, const Vec& room)
{
    Vec corner = space.low;
    for (int axis = 0; axis < 3; ++axis) {
        if (room[axis] - space.high[axis] < space.low[axis])
            corner[axis] = space.high[axis] - size[axis];
    }
    return corner;
}

} // namespace kerfplan::packing
