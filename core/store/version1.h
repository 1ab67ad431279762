#pragma once

#include "core/model/solution.h"

namespace kerfplan::store {

/// Format version 1 named things by their place in a list. This writes down the letters, numbers and label ids that
/// each plan printed. The job's parts take their letters from the chosen plan.
void fixVersion1Names(Project& project);

/// Nor did it keep cuts. This gives a plan the steps that free its pieces and the offcuts that it has. The plan must
/// belong to its job.
void addVersion1Steps(Solution& solution);

} // namespace kerfplan::store
