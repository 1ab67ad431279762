#pragma once

#include "core/packing/bound/catalogue.h"

namespace kerfplan::packing {

/// No complete plan's stock costs less than this. It is the linear program over the catalogue's sets, branched until
/// each stock is bought in whole numbers. Pieces that the catalogue has not taken count by their volume alone.
double cheapestStock(const Instance& instance, const Catalogue& catalogue, const std::function<bool()>& stop);

} // namespace kerfplan::packing
