#pragma once

#include "core/packing/model/instance.h"
#include "core/search/search.h"

namespace kerfplan::packing {

struct BottomUpRound {
    std::size_t width = 0; ///< builds kept in each band of volume; time grows with its square
    double greed = 0; ///< 0 to 1: how much a build is favoured for holding pieces of high value for their size
    double toBeat = 0; ///< builds that cannot lead past this value are dropped
};

/// Fills one bin by joining pieces two by two into ever larger builds (Wang 1983), keeping in each band of volume
/// those that lose least against the fractional knapsack. The layout is guillotine and keeps the stages.
Pattern buildBottomUp(const Instance& instance, int type, const Pool& pool, const BottomUpRound& round, Search& search);

bool suitsBottomUp(const Instance& instance);

} // namespace kerfplan::packing
