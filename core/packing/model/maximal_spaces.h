#pragma once

#include "core/packing/model/instance.h"

#include <algorithm>

namespace kerfplan::packing {

struct Box {
    Vec low{};
    Vec high{};

    static Box at(const Vec& corner, const Vec& size)
    {
        return {corner, {corner[0] + size[0], corner[1] + size[1], corner[2] + size[2]}};
    }
    Vec size() const { return {high[0] - low[0], high[1] - low[1], high[2] - low[2]}; }

    // Both are written without branches, which would be mispredicted half the time.

    /// The least overlap over the axes: above 0 where the boxes share room, 0 where they touch.
    std::int64_t overlap(const Box& other) const
    {
        const auto on = [&](int axis) { return std::min(high[axis] - other.low[axis], other.high[axis] - low[axis]); };
        return std::min(std::min(on(0), on(1)), on(2));
    }

    bool contains(const Box& other) const
    {
        const auto on = [&](int axis) { return (other.low[axis] - low[axis]) | (high[axis] - other.high[axis]); };
        return (on(0) | on(1) | on(2)) >= 0;
    }
};

/// Takes `taken` out of a list of maximal empty spaces (Lai and Chan 1997), in place. Spaces thinner than `smallest`
/// are dropped.
void subtract(std::vector<Box>& spaces, const Box& taken, const Vec& smallest);

/// Where a piece lies in the corner of a space that is nearest to a corner of the bin.
Vec nearestCorner(const Box& space, const Vec& size, const Vec& room);

} // namespace kerfplan::packing
