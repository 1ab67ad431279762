#pragma once

#include "core/packing/plan/desk.h"
#include "core/search/random.h"

namespace kerfplan::packing {

/// Repacks the best plan toward a lower cost, or where not all can be cut toward more value, until the search has
/// spent `untilShare` or stalls. Bin is TreeBin or FreeBin.
template <typename Bin>
void descend(const Desk& desk, Random& random, double untilShare);

/// Whether bins hold few enough pieces for repacking to pay.
bool suitsRepacking(const Instance& instance);

} // namespace kerfplan::packing
