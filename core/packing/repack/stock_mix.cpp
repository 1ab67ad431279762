#include "core/packing/repack/stock_mix.h"

#include "core/packing/bins/free_bin.h"
#include "core/packing/bins/tree_bin.h"
#include "core/packing/fill/beam.h"
#include "core/packing/repack/descent.h"
#include "core/packing/repack/repacker.h"
#include <algorithm>
#include <cmath>

namespace kerfplan::packing {
namespace {

/// The types of the roomiest among some random mixes within the cost. Empty if none has room for the pieces.
std::vector<int> drawMix(const Instance& instance, double costLimit, Random& random)
{
    std::pair<double, std::vector<int>> best{instance.wantedVolume() * (1 - 1e-12), {}};
    for (int tries = 1 + random.below(tuning.mixesDrawn); tries > 0; --tries) {
        std::vector<int> mix;
        std::vector<Count> onHand = instance.onHand;
        double budget = costLimit;
        double volume = 0;
        for (int misses = 0; misses < 8 && std::ssize(mix) < 2 * tuning.mostRunsInAMix;) {
            const int index = !mix.empty() && random.chance(0.3) ? mix.back() : random.below(instance.types.size());
            const GridRules& type = instance.types[index];
            if (type.runCost > budget || onHand[type.stock()] == 0 || type.flawed) {
                ++misses;
                continue;
            }
            mix.push_back(index);
            --onHand[type.stock()];
            budget -= type.runCost;
            volume += type.volume;
        }
        if (volume > best.first)
            best = {volume, std::move(mix)};
    }
    return best.second;
}

/// Small bins first, while there is most choice. Big pieces go early, since small ones fit in anywhere.
std::vector<Pattern> fillMix(const PlanExchange& plans, std::vector<int> mix, int width, Random& random)
{
    const Instance& instance = plans.instance();
    std::ranges::stable_sort(mix, {}, [&](int type) { return instance.types[type].volume; });
    const double bigFirst = random.uniform(0, tuning.bigFirstInMixes);
    std::vector<double> values;
    values.reserve(instance.items.size());
    for (const Item& item : instance.items)
        values.push_back(std::pow(item.volume, 1 + bigFirst) * random.uniform(1, 1.01));
    std::vector<Count> left = instance.wanted();
    std::vector<Pattern> patterns;
    for (const int type : mix) {
        const Pool pool{values, left};
        const ClusterBoard board(instance, type, pool,
                                 makeClusters(instance, instance.types[type], pool, nearlyFull, tuning.mixClusters));
        clip(patterns.emplace_back(searchBeam(board, width, plans.search())), left);
    }
    return patterns;
}

template <typename Bin>
void fillMixes(const PlanExchange& plans, Random& random, double untilShare)
{
    const Instance& instance = plans.instance();
    Repacker<Bin> repacker(instance, random);
    const double stall = tuning.mixStallPerRun * plans.bestRuns();
    for (int failures = 0; failures < 10 * instance.pieces() && !plans.over(untilShare); ++failures) {
        plans.search().count();
        const std::vector<int> mix = drawMix(instance, stockCostOf(instance, plans.best()) * (1 - 1e-9), random);
        if (mix.empty())
            continue;
        repacker.workspace().load(fillMix(plans, mix, std::min(2 + failures / 3, tuning.widestMixBeam), random),
                                  instance.wanted());
        repacker.aimAt({});
        double record = repacker.shortfall();
        for (int move = 0, idle = 0; idle < stall && record > 0 && (move % 16 != 0 || !plans.over(untilShare));
             ++move) {
            repacker.step(tuning.polishHeat);
            plans.search().count();
            idle = repacker.shortfall() < record ? 0 : idle + 1;
            record = std::min(record, repacker.shortfall());
        }
        if (record == 0 && plans.submit(repacker.workspace().patterns()))
            failures /= 2;
    }
}

} // namespace

void fillStockMixes(const PlanExchange& plans, Random& random, double untilShare)
{
    (plans.instance().guillotine ? fillMixes<TreeBin> : fillMixes<FreeBin>)(plans, random, untilShare);
}

bool suitsStockMix(const PlanExchange& plans)
{
    const Instance& instance = plans.instance();
    const double runs = plans.bestRuns();
    return instance.suits(beamFeatures) && suitsRepacking(instance) && !instance.filling() && !plans.partial()
        && !overRuns(instance) && instance.groups == 1
        && instance.types.front().stock() != instance.types.back().stock()
        && runs <= static_cast<double>(tuning.mostRunsInAMix) && instance.pieces() >= 5 * runs;
}

} // namespace kerfplan::packing
