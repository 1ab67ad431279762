#pragma once

#include "core/search/search.h"

namespace kerfplan::packing::placing {

/// For a job of more parts, a first plan takes so long that the search completes the one that it is given.
constexpr std::size_t mostPartsFromScratch = 5000;

/// Plans sheets and blocks under every rule, with exact regard to where pieces may lie: defects, distances from the
/// edge, the widest strip and slivers. Its layouts are always guillotine ones. Where the search has no complete plan it
/// offers one however late it is; then it improves the best until this share of the budget is spent, the plan is
/// proven, or a small job has long gained nothing. It proves no bound. It runs on all the search's threads.
void solve(Search& search, double untilShare);

} // namespace kerfplan::packing::placing
