#pragma once

#include "core/model/boxes.h"
#include "core/packing/model/instance.h"

namespace kerfplan::packing {

using Box = BoxOf<std::int64_t>;

/// Where a piece lies in the corner of a space that is nearest to a corner of the bin.
inline Vec nearestCorner(const Box& space, const Vec& size, const Vec& room)
{
    Vec corner = space.low;
    for (int axis = 0; axis < 3; ++axis) {
        if (room[axis] - space.high[axis] < space.low[axis])
            corner[axis] = space.high[axis] - size[axis];
    }
    return corner;
}

} // namespace kerfplan::packing
