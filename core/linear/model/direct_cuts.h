#pragma once

#include "core/linear/model/problem.h"

namespace kerfplan::linear {

/// The plan with parents replaced by the pieces that they hold, wherever the first pass may cut those itself.
PatternPlan withDirectCuts(const Problem& problem, PatternPlan layouts);

} // namespace kerfplan::linear
