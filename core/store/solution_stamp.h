#pragma once

#include "core/model/solution.h"

namespace kerfplan {

/// Gives a new solution its uid and its date, where it has none yet.
void stamp(Solution& solution);

} // namespace kerfplan
