#include "core/linear/model/grain.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>

namespace kerfplan::linear {

double grainOf(std::span<const double> amounts)
{
    for (const double scale : {1.0, 1e2, 1e4, 1e6}) {
        std::int64_t divisor = 0;
        const bool whole = std::ranges::all_of(amounts, [&](double amount) {
            const double scaled = std::abs(amount) * scale;
            if (scaled > 1e13 || std::abs(scaled - std::round(scaled)) > 1e-14 * scaled)
                return false;
            divisor = std::gcd(divisor, std::llround(scaled));
            return true;
        });
        if (whole)
            return divisor == 0 ? 1 : static_cast<double>(divisor) / scale;
    }
    return 0;
}

double roundUpTo(double grain, double bound)
{
    return grain > 0 ? grain * std::ceil(bound / grain - 1e-6 - 1e-13 * std::abs(bound / grain)) : bound;
}

double cutoffBelow(double grain, double best)
{
    if (std::isinf(best))
        return best;
    const double rounding = 1e-9 + 1e-12 * std::abs(best);
    if (grain > 0)
        return best - std::max(grain * (1 - 1e-5) - rounding, std::min(0.5 * grain, 500 * rounding));
    // Without a grain some gain must be too small to look for. It shrinks with the prices, however small those are.
    return best - std::clamp(500 * rounding * std::min(1.0, std::abs(best)), 1e-10, 1e-5);
}

} // namespace kerfplan::linear
