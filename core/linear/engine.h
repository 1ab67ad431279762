#pragma once

#include "core/linear/model/tactic.h"
#include "core/search/search.h"

namespace kerfplan::linear {

constexpr Features handled = modelled;

/// The `auto` method for bars and rolls, under every goal and rule. docs/linear-engine.md says how it works.
/// Returns when the search is finished, or when nothing more can be gained.
void solve(Search& search);

} // namespace kerfplan::linear
