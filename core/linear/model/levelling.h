#pragma once

#include "core/linear/model/problem.h"

namespace kerfplan::linear {

/// Moves runs from busy machines to idle ones that take the same stock and pieces, until the loads keep their limits
/// or no move brings two of them closer. So a search that is blind to the loads still finds plans that keep them.
PatternPlan levelled(const Problem& problem, PatternPlan layouts);

} // namespace kerfplan::linear
