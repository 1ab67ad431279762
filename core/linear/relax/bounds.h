#pragma once

#include "core/linear/model/blackboard.h"
#include "core/linear/model/effort.h"

namespace kerfplan::linear {

/// Bounds from the widths alone, on the cost of the runs and on the setups.
void proveByWidths(Blackboard& board);

/// A plan needs as many setups as one piece of each part needs stock. This bounds that by its relaxation.
void proveLeastSetups(Blackboard& board, Effort& effort);

} // namespace kerfplan::linear
