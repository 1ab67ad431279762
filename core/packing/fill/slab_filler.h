#pragma once

#include "core/packing/model/instance.h"
#include "core/search/random.h"

namespace kerfplan::packing {

struct SlabEffort {
    static constexpr int mostBreadth = 128;

    int breadth = 1; ///< thicknesses tried for each strip, each judged by a greedy finish
    double noise = 0; ///< pieces are ranked by values that are up to this share too high
    std::size_t mostItems = 1000; ///< the first so many that fit are used, so a bin's time does not grow with the job
};

constexpr Features slabFeatures = metOnSubmit | Features{Feature::MinPieces, Feature::MaxPieces, Feature::MaxDifferent,
                                                         Feature::Stages,    Feature::MaxStrip,  Feature::Match};

/// Fills one bin strip by strip and stack by stack, fast.
Pattern fillBySlabs(const Instance& instance, int type, const Pool& pool, const SlabEffort& effort, Random& random);

} // namespace kerfplan::packing
