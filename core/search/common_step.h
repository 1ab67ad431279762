#pragma once

#include <span>

namespace kerfplan {

/// The largest step of which all these amounts are whole multiples, or 0 if they have more than six decimals.
/// Sums of them come in that step, so a bound on such a sum may be rounded to it.
double commonStep(std::span<const double> amounts);

} // namespace kerfplan
