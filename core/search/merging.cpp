#include "core/search/merging.h"

#include "core/model/machine_time.h"
#include "core/model/rules.h"
#include "core/model/score.h"
#include "core/model/totals.h"
#include "core/schedule/run_order.h"

#include <algorithm>
#include <map>

namespace kerfplan {
namespace {

/// `join` may take the second layout into the first, and says whether it did.
template <typename Join>
std::vector<Layout> mergedBy(std::vector<Layout> layouts, Join join)
{
    std::vector<Layout> merged;
    std::map<std::vector<int>, std::size_t> places;
    for (Layout& layout : layouts) {
        if (layout.count <= 0 || layout.pieces.empty())
            continue;
        std::vector<int> key;
        key.reserve(layout.pieces.size() + 2);
        for (const Piece& piece : layout.pieces)
            key.push_back(piece.part);
        std::ranges::sort(key);
        key.insert(key.end(), {layout.stock, layout.machine});
        const auto [place, isNew] = places.try_emplace(std::move(key), merged.size());
        if (isNew || !join(merged[place->second], layout))
            merged.push_back(std::move(layout));
    }
    return merged;
}

bool joinAtLeastCost(const Rulebook& rules, Layout& kept, Layout& other)
{
    const LayoutRules feed(rules.job(), kept.stock, kept.machine);
    const RunPrice first = feed.priceOf(kept);
    const RunPrice second = feed.priceOf(other);
    const Count runs = kept.count + other.count;
    const double apart = first.of(kept.count) + second.of(other.count);
    const double together = std::min(first.of(runs), second.of(runs));
    if (together > apart && !nearlyEqual(together, apart))
        return false;
    if (second.of(runs) < first.of(runs))
        kept = std::move(other);
    kept.count = runs;
    return true;
}

} // namespace

std::vector<Layout> mergeEqualLayouts(std::vector<Layout> layouts)
{
    return mergedBy(std::move(layouts), [](Layout& kept, const Layout& other) {
        kept.count += other.count;
        return true;
    });
}

std::vector<Layout> mergeWithinRules(const Rulebook& rules, std::vector<Layout> layouts)
{
    const auto merge = [&](std::vector<Layout> all) {
        if (!rules.pricesPositions())
            return mergeEqualLayouts(std::move(all));
        return mergedBy(std::move(all),
                        [&](Layout& kept, Layout& other) { return joinAtLeastCost(rules, kept, other); });
    };
    // A layout that is set up twice may be what balances the loads, or lets an urgent order in between.
    if (!rules.features().hasAny({Feature::LoadBalance, Feature::LatenessCost, Feature::CutTime}))
        return merge(std::move(layouts));
    const Job& job = rules.job();
    std::vector<Layout> merged = merge(layouts);
    if (merged.size() == layouts.size() || std::ssize(layouts) > job.maxSetups.value_or(unlimited))
        return merged;
    const bool later =
        rules.features().has(Feature::LatenessCost) && scoreOf(job, layouts).betterThan(scoreOf(job, merged));
    return !later && keepsLoadLimits(job, merged) ? merged : layouts;
}

bool keepsLoadLimits(const Job& job, std::span<const Layout> layouts)
{
    const Totals totals = totalsOf(job, layouts);
    const auto machines = machinesOf(job);
    for (std::size_t index = 0; index < machines.size(); ++index) {
        if (machines[index].availableMinutes
            && totals.load[index] > *machines[index].availableMinutes + minutesTolerance)
            return false;
    }
    return !job.maxLoadDifference || loadDifferenceOf(job, totals) <= *job.maxLoadDifference + minutesTolerance;
}

void putInCheapestOrder(const Job& job, Features features, std::vector<Layout>& layouts)
{
    if (!features.hasAny({Feature::LatenessCost, Feature::GradeChange})) {
        putInRunOrder(job, layouts);
        return;
    }
    std::vector<Layout> ordered = layouts;
    putInRunOrder(job, ordered);
    const bool keptBefore = keepsLoadLimits(job, layouts);
    const bool keptNow = keepsLoadLimits(job, ordered);
    if (keptBefore == keptNow ? !scoreOf(job, layouts).betterThan(scoreOf(job, ordered)) : keptNow)
        layouts = std::move(ordered);
}

} // namespace kerfplan
