#pragma once

#include "core/model/length.h"

#include <algorithm>
#include <vector>

namespace kerfplan {

/// A box in lengths, or in cells of a solver's grid.
template <typename Coordinate>
struct BoxOf {
    using Point = std::array<Coordinate, 3>;

    Point low{};
    Point high{};

    static BoxOf at(const Point& corner, const Point& size)
    {
        return {corner, {corner[0] + size[0], corner[1] + size[1], corner[2] + size[2]}};
    }

    Point size() const { return {high[0] - low[0], high[1] - low[1], high[2] - low[2]}; }

    // These are written without branches, which would be mispredicted half the time.
    /// The least overlap over the axes: above 0 where the boxes share room, 0 where they touch.
    std::int64_t overlap(const BoxOf& other) const
    {
        const auto on = [&](int axis) {
            return std::min(whole(high[axis] - other.low[axis]), whole(other.high[axis] - low[axis]));
        };
        return std::min(std::min(on(0), on(1)), on(2));
    }
    /// Whether they share room or touch.
    bool meets(const BoxOf& other) const
    {
        const auto on = [&](int axis) {
            return whole(high[axis] - other.low[axis]) | whole(other.high[axis] - low[axis]);
        };
        return (on(0) | on(1) | on(2)) >= 0;
    }
    bool contains(const BoxOf& other) const
    {
        const auto on = [&](int axis) {
            return whole(other.low[axis] - low[axis]) | whole(high[axis] - other.high[axis]);
        };
        return (on(0) | on(1) | on(2)) >= 0;
    }

    auto operator<=>(const BoxOf&) const = default;

private:
    static std::int64_t whole(std::int64_t cells) { return cells; }
    static std::int64_t whole(Length length) { return length.nm; }
};

/// Takes `taken` out of a list of maximal empty spaces, which may overlap one another (Lai and Chan 1997). Each space
/// that it meets is split into what lies on either side of it. Those inside others, or thinner than `smallest`, go.
/// No space may lie inside another. Returns where the new spaces begin, after the others.
template <typename Coordinate>
std::size_t subtract(std::vector<BoxOf<Coordinate>>& spaces, const BoxOf<Coordinate>& taken,
                     const std::array<Coordinate, 3>& smallest);

} // namespace kerfplan
