#pragma once

#include "core/search/search.h"

namespace kerfplan::packing {

/// The rules and costs that some search of the engine handles.
Features handledFeatures();

/// Plans a sheet or block job that has no others. docs/packing-engine.md tells which methods run when.
void solve(Search& search);

} // namespace kerfplan::packing
