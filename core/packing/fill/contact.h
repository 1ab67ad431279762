#pragma once

#include "core/packing/model/box.h"

namespace kerfplan::packing {

/// What surrounds one free space, seen from the corner where the next box goes. It tells for several boxes at once how
/// snugly each would lie there.
class Surroundings {
public:
    static constexpr int lanes = 16;
    using Lanes = std::array<float, lanes>;
    using Sizes = std::array<Lanes, 3>; ///< by axis

    /// The part of a wall or a neighbour that looks at the space, measured from the corner along the other two axes.
    struct Face {
        float gap = 0; ///< from the corner: behind it for a near face, ahead of it for a far one
        std::array<float, 2> from{};
        std::array<float, 2> to{};
    };

    struct View {
        int axes = 0;
        float nearness = 0; ///< contact fades to nothing across a gap of so many cells
        std::array<std::vector<Face>, 6> faces; ///< near on axis 0, far on axis 0, near on axis 1 and so on
    };

    Surroundings(int axes, double nearness);

    /// `walls` encloses the space, and the corner is the one nearest to theirs.
    void survey(const Box& space, const Box& walls, std::span<const Box> placed);

    /// From 0 to 1: the share of each box's surface that lies on or near a face.
    Lanes snugness(const Sizes& sizes) const;

private:
    View m_view;
};

} // namespace kerfplan::packing
