#pragma once

#include "core/planner/planner.h"

namespace kerfplan {

/// Whether the plan has pinned layouts or runs marked as done.
bool keepsAnything(const Plan& plan);

/// A plan of which nothing is kept or printed has no names to pass on, and its successor counts from 1.
bool passesNamesOn(const Project& project, const Plan& plan);

/// Solves `job` for the rest only: the earlier solution's pinned layouts and done runs stay, with their marks and
/// numbers, and the offcuts of done runs are stock. Its job may differ from this one; parts, stock and machines are
/// matched by id. Refuses, saying why, if what is kept breaks the job's rules. The bound is that of the plans that keep
/// the same. No work begins before `now` (YYYY-MM-DDTHH:MM), if that is given. Outcome::job has the offcuts that the
/// plan uses. With nothing to keep, it is solve().
Outcome replan(const Job& job, const Solution& earlier, const Settings& settings, const SolveOptions& options = {},
               const std::string& now = {});

/// Searches on from the solution's plan, for the run's own job. It keeps what replan() keeps, and is never worse.
Outcome improve(const Solution& earlier, const Settings& settings, const SolveOptions& options = {});

} // namespace kerfplan
