#include "core/linear/model/pattern.h"

#include <algorithm>
#include <utility>

namespace kerfplan::linear {

void mergeEqualPatterns(PatternPlan& layouts)
{
    std::ranges::sort(layouts, {}, &PatternRuns::pattern);
    for (std::size_t index = layouts.size(); index-- > 1;) {
        if (layouts[index].pattern == layouts[index - 1].pattern)
            layouts[index - 1].runs += std::exchange(layouts[index].runs, 0);
    }
    std::erase_if(layouts,
                  [](const PatternRuns& layout) { return layout.runs <= 0 || layout.pattern.portions.empty(); });
}

} // namespace kerfplan::linear
