#pragma once

#include "core/linear/model/effort.h"
#include "core/linear/model/problem.h"

namespace kerfplan::linear {

/// A plan at once, for a job of any size: the widest item left, the tightest fill round it that a short search
/// finds, and as many runs as the quantities allow. It keeps every limit but those on load balance and deviation.
PatternPlan firstPlan(const Problem& problem, Effort& effort);

} // namespace kerfplan::linear
