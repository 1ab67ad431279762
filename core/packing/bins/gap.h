#pragma once

#include "core/packing/model/instance.h"

namespace kerfplan::packing {

/// A place where a bin can take one more piece. Gaps overlap, so all are void once one is used.
struct Gap {
    Vec size{};
    double volume = 0;
    int node = 0; ///< the bin's own note of where the gap is
    std::int16_t axis = 0; ///< the piece would follow its neighbour along this axis
    std::int8_t kind = 0;
    bool takesFronts = true; ///< false where no round of cuts would be left to part a front
    Vec neighbour{}; ///< the size of what the piece would lie against; zero where unknown

    bool takes(const Item& item, const Vec& way) const
    {
        return fits(way, size) && (takesFronts || item.pieces() == 1);
    }
};

} // namespace kerfplan::packing
