#pragma once

#include "core/model/plan.h"

namespace kerfplan {

/// One setting of a sawyer's length stop.
struct BarStep {
    Length stop; ///< what comes off, without the kerf; a mitred piece point to point
    Count times = 1; ///< 0 for an offcut that is simply what is left
    int piece = -1; ///< the first of them, as an index into Layout::pieces; -1 for an offcut or waste
    int offcut = -1; ///< index into Layout::offcuts
    bool isDefect = false; ///< waste that holds one
};

/// From the bar's start to its last piece or offcut. Pieces of one part that follow each other with the same ends are
/// one step.
std::vector<BarStep> barStepsOf(const Job& job, const Layout& layout);

} // namespace kerfplan
