#pragma once

#include "core/planner/planner.h"

namespace kerfplan {

/// Whether the plan has pinned layouts or runs marked as done.
bool keepsAnything(const Plan& plan);

/// Solves `job` for the rest only: the earlier run's pinned layouts and done runs stay, with their marks. Its job may
/// differ from this one; parts, stock and machines are matched by id. Refuses, saying why, if what is kept breaks the
/// job's rules. The bound holds for the whole job, kept layouts or not. Otherwise like solve(); `options.start` counts
/// only if it keeps the same layouts.
Outcome replan(const Job& job, const Run& earlier, const Settings& settings, const SolveOptions& options = {});

} // namespace kerfplan
