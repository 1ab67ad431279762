#include "core/drawing/layers.h"

#include "core/cuts/cut_list.h"

#include <algorithm>

namespace kerfplan {

std::vector<Length> peelHeightsOf(const Layout& layout)
{
    std::vector<Length> heights(layout.pieces.size());
    std::ranges::transform(layout.pieces, heights.begin(), [](const Piece& piece) { return piece.at[2]; });
    std::ranges::sort(heights);
    heights.erase(std::unique(heights.begin(), heights.end()), heights.end());
    return heights;
}

std::vector<Slab> slabsOf(const Layout& layout, int axis)
{
    std::vector<std::pair<Length, Length>> extents(layout.pieces.size());
    std::ranges::transform(layout.pieces, extents.begin(), [&](const Piece& piece) {
        return std::pair(piece.at[axis], piece.at[axis] + piece.size[axis]);
    });
    std::ranges::sort(extents);

    std::vector<Slab> slabs;
    Length layerEnd; // where the first of the last layer's pieces ends
    for (const auto& [low, high] : extents) {
        if (slabs.empty() || low >= slabs.back().high)
            slabs.push_back({.low = low, .high = high});
        Slab& slab = slabs.back();
        slab.high = std::max(slab.high, high);
        if (slab.layers.empty() || low >= layerEnd) {
            slab.layers.push_back({.axis = axis});
            layerEnd = high;
        }
        slab.layers.back().at = low;
        layerEnd = std::min(layerEnd, high);
    }
    return slabs;
}

int slabAxisOf(const Job& job, const Layout& layout)
{
    const std::vector<Cut> cuts = sawCutsOf(job, layout).cuts;
    const auto first = std::ranges::find(cuts, Cut::Role::Divide, &Cut::role);
    return first == cuts.end() ? 2 : first->axis;
}

} // namespace kerfplan
