#pragma once

#include "core/linear/board.h"

namespace kerfplan::linear {

/// The rule that keeps the best plan from being complete, or any plan from being valid.
Obstacle obstacleOf(const Board& board);

} // namespace kerfplan::linear
