#pragma once

#include "core/linear/model/problem.h"

/// The same job, and the same plan, at another length of runs.
namespace kerfplan::linear {

/// The job with its quantities, stock on hand, minutes and setup costs divided by `scale`. Ranges are rounded inwards,
/// but never to nothing.
Job scaledDown(const Job& job, double scale);

/// The layouts with their runs times `factor`, as far as the problem's most quantities and shared limits allow.
PatternPlan withRunsTimes(const Problem& problem, PatternPlan layouts, double factor);

/// Sets each layout's runs in turn to what suits the quantities best, until none changes. Returns the passes made.
int fitRuns(const Problem& problem, PatternPlan& layouts);

} // namespace kerfplan::linear
