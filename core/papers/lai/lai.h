#pragma once

#include "core/search/method.h"

/// Lai and Chan (1997), Developing a simulated annealing algorithm for the cutting stock problem.
namespace kerfplan::papers {

Method anchorAnnealingMethod();

} // namespace kerfplan::papers
