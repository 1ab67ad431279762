#pragma once

#include "core/cuts/remnant.h"

#include <span>

namespace kerfplan {

/// Pieces that no cut of the current round parts, and the box round them.
struct Strip {
    std::span<int> pieces; ///< indices into the layout's
    Size low;
    Size high;

    /// Takes in the strip whose pieces follow its own.
    void join(const Strip& next);
};

/// Sorts the pieces along the axis, and parts them wherever a blade fits between.
std::vector<Strip> stripsOf(const Job& job, const Layout& layout, std::span<int> pieces, int axis);

/// Whether a round on this axis would part the strips or take trim off them.
bool hasCut(std::span<const Strip> strips, const Panel& panel, int axis);

/// The axis of a block's next round: of those that have a cut, one that frees all pieces within `stagesLeft` rounds
/// after it, and then the one that takes off most trim. -1 if there is none.
int nextBlockAxis(const Job& job, const Layout& layout, std::span<int> pieces, const Panel& panel, int lastAxis,
                  int stagesLeft);

} // namespace kerfplan
