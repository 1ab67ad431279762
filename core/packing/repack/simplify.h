#pragma once

#include "core/packing/plan/desk.h"
#include "core/search/random.h"

namespace kerfplan::packing {

/// Rearranges the best guillotine plan for fewer cuts, turns and fence settings, on the same stock and with no remnant
/// smaller. Runs until that stalls or the search ends.
void simplifyCuts(const Desk& desk, Random& random);

} // namespace kerfplan::packing
