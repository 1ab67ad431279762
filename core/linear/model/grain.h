#pragma once

#include <span>

/// What plans cost comes in steps, so a bound may be rounded up to the next one.
namespace kerfplan::linear {

/// The largest step of which all these amounts are whole multiples, or 0 if they have too many decimals.
double grainOf(std::span<const double> amounts);

/// The first multiple of the grain that is not below `bound` by more than rounding.
double roundUpTo(double grain, double bound);

/// The most that a value may be and still beat `best`.
double cutoffBelow(double grain, double best);

} // namespace kerfplan::linear
