#pragma once

#include "core/rules/rulebook.h"

namespace kerfplan::packing {

/// Gives every layout a machine so that all the machines' rules and the limit on setups hold. It moves runs between
/// machines first, then spreads pieces over more stock, and drops runs only as a last resort.
std::vector<Layout> fitToMachines(const Rulebook& rules, std::vector<Layout> layouts);

} // namespace kerfplan::packing
