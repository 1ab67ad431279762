#include "core/linear/model/cost_steps.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::linear {

double roundUpTo(double costStep, double bound)
{
    return costStep > 0 ? costStep * std::ceil(bound / costStep - 1e-6 - 1e-13 * std::abs(bound / costStep)) : bound;
}

double cutoffBelow(double costStep, double best)
{
    if (std::isinf(best))
        return best;
    const double rounding = 1e-9 + 1e-12 * std::abs(best);
    if (costStep > 0) // the best plan may have costs that come in no steps
        return roundUpTo(costStep, best)
            - std::max(costStep * (1 - 1e-5) - rounding, std::min(0.5 * costStep, 500 * rounding));
    // Without a cost step some gain must be too small to look for. It shrinks with the prices, however small those are.
    return best - std::clamp(500 * rounding * std::min(1.0, std::abs(best)), 1e-10, 1e-5);
}

} // namespace kerfplan::linear
