#pragma once

#include "core/packing/model/instance.h"

namespace kerfplan::packing {

/// A lower limit on what any layout of a type costs for each run, setups aside: a sum for the bin, and one for each
/// piece. No share is below 0.
struct LeastPrice {
    double perRun = 0;
    double perVolume = 0; ///< of a piece on the grid: the credit that it takes away, or the roll that it uses
    double perCut = 0; ///< for each piece of a cycle
};

LeastPrice leastPriceOf(const Instance& instance, const GridRules& type);

} // namespace kerfplan::packing
