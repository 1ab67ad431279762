#include "core/packing/plan/sequential.h"

#include "core/model/rules.h"
#include "core/packing/fill/slab_filler.h"
#include "core/packing/plan/remaining.h"

#include "core/packing/model/tuning.h"
#include <algorithm>
#include <cmath>

namespace kerfplan::packing {
namespace {

/// Tells free stock apart by its size.
constexpr double leastPrice = 1e-30;

double yieldOf(const Instance& instance, const Pattern& pattern, std::span<const double> values)
{
    const double volume = instance.types[pattern.type].volume;
    const double price = instance.likelyPriceOf(pattern).of(pattern.count) / static_cast<double>(pattern.count);
    return worthOf(pattern, values) / (instance.filling() ? volume : price + leastPrice * volume);
}

/// The layout that gives most for its price when run at least so often, among the first few types that take anything.
std::optional<Pattern> nextPattern(const Instance& instance, Remaining& remaining, std::span<const double> values,
                                   const Filler& filler, Count leastRuns)
{
    std::vector<Count> share;
    Count sharedBy = 1;
    std::optional<Pattern> best;
    double bestYield = 0;
    int tried = 0;
    for (std::size_t place = 0; const std::optional<int> open = remaining.openType(place); ++place) {
        const int index = *open;
        const GridRules& type = instance.types[index];

        if (best && (tried == tuning.typesTried || remaining.ahead(index) != remaining.ahead(best->type)))
            break;
        const Count runs = type.runsAtLeast(leastRuns);
        if (runs > 1 && std::exchange(sharedBy, runs) != runs)
            share = remaining.shareOf(runs);
        Pattern pattern = filler(index, {values, runs > 1 ? share : remaining.left(), remaining.openItems(type.group)});
        if (pattern.pieces.empty() && leastRuns == 1)
            remaining.retire(index);
        if (instance.piecesIn(pattern) < std::max<Count>(1, type.minPieces()))
            continue;
        ++tried;
        remaining.setRuns(pattern, runs, values);
        if (const double yield = pattern.count > 0 ? yieldOf(instance, pattern, values) : 0; yield > bestYield) {
            bestYield = yield;
            best = std::move(pattern);
        }
    }
    return best;
}

/// The same among layouts for full and for lower stacks. A long run is cut down to whole stacks.
std::optional<Pattern> nextStack(const Instance& instance, Remaining& remaining, std::span<const double> values,
                                 const Filler& filler, Count stack)
{
    std::optional<Pattern> best;
    for (Count runs = stack; runs > 0; runs = runs * 3 / 4) {
        std::optional<Pattern> pattern = nextPattern(instance, remaining, values, filler, runs);
        if (!pattern)
            continue;
        const Count repeats = pattern->count;
        if (repeats > stack && !instance.limitsRuns())
            pattern->count -= repeats % stack;
        if (!best || yieldOf(instance, *pattern, values) > yieldOf(instance, *best, values))
            best = std::move(pattern);
        if (repeats >= 2 * stack)
            break; // the order did not hold it back, so lower stacks would find the same
    }
    return best;
}

/// How often each of so many more layouts must run to make what is left.
Count runsPerLayout(const Instance& instance, const Remaining& remaining, double layouts)
{
    constexpr double mostRuns = 1e15;
    const double bins = remaining.volumeLeft() / std::ranges::max(instance.types, {}, &GridRules::volume).volume;
    return static_cast<Count>(std::min(mostRuns, std::ceil(bins / std::max(1.0, layouts))));
}

} // namespace

std::vector<Pattern> fillInSequence(const Instance& instance, std::vector<Pattern> patterns,
                                    std::span<const double> values, const Filler& filler, const RunAim& aim)
{
    Remaining remaining(instance);
    for (const Pattern& pattern : patterns)
        remaining.book(pattern);
    while (!instance.types.empty() && !remaining.done()
           && std::ssize(patterns) < instance.job.maxSetups.value_or(unlimited)) {
        const double layoutsLeft = aim.layouts - static_cast<double>(patterns.size());
        std::optional<Pattern> next;
        for (Count runs = aim.layouts > 0 ? runsPerLayout(instance, remaining, layoutsLeft) : 1; !next && runs > 1;
             runs = runs * 3 / 4)
            next = nextPattern(instance, remaining, values, filler, runs);
        if (!next)
            next = aim.stack > 1 ? nextStack(instance, remaining, values, filler, aim.stack)
                                 : nextPattern(instance, remaining, values, filler, 1);
        if (!next)
            break;
        remaining.book(*next);
        patterns.push_back(std::move(*next));
    }
    return patterns;
}

std::vector<double> startingValues(const PlanExchange& plans, double bigFirst)
{
    constexpr double leastValue = 1e-9; // a required piece is offered even if it is worth nothing
    const Instance& instance = plans.instance();
    const bool byValue = instance.filling() || (plans.search().improvements() > 0 && plans.partial());
    std::vector<double> values;
    values.reserve(instance.items.size());
    for (const Item& item : instance.items)
        values.push_back(byValue ? std::max(item.value, item.least > 0 ? leastValue : 0)
                                 : std::pow(item.volume, 1 + bigFirst));
    return values;
}

void submitFirstPlan(const PlanExchange& plans)
{
    constexpr double secondsPerItem = 10e-6; // for a hurried plan to be made, sawn, checked and written
    const Search& search = plans.search();
    const double needed =
        search.settings().iterations ? 0 : secondsPerItem * static_cast<double>(plans.instance().items.size());
    Random unused(0);
    const Filler filler = [&](int type, const Pool& pool) {
        SlabEffort effort;
        if (search.finished() || search.spentShare() > tuning.hurryShare
            || search.seconds() + needed > search.settings().seconds)
            effort.mostItems = tuning.itemsInAHurry;
        return fillBySlabs(plans.instance(), type, pool, effort, unused);
    };
    plans.submit(fillInSequence(plans.instance(), {}, startingValues(plans, tuning.bigFirstInStrips), filler));
}

bool submitWithRest(const PlanExchange& plans, std::vector<Pattern> patterns)
{
    Random unused(0);
    const Filler filler = [&](int type, const Pool& pool) {
        return fillBySlabs(plans.instance(), type, pool, {}, unused);
    };
    return plans.submit(fillInSequence(plans.instance(), std::move(patterns), startingValues(plans, 0), filler));
}

} // namespace kerfplan::packing
