#pragma once

#include "core/search/random.h"

#include <cmath>

namespace kerfplan::papers {

/// Whether an annealer takes a move that raises its energy by `rise`.
inline bool metropolisAccepts(double rise, double temperature, Random& random)
{
    return rise <= 0 || random.chance(std::exp(-rise / temperature));
}

} // namespace kerfplan::papers
