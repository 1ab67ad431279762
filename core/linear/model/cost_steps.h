#pragma once

#include "core/search/common_step.h"

/// What plans cost comes in steps, so a bound may be rounded up to the next one.
namespace kerfplan::linear {

/// The first multiple of the cost step that is not below `bound` by more than rounding.
double roundUpTo(double costStep, double bound);

/// The most that a value may be and still beat `best`.
double cutoffBelow(double costStep, double best);

} // namespace kerfplan::linear
