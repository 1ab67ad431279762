#include "core/search/common_step.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>

namespace kerfplan {

double commonStep(std::span<const double> amounts)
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

} // namespace kerfplan
