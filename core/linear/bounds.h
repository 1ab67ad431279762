#pragma once

#include "core/linear/board.h"
#include "core/linear/effort.h"

namespace kerfplan::linear {

/// Bounds from the widths alone, on the cost of the runs and on the setups.
void proveByWidths(Board& board);

/// A plan needs as many setups as one piece of each part needs stock. This bounds that by its relaxation.
void proveLeastSetups(Board& board, Effort& effort);

} // namespace kerfplan::linear
