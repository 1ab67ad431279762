#pragma once

#include "core/model/plan.h"

namespace kerfplan::linear {

/// The parent rolls worth offering to the engine, for withParents(): the widths that some second-pass layout fills
/// exactly, or a spread of them where they are too many. Empty if the job has no second pass.
std::vector<Parent> candidateParents(const Job& job);

/// Whether no plan is better for a parent that the job has no rows for. Only then does a search's proof hold.
bool hasEveryUsefulParent(const Job& job);

} // namespace kerfplan::linear
