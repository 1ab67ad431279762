#pragma once

#include "core/papers/common/bars.h"
#include "core/search/search.h"

namespace kerfplan::papers::salles {

/// A share that grows by a step with each pattern made, up to a limit.
struct RisingShare {
    double first = 0;
    double step = 0;
    double most = 0;

    double after(std::size_t patterns) const;
};

/// What SHP asks of each pattern.
struct Aspiration {
    RisingShare trim; ///< MAXTL, of the stock's length
    RisingShare usage; ///< MINU, of the stock still needed
    Count knives = unlimited; ///< MAXR
};

/// Section 4's modification.
constexpr Aspiration modifiedAspiration{.trim = {0.01, 0.0025, 0.03}, .usage = {0.5, 0.05, 0.9}};

/// SHP: takes the first pattern that meets the aspiration, runs it as often as it can, and goes on with the rest. It
/// meets the demand exactly, and hurries to do so once the search is finished. `onPattern` sees the plan grow.
std::vector<PatternRun>
sequentialPlan(Bars bars, const Aspiration& aspiration, Search& search,
               const std::function<void(const std::vector<PatternRun>&, const Bars& rest)>& onPattern = {});

} // namespace kerfplan::papers::salles
