#pragma once

#include "core/packing/plan/desk.h"
#include "core/search/random.h"

namespace kerfplan::packing {

/// Repacks the best plan on the same stock for more of the optional pieces, fewer layouts and a bigger offcut, until
/// the search has spent `untilShare` or that stalls. Bin is TreeBin or FreeBin.
template <typename Bin>
void polish(const Desk& desk, Random& random, double untilShare);

} // namespace kerfplan::packing
