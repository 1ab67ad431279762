#pragma once

#include "core/model/plan.h"

namespace kerfplan {

/// The remnants of at least the job's `min_offcut`, biggest first, each a kerf away from pieces and other offcuts.
/// Where the layout has a cut list, they are the remnants that its cuts leave.
std::vector<Offcut> offcutsOf(const Job& job, const Layout& layout);

} // namespace kerfplan
