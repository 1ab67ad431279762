#include "core/export/block_layers.h"

#include "core/drawing/layers.h"
#include "core/export/wording.h"
#include "core/model/text.h"

namespace kerfplan {
namespace {

/// Where the slabs lie, or how thick each is if they are many.
std::string extentOf(const LikeSlabs& like, Unit unit)
{
    constexpr std::size_t mostListed = 3;
    if (like.slabs.size() > mostListed)
        return std::to_string(like.slabs.size()) + " × " + formatLength(like.slabs[0].high - like.slabs[0].low, unit);
    std::vector<std::string> extents;
    extents.reserve(like.slabs.size());
    for (const Slab& slab : like.slabs)
        extents.push_back(formatLength(slab.low, unit) + "–" + formatLength(slab.high, unit));
    return listOf(extents, ", ");
}

} // namespace

std::vector<BlockLayer> blockLayersOf(const Job& job, const Layout& layout)
{
    const int axis = slabAxisOf(job, layout);
    constexpr std::size_t mostPiecesWithCuts = 2000; // each section works out the whole block's cuts
    const bool cuts = layout.pieces.size() <= mostPiecesWithCuts;
    std::vector<BlockLayer> layers;
    std::size_t slabsBefore = 0;
    for (const LikeSlabs& like : likeSlabsOf(layout, axis)) {
        const Slab& slab = like.slabs.front();
        const std::size_t first = slabsBefore + 1;
        slabsBefore += like.slabs.size();
        const std::string name = like.slabs.size() == 1
            ? translate("Output", "Slab %1").with(first)
            : translate("Output", "Slabs %1–%2, all alike").with(first, slabsBefore);
        const std::string extent = std::string{"XYZ"[axis], ' '} + extentOf(like, job.unit);
        for (std::size_t layer = 0; layer < slab.layers.size(); ++layer) {
            const std::string which = translate("Output", "Layer %1 of %2").with(layer + 1, slab.layers.size());
            layers.push_back({listOf({name, extent, slab.layers.size() > 1 ? which : ""}),
                              {.cuts = cuts, .section = slab.layers[layer]}});
        }
    }
    constexpr std::size_t mostLayers = 200;
    if (layers.size() > mostLayers)
        layers.clear();
    return layers;
}

} // namespace kerfplan
