#pragma once

#include "core/model/run.h"

namespace kerfplan {

/// Makes a plan of bare layouts: run order, offcuts, objective, uncut parts, bound and status.
Plan finishPlan(const Job& job, std::vector<Layout> layouts, std::optional<double> bound);

} // namespace kerfplan
