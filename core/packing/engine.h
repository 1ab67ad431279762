#pragma once

#include "core/search/search.h"

namespace kerfplan::packing {

/// Plans a sheet or block job under every rule. docs/packing-engine.md tells which methods run when.
void solve(Search& search);

} // namespace kerfplan::packing
