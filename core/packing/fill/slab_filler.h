#pragma once

#include "core/packing/model/instance.h"
#include "core/search/random.h"

namespace kerfplan::packing {

/// Fills one bin strip by strip and stack by stack. It keeps every rule of cuts, stages and most pieces, and is fast.
/// For each strip and stack it tries `breadth` leading pieces, each judged by a greedy finish. With a `noise` above
/// 0, pieces are ranked by values that are up to that share too high.
Pattern fillBySlabs(const Instance& instance, int type, const Pool& pool, int breadth, double noise, Random& random);

} // namespace kerfplan::packing
