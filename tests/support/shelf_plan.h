#pragma once

#include "core/model/plan.h"

namespace kerfplan::test {

/// A valid plan without a solver, the same every time: parts unturned, in rows and layers, on the first stock of their
/// material. For jobs without rules on stages, machines or stock on hand. It lists no offcuts.
Plan shelfPlan(const Job& job);

} // namespace kerfplan::test
