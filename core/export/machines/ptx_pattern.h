#pragma once

#include "core/files/whole_file.h"
#include "core/model/plan.h"

namespace kerfplan {

/// A row of a pattern: slices of one size from the panel that the last row of the phase before has made.
struct PtxCut {
    int phase = 1; ///< 1 rips, 2 cross-cuts, 3 to 9 recuts
    Length size;
    Count repeat = 1;
    int part = -1; ///< that each slice is, if any
    int offcut = -1; ///< index into Layout::offcuts
};

/// A layout as PTX has it: sizes of slices, depth first, with no positions.
struct PtxPattern {
    int ripAxis = 1; ///< the axis that odd phases measure
    std::array<EdgeTrim, 2> trims; ///< before the rips, and before the cross-cuts
    std::vector<PtxCut> cuts;
};

/// For a guillotine sheet that passes the checker. Fails with the reason and the way out.
Result<PtxPattern> ptxPatternOf(const Job& job, const Layout& layout, int number);

} // namespace kerfplan
