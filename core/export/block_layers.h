#pragma once

#include "core/drawing/drawing.h"

namespace kerfplan {

struct BlockLayer {
    std::string title; ///< "Slab 2 · Z 196–376 · layer 1 of 2"
    DrawOptions options;
};

/// The sections that show a block from the top, like slabs once. None if there would be so many that only a list can be
/// read.
std::vector<BlockLayer> blockLayersOf(const Job& job, const Layout& layout);

} // namespace kerfplan
