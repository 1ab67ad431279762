#include "core/packing/plan/sequential.h"

#include "core/model/rules.h"
#include "core/packing/fill/slab_filler.h"
#include "core/packing/plan/ledger.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::packing {
namespace {

/// Tells free stock apart by its size.
constexpr double leastPrice = 1e-30;

/// The layout that gives most for its price when run at least so often, among the first few types that take anything.
std::optional<Pattern> nextPattern(const Instance& instance, Ledger& ledger, std::span<const double> values,
                                   const Filler& filler, Count leastRuns)
{
    constexpr int mostTried = 8;
    const std::vector<Count> share = leastRuns > 1 ? ledger.shareOf(leastRuns) : std::vector<Count>();
    const std::vector<Count>& left = leastRuns > 1 ? share : ledger.left();
    std::optional<Pattern> best;
    double bestYield = 0;
    int tried = 0;
    for (const int index : ledger.openTypes()) {
        const BinType& type = instance.types[index];
        if (best && (tried == mostTried || ledger.ahead(index) != ledger.ahead(best->type)))
            break;
        Pattern pattern = filler(index, {values, left, ledger.openItems(type.material)});
        if (pattern.pieces.empty() && leastRuns == 1)
            ledger.retire(index);
        if (std::ssize(pattern.pieces) < std::max<Count>(1, type.minPieces))
            continue;
        ++tried;
        pattern.count = ledger.repeats(pattern, leastRuns);
        const double setup = machinesOf(instance.job)[type.machine].setupCost / static_cast<double>(pattern.count);
        const double price = instance.filling() ? type.volume : type.cost + setup + leastPrice * type.volume;
        if (const double yield = worthOf(pattern, values) / price; yield > bestYield) {
            bestYield = yield;
            best = std::move(pattern);
        }
    }
    return best;
}

/// How often each of so many more layouts must run to make what is left.
Count runsPerLayout(const Instance& instance, const Ledger& ledger, double layouts)
{
    constexpr double mostRuns = 1e15;
    const double bins = ledger.volumeLeft() / std::ranges::max(instance.types, {}, &BinType::volume).volume;
    return static_cast<Count>(std::min(mostRuns, std::ceil(bins / std::max(1.0, layouts))));
}

} // namespace

std::vector<Pattern> fillInSequence(const Instance& instance, std::vector<Pattern> patterns,
                                    std::span<const double> values, const Filler& filler, double layoutsAimedAt)
{
    Ledger ledger(instance);
    for (const Pattern& pattern : patterns)
        ledger.book(pattern);
    while (!instance.types.empty() && !ledger.done()
           && std::ssize(patterns) < instance.job.maxSetups.value_or(unlimited)) {
        const double layoutsLeft = layoutsAimedAt - static_cast<double>(patterns.size());
        std::optional<Pattern> next;
        for (Count runs = layoutsAimedAt > 0 ? runsPerLayout(instance, ledger, layoutsLeft) : 1; !next && runs > 1;
             runs = runs * 3 / 4)
            next = nextPattern(instance, ledger, values, filler, runs);
        if (!next)
            next = nextPattern(instance, ledger, values, filler, 1);
        if (!next)
            break;
        ledger.book(*next);
        patterns.push_back(std::move(*next));
    }
    return patterns;
}

std::vector<double> startingValues(const Desk& desk, double bigFirst)
{
    constexpr double leastValue = 1e-9; // a required piece is offered even if it is worth nothing
    const Instance& instance = desk.instance();
    const bool byValue = instance.filling() || (desk.search().improvements() > 0 && desk.partial());
    std::vector<double> values;
    values.reserve(instance.items.size());
    for (const Item& item : instance.items)
        values.push_back(byValue ? std::max(item.value, item.least > 0 ? leastValue : 0)
                                 : std::pow(item.volume, 1 + bigFirst));
    return values;
}

void submitFirstPlan(const Desk& desk)
{
    constexpr double hurryShare = 0.6; // of the time; checking and writing a huge plan take the rest
    constexpr std::size_t itemsInAHurry = 80;
    Random unused(0);
    const Filler filler = [&](int type, const Pool& pool) {
        SlabEffort effort;
        if (desk.search().finished() || desk.search().spentShare() > hurryShare)
            effort.mostItems = itemsInAHurry;
        return fillBySlabs(desk.instance(), type, pool, effort, unused);
    };
    desk.submit(fillInSequence(desk.instance(), {}, startingValues(desk, bigFirstInStrips), filler));
}

bool submitWithRest(const Desk& desk, std::vector<Pattern> patterns)
{
    Random unused(0);
    const Filler filler = [&](int type, const Pool& pool) {
        return fillBySlabs(desk.instance(), type, pool, {}, unused);
    };
    return desk.submit(fillInSequence(desk.instance(), std::move(patterns), startingValues(desk, 0), filler));
}

} // namespace kerfplan::packing
