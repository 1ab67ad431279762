#pragma once

#include "core/linear/model/blackboard.h"

namespace kerfplan::linear {

/// The rule that keeps the best plan from being complete, or any plan from being valid.
Obstacle obstacleOf(const Blackboard& board);

} // namespace kerfplan::linear
