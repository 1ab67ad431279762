#pragma once

#include "core/model/plan.h"

namespace kerfplan {

/// Sets the objective, uncut parts, bound and status that follow from the plan's layouts. `bound` is a proven limit
/// for the job; without one, or if the plan beats it, the trivial bound is taken. False if the plan beats it.
bool settle(const Job& job, Plan& plan, std::optional<double> bound);

/// "Proven optimal", "At most 0.8 % above the best possible" or "3 pieces are left uncut".
std::string verdictOf(const Job& job, const Plan& plan);

/// Why no piece of this part can be cut from any stock, if that is so.
std::optional<std::string> whyItFitsNothing(const Job& job, const Part& part);

} // namespace kerfplan
