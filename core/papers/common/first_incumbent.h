#pragma once

#include "core/model/job.h"
#include "core/search/linear_program.h"

namespace kerfplan::papers {

/// The values that one variable may take, both ends included.
struct Range {
    Count least = 0;
    Count most = 0;
    bool operator==(const Range&) const = default;
};

struct Incumbent {
    std::optional<std::vector<Count>> values;
    bool provenNone = false; ///< the whole tree was searched
};

/// Depth-first branch and bound up to its first whole solution. It branches on the largest fraction, upwards first.
/// `tighten` may narrow a node's ranges before it is solved. `stop` is asked before each node and within
/// long ones. GLPK's own branch and bound cannot be stopped for many seconds on a big program.
Incumbent firstIncumbent(LinearProgram& program, const std::vector<Range>& ranges,
                         const std::function<void(std::vector<Range>&)>& tighten, Count nodes,
                         const LinearProgram::Stop& stop);

} // namespace kerfplan::papers
