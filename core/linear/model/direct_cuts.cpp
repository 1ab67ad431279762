#include "core/linear/model/direct_cuts.h"

#include <algorithm>
#include <map>

namespace kerfplan::linear {
namespace {

/// The first pattern with the second's pieces in place of so many of its parents, if that is allowed.
std::optional<Pattern> replaced(const Problem& problem, const Pattern& first, const Pattern& second, Count parents)
{
    const Feed& feed = problem.feeds[first.feed];
    std::map<int, Count> contents{{problem.feeds[second.feed].parent, -parents}};
    for (const auto& [item, pieces] : first.portions)
        contents[item] += pieces;
    for (const auto& [item, pieces] : second.portions) {
        if (!feed.takes(problem.items[item]))
            return std::nullopt;
        contents[item] += pieces * parents;
    }
    Pattern pattern{first.feed};
    for (const auto& [item, pieces] : contents) {
        if (pieces > 0)
            pattern.portions.push_back({item, pieces});
    }
    const bool allowed = Problem::allows(feed, problem.fillingOf(pattern)) && problem.layoutOf(pattern, 1);
    return allowed ? std::optional(std::move(pattern)) : std::nullopt;
}

} // namespace

PatternPlan withDirectCuts(const Problem& problem, PatternPlan layouts)
{
    for (PatternRuns& second : layouts) {
        const Feed& slitter = problem.feeds[second.pattern.feed];
        for (auto first = layouts.begin(); slitter.parent >= 0 && first != layouts.end(); ++first) {
            const auto portion = std::ranges::find(first->pattern.portions, slitter.parent, &Portion::item);
            if (portion == first->pattern.portions.end())
                continue;
            const Count parents = std::min(portion->pieces, second.runs / first->runs);
            const Count left = second.runs - parents * first->runs;
            if (parents == 0 || slitter.runsDown(left) != left)
                continue;
            if (auto pattern = replaced(problem, first->pattern, second.pattern, parents)) {
                first->pattern = std::move(*pattern);
                second.runs = left;
            }
        }
    }
    mergeEqualPatterns(layouts);
    return layouts;
}

} // namespace kerfplan::linear
