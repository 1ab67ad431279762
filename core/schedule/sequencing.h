#pragma once

#include "core/schedule/knives.h"

namespace kerfplan {

/// A layout, as far as its place in the run matters.
struct Task {
    int rank = 0; ///< lower ranks run first, whatever it costs
    int stock = 0;
    double remnant = 0; ///< as a share of the stock
    std::vector<int> orders; ///< each once
    std::vector<LengthCount> lengths; ///< bars and rolls only
};

/// The tasks' indices by rank, then with few orders open at once, then with much kept from each task to the next, then
/// with the big remnants last.
/// A greedy run is improved by moving and reversing stretches of it, for about `effort` steps at most.
/// Up to `openAllowed` open orders count as none.
std::vector<int> sequenceTasks(std::vector<Task> tasks, Count effort, Count openAllowed);

} // namespace kerfplan
