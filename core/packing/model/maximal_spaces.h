#pragma once

#include "core/packing/model/instance.h"

namespace kerfplan::packing {

struct Box {
    Vec low{};
    Vec high{};

    static Box at(const Vec& corner, const Vec& size)
    {
        return {corner, {corner[0] + size[0], corner[1] + size[1], corner[2] + size[2]}};
    }
    Vec size() const { return {high[0] - low[0], high[1] - low[1], high[2] - low[2]}; }

    bool meets(const Box& other) const
    {
        return low[0] < other.high[0] && other.low[0] < high[0] && low[1] < other.high[1] && other.low[1] < high[1]
            && low[2] < other.high[2] && other.low[2] < high[2];
    }

    bool contains(const Box& other) const { return fits(low, other.low) && fits(other.high, high); }
};

/// Takes `taken` out of a list of maximal empty spaces (Lai and Chan 1997), in place. Spaces thinner than `smallest`
/// are dropped.
void subtract(std::vector<Box>& spaces, const Box& taken, const Vec& smallest);

/// Where a piece lies in the corner of a space that is nearest to a corner of the bin.
Vec nearestCorner(const Box& space, const Vec& size, const Vec& room);

} // namespace kerfplan::packing
