#include "core/export/block_layers.h"

#include "core/drawing/layers.h"
#include "core/export/wording.h"
#include "core/model/text.h"

namespace kerfplan {

std::vector<BlockLayer> blockLayersOf(const Job& job, const Layout& layout)
{
    const int axis = slabAxisOf(job, layout);
    const std::vector<Slab> slabs = slabsOf(layout, axis);
    constexpr std::size_t mostPiecesWithCuts = 2000; // each section works out the whole block's cuts
    const bool cuts = layout.pieces.size() <= mostPiecesWithCuts;
    std::vector<BlockLayer> layers;
    for (std::size_t number = 0; number < slabs.size(); ++number) {
        const Slab& slab = slabs[number];
        const std::string name = translate("Output", "Slab %1").with(number + 1);
        const std::string extent =
            std::string{"XYZ"[axis], ' '} + formatLength(slab.low, job.unit) + "–" + formatLength(slab.high, job.unit);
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
