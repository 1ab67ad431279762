#include "core/drawing/layers.h"

#include "core/cuts/cut_list.h"

#include <algorithm>
#include <map>
#include <tuple>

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

std::vector<LikeSlabs> likeSlabsOf(const Layout& layout, int axis)
{
    using Contents = std::vector<std::tuple<int, Size, Size>>; // part, place within the slab, and size
    const std::vector<Slab> slabs = slabsOf(layout, axis);
    std::vector<Contents> contents(slabs.size());
    for (const Piece& piece : layout.pieces) {
        const auto slab = std::ranges::upper_bound(slabs, piece.at[axis], {}, &Slab::low) - 1;
        Size within = piece.at;
        within[axis] -= slab->low;
        contents[slab - slabs.begin()].emplace_back(piece.part, within, piece.size);
    }
    std::vector<LikeSlabs> groups;
    std::map<Contents, std::size_t> groupOf;
    for (std::size_t place = 0; place < slabs.size(); ++place) {
        const std::size_t slab = axis == 2 ? slabs.size() - 1 - place : place;
        std::ranges::sort(contents[slab]);
        const auto [group, isNew] = groupOf.try_emplace(std::move(contents[slab]), groups.size());
        if (isNew)
            groups.emplace_back();
        groups[group->second].slabs.push_back(slabs[slab]);
    }
    return groups;
}

int slabAxisOf(const Job& job, const Layout& layout)
{
    const std::vector<Cut> cuts = sawCutsOf(job, layout).cuts;
    const auto first = std::ranges::find(cuts, Cut::Role::Divide, &Cut::role);
    return first == cuts.end() ? 2 : first->axis;
}

} // namespace kerfplan
