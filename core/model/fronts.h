#pragma once

#include "core/model/job.h"

#include <set>

namespace kerfplan {

/// Makes these parts one front, so that the grain runs on across them in the list's order. They may then not turn.
/// Returns why it cannot be done, with the job unchanged, or else nothing.
std::optional<std::string> matchGrain(Job& job, const std::set<int>& parts);

/// Takes these parts out of their fronts. A part that is left alone in one is taken out too.
void unmatchGrain(Job& job, const std::set<int>& parts);

} // namespace kerfplan
