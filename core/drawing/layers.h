#pragma once

#include "core/drawing/drawing.h"

namespace kerfplan {

/// The heights at which a block's pieces start, from the lowest: the steps for DrawOptions::peelFrom.
std::vector<Length> peelHeightsOf(const Layout& layout);

/// Pieces that no plane across one axis divides.
struct Slab {
    Length low;
    Length high;
    std::vector<Section> layers; ///< as few as show each of its pieces
};

/// The slabs across `axis`, from the lowest.
std::vector<Slab> slabsOf(const Layout& layout, int axis);

/// Slabs of one thickness with the same pieces in the same places, which are cut together and drawn once.
struct LikeSlabs {
    std::vector<Slab> slabs;
};

/// The slabs across `axis`: from the top if that is the vertical, else from the origin.
std::vector<LikeSlabs> likeSlabsOf(const Layout& layout, int axis);

/// The axis across which the block is first divided, or the vertical where it is not.
int slabAxisOf(const Job& job, const Layout& layout);

} // namespace kerfplan
