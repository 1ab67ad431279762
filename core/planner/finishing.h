#pragma once

#include "core/model/solution.h"

namespace kerfplan {

/// Makes a plan of bare layouts: run order, steps, offcuts, parents, objective, uncut parts, bound and status. A layout
/// that has steps, offcuts or done runs stays as it is cut.
Plan finishPlan(const Job& job, std::vector<Layout> layouts, std::optional<double> bound, int threads = 1);

} // namespace kerfplan
