#pragma once

#include "core/packing/bound/catalogue.h"

namespace kerfplan::packing {

// Lower limits on a complete plan's runs' cost, each by a linear program that is branched until every stock is bought
// in whole numbers.

/// Over the catalogue's sets. Pieces that it has not taken count by their volume alone.
double cheapestStock(const Instance& instance, const Catalogue& catalogue, const std::function<bool()>& stop);

/// Shares the pieces out among the stocks, each of which must hold its own by every dual feasible function. `stop` is
/// asked once for each round of cutting planes, and the limit is true whenever it ends.
double cheapestStockMix(const Instance& instance, const std::function<bool()>& stop);

} // namespace kerfplan::packing
